import { type Block, indentOf } from '../block.js';
import { parseInline } from '../inline/scanner.js';
import { type Element, OTHER, type Reader } from '../reader.js';
import { noteMarkdownTable } from '../slips/markdown.js';
import { requireCleanEnd } from './indentation.js';
import { markerWidth } from './markers.js';

const ATTRIBUTION = /^(?:---?(?!-)|—) *(?=[^ ])/;

/** Parses quoted text, which attributions may divide. */
export function parseQuoted(reader: Reader, quote: Block): void {
  let start = quote.nextText(0);
  for (let index = start + 1; index < quote.length; index++) {
    const dash = index > start && !quote.at(index - 1) ? ATTRIBUTION.exec(quote.at(index)) : null;
    if (!dash) continue;
    const attribution = quote.slice(index, quote.nextBlank(index));
    if (new Set(attribution.lines.slice(1).map(indentOf)).size > 1) continue;
    reader.parseNested(quote.slice(start, index), 'quote');
    parseInline(reader.document, attribution.cut(0, dash[0].length).dedent(1));
    start = quote.nextText(index + attribution.length);
  }
  if (start < quote.length) reader.parseNested(start ? quote.slice(start) : quote, 'quote');
}

export function parseBlockQuote(reader: Reader): Element {
  const start = reader.index;
  parseQuoted(reader, reader.takeIndented());
  requireCleanEnd(reader, 'Block quote', start);
  return OTHER;
}

export function parseDoctest(reader: Reader): Element {
  const start = reader.index;
  reader.moveTo(reader.block.nextBlank(start));
  reader.noteVerbatim('block', start);
  return OTHER;
}

export function parseLineBlock(reader: Reader): Element {
  const first = reader.place();
  noteMarkdownTable(reader);
  for (let width; (width = markerWidth('lineBlock', reader.line)); reader.leads = false) {
    parseInline(reader.document, reader.takeAfterMarker(width, { untilBlank: true }));
  }
  if (reader.line) {
    reader.document.error(
      'line-block-end',
      { ...reader.place(), line: first.line + 1 },
      'Line block ends without a blank line.',
      {
        hint: 'A line that starts with "| " begins a line block. Add a blank line after it, or write the bar as \\|.',
        related: first.offset,
      },
    );
  }
  return OTHER;
}
