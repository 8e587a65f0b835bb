// The functions and methods that settings are commonly made with.
import { posix } from 'node:path';
import { dedent } from '../strings.js';
import { type Arguments, Dict, GAP, List, UNKNOWN, type Value, isText, iterated, printed, textsOf } from '../values.js';
import { itemOf, joinPaths, mergeDicts } from './operators.js';
import type { Run } from './scope.js';

/** Undefined where it cannot tell, which makes it a call like any unknown one. */
type Method<Owner> = (owner: Owner, given: Arguments, run: Run) => Value | undefined;

const absolute = (path: string, { host }: Run): string => posix.resolve(host.workingFolder, path);
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function opened(path: string, { positional: [mode = 'r'] }: Arguments, run: Run): Value | undefined {
  const text = isText(mode) && mode.startsWith('r') ? run.host.file(absolute(path, run)) : undefined;
  return text === undefined ? undefined : new List(linesOf(text));
}

function split(text: string, { positional: [given = null, count = -1], keywords }: Arguments): Value {
  const most = keywords.get('maxsplit') ?? count;
  if ((given !== null && !isText(given)) || given === '' || typeof most !== 'number') return UNKNOWN;
  const pieces = given === null ? (text.trimStart().match(/\S+\s*/g) ?? []) : text.split(given);
  const cut = most < 0 ? pieces.length : most;
  const whole = pieces.slice(0, cut).map((piece) => (given === null ? piece.trimEnd() : piece));
  return new List(cut < pieces.length ? [...whole, pieces.slice(cut).join(given ?? '')] : whole);
}

function formatted(template: string, { positional, keywords }: Arguments, run: Run): string {
  let next = 0;
  return template.replace(/\{\{|\}\}|\{([^{}]*)\}/g, (typed, field: string | undefined) => {
    if (field === undefined) return typed.charAt(0);
    const value = /^\d*$/.test(field) ? positional[field ? Number(field) : next++] : keywords.get(field);
    return printed(run.made(value ?? GAP));
  });
}

function joined(separator: string, parts: Value, run: Run): string {
  const { items, isExact } = iterated(parts);
  const texts = items.map((item) => printed(run.made(item)));
  run.spend((texts.length * separator.length) / 8);
  return [...texts, ...(isExact ? [] : [GAP])].join(separator);
}

const stripping =
  (strip: (text: string) => string): Method<string> =>
  (text, { positional }) =>
    positional.length ? UNKNOWN : strip(text);

const testing =
  (test: (text: string, affix: string) => boolean): Method<string> =>
  (text, { positional: [given = UNKNOWN] }) => {
    const { texts, isOpen } = textsOf(typeof given === 'string' ? new List([given]) : given);
    return isOpen || !isText(text) ? UNKNOWN : texts.some((affix) => test(text, affix));
  };

/** For a method that has no answer unless all of the text is known. */
const exact =
  (method: Method<string>): Method<string> =>
  (text, given, run) =>
    isText(text) ? method(text, given, run) : undefined;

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
  join: (text, { positional: [parts = UNKNOWN] }, run) => joined(text, parts, run),
  replace: (text, { positional: [old, replacement, count] }, run) =>
    isText(old) && old && isText(replacement) && count === undefined
      ? joined(replacement, new List(text.split(old)), run)
      : UNKNOWN,
  resolve: exact((path, _, run) => absolute(path, run)),
  absolute: exact((path, _, run) => absolute(path, run)),
  joinpath: (path, { positional }) => joinPaths([path, ...positional]),
  open: exact(opened),
  read_text: exact((path, _, run) => run.host.file(absolute(path, run))),
};

export function extend(list: List, more: Value, run: Run): null {
  const added = iterated(more);
  run.made(added);
  if (!list.isDoubtful) list.sureCount = list.items.length;
  run.changes(list);
  for (const item of [...added.items]) list.items.push(item);
  list.madeFrom(added);
  return null;
}

const appending: Method<List> = (list, { positional }, run) => extend(list, new List(positional.slice(-1)), run);

const removing: Method<List> = (list, { positional: [item = UNKNOWN] }, run) => {
  run.made(list);
  list.sureCount = 0;
  if (run.doubts || !isText(item)) list.isDoubtful = true;
  else list.items = list.items.filter((each) => each !== item);
  return null;
};

const LIST_METHODS: Record<string, Method<List>> = {
  append: appending,
  add: appending,
  insert: appending,
  extend: (list, { positional: [more = UNKNOWN] }, run) => extend(list, more, run),
  remove: removing,
  pop: (list, _, run) => removing(list, { positional: [], keywords: new Map() }, run) ?? UNKNOWN,
  copy: (list) => new List([...list.items]).madeFrom(list),
  read: (lines, _, run) => joined('', lines, run),
  readlines: (lines) => lines,
};

function dictFrom({ positional: [source], keywords }: Arguments): Dict {
  const dict = source instanceof List ? new Dict().madeFrom(source) : mergeDicts(source === undefined ? [] : [source]);
  for (const pair of source instanceof List ? source.items : []) dict.set(itemOf(pair, 0), itemOf(pair, 1));
  return mergeDicts([dict, new Dict(keywords)]).madeFrom(keywords.has(GAP) ? UNKNOWN : null);
}

const DICT_METHODS: Record<string, Method<Dict>> = {
  items: (dict) => new List(Array.from(dict.entries, (pair) => new List(pair))).madeFrom(dict),
  keys: iterated,
  values: (dict) => new List([...dict.entries.values()]).madeFrom(dict),
  copy: (dict) => mergeDicts([dict]),
  get: (dict, { positional: [key = UNKNOWN] }) => (dict.isExact ? itemOf(dict, key) : UNKNOWN),
  update: (dict, given, run) => {
    const more = dictFrom(given);
    run.made(more);
    run.changes(dict.madeFrom(more));
    for (const [key, value] of more.entries) dict.set(key, value);
    return null;
  },
  setdefault: (dict, { positional: [key = UNKNOWN, value = null] }, run) => {
    run.changes(dict);
    if (!isText(key) || !dict.entries.has(key)) dict.set(key, value);
    return itemOf(dict, key);
  },
  pop: (dict) => {
    dict.isDoubtful = true;
    return UNKNOWN;
  },
};

const own = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

export function callMethod(owner: Value, name: string, given: Arguments, run: Run): Value | undefined {
  if (typeof owner === 'string') return own(STRING_METHODS, name)?.(printed(run.made(owner)), given, run);
  if (owner instanceof List) return own(LIST_METHODS, name)?.(owner, given, run);
  return owner instanceof Dict ? own(DICT_METHODS, name)?.(owner, given, run) : undefined;
}

/** An empty collection for a value that is not known, where the method shows which kind it is. */
export function collectionChangedBy(method: string): List | Dict | undefined {
  if (['append', 'extend', 'insert', 'add'].includes(method)) return new List().madeFrom(UNKNOWN);
  return ['update', 'setdefault'].includes(method) ? new Dict().madeFrom(UNKNOWN) : undefined;
}

/** A function whose first argument is the owner of a method. */
const onFirst =
  (method: Method<string>): Method<Value | undefined> =>
  (first, { positional, keywords }, run) =>
    typeof first === 'string' ? method(first, { positional: positional.slice(1), keywords }, run) : undefined;

const copying: Method<Value | undefined> = (first = new List()) =>
  new List([...iterated(first).items]).madeFrom(iterated(first));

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
  'os.path.abspath': onFirst(exact((path, _, run) => absolute(path, run))),
  'os.path.realpath': onFirst(exact((path, _, run) => absolute(path, run))),
};

export function callFunction(name: string, given: Arguments, run: Run): Value | undefined {
  return own(FUNCTIONS, name)?.(given.positional[0], given, run);
}
