import { closest, distance } from 'fastest-levenshtein';

/** The known name that `given` is most like, however unlike. */
export function closestName(given: string, known: readonly string[]): string | undefined {
  return known.length ? closest(given.slice(0, 100).toLowerCase(), known) : undefined;
}

/** The known name that `given` is probably a slip for. */
export function nearestName(given: string, known: readonly string[]): string | undefined {
  const name = closestName(given, known);
  return name !== undefined && distance(given.toLowerCase(), name) <= Math.max(2, name.length / 3) ? name : undefined;
}

/** The one known name that `given` misses by a letter, or by two where it is long. */
export function typoOf(given: string, known: readonly string[]): string | undefined {
  const near = known.filter((name) => distance(given.toLowerCase(), name.toLowerCase()) <= (name.length > 5 ? 2 : 1));
  return near.length === 1 ? near[0] : undefined;
}
