// The findings about a lost version, each with the edit that puts it back where only one place fits.
import type { ReleaseOutline } from '../../formats/outline.js';
import type { Review } from '../review.js';
import type { Finding } from '../verdict.js';
import type { Entry } from './entries.js';
import { endOfFile, gapAfter, insertion, nameOf, someOf, titleOf, warningAt, withLostLines } from './findings.js';

/** An item on the base, and the same after the merge. */
export type Move = readonly [before: Entry, after: Entry];

/** Releases that stood together, and what the merge has of their neighbours. */
export interface Run {
  releases: [ReleaseOutline, ...ReleaseOutline[]];
  above?: ReleaseOutline;
  below?: ReleaseOutline;
  isOldest: boolean;
}

/** How far above a heading its label may stand. */
const REACH = 200;

/** `holder` has its items now. With `isBroken`, a line that is no heading still names the version. */
export function lostHeading(
  release: ReleaseOutline,
  [old, now]: Move,
  holder: ReleaseOutline,
  isBroken: boolean,
): Finding {
  const { source, start, categories, title } = release;
  const body = categories.flatMap((each) => each.title ?? each.items[0] ?? [])[0]?.start ?? old.start;
  // The heading has one place only if what stood between it and this item is still right above the item.
  const at = now.start - (old.start - body);
  const isIntact = at >= 0 && now.source.text.startsWith(source.text.slice(body, old.end), at);
  const above = isIntact ? now.source.text.slice(Math.max(0, at - REACH), at) : '';
  const label = source.text.slice(start, title?.start ?? start);
  const heading = source.text.slice(above.includes(label.trim()) ? start + label.length : start, body);
  const lostGap = source.text.endsWith('\n\n', start) && at > 0 && !above.endsWith('\n\n') ? '\n' : '';
  const finding = warningAt(
    { source: now.source, start: isIntact ? at : now.start },
    `The heading of ${nameOf(release)} is ${isBroken ? 'broken' : 'gone'}, so its items now stand under ${nameOf(holder)}.`,
    isBroken ? 'Write the heading as the base branch has it.' : 'Put it back above this line.',
    isIntact && !isBroken ? [insertion(at, lostGap + heading)] : undefined,
  );
  return withLostLines(finding, heading);
}

export function renumbered(release: ReleaseOutline, heir: ReleaseOutline): Finding {
  const finding = warningAt(
    titleOf(heir),
    `The heading of ${nameOf(release)} now names ${nameOf(heir)}, so the changelog has no ${nameOf(release)}.`,
    `If ${nameOf(release)} was released, put its heading back, and give what is new a heading of its own.`,
  );
  return withLostLines(finding, release.title?.text ?? '');
}

export function lostSections({ releases, above, below }: Run, review: Review): Finding {
  const [{ source, start }] = releases;
  // Where each version has a page, the first stands for all.
  const { end } = releases.findLast((each) => each.source === source) ?? releases[0];
  const text = source.text.slice(start, end);
  const [subject, them] = releases.length > 1 ? ['The versions', 'them'] : ['Version', 'it'];
  const message = `${subject} ${someOf(releases.map(nameOf))} ${releases.length > 1 ? 'are' : 'is'} gone from the changelog.`;
  const hint = `Put ${them} back from the base branch. Old versions may move to an archive in the same change.`;
  const isBeside = (other: ReleaseOutline | undefined): other is ReleaseOutline => other?.source.path === source.path;
  const neighbour = [below, above].find(isBeside);
  if (!neighbour) return withLostLines(warningAt(endOfFile(source.path, review), message, hint), text);
  const edit =
    neighbour === below
      ? insertion(neighbour.start, text + gapAfter(source, end))
      : insertion(neighbour.end, (source.text.endsWith('\n\n', start) ? '\n\n' : '\n') + text);
  return withLostLines(warningAt({ source: neighbour.source, start: edit.start }, message, hint, [edit]), text);
}
