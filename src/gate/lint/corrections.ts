// Takes a correction of the compiled text back to the file that it came from.
import { QuotingSource } from '../../text/data-tree.js';
import { type Edit, applyEdits } from '../../text/fix.js';
import type { Source } from '../../text/source.js';
import type { Traced } from '../../text/traced.js';

const columnOf = (text: string, offset: number): number =>
  offset - (offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0);
const visible = (text: string): string => text.replace(/\s/g, '');

/** A template's indentation is in both the old text and the new, and in no file. */
function narrowed({ text: document }: Traced, { start, end, text }: Edit): Edit {
  let shared = 0;
  while (start + shared < end && text[shared] === ' ' && document[start + shared] === ' ') shared++;
  return { start: start + shared, end, text: text.slice(shared) };
}

/** The offset in `source` of the character at `at`, if it stands there unaltered. */
function offsetIn(source: Source, document: Traced, at: number): number | undefined {
  const origin = at < 0 ? undefined : document.originAt(at);
  return origin?.source === source && source.text[origin.offset] === document.text[at] ? origin.offset : undefined;
}

function traceEdit(document: Traced, source: Source, whole: Edit): Edit | undefined {
  const edit = narrowed(document, whole);
  const [first, previous, last] = [edit.start, edit.start - 1, edit.end - 1].map((at) =>
    offsetIn(source, document, at),
  );
  const start = previous === undefined || (first !== undefined && edit.end > edit.start) ? first : previous + 1;
  const end = edit.end === edit.start ? start : (last ?? NaN) + 1;
  if (start === undefined || end === undefined || !(end >= start)) return undefined;
  if (visible(source.text.slice(start, end)) !== visible(document.text.slice(edit.start, edit.end))) return undefined;

  // Where lines were wrapped anew, the file has no line end for a change of layout to hold on to.
  const isAtMargin = (text: string, at: number): boolean => !text.slice(at - columnOf(text, at), at).trim();
  if (!edit.text.trim() && isAtMargin(document.text, edit.start) && !isAtMargin(source.text, start)) return undefined;
  if (edit.text === '\n' && source.text[end] !== '\n') return undefined;
  const margin = columnOf(document.text, edit.start) - columnOf(source.text, start);
  const text = margin > 0 ? edit.text.replace(new RegExp(`\\n {1,${margin}}`, 'g'), '\n') : edit.text;
  return source instanceof QuotingSource
    ? source.quote({ start, end, text }, Math.max(0, -margin))
    : { start, end, text };
}

/** Undefined where any of them falls outside the file's own text. */
export function editsIn(source: Source, document: Traced, edits: readonly Edit[]): Edit[] | undefined {
  const traced = edits.flatMap((edit) => traceEdit(document, source, edit) ?? []);
  return traced.length && traced.length === edits.length ? traced : undefined;
}

/** The lines that the edits touch, as they then read. A blank line is shown with the line that it goes before. */
export function correctedLines(source: Source, edits: readonly Edit[]): string {
  const from = source.lineStart(source.locate(Math.min(...edits.map(({ start }) => start))).line);
  const lastLine = Math.max(...edits.map(({ end, text }) => source.locate(end).line + Number(text === '\n')));
  const part = source.text.slice(from, source.lineStart(lastLine + 1));
  const moved = edits.map(({ start, end, text }) => ({ start: start - from, end: end - from, text }));
  return applyEdits(part, moved).trimEnd();
}
