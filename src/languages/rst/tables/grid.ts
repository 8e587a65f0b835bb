import { MARKERS } from '../blocks/markers.js';
import type { Element, Reader } from '../reader.js';
import { Columns } from '../width.js';
import { type Cell, type TableError, type Layout, finishTable } from './cells.js';

const HEADER_RULE = /^\+=[=+]+=\+$/;
/** A well-formed table needs a few steps a character. */
const STEPS_PER_CHARACTER = 50;

export function parseGridTable(reader: Reader): Element {
  const { block, index: start } = reader;
  const textEnd = reader.endOfFlushText();
  if (block.at(textEnd)) {
    const hint = 'Line this up with the table, or add a blank line before it.';
    reader.document.error('indentation', reader.place(textEnd), 'Unexpected indentation.', {
      hint,
      related: block.textStart(start),
    });
  }
  let edgeEnd = start;
  while (edgeEnd < textEnd && /^[+|]/.test(block.at(edgeEnd))) edgeEnd++;
  let end = edgeEnd;
  while (end > start + 2 && !MARKERS.gridTable.test(block.at(end - 1))) end--;
  const hasBottom = MARKERS.gridTable.test(block.at(end - 1)) && (end === edgeEnd || end > start + 2);
  if (!hasBottom) end = edgeEnd;
  reader.moveTo(end);
  reader.endedCleanly = !reader.line;
  const rows = block.lines.slice(start, end).map((line) => new Columns(line));
  const flaw = { row: 2, hint: 'The table has no bottom border, or it is broken.' };
  return finishTable(reader, start, rows, hasBottom ? layOut(rows.map(({ outline }) => outline)) : flaw);
}

function layOut(lines: string[]): Layout | TableError {
  const width = lines[0]?.length ?? 0;
  const ragged = lines.findIndex((line) => line.length !== width || !/[+|]$/.test(line));
  if (ragged >= 0) return { row: ragged, hint: 'The right border of this line does not line up with the top border.' };
  const [, secondRule] = lines.flatMap((line, row) => (HEADER_RULE.test(line) ? [row] : []));
  if (secondRule !== undefined) return { row: secondRule, hint: 'Only one border may be drawn with =.' };

  const grid = new Grid(lines.map((line) => (HEADER_RULE.test(line) ? line.replaceAll('=', '-') : line)));
  /** For each column, the line down to which cells cover it. */
  const covered = new Array<number>(width - 1).fill(0);
  const cells: Cell[] = [];
  const edges = new Set<number>();
  for (let top = 0; top < lines.length - 1; top++) {
    for (let left = 0; left < width - 1; left++) {
      if (covered[left] !== top) continue;
      const corner = grid.oppositeCorner(top, left);
      if (!corner) return { row: 0, hint: `The borders of the cell at line ${top + 1} of the table do not close.` };
      covered.fill(corner.bottom, left, corner.right);
      cells.push({ top: top + 1, bottom: corner.bottom, left: left + 1, right: corner.right });
      edges.add(corner.right);
    }
  }
  return { cells, columns: edges.size };
}

class Grid {
  #steps: number;

  constructor(private readonly lines: readonly string[]) {
    this.#steps = STEPS_PER_CHARACTER * lines.length * (lines[0]?.length ?? 0);
  }

  /** The bottom right corner of the smallest closed box whose top left corner is given. */
  oppositeCorner(top: number, left: number): { bottom: number; right: number } | undefined {
    for (let right = left + 1; this.#is('+-', top, right); right++) {
      if (!this.#is('+', top, right)) continue;
      for (let bottom = top + 1; this.#is('+|', bottom, right) && this.#is('+|', bottom, left); bottom++) {
        if (!this.#is('+', bottom, right) || !this.#is('+', bottom, left)) continue;
        let column = left + 1;
        while (column < right && this.#is('+-', bottom, column)) column++;
        if (column === right) return { bottom, right };
      }
    }
    return undefined;
  }

  #is(characters: string, row: number, column: number): boolean {
    return this.#steps-- > 0 && characters.includes(this.lines[row]?.[column] ?? ' ');
  }
}
