// The inline markup recognition rules: what may stand before a start-string and after an end-string.
import { lazy } from '../../../common/lazy.js';

export const SIMPLE_NAME = '[\\p{L}\\p{N}]+(?:[-._+:][\\p{L}\\p{N}]+)*';

const MAY_PRECEDE = patternFor(`^(?:[\\s\\-:/'"<([{]|(?![!-~])[\\p{Ps}\\p{Pi}\\p{Pf}\\p{Pd}\\p{Po}])$`);
/** A lookahead for what may follow an end-string. */
export const END_BOUNDARY = `(?=$|[\\s\\0\\-.,:;!?\\\\/'")\\]}>‚„]|(?![!-~])[\\p{Pe}\\p{Pi}\\p{Pf}\\p{Pd}\\p{Po}])`;
const ALPHANUMERIC = patternFor('^[\\p{L}\\p{N}]$');

/** Quotation marks pair up differently from language to language. */
const PAIRS = new Set(
  `"" '' <> () [] {} ［］ ｛｝ 〝〟 «» »« »» ‹› ›‹ ›› ‘’ ’‘ ’’ ‚‘ ‚’ ‚‛ ‛‚ “” ”“ ”” „“ „” „‟ ‟„`.split(' '),
);

export const isAscii = (text: string): boolean => !/[^\0-~]/.test(text);

/** Unicode's classes take milliseconds to compile, so a text in ASCII gets a pattern without them. */
export function patternFor(source: string, flags = ''): (inAscii: boolean) => RegExp {
  const inAsciiOnly = source.replaceAll('\\p{L}\\p{N}', 'A-Za-z0-9').replace(/\\p\{P.\}/g, '');
  const [narrow, wide] = [lazy(() => new RegExp(inAsciiOnly, flags)), lazy(() => new RegExp(source, `${flags}u`))];
  return (inAscii) => (inAscii ? narrow() : wide());
}

/** The character, which may be a surrogate pair, that ends at `index`. */
export function characterBefore(text: string, index: number): string {
  const isPair = index > 1 && (text.codePointAt(index - 2) ?? 0) > 0xffff;
  return text.slice(Math.max(0, index - (isPair ? 2 : 1)), index);
}

export function mayPrecedeMarkup(character: string): boolean {
  return character === ' ' || MAY_PRECEDE(character <= '~').test(character);
}

export function isAlphanumeric(character: string): boolean {
  return ALPHANUMERIC(character <= '~').test(character);
}

/** Whether two characters are matching brackets or quotation marks, between which a start-string is plain text. */
export function encloses(before: string, after: string): boolean {
  if (PAIRS.has(before + after)) return true;
  const distance = after.charCodeAt(0) - before.charCodeAt(0);
  if (before <= '~' || Math.abs(distance) !== 1) return false;
  return (distance === 1 ? /^(\p{Ps}\p{Pe}|\p{Pi}\p{Pf})$/u : /^\p{Pf}\p{Pi}$/u).test(before + after);
}

/** Puts NUL for each escaping backslash. Indexes stay the same. */
export function markEscapes(text: string): string {
  return text.includes('\\') ? text.replace(/\\(.?)/gs, '\0$1') : text;
}

export function unescape(text: string): string {
  return text.includes('\0') ? text.replace(/\0[ \n]?/g, '') : text;
}
