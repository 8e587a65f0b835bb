import { Source } from '../../text/source.js';
import { findingOf } from '../excerpt.js';
import { type Rule, excludingInvalidFragments } from '../review.js';

export const seam: Rule = (review) => {
  const findings = review.entryChanges.added.flatMap(({ path, text, seams }) => {
    const source = new Source(path, text);
    return seams.map((problem) => findingOf('seam', 'warning', problem, source));
  });
  return excludingInvalidFragments(review, findings);
};
