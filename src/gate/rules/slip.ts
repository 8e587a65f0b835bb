import { type Rule, excludingInvalidFragments } from '../review.js';

export const slip: Rule = (review) =>
  excludingInvalidFragments(
    review,
    review.blame.findings.filter(({ rule }) => rule === 'slip'),
  );
