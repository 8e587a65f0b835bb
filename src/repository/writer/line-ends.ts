import { diffArrays } from 'diff';

const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
const LINE_END = /\r\n?|\n/;
/** Comparing takes the square of this. Past it, all between the first and the last difference counts as new. */
const MOST_EDITS = 2000;

const isSame = (stored: string | undefined, line: string | undefined): boolean =>
  stored !== undefined && stored.replace(/\r\n?$/, '\n') === line;

/** The bytes of `text`, which replaces `stored`. A line that stays keeps its bytes, and a new one ends as the line in its place. */
export function withStoredLineEnds(stored: Buffer | undefined, text: string): Buffer {
  const whole = stored?.toString() ?? '';
  const mark = whole.startsWith('\uFEFF') ? '\uFEFF' : '';
  if (!whole.includes('\r')) return Buffer.from(mark + text);
  const [before, after] = [whole.slice(mark.length).match(LINE) ?? [], text.match(LINE) ?? []];
  let [start, end] = [0, 0];
  while (isSame(before[start], after[start])) start++;
  while (start + end < Math.min(before.length, after.length) && isSame(before.at(-1 - end), after.at(-1 - end))) end++;
  const [old, now] = [before.slice(start, before.length - end), after.slice(start, after.length - end)];
  const parts = diffArrays(old, now, { comparator: isSame, maxEditLength: MOST_EDITS }) ?? [
    { value: now, count: now.length, added: true, removed: false },
  ];
  let [at, replaced] = [start, 0];
  const middle = parts.map(({ value, count, added, removed }) => {
    const from = at - replaced;
    if (!added) at += count;
    replaced = removed ? count : 0;
    if (!added) return removed ? '' : before.slice(at - count, at).join('');
    const lineEnd = LINE_END.exec(before[from] ?? '') ?? LINE_END.exec(whole);
    return value.join('').replaceAll('\n', lineEnd?.[0] ?? '\n');
  });
  return Buffer.from([mark, ...before.slice(0, start), ...middle, ...before.slice(before.length - end)].join(''));
}
