import { Traced } from '../../../text/traced.js';
import type { Budget } from '../budget.js';
import { Fault } from '../fault.js';
import { calculate } from '../values/arithmetic.js';
import { equal, order, sortBy } from '../values/comparing.js';
import { type Operation, given } from '../values/operations.js';
import { print } from '../values/printing.js';
import {
  type Call,
  Dict,
  Sequence,
  Undefined,
  type Value,
  asDict,
  asInteger,
  asText,
  generator,
  isTrue,
  itemsOf,
  lengthOf,
  list,
  misuse,
} from '../values/value.js';
import { itemOf, sliceOf } from './access.js';
import { itemPairs } from './collection-methods.js';

type Key = (item: Value) => Value;

/** Looks up `attribute`, which may be an index or a path with dots. With none, gives the item itself. */
export function getter(attribute: Value | undefined, budget: Budget, fallback: Value = null): Key {
  if (attribute === undefined || attribute === null) return (item) => item;
  const parts = attribute instanceof Traced ? attribute.text.split('.') : [];
  const path = parts.length
    ? parts.map((part) => (/^\d{1,9}$/.test(part) ? BigInt(part) : Traced.plain(part)))
    : [attribute];
  const step = (subject: Value, key: Value): Value => {
    budget.spend(1);
    const found = itemOf(subject, key, budget);
    return found instanceof Undefined && fallback !== null ? fallback : found;
  };
  return (item) => path.reduce(step, item);
}

/** Jinja compares strings without their case unless told to. It leaves those inside a list as they are. */
function caseless(key: Key, caseSensitive: Value | undefined, budget: Budget): Key {
  return (item) => {
    const value = key(item);
    if (!(value instanceof Traced) || isTrue(caseSensitive)) return value;
    budget.spendOnText(value.length);
    return Traced.plain(value.text.toLowerCase());
  };
}

function keyGiven(call: Call): Key {
  const [caseSensitive, attribute] = call.bind('case_sensitive', 'attribute');
  return caseless(getter(attribute, call.budget), caseSensitive, call.budget);
}

const extreme =
  (sign: number): Operation =>
  (subject, call) => {
    const [key, { budget }] = [keyGiven(call), call];
    const [first = new Undefined('The extreme of an empty list'), ...rest] = itemsOf(subject, budget);
    return rest.reduce((best, item) => (order(key(item), key(best), budget) * sign > 0 ? item : best), first);
  };

function groupBy(subject: Value, call: Call): Value {
  const { budget } = call;
  const [attribute, fallback, caseSensitive] = call.bind('attribute', 'default', 'case_sensitive');
  const label = getter(given(attribute), budget, fallback);
  const key = caseless(label, caseSensitive, budget);
  const groups: [Value, ...Value[]][] = [];
  for (const item of sortBy(itemsOf(subject, budget), key, false, budget)) {
    const group = groups.at(-1);
    if (group && equal(key(group[0]), key(item), budget)) group.push(item);
    else groups.push([item]);
  }
  return list(groups.map((group) => new Sequence('tuple', [label(group[0]), list(group)], ['grouper', 'list'])));
}

function batch(subject: Value, call: Call): Value {
  const [count, fill = null] = call.bind('linecount', 'fill_with');
  const [items, size] = [itemsOf(subject, call.budget), asInteger(count)];
  if (size < 1) throw new Fault('A batch holds at least one item.');
  call.budget.spendOnValues(items.length + (fill === null ? 0 : size));
  while (fill !== null && items.length % size) items.push(fill);
  const length = Math.ceil(items.length / size);
  return generator(Array.from({ length }, (_, index) => list(items.slice(index * size, (index + 1) * size))));
}

const length: Operation = (subject) => BigInt(lengthOf(subject));

export const COLLECTION_FILTERS: Record<string, Operation> = {
  length,
  count: length,
  batch,
  groupby: groupBy,
  min: extreme(-1),
  max: extreme(1),
  list: (subject, { budget }) => list(itemsOf(subject, budget)),
  items: (subject, { budget }) => generator(subject instanceof Undefined ? [] : itemPairs(asDict(subject), budget)),
  first: (subject, { budget }) => {
    const isLazy = subject instanceof Sequence && subject.kind === 'generator';
    const [first = new Undefined('The first item of an empty list')] = isLazy
      ? subject.items.splice(0, 1)
      : itemsOf(subject, budget);
    return first;
  },
  last: (subject, { budget }) => {
    if (subject instanceof Sequence && subject.kind === 'generator')
      throw misuse(subject, 'has no last item. Apply "list" first');
    const [last = new Undefined('The last item of an empty list')] = itemsOf(subject, budget).slice(-1);
    return last;
  },
  reverse: (subject, { budget }) => {
    if (subject instanceof Traced) return sliceOf(subject, [null, null, -1n], budget);
    return (subject instanceof Sequence && subject.kind === 'generator' ? list : generator)(
      itemsOf(subject, budget).reverse(),
    );
  },
  join: (subject, call) => {
    const { budget } = call;
    const [separator, attribute] = call.bind('d', 'attribute');
    const texts = itemsOf(subject, budget)
      .map(getter(attribute, budget))
      .map((item) => print(item, budget));
    return budget.join(texts, separator === undefined ? '' : print(separator, budget));
  },
  sum: (subject, call) => {
    const [attribute, start = 0n] = call.bind('attribute', 'start');
    const terms = itemsOf(subject, call.budget).map(getter(attribute, call.budget));
    return terms.reduce((total, term) => calculate('+', total, term, call.budget), start);
  },
  sort: (subject, call) => {
    const { budget } = call;
    const [reverse, caseSensitive, attribute] = call.bind('reverse', 'case_sensitive', 'attribute');
    const attributes = attribute instanceof Traced ? attribute.split(',') : [attribute];
    const keys = attributes.map((each) => caseless(getter(each, budget), caseSensitive, budget));
    return list(
      sortBy(itemsOf(subject, budget), (item) => list(keys.map((key) => key(item))), isTrue(reverse), budget),
    );
  },
  dictsort: (subject, call) => {
    const { budget } = call;
    const [caseSensitive, by, reverse] = call.bind('case_sensitive', 'by', 'reverse');
    const index = ['key', 'value'].indexOf(by === undefined ? 'key' : asText(by).text);
    if (index < 0) throw new Fault('dictsort sorts by "key" or by "value".');
    const key = caseless(getter(BigInt(index), budget), caseSensitive, budget);
    return list(sortBy(itemPairs(asDict(subject), budget), key, isTrue(reverse), budget));
  },
  unique: (subject, call) => {
    const [key, firsts] = [keyGiven(call), new Dict(call.budget)];
    for (const item of itemsOf(subject, call.budget))
      if (firsts.get(key(item)) === undefined) firsts.set(key(item), item);
    return generator(firsts.pairs().map(([, item]) => item));
  },
};
