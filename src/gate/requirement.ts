import type { Review } from './review.js';

/** Whether the change calls for an entry and brings none. */
export function isMissingEntry(review: Review): boolean {
  const { base, entryChanges, sourcePaths, editedFragments } = review;
  const frozen = base?.fragments.filter(({ isImmutable }) => isImmutable) ?? [];
  const pending = new Set(frozen.map(({ path }) => path));
  // Mending another author's fragment says nothing of this change. A forbidden edit has its own finding.
  const isOwn = (path: string): boolean =>
    !pending.has(path) || review.creates(path) || editedFragments.some((edited) => edited.path === path);
  return (
    sourcePaths.length > 0 &&
    !entryChanges.isRelease &&
    !entryChanges.added.some(({ counts, path }) => counts && isOwn(path))
  );
}
