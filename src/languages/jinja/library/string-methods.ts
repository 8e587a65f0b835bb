import { capitalize, characterCount, isSpace, splitLines, strip, titleCase } from '../../../text/python.js';
import { Traced } from '../../../text/traced.js';
import type { Budget } from '../budget.js';
import { Fault } from '../fault.js';
import { formatWithBraces, pad } from '../values/formatting.js';
import { type Operation, given, tableOf } from '../values/operations.js';
import { type Call, Sequence, type Value, asInteger, asText, isTrue, itemsOf, list, tuple } from '../values/value.js';

type Method = Operation<Traced>;
type Range = [start: number, end: number];

/** Where a separator stands. With none, those are the runs of whitespace. */
function occurrences(text: string, separator: string | undefined, budget: Budget, fromRight = false): Range[] {
  const found: Range[] = [];
  const add = (start: number, length: number): void => {
    budget.spendOnValues(2);
    found.push([start, start + length]);
  };
  if (!separator) {
    for (const match of text.matchAll(separator === undefined ? /\s+/g : /(?:)/gu)) add(match.index, match[0].length);
    return fromRight ? found.reverse() : found;
  }
  const { length } = separator;
  if (fromRight)
    for (let at = text.length; at >= length && (at = text.lastIndexOf(separator, at - length)) >= 0;) add(at, length);
  else for (let at = 0; (at = text.indexOf(separator, at)) >= 0; at += length) add(at, length);
  return found;
}

function cut(text: Traced, separators: Range[], most: Value | undefined): Traced[] {
  const limit = asInteger(most ?? -1n);
  const used = (limit < 0 ? separators : separators.slice(0, limit)).sort(([left], [right]) => left - right);
  return [...used, [text.length]].map(([start], index) => text.slice(used[index - 1]?.[1] ?? 0, start));
}

const splitting =
  (fromRight: boolean): Method =>
  (text, call) => {
    const [sep = null, most] = call.bind('sep', 'maxsplit');
    const separator = sep === null ? undefined : asText(sep).text;
    if (separator === '') throw new Fault('A string cannot be split at an empty separator.');
    const whole = separator ? text : strip(text, fromRight ? 'right' : 'left');
    const pieces = cut(whole, occurrences(whole.text, separator, call.budget, fromRight), most);
    return list(separator ? pieces : pieces.filter(({ length }) => length));
  };

const partitioning =
  (fromRight: boolean): Method =>
  (text, call) => {
    const separator = asText(call.bind('sep')[0]);
    const at = fromRight ? text.text.lastIndexOf(separator.text) : text.text.indexOf(separator.text);
    const none = Traced.plain('');
    if (at < 0) return fromRight ? tuple(none, none, text) : tuple(text, none, none);
    return tuple(text.slice(0, at), separator, text.slice(at + separator.length));
  };

export const stripping =
  (sides: 'both' | 'left' | 'right'): Method =>
  (text, call) => {
    const [characters = null] = call.bind('chars');
    const stripped = new Set(characters === null ? [] : asText(characters).text.split(''));
    return strip(text, sides, characters === null ? isSpace : (character) => stripped.has(character));
  };

export const respelling =
  (change: (text: string) => string): Method =>
  (text, call) => {
    call.bind();
    return text.respelled(change(text.text));
  };

const matching =
  (pattern: RegExp): Method =>
  ({ text }) =>
    pattern.test(text);

const hasAffix =
  (test: 'startsWith' | 'endsWith'): Method =>
  ({ text }, call) => {
    const affixes = given(call.bind('affix')[0]);
    const isTuple = affixes instanceof Sequence && affixes.kind === 'tuple';
    return (isTuple ? itemsOf(affixes, call.budget) : [affixes]).some((affix) => text[test](asText(affix).text));
  };

const finding =
  (search: 'indexOf' | 'lastIndexOf', mustFind = false): Method =>
  ({ text }, call) => {
    const at = text[search](asText(call.bind('sub')[0]).text);
    if (at < 0 && mustFind) throw new Fault('The string does not hold that text.');
    return BigInt(at < 0 ? at : characterCount(text.slice(0, at)));
  };

const padding =
  (align: string): Method =>
  (text, call) => {
    const [width, fill] = call.bind('width', 'fillchar');
    return pad(text, asInteger(width), align, fill === undefined ? ' ' : asText(fill).text, call.budget);
  };

export function center(text: Traced, width: number, fill: string, budget: Budget): Traced {
  // The odd column goes to the left where the width is odd.
  const leans = width % 2 === 1 && characterCount(text.text) % 2 === 0 && characterCount(text.text) < width;
  return pad(leans ? budget.join([fill, text]) : text, width, '^', fill, budget);
}

export function replace(text: Traced, call: Call): Traced {
  const [old, replacement, most] = call.bind('old', 'new', 'count');
  return call.budget.join(cut(text, occurrences(text.text, asText(old).text, call.budget), most), asText(replacement));
}

export function linesOf(text: Traced, budget: Budget, keepEnds = false): Traced[] {
  // Any control character may end a line.
  budget.spendOnValues(2 * (text.length - text.text.replace(/[\p{Cc}\u2028\u2029]+/gu, '').length));
  return splitLines(text, keepEnds);
}

export const STRING_METHODS = tableOf<Method>({
  lower: respelling((text) => text.toLowerCase()),
  casefold: respelling((text) => text.toUpperCase().toLowerCase()),
  upper: respelling((text) => text.toUpperCase()),
  title: respelling(titleCase),
  capitalize: respelling(capitalize),
  strip: stripping('both'),
  lstrip: stripping('left'),
  rstrip: stripping('right'),
  split: splitting(false),
  rsplit: splitting(true),
  splitlines: (text, call) => list(linesOf(text, call.budget, isTrue(call.bind('keepends')[0]))),
  partition: partitioning(false),
  rpartition: partitioning(true),
  startswith: hasAffix('startsWith'),
  endswith: hasAffix('endsWith'),
  removeprefix: (text, call) => {
    const prefix = asText(call.bind('prefix')[0]).text;
    return text.text.startsWith(prefix) ? text.slice(prefix.length) : text;
  },
  removesuffix: (text, call) => {
    const suffix = asText(call.bind('suffix')[0]).text;
    return text.text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
  },
  replace,
  join: (separator, call) =>
    call.budget.join(itemsOf(given(call.bind('items')[0]), call.budget).map(asText), separator),
  format: formatWithBraces,
  count: ({ text }, call) => BigInt(occurrences(text, asText(call.bind('sub')[0]).text, call.budget).length),
  find: finding('indexOf'),
  rfind: finding('lastIndexOf'),
  index: finding('indexOf', true),
  rindex: finding('lastIndexOf', true),
  ljust: padding('<'),
  rjust: padding('>'),
  center: (text, call) => {
    const [width, fill] = call.bind('width', 'fillchar');
    return center(text, asInteger(width), fill === undefined ? ' ' : asText(fill).text, call.budget);
  },
  zfill: (text, call) =>
    pad(text, asInteger(call.bind('width')[0]), /^[-+]/.test(text.text) ? '=' : '>', '0', call.budget),
  isdigit: matching(/^[\p{Nd}²³¹]+$/u),
  isdecimal: matching(/^\p{Nd}+$/u),
  isnumeric: matching(/^\p{N}+$/u),
  isalpha: matching(/^\p{L}+$/u),
  isalnum: matching(/^[\p{L}\p{N}]+$/u),
  isspace: matching(/^\s+$/),
  isascii: matching(/^\p{ASCII}*$/u),
  islower: ({ text }) => /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text),
  isupper: ({ text }) => /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text),
  istitle: ({ text }) => /\p{Cased}/u.test(text) && titleCase(text) === text,
});
