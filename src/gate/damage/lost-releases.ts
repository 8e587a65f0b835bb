// Versions that were out, and have no heading any more.
import { groupBy } from '../../common/collections.js';
import type { ReleaseOutline } from '../../formats/outline.js';
import { tagSpellings } from '../../formats/plain/unreleased.js';
import { findVersion, findVersionsInPath } from '../../project/find-version.js';
import { compareVersions, finalOf, isPrerelease, versionKey } from '../../project/versions.js';
import { isRevert } from '../revert.js';
import type { Review } from '../review.js';
import type { Finding } from '../verdict.js';
import { type Comparison, losesLineOf } from './compare.js';
import { changedPages, readPages, unchangedArchives } from './elsewhere.js';
import { type Entry, entriesOfRelease, isProse, itemsOf, tracesIn } from './entries.js';
import { type Move, type Run, lostHeading, lostSections, renumbered } from './restore-releases.js';

/** A line that starts with a version, as a heading of any style does. A list item or a link's definition does not. */
const HEADING_LIKE = /^(?! {0,8}(?:[-*+] |\.\. _|\[[^\]\n]{0,80}\]:))[^\d\n]{0,40}\d+\.\d.{0,40}/gm;
/** Tags are asked for by name, in one request. */
const MOST_ASKED = 4;

/** Undefined where the versions before it have no tags either, so that its own says nothing. */
type IsTagged = (release: ReleaseOutline) => boolean | undefined;

const keyOf = ({ version = '' }: ReleaseOutline): string => versionKey(version);
const finalKeyOf = ({ version = '' }: ReleaseOutline): string => versionKey(finalOf(version));
const headedVersions = (text: string): string[] =>
  Array.from(text.matchAll(HEADING_LIKE), ([line]) => versionKey(findVersion(line)?.version ?? ''));
const isMostly = (entries: readonly Entry[], holds: (entry: Entry) => boolean): boolean =>
  entries.filter(holds).length * 2 >= entries.length;

/** Those that are gone, less pre-releases that are folded in and headings that take a style we do not read. */
function missingReleases(comparison: Comparison): ReleaseOutline[] {
  const { gone, after, review } = comparison;
  const released = gone.filter(({ version, isUnreleased }) => version !== undefined && !isUnreleased);
  if (!released.length) return [];
  // A title of another rank still heads its version.
  const titles = after.flatMap(({ categories }) =>
    categories.map(({ title }) => (title?.style === 'line' ? '' : title?.text)),
  );
  const present = new Set([...after.map(keyOf), ...headedVersions(titles.join('\n'))]);
  const finals = new Set(after.map(finalKeyOf));
  const missing = released
    .filter((each) => !present.has(keyOf(each)) && (!each.title || losesLineOf(comparison, each.title)))
    .filter((each) => !isPrerelease(each.version ?? '') || !finals.has(finalKeyOf(each)));
  const rewritten = new Set(headedVersions(comparison.lines().written));
  const others = missing.filter((release) => !rewritten.has(keyOf(release)));
  const isConverted = missing.some(({ source }) => !review.snapshot.files.has(source.path));
  return isConverted || missing.length - others.length > 1 ? others : missing;
}

async function withoutArchived(releases: readonly ReleaseOutline[], review: Review): Promise<ReleaseOutline[]> {
  if (!releases.length) return [];
  const pages = await readPages(review.snapshot, [...changedPages(review), ...unchangedArchives(review)]);
  const versions = new Set(
    pages.flatMap(({ path, text }) => [
      ...findVersionsInPath(path).map(({ version }) => versionKey(version)),
      ...headedVersions(text),
    ]),
  );
  const isThere = tracesIn(pages.map(({ text }) => text));
  return releases.filter((release) => !versions.has(keyOf(release)) || !isMostly(entriesOfRelease(release), isThere));
}

async function readTags(missing: readonly ReleaseOutline[], { review, before }: Comparison): Promise<IsTagged> {
  const asked = missing.slice(0, MOST_ASKED);
  const older = before.slice(before.findLastIndex((each) => each === asked.at(-1)) + 1).slice(0, MOST_ASKED);
  const spellingsOf = ({ version }: ReleaseOutline): string[] =>
    version ? tagSpellings(version, review.package.root) : [];
  const tags = new Set(await review.snapshot.tags([...asked, ...older].flatMap(spellingsOf)));
  const hasTag = (release: ReleaseOutline): boolean => spellingsOf(release).some((name) => tags.has(name));
  return (release) => hasTag(release) || (asked.includes(release) && older.some(hasTag) ? false : undefined);
}

/** Of each release whose items mostly stand somewhere else now, the first of them. */
function movesOf({ kept }: Comparison): Map<ReleaseOutline, Move> {
  const moves = [...kept].sort(([left], [right]) => left.start - right.start);
  return new Map(
    [...groupBy(moves, ([{ place }]) => place?.release)].flatMap(([release, group]) =>
      release && group.length * 2 >= itemsOf(release).length ? [[release, group[0]]] : [],
    ),
  );
}

/** A number that did not fit between its neighbours was a slip, and is mended by changing it. */
function wasInOrder({ version }: ReleaseOutline, above?: ReleaseOutline, below?: ReleaseOutline): boolean {
  const isAfter = (later?: string, earlier?: string): boolean =>
    !later || !earlier || compareVersions(later, earlier) > 0;
  return isAfter(above?.version, version) && isAfter(version, below?.version);
}

/** The items are still there. A version that never got its tag may be renumbered, or joined with the next. */
function lostHeadings(
  lost: ReadonlySet<ReleaseOutline>,
  moves: ReadonlyMap<ReleaseOutline, Move>,
  isTagged: IsTagged,
  comparison: Comparison,
): Finding[] {
  const { before } = comparison;
  const [fresh, rewritten] = [new Set(comparison.fresh), new Set(headedVersions(comparison.lines().written))];
  return before.flatMap((release, index) => {
    const move = lost.has(release) ? moves.get(release) : undefined;
    if (!move || isTagged(release) === false) return [];
    const [, { place, start }] = move;
    // Items that turn into fragments again undo their release on purpose.
    if (!place) return [];
    const heir = place.release;
    if (fresh.has(heir) && heir.categories.find(({ items }) => items.length)?.items[0]?.start === start)
      return isTagged(release) || wasInOrder(release, before[index - 1], before[index + 1])
        ? renumbered(release, heir)
        : [];
    return lostHeading(release, move, heir, rewritten.has(keyOf(release)));
  });
}

/** Those that followed one another. */
function runsOf(lost: ReadonlySet<ReleaseOutline>, { before, counterparts }: Comparison): Run[] {
  const runs: Run[] = [];
  before.forEach((release, index) => {
    if (!lost.has(release)) return;
    const [above, below] = [before[index - 1], before[index + 1]];
    const open = above && lost.has(above) ? runs.at(-1) : undefined;
    const run: Run = open ?? { releases: [release], above: above && counterparts.get(above), isOldest: false };
    if (open) open.releases.push(release);
    else runs.push(run);
    Object.assign(run, { below: below && counterparts.get(below), isOldest: !below });
  });
  return runs;
}

/** Whether the changelog opens a new version, gains a paragraph with an address, or is given up. */
function startsAfresh(comparison: Comparison): boolean {
  const { fresh, review } = comparison;
  const pointsElsewhere = /^(?![-*+] |\s|\[[^\]]{1,80}\]:).{0,200}https?:\/\//m.test(comparison.lines().written);
  return pointsElsewhere || fresh.some(({ version }) => version !== undefined) || !review.changelog.documents.length;
}

export async function lostReleases(comparison: Comparison): Promise<Finding[]> {
  const { before, added, review } = comparison;
  // A package that is removed takes its changelog with it.
  if (review.package.root && !review.snapshot.hasFolder(review.package.root)) return [];
  const missing = await withoutArchived(missingReleases(comparison), review);
  if (!missing.length) return [];
  const [isTagged, reverts] = await Promise.all([readTags(missing, comparison), isRevert(review.proposal)]);
  const newest = before.find(({ isUnreleased }) => !isUnreleased);
  // The newest version may be taken back until it has its tag.
  const lost = new Set(missing.filter((each) => each !== newest || (isTagged(each) ?? !reverts)));
  const moves = movesOf(comparison);
  const isRewritten = tracesIn([...added, comparison.lines().written]);
  const isWhollyGone = (release: ReleaseOutline): boolean => {
    const items = entriesOfRelease(release).filter((entry) => !isProse(entry));
    return !isMostly(items, (entry) => isRewritten(entry) || !losesLineOf(comparison, entry));
  };
  const isCertain = ({ releases, isOldest }: Run): boolean => {
    // A project may cut off its oldest versions, or start afresh, and keep its archive somewhere else.
    const mayBeMeant = reverts || (isOldest && (releases[0] !== newest || startsAfresh(comparison)));
    return !mayBeMeant && releases.some((release) => isTagged(release) === true && isWhollyGone(release));
  };
  const runs = runsOf(new Set([...lost].filter((release) => !moves.has(release))), comparison);
  return [
    ...runs.map((run): Finding => ({ ...lostSections(run, review), severity: isCertain(run) ? 'error' : 'warning' })),
    ...lostHeadings(lost, moves, isTagged, comparison),
  ];
}
