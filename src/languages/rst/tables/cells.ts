import { Block } from '../block.js';
import { type Element, PROBLEM, type Reader } from '../reader.js';
import type { Columns } from '../width.js';

/** Lines `top` to before `bottom` of a table, and its columns `left` to before `right`. */
export interface Cell {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Layout {
  cells: Cell[];
  columns: number;
}

/** What is wrong with a table, and at which of its lines. */
export interface TableError {
  row: number;
  hint: string;
}

/** Parses the cells of the table that starts at line `start`, or reports its flaw. The reader is already past it. */
export function finishTable(
  reader: Reader,
  start: number,
  rows: readonly Columns[],
  layout: Layout | TableError,
): Element {
  const { block, document } = reader;
  if ('hint' in layout)
    document.error('table', reader.place(start + layout.row), 'Malformed table.', { hint: layout.hint });
  reader.noteVerbatim('block', start);
  // An edit in a cell would move the borders.
  document.explain(block.range(start, start + rows.length), {});
  for (const { top, bottom, left, right } of 'cells' in layout ? layout.cells : []) {
    const cell = new Block([], [], block.firstLine + start + top);
    rows.slice(top, bottom).forEach((row, index) => {
      const from = row.indexOf(left);
      const text = row.text.slice(from, row.indexOf(right)).trimEnd();
      cell.lines.push(text);
      cell.ends.push(block.offsetOf(start + top + index, from + text.length));
    });
    reader.parseNested(cell.dedent());
  }
  if (!reader.endedCleanly) {
    document.error('unindent', reader.place(), 'Blank line required after table.', {
      hint: 'Add a blank line after the table’s bottom border.',
      related: block.textStart(start),
    });
  }
  return 'cells' in layout ? { kind: 'table', columns: layout.columns } : PROBLEM;
}
