// The two complaints about indentation, and what most likely went wrong.
import { indentOf } from '../block.js';
import { blankLineBefore, shifted } from '../edits.js';
import type { Reader } from '../reader.js';
import type { Details } from '../reporter.js';
import { MARKERS, constructOf, markerWidth } from './markers.js';

/** No correction moves more lines than this. */
const MOST_LINES = 50;

function itemWidth(line: string): number {
  return markerWidth('bullet', line) || markerWidth('enumerator', line);
}

/** Where the lines that are indented like the one at `index` end, if they are prose. */
function endOfProse({ block }: Reader, index: number): number | undefined {
  const indent = indentOf(block.at(index));
  const isProse = (line: string): boolean =>
    indentOf(line) === indent && line !== '' && ['text', 'option'].includes(constructOf(line.trimStart()));
  let end = index;
  while (end < index + MOST_LINES && isProse(block.at(end))) end++;
  return end > index && !MARKERS.adornment.test(block.at(end).trimStart()) ? end : undefined;
}

/** Whether the line at `index` carries on the sentence above it, so that it cannot be meant as a block of its own. */
function continuesSentence({ block }: Reader, index: number): boolean {
  const [above, line] = [block.at(index - 1), block.at(index).trimStart()];
  const looksLikeCode = /^(?:[$#] |[\w.[\]]+ ?[=(]|(?:import|from|def|class) [\w.]+(?: import |\(|:?$))/.test(line);
  return !/[:([{]$/.test(above) && !looksLikeCode;
}

/** Whether the line above ends in the middle of a sentence, which the reader's line goes on with. */
const breaksOff = ({ block, index, line }: Reader): boolean =>
  /^\(?[a-z`:]/.test(line) && /[\w`,]$/.test(block.at(index - 1));

function lineUp(reader: Reader, index: number, indent: number): Details['fix'] {
  const end = endOfProse(reader, index);
  return end === undefined ? undefined : shifted(reader, index, end, indent - indentOf(reader.block.at(index)));
}

function explainListEnd(reader: Reader, width: number): Details {
  const { block, line, index } = reader;
  const indent = indentOf(line);
  if (indent >= width || (!indent && itemWidth(line))) {
    return { hint: 'Use the same kind of marker as the item above, or add a blank line to start a new list.' };
  }
  const instead = indent ? '' : ' If it starts something new, add a blank line above it.';
  // At the margin, a line that ends in a colon or stands above a list heads what follows.
  const isHeading = line.endsWith(':') || (/[.!?]$/.test(block.at(index - 1)) && itemWidth(reader.peek()) > 0);
  // Below a nested list it may as well go on with the outer item, unless the inner one breaks off.
  const isOwn = reader.depth === 0 || breaksOff(reader);
  const continues = indent > 0 || (!isHeading && isOwn && continuesSentence(reader, index));
  return {
    hint: `Indent this line by ${width - indent} more, to line up with the text of the item above.${instead}`,
    fix: continues ? lineUp(reader, index, width) : undefined,
  };
}

function explainDefinitionEnd(reader: Reader, term: number): Details {
  const { block, index } = reader;
  const isList = itemWidth(block.at(term + 1).trimStart()) > 0;
  const isOneParagraph = endOfProse(reader, term + 1) === index && continuesSentence(reader, term + 1);
  const setOff = isList ? [...blankLineBefore(block, term + 1), ...blankLineBefore(block, index)] : undefined;
  return {
    hint: 'The lines above read as a term and its indented definition. Line them up, or set the indented ones off with blank lines.',
    fix: isOneParagraph ? lineUp(reader, term + 1, 0) : setOff,
  };
}

function explainEnd({ block, line, index }: Reader): Details {
  return {
    hint: 'Add a blank line above this line, or indent it like the text that it continues.',
    fix: markerWidth('bullet', line) ? blankLineBefore(block, index) : undefined,
  };
}

/** A quote that breaks off in the middle of a sentence is the start of a paragraph that is indented too far. */
function explainQuoteEnd(reader: Reader, start: number): Details {
  const { block, index } = reader;
  const isParagraph = !block.at(start - 1) && endOfProse(reader, start) === index;
  const details = explainEnd(reader);
  return breaksOff(reader) && isParagraph ? { ...details, fix: lineUp(reader, start, 0) } : details;
}

const EXPLAINERS: Record<string, (reader: Reader, start: number) => Details> = {
  'Definition list': explainDefinitionEnd,
  'Block quote': explainQuoteEnd,
};

/** `start` is the index of the construct's last item; `width` that of the item's marker, in a list. */
export function requireCleanEnd(reader: Reader, construct: string, start: number, width = 0): void {
  if (reader.endedCleanly) return;
  const details = width ? explainListEnd(reader, width) : (EXPLAINERS[construct] ?? explainEnd)(reader, start);
  const message = `${construct} ends without a blank line; unexpected unindent.`;
  reader.document.error('unindent', reader.place(), message, { ...details, related: reader.block.textStart(start) });
}

function explainIndent(reader: Reader, start: number, index: number): Details {
  const { block } = reader;
  const item = start + 1 + block.lines.slice(start + 1, index).findIndex((line) => itemWidth(line) > 0);
  if (item > start) {
    return {
      hint: 'The list runs into the paragraph above it, so its bullets are read as prose. A list needs a blank line before it.',
      fix: blankLineBefore(block, item),
      related: block.textStart(item - 1),
    };
  }
  const related = block.textStart(start);
  if (itemWidth(block.at(index).trimStart()) > 0 || block.at(index - 1).endsWith('::')) {
    const hint = 'An indented list or code block needs a blank line before it.';
    return { hint, fix: blankLineBefore(block, index), related };
  }
  return {
    hint: 'Line this up with the line above, or add a blank line before it to start an indented block.',
    fix: continuesSentence(reader, index) ? lineUp(reader, index, 0) : undefined,
    related,
  };
}

/** The line at `index` is indented below the flush lines that begin at `start`. */
export function reportUnexpectedIndent(reader: Reader, start: number, index: number): void {
  const details = explainIndent(reader, start, index);
  reader.document.error('indentation', reader.place(index), 'Unexpected indentation.', details);
}
