import type { Budget } from '../budget.js';
import { Fault } from '../fault.js';
import { equal, sortBy } from '../values/comparing.js';
import { type Operation, given, tableOf } from '../values/operations.js';
import { type Call, Dict, Sequence, type Value, asInteger, isTrue, itemsOf, list, tuple } from '../values/value.js';

function indexOf({ items }: Sequence, call: Call): number {
  const wanted = given(call.bind('value')[0]);
  const index = items.findIndex((item) => equal(item, wanted, call.budget));
  if (index < 0) throw new Fault('The list does not hold that value.');
  return index;
}

/** A method that changes its subject and gives None. */
const changing =
  <Subject>(change: Operation<Subject, unknown>): Operation<Subject> =>
  (subject, call) => {
    change(subject, call);
    return null;
  };

/** The items, for a change that may move them all. */
function shifted({ items }: Sequence, budget: Budget): Value[] {
  budget.spend(items.length / 16);
  return items;
}

export const TUPLE_METHODS = tableOf<Operation<Sequence>>({
  index: (sequence, call) => BigInt(indexOf(sequence, call)),
  count: ({ items }, call) => {
    const wanted = given(call.bind('value')[0]);
    return BigInt(items.filter((item) => equal(item, wanted, call.budget)).length);
  },
});

export const LIST_METHODS = tableOf<Operation<Sequence>>({
  ...Object.fromEntries(TUPLE_METHODS),
  append: changing(({ items }, call) => items.push(given(call.bind('value')[0]))),
  extend: changing(({ items }, call) =>
    itemsOf(given(call.bind('values')[0]), call.budget).map((item) => items.push(item)),
  ),
  insert: changing((sequence, call) => {
    const [index, value] = call.bind('index', 'value');
    shifted(sequence, call.budget).splice(asInteger(index), 0, given(value));
  }),
  remove: changing((sequence, call) => shifted(sequence, call.budget).splice(indexOf(sequence, call), 1)),
  clear: changing((sequence) => (sequence.items = [])),
  reverse: changing((sequence, { budget }) => (sequence.items = itemsOf(sequence, budget).reverse())),
  sort: changing((sequence, call) => {
    sequence.items = sortBy(sequence.items, (item) => item, isTrue(call.bind('reverse')[0]), call.budget);
  }),
  copy: (sequence, { budget }) => list(itemsOf(sequence, budget)),
  pop: (sequence, call) => {
    const index = asInteger(call.bind('index')[0] ?? -1n);
    if (sequence.items.at(index) === undefined) throw new Fault('The list has no item to pop there.');
    return shifted(sequence, call.budget).splice(index, 1)[0] ?? null;
  },
});

/** What `dict(…)`, `update(…)` and `namespace(…)` are given: a mapping or pairs, and then names. */
export function pairsGiven(call: Call): [Value, Value][] {
  const [first = list([])] = call.positional;
  const pairOf = (pair: Value): [Value, Value] => {
    const [key, value, extra] = itemsOf(pair, call.budget);
    if (key === undefined || value === undefined || extra !== undefined)
      throw new Fault('A mapping is made from pairs.');
    return [key, value];
  };
  return [...(first instanceof Dict ? first.pairs() : itemsOf(first, call.budget).map(pairOf)), ...call.namedPairs()];
}

export function itemPairs(dict: Dict, budget: Budget): Value[] {
  budget.spendOnValues(dict.size);
  return dict.pairs().map((pair) => tuple(...pair));
}

export const DICT_METHODS = tableOf<Operation<Dict>>({
  keys: (dict, { budget }) => new Sequence('dict_keys', itemsOf(dict, budget)),
  values: (dict) =>
    new Sequence(
      'dict_values',
      dict.pairs().map(([, value]) => value),
    ),
  items: (dict, { budget }) => new Sequence('dict_items', itemPairs(dict, budget)),
  copy: (dict, { budget }) => new Dict(budget, dict.pairs()),
  get: (dict, call) => {
    const [key, fallback = null] = call.bind('key', 'default');
    const found = dict.get(given(key));
    return found === undefined ? fallback : found;
  },
  setdefault: (dict, call) => {
    const [key, fallback = null] = call.bind('key', 'default');
    if (dict.get(given(key)) === undefined) dict.set(given(key), fallback);
    return dict.get(given(key)) ?? null;
  },
  pop: (dict, call) => {
    const [key, fallback] = call.bind('key', 'default');
    const [found = fallback] = [dict.get(given(key))];
    if (found === undefined) throw new Fault('The mapping has no such key to pop.');
    dict.delete(given(key));
    return found;
  },
  update: changing((dict, call) => {
    for (const [key, value] of pairsGiven(call)) dict.set(key, value);
  }),
  clear: changing((dict) => {
    for (const [key] of dict.pairs()) dict.delete(key);
  }),
});
