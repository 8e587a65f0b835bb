// The gate may have judged a file as merged with the base's tip. Edits are made to the branch's own text.
import { diffLines } from 'diff';
import type { Edit } from '../text/fix.js';
import { lastAtOrBefore } from '../text/source.js';

/** Past this many differing lines, the two texts count as having nothing in common. */
const MOST_DIFFERENCES = 2000;

/** Whole lines of the judged text that the branch's text has too, `shift` characters later. */
interface SharedRun {
  start: number;
  end: number;
  shift: number;
}

function sharedRuns(judged: string, own: string): SharedRun[] {
  const runs: SharedRun[] = [];
  let [inJudged, inOwn] = [0, 0];
  for (const { value, added, removed } of diffLines(judged, own, { maxEditLength: MOST_DIFFERENCES }) ?? []) {
    if (!added && !removed) runs.push({ start: inJudged, end: inJudged + value.length, shift: inOwn - inJudged });
    if (!added) inJudged += value.length;
    if (!removed) inOwn += value.length;
  }
  return runs;
}

/** Gives a function that moves edits from the judged text to the branch's, or gives undefined where one cannot move. */
export function rebaser(judged: string, own: string): (edits: readonly Edit[]) => readonly Edit[] | undefined {
  if (judged === own) return (edits) => edits;
  const runs = sharedRuns(judged, own);
  const move = ({ start, end, text }: Edit): Edit | undefined => {
    const run = runs[lastAtOrBefore(runs.length, (index) => runs[index]?.start ?? 0, start)];
    if (!run) return undefined;
    const isAtTop = run.start === 0 && run.shift === 0;
    const isAtBottom = run.end === judged.length && run.end + run.shift === own.length;
    if (start < run.start || end > run.end || (start === run.end && !isAtBottom)) return undefined;
    // Lines that come or go right beside the base's own change would make the merge conflict.
    const changesLines = text.includes('\n') || judged.slice(start, end).includes('\n');
    const hasMargins = (): boolean =>
      (isAtTop || /\S/.test(judged.slice(run.start, start))) && (isAtBottom || /\S/.test(judged.slice(end, run.end)));
    return !changesLines || hasMargins() ? { start: start + run.shift, end: end + run.shift, text } : undefined;
  };
  return (edits) => {
    const moved = edits.map(move);
    return moved.every((edit) => edit !== undefined) ? moved : undefined;
  };
}
