import { groupBy } from '../../common/collections.js';
import type { Fragment } from '../../formats/format.js';
import { type Rule, broughtBy } from '../review.js';
import type { Finding, Severity } from '../verdict.js';

function duplicate({ path, slot }: Fragment, holder: string, severity: Severity): Finding[] {
  if (!slot) return [];
  return [
    {
      rule: 'duplicate-slug',
      severity,
      isInherited: severity !== 'error',
      file: path,
      line: 1,
      message: `${slot.description} is taken by ${holder}.`,
      hint: `Rename this file to ${slot.freePath()}.`,
    },
  ];
}

export const duplicateSlug: Rule = (review) => {
  const isBrought = broughtBy(review);
  const pending = new Set(review.base?.fragments.map(({ path }) => path));
  const isNew = (fragment: Fragment): boolean => isBrought(fragment) && !pending.has(fragment.path);
  const slotted = review.changelog.fragments
    .filter(({ slot }) => slot)
    .sort((left, right) => Number(isNew(left)) - Number(isNew(right)));
  return [
    ...[...groupBy(slotted, ({ slot }) => slot?.key).values()].flatMap(([holder, ...others]) =>
      others.flatMap((other) => duplicate(other, holder.path, isNew(other) ? 'error' : 'warning')),
    ),
    ...slotted
      .filter(
        (fragment) =>
          fragment.kind === 'entry' &&
          isBrought(fragment) &&
          pending.has(fragment.path) &&
          review.creates(fragment.path),
      )
      .flatMap((fragment) =>
        duplicate(fragment, 'a file of the same name that landed after this branch began', 'error'),
      ),
  ];
};
