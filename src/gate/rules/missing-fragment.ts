import { folderOf, nameOf } from '../../common/paths.js';
import { counted, listed } from '../../common/words.js';
import { capitalize } from '../../text/python.js';
import type { Rule } from '../review.js';

export const missingFragment: Rule = (review) => {
  const { head, base, contribution, unrecorded, breaches, proposal } = review;
  const [file] = unrecorded;
  const pending = new Set(
    head.immutable ? base?.fragments.filter(({ kind }) => kind === 'entry').map(({ path }) => path) : [],
  );
  // Mending another author's fragment says nothing of this change. A forbidden edit has its own finding.
  const isOwn = (path: string): boolean =>
    !pending.has(path) || review.creates(path) || breaches.some((breach) => breach.path === path);
  if (
    file === undefined ||
    contribution.isRelease ||
    contribution.brought.some(({ counts, path }) => counts && isOwn(path))
  )
    return [];

  const request = { slug: proposal.branch, issue: proposal.number?.toString() };
  const create = head.propose(request);
  const changed = `${review.package.name} changed (${file}${unrecorded.length > 1 ? ` and ${counted(unrecorded.length - 1, 'other file')}` : ''})`;
  const finding = { rule: 'missing-fragment', severity: 'error', file, line: 1, create } as const;
  if (create.inserted) {
    return [
      {
        ...finding,
        message: `${changed}, but its changelog has no new item. Add one at the top of the list in ${create.path}.`,
        hint: `An item starts with ${listed(
          head.types.map((type) => `:${type}:`),
          'or',
        )}.`,
      },
    ];
  }
  const types = head.types.filter((type) => type !== 'skip');
  const uncounted = contribution.brought.find(({ counts }) => !counts);
  const folderName = nameOf(folderOf(create.path));
  const misplaced = unrecorded.find((path) => nameOf(folderOf(path)) === folderName && review.creates(path));
  const hints = [
    ...(misplaced ? [`${misplaced} does not count: the release does not read that folder.`] : []),
    ...(uncounted ? [`${uncounted.path} does not count: its type has check = false.`] : []),
    `The ${head.immutable ? 'section' : 'type'} may be ${listed(head.immutable ? types.map(capitalize) : types, 'or')}.`,
    `If users will not notice this change, add the empty file ${head.propose({ ...request, type: 'skip' }).path} instead.`,
  ];
  return [
    {
      ...finding,
      message: `${changed}, but has no new changelog fragment. Create ${create.path}.`,
      hint: hints.join(' '),
    },
  ];
};
