import type { Review } from './review.js';

/** Whether the change calls for an entry and brings none. */
export function lacksEntry(review: Review): boolean {
  const { changelog, base, contribution, unrecorded, editedFragments } = review;
  const frozen = changelog.freezesLanded ? (base?.fragments.filter(({ kind }) => kind === 'entry') ?? []) : [];
  const pending = new Set(frozen.map(({ path }) => path));
  // Mending another author's fragment says nothing of this change. A forbidden edit has its own finding.
  const isOwn = (path: string): boolean =>
    !pending.has(path) || review.creates(path) || editedFragments.some((edited) => edited.path === path);
  return (
    unrecorded.length > 0 &&
    !contribution.isRelease &&
    !contribution.brought.some(({ counts, path }) => counts && isOwn(path))
  );
}
