// What a change does to a changelog: entries, a release, or items in the wrong place.
import { dayBefore } from '../../text/dates.js';
import { baseFragment } from '../shared/fragment-files.js';
import { addedItems } from '../shared/single-file.js';
import { mayFollowVersion } from '../../project/manifests.js';
import type { EntryChanges, Fragment } from '../types.js';
import type { Block } from './blocks.js';
import { type Document, type Release, entriesOf, nameOfRelease } from './document.js';
import { findMisfiled } from './misfiled.js';
import { type State, unreleasedOn, dateOf, upcomingOn } from './unreleased.js';

export function fragmentOf({ source }: Document, { text, start }: Block): Fragment {
  return { ...baseFragment(source.path, 'entry', text), line: source.locate(start).line };
}

/** Each release that the base has too, with the base's. A version that stands twice is paired from the bottom. */
function pairWithBase(head: Document, base: Document): Map<Release, Release> {
  const earlier = new Map<string | undefined, Release[]>();
  for (const release of base.releases) {
    const namesakes = earlier.get(release.version) ?? [];
    earlier.set(release.version, namesakes);
    namesakes.push(release);
  }
  return new Map(
    head.releases.toReversed().flatMap((release) => {
      const twin = earlier.get(release.version)?.pop();
      return twin ? [[release, twin]] : [];
    }),
  );
}

/** Each entry of a file that is new to the package is the change's own. One that starts with a version is a release. */
export function changesOfNewFile(head: State, today: string, changed: ReadonlySet<string>): EntryChanges {
  const coming = unreleasedOn(head, today);
  const added = coming.flatMap(entriesOf).map((block) => fragmentOf(head, block));
  const isRelease = changed.has(head.source.path) && !added.length && head.releases.length > coming.length;
  return { added, isRelease, misfiled: [], targetReleases: [] };
}

/** `changed` are the paths that the change touches. `untagged` is a further version of the base that still takes items. */
export function changesBetween(
  head: State,
  base: State,
  today: string,
  changed: ReadonlySet<string>,
  untagged?: Release,
): EntryChanges {
  const twins = pairWithBase(head, base);
  // A version that is dated today takes items until it has its tag.
  const day = dayBefore(today);
  const coming = new Set(unreleasedOn(head, day));
  const wasComing = new Set<Release | undefined>(unreleasedOn(base, day).concat(untagged ?? []));
  const open = head.releases.filter((release) => coming.has(release) || wasComing.has(twins.get(release)));
  const waiting = base.releases.filter((release) => wasComing.has(release)).flatMap(entriesOf);
  // To block an item under a heading that we merely do not understand would be a guess.
  const [unknown = [], wasUnknown = []] = [head, base].map(
    ({ unknownSection }) => unknownSection && entriesOf(unknownSection),
  );
  const fresh = new Set(addedItems([...unknown, ...open.flatMap(entriesOf)], [...wasUnknown, ...waiting]));
  const receiving = new Set(open.filter((release) => entriesOf(release).some((block) => fresh.has(block))));

  const [versions = [], earlierVersions = []] = [head, base].map(({ releases }) =>
    releases.filter(({ version }) => version !== undefined),
  );
  const isCut = (release: Release): boolean => {
    const twin = twins.get(release);
    // Mending the number of an old version adds none, and opening a heading for one's own item is an entry.
    if (!twin)
      return (
        (versions.length > earlierVersions.length || release === versions[0]) &&
        !(release.isMarked && receiving.has(release))
      );
    if (release.isMarked) return false;
    return twin.isMarked || (dateOf(release) !== dateOf(twin) && (wasComing.has(twin) || twin === earlierVersions[0]));
  };
  const textOf = ({ source }: Document, { start, end }: Release): string => source.text.slice(start, end);
  const opened = new Set(open);
  const amended = [...twins].filter(([now, before]) => !opened.has(now) && textOf(head, now) !== textOf(base, before));
  const next = upcomingOn(head, today);
  // The last step of many a release opens an empty heading and sets a development version.
  const opensHeading = !fresh.size && next.some((release) => !twins.has(release));
  const startsCycle = opensHeading && [...changed].every((path) => path === head.source.path || mayFollowVersion(path));
  return {
    added: Array.from(fresh, (block) => fragmentOf(head, block)),
    isRelease: versions.some(isCut) || startsCycle,
    misfiled: amended.length ? findMisfiled(head, amended, next[0]) : [],
    targetReleases: next.length > 1 ? Array.from(receiving, nameOfRelease) : [],
  };
}
