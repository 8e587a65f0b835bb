import { Source } from '../../text/source.js';
import { findingOf } from '../excerpt.js';
import { type Rule, outsideInvalid } from '../review.js';

export const seam: Rule = (review) =>
  outsideInvalid(
    review,
    review.contribution.brought.flatMap(({ path, text, seams }) =>
      seams.map((problem) => findingOf('seam', 'warning', problem, new Source(path, text))),
    ),
  );
