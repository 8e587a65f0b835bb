import { Block } from '../block.js';
import { parseInline } from '../inline/scanner.js';
import { type Element, OTHER, type Reader } from '../reader.js';
import { readEnumerator } from './enumerators.js';
import { requireCleanEnd } from './indentation.js';
import { markerWidth } from './markers.js';

function parseItem(reader: Reader, item: Block): Element[] {
  reader.leads = false;
  reader.document.builder?.settleLabels();
  return reader.parseNested(item);
}

export function parseBulletList(reader: Reader): Element {
  const bullet = reader.line.charAt(0);
  const items: Element[][] = [];
  const { block, document } = reader;
  const list = reader.isOutermost ? document.builder?.nextList() : undefined;
  let [start, width] = [0, 0];
  for (let next; reader.line.startsWith(bullet) && (next = markerWidth('bullet', reader.line));) {
    [start, width] = [reader.index, next];
    items.push(parseItem(reader, reader.takeItem(width)));
    if (list === undefined) continue;
    const textStart = block.offsetOf(start, width);
    document.builder?.outline.items.push({ ...block.range(start, reader.index), bullet, textStart, list });
  }
  requireCleanEnd(reader, 'Bullet list', start, width);
  return { kind: 'bullets', items };
}

export function parseEnumeratedList(reader: Reader): Element | undefined {
  const first = readEnumerator(reader.line, reader.peek());
  if (!first) return undefined;
  const sequence = first.sequence ?? 'arabic';
  for (let item = first; ;) {
    const start = reader.index;
    parseItem(reader, reader.takeItem(item.width));
    const next = readEnumerator(reader.line, reader.peek(), sequence);
    const follows = !next?.sequence || (next.sequence === item.sequence && next.ordinal === item.ordinal + 1);
    if (next?.shape !== first.shape || !follows) {
      requireCleanEnd(reader, 'Enumerated list', start, item.width);
      return OTHER;
    }
    item = next;
  }
}

/** Takes one field, whose marker is `width` wide. */
export function takeField(reader: Reader, width: number): { name: Block; body: Block } {
  const text = reader.line.slice(1, reader.line.lastIndexOf(':', width - 1));
  const name = new Block([text], [reader.block.offsetOf(reader.index, 1 + text.length)], reader.place().line);
  return { name, body: reader.takeAfterMarker(width).withoutLeadingBlanks() };
}

export function parseFieldList(reader: Reader): Element {
  let start = 0;
  for (let width; (width = markerWidth('field', reader.line));) {
    start = reader.index;
    const { name, body } = takeField(reader, width);
    parseInline(reader.document, name);
    parseItem(reader, body);
  }
  requireCleanEnd(reader, 'Field list', start);
  return OTHER;
}

export function parseOptionList(reader: Reader): Element | undefined {
  let start: number | undefined;
  for (let width; (width = markerWidth('option', reader.line));) {
    const isDescribed =
      reader.line.length > width || reader.block.at(reader.block.nextText(reader.index + 1)).startsWith(' ');
    if (!isDescribed) break;
    start = reader.index;
    parseItem(reader, reader.takeAfterMarker(width).withoutLeadingBlanks());
  }
  if (start === undefined) return undefined;
  requireCleanEnd(reader, 'Option list', start);
  return OTHER;
}
