// Operators, subscripts and attributes. A path is a string here, so `/` and `.parent` work on strings.
import { posix } from 'node:path';
import { ancestorsOf } from '../../../common/paths.js';
import {
  Dict,
  List,
  Namespace,
  UNKNOWN,
  UNKNOWN_TEXT,
  Unknown,
  type Value,
  isKnown,
  isText,
  itemsOf,
  printed,
} from '../values.js';

const LONGEST_FORMATTED = 1_000_000;

const isScalar = (value: Value): boolean => isKnown(value) && (value === null || typeof value !== 'object');

export function joinPaths(parts: readonly Value[]): Value {
  if (!parts.every(isText)) return UNKNOWN;
  return parts.reduce((path, part) => (part.startsWith('/') ? part : posix.join(path, part)), '.');
}

export function mergeDicts(parts: readonly Value[]): Dict {
  const entries = parts.flatMap((part) => (part instanceof Dict ? [...part.entries] : []));
  return new Dict(new Map(entries)).madeFrom(...parts.map((part) => (part instanceof Dict ? part : UNKNOWN)));
}

function concatenated(left: Value, right: Value): Value {
  if (typeof left === 'string' || typeof right === 'string') return printed(left) + printed(right);
  if (typeof left === 'number' && typeof right === 'number') return left + right;
  if (!(left instanceof List || right instanceof List)) return UNKNOWN;
  const lists = [itemsOf(left), itemsOf(right)];
  return new List(lists.flatMap(({ items }) => items)).madeFrom(...lists);
}

function percentFormatted(template: string, given: Value): string {
  let room = LONGEST_FORMATTED;
  const values = given instanceof List ? given.items.values() : [given].values();
  return template.replace(/%(?:\((\w*)\))?([-+ #\d.]{0,9}[a-z%])/g, (_, key: string | undefined, type: string) => {
    if (type === '%') return '%';
    const value = key === undefined ? values.next().value : itemOf(given, key);
    const text = value !== undefined && ['s', 'd'].includes(type) ? printed(value) : UNKNOWN_TEXT;
    room -= text.length;
    return room < 0 ? UNKNOWN_TEXT : text;
  });
}

function contains(container: Value, item: Value): Value {
  if (isText(container) && isText(item)) return container.includes(item);
  const list = itemsOf(container);
  if (!isScalar(item) || list.isConditional) return UNKNOWN;
  if (list.items.includes(item)) return true;
  return list.isPartial || !list.items.every(isKnown) ? UNKNOWN : false;
}

function equal(left: Value, right: Value): Value {
  if (isScalar(left) && isScalar(right)) return left === right;
  return isKnown(left) && isKnown(right) && (left === null || right === null) ? false : UNKNOWN;
}

const negated = (truth: Value): Value => (typeof truth === 'boolean' ? !truth : UNKNOWN);

const OPERATORS = new Map<string, (left: Value, right: Value) => Value>([
  ['+', concatenated],
  ['%', (left, right) => (typeof left === 'string' ? percentFormatted(left, right) : UNKNOWN)],
  ['/', (left, right) => joinPaths([left, right])],
  [
    '|',
    (left, right) =>
      [left, right].some((each) => each instanceof Dict) ? mergeDicts([left, right]) : concatenated(left, right),
  ],
  ['==', equal],
  ['is', equal],
  ['!=', (left, right) => negated(equal(left, right))],
  ['is not', (left, right) => negated(equal(left, right))],
  ['in', (left, right) => contains(right, left)],
  ['not in', (left, right) => negated(contains(right, left))],
]);

export function operate(operator: string, left: Value, right: Value): Value {
  const apply = OPERATORS.get(operator);
  return apply ? apply(left, right) : UNKNOWN;
}

export function itemOf(container: Value, key: Value): Value {
  let item: Value | undefined;
  if (container instanceof Dict && isText(key)) item = container.entries.get(key);
  else if (container instanceof List && container.isExact && typeof key === 'number') item = container.items.at(key);
  else if (isText(container) && typeof key === 'number') item = container.at(key);
  return item === undefined ? UNKNOWN : item;
}

export function sliceOf(container: Value, start: Value, end: Value): Value {
  const isBound = (bound: Value): bound is number | null => bound === null || typeof bound === 'number';
  if (!isBound(start) || !isBound(end)) return UNKNOWN;
  const bounds = [start ?? undefined, end ?? undefined];
  if (isText(container)) return container.slice(...bounds);
  return container instanceof List && container.isExact ? new List(container.items.slice(...bounds)) : UNKNOWN;
}

export function attributeOf(owner: Value, name: string): Value {
  if (owner instanceof Unknown) return new Unknown(`${owner.name}.${name}`);
  if (owner instanceof Namespace) return itemOf(owner, name);
  if (!isText(owner)) return UNKNOWN;
  if (name === 'parent') return posix.dirname(owner);
  return name === 'parents' ? new List(ancestorsOf(owner).map((folder) => folder || '/')) : UNKNOWN;
}
