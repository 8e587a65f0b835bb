import { parseInline } from '../inline/scanner.js';
import { type Element, OTHER, PROBLEM, type Reader } from '../reader.js';
import { findSwallowedBullet } from '../slips/bullets.js';
import { noteMarkdownFence } from '../slips/markdown.js';
import { reportUnexpectedIndent, requireCleanEnd } from './indentation.js';
import { MARKERS, constructOf } from './markers.js';
import type { Sections } from './sections.js';
import { parseUnderlinedTitle } from './titles.js';

const PARAGRAPH: Element = { kind: 'paragraph' };
const QUOTING_CHARACTER = /^[!-/:-@[-`{-~]/;

/** A line of ordinary text. The next line decides whether it is a term, a title or a paragraph. */
export function parseText(reader: Reader, sections: Sections | undefined): Element | Element[] {
  const next = reader.peek();
  noteMarkdownFence(reader);
  if (next.startsWith(' ')) return parseDefinitionList(reader);
  return (MARKERS.adornment.test(next) ? parseUnderlinedTitle(reader, sections) : undefined) ?? parseParagraph(reader);
}

function parseDefinitionList(reader: Reader): Element {
  let term: number;
  reader.document.builder?.settleLabels({ precedesTerm: true });
  do {
    term = reader.index++;
    const definition = reader.takeIndented();
    reader.leads = false;
    parseInline(reader.document, reader.block.slice(term, term + 1));
    reader.parseNested(definition);
  } while (reader.peek().startsWith(' ') && constructOf(reader.line) === 'text');
  requireCleanEnd(reader, 'Definition list', term);
  return OTHER;
}

function announcesLiteral(line: string): boolean {
  if (!line.endsWith('::')) return false;
  let start = line.length - 2;
  while (line[start - 1] === '\\') start--;
  return (line.length - start) % 2 === 0;
}

function parseParagraph(reader: Reader): Element | Element[] {
  const { block, document, index: start } = reader;
  document.builder?.settleLabels();
  const end = reader.endOfFlushText();
  const runsIntoIndent = block.at(end) !== '';
  const lines = block.slice(start, end);
  // docutils knows that a single line is a paragraph only once it has read the blank line below.
  reader.moveTo(end + Number(end === start + 1));
  reader.index = end;
  if (runsIntoIndent) reportUnexpectedIndent(reader, start, end);
  else findSwallowedBullet(reader, start, end);
  const last = block.at(end - 1);
  parseInline(document, lines);
  if (!announcesLiteral(last)) return runsIntoIndent ? [PARAGRAPH, PROBLEM] : PARAGRAPH;
  const literal = parseLiteralBlock(reader, block.offsetOf(end - 1, last.length - 2));
  return lines.length === 1 && last === '::' ? literal : [PARAGRAPH, literal];
}

/** Whether the line that ends in `::` is followed by the next item, a title or the end, and so by no stray code. */
function announcesNothing({ block, document: { root }, atEnd }: Reader, index: number): boolean {
  const next = root.nextText(block.firstLine + index);
  const isTitle = MARKERS.adornment.test(root.at(next)) || MARKERS.adornment.test(root.at(next + 1));
  const startsAnew = next === root.length || isTitle || /^(?:[-*+] |\.\. _)/.test(root.at(next));
  return atEnd && startsAnew && /[^\s:]::$/.test(block.at(index));
}

function parseLiteralBlock(reader: Reader, colons: number): Element {
  const { block, document, index: start } = reader;
  if (reader.takeIndented().length) {
    // "Text::" shows one colon, and "Text ::" none.
    const isSpaced = /(?:^| )::$/.test(block.at(start - 1));
    document.noteVerbatim('hidden', { start: colons + Number(!isSpaced), end: colons + 2 });
    reader.noteVerbatim('block', start);
    requireCleanEnd(reader, 'Literal block', start - 1);
    return OTHER;
  }
  const quote = QUOTING_CHARACTER.exec(reader.line)?.[0];
  if (!quote) {
    document.error(
      'literal-block-missing',
      { line: reader.place().line, offset: colons },
      'Literal block expected; none found.',
      {
        hint: 'A paragraph that ends in :: announces code. Indent the code further than the paragraph’s text, or end with one colon.',
        fix: announcesNothing(reader, start - 1) ? [{ start: colons, end: colons + 1, text: '' }] : undefined,
      },
    );
    return PROBLEM;
  }
  const first = reader.index;
  while (reader.line.startsWith(quote)) reader.index++;
  if (reader.line) {
    const message = reader.line.startsWith(' ') ? 'Unexpected indentation.' : 'Inconsistent literal block quoting.';
    const hint = `After a paragraph that ends in ::, lines that start with ${quote} are read as code. Indent the code, or end that paragraph with one colon.`;
    document.error('literal-block-quoting', reader.place(), message, {
      hint,
      related: first > start ? colons : block.textStart(first),
    });
  }
  return OTHER;
}
