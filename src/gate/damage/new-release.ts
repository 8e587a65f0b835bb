// A new release's heading, against the calendar and the manifest.
import type { ReleaseOutline } from '../../formats/outline.js';
import { compareVersions, finalOf, isPrerelease, isSameVersion } from '../../project/versions.js';
import type { Finding } from '../verdict.js';
import { type Comparison, newlyReleased } from './compare.js';
import { nameOf, titleOf, warningAt } from './findings.js';

function impossibleDates({ before, fresh, edited }: Comparison): Finding[] {
  const old = new Set(before.flatMap(({ impossibleDate }) => impossibleDate ?? []));
  // Several of them show that the project writes its dates in an order of its own.
  if (old.size > 2) return [];
  return [...fresh, ...edited.map(({ after }) => after)].flatMap((release) => {
    const date = release.impossibleDate;
    if (date === undefined || old.has(date)) return [];
    return warningAt(
      titleOf(release),
      `The date of ${nameOf(release)}, ${date}, does not exist.`,
      'Check the order of the day and the month.',
    );
  });
}

/** Only the release right below is compared, and only if its number is lower: a backport may come out at any time. */
function earlyDate(release: ReleaseOutline, previous: ReleaseOutline | undefined): Finding[] {
  if (!previous || compareVersions(release.version ?? '', previous.version ?? '') <= 0) return [];
  const [date, last] = [release.dates.toSorted().at(-1), previous.dates.toSorted()[0]];
  if (date === undefined || last === undefined || date.slice(0, last.length) >= last.slice(0, date.length)) return [];
  const message = `${nameOf(release)} is dated ${date}, before ${nameOf(previous)} of ${last}.`;
  return [warningAt(titleOf(release), message, 'Correct the date that is wrong.')];
}

function otherVersion(
  release: ReleaseOutline,
  previous: ReleaseOutline | undefined,
  { review, base, after }: Comparison,
): Finding[] {
  const [stated, old, { version }] = [review.changelog.statedVersion, base.statedVersion?.version, release];
  if (!stated || old === undefined || version === undefined || isSameVersion(stated.version, old)) return [];
  const hasHeading = after.some(
    (each) =>
      isSameVersion(finalOf(each.version ?? ''), finalOf(stated.version)) && (each === release || each.isUnreleased),
  );
  // Some projects state the next version as soon as one is out.
  const wasAhead = isPrerelease(old) ? false : !isSameVersion(old, previous?.version ?? old);
  const goesOn = compareVersions(stated.version, version) > 0 && (isPrerelease(stated.version) || wasAhead);
  if (hasHeading || goesOn) return [];
  const message = `The changelog releases ${version}, but ${stated.file} moves to ${stated.version}.`;
  return [warningAt(titleOf(release), message, 'Give both the same version.')];
}

export function contradictedRelease(comparison: Comparison): Finding[] {
  const [newest, previous] = comparison.after.filter(({ isUnreleased }) => !isUnreleased);
  const cut = newlyReleased(comparison);
  // Notes that are brought in from other branches come several at once, and in no order of time.
  const isRelease = newest !== undefined && cut[0] === newest;
  return [
    ...impossibleDates(comparison),
    ...(isRelease
      ? [...(cut.length === 1 ? earlyDate(newest, previous) : []), ...otherVersion(newest, previous, comparison)]
      : []),
  ];
}
