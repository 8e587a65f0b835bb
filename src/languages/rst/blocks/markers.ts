// How each body element starts.
import { ENUMERATOR } from './enumerators.js';

const OPTION_ARGUMENT = '(?:[a-zA-Z][\\w-]*|<[^<>]+>)';
const OPTION = `(?:[-+][a-zA-Z0-9](?: ?${OPTION_ARGUMENT})?|(?:--|/)[a-zA-Z0-9][\\w-]*(?:[ =]${OPTION_ARGUMENT})?)`;

/** In the order of precedence. */
export const MARKERS = {
  bullet: /^[-+*•‣⁃](?: +|$)/,
  enumerator: ENUMERATOR,
  field: /^:(?![: ])(?:[^:\\]|\\.|:(?![ `]|$))*(?<! ):(?: +|$)/,
  option: new RegExp(`^${OPTION}(?:, ${OPTION})*(?:  +|$)`),
  doctest: /^>>>(?: +|$)/,
  lineBlock: /^\|(?: +|$)/,
  gridTable: /^\+-[-+]+-\+$/,
  simpleTable: /^=+(?: +=+)+$/,
  explicit: /^\.\.(?: +|$)/,
  anonymousTarget: /^__(?: +|$)/,
  adornment: /^([!-/:-@[-`{-~])\1*$/,
} as const;

export type Construct = keyof typeof MARKERS | 'indented' | 'text';

const CONSTRUCTS = Object.keys(MARKERS) as (keyof typeof MARKERS)[];
const PLAIN_WORD = /^[A-Za-z]+(?:[ ,]|$)/;

export function constructOf(line: string): Construct {
  if (line.startsWith(' ')) return 'indented';
  return PLAIN_WORD.test(line) ? 'text' : (CONSTRUCTS.find((name) => MARKERS[name].test(line)) ?? 'text');
}

/** The width of a marker and the spaces after it, or 0 where the line has none. */
export function markerWidth(marker: keyof typeof MARKERS, line: string): number {
  return MARKERS[marker].exec(line)?.[0].length ?? 0;
}
