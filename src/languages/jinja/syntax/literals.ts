import { Fault, unsupported } from '../fault.js';
import type { Cursor } from './cursor.js';
import type { Token } from './lexer.js';
import type { Expression } from './tree.js';

const CONSTANTS = new Map(
  Object.entries({ true: true, True: true, false: false, False: false, none: null, None: null }),
);
const ESCAPES = new Map(
  Object.entries({
    n: '\n',
    t: '\t',
    r: '\r',
    a: '\x07',
    b: '\b',
    f: '\f',
    v: '\v',
    '\n': '',
    '\\': '\\',
    "'": "'",
    '"': '"',
  }),
);
const LONGEST_NUMBER = 300;

function unquote({ text, offset }: Token): string {
  return text
    .slice(1, -1)
    .replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|[0-7]{1,3}|.)/gs, (typed, code: string) => {
      if (/^[0-7]/.test(code)) return String.fromCodePoint(parseInt(code, 8));
      if (code.length > 1) return String.fromCodePoint(parseInt(code.slice(1), 16));
      if ('xuUN'.includes(code)) throw unsupported(`The escape ${typed} in this form`, offset);
      return ESCAPES.get(code) ?? typed;
    });
}

/** A name, a number or strings side by side. */
export function parseAtom(cursor: Cursor): Expression {
  const { kind, text, offset } = cursor.token;
  if (kind === 'string') {
    let joined = '';
    while (cursor.token.kind === 'string') joined += unquote(cursor.next());
    return { kind, text: joined, offset };
  }
  if (kind !== 'name' && kind !== 'integer' && kind !== 'float') throw cursor.unexpected('an expression');
  cursor.next();
  if (kind === 'name') {
    const value = CONSTANTS.get(text);
    return value === undefined ? { kind, name: text, offset } : { kind: 'constant', value, offset };
  }
  const digits = text.replaceAll('_', '');
  if (digits.length > LONGEST_NUMBER || Number.isNaN(Number(digits)))
    throw new Fault('This number cannot be read.', offset);
  return { kind: 'constant', value: kind === 'float' ? Number(digits) : BigInt(digits), offset };
}
