// The one comparison: the changelog's outline before the change, beside its outline after the merge.
import { groupBy, isPresent } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import type { Changelog } from '../../formats/format.js';
import type { Passage, ReleaseOutline } from '../../formats/outline.js';
import type { Fragment } from '../../formats/types.js';
import { versionKey } from '../../project/versions.js';
import { addedLines } from '../../text/lines.js';
import type { Review } from '../review.js';
import { type Entry, entriesOfFragment, entriesOfRelease, itemsOf } from './entries.js';
import { type Outlines, readOutlines } from './outlines.js';

export interface Comparison extends Outlines {
  review: Review;
  base: Changelog;
  /** Each release that both sides have, from either side to the other. */
  counterparts: ReadonlyMap<ReleaseOutline, ReleaseOutline>;
  /** The releases that only the base has, and those that only the merge has. */
  gone: readonly ReleaseOutline[];
  fresh: readonly ReleaseOutline[];
  /** The releases that both have, and that differ. */
  edited: readonly { before: ReleaseOutline; after: ReleaseOutline }[];
  /** The entries that stand nowhere any more, and those that stood nowhere. One that only moved is neither. */
  removed: readonly Entry[];
  added: readonly Entry[];
  /** Where each entry that moved, or stayed in an edited release, is now. */
  kept: ReadonlyMap<Entry, Entry>;
  /** The entries of the fragment files that the merge has. */
  pendingFiles(): Entry[];
  /** The lines that the changelog loses and gains. They show text that is there though no outline has it. */
  lines(): { dropped: ReadonlySet<string>; written: string };
}

/** Equal for two headings of one release. */
export const releaseKey = ({ version, qualifier }: ReleaseOutline): string =>
  `${version === undefined ? '' : versionKey(version)} ${qualifier}`;

/** Its titles and items, from the top down. */
export function passagesOf({ title, categories }: ReleaseOutline): Passage[] {
  return [title, ...categories.flatMap((category) => [category.title, ...category.items])].filter(isPresent);
}

export function isSameText(left: ReleaseOutline, right: ReleaseOutline): boolean {
  const [mine, theirs] = [passagesOf(left), passagesOf(right)];
  const isSame = mine.length === theirs.length && mine.every(({ text }, index) => text === theirs[index]?.text);
  return isSame && left.dates.join() === right.dates.join();
}

/** Pairs by each key in turn what the earlier keys left over. Of several with one key, the lowest go together. */
function pair<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keys: readonly ((item: Item) => string | undefined)[],
): Map<Item, Item> {
  const pairs = new Map<Item, Item>();
  const taken = new Set<Item>();
  for (const keyOf of keys) {
    const waiting = groupBy(
      after.filter((item) => !taken.has(item)),
      keyOf,
    );
    waiting.delete(undefined);
    for (const item of before.filter((each) => !pairs.has(each)).reverse()) {
      const match = waiting.get(keyOf(item))?.pop();
      if (match === undefined) continue;
      pairs.set(item, match);
      taken.add(match);
    }
  }
  return pairs;
}

const RELEASE_KEYS: readonly ((release: ReleaseOutline) => string | undefined)[] = [
  (release) => release.title && `${release.title.text}\n${itemsOf(release)[0]?.text ?? ''}`,
  (release) => release.title?.text,
  releaseKey,
  // The project may have a new name, or the coming heading other words.
  ({ version }) => (version === undefined ? '' : versionKey(version)),
];

const ENTRY_KEYS: readonly ((entry: Entry) => string)[] = [
  ({ text, place, source }) => `${place ? (place.release.version ?? '') : source.path}\n${text}`,
  ({ wording, issues }) => `${wording} #${issues.join()}`,
];

const wholeText = ({ documents }: Changelog): string => documents.map(({ text }) => text).join('\n');

/** The pending entries that have a file of their own. */
function fragmentFiles({ fragments, documents }: Changelog): Fragment[] {
  const paths = new Set(documents.map(({ path }) => path));
  return fragments.filter(
    ({ kind, path, contentProblems }) => kind === 'entry' && !paths.has(path) && !contentProblems.length,
  );
}

export function compare(review: Review, base: Changelog): Comparison {
  const { changelog } = review;
  const isChanged = ({ path }: { path: string }): boolean => review.isChanged(path);
  const outlines = readOutlines(base, changelog, (path) => review.isChanged(path));
  const { before, after } = outlines;
  const pairs = before === after ? new Map(after.map((each) => [each, each])) : pair(before, after, RELEASE_KEYS);
  const counterparts = new Map([...pairs, ...Array.from(pairs, ([old, now]) => [now, old] as const)]);
  // A format with a file for each release may have read other untouched files on the two sides.
  const isAlone = (release: ReleaseOutline): boolean => !counterparts.has(release) && isChanged(release.source);
  const [gone, fresh] = [before.filter(isAlone), after.filter(isAlone)];
  const edited = before.flatMap((old) => {
    const now = pairs.get(old);
    return now && now !== old && !isSameText(old, now) ? { before: old, after: now } : [];
  });

  const entriesOf = (side: Changelog, releases: readonly ReleaseOutline[]): Entry[] => [
    ...fragmentFiles(side)
      .filter(isChanged)
      .flatMap((fragment) => entriesOfFragment(side, fragment)),
    ...releases.flatMap((release) => entriesOfRelease(release)),
  ];
  const earlier = entriesOf(base, [...gone, ...edited.map((each) => each.before)]);
  const later = entriesOf(changelog, [...fresh, ...edited.map((each) => each.after)]);
  // Reversed, so that of two equal entries the lower is the copy.
  const kept = pair(earlier.toReversed(), later.toReversed(), ENTRY_KEYS);
  const arrived = new Set(kept.values());
  return {
    review,
    base,
    ...outlines,
    counterparts,
    gone,
    fresh,
    edited,
    removed: earlier.filter((entry) => !kept.has(entry)),
    added: later.filter((entry) => !arrived.has(entry)),
    kept,
    lines: lazy(() => {
      const [old, text] = [wholeText(base), wholeText(changelog)];
      return { dropped: new Set(addedLines(text, old)), written: addedLines(old, text).join('\n') };
    }),
    pendingFiles: lazy(() => fragmentFiles(changelog).flatMap((fragment) => entriesOfFragment(changelog, fragment))),
  };
}

/** Which lines count as headings depends on the style of the others, so untouched text may drop out of an outline. */
export const losesLineOf = (comparison: Comparison, { text }: Passage): boolean =>
  text.split('\n').some((line) => comparison.lines().dropped.has(line));

/** The releases that the change puts out: new ones, and coming ones that get their date. */
export function newlyReleased({ after, fresh, edited }: Comparison): ReleaseOutline[] {
  const cut = new Set([...fresh, ...edited.filter(({ before }) => before.isUnreleased).map((each) => each.after)]);
  return after.filter((release) => cut.has(release) && !release.isUnreleased);
}
