// Of the places that may have a package's version, the one that does.
import { countUp } from './bump.js';
import type { Place } from './data-file.js';
import type { Member } from './ecosystems/ecosystem.js';
import { compareVersions, finalOf, isPlaceholder, isSameVersion, numbersOf, statesVersion } from './versions.js';

export interface Candidate {
  place: Place | undefined;
  /** A `private` one may be a workspace's root, or hold only tools. A `doubtful` one needs the changelog to agree. */
  trust: 'public' | 'private' | 'doubtful';
}

/** The place that has the newest release; else one that was raised from it by a step; else one a release behind. */
function likeliest(places: readonly Place[], [newest, previous]: readonly string[]): Place | undefined {
  if (newest === undefined) return undefined;
  const next = [finalOf(newest), ...[0, 1, 2].map((position) => countUp(numbersOf(newest), position).join('.'))];
  return (
    places.find(({ text }) => statesVersion(text, newest)) ??
    places.find(({ text }) => next.some((each) => isSameVersion(numbersOf(text).join('.'), each))) ??
    places.find(({ text }) => previous !== undefined && statesVersion(text, previous))
  );
}

/** A published manifest has the package's version. Otherwise the changelog tells which place has it. */
export async function chooseStated(
  candidates: readonly (Candidate & { place: Place })[],
  released: readonly string[],
  innerMembers: () => Promise<Member[]>,
): Promise<Place | undefined> {
  const [first] = candidates;
  // The root of a workspace may keep the version that it was created with.
  const isLeftOver = ({ text }: Place): boolean =>
    compareVersions(text, released[0] ?? '') < 0 && !released.some((each) => statesVersion(text, each));
  if (first?.trust === 'public' && !isPlaceholder(first.place.text) && !isLeftOver(first.place)) return first.place;
  const own = candidates.map(({ place }) => place);
  const current = own.find(({ text }) => statesVersion(text, released[0] ?? ''));
  if (current) return current;
  const inner = (await innerMembers()).flatMap(({ version }) => version ?? []);
  // A private root speaks for its members only if it has the version of one.
  const isUsable = ({ place, trust }: (typeof candidates)[number]): boolean =>
    trust === 'private' && (!inner.length || inner.some(({ text }) => text === place.text));
  const fallback = candidates.find(({ trust }) => trust === 'public') ?? candidates.find(isUsable);
  return likeliest([...own, ...inner], released) ?? fallback?.place ?? (released.length ? undefined : inner[0]);
}
