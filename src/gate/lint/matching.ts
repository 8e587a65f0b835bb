// Whether two lints found the same thing: by origin, code and message, never by a line's number.
import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../common/collections.js';
import type { Located } from './linter.js';

/** What a file counts as. */
export type PlaceOf = (path: string | undefined) => string;

const LONGEST_COMPARED = 300;

function messageOf({ diagnostic: { code, message, identity } }: Located): string {
  return `${code} ${identity ?? message}`;
}

const fileAndMessage = (located: Located): string => `${located.origin?.source.path ?? ''}\n${messageOf(located)}`;

function lineTextOf({ origin, compiled, diagnostic }: Located): string {
  const { source, offset } = origin ?? { source: compiled, offset: diagnostic.offset };
  return source.lineText(source.locate(offset).line).trim().slice(0, LONGEST_COMPARED);
}

/** A mismatch of anonymous links belongs to the whole document. */
const isGlobal = ({ diagnostic }: Located): boolean => diagnostic.code === 'anonymous-count';

function kindOf(located: Located, placeOf: PlaceOf): string {
  return `${isGlobal(located) ? '' : placeOf(located.origin?.source.path)}\n${messageOf(located)}`;
}

const keyOf = (located: Located, placeOf: PlaceOf): string =>
  `${kindOf(located, placeOf)}\n${isGlobal(located) ? '' : lineTextOf(located)}`;

/**
 * Those of `now` that `before` had too. Each earlier one excuses one: first one in a file that is unchanged, then one
 * on the same line, then one on a line that was reworded a little.
 */
export function inherited(
  now: readonly Located[],
  before: readonly Located[],
  placeOf: PlaceOf,
  isChanged: (located: Located) => boolean,
): Set<Located> {
  const unmatched = groupBy(before, (each) => keyOf(each, placeOf));
  const ordered = now.toSorted((left, right) => Number(isChanged(left)) - Number(isChanged(right)));
  const matched = new Set(ordered.filter((each) => unmatched.get(keyOf(each, placeOf))?.pop()));
  const left = groupBy([...unmatched.values()].flat(), fileAndMessage);
  for (const each of ordered) {
    const candidates = matched.has(each) ? undefined : left.get(fileAndMessage(each));
    if (!candidates) continue;
    const text = lineTextOf(each);
    const index = candidates.slice(0, 50).findIndex((old) => distance(text, lineTextOf(old)) <= text.length / 3);
    if (index >= 0 && candidates.splice(index, 1).length) matched.add(each);
  }
  return matched;
}

/** Tells whether a diagnostic also arises in `other`, which was compiled with other text in the fragments. */
export function arisesIn(
  other: readonly Located[],
  placeOf: PlaceOf,
  isFragment: (located: Located) => boolean,
): (located: Located) => boolean {
  const key = (located: Located): string => (isFragment(located) ? fileAndMessage(located) : keyOf(located, placeOf));
  const keys = new Set(other.map(key));
  return (located) => keys.has(key(located));
}
