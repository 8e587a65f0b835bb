import { type Rule, outsideInvalid } from '../review.js';

export const slip: Rule = (review) =>
  outsideInvalid(
    review,
    review.blame.findings.filter(({ rule }) => rule === 'slip'),
  );
