// A new release's heading, against the calendar and the manifest.
import { fallBackTo } from '../../common/errors.js';
import type { ReleaseOutline } from '../../formats/outline.js';
import type { ManifestVersion } from '../../project/manifest-version.js';
import { mayStateVersion } from '../../project/manifests.js';
import {
  compareVersions,
  finalOf,
  isDevelopment,
  isPlaceholder,
  isPrerelease,
  isSameVersion,
  statesVersion,
} from '../../project/versions.js';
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

/** The version that the project states, before and after a change that may have moved it. */
async function statedVersions({ review, base }: Comparison): Promise<(ManifestVersion | undefined)[]> {
  const { snapshot, before, changelog, package: current, packages } = review;
  if (base.statedVersion && changelog.statedVersion) return [base.statedVersion, changelog.statedVersion];
  if (![...snapshot.changed].some((path) => mayStateVersion(path))) return [];
  const { readVersionFiles } = await import('../../project/version-files.js');
  const files = await Promise.all([
    readVersionFiles(before.snapshot, current, base, packages),
    readVersionFiles(snapshot, current, changelog, packages),
  ]).catch(fallBackTo([]));
  return files.map(({ stated }) => stated);
}

async function otherVersion(
  release: ReleaseOutline,
  previous: ReleaseOutline | undefined,
  comparison: Comparison,
): Promise<Finding[]> {
  const [[old, stated], { version }] = [await statedVersions(comparison), release];
  if (!old || !stated || version === undefined || isSameVersion(stated.version, old.version)) return [];
  const current = [release, ...comparison.after.filter(({ isUnreleased }) => isUnreleased)];
  const hasHeading = current.some((each) => statesVersion(finalOf(stated.version), finalOf(each.version ?? '')));
  // Some projects state the next version as soon as one is out.
  const wasAhead = !isPrerelease(old.version) && !statesVersion(old.version, previous?.version ?? old.version);
  const goesOn =
    compareVersions(stated.version, version) > 0 &&
    (isPrerelease(stated.version) || isDevelopment(stated.version) || wasAhead);
  if (hasHeading || goesOn || isPlaceholder(stated.version)) return [];
  const message = `The changelog releases ${version}, but ${stated.file} moves to ${stated.version}.`;
  return [warningAt(titleOf(release), message, 'Give both the same version.')];
}

export async function contradictedRelease(comparison: Comparison): Promise<Finding[]> {
  const [newest, previous] = comparison.after.filter(({ isUnreleased }) => !isUnreleased);
  const cut = newlyReleased(comparison);
  const impossible = impossibleDates(comparison);
  if (!newest || cut[0] !== newest) return impossible;
  // Notes that are brought in from other branches come several at once, and in no order of time.
  const early = cut.length === 1 ? earlyDate(newest, previous) : [];
  return [...impossible, ...early, ...(await otherVersion(newest, previous, comparison))];
}
