import { findingOf } from '../excerpt.js';
import { type Blamed, present } from '../lint/present.js';
import { type Rule, outsideInvalid } from '../review.js';
import type { Finding } from '../verdict.js';

export function markupFindings(diagnostics: readonly Blamed[]): Finding[] {
  return diagnostics.flatMap((blamed) => {
    const { kind } = blamed.located.diagnostic;
    if (kind === 'slip') return [];
    const context = [blamed.isNew ? '' : 'This change does not cause it, and does not fail for it.', blamed.context]
      .filter(Boolean)
      .join(' ');
    const severity = blamed.isAside ? 'notice' : kind === 'error' && blamed.isNew ? 'error' : 'warning';
    return present('markup', severity, { ...blamed, context });
  });
}

export const markup: Rule = (review) => [
  ...outsideInvalid(review, markupFindings(review.blame.diagnostics)),
  ...review.compiled.problems
    .filter(({ hidesEntry }) => hidesEntry)
    .map((problem) => findingOf('markup', 'error', problem)),
];
