import type { Element, Reader } from '../reader.js';
import { Columns } from '../width.js';
import { type Cell, type TableError, type Layout, finishTable } from './cells.js';

const BORDER = /^=[ =]*$/;
/** A border, or the line of dashes that joins the columns of the row above. */
const RULE = /^(?:=[ =]*|-[ -]*)$/;

type Span = [left: number, right: number];

export function parseSimpleTable(reader: Reader): Element {
  const { block, index: start, line: top } = reader;
  const finish = (end: number, flaw?: TableError): Element => {
    reader.moveTo(end);
    reader.endedCleanly = !reader.line;
    const rows = block.lines.slice(start, end).map((line) => new Columns(line));
    return finishTable(reader, start, rows, flaw ?? layOut(rows.map(({ outline }) => outline)));
  };
  let headerRule: number | undefined;
  for (let index = start + 1; index < block.length; index++) {
    if (!BORDER.test(block.at(index))) continue;
    if (block.at(index).length !== top.length) {
      return finish(index + 1, { row: index - start, hint: 'This border is not as long as the top border.' });
    }
    if (headerRule !== undefined || !block.at(index + 1)) return finish(index + 1);
    headerRule = index;
  }
  const hint = 'The table needs a bottom border like its top border, with a blank line after it.';
  return finish(headerRule === undefined ? block.length : headerRule + 1, { row: 0, hint });
}

function spansOf(rule: string): Span[] {
  return Array.from(rule.matchAll(/[-=]+/g), ({ index, 0: run }) => [index, index + run.length]);
}

function layOut(lines: readonly string[]): Layout | TableError {
  const columns = spansOf(lines[0] ?? '');
  const [lefts, rights] = [new Set(columns.map(([left]) => left)), new Set(columns.map(([, right]) => right))];
  const nextLeft = new Map(columns.map(([, right], index) => [right, columns[index + 1]?.[0]]));
  const cells: Cell[] = [];
  const addRow = (top: number, bottom: number, rule?: string): TableError | undefined => {
    if (top === bottom && rule === undefined) return undefined;
    const spans = rule === undefined ? columns : spansOf(rule);
    if (spans.at(-1)?.[1] !== columns.at(-1)?.[1])
      return { row: bottom, hint: 'This line must reach the table’s right edge.' };
    for (const [index, [left, right]] of spans.entries()) {
      const next = spans[index + 1]?.[0];
      const crowded =
        next === undefined ? -1 : lines.slice(top, bottom).findIndex((line) => line.slice(right, next).trim());
      if (crowded >= 0)
        return { row: top + crowded, hint: 'Text stands in the gap between two columns. Widen the column.' };
      // The last column has no right edge.
      cells.push({ top, bottom, left, right: next === undefined ? Infinity : right });
    }
    const aligned = spans.every(
      ([left, right], index) => lefts.has(left) && rights.has(right) && nextLeft.get(right) === spans[index + 1]?.[0],
    );
    return aligned ? undefined : { row: top + 1, hint: 'The dashes below this row must line up with the columns.' };
  };

  let top = 1;
  let hasText = false;
  for (let row = 1; row < lines.length; row++) {
    const line = lines[row] ?? '';
    let flaw: TableError | undefined;
    if (RULE.test(line)) {
      flaw = addRow(top, row, line);
      [top, hasText] = [row + 1, false];
    } else if (line.slice(0, columns[0]?.[1]).trim()) {
      if (hasText) flaw = addRow(top, row);
      [top, hasText] = [row, true];
    } else if (!hasText) top = row + 1;
    if (flaw) return flaw;
  }
  return { cells, columns: columns.length };
}
