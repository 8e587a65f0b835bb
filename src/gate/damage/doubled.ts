// Headings and entries that stand twice after the merge, and did not before.
import { groupBy } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import type { ReleaseOutline } from '../../formats/outline.js';
import { compareVersions, isPrerelease, numbersOf } from '../../project/versions.js';
import type { Finding } from '../verdict.js';
import { type Comparison, isSameText, newlyReleased, releaseKey } from './compare.js';
import { type Entry, entriesOfRelease, isCopy, isPending, isProse, isShownBy, isStub, relatives } from './entries.js';
import { lineOf, nameOf, quoted, removal, someOf, titleOf, warningAt } from './findings.js';

/** A shorter entry with no issue, such as "Updated dependencies", may well be true twice. */
const FEWEST_TELLING_WORDS = 7;

/** An introduction, an example or a name may stand any number of times. */
const isChange = (entry: Entry): boolean => !isStub(entry) && (!isProse(entry) || entry.issues.length > 0);

const placeOf = (other: Entry | ReleaseOutline, seenFrom: { source: { path: string } }): string =>
  other.source.path === seenFrom.source.path ? `line ${lineOf(other)}` : other.source.path;

export function doubledHeadings({ fresh, before, after }: Comparison): Finding[] {
  if (!fresh.length) return [];
  const isFresh = new Set(fresh);
  const earlier = groupBy(before, releaseKey);
  const titled = after.filter(({ title }) => title);
  return [...groupBy(titled, releaseKey)].flatMap(([key, group]) => {
    const copy = group.find((release) => isFresh.has(release));
    const original = group.find((release) => release !== copy);
    if (!copy || !original || group.length <= (earlier.get(key)?.length ?? 0)) return [];
    const [what, where] = [nameOf(copy), placeOf(original, copy)];
    const message = `This is a second heading for ${what}. The other is at ${where}.`;
    if (isSameText(copy, original) && copy.source === original.source)
      return warningAt(titleOf(copy), message, 'Both sections say the same, so remove one.', [
        removal(copy.source, copy.start > original.start ? copy : original),
      ]);
    const isTaken = copy.version !== undefined && !original.isUnreleased;
    const hint = isTaken
      ? `If ${what} is out already, give this one the next number. Otherwise join the two.`
      : 'Put the items under one of them.';
    return warningAt(titleOf(copy), message, hint);
  });
}

/** A release from a maintenance branch has only some of what is pending here, and the next one lists that again. */
function isBackport(
  version: string,
  count: number,
  pending: readonly Entry[],
  { review, before }: Comparison,
): boolean {
  const { changelog, options } = review;
  const ahead = [changelog.statedVersion?.version, ...before.map((each) => each.isUnreleased && each.version)];
  if (ahead.some((next) => next && compareVersions(next, version) > 0)) return true;
  return Boolean(numbersOf(version)[2]) && count < pending.filter(isShownBy(changelog, options)).length;
}

/** The fragments, or pending items, that a release writes and does not remove. */
export function leftBehind(comparison: Comparison): Finding[] {
  const { after } = comparison;
  const [release] = newlyReleased(comparison);
  const { version = '' } = release ?? {};
  const newest = after.find(({ isUnreleased }) => !isUnreleased);
  if (!release || release !== newest || isPrerelease(version)) return [];
  const coming = after.filter(({ isUnreleased }) => isUnreleased);
  const pending = [...comparison.pendingFiles(), ...coming.flatMap((each) => entriesOfRelease(each))].filter(isChange);
  const relativesOf = relatives(pending, () => [release], []);
  const left = pending.filter((entry) => relativesOf(entry).some((other) => isCopy(entry, other)));
  const [first] = left;
  if (!first) return [];
  if (isBackport(version, left.length, pending, comparison)) return [];
  const names = [...new Set(left.map((entry) => (entry.place ? quoted(entry) : entry.source.path)))];
  const [are, them] = names.length > 1 ? ['are', 'them'] : ['is', 'it'];
  return [
    warningAt(
      first,
      `${someOf(names)} ${are} in ${version} and still pending, so the next release would repeat ${them}.`,
      `Remove ${them} in this change.`,
    ),
  ];
}

const isTelling = ({ issues, wording }: Entry): boolean =>
  issues.length > 0 || wording.split(' ').length >= FEWEST_TELLING_WORDS;

const idOf = ({ source, start }: Entry): string => `${source.path} ${String(start).padStart(10)}`;

/** `own` are the entries that the change adds. Of two among them, the later is the copy. */
function pendingTwice(entry: Entry, copies: readonly Entry[], own: ReadonlySet<string>): Finding | undefined {
  const { place, source, text } = entry;
  const twin = copies
    .filter((other) => isPending(other) && other.place?.release === place?.release && isCopy(other, entry))
    .find((other) => !own.has(idOf(other)) || idOf(other) < idOf(entry));
  const isBeside = place !== undefined && twin?.place?.category === place.category;
  if (!twin || !(isBeside || isTelling(entry))) return undefined;
  const message = `${quoted(entry)} is pending twice. The other is at ${placeOf(twin, entry)}.`;
  return warningAt(
    entry,
    message,
    'Remove one of them.',
    isBeside && twin.text === text ? [removal(source, entry)] : undefined,
  );
}

/** `cut` are the releases that the change itself puts out. What several releases say is a routine line. */
function releasedBefore(entry: Entry, copies: readonly Entry[], cut: ReadonlySet<ReleaseOutline>): Finding | undefined {
  const [release, ...others] = new Set(
    copies.flatMap(({ place }) => (place && !place.release.isUnreleased ? place.release : [])),
  );
  if (!release || others.length || !isTelling(entry) || cut.has(release) || isPrerelease(release.version ?? ''))
    return undefined;
  return warningAt(
    entry,
    `${quoted(entry)} was released in ${nameOf(release)}, and would be listed again.`,
    'If a merge brought it back, remove it. If it is a new change, say what is new.',
  );
}

export function doubledEntries(comparison: Comparison): Finding[] {
  const { added, search, removed, review } = comparison;
  // A link to another fragment lists one entry under two types on purpose.
  const isLink = ({ source }: Entry): boolean => review.snapshot.files.get(source.path)?.kind === 'symlink';
  const edited = new Set(removed.filter(isPending).map(({ wording }) => wording));
  const own = added.filter(
    (entry) => isPending(entry) && isChange(entry) && !isLink(entry) && !edited.has(entry.wording),
  );
  if (!own.length) return [];
  const relativesOf = relatives(own, search, comparison.pendingFiles());
  const [ids, cut] = [new Set(own.map(idOf)), new Set(newlyReleased(comparison))];
  // A release may hide a fragment's text, or join equal texts into one entry.
  const isShown = lazy(() => isShownBy(review.changelog, review.options));
  return own.flatMap((entry) => {
    const copies = relativesOf(entry).filter((other) => isCopy(entry, other) && !isLink(other));
    if (!copies.length || !isShown()(entry)) return [];
    return pendingTwice(entry, copies.filter(isShown()), ids) ?? releasedBefore(entry, copies, cut) ?? [];
  });
}
