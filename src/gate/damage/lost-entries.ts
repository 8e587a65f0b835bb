// Entries that the base has, and that the merge has in no form.
import { groupBy } from '../../common/collections.js';
import { counted } from '../../common/words.js';
import { isChangelogFile } from '../../formats/format.js';
import type { ReleaseOutline } from '../../formats/outline.js';
import type { Edit } from '../../text/fix.js';
import { Source } from '../../text/source.js';
import { isRevert } from '../revert.js';
import type { Finding } from '../verdict.js';
import { type Comparison, losesLineOf, newlyReleased } from './compare.js';
import { changedPages, isNamedLikeNotes, readPages } from './elsewhere.js';
import { type Entry, isPending, isProse, isShownBy, isStub, itemsOf, relatives, tracesIn } from './entries.js';
import {
  MOST_FINDINGS,
  gapAfter,
  insertion,
  nameOf,
  quoted,
  someOf,
  titleOf,
  warningAt,
  withLostLines,
} from './findings.js';

/** How many of an entry's telling words the entry that replaces it may be expected to have. */
const SHARE_OF_A_SUCCESSOR = 0.2;

type Entries = readonly [Entry, ...Entry[]];

/** Each item goes back below the one that it followed, or to the top of its category. */
function restoring(entries: Entries, now: ReleaseOutline, { kept }: Comparison): Edit[] | undefined {
  const lost = new Set(entries.map(({ start }) => start));
  const stayed = new Map(
    [...kept].flatMap(([old, entry]) => (entry.place?.release === now ? [[old.start, entry]] : [])),
  );
  const edits: Edit[] = [];
  for (const [category, [{ source }]] of groupBy(entries, ({ place }) => place?.category)) {
    const { items = [], name } = category ?? {};
    const home = now.categories.find((each) => each.name === name);
    const [top, heading] = [home?.items[0], home?.title ?? (home && now.title)];
    const gap = items[0] && items[1] ? gapAfter(source, items[0].end) : '\n';
    let above: Entry | undefined;
    for (const [index, { start, text }] of items.entries()) {
      above = stayed.get(start) ?? above;
      if (!lost.has(start)) continue;
      if (above) edits.push(insertion(above.end, gap + text));
      else if (top) edits.push(insertion(top.start, text + gap));
      else if (heading) edits.push(insertion(heading.end, (index ? gap : '\n\n') + text));
      else return undefined;
    }
  }
  return Array.from(
    groupBy(edits, ({ start }) => start),
    ([at, same]) => insertion(at, same.map(({ text }) => text).join('')),
  );
}

function lostItems(entries: Entries, comparison: Comparison, now: ReleaseOutline | undefined): Finding {
  const [first] = entries;
  const [isOne, owner] = [
    entries.length === 1,
    first.place && !isPending(first) ? nameOf(first.place.release) : undefined,
  ];
  const what = counted(entries.length, owner ? 'item' : 'pending item') + (owner ? ` of ${owner}` : '');
  const edits = now && restoring(entries, now, comparison);
  const source = now?.source ?? comparison.review.changelog.documents[0] ?? new Source(first.source.path, '');
  const finding = warningAt(
    { source, start: edits?.[0]?.start ?? (now ? titleOf(now).start : 0) },
    `This change removes ${what}: ${someOf(entries.map(quoted))}.`,
    `If a merge dropped ${isOne ? 'it, put it' : 'them, put them'} back.`,
    edits,
  );
  return withLostLines(finding, entries.map(({ text }) => text).join('\n'));
}

function lostFragments(entries: Entries, release: ReleaseOutline | undefined): Finding {
  const [first] = entries;
  const paths = [...new Set(entries.map(({ source }) => source.path))];
  const them = paths.length > 1 ? 'them' : 'it';
  const finding = release
    ? warningAt(
        titleOf(release),
        `This release consumes ${someOf(paths)}, but does not have ${someOf(entries.map(quoted))}.`,
        'Build the release again on top of the base branch, or add the text by hand.',
      )
    : warningAt(
        { source: new Source(first.source.path, ''), start: 0 },
        `This change removes what ${someOf(paths)} said, and no release has it yet.`,
        `If a merge dropped ${them}, restore ${them} from the base branch.`,
      );
  return withLostLines(finding, entries.map(({ text }) => text).join('\n'));
}

/** Whether the change touches more than the changelog and the fragments. One that does not is there to edit them. */
const doesMore = ({ review }: Comparison): boolean =>
  [...review.snapshot.changed].some((path) => review.packages.every((each) => !isChangelogFile(each, path)));

/** The pending entries that look dropped, and not withdrawn or rewritten. `own` are the entries that are wholly new. */
function dropped(missing: readonly Entry[], own: readonly Entry[], comparison: Comparison): readonly Entry[] {
  const { entryChanges, changelog } = comparison.review;
  // Whoever writes a release by hand also trims it.
  if (entryChanges.isRelease)
    return missing.length > (missing[0]?.place ? comparison.added : own).length ? missing : [];
  // Taking out one entry, with or without its code, is how a change is withdrawn.
  if (!own.length) {
    const isEmptied = !changelog.fragments.some(({ kind }) => kind === 'entry');
    return missing.length > 1 && (doesMore(comparison) || isEmptied) ? missing : [];
  }
  if (!doesMore(comparison)) return missing.length > own.length && !own.some(isProse) ? missing : [];
  // A change that takes another's further may put its own entry in that one's place.
  const isSuperseded = tracesIn(own, SHARE_OF_A_SUCCESSOR);
  return missing.length > own.length ? missing : missing.filter((entry) => !isSuperseded(entry));
}

async function lostPending(
  missing: readonly Entry[],
  own: readonly Entry[],
  comparison: Comparison,
): Promise<Finding[]> {
  const { review, base, counterparts, added, after } = comparison;
  const { isRelease } = review.entryChanges;
  const frozen = new Set(review.editedFragments.map(({ fragment }) => fragment.path));
  const [release] = isRelease ? newlyReleased(comparison) : [];
  // With no text written, the release only opens the next version, or its notes lie where we do not see them.
  const isWritten = (release && itemsOf(release).length > 0) ?? added.some((entry) => !isPending(entry));
  // A tool may put its fragments away in another folder.
  const contents = new Set(Array.from(review.snapshot.changed, (path) => review.snapshot.files.get(path)?.id));
  const isJudged = (path: string): boolean =>
    !contents.has(review.before.snapshot.files.get(path)?.id ?? '') && (isRelease ? isWritten : !frozen.has(path));
  const judged = missing.filter(({ place, source }) => place ?? isJudged(source.path));
  const shown = judged.some(({ place }) => !place) ? judged.filter(isShownBy(base, review.options)) : judged;
  const suspects = shown.length ? dropped(shown, own, comparison) : [];
  if (!suspects.length) return [];
  const pages = await readPages(review.snapshot, changedPages(review).filter(isNamedLikeNotes));
  const hasMoved = tracesIn(pages.map(({ text }) => text));
  const lost = suspects.filter((entry) => !hasMoved(entry));
  const coming = after.find(({ isUnreleased }) => isUnreleased);
  return [...groupBy(lost, ({ place }) => place?.release)]
    .slice(0, MOST_FINDINGS)
    .map(([old, entries]) =>
      old
        ? lostItems(entries, comparison, release ?? counterparts.get(old) ?? coming)
        : lostFragments(entries, release),
    );
}

function lostReleased(missing: readonly Entry[], own: readonly Entry[], comparison: Comparison): Finding[] {
  const ownIn = groupBy(own, ({ place }) => place?.release);
  const isByTheWay = own.some(isPending) && doesMore(comparison);
  const isLoss = (now: ReleaseOutline, entries: Entries): boolean =>
    entries.length > (ownIn.get(now)?.length ?? 0) && (isByTheWay || !itemsOf(now).length) && !entries.every(isProse);
  return [...groupBy(missing, ({ place }) => place && comparison.counterparts.get(place.release))]
    .filter(([now, entries]) => now && isLoss(now, entries))
    .slice(0, MOST_FINDINGS)
    .map(([now, entries]) => lostItems(entries, comparison, now));
}

export async function lostEntries(comparison: Comparison): Promise<Finding[]> {
  const { removed, added, search, counterparts, review } = comparison;
  const isReworded = tracesIn(added);
  // Those of a version that is gone are reported with it.
  const unmatched = removed
    .filter((entry) => isPending(entry) || (entry.place && counterparts.has(entry.place.release)))
    .filter((entry) => !isStub(entry) && !isReworded(entry));
  if (!unmatched.length || (await isRevert(review.proposal))) return [];
  const relativesOf = relatives(unmatched, search, comparison.pendingFiles());
  const isWritten = tracesIn([comparison.lines().written]);
  const missing = unmatched.filter(
    (entry) => !relativesOf(entry).length && (!entry.place || losesLineOf(comparison, entry)) && !isWritten(entry),
  );
  const isRewording = tracesIn(removed);
  const own = added.filter((entry) => !isRewording(entry));
  const released = missing.filter((entry) => !isPending(entry));
  return [
    ...(await lostPending(missing.filter(isPending), own, comparison)),
    ...lostReleased(released, own, comparison),
  ];
}
