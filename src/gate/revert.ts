// A revert that takes its pending entry back needs no other: users will never see either change.
import type { Fragment } from '../formats/types.js';
import { normalizeItem } from '../formats/shared/single-file.js';
import type { Proposal } from '../repository/repository.js';
import type { Review } from './review.js';

const REVERT_TITLE = /^(?:\[[^\]]*\] *)?(?:\w+(?:\([^()]*\))?!?: *)?revert(?:s|ed)?(?![\w-])/i;
/** What GitHub's button and `git revert` write. */
const REVERT_DESCRIPTION = /^(?:Reverts [\w./-]*#\d|This reverts commit [\da-f]{7})/m;

export async function isRevert({ title, description = '', localWork }: Proposal): Promise<boolean> {
  const subjects = title === undefined ? ((await localWork?.())?.subjects ?? []) : [title];
  return subjects.some((subject) => REVERT_TITLE.test(subject)) || REVERT_DESCRIPTION.test(description);
}

/** The pending entries and skip markers that the change takes out, less those that it only moves. */
export function withdrawnEntries({ base, changelog, entryChanges }: Review): Fragment[] {
  if (!base || entryChanges.isRelease) return [];
  const keyOf = ({ path, text }: Fragment): string => `${path}\n${normalizeItem(text)}`;
  const kept = new Set(changelog.fragments.map(keyOf));
  const moved = new Set(entryChanges.added.map(({ text }) => text));
  return base.fragments.filter((each) => each.kind !== 'misnamed' && !kept.has(keyOf(each)) && !moved.has(each.text));
}
