// What string literals say.
import type { Node } from './syntax.js';

const OPENING = /^([a-z]*)("""|'''|"|')/i;
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-f]{2})|u([\da-f]{4})|U([\da-f]{8})|([^]))/gi;
const LETTERS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': '' };

function unescaped(text: string): string {
  return text.replace(
    ESCAPE,
    (typed: string, octal?: string, x?: string, u?: string, long?: string, other?: string) => {
      if (other !== undefined) return LETTERS[other] ?? (`\\'"`.includes(other) ? other : typed);
      const code = octal === undefined ? parseInt(x ?? u ?? long ?? '', 16) : parseInt(octal, 8);
      return code <= 0x10ffff ? String.fromCodePoint(code) : typed;
    },
  );
}

export const isString = ({ type }: Node): boolean => ['String', 'FormatString', 'ContinuedString'].includes(type);

/** The text of a string literal, or of several that stand together. `fill` gives what an f-string's field shows. */
export function textOf(literal: Node, fill: (field: Node) => string): string {
  if (literal.type === 'ContinuedString') return literal.children.map((part) => textOf(part, fill)).join('');
  const [opening = '', prefix = '', quote = ''] = OPENING.exec(literal.text) ?? [];
  const isFormatted = literal.type === 'FormatString';
  const between = (start: number, end: number): string => {
    const typed = literal.source.slice(start, end);
    const plain = isFormatted ? typed.replace(/([{}])\1/g, '$1') : typed;
    return /r/i.test(prefix) ? plain : unescaped(plain);
  };
  let text = '';
  let at = literal.start + opening.length;
  for (const field of isFormatted ? literal.children.filter(({ type }) => type === 'FormatReplacement') : []) {
    text += between(at, field.start) + fill(field);
    at = field.end;
  }
  return text + between(at, literal.end - quote.length);
}

/** As `textwrap.dedent`. */
export function dedent(text: string): string {
  const lines = text.split('\n');
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => (line.trim() ? line.slice(margin) : '')).join('\n');
}

/** As `inspect.cleandoc`: the first line has no indentation to share. */
export function cleanDocstring(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  return `${first}\n${dedent(rest.join('\n'))}`.trim();
}
