import { touchesDocuments } from '../damage/signs.js';
import type { AsyncRule } from '../review.js';

/** Off unless `[rules]` gives it a severity. */
export const releasedText: AsyncRule = async (review) => {
  const { base, config } = review;
  const isOn = (config.rules['released-text'] ?? 'off') !== 'off';
  if (!isOn || !base || !touchesDocuments(review, base)) return [];
  return (await import('../damage/index.js')).findReleasedTextChanges(review, base);
};
