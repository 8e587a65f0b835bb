// The characters of a string, traced to the file in each of YAML's five styles, and edits that keep to the style.
import { CST, type Scalar } from 'yaml';
import type { Edit } from '../../text/fix.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';

export interface WrittenScalar {
  style: Scalar.Type;
  start: number;
  end: number;
  isInBrackets: boolean;
}

/** A gap, which YAML may fold or strip; an escape; or characters that stand for themselves. */
const PIECES = {
  QUOTE_DOUBLE: /(?<gap>[ \t\n]+|\\[nt \t\n])|(?<escape>\\(?:x..|u.{4}|U.{8}|.))|[^ \t\n\\]+/g,
  QUOTE_SINGLE: /(?<gap>[ \t\n]+)|(?<escape>'')|[^ \t\n']+/g,
  other: /(?<gap>[ \t\n]+)|[^ \t\n]+/g,
};

const isQuoted = (style: Scalar.Type): style is 'QUOTE_DOUBLE' | 'QUOTE_SINGLE' => style.startsWith('QUOTE');

/** The line ends of a gap are the file's first ones, and the indent that is left is the end of the file's. */
function traceGap(source: Source, start: number, end: number, gap: string): Traced {
  const written = source.text.slice(start, end);
  if (written === gap) return Traced.of(source, start, end);
  let lineEnd = -1;
  const lines = gap.split('\n');
  const indent = lines.pop() ?? '';
  const parts = lines.flatMap((spaces) => {
    const next = written.indexOf('\n', lineEnd + 1);
    lineEnd = Math.max(lineEnd, next);
    return [spaces, Traced.at({ source, offset: start + Math.max(0, lineEnd) }, '\n')];
  });
  const isKept = lines.length > 0 && written.endsWith(indent);
  return Traced.join([...parts, Traced.at({ source, offset: isKept ? end - indent.length : start }, indent)]);
}

/** `parsed` is what the library read, which for a quoted text may have had its lines joined. */
export function traceScalar(source: Source, { style, start, end }: WrittenScalar, parsed: string): Traced {
  const written = source.text.slice(start, end);
  const type = style === 'QUOTE_DOUBLE' ? 'double-quoted-scalar' : 'single-quoted-scalar';
  const value = isQuoted(style)
    ? CST.resolveAsScalar({ type, offset: start, indent: 0, source: written }, false, () => undefined).value
    : parsed;
  const from = start + (style.startsWith('BLOCK') ? written.indexOf('\n') + 1 : Number(isQuoted(style)));
  const body = source.text.slice(from, end - Number(isQuoted(style)));
  const parts: Traced[] = [];
  let [read, gapStart] = [0, from];
  const closeGap = (offset: number): void => {
    let length = 0;
    while (offset > gapStart && /[ \t\n]/.test(value.charAt(read + length))) length++;
    if (length) parts.push(traceGap(source, gapStart, offset, value.slice(read, (read += length))));
  };
  for (const { 0: piece, index, groups } of body.matchAll(PIECES[isQuoted(style) ? style : 'other'])) {
    if (groups?.gap) continue;
    const offset = from + index;
    closeGap(offset);
    const length = groups?.escape ? 1 + Number(/^\\U(?!0000)/.test(piece)) : piece.length;
    parts.push(Traced.at({ source, offset }, value.slice(read, (read += length))));
    gapStart = offset + piece.length;
  }
  closeGap(from + body.length);
  return Traced.join([...parts, value.slice(read)]);
}

/** What YAML would read as its own syntax in a text with no quotes. */
const NOT_PLAIN = /^(?:[[\]{},#&*!|>'"%@`\s]|[-?:](?:\s|$))|:(?:\s|$)|\s#/;

/** The edit as this string must spell it. Only a literal block keeps a layout, so the others take no change to one. */
export function quoteEdit(file: string, scalar: WrittenScalar, edit: Edit, indent: number): Edit | undefined {
  const { style, start, end, isInBrackets } = scalar;
  const { text } = edit;
  if (style === 'BLOCK_LITERAL') return { ...edit, text: text.replace(/\n(?=.)/g, `\n${' '.repeat(indent)}`) };
  const isAtMargin = !file.slice(file.lastIndexOf('\n', edit.start - 1) + 1, edit.start).trim();
  if (text.includes('\n') || (isAtMargin && !text.trim())) return undefined;
  if (style === 'QUOTE_DOUBLE') return { ...edit, text: text.replace(/["\\]/g, '\\$&') };
  if (style === 'QUOTE_SINGLE') return { ...edit, text: text.replaceAll("'", "''") };
  if (style === 'BLOCK_FOLDED') return edit;
  const edited = file.slice(start, edit.start) + text + file.slice(edit.end, end);
  return NOT_PLAIN.test(edited) || (isInBrackets && /[[\]{},]/.test(text)) ? undefined : edit;
}
