import { compareCodePoints } from '../../../text/python.js';
import { Traced } from '../../../text/traced.js';
import { type Budget, refuseTooDeep } from '../budget.js';
import { Dict, Sequence, Undefined, type Value, asText, isNumber, itemsOf, misuse, typeName } from './value.js';

export function equal(left: Value, right: Value, budget: Budget, depth = 0): boolean {
  refuseTooDeep(depth);
  budget.spend(1);
  if (isNumber(left) && isNumber(right)) return left <= right && left >= right;
  if (left instanceof Traced && right instanceof Traced) {
    budget.spendOnText(Math.min(left.length, right.length) / 8);
    return left.text === right.text;
  }
  const same = (mine: Value, theirs: Value | undefined): boolean =>
    theirs !== undefined && equal(mine, theirs, budget, depth + 1);
  if (left instanceof Sequence && right instanceof Sequence && left.kind !== 'generator') {
    const { kind, items } = right;
    return (
      left.kind === kind &&
      left.items.length === items.length &&
      left.items.every((item, index) => same(item, items[index]))
    );
  }
  if (left instanceof Dict && right instanceof Dict) {
    return left.size === right.size && left.pairs().every(([key, value]) => same(value, right.get(key)));
  }
  return left === right || (left instanceof Undefined && right instanceof Undefined);
}

/** Negative where `left` comes first. */
export function order(left: Value, right: Value, budget: Budget, depth = 0): number {
  budget.spend(1);
  if (isNumber(left) && isNumber(right)) return left < right ? -1 : Number(left > right);
  if (left instanceof Traced && right instanceof Traced) {
    budget.spendOnText((left.length + right.length) / 8);
    return compareCodePoints(left.text, right.text);
  }
  if (left instanceof Sequence && right instanceof Sequence && left.isIndexed && left.kind === right.kind) {
    for (const [index, mine] of left.items.entries()) {
      const theirs = right.items[index];
      if (theirs !== undefined && !equal(mine, theirs, budget, depth + 1))
        return order(mine, theirs, budget, depth + 1);
    }
    return left.items.length - right.items.length;
  }
  throw right instanceof Undefined ? right.fault() : misuse(left, `cannot be ordered against a ${typeName(right)}`);
}

export function contains(container: Value, item: Value, budget: Budget): boolean {
  if (container instanceof Dict) return container.get(item) !== undefined;
  if (!(container instanceof Traced)) return itemsOf(container, budget).some((each) => equal(each, item, budget));
  budget.spendOnText(container.length);
  return container.text.includes(asText(item).text);
}

export function compare(operator: string, left: Value, right: Value, budget: Budget): boolean {
  if (operator.endsWith('in')) return contains(right, left, budget) === (operator === 'in');
  if (operator === '==' || operator === '!=') return equal(left, right, budget) === (operator === '==');
  const sign = order(left, right, budget);
  return sign === 0 ? operator.endsWith('=') : operator.startsWith(sign < 0 ? '<' : '>');
}

/** A stable sort, also in reverse. */
export function sortBy(
  items: readonly Value[],
  keyOf: (item: Value) => Value,
  reverse: boolean,
  budget: Budget,
): Value[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((left, right) => order(left.key, right.key, budget) * (reverse ? -1 : 1))
    .map(({ item }) => item);
}
