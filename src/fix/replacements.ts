// Corrections as replacements of whole lines, which is what a review can suggest.
import { structuredPatch } from 'diff';
import { LIMITS } from '../common/limits.js';
import type { Correction } from '../gate/correction.js';
import type { Replacement } from '../gate/replacement.js';
import type { Finding } from '../gate/verdict.js';
import type { Repository } from '../repository/repository.js';
import { applyEdits } from '../text/fix.js';
import { readOwnFiles } from './own-files.js';

const DIFF_MILLISECONDS = 2000;
/** The unchanged lines that GitHub shows around a change. */
const CONTEXT_LINES = 3;

/** From 1, both included. */
interface LineRange {
  first: number;
  last: number;
}

/** Whether the last line has its line end makes no difference to a suggestion. */
const ended = (text: string): string => text.replace(/(?<=[^\n])$/, '\n');
const linesOf = (text: string): string[] => ended(text).split('\n').slice(0, -1);

const hunksBetween = (before: string, after: string, context: number): ReturnType<typeof structuredPatch>['hunks'] =>
  structuredPatch('', '', ended(before), ended(after), '', '', { context, timeout: DIFF_MILLISECONDS })?.hunks ?? [];

/** The lines that the pull request's diff shows. Only those can take a review comment. */
async function shownLines(repository: Repository, path: string, text: string): Promise<LineRange[]> {
  const entry = repository.changes.find((change) => change.path === path)?.before;
  const [before = Buffer.alloc(0)] =
    entry?.kind === 'file' ? await repository.read([{ path, entry, limit: LIMITS.fileBytes }]) : [];
  if (!Buffer.isBuffer(before)) return [];
  return hunksBetween(before.toString(), text, CONTEXT_LINES).map(({ newStart, newLines }) => ({
    first: newStart,
    last: newStart + newLines - 1,
  }));
}

/** A range of the original, with how many lines the correction has added above it and down to its end. */
interface ChangedRange extends LineRange {
  shiftBefore: number;
  shiftAfter: number;
}

function changedRanges(original: string, corrected: string, isShown: (range: LineRange) => boolean): ChangedRange[] {
  const lines = linesOf(corrected);
  const ranges: ChangedRange[] = [];
  for (const { oldStart, oldLines, newStart, newLines } of hunksBetween(original, corrected, 0)) {
    const shiftBefore = newStart - oldStart;
    const range = {
      first: oldStart,
      last: oldStart + oldLines - 1,
      shiftBefore,
      shiftAfter: shiftBefore + newLines - oldLines,
    };
    // A suggestion needs a line to stand on, and an empty one cannot tell a blank line from none.
    if (!oldLines || !lines.slice(newStart - 1, newStart - 1 + newLines).some(Boolean)) {
      if (isShown({ ...range, last: range.last + 1 })) range.last++;
      else range.first--;
    }
    const previous = ranges.at(-1);
    if (previous && previous.last >= range.first)
      Object.assign(previous, { last: range.last, shiftAfter: range.shiftAfter });
    else ranges.push(range);
  }
  return ranges;
}

/** A finding may name the line where its paragraph starts, so the nearest count where none lies inside. */
function findingsAt({ first, last }: LineRange, findings: readonly Finding[]): Finding[] {
  const distanceOf = ({ excerpt, line: named }: Finding): number => {
    const line = excerpt?.line ?? named;
    return Math.max(0, first - line, line - last);
  };
  const least = findings.reduce((best, finding) => Math.min(best, distanceOf(finding)), Infinity);
  return findings.filter((finding) => distanceOf(finding) === least);
}

/** In the lines of the branch's own files. What lies outside the pull request's diff is left out. */
export async function replacementsFor(
  repository: Repository,
  corrections: readonly Correction[],
): Promise<Replacement[]> {
  const files = await readOwnFiles(repository, new Set(corrections.map(({ path }) => path)));
  const inFile = async ({ path, original, rounds, mended }: Correction): Promise<Replacement[]> => {
    const stored = files.get(path)?.bytes.toString();
    // git ends no line at a lone carriage return, so its numbers are not ours.
    if (stored === undefined || !rounds.length || /\r(?!\n)/.test(stored)) return [];
    const shown = await shownLines(repository, path, stored);
    const isShown = ({ first, last }: LineRange): boolean =>
      shown.some((each) => each.first <= first && last <= each.last);
    const corrected = rounds.reduce(applyEdits, original);
    const lines = linesOf(corrected);
    const edited = mended.filter(({ fix }) => fix?.kind === 'edit');
    return changedRanges(original, corrected, isShown)
      .filter(isShown)
      .map(({ first, last, shiftBefore, shiftAfter }) => ({
        path,
        firstLine: first,
        lastLine: last,
        lines: lines.slice(first - 1 + shiftBefore, last + shiftAfter),
        findings: findingsAt({ first, last }, edited),
      }));
  };
  return (await Promise.all(corrections.map(inFile))).flat();
}
