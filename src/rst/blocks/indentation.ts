// The two complaints about indentation, and what most likely went wrong.
import { indentOf } from '../block.js';
import type { Details } from '../document.js';
import type { Reader } from '../reader.js';
import { markerWidth } from './markers.js';

function itemWidth(line: string): number {
  return markerWidth('bullet', line) || markerWidth('enumerator', line);
}

export function blankLineBefore({ block }: Reader, index: number): Details['fix'] {
  const end = block.offsetOf(index - 1, block.at(index - 1).length);
  return { start: end, end, text: '\n' };
}

/** `start` is the index of the construct's last item; `width` that of the item's marker, in a list. */
export function requireCleanEnd(reader: Reader, construct: string, start: number, width = 0): void {
  if (reader.endedCleanly) return;
  const { block, line, index } = reader;
  const indent = indentOf(line);
  let details: Details = { hint: 'Add a blank line above this line, or indent it like the text that it continues.' };
  if (indent < width && (indent > 0 || !itemWidth(line))) {
    const at = block.offsetOf(index);
    const instead = indent ? '' : ' If it starts something new, add a blank line above it.';
    details = {
      hint: `Indent this line by ${width - indent} more, to line up with the text of the item above.${instead}`,
      fix: indent ? { start: at, end: at, text: ' '.repeat(width - indent) } : undefined,
    };
  } else if (width) {
    details = { hint: 'Use the same kind of marker as the item above, or add a blank line to start a new list.' };
  } else if (construct === 'Definition list') {
    details = {
      hint: 'The lines above read as a term and its indented definition. Line them up, or set the indented ones off with blank lines.',
    };
  }
  const message = `${construct} ends without a blank line; unexpected unindent.`;
  reader.document.error(reader.place(), message, { ...details, related: block.textStart(start) });
}

/** The line at `index` is indented below the flush lines that begin at `start`. */
export function reportUnexpectedIndent(reader: Reader, start: number, index: number): void {
  const { block } = reader;
  let item = index - 1;
  while (item > start && !itemWidth(block.at(item))) item--;
  const startsBlock = itemWidth(block.at(index).trimStart()) > 0 || block.at(index - 1).endsWith('::');
  const details: Details =
    item > start
      ? {
          hint: 'The list runs into the paragraph above it, so its bullets are read as prose. A list needs a blank line before it.',
          fix: blankLineBefore(reader, item),
        }
      : startsBlock
        ? { hint: 'An indented list or code block needs a blank line before it.', fix: blankLineBefore(reader, index) }
        : { hint: 'Line this up with the line above, or add a blank line before it to start an indented block.' };
  const related = block.textStart(item > start ? item - 1 : start);
  reader.document.error(reader.place(index), 'Unexpected indentation.', { ...details, related });
}
