// Where the code spans of a paragraph are, which commonmark does not tell.
import type { Range } from '../../text/outline.js';

export interface CodeSpan extends Range {
  /** What lies between the backquotes. */
  inner: Range;
}

export interface Backquotes {
  spans: CodeSpan[];
  /** The runs that nothing closes, which show as they are typed. */
  strays: Range[];
}

function isEscaped(text: string, index: number, floor: number): boolean {
  let first = index;
  while (first > floor && text[first - 1] === '\\') first--;
  return (index - first) % 2 === 1;
}

/** Pairs each run of backquotes with the next one of its length. */
export function pairBackquotes(text: string, { start: from, end: to }: Range): Backquotes {
  const runs = Array.from(text.slice(from, to).matchAll(/`+/g), ({ index, 0: { length } }) => ({
    start: from + index,
    end: from + index + length,
  }));
  /** For each length, the runs that are still to come, the nearest last. */
  const ahead = new Map<number, Range[]>();
  for (const run of runs.toReversed()) {
    const peers = ahead.get(run.end - run.start) ?? [];
    ahead.set(run.end - run.start, peers);
    peers.push(run);
  }
  const found: Backquotes = { spans: [], strays: [] };
  let floor = from;
  for (const run of runs) {
    ahead.get(run.end - run.start)?.pop();
    if (run.start < floor) continue;
    const start = run.start + Number(isEscaped(text, run.start, floor));
    const closer = ahead.get(run.end - start)?.at(-1);
    if (closer) found.spans.push({ start, end: (floor = closer.end), inner: { start: run.end, end: closer.start } });
    else if (start < run.end) found.strays.push({ start, end: run.end });
  }
  return found;
}

/** The parts of a range that lie outside its code spans. */
export function outsideSpans(range: Range, spans: readonly Range[]): Range[] {
  return [...spans, { start: range.end }].map(({ start }, index) => ({
    start: spans[index - 1]?.end ?? range.start,
    end: start,
  }));
}
