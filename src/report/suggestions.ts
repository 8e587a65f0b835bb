// The texts of the review that suggests corrections.
import { uniqueBy } from '../common/collections.js';
import type { Replacement } from '../gate/replacement.js';
import { codeBlock } from '../languages/markdown/inert.js';
import type { Suggestion } from '../repository/github/review.js';
import { prose } from './markdown-findings.js';

const MOST_REASONS = 3;

export function asSuggestion({ path, firstLine, lastLine, lines, findings }: Replacement): Suggestion {
  const reasons = uniqueBy(
    findings.map(({ plainMessage, message }) => prose(plainMessage ?? message)),
    String,
  );
  return {
    path,
    firstLine,
    lastLine,
    reason: reasons.slice(0, MOST_REASONS).join('\n'),
    block: codeBlock(`${lines.join('\n')}\n`, 'suggestion'),
  };
}

export function reviewSummary(count: number): string {
  return count === 1
    ? 'Here is a correction for the changelog. Press **Commit suggestion** to accept it.'
    : `Here are ${count} corrections for the changelog. Press **Commit suggestion** on each, or accept them together under **Files changed** with **Add suggestion to batch**.`;
}
