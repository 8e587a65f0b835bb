import { Traced } from '../../../text/traced.js';
import { type Budget, refuseTooDeep } from '../budget.js';
import { unsupported } from '../fault.js';
import { Dict, Sequence, Undefined, type Value, typeName } from './value.js';

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" };

function floatText(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'inf').toLowerCase();
  const size = Math.abs(value);
  if (size >= 1e16 || (size > 0 && size < 1e-4)) return value.toExponential().replace(/(?<=e[-+])\d$/, '0$&');
  return Object.is(value, -0) ? '-0.0' : Number.isInteger(value) ? `${value}.0` : String(value);
}

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/(?! )[\p{C}\p{Z}\\']/gu, (character) => {
    if (character === "'" && quote === '"') return character;
    const code = (character.codePointAt(0) ?? 0).toString(16);
    const [letter, width] = code.length <= 2 ? ['x', 2] : code.length <= 4 ? ['u', 4] : ['U', 8];
    return SHORT_ESCAPES[character] ?? `\\${letter}${code.padStart(width, '0')}`;
  });
  return quote + escaped + quote;
}

/** Python's `repr`. */
export function represent(value: Value, budget: Budget, depth = 0): Traced {
  refuseTooDeep(depth);
  budget.spendOnValues(1);
  const inner = (item: Value): Traced => represent(item, budget, depth + 1);
  if (value instanceof Traced) {
    budget.spendOnText(value.length * 2);
    return value.respelled(quoted(value.text));
  }
  if (value instanceof Dict) {
    const pairs = value.pairs().map((pair) => budget.join(pair.map(inner), ': '));
    return budget.join(['{', budget.join(pairs, ', '), '}']);
  }
  if (value instanceof Sequence && value.kind !== 'generator' && value.kind !== 'range') {
    const items = budget.join(value.items.map(inner), ', ');
    if (value.kind === 'tuple') return budget.join(['(', items, value.items.length === 1 ? ',)' : ')']);
    return budget.join(value.kind === 'list' ? ['[', items, ']'] : [`${value.kind}([`, items, '])']);
  }
  if (value instanceof Undefined) return Traced.plain('Undefined');
  if (value === null) return Traced.plain('None');
  if (typeof value === 'boolean') return Traced.plain(value ? 'True' : 'False');
  if (typeof value === 'bigint') return Traced.plain(String(value));
  if (typeof value === 'number') return Traced.plain(floatText(value));
  throw unsupported(`Printing a ${typeName(value)}`);
}

/** Python's `str`. */
export function print(value: Value, budget: Budget): Traced {
  if (value instanceof Traced) return value;
  return value instanceof Undefined ? Traced.plain('') : represent(value, budget);
}
