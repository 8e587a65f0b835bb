// The functions and methods that settings are commonly made with.
import { posix } from 'node:path';
import { dedent } from '../strings.js';
import {
  type Arguments,
  Dict,
  List,
  UNKNOWN,
  UNKNOWN_TEXT,
  type Value,
  isText,
  itemsOf,
  printed,
  textsOf,
} from '../values.js';
import { itemOf, joinPaths, mergeDicts } from './operators.js';
import type { Interpreter } from './scope.js';

/** Undefined where it cannot tell, which makes it a call like any unknown one. */
type Method<Owner> = (owner: Owner, given: Arguments, interpreter: Interpreter) => Value | undefined;

const absolute = (path: string, { host }: Interpreter): string => posix.resolve(host.workingFolder, path);
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function opened(path: string, { positional: [mode = 'r'] }: Arguments, interpreter: Interpreter): Value | undefined {
  const text = isText(mode) && mode.startsWith('r') ? interpreter.host.file(absolute(path, interpreter)) : undefined;
  return text === undefined ? undefined : new List(linesOf(text));
}

function split(text: string, { positional: [given = null, count = -1], keywords }: Arguments): Value {
  const most = keywords.get('maxsplit') ?? count;
  if ((given !== null && !isText(given)) || given === '' || typeof most !== 'number') return UNKNOWN;
  const chunks = given === null ? (text.trimStart().match(/\S+\s*/g) ?? []) : text.split(given);
  const cut = most < 0 ? chunks.length : most;
  const whole = chunks.slice(0, cut).map((chunk) => (given === null ? chunk.trimEnd() : chunk));
  return new List(cut < chunks.length ? [...whole, chunks.slice(cut).join(given ?? '')] : whole);
}

function formatted(template: string, { positional, keywords }: Arguments, interpreter: Interpreter): string {
  let next = 0;
  return template.replace(/\{\{|\}\}|\{([^{}]*)\}/g, (typed, field: string | undefined) => {
    if (field === undefined) return typed.charAt(0);
    const value = /^\d*$/.test(field) ? positional[field ? Number(field) : next++] : keywords.get(field);
    return printed(interpreter.made(value ?? UNKNOWN_TEXT));
  });
}

function joined(separator: string, parts: Value, interpreter: Interpreter): string {
  const { items, isExact } = itemsOf(parts);
  const texts = items.map((item) => printed(interpreter.made(item)));
  interpreter.spend((texts.length * separator.length) / 8);
  return [...texts, ...(isExact ? [] : [UNKNOWN_TEXT])].join(separator);
}

const stripping =
  (strip: (text: string) => string): Method<string> =>
  (text, { positional }) =>
    positional.length ? UNKNOWN : strip(text);

const testing =
  (test: (text: string, affix: string) => boolean): Method<string> =>
  (text, { positional: [given = UNKNOWN] }) => {
    const { texts, isPartial } = textsOf(typeof given === 'string' ? new List([given]) : given);
    return isPartial || !isText(text) ? UNKNOWN : texts.some((affix) => test(text, affix));
  };

/** For a method that has no answer unless all of the text is known. */
const exact =
  (method: Method<string>): Method<string> =>
  (text, given, interpreter) =>
    isText(text) ? method(text, given, interpreter) : undefined;

const STRING_METHODS: Record<string, Method<string>> = {
  strip: stripping((text) => text.trim()),
  lstrip: stripping((text) => text.trimStart()),
  rstrip: stripping((text) => text.trimEnd()),
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  startswith: testing((text, affix) => text.startsWith(affix)),
  endswith: testing((text, affix) => text.endsWith(affix)),
  split: exact(split),
  splitlines: exact((text) => new List(linesOf(text).map((line) => line.replace(/\n$/, '')))),
  format: formatted,
  join: (text, { positional: [parts = UNKNOWN] }, interpreter) => joined(text, parts, interpreter),
  replace: (text, { positional: [old, replacement, count] }, interpreter) =>
    isText(old) && old && isText(replacement) && count === undefined
      ? joined(replacement, new List(text.split(old)), interpreter)
      : UNKNOWN,
  resolve: exact((path, _, interpreter) => absolute(path, interpreter)),
  absolute: exact((path, _, interpreter) => absolute(path, interpreter)),
  joinpath: (path, { positional }) => joinPaths([path, ...positional]),
  open: exact(opened),
  read_text: exact((path, _, interpreter) => interpreter.host.file(absolute(path, interpreter))),
};

export function extend(list: List, more: Value, interpreter: Interpreter): null {
  const added = itemsOf(more);
  interpreter.made(added);
  if (!list.isConditional) list.unconditionalCount = list.items.length;
  interpreter.changes(list);
  for (const item of [...added.items]) list.items.push(item);
  list.madeFrom(added);
  return null;
}

const appending: Method<List> = (list, { positional }, interpreter) =>
  extend(list, new List(positional.slice(-1)), interpreter);

const removing: Method<List> = (list, { positional: [item = UNKNOWN] }, interpreter) => {
  interpreter.made(list);
  list.unconditionalCount = 0;
  if (interpreter.conditionalDepth || !isText(item)) list.isConditional = true;
  else list.items = list.items.filter((each) => each !== item);
  return null;
};

const LIST_METHODS: Record<string, Method<List>> = {
  append: appending,
  add: appending,
  insert: appending,
  extend: (list, { positional: [more = UNKNOWN] }, interpreter) => extend(list, more, interpreter),
  remove: removing,
  pop: (list, _, interpreter) => removing(list, { positional: [], keywords: new Map() }, interpreter) ?? UNKNOWN,
  copy: (list) => new List([...list.items]).madeFrom(list),
  read: (lines, _, interpreter) => joined('', lines, interpreter),
  readlines: (lines) => lines,
};

function dictFrom({ positional: [source], keywords }: Arguments): Dict {
  const dict = source instanceof List ? new Dict().madeFrom(source) : mergeDicts(source === undefined ? [] : [source]);
  for (const pair of source instanceof List ? source.items : []) dict.set(itemOf(pair, 0), itemOf(pair, 1));
  return mergeDicts([dict, new Dict(keywords)]).madeFrom(keywords.has(UNKNOWN_TEXT) ? UNKNOWN : null);
}

const DICT_METHODS: Record<string, Method<Dict>> = {
  items: (dict) => new List(Array.from(dict.entries, (pair) => new List(pair))).madeFrom(dict),
  keys: itemsOf,
  values: (dict) => new List([...dict.entries.values()]).madeFrom(dict),
  copy: (dict) => mergeDicts([dict]),
  get: (dict, { positional: [key = UNKNOWN] }) => (dict.isExact ? itemOf(dict, key) : UNKNOWN),
  update: (dict, given, interpreter) => {
    const more = dictFrom(given);
    interpreter.made(more);
    interpreter.changes(dict.madeFrom(more));
    for (const [key, value] of more.entries) dict.set(key, value);
    return null;
  },
  setdefault: (dict, { positional: [key = UNKNOWN, value = null] }, interpreter) => {
    interpreter.changes(dict);
    if (!isText(key) || !dict.entries.has(key)) dict.set(key, value);
    return itemOf(dict, key);
  },
  pop: (dict) => {
    dict.isConditional = true;
    return UNKNOWN;
  },
};

const own = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

export function callMethod(owner: Value, name: string, given: Arguments, interpreter: Interpreter): Value | undefined {
  if (typeof owner === 'string')
    return own(STRING_METHODS, name)?.(printed(interpreter.made(owner)), given, interpreter);
  if (owner instanceof List) return own(LIST_METHODS, name)?.(owner, given, interpreter);
  return owner instanceof Dict ? own(DICT_METHODS, name)?.(owner, given, interpreter) : undefined;
}

/** An empty collection for a value that is not known, where the method shows which kind it is. */
export function collectionChangedBy(method: string): List | Dict | undefined {
  if (['append', 'extend', 'insert', 'add'].includes(method)) return new List().madeFrom(UNKNOWN);
  return ['update', 'setdefault'].includes(method) ? new Dict().madeFrom(UNKNOWN) : undefined;
}

/** A function whose first argument is the owner of a method. */
const onFirst =
  (method: Method<string>): Method<Value | undefined> =>
  (first, { positional, keywords }, interpreter) =>
    typeof first === 'string' ? method(first, { positional: positional.slice(1), keywords }, interpreter) : undefined;

const copying: Method<Value | undefined> = (first = new List()) =>
  new List([...itemsOf(first).items]).madeFrom(itemsOf(first));

const FUNCTIONS: Record<string, Method<Value | undefined>> = {
  list: copying,
  tuple: copying,
  set: copying,
  frozenset: copying,
  sorted: copying,
  dict: (_, given) => dictFrom(given),
  str: (first = '') => printed(first),
  print: () => null,
  len: () => UNKNOWN,
  open: onFirst(exact(opened)),
  compile: (first) => first,
  'textwrap.dedent': onFirst(dedent),
  'pathlib.Path': (_, { positional }) => joinPaths(positional),
  'os.path.join': (_, { positional }) => joinPaths(positional),
  'os.path.dirname': onFirst(exact((path) => posix.dirname(path))),
  'os.path.abspath': onFirst(exact((path, _, interpreter) => absolute(path, interpreter))),
  'os.path.realpath': onFirst(exact((path, _, interpreter) => absolute(path, interpreter))),
};

export function callFunction(name: string, given: Arguments, interpreter: Interpreter): Value | undefined {
  return own(FUNCTIONS, name)?.(given.positional[0], given, interpreter);
}
