import { findingOf } from '../excerpt.js';
import { isMissingEntry } from '../requirement.js';
import type { Rule } from '../review.js';

/** Adding to an old version is allowed, but it is no entry for the change that comes with it. */
export const misfiled: Rule = (review) => {
  if (!isMissingEntry(review)) return [];
  return review.entryChanges.misfiled.map((problem) =>
    findingOf(
      'misfiled',
      'error',
      problem,
      review.changelog.documents.find(({ path }) => path === problem.file),
    ),
  );
};
