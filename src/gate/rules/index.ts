import type { AsyncRule, Review, Rule } from '../review.js';
import { applyRuleLevels } from '../severity.js';
import type { Finding, RuleName } from '../verdict.js';
import { conflictMarker } from './conflict-marker.js';
import { crossReference } from './cross-reference.js';
import { damage } from './damage.js';
import { duplicateSlug } from './duplicate-slug.js';
import { fragmentContent } from './fragment-content.js';
import { fragmentImmutable } from './fragment-immutable.js';
import { fragmentName } from './fragment-name.js';
import { markup } from './markup.js';
import { misfiled } from './misfiled.js';
import { missingFragment } from './missing-fragment.js';
import { placeholder } from './placeholder.js';
import { releasedText } from './released-text.js';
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
  damage,
  'released-text': releasedText,
  setup,
  markup,
  seam,
  'unknown-name': unknownName,
  slip,
  'cross-reference': crossReference,
};

/** These two compare the changelog with the base's, and so also see the effects of what another rule reports. */
const COMPARING: readonly RuleName[] = ['damage', 'released-text'];

/** Both have the severity that `[rules]` gives them. */
function repeats(finding: Finding, other: Finding): boolean {
  if (other.severity !== 'error' || other.file !== finding.file || other.rule === finding.rule) return false;
  if (finding.rule === 'released-text') return other.line === finding.line;
  // A title and its underline are one place.
  const isNear = Math.abs(other.line - finding.line) <= 1;
  return other.rule === 'conflict-marker' || (isNear && finding.severity !== 'error');
}

export async function applyRules(review: Review): Promise<Finding[]> {
  const findings = (await Promise.all(Object.values(ALL).map(async (rule) => rule(review)))).flat();
  const { rules: levels } = review.config;
  const reported = applyRuleLevels(findings, levels).filter(({ rule }) => rule !== 'missing-fragment');
  const isRepeat = (finding: Finding): boolean =>
    COMPARING.includes(finding.rule) &&
    applyRuleLevels([finding], levels).some((leveled) => reported.some((other) => repeats(leveled, other)));
  return findings
    .filter((finding) => !isRepeat(finding))
    .map((finding) => ({ ...finding, package: review.package.name }));
}
