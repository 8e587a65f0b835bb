// The three-way merge of a text file, with git's outcome: two changes conflict where they overlap or touch.
import { diffArrays } from 'diff';
import { lazy } from '../common/lazy.js';

/** The ancestor's lines from `start` to `end` become `lines`. */
interface Hunk {
  start: number;
  end: number;
  lines: readonly string[];
}

/** One side of a comparison. */
interface Side {
  lines: readonly string[];
  isChanged: boolean[];
}

/** Comparing takes the square of this. Past it, all between the first and the last difference is one change. */
const MOST_EDITS = 2000;

function compare(before: readonly string[], after: readonly string[]): [Side, Side] {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const sideOf = (lines: readonly string[], other: readonly string[]): Side & { candidates: number[] } => {
    const isChanged = lines.map((_, index) => index >= head && index < lines.length - tail);
    // A line that the other side lacks cannot match, and leaving it out keeps the comparison short.
    const theirs = new Set(other.slice(head, other.length - tail));
    const candidates = lines.flatMap((line, index) => (isChanged[index] && theirs.has(line) ? index : []));
    return { lines, isChanged, candidates };
  };
  const [left, right] = [sideOf(before, after), sideOf(after, before)];
  const comparator = (old: number, now: number): boolean => before[old] === after[now];
  const parts = diffArrays(left.candidates, right.candidates, { comparator, maxEditLength: MOST_EDITS }) ?? [];
  let [inLeft, inRight] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (!added && !removed) {
      for (const index of left.candidates.slice(inLeft, inLeft + count)) left.isChanged[index] = false;
      for (const index of right.candidates.slice(inRight, inRight + count)) right.isChanged[index] = false;
    }
    if (!added) inLeft += count;
    if (!removed) inRight += count;
  }
  return [left, right];
}

/** The gaps that hold changed lines, each named by the number of unchanged lines above it. */
function changedGaps({ isChanged }: Side): Set<number> {
  let gap = 0;
  const gaps = new Set<number>();
  for (const changed of isChanged) {
    if (changed) gaps.add(gap);
    else gap++;
  }
  return gaps;
}

/**
 * Among repeated lines, such as blank ones, a change can be placed in several ways, and the place decides what it
 * touches. Git takes the lowest that faces a change of the other side, or else the lowest of all.
 */
function settle({ lines, isChanged }: Side, facing: ReadonlySet<number>): void {
  let [start, end, gap] = [0, 0, 0];
  const absorbNeighbours = (): void => {
    while (isChanged[start - 1]) start--;
    while (isChanged[end]) end++;
  };
  const slide = (step: 1 | -1): boolean => {
    const [leaving, joining] = step > 0 ? [start, end] : [end - 1, start - 1];
    if (lines[leaving] !== lines[joining]) return false;
    [isChanged[leaving], isChanged[joining]] = [false, true];
    [start, end, gap] = [start + step, end + step, gap + step];
    absorbNeighbours();
    return true;
  };
  for (; start < lines.length; start = end + 1, gap++) {
    end = start;
    if (!isChanged[start]) continue;
    absorbNeighbours();
    let best: number | undefined;
    for (let size = 0; size !== end - start;) {
      size = end - start;
      while (slide(-1));
      best = undefined;
      do if (facing.has(gap)) best = gap;
      while (slide(1));
    }
    while (best !== undefined && gap > best && slide(-1));
  }
}

function hunksOf(ancestor: readonly string[], lines: readonly string[]): Hunk[] {
  const [before, after] = compare(ancestor, lines);
  settle(before, changedGaps(after));
  settle(after, changedGaps(before));
  const hunks: Hunk[] = [];
  for (let [end, to] = [0, 0]; end <= ancestor.length; end++, to++) {
    const [start, from] = [end, to];
    while (before.isChanged[end]) end++;
    while (after.isChanged[to]) to++;
    if (end > start || to > from) hunks.push({ start, end, lines: lines.slice(from, to) });
  }
  return hunks;
}

/** The ancestor's lines from `start` to `end`, with the hunks applied. */
function applied(ancestor: readonly string[], hunks: readonly Hunk[], start: number, end: number): string {
  const parts = hunks.map(
    (hunk, index) => ancestor.slice(hunks[index - 1]?.end ?? start, hunk.start).join('') + hunk.lines.join(''),
  );
  return parts.join('') + ancestor.slice(hunks.at(-1)?.end ?? start, end).join('');
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Undefined where the two changes conflict. */
export function mergeTexts(ancestorText: string, ours: string, theirs: string): string | undefined {
  const ancestor = linesOf(ancestorText);
  const hunks = [ours, theirs]
    .flatMap((text, side) => hunksOf(ancestor, linesOf(text)).map((hunk) => ({ ...hunk, side })))
    .sort((left, right) => left.start - right.start);
  const regions: { start: number; end: number; hunks: typeof hunks }[] = [];
  for (const hunk of hunks) {
    const last = regions.at(-1);
    if (last && hunk.start <= last.end) {
      last.end = Math.max(last.end, hunk.end);
      last.hunks.push(hunk);
    } else regions.push({ start: hunk.start, end: hunk.end, hunks: [hunk] });
  }
  const merged: Hunk[] = [];
  for (const { start, end, hunks: inside } of regions) {
    const sides = [0, 1].map((side) => inside.filter((hunk) => hunk.side === side)).filter(({ length }) => length);
    const outcomes = new Set(sides.map((own) => applied(ancestor, own, start, end)));
    if (outcomes.size > 1) return undefined;
    merged.push({ start, end, lines: [...outcomes] });
  }
  return applied(ancestor, merged, 0, ancestor.length);
}

/** Tells where a line of `from` stands in `to`. One that is not there gets the place of the change that took it. */
export function lineMapping(from: string, to: string): (line: number) => number {
  const hunks = lazy(() => hunksOf(linesOf(from), linesOf(to)));
  return (line) => {
    let shift = 0;
    for (const { start, end, lines } of hunks()) {
      if (line <= start) break;
      if (line <= end) return Math.max(1, start + shift + Math.min(line - start, lines.length));
      shift += lines.length - (end - start);
    }
    return line + shift;
  };
}
