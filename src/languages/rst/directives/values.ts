// What the value of a directive's option may be.
import { identifierOf } from '../links/names.js';
import { words } from '../words.js';
import type { OptionCheck } from './directive.js';

const NUMBER = '(?:\\d+\\.?\\d*|\\.\\d+)';
const UNIT = '(?:em|ex|px|in|cm|mm|pt|pc|ch|rem|vw|vh|vmin|vmax|Q)';

const matching =
  (pattern: string, flags = ''): OptionCheck =>
  (value) =>
    new RegExp(`^(?:${pattern})$`, flags).test(value);

export const anything: OptionCheck = () => true;
export const flag: OptionCheck = (value) => value === '';
export const required: OptionCheck = (value) => value !== '';
export const integer = matching('[-+]?\\d+');
export const count = matching('\\+?\\d+');
export const percentage = matching('\\+?\\d+[ %]*');
export const length = matching(`${NUMBER} *${UNIT}?`);
export const lengthOrPercentage = matching(`${NUMBER} *(?:${UNIT}|%)?`);
export const positiveIntegers: OptionCheck = (value) =>
  value.split(value.includes(',') ? ',' : /\s+/).every((each) => /^\+?0*[1-9]\d*$/.test(each.trim()));
export const classNames: OptionCheck = (value) => value !== '' && words(value).every(identifierOf);
export const oneOf = (choices: string): OptionCheck => matching(words(choices).join('|'), 'i');
export const either =
  (...checks: OptionCheck[]): OptionCheck =>
  (value) =>
    checks.some((check) => check(value));

export const COMMON_OPTIONS = { class: classNames, name: anything };

/** The code point that a word such as `U+2014`, `0x2014` or `8212` stands for. */
export function codePointOf(word: string): number | undefined {
  const hex = /^(?:0x|x|\\x|U\+?|\\u)([0-9a-f]+)$|^&#x([0-9a-f]+);$/i.exec(word);
  if (hex) return parseInt(hex[1] ?? hex[2] ?? '', 16);
  return /^\d+$/.test(word) ? Number(word) : undefined;
}

export const LAST_CODE_POINT = 0x10ffff;
export const character: OptionCheck = (value) =>
  (codePointOf(value) ?? (Array.from(value).length === 1 ? 0 : Infinity)) <= LAST_CODE_POINT;
