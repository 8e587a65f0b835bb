// What a change loses, doubles or contradicts. The rules load this only for a change that can do any of it.
import type { Changelog } from '../../formats/format.js';
import type { Review } from '../review.js';
import type { Finding } from '../verdict.js';
import { damagedCategories } from './categories.js';
import { type Comparison, compare } from './compare.js';
import { doubledEntries, doubledHeadings, leftBehind } from './doubled.js';
import { MOST_FINDINGS } from './findings.js';
import { damagedLinks } from './links.js';
import { lostEntries } from './lost-entries.js';
import { lostReleases } from './lost-releases.js';
import { contradictedRelease } from './new-release.js';
import { changedReleasedText } from './released-text.js';
import { repeatedByTemplate } from './template.js';

const comparisons = new WeakMap<Review, Comparison>();

/** Both rules read the same one. */
function comparisonOf(review: Review, base: Changelog): Comparison {
  const comparison = comparisons.get(review) ?? compare(review, base);
  comparisons.set(review, comparison);
  return comparison;
}

export async function findDamage(review: Review, base: Changelog): Promise<Finding[]> {
  const comparison = comparisonOf(review, base);
  const headings = doubledHeadings(comparison);
  // The entries of a doubled section are doubled with it.
  const withinSections = headings.length ? [] : [leftBehind, doubledEntries, contradictedRelease];
  const checks = [
    lostReleases,
    lostEntries,
    () => headings,
    ...withinSections,
    damagedCategories,
    damagedLinks,
    repeatedByTemplate,
  ];
  const kinds = await Promise.all(checks.map(async (check) => check(comparison)));
  return kinds.flatMap((findings) => findings.slice(0, MOST_FINDINGS));
}

export const findReleasedTextChanges = (review: Review, base: Changelog): Finding[] =>
  changedReleasedText(comparisonOf(review, base)).slice(0, MOST_FINDINGS);
