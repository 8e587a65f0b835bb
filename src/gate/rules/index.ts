import type { AsyncRule, Review, Rule } from '../review.js';
import type { Finding, RuleName } from '../verdict.js';
import { conflictMarker } from './conflict-marker.js';
import { crossReference } from './cross-reference.js';
import { duplicateSlug } from './duplicate-slug.js';
import { fragmentContent } from './fragment-content.js';
import { fragmentImmutable } from './fragment-immutable.js';
import { fragmentName } from './fragment-name.js';
import { markup } from './markup.js';
import { misfiled } from './misfiled.js';
import { missingFragment } from './missing-fragment.js';
import { placeholder } from './placeholder.js';
import { seam } from './seam.js';
import { setup } from './setup.js';
import { slip } from './slip.js';
import { unknownName } from './unknown-name.js';

const ALL: Record<RuleName, Rule | AsyncRule> = {
  'missing-fragment': missingFragment,
  misfiled,
  'fragment-name': fragmentName,
  'fragment-content': fragmentContent,
  'fragment-immutable': fragmentImmutable,
  'duplicate-slug': duplicateSlug,
  placeholder,
  'conflict-marker': conflictMarker,
  setup,
  markup,
  seam,
  'unknown-name': unknownName,
  slip,
  'cross-reference': crossReference,
};

export async function applyRules(review: Review): Promise<Finding[]> {
  const findings = await Promise.all(Object.values(ALL).map(async (rule) => rule(review)));
  return findings.flat().map((finding) => ({ ...finding, package: review.package.name }));
}
