// What the formats that have no fragments, and keep their items in the changelog itself, have in common.
import { groupBy } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { type Edit, applyEdits } from '../../text/fix.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import type { FragmentRequest, NewFragment } from '../types.js';

/** Equal for two items that differ only in their bullet or their wrapping. */
export const normalizeItem = (item: string): string =>
  item
    .replace(/^\s*(?:[-*+]|#\.|\d{1,3}[.)])\s/, '')
    .trim()
    .replace(/\s+/g, ' ');

/** Those of `now` that `before` lacks. Of two equal ones, the upper is the new one. */
export function addedItems<Entry extends { text: string }>(
  now: readonly Entry[],
  before: readonly { text: string }[],
): Entry[] {
  // Most of a long list is the same in both, and needs no keys.
  let same = 0;
  while (same < now.length && now.at(-1 - same)?.text === before.at(-1 - same)?.text) same++;
  const left = groupBy(before.slice(0, before.length - same), ({ text }) => normalizeItem(text));
  return now
    .slice(0, now.length - same)
    .reverse()
    .filter(({ text }) => left.get(normalizeItem(text))?.pop() === undefined)
    .reverse();
}

export function rejectSkipMarker({ type }: FragmentRequest, path: string): void {
  if (type !== 'skip') return;
  throw new UserError(
    `${path} has no fragments, and so no skip markers. Put the skip label on the pull request instead.`,
  );
}

/** The text with edits that do not overlap. What they leave alone keeps its origin. */
export function withEdits(source: Source, edits: readonly Edit[], start = 0, end = source.text.length): Traced {
  const ordered = edits.toSorted((left, right) => left.start - right.start || left.end - right.end);
  const parts = ordered.flatMap((edit, index) => [
    Traced.of(source, ordered[index - 1]?.end ?? start, edit.start),
    edit.text,
  ]);
  return Traced.join([...parts, Traced.of(source, ordered.at(-1)?.end ?? start, end)]);
}

/** The changelog with a new item, which `edit` brings. `others` go with it, further down. */
export function withInserted(source: Source, edit: Edit, others: readonly Edit[] = []): NewFragment {
  const lineEnds = /^\n*/.exec(edit.text)?.[0].length ?? 0;
  const line = source.locate(edit.start).line + lineEnds;
  const inserted = { text: `${edit.text.slice(lineEnds).trimEnd()}\n`, line };
  return { path: source.path, text: applyEdits(source.text, [edit, ...others]), inserted };
}
