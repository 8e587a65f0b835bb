import { distance } from 'fastest-levenshtein';

const LONGEST = 200;

/** Letter case and separators are the commonest slips. */
export const bare = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The names that `given` may be a slip for, the nearest first. */
export function nearNames(given: string, known: Iterable<string>, most = 3): string[] {
  const typed = bare(given.slice(0, LONGEST));
  const allowed = typed.length < 4 ? 0 : Math.min(3, Math.ceil(typed.length / 8));
  const letters = (name: string): string => Array.from(name).sort().join('');
  const near = [...new Set(known)].flatMap((name) => {
    const other = bare(name);
    if (name === given || Math.abs(other.length - typed.length) > allowed) return [];
    const edits = distance(typed, other);
    // Two letters that changed places are one slip.
    const slips = edits === 2 && letters(typed) === letters(other) ? 1 : edits;
    return slips <= allowed ? { name, slips } : [];
  });
  const fewest = near.reduce((least, { slips }) => Math.min(least, slips), allowed);
  return near.flatMap(({ name, slips }) => (slips === fewest ? name : [])).slice(0, most);
}
