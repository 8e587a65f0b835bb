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
