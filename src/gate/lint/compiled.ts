// Lints compiled text, and traces each diagnostic back to the file that it came from.
import type { Compiled, Markup } from '../../formats/format.js';
import { findOpenBlocks } from '../../markdown/check.js';
import { type CheckResult, type Diagnostic, type ForeignName, checkRst } from '../../rst/index.js';
import { Source } from '../../text/source.js';
import type { Origin, Traced } from '../../text/traced.js';

export interface Document {
  path: string;
  text: Traced;
}

export interface Located {
  diagnostic: Diagnostic;
  document: Traced;
  /** The compiled text, to count its lines. */
  compiled: Source;
  /** Absent in text that the compiler made up. */
  origin?: Origin;
  related?: Origin;
}

export interface NameUse extends Omit<ForeignName, 'offset'> {
  origin?: Origin;
}

export interface Linted {
  diagnostics: Located[];
  foreignNames: NameUse[];
  /** The files that the documents include, each with the document's path. */
  includes: { from: string; name: string }[];
}

function check({ text }: Document, compiled: Source, markup: Markup, sphinx: boolean): Omit<CheckResult, 'defined'> {
  if (markup === 'rst') return checkRst(text.text, { sphinx });
  const blocks = findOpenBlocks(text.text, (offset) => text.originAt(offset)?.source.path);
  return {
    diagnostics: blocks.map((block) => ({ ...block, kind: 'error', line: compiled.locate(block.offset).line })),
    foreignNames: [],
    includes: [],
  };
}

export function lintDocuments(documents: readonly Document[], markup: Markup, sphinx = true): Linted {
  const linted: Linted = { diagnostics: [], foreignNames: [], includes: [] };
  for (const { path, text } of documents) {
    const compiled = new Source(path, text.text);
    const { diagnostics, foreignNames, includes } = check({ path, text }, compiled, markup, sphinx);
    /** A bullet or an indent that a template put before a fragment's line belongs to that line. */
    const originAt = (offset: number): Origin | undefined => {
      const margin = /^(?:[-*+] )? {0,80}/.exec(text.text.slice(offset, offset + 82))?.[0].length ?? 0;
      const [own, following] = [
        text.originAt(Math.min(offset, text.length - 1)),
        margin ? text.originAt(offset + margin) : undefined,
      ];
      return following && following.source !== own?.source ? following : own;
    };
    for (const diagnostic of diagnostics) {
      const related = diagnostic.related === undefined ? undefined : originAt(diagnostic.related);
      linted.diagnostics.push({ diagnostic, document: text, compiled, origin: originAt(diagnostic.offset), related });
    }
    for (const { kind, name, offset } of foreignNames)
      linted.foreignNames.push({ kind, name, origin: text.originAt(offset) });
    for (const name of includes) linted.includes.push({ from: path, name });
  }
  return linted;
}

export function lintCompiled({ documents, markup }: Compiled): Linted {
  return lintDocuments(documents, markup);
}
