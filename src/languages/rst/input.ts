import { lastAtOrBefore } from '../../text/source.js';
import { Block } from './block.js';

const TAB_STOP = 8;
/* eslint-disable no-control-regex -- docutils gives these control characters a meaning */
const PAGE_BREAKS = /[\v\f\x1f]/g;
const RARE_LINE_ENDS = /[\r\x1c-\x1e\x85\u2028\u2029]/g;
/* eslint-enable no-control-regex */

export interface Input {
  block: Block;
  /** From an offset in `block`, whose tabs are expanded, to one in the given text. */
  originalOffset: (offset: number) => number;
}

/** Splits text into lines as docutils does: tabs become spaces, and trailing whitespace goes. */
export function readInput(text: string): Input {
  const lines = text.replace(PAGE_BREAKS, ' ').replace(RARE_LINE_ENDS, '\n').split('\n');
  if (lines.at(-1) === '') lines.pop();
  /** After each tab: the offset in the expanded text, and in the given one. */
  const shifts: [number, number][] = [[0, 0]];
  const ends = new Array<number>(lines.length);
  let start = 0;
  let added = 0;
  lines.forEach((given, index) => {
    let line = given;
    if (line.includes('\t')) {
      const addedBefore = added;
      line = given.replace(/\t/g, (_tab, at: number) => {
        const column = at + added - addedBefore;
        const width = TAB_STOP - (column % TAB_STOP);
        added += width - 1;
        shifts.push([start + column + width, start + column + width - added]);
        return ' '.repeat(width);
      });
    }
    ends[index] = start + (lines[index] = line.trimEnd()).length;
    start += line.length + 1;
  });
  const originalOffset = (offset: number): number => {
    const index = lastAtOrBefore(shifts.length, (each) => shifts[each]?.[0] ?? 0, offset);
    const [expanded, original] = shifts[index] ?? [0, 0];
    return Math.min(original + offset - expanded, (shifts[index + 1]?.[1] ?? Infinity) - 1, text.length);
  };
  return { block: new Block(lines, ends, 1), originalOffset };
}
