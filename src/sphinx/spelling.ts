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
