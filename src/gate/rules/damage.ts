import { mayDoDamage } from '../damage/signs.js';
import type { AsyncRule } from '../review.js';

export const damage: AsyncRule = async (review) => {
  const { base, config } = review;
  if (!base || config.rules.damage === 'off' || !mayDoDamage(review, base)) return [];
  return (await import('../damage/index.js')).findDamage(review, base);
};
