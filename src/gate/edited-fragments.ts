// Which pending fragments a change touches though it may not.
import { groupBy } from '../common/collections.js';
import type { Changelog } from '../formats/format.js';
import { filesInDiagnostics } from './lint/index.js';
import type { EditedFragment, Review } from './review.js';

function touchedFragments({
  changelog,
  base,
  entryChanges,
  creates,
}: Omit<Review, 'editedFragments'>): EditedFragment[] {
  if (!base || entryChanges.isRelease) return [];
  const [before, now] = [base, changelog].map(({ fragments }) => new Set(fragments.map(({ path }) => path)));
  const added = new Set(entryChanges.added.map(({ path }) => path));
  return base.fragments.flatMap((fragment): EditedFragment[] => {
    const { path, isImmutable, text } = fragment;
    if (!isImmutable) return [];
    if (now?.has(path)) return added.has(path) && !creates(path) ? [{ fragment, how: 'edited', path }] : [];
    const copy = entryChanges.added.find((each) => each.text === text && !before?.has(each.path));
    return [copy ? { fragment, how: 'renamed', path: copy.path } : { fragment, how: 'deleted', path }];
  });
}

/**
 * A fragment that takes part in a finding may be changed, or nobody could repair it. The finding may be one that the
 * base has, or one that would arise with the change's own fragments: `reopen` gives that state.
 */
export async function findEditedFragments(
  review: Omit<Review, 'editedFragments'>,
  reopen: (restored: ReadonlySet<string>) => Promise<Changelog>,
): Promise<EditedFragment[]> {
  const { base, blame } = review;
  const touched = touchedFragments(review);
  if (!base || !touched.length) return [];
  const unmended = await reopen(new Set(touched.flatMap(({ fragment, path }) => [fragment.path, path])));
  const repairable = new Set([
    ...base.fragments
      .filter(({ contentProblems, seams }) => contentProblems.length + seams.length)
      .map(({ path }) => path),
    ...[...groupBy(base.fragments, ({ uniqueKey, path }) => uniqueKey?.key ?? path).values()].flatMap((group) =>
      group.length > 1 ? group.map(({ path }) => path) : [],
    ),
    ...[base, unmended].flatMap((changelog) => filesInDiagnostics(changelog, review.options, blame)),
  ]);
  return touched.filter(({ fragment }) => !repairable.has(fragment.path));
}
