import { findingOf } from '../excerpt.js';
import { type Rule, excludingInvalidFragments } from '../review.js';

export const markup: Rule = (review) => [
  ...excludingInvalidFragments(
    review,
    review.blame.findings.filter(({ rule }) => rule === 'markup'),
  ),
  ...review.compiled.problems
    .filter(({ hidesEntry }) => hidesEntry)
    .map((problem) => findingOf('markup', 'error', problem)),
];
