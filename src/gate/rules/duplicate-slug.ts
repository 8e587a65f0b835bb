import { groupBy } from '../../common/collections.js';
import type { Fragment } from '../../formats/types.js';
import { type Rule, isAddedBy } from '../review.js';
import type { Finding, Severity } from '../verdict.js';

function duplicate({ path, uniqueKey }: Fragment, holder: string, severity: Severity): Finding[] {
  if (!uniqueKey) return [];
  return [
    {
      rule: 'duplicate-slug',
      severity,
      isInherited: severity !== 'error',
      file: path,
      line: 1,
      message: `${uniqueKey.description} is taken by ${holder}.`,
      hint: `Rename this file to ${uniqueKey.freePath()}.`,
    },
  ];
}

export const duplicateSlug: Rule = (review) => {
  const isAdded = isAddedBy(review);
  const pending = new Set(review.base?.fragments.map(({ path }) => path));
  const isNew = (fragment: Fragment): boolean => isAdded(fragment) && !pending.has(fragment.path);
  const slotted = review.changelog.fragments
    .filter(({ uniqueKey }) => uniqueKey)
    .sort((left, right) => Number(isNew(left)) - Number(isNew(right)));
  return [
    ...[...groupBy(slotted, ({ uniqueKey }) => uniqueKey?.key).values()].flatMap(([holder, ...others]) =>
      others.flatMap((other) => duplicate(other, holder.path, isNew(other) ? 'error' : 'warning')),
    ),
    ...slotted
      .filter(
        (fragment) =>
          fragment.kind === 'entry' && isAdded(fragment) && pending.has(fragment.path) && review.creates(fragment.path),
      )
      .flatMap((fragment) =>
        duplicate(fragment, 'a file of the same name that landed after this branch began', 'error'),
      ),
  ];
};
