// Checks one text in either markup, and traces each diagnostic back to the file that it came from.
import type { Markup } from '../../formats/types.js';
import type { MarkdownDiagnostic } from '../../languages/markdown/diagnostic.js';
import { type ForeignName, type SharedName, checkRst } from '../../languages/rst/index.js';
import type { Range } from '../../text/outline.js';
import { Source } from '../../text/source.js';
import type { Origin, Traced } from '../../text/traced.js';

export interface Document {
  path: string;
  text: Traced;
  /** Where a new entry stands in it. */
  entry?: Range;
}

/** `line` is docutils', where it has one. */
export type Diagnostic = Omit<MarkdownDiagnostic, 'code'> & {
  code: MarkdownDiagnostic['code'] | 'single-backquotes';
  line?: number;
};

export interface Located {
  diagnostic: Diagnostic;
  document: Traced;
  /** The checked text, to count its lines. */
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

export interface Checked extends Linted {
  sharedNames(): SharedName[];
}

export type Linter = (document: Document) => Checked;

/** A bullet or an indent that a template put before a fragment's line belongs to that line. */
function originAt(text: Traced, offset: number): Origin | undefined {
  const margin = /^(?:[-*+] )? {0,80}/.exec(text.text.slice(offset, offset + 82))?.[0].length ?? 0;
  const own = text.originAt(Math.min(offset, text.length - 1));
  const following = margin ? text.originAt(offset + margin) : undefined;
  return following && following.source !== own?.source ? following : own;
}

function trace({ path, text }: Document, diagnostics: Diagnostic[], names: ForeignName[]): Omit<Linted, 'includes'> {
  const compiled = new Source(path, text.text);
  return {
    diagnostics: diagnostics.map((diagnostic) => ({
      diagnostic,
      document: text,
      compiled,
      origin: originAt(text, diagnostic.offset),
      related: diagnostic.related === undefined ? undefined : originAt(text, diagnostic.related),
    })),
    foreignNames: names.map(({ kind, name, offset }) => ({ kind, name, origin: text.originAt(offset) })),
  };
}

/** It holds only where the docs build has no default role, and the project does not want italics. */
function singleBackquotes({ text }: Traced, { start, end }: Range): Diagnostic {
  const isCode = /[\d_./(=]|`-|[a-z][A-Z]|[a-z]-[a-z]+-/.test(text.slice(start, end));
  return {
    code: 'single-backquotes',
    kind: 'slip',
    offset: start,
    message: 'Single backquotes give italics here, not code.',
    hint: 'This changelog puts code in double backquotes. For italics, write *text*.',
    fix: isCode ? [start, end].map((at) => ({ start: at, end: at, text: '`' })) : undefined,
  };
}

function rstLinter(sphinx: boolean, isOwn: (origin: Origin) => boolean): Linter {
  return (document) => {
    const { path, text } = document;
    const result = checkRst(text.text, { sphinx });
    const faulty = new Set(result.diagnostics.map(({ offset }) => offset));
    const italics = result.italicized.filter(({ start }) => {
      const origin = text.originAt(start);
      return (
        origin !== undefined && isOwn(origin) && !faulty.has(start) && !/: ?$/.test(text.text.slice(start - 2, start))
      );
    });
    return {
      ...trace(
        document,
        [...result.diagnostics, ...italics.map((range) => singleBackquotes(text, range))],
        result.foreignNames,
      ),
      includes: result.includes.map((name) => ({ from: path, name })),
      sharedNames: () => result.sharedNames(),
    };
  };
}

export interface LinterOptions {
  sphinx: boolean;
  isFragment: (path: string) => boolean;
  /** Whether the change at hand wrote this entry. Matters of taste are raised only there. */
  isOwn: (origin: Origin) => boolean;
}

export async function loadLinter(markup: Markup, { sphinx, isFragment, isOwn }: LinterOptions): Promise<Linter> {
  if (markup === 'rst') return rstLinter(sphinx, isOwn);
  const { checkMarkdown } = await import('../../languages/markdown/check.js');
  return (document) => {
    const authorAt = (offset: number): { id: string; isGuest: boolean } | undefined => {
      const id = document.text.originAt(offset)?.source.path;
      return id === undefined ? undefined : { id, isGuest: isFragment(id) };
    };
    const { diagnostics, foreignNames } = checkMarkdown(document.text.text, authorAt, document.entry);
    return { ...trace(document, diagnostics, foreignNames), includes: [], sharedNames: () => [] };
  };
}

export function merged(lints: readonly Linted[]): Linted {
  return {
    diagnostics: lints.flatMap(({ diagnostics }) => diagnostics),
    foreignNames: lints.flatMap(({ foreignNames }) => foreignNames),
    includes: lints.flatMap(({ includes }) => includes),
  };
}
