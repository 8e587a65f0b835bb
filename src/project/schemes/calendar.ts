// Calendar versions, by a pattern such as YYYY.0M.MICRO.
import { UserError } from '../../common/errors.js';
import { countUp, positionOf } from '../bump.js';
import { compareVersions, finalOf, isPrerelease, parseVersion, partsOf } from '../versions.js';
import type { Scheme } from './scheme.js';

const DAY = 24 * 60 * 60 * 1000;
const year = (day: Date): number => day.getUTCFullYear();
const shortYear = (day: Date): number => year(day) - 2000;
const month = (day: Date): number => day.getUTCMonth() + 1;
/** Counted from the first of January, so that it never falls within a year. */
const week = (day: Date): number => Math.floor((day.getTime() - Date.UTC(year(day), 0)) / DAY / 7) + 1;
const dayOfMonth = (day: Date): number => day.getUTCDate();

export const DATE_PARTS = { YYYY: year, YY: shortYear, MM: month, WW: week, DD: dayOfMonth };
const PADDED = { '0Y': shortYear, '0M': month, '0W': week, '0D': dayOfMonth };
const VALUES: Record<string, ((day: Date) => number) | undefined> = { ...DATE_PARTS, ...PADDED };

/** What a project's history shows, and a pattern cannot say. */
export interface CalendarHabits {
  /** What the first counter starts from in a new period. */
  firstCount: number;
  /** Whether a last counter of 0 is left out, as in 26.1 before 26.1.1. */
  omitsZero: boolean;
  /** Whether a patch release keeps the date of the release that it mends. */
  patchesKeepDate: boolean;
}

/** `labels` is the scheme whose pre-releases the package manager knows. */
export function calendar(pattern: string, labels: Scheme, habits: Partial<CalendarHabits> = {}): Scheme {
  const { firstCount = 0, omitsZero = false, patchesKeepDate = false } = habits;
  const tokens = pattern.split('.');
  const dateParts = tokens.flatMap((token) => VALUES[token] ?? []);
  const counters = tokens.slice(dateParts.length);
  const print = (numbers: readonly number[]): string =>
    numbers
      .slice(0, omitsZero && numbers.length > 2 && !numbers.at(-1) ? -1 : undefined)
      .map((number, index) => String(number).padStart(tokens[index]?.startsWith('0') ? 2 : 1, '0'))
      .join('.');
  const step: Scheme['step'] = (version, level, day) => {
    const numbers = tokens.map((_, index) => version.numbers[index] ?? 0);
    const [period, now] = [numbers.slice(0, dateParts.length), dateParts.map((valueOn) => valueOn(day))];
    const epoch = version.epoch ? `${version.epoch}!` : '';
    const isOut = !isPrerelease(version.text);
    const isLater = compareVersions(now.join('.'), period.join('.')) > 0;
    // A pre-release has fixed the date of its final version, unless it comes from before the calendar.
    if (!isOut && Math.abs((period[0] ?? 0) - (now[0] ?? 0)) <= 1) return partsOf(finalOf(version.text));
    if (isLater && !(level === 'patch' && patchesKeepDate && counters.length))
      return partsOf(epoch + print([...now, ...counters.map((_, index) => (index ? 0 : firstCount))]));
    if (!counters.length)
      throw new UserError(
        `${version.text} is out, and ${pattern} has no later version for this day. Add .MICRO to release.scheme, or give the version.`,
      );
    const position = Math.max(0, counters.length - 3 + positionOf(level));
    return partsOf(epoch + print(countUp(numbers, dateParts.length + position)));
  };
  return {
    name: pattern,
    parse: (text) => {
      const version = parseVersion(text);
      const missing = tokens.length - (version?.numbers.length ?? 0);
      return missing === 0 || (missing === 1 && omitsZero) ? version : undefined;
    },
    compare: (left, right) => compareVersions(left.text, right.text),
    step,
    label: (name, count) => labels.label(name, count),
  };
}
