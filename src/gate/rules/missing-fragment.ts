import { folderOf, nameOf } from '../../common/paths.js';
import { counted } from '../../common/words.js';
import type { Rule } from '../review.js';

export const missingFragment: Rule = (review) => {
  const { changelog, base, contribution, unrecorded, editedFragments, proposal } = review;
  const [file] = unrecorded;
  const pending = new Set(
    changelog.freezesLanded ? base?.fragments.filter(({ kind }) => kind === 'entry').map(({ path }) => path) : [],
  );
  // Mending another author's fragment says nothing of this change. A forbidden edit has its own finding.
  const isOwn = (path: string): boolean =>
    !pending.has(path) || review.creates(path) || editedFragments.some((edited) => edited.path === path);
  if (
    file === undefined ||
    contribution.isRelease ||
    contribution.brought.some(({ counts, path }) => counts && isOwn(path))
  )
    return [];

  const { create, instruction, hints, waivers } = changelog.adviseOn({
    slug: proposal.branch,
    issue: proposal.number?.toString(),
  });
  const changed = `${review.package.name} changed (${file}${unrecorded.length > 1 ? ` and ${counted(unrecorded.length - 1, 'other file')}` : ''})`;
  const uncounted = contribution.brought.find(({ counts, path }) => !counts && path !== create.path);
  const folderName = nameOf(folderOf(create.path));
  const misplaced = unrecorded.find(
    (path) => !create.inserted && nameOf(folderOf(path)) === folderName && review.creates(path),
  );
  const hint = [
    ...(misplaced ? [`${misplaced} does not count: the release does not read that folder.`] : []),
    ...(uncounted ? [`${uncounted.path} does not count: its type has check = false.`] : []),
    ...hints,
    ...waivers
      .slice(0, 1)
      .map(({ path }) => `If users will not notice this change, add the empty file ${path} instead.`),
  ].join(' ');
  return [
    {
      rule: 'missing-fragment',
      severity: 'error',
      file,
      line: 1,
      create,
      message: `${changed}, but ${instruction}`,
      hint,
    },
  ];
};
