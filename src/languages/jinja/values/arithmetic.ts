import { Traced } from '../../../text/traced.js';
import type { Budget } from '../budget.js';
import { Fault, unsupported } from '../fault.js';
import { formatWithPercent } from './formatting.js';
import { Sequence, Undefined, type Value, asInteger, isNumber, misuse, typeName } from './value.js';

const MOST_BITS = 1024;
const LARGEST = 2n ** BigInt(MOST_BITS);

export function bounded(value: bigint): bigint {
  if (value > LARGEST || value < -LARGEST) throw unsupported(`A number of more than ${MOST_BITS} bits`);
  return value;
}

function withIntegers(operator: string, left: bigint, right: bigint): bigint {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (operator === '**') return left * left > 1n && right > MOST_BITS ? LARGEST + 1n : left ** right;
  // Python rounds a quotient down, so a remainder has the divisor's sign.
  const remainder = ((left % right) + right) % right;
  return operator === '%' ? remainder : (left - remainder) / right;
}

function withFloats(operator: string, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (operator === '/') return left / right;
  if (operator === '**') return left ** right;
  const rest = left % right;
  const remainder = rest === 0 ? 0 * Math.sign(right) : rest < 0 === right < 0 ? rest : rest + right;
  return operator === '%' ? remainder : Math.round((left - remainder) / right);
}

function repeat(subject: Traced | Sequence, times: number, budget: Budget): Value {
  if (subject instanceof Traced) return subject.respelled(budget.repeat(subject.text, times));
  const { kind, items } = subject;
  budget.spendOnValues(items.length * times);
  const length = items.length && items.length * Math.max(0, times);
  return new Sequence(
    kind,
    Array.from({ length }, (_, index) => items[index % items.length] ?? null),
  );
}

const isJoinable = (value: Value): value is Sequence =>
  value instanceof Sequence && (value.kind === 'list' || value.kind === 'tuple');

export function calculate(operator: string, left: Value, right: Value, budget: Budget): Value {
  if (isNumber(left) && isNumber(right)) {
    const divides = operator === '%' || operator.startsWith('/');
    if (divides ? !right : operator === '**' && !left && Number(right) < 0) throw new Fault('Division by zero.');
    const isFloat =
      typeof left === 'number' ||
      typeof right === 'number' ||
      operator === '/' ||
      (operator === '**' && Number(right) < 0);
    if (isFloat) return withFloats(operator, Number(left), Number(right));
    if (operator === '**') budget.spend(Math.min(Number(right), MOST_BITS));
    return bounded(withIntegers(operator, BigInt(left), BigInt(right)));
  }
  if (operator === '+' && left instanceof Traced && right instanceof Traced) return budget.join([left, right]);
  if (operator === '+' && isJoinable(left) && isJoinable(right) && left.kind === right.kind) {
    budget.spend((left.items.length + right.items.length) / 2);
    return new Sequence(left.kind, left.items.concat(right.items));
  }
  if (operator === '%' && left instanceof Traced) return formatWithPercent(left, right, budget);
  if (operator === '*' && (left instanceof Traced || isJoinable(left))) return repeat(left, asInteger(right), budget);
  if (operator === '*' && (right instanceof Traced || isJoinable(right))) return repeat(right, asInteger(left), budget);
  throw right instanceof Undefined
    ? right.fault()
    : misuse(left, `and a ${typeName(right)} cannot be joined by ${operator}`);
}

export function withSign(operator: string, value: Value): Value {
  if (!isNumber(value)) throw misuse(value, 'cannot have a sign');
  const number = typeof value === 'boolean' ? BigInt(value) : value;
  return operator === '-' ? -number : number;
}
