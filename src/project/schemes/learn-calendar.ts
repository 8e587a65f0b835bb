// What a project's releases and their dates show of its calendar.
import { groupBy, uniqueBy } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import type { Version } from '../versions.js';
import { type CalendarHabits, DATE_PARTS } from './calendar.js';

export type DatedRelease = Version & { day: Date | undefined };

/** A release may come out ahead of its year, or long after its number was chosen. */
const MOST = 0.7;
/** A version may have the month of its first candidate. */
const MOST_MONTHS_LATE = 2;

/** Projects change their ways, so only the last releases show those. */
const RECENT = 12;

const periodOf = ({ numbers }: DatedRelease, length: number): string => numbers.slice(0, length).join();
const partOf = ({ text }: DatedRelease, index: number): string => text.split('.')[index] ?? '';

/** The first release of each period. A patch may come long after the release that gave the line its date. */
function openingsOf(releases: readonly DatedRelease[], length: number): DatedRelease[] {
  const dated = releases.filter(({ day }) => day);
  const oldestFirst = dated.sort((left, right) => Number(left.day) - Number(right.day));
  return uniqueBy(oldestFirst, (each) => periodOf(each, length));
}

/** Whether one of the numbers mostly agrees with the day of the release. */
function agrees(
  releases: readonly DatedRelease[],
  index: number,
  test: (number: number, day: Date) => boolean,
): boolean {
  const openings = openingsOf(releases, index + 1);
  const hits = openings.filter(({ numbers, day }) => day && test(numbers[index] ?? NaN, day));
  return hits.length > 0 && hits.length >= MOST * openings.length;
}

const isPadded = (releases: readonly DatedRelease[], index: number): boolean =>
  /^0\d/.test(releases.map((each) => partOf(each, index)).find((part) => part && Number(part) < 10) ?? '');

/** A counter goes up by one, where months are skipped. Throws UserError where nothing tells the two apart. */
function hasMonths(releases: readonly DatedRelease[]): boolean {
  if (!releases.every(({ numbers: [, second = 0] }) => second >= 1 && second <= 12)) return false;
  if (isPadded(releases, 1) || agrees(releases, 1, (number, day) => number === DATE_PARTS.MM(day))) return true;
  const skips = releases.filter(({ numbers: [year, second = 0] }, index) => {
    const [earlierYear, earlier = second] = releases[index + 1]?.numbers ?? [];
    return second - (earlierYear === year ? earlier : 0) > 1 && earlierYear !== undefined;
  }).length;
  if (skips > 1) return true;
  if (releases.some(({ day }) => day))
    return (
      skips > 0 && agrees(releases, 1, (number, day) => (DATE_PARTS.MM(day) - number + 12) % 12 <= MOST_MONTHS_LATE)
    );
  if (skips) return true;
  throw new UserError(
    `${releases[0]?.text ?? ''} starts with a year, and no date shows whether a month follows. Set release.scheme to "YYYY.MM.MICRO", "YYYY.MINOR.MICRO" or "semver", or give the version.`,
  );
}

/** Undefined where the versions, newest first, are no dates. */
export function patternOf(all: readonly DatedRelease[], today: Date): string | undefined {
  const releases = all.slice(0, RECENT);
  const [first = 0] = releases[0]?.numbers ?? [];
  const isFullYear = first >= 1990 && first <= today.getUTCFullYear() + 1;
  const isYear = (number: number, day: Date): boolean => number === DATE_PARTS.YY(day);
  // One major version may have its year’s number by chance, which those before it show.
  if (!isFullYear && !(all.filter(({ day }) => day).length > 1 && agrees(all, 0, isYear))) return undefined;
  const year = isFullYear ? 'YYYY' : 'YY';
  if (!hasMonths(releases)) return `${year}.MINOR.MICRO`;
  const month = isPadded(releases, 1) ? '0M' : 'MM';
  if (isPadded(releases, 2)) return `${year}.${month}.0D.MICRO`;
  if (!agrees(releases, 2, (number, day) => number === DATE_PARTS.DD(day))) return `${year}.${month}.MICRO`;
  const hasShortDay = releases.some((each) => /^\d\b/.test(partOf(each, 2)));
  return `${year}.${month}.${month === '0M' && !hasShortDay ? '0D' : 'DD'}.MICRO`;
}

export function habitsOf(all: readonly DatedRelease[], pattern: string, today: Date): CalendarHabits {
  const tokens = pattern.split('.');
  const [last, dateLength] = [tokens.length - 1, tokens.filter((token) => token.length <= 4).length];
  // A project that has just gone over to the calendar has no habits yet.
  const thisYear = DATE_PARTS[tokens[0] === 'YYYY' ? 'YYYY' : 'YY'](today);
  const releases = all.slice(0, RECENT).filter(({ numbers: [year = NaN] }) => Math.abs(year - thisYear) < 10);
  const lastPeriods = [...groupBy(releases, (each) => periodOf(each, dateLength)).values()].slice(0, 2);
  // One month alone may be known only by its patches.
  const startsAtOne =
    lastPeriods.length >= Math.min(dateLength, 2) && lastPeriods.flat().every(({ numbers }) => numbers[dateLength]);
  const timeOf = ({ day }: DatedRelease): string | undefined => day?.toISOString().slice(0, dateLength > 1 ? 7 : 4);
  const isLatePatch = (patch: DatedRelease): boolean =>
    openingsOf(releases, last).some(
      (opening) => patch.day && periodOf(opening, last) === periodOf(patch, last) && timeOf(opening) !== timeOf(patch),
    );
  return {
    firstCount: Number(startsAtOne),
    omitsZero: last >= dateLength && releases.find(({ numbers }) => !numbers[last])?.numbers.length === last,
    patchesKeepDate: dateLength < 3 && last >= dateLength && releases.some(isLatePatch),
  };
}
