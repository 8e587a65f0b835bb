import { Traced } from '../../../text/traced.js';
import { Fault } from '../fault.js';
import { bounded } from '../values/arithmetic.js';
import { toDecimals } from '../values/formatting.js';
import type { Operation } from '../values/operations.js';
import { Undefined, type Value, asInteger, asText, isNumber, misuse } from '../values/value.js';

const PREFIXES: Record<string, number> = { '0x': 16, '0o': 8, '0b': 2 };

function parseInteger(text: string, wantedBase: number): bigint | undefined {
  const [, sign, body = ''] = /^([-+]?)([\da-z]+(?:_[\da-z]+)*)$/.exec(text.trim().toLowerCase()) ?? [];
  const prefixed = PREFIXES[body.slice(0, 2)];
  const base = wantedBase || (prefixed ?? 10);
  const digits = Array.from(body.slice(prefixed === base ? 2 : 0).replaceAll('_', ''), (digit) =>
    parseInt(digit, base),
  );
  if (!digits.length || digits.some(Number.isNaN)) return undefined;
  const size = digits.reduce((total, digit) => bounded(total * BigInt(base) + BigInt(digit)), 0n);
  return sign === '-' ? -size : size;
}

function floatOf(value: Value): number | undefined {
  if (value instanceof Undefined) throw value.fault();
  if (isNumber(value)) return Number(value);
  const text = value instanceof Traced ? value.text.trim().replace(/(?<=\d)_(?=\d)/g, '') : '';
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

export const NUMBER_FILTERS: Record<string, Operation> = {
  int: (subject, call) => {
    const [fallback = 0n, base = 10n] = call.bind('default', 'base');
    const exact = subject instanceof Traced ? parseInteger(subject.text, asInteger(base)) : subject;
    if (typeof exact === 'bigint') return exact;
    const float = floatOf(subject);
    return float !== undefined && Number.isFinite(float) ? BigInt(Math.trunc(float)) : fallback;
  },
  float: (subject, call) => {
    const [fallback = 0] = call.bind('default');
    return floatOf(subject) ?? fallback;
  },
  abs: (subject) => {
    if (!isNumber(subject)) throw misuse(subject, 'has no absolute value');
    return typeof subject === 'number' ? Math.abs(subject) : BigInt(subject) * (Number(subject) < 0 ? -1n : 1n);
  },
  round: (subject, call) => {
    const [precision = 0n, how] = call.bind('precision', 'method');
    const method = how === undefined ? 'common' : asText(how).text;
    if (!isNumber(subject)) throw misuse(subject, 'cannot be rounded');
    const scale = 10 ** asInteger(precision);
    if (method === 'ceil' || method === 'floor') return (Math[method](Number(subject) * scale) + 0) / scale;
    if (method !== 'common') throw new Fault('The method of rounding is "common", "ceil" or "floor".');
    const rounded = toDecimals(Number(subject), asInteger(precision));
    return typeof subject === 'number' ? Number(rounded) : BigInt(subject);
  },
};
