import type { Block } from '../block.js';
import { takeField } from '../blocks/lists.js';
import { markerWidth } from '../blocks/markers.js';
import { identifierOf } from '../links/names.js';
import { Reader } from '../reader.js';
import { words } from '../words.js';
import type { Directive, OptionCheck } from './directive.js';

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
export const character: OptionCheck = (value) => (codePointOf(value) ?? (Array.from(value).length === 1 ? 0 : Infinity)) <= LAST_CODE_POINT;

/** The options of a directive, or what is wrong with them. */
export function readOptions(outer: Reader, block: Block, directive: Directive): Map<string, string> | string {
  const reader = new Reader(outer.document, block, 'body', outer.depth);
  const { options: known = {}, sphinxOptions = [] } = directive;
  const options = new Map<string, string>();
  while (!reader.atEnd) {
    const width = markerWidth('field', reader.line);
    if (!width) return 'Only ":option: value" lines may follow its first option. Add a blank line before its content.';
    const field = takeField(reader, width);
    const name = field.name.at(0).toLowerCase();
    const value = field.body.lines.join('\n');
    if (/\s/.test(name)) return `An option’s name is one word, unlike "${name}".`;
    if (options.has(name)) return `The option "${name}" is given twice.`;
    options.set(name, value);
    if (known === 'any' || (outer.document.sphinx && sphinxOptions.includes(name))) continue;
    const check = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!check) return `It has no option "${name}". It takes: ${Object.keys(known).join(', ')}.`;
    if (!check(value)) return `"${value}" is not a valid value for the option "${name}".`;
  }
  return options;
}
