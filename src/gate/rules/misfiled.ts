import { findingOf } from '../excerpt.js';
import { lacksEntry } from '../requirement.js';
import type { Rule } from '../review.js';

/** Adding to an old version is allowed, but it is no entry for the change that comes with it. */
export const misfiled: Rule = (review) => {
  if (!lacksEntry(review)) return [];
  return review.contribution.misfiled.map((problem) =>
    findingOf(
      'misfiled',
      'error',
      problem,
      review.changelog.documents.find(({ path }) => path === problem.file),
    ),
  );
};
