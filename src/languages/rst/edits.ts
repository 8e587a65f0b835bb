// Corrections to the layout of lines.
import type { Edit } from '../../text/fix.js';
import type { Block } from './block.js';
import type { Reader } from './reader.js';

export function blankLineBefore(block: Block, index: number): Edit[] {
  const end = block.offsetOf(index - 1, block.at(index - 1).length);
  return [{ start: end, end, text: '\n' }];
}

/** The spaces that lead from the start of a line of the text to the margin of the reader's block. */
export function marginOf({ block, document }: Reader, index: number): string {
  return ' '.repeat(Math.max(0, block.offsetOf(index) - document.root.offsetOf(block.firstLine + index - 1)));
}

/** Moves the lines from `from` to before `to` sideways. All their indentation is rewritten, since it may hold tabs. */
export function shifted({ block, document }: Reader, from: number, to: number, columns: number): Edit[] {
  return block.lines.slice(from, to).flatMap((line, row) => {
    const [start, end] = [document.root.offsetOf(block.firstLine + from + row - 1), block.textStart(from + row)];
    return line ? { start, end, text: ' '.repeat(Math.max(0, end - start + columns)) } : [];
  });
}
