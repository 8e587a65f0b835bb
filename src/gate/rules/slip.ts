import { type Blamed, present } from '../lint/present.js';
import { type Rule, outsideInvalid } from '../review.js';
import type { Finding } from '../verdict.js';

export function slipFindings(diagnostics: readonly Blamed[]): Finding[] {
  return diagnostics
    .filter(({ located }) => located.diagnostic.kind === 'slip')
    .map((blamed) => present('slip', 'warning', blamed));
}

export const slip: Rule = (review) => outsideInvalid(review, slipFindings(review.blame.diagnostics));
