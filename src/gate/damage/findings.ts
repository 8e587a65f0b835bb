// The parts that the findings of `damage` are made of.
import { counted, listed, shortened } from '../../common/words.js';
import type { ReleaseOutline } from '../../formats/outline.js';
import type { Edit } from '../../text/fix.js';
import { Source } from '../../text/source.js';
import { findingOf } from '../excerpt.js';
import type { Review } from '../review.js';
import type { Finding } from '../verdict.js';
import type { Entry } from './entries.js';

export interface Position {
  source: Source;
  start: number;
}

/** Of one kind. More would bury the rest of the report. */
export const MOST_FINDINGS = 10;
const MOST_NAMED = 4;
const MOST_LINES_SHOWN = 30;

export function warningAt({ source, start }: Position, message: string, hint: string, edits?: Edit[]): Finding {
  const fix = edits && ({ kind: 'edit', source, edits } as const);
  const line = Math.min(source.locate(start).line, Math.max(1, source.lineCount));
  return findingOf('damage', 'warning', { file: source.path, line, message, hint, fix }, source);
}

/** Shows the lines to put back, in place of the lines that are there now. */
export function withLostLines(finding: Finding, text: string): Finding {
  const lines = text.trimEnd().split('\n');
  const more = lines.length - MOST_LINES_SHOWN;
  const shown = more > 1 ? [...lines.slice(0, MOST_LINES_SHOWN), `… and ${counted(more, 'more line')}`] : lines;
  return { ...finding, excerpt: undefined, correction: shown.join('\n') };
}

export const titleOf = (release: ReleaseOutline): Position => ({
  source: release.source,
  start: (release.title ?? release).start,
});

/** For what is gone with no neighbour left. The file may be gone too. */
export function endOfFile(path: string, { changelog }: Review): Position {
  const source = changelog.documents.find((each) => each.path === path) ?? new Source(path, '');
  return { source, start: source.text.length };
}

export const lineOf = ({ source, start }: Position): number => source.locate(start).line;

export const nameOf = ({ version }: ReleaseOutline): string => version ?? 'the coming release';

export const quoted = ({ text }: Entry): string =>
  `"${shortened(
    text
      .slice(0, 200)
      .replace(/^\s*[-*+]\s+/, '')
      .replace(/\s+/g, ' '),
    60,
  )}"`;

export function someOf(names: readonly string[]): string {
  const others = names.length - MOST_NAMED;
  return listed(others > 1 ? [...names.slice(0, MOST_NAMED), counted(others, 'other')] : names);
}

/** The blank lines that the file has after a passage. */
export const gapAfter = ({ text }: Source, end: number): string => /^\n*/.exec(text.slice(end, end + 4))?.[0] ?? '';

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Takes a passage out, with the gap above it. */
export function removal({ text }: Source, { start, end }: { start: number; end: number }): Edit {
  let from = start;
  while (text[from - 1] === '\n') from--;
  return { start: from, end, text: '' };
}
