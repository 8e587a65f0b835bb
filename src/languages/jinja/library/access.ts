// `value.name`, `value[key]` and `value[a:b]`.
import { isNarrow } from '../../../text/python.js';
import { Traced } from '../../../text/traced.js';
import type { Budget } from '../budget.js';
import { Fault, unsupported } from '../fault.js';
import type { Operation } from '../values/operations.js';
import {
  Attributes,
  Dict,
  Sequence,
  Undefined,
  type Value,
  asInteger,
  asText,
  itemsOf,
  misuse,
} from '../values/value.js';
import { DICT_METHODS, LIST_METHODS, TUPLE_METHODS } from './collection-methods.js';
import { STRING_METHODS } from './string-methods.js';

function bound<Subject extends Value>(subject: Subject, method: Operation<Subject> | undefined): Value | undefined {
  return (
    method &&
    ((call) => {
      if (subject instanceof Traced) call.budget.spendOnText(subject.length);
      return method(subject, call);
    })
  );
}

function ownAttribute(subject: Value, name: string): Value | undefined {
  if (subject instanceof Traced) return bound(subject, STRING_METHODS.get(name));
  if (subject instanceof Dict) return bound(subject, DICT_METHODS.get(name));
  if (subject instanceof Attributes) return subject.values.get(name);
  if (!(subject instanceof Sequence) || !subject.isIndexed) return undefined;
  if (subject.fields.includes(name)) return subject.items[subject.fields.indexOf(name)];
  return bound(subject, (subject.kind === 'list' ? LIST_METHODS : TUPLE_METHODS).get(name));
}

function ownItem(subject: Value, key: Value, budget: Budget): Value | undefined {
  if (subject instanceof Dict)
    return key instanceof Dict || (key instanceof Sequence && key.kind === 'list') ? undefined : subject.get(key);
  if (typeof key !== 'bigint' && typeof key !== 'boolean') return undefined;
  const index = Number(key);
  if (subject instanceof Sequence) return subject.isIndexed ? subject.items.at(index) : undefined;
  if (!(subject instanceof Traced)) return undefined;
  budget.spendOnText(subject.length / 8);
  if (!isNarrow(subject.text)) return itemsOf(subject, budget).at(index);
  const at = index < 0 ? subject.length + index : index;
  return at >= 0 && at < subject.length ? subject.slice(at, at + 1) : undefined;
}

/** As in Jinja, a dot looks for an attribute and then an item. */
export function attributeOf(subject: Value, name: string, budget: Budget): Value {
  if (subject instanceof Undefined) throw subject.fault();
  if (name.startsWith('__')) throw unsupported(`Python’s attribute ${name}`);
  const [attribute = ownItem(subject, Traced.plain(name), budget)] = [ownAttribute(subject, name)];
  return attribute === undefined ? new Undefined(`The attribute "${name}"`) : attribute;
}

/** And brackets look for an item and then an attribute. */
export function itemOf(subject: Value, key: Value, budget: Budget): Value {
  if (subject instanceof Undefined) throw subject.fault();
  const item = ownItem(subject, key, budget);
  if (item !== undefined) return item;
  return key instanceof Traced ? attributeOf(subject, key.text, budget) : new Undefined('The item at this index');
}

export function sliceOf(subject: Value, bounds: readonly Value[], budget: Budget): Value {
  if (!(subject instanceof Traced || (subject instanceof Sequence && subject.isIndexed)))
    throw misuse(subject, 'cannot be sliced');
  const [start, stop, step = 1] = bounds.map((each) => (each === null ? undefined : asInteger(each)));
  if (step === 0) throw new Fault('The step of a slice cannot be zero.');
  const rangeIn = (length: number): [number, number] => {
    const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
    const clamp = (index: number): number => Math.max(least, Math.min(most, index < 0 ? index + length : index));
    return [clamp(start ?? -step * Infinity), clamp(stop ?? step * Infinity)];
  };
  if (subject instanceof Traced && step === 1 && isNarrow(subject.text)) {
    budget.spendOnText(subject.length / 8 + subject.runs.length * 20);
    return subject.slice(...rangeIn(subject.length));
  }
  const items = itemsOf(subject, budget);
  const [from, to] = rangeIn(items.length);
  const taken = Array.from(
    { length: Math.max(0, Math.ceil((to - from) / step)) },
    (_, index) => items[from + index * step] ?? null,
  );
  return subject instanceof Traced ? budget.join(taken.map(asText)) : new Sequence(subject.kind, taken);
}
