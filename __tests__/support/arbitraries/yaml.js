// One string in each of YAML's styles, as people type it: often right, and often not quite.
import fc from 'fast-check';

const WORDS = [
  'Fixed',
  'the lid',
  'é😀',
  '``x``',
  '*a*',
  'a:b',
  'to: do',
  "it's",
  '"so"',
  '\\n',
  '\\',
  '#1',
  '- x',
  'yes',
  '12',
  '[a]',
  '@b',
  '{c}',
  '%',
  ' ',
  '\t',
  '',
];
const line = fc
  .array(fc.constantFrom(...WORDS, ...WORDS.slice(0, 3)), { minLength: 1, maxLength: 3 })
  .map((words) => words.join(' '));
const STYLES = [
  ['', ''],
  ['"', '"'],
  ["'", "'"],
  ...['|', '|-', '|+', '>', '>-', '| # Note'].map((header) => [`${header}\n    `, '']),
];
const BREAKS = ['\n    ', '\n    ', '\n\n    ', '\n      ', ' \n    ', '\n'];

/** To follow "  - ". */
export const yamlScalar = fc
  .tuple(fc.constantFrom(...STYLES), line, fc.array(fc.tuple(fc.constantFrom(...BREAKS), line), { maxLength: 2 }))
  .map(([[opening, closing], first, rest]) => opening + first + rest.flat().join('') + closing);
