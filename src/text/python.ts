// Python's ideas of whitespace, length and order, on which towncrier's output depends.
import type { Traced } from './traced.js';

// eslint-disable-next-line no-control-regex -- Python counts these separators as whitespace
const SPACE = /[^\S\uFEFF]|[\x1c-\x1f\x85]/;
// eslint-disable-next-line no-control-regex -- and these as line ends
const LINE_END = /\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/g;
const SURROGATE = /[\uD800-\uDFFF]/;

export function isSpace(character: string): boolean {
  return SPACE.test(character);
}

export function strip(text: Traced, sides: 'both' | 'left' | 'right' = 'both', strips = isSpace): Traced {
  let [start, end] = [0, text.length];
  while (sides !== 'right' && start < end && strips(text.text.charAt(start))) start++;
  while (sides !== 'left' && start < end && strips(text.text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function splitLines(text: Traced, keepEnds = false): Traced[] {
  const lines: Traced[] = [];
  let start = 0;
  for (const { index, 0: end } of text.text.matchAll(LINE_END)) {
    lines.push(text.slice(start, keepEnds ? index + end.length : index));
    start = index + end.length;
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

/** Whether each character is one UTF-16 code unit, so that JavaScript's indexes are Python's. */
export function isNarrow(text: string): boolean {
  return !SURROGATE.test(text);
}

export function characterCount(text: string): number {
  return isNarrow(text) ? text.length : text.length - (text.match(/[\uDC00-\uDFFF]/g)?.length ?? 0);
}

export function charactersOf(text: Traced): Traced[] {
  let end = 0;
  return Array.from(text.text, ({ length }) => text.slice(end, (end += length)));
}

export function compareCodePoints(left: string, right: string): number {
  if (left === right) return 0;
  if (isNarrow(left) || isNarrow(right)) return left < right ? -1 : 1;
  return Buffer.compare(Buffer.from(left), Buffer.from(right));
}

export function capitalize(text: string): string {
  return text.toLowerCase().replace(/^./su, (first) => first.toUpperCase());
}

/** `str.title`: every run of letters starts with a capital. */
export function titleCase(text: string): string {
  return text.replace(/\p{Cased}+/gu, capitalize);
}
