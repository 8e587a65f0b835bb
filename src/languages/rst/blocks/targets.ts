import { SIMPLE_NAME, isAscii, markEscapes, patternFor, unescape } from '../inline/characters.js';
import { type Destination, normalizeName } from '../links/names.js';
import { type Element, INVISIBLE, type Reader } from '../reader.js';
import type { Place } from '../reporter.js';

const REFERENCE = patternFor(`^(?:(${SIMPLE_NAME})|\`(?! )(.+)(?<![\\s\\0])\`)_$`);
/** The colon that ends a name: it is not escaped, and at most one space stands before it. */
const NAME_END = /(?<![\s\0])(?<!(?<!\0):) ?:(?= |$)/g;

/** Where a target leads, from its text with escapes marked: to another name, or to a URL. */
export function readDestination(text: string): Destination {
  const reference = text.endsWith('_') ? REFERENCE(isAscii(text)).exec(text.trim().replace(/\s+/g, ' ')) : null;
  if (reference) return { alias: normalizeName(unescape(reference[1] ?? reference[2] ?? '')) };
  const url = unescape(text.replace(/\s+/g, ''));
  return url ? { url } : {};
}

function define(reader: Reader, name: string | undefined, link: string, place: Place): Element {
  const { links, builder } = reader.document;
  const target = { ...readDestination(link), place, origin: 'explicit', tag: 'target' } as const;
  if (name === undefined) links.addAnonymousTarget(target);
  else {
    const normalized = normalizeName(unescape(name));
    links.names.define({ ...target, name: normalized });
    const range = reader.block.range(place.line - reader.block.firstLine, reader.index);
    builder?.addLabel({ ...range, name: normalized, destination: target.alias ? `${target.alias}_` : target.url });
  }
  return INVISIBLE;
}

function takeText(reader: Reader, width: number): string {
  return markEscapes(reader.takeAfterMarker(width, { untilBlank: true }).lines.join(' '));
}

/** `.. _name: link`. Gives undefined where no name can be read. */
export function parseTarget(reader: Reader, width: number): Element[] | undefined {
  const place = reader.place();
  const text = takeText(reader, width);
  const anonymous = /^_ ?:(?= |$)/.exec(text);
  if (anonymous) return [define(reader, undefined, text.slice(anonymous[0].length), place)];
  if (/^(_|`[ `])/.test(text)) return undefined;
  const isQuoted = text.startsWith('`');
  for (const { index, 0: colon } of text.matchAll(NAME_END)) {
    const closes = isQuoted ? index > 2 && /^[^\s\0]`$/.test(text.slice(index - 2, index)) : index > 0;
    if (!closes) continue;
    const name = isQuoted ? text.slice(1, index - 1) : text.slice(0, index);
    return [define(reader, name, text.slice(index + colon.length), place)];
  }
  return undefined;
}

/** `__ link` */
export function parseAnonymousTarget(reader: Reader, width: number): Element {
  const place = reader.place();
  return define(reader, undefined, takeText(reader, width), place);
}
