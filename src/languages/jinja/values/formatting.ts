// Python's two ways to fill in a string: `%` and `str.format`.
import { characterCount } from '../../../text/python.js';
import { Traced } from '../../../text/traced.js';
import type { Budget } from '../budget.js';
import { Fault, unsupported } from '../fault.js';
import { given } from './operations.js';
import { print, represent } from './printing.js';
import { type Call, Dict, Sequence, type Value, asDict, asInteger, isNumber, misuse } from './value.js';

const PERCENT = /%(?:\(([^()]*)\))?([-+0 ]*)(\d*)(?:\.(\d+))?(.?)/gs;
const FIELD = /\{\{|\}\}|\{([^{}!:]*)(?:!([rs]))?(?::([^{}]*))?\}|[{}]/g;
const SPECIFICATION = /^(?:(.)?([<>^]))?([-+ ])?(0)?(\d*)(,)?(?:\.(\d+))?([sdfxXob])?$/su;
const BASES: Record<string, number> = { d: 10, i: 10, x: 16, X: 16, o: 8, b: 2 };
const MOST_DECIMALS = 60;

interface Layout {
  type: string;
  precision?: string;
  width: number;
  /** `=` pads between the sign and the digits. */
  align: string;
  fill: string;
  /** What a positive number starts with. */
  plus: string;
  groups?: boolean;
}

/** Like `toFixed`, but an exact half goes to the even digit. */
export function toDecimals(value: number, decimals: number): string {
  if (decimals < 0 || decimals > MOST_DECIMALS || !(Math.abs(value) < 1e21)) throw unsupported('Rounding at this size');
  const exact = value.toFixed(100);
  const cut = exact.indexOf('.') + 1 + decimals;
  const head = exact.slice(0, cut).replace(/\.$/, '');
  return /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(head) ? head : value.toFixed(decimals);
}

export function pad(text: Traced, width: number, align: string, fill: string, budget: Budget): Traced {
  const gap = Math.max(0, width - characterCount(text.text));
  const before = align === '<' ? 0 : align === '^' ? Math.floor(gap / 2) : gap;
  const sign = Number(align === '=' && /^[-+ ]/.test(text.text));
  return budget.join([
    text.slice(0, sign),
    budget.repeat(fill, before),
    text.slice(sign),
    budget.repeat(fill, gap - before),
  ]);
}

function layOut(value: Value, layout: Layout, budget: Budget): Traced {
  const { type, precision, width, align, fill } = layout;
  if (type === 's') {
    const text = print(value, budget);
    return pad(precision ? text.slice(0, Number(precision)) : text, width, align, fill, budget);
  }
  if (!isNumber(value)) throw misuse(value, 'cannot be formatted as a number');
  const base = BASES[type];
  if (type !== 'f' && (!base || precision || !Number.isFinite(Number(value))))
    throw unsupported(`The format "${type}" here`);
  const whole = (): bigint => BigInt(typeof value === 'number' ? Math.trunc(value) : value);
  let digits = base ? whole().toString(base) : toDecimals(Number(value), Number(precision ?? 6));
  if (layout.groups) digits = digits.replace(/\d+/, (integer) => BigInt(integer).toLocaleString('en'));
  const signed = digits.startsWith('-') ? digits : layout.plus + digits;
  return pad(Traced.plain(type === 'X' ? signed.toUpperCase() : signed), width, align, fill, budget);
}

function fillIn(
  template: Traced,
  pattern: RegExp,
  fill: (match: RegExpExecArray) => Traced | string,
  budget: Budget,
): Traced {
  const parts: (Traced | string)[] = [];
  let at = 0;
  for (const match of template.text.matchAll(pattern)) {
    budget.spendOnValues(2);
    parts.push(template.slice(at, match.index), fill(match));
    at = match.index + match[0].length;
  }
  return budget.join([...parts, template.slice(at)]);
}

export function formatWithPercent(template: Traced, values: Value, budget: Budget): Traced {
  const isTuple = values instanceof Sequence && values.kind === 'tuple';
  const unused = isTuple ? values.items.toReversed() : [values];
  const fill = ([, key, flags = '', width, precision, type = '']: RegExpExecArray): Traced | string => {
    if (type === '%') return type;
    const value = given(key === undefined ? unused.pop() : asDict(values).get(Traced.plain(key)));
    const isText = type === 's' || type === 'r';
    const align = flags.includes('-') ? '<' : flags.includes('0') && !isText ? '=' : '>';
    const plus = ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
    const layout = {
      type: isText ? 's' : type,
      precision,
      width: Number(width),
      align,
      fill: align === '=' ? '0' : ' ',
      plus,
    };
    return layOut(type === 'r' ? represent(value, budget) : value, layout, budget);
  };
  const result = fillIn(template, PERCENT, fill, budget);
  if (unused.length && !(values instanceof Dict)) throw new Fault('The format has fewer places than there are values.');
  return result;
}

function formatField(value: Value, specification: string, budget: Budget): Traced {
  if (!specification) return print(value, budget);
  const match = SPECIFICATION.exec(specification);
  const [, fill, align, sign = '', zero, width, comma, precision, typed] = match ?? [];
  const type = typed ?? (value instanceof Traced ? 's' : 'd');
  if (!match || (typeof value === 'number' && !typed) || (zero && comma))
    throw unsupported(`The format "${specification}"`);
  if (type === 's' && !(value instanceof Traced)) throw misuse(value, 'cannot be formatted as a string');
  if (type in BASES) asInteger(value);
  const usual = type === 's' ? '<' : zero ? '=' : '>';
  const shape = { width: Number(width), align: align ?? usual, fill: fill ?? zero ?? ' ' };
  return layOut(value, { ...shape, type, precision, plus: sign.replace('-', ''), groups: Boolean(comma) }, budget);
}

export function formatWithBraces(template: Traced, { positional, named, budget }: Call): Traced {
  let next = 0;
  const fill = ([typed, name, conversion, specification = '']: RegExpExecArray): Traced | string => {
    if (typed === '{{' || typed === '}}') return typed.charAt(0);
    if (name === undefined) throw new Fault(`A single ${typed} stands in the format. Write it twice.`);
    if (/[.[]/.test(name)) throw unsupported(`The field {${name}}`);
    const value = /^\d*$/.test(name) ? positional[name ? Number(name) : next++] : named.get(name);
    if (value === undefined) throw new Fault(`The format has no value for {${name}}.`);
    return formatField(
      conversion ? (conversion === 'r' ? represent : print)(value, budget) : value,
      specification,
      budget,
    );
  };
  return fillIn(template, FIELD, fill, budget);
}
