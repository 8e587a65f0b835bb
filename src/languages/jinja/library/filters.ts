// All the filters, and those that apply other filters and tests.
import { Traced } from '../../../text/traced.js';
import { unsupported } from '../fault.js';
import { type Operation, given, tableOf } from '../values/operations.js';
import { type Call, Undefined, type Value, asText, generator, isTrue, itemsOf } from '../values/value.js';
import { COLLECTION_FILTERS, getter } from './collection-filters.js';
import { NUMBER_FILTERS } from './number-filters.js';
import { TESTS } from './tests.js';
import { TEXT_FILTERS } from './text-filters.js';

export function apply(kind: 'filter' | 'test', name: string, subject: Value, call: Call): Value {
  const operation = (kind === 'filter' ? FILTERS : TESTS).get(name);
  if (!operation) throw unsupported(`The ${kind} "${name}"`);
  call.budget.spend(2);
  if (subject instanceof Traced) call.budget.spendOnText(subject.length + subject.runs.length * 10);
  return operation(subject, call);
}

function itemsOrNone(subject: Value, { budget }: Call): Value[] {
  return isTrue(subject) ? itemsOf(subject, budget) : [];
}

function map(subject: Value, call: Call): Value {
  const [name] = call.positional;
  const items = itemsOrNone(subject, call);
  if (name !== undefined)
    return generator(items.map((item) => apply('filter', asText(name).text, item, call.after(1))));
  const [attribute, fallback] = call.bind('attribute', 'default');
  return generator(items.map(getter(given(attribute), call.budget, fallback)));
}

const choosing =
  (keeps: boolean, byAttribute: boolean): Operation =>
  (subject, call) => {
    const key = getter(byAttribute ? given(call.positional[0]) : null, call.budget);
    const test = call.after(Number(byAttribute));
    const [name] = test.positional;
    const holds = (value: Value): boolean =>
      isTrue(name === undefined ? value : apply('test', asText(name).text, value, test.after(1)));
    return generator(itemsOrNone(subject, call).filter((item) => holds(key(item)) === keeps));
  };

const orDefault: Operation = (subject, call) => {
  const [fallback = Traced.plain(''), alsoIfFalse] = call.bind('default_value', 'boolean');
  return subject instanceof Undefined || (isTrue(alsoIfFalse) && !isTrue(subject)) ? fallback : subject;
};

export const FILTERS = tableOf<Operation>({
  ...TEXT_FILTERS,
  ...NUMBER_FILTERS,
  ...COLLECTION_FILTERS,
  default: orDefault,
  d: orDefault,
  map,
  select: choosing(true, false),
  reject: choosing(false, false),
  selectattr: choosing(true, true),
  rejectattr: choosing(false, true),
});
