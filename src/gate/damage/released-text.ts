// Any difference in a version that is out.
import type { ReleaseOutline } from '../../formats/outline.js';
import type { Finding } from '../verdict.js';
import { type Comparison, newlyReleased, passagesOf } from './compare.js';
import { type Position, endOfFile, nameOf, someOf, titleOf, warningAt, withLostLines } from './findings.js';

const HINT = 'Only a release may do that here. Put it back as the base branch has it, and write a new entry instead.';

const refused = (position: Position, message: string): Finding => ({
  ...warningAt(position, message, HINT),
  rule: 'released-text',
  severity: 'error',
});

function firstDifference(before: ReleaseOutline, after: ReleaseOutline): Finding {
  const [old, now] = [passagesOf(before), passagesOf(after)];
  const index = (old.length > now.length ? old : now).findIndex((_, at) => old[at]?.text !== now[at]?.text);
  // With every passage alike, it is the date below the title that differs.
  const position = index < 0 ? titleOf(after) : { source: after.source, start: now[index]?.start ?? after.end };
  const finding = refused(position, `This change edits the text of ${nameOf(before)}, which is out.`);
  const original = old.length < now.length ? undefined : old[index];
  return original ? withLostLines(finding, original.text) : finding;
}

export function changedReleasedText(comparison: Comparison): Finding[] {
  const { before, gone, edited, counterparts, review } = comparison;
  if (review.entryChanges.isRelease && newlyReleased(comparison).length) return [];
  const removed = gone.filter(({ isUnreleased }) => !isUnreleased);
  const edits = edited
    .filter((each) => !each.before.isUnreleased)
    .map((each) => firstDifference(each.before, each.after));
  const [first] = removed;
  if (!first) return edits;
  const below = before
    .slice(before.indexOf(first))
    .find((each) => counterparts.has(each) && each.source === first.source);
  const position = (below && counterparts.get(below)) ?? endOfFile(first.source.path, review);
  return [...edits, refused(position, `This change removes ${someOf(removed.map(nameOf))} from the changelog.`)];
}
