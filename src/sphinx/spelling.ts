import { distance } from 'fastest-levenshtein';

const LONGEST = 200;

/** Letter case and separators are the commonest typos. */
export const looseSpelling = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The names that `given` may be a typo for, the nearest first. */
export function closeMatches(given: string, known: Iterable<string>, most = 3): string[] {
  const typed = looseSpelling(given.slice(0, LONGEST));
  const allowed = typed.length < 4 ? 0 : Math.min(3, Math.ceil(typed.length / 8));
  const letters = (name: string): string => Array.from(name).sort().join('');
  const near = [...new Set(known)].flatMap((name) => {
    const other = looseSpelling(name);
    if (name === given || Math.abs(other.length - typed.length) > allowed) return [];
    const edits = distance(typed, other);
    // Two letters that changed places are one typo.
    const typos = edits === 2 && letters(typed) === letters(other) ? 1 : edits;
    return typos <= allowed ? { name, typos } : [];
  });
  const fewest = near.reduce((least, { typos }) => Math.min(least, typos), allowed);
  return near.flatMap(({ name, typos }) => (typos === fewest ? name : [])).slice(0, most);
}

/** What is left of two names without their common start and end, and where it starts. */
function difference(left: string, right: string): { at: number; left: string; right: string } {
  const shortest = Math.min(left.length, right.length);
  let [at, after] = [0, 0];
  while (at < shortest && left[at] === right[at]) at++;
  while (at + after < shortest && left.at(-1 - after) === right.at(-1 - after)) after++;
  return { at, left: left.slice(at, left.length - after), right: right.slice(at, right.length - after) };
}

/**
 * Whether one letter is wrong, missing, extra or swapped with the next. Real names often differ in that way too, but
 * mostly in a digit (`uuid4`), at the start of a word (`getlist`, `setlist`) or by a last letter (`dump`, `dumps`).
 * A name with one separator more or less is often an alias.
 */
function isTypoOf(given: string, known: string): boolean {
  if (Math.abs(given.length - known.length) > 1 || known.length < 4) return false;
  const { at, left: typed, right: meant } = difference(given, known);
  const isSwap = typed.length === 2 && meant === `${typed[1]}${typed[0]}`;
  if (!/^\p{L}+$/u.test(typed + meant) || !(isSwap || Math.max(typed.length, meant.length) === 1)) return false;
  const startsWord = !/[\p{L}\p{N}]/u.test(known[at - 1] ?? '');
  if (startsWord && !isSwap && (at === 0 || !/^\p{L}{5}/u.test(known.slice(at)))) return false;
  return at < known.length && (known !== `${given}s` || given.endsWith('s'));
}

/** The stricter `closeMatches`, for where `known` may be incomplete and `given` may be one of those that it lacks. */
export function typoCorrections(given: string, known: Iterable<string>): string[] {
  const names = [...known];
  return names.includes(given) ? [] : [...new Set(names.filter((name) => isTypoOf(given, name)))].slice(0, 3);
}
