// The references that fragments hold, as they stand in the compiled changelog.
import { groupBy } from '../../common/collections.js';
import type { Fragment, Markup } from '../../formats/types.js';
import { outlineRst } from '../../languages/rst/index.js';
import { type DocumentPart, type ReferenceUse, referenceUsesIn } from '../../sphinx/index.js';
import type { Outline } from '../../text/outline.js';
import { lastAtOrBefore } from '../../text/source.js';
import type { Origin, Traced } from '../../text/traced.js';
import type { Review } from '../review.js';

export interface CompiledPart extends DocumentPart {
  document: Traced;
}

const MAY_REFER: Record<Markup, RegExp> = { rst: /(?<!`)`(?!`)/, markdown: /\}`|\]\((?!https?:)/ };

async function outlineOf(text: string, markup: Markup): Promise<Outline> {
  return markup === 'rst'
    ? outlineRst(text)
    : (await import('../../languages/markdown/outline.js')).outlineMarkdown(text);
}

/** What the fragments hold as they are written. It is a cheap first look: a template may hide or change it. */
export async function writtenUses(fragments: readonly Fragment[], markup: Markup): Promise<ReferenceUse[]> {
  const texts = fragments.flatMap(({ kind, text }) => (kind === 'entry' && MAY_REFER[markup].test(text) ? text : []));
  const uses = texts.map(async (text) => referenceUsesIn(text, await outlineOf(text, markup), markup === 'markdown'));
  return (await Promise.all(uses)).flat();
}

const lastLineOf = ({ line, text }: Fragment): number => line + text.trimEnd().split('\n').length - 1;

/** `documents` holds the paths of the changelog's own files, where a fragment is only some of the lines. */
function holding(fragments: readonly Fragment[], documents: readonly string[]): (origin: Origin) => boolean {
  const byPath = groupBy(
    fragments.toSorted((left, right) => left.line - right.line),
    ({ path }) => path,
  );
  return ({ source, offset }) => {
    const items = byPath.get(source.path);
    if (!items || !documents.includes(source.path)) return items !== undefined;
    const { line } = source.locate(offset);
    const item = items[lastAtOrBefore(items.length, (index) => items[index]?.line ?? 0, line)];
    return item !== undefined && item.line <= line && line <= lastLineOf(item);
  };
}

/** Where the last of the fragments ends in a document. What follows, often years of releases, need not be parsed. */
function endOf(fragments: readonly Fragment[], path: string, document: Traced): number {
  const files = new Set(fragments.map((fragment) => fragment.path));
  const lastLine = fragments.reduce((last, each) => (each.path === path ? Math.max(last, lastLineOf(each)) : last), 0);
  const ends = document.runs.map(({ source, offset, start, end }) => {
    if (source.path !== path) return files.has(source.path) ? end : 0;
    const left = lastLine && source.lineStart(lastLine + 1) - offset;
    return left > 0 ? Math.min(end, start + left) : 0;
  });
  const end = ends.reduce((last, each) => Math.max(last, each), 0);
  return end && (document.text.indexOf('\n', end) + 1 || document.length);
}

export async function partsWithReferences(
  { compiled }: Pick<Review, 'compiled'>,
  fragments: readonly Fragment[],
): Promise<CompiledPart[]> {
  const { documents, markup } = compiled;
  const holds = holding(
    fragments,
    documents.map(({ path }) => path),
  );
  const parts = documents.map(async ({ path, text: document }): Promise<CompiledPart> => {
    const text = document.text.slice(0, endOf(fragments, path, document));
    const outline = await outlineOf(text, markup);
    const isMarkdown = markup === 'markdown';
    const uses = referenceUsesIn(text, outline, isMarkdown).filter(({ targetRange }) => {
      const origin = document.originAt(targetRange.start);
      return origin !== undefined && holds(origin);
    });
    return { path, document, isMarkdown, directives: outline.directives, uses };
  });
  return (await Promise.all(parts)).filter(({ uses }) => uses.length);
}
