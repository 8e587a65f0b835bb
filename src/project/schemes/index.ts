// Which scheme a package counts by: what the configuration says, or else what its history and its ecosystem show.
import { UserError } from '../../common/errors.js';
import { type Version, isPrerelease, partsOf } from '../versions.js';
import { type CalendarHabits, DATE_PARTS, calendar } from './calendar.js';
import { type SchemeName, isCalendarPattern } from './names.js';
import { pep440 } from './pep440.js';
import { type ManifestScheme, type Scheme, finalVersion } from './scheme.js';
import { semver } from './semver.js';

export const MANIFEST_SCHEMES: Record<SchemeName, ManifestScheme> = { semver, pep440 };

export interface DatedVersion {
  version: string;
  day: Date | undefined;
}

export interface SchemeEvidence {
  /** `release.scheme`. */
  configured: string | undefined;
  /** The scheme of the package's ecosystem. */
  native: SchemeName | undefined;
  /** Newest first. */
  history: readonly DatedVersion[];
  today: Date;
}

type Release = Version & { day: Date | undefined };

/** Projects change their ways, so only the last releases count. */
const SAMPLE = 12;
/** A release may slip into the next month, or come out ahead of its year. */
const MOST = 0.7;

/** The last final releases that are numbered as the newest version is. */
function sampleOf(history: readonly DatedVersion[]): Release[] {
  const all = history.map(({ version, day }) => ({ ...partsOf(version), day }));
  const [first = 0] = all[0]?.numbers ?? [];
  const alike = all.filter(({ numbers: [major = NaN] }) => Math.abs(major - first) <= 5);
  const finals = alike.filter(({ text }) => !isPrerelease(text));
  return (finals.length ? finals : alike).slice(0, SAMPLE);
}

/** The tokens for the date, from the left. Empty where the versions are no dates. */
function dateTokensOf(sample: readonly Release[], today: Date): string[] {
  const [first = 0] = sample[0]?.numbers ?? [];
  const isFullYear = first >= 1990 && first <= today.getUTCFullYear() + 1;
  const dated = sample.filter(({ day }) => day);
  // A patch may come long after the release that gave the line its date.
  const opening = (index: number): Release[] =>
    dated.filter((own) => !dated.some((other) => isEarlierInPeriod(other, own, index)));
  const fits = (index: number, token: keyof typeof DATE_PARTS): boolean => {
    const hits = opening(index).filter(({ numbers, day }) => day && numbers[index] === DATE_PARTS[token](day));
    return hits.length > 0 && hits.length >= MOST * opening(index).length;
  };
  const isPadded = (index: number): boolean => sample.some(({ text }) => /^0\d/.test(text.split('.')[index] ?? ''));
  const yearToken = isFullYear ? 'YYYY' : 'YY';
  if (!isFullYear && !(dated.length > 1 && fits(0, 'YY'))) return [];
  const mayBeMonths = sample.every(({ numbers: [, second = 0] }) => second >= 1 && second <= 12);
  if (mayBeMonths && !dated.length && !isPadded(1))
    throw new UserError(
      `${sample[0]?.text ?? ''} starts with a year, and no date shows whether a month follows. Set release.scheme to "YYYY.MM.MICRO", "YYYY.MINOR.MICRO" or "semver", or give the version.`,
    );
  if (!mayBeMonths || !(isPadded(1) || fits(1, 'MM'))) return [yearToken];
  const monthToken = isPadded(1) ? '0M' : 'MM';
  if (!isPadded(2) && !fits(2, 'DD')) return [yearToken, monthToken];
  const isShortDay = sample.some(({ text }) => /^\d\b/.test(text.split('.')[2] ?? ''));
  return [yearToken, monthToken, isPadded(2) || (isPadded(1) && !isShortDay) ? '0D' : 'DD'];
}

function isEarlierInPeriod(one: Release, other: Release, index: number): boolean {
  const period = ({ numbers }: Release): string => numbers.slice(0, index + 1).join();
  return period(one) === period(other) && Number(one.day) < Number(other.day);
}

function habitsOf(sample: readonly Release[], tokens: readonly string[]): CalendarHabits {
  const dateLength = tokens.filter((token) => !/^(MAJOR|MINOR|MICRO|PATCH)$/.test(token)).length;
  const [shortest, last] = [Math.min(...sample.map(({ numbers }) => numbers.length)), tokens.length - 1];
  const periodOf = ({ numbers }: Release): string => numbers.slice(0, dateLength).join();
  // The sample may start in the middle of its oldest period.
  const complete = sample.filter(
    (each) => sample.length < SAMPLE || periodOf(each) !== periodOf(sample[SAMPLE - 1] ?? each),
  );
  const isLate = ({ numbers, day }: Release): boolean =>
    day !== undefined &&
    (dateLength > 1 ? numbers[1] !== DATE_PARTS.MM(day) : (numbers[0] ?? 0) % 100 !== DATE_PARTS.YY(day));
  return {
    firstCount: Number(complete.length > 0 && complete.every(({ numbers }) => numbers[dateLength])),
    omitsZero: shortest === last && last >= dateLength,
    patchesKeepDate: dateLength < 3 && sample.some((each) => each.numbers[last] && isLate(each)),
  };
}

/** Undefined where the versions are no dates. Throws UserError where they are, but do not show their pattern. */
export function calendarOf(evidence: SchemeEvidence): Scheme | undefined {
  const { configured, history, today } = evidence;
  if (configured !== undefined && !isCalendarPattern(configured)) return undefined;
  const sample = sampleOf(history);
  const dateTokens = configured === undefined ? dateTokensOf(sample, today) : [];
  const counters = dateTokens.length === 1 ? ['MINOR', 'MICRO'] : ['MICRO'];
  const tokens = configured?.split('.') ?? (dateTokens.length ? [...dateTokens, ...counters] : undefined);
  if (!tokens) return undefined;
  // A project that has just gone over to the calendar has no habits yet.
  const yearOf = ({ numbers: [first = 0] }: Release): number => first + (tokens[0] === 'YYYY' ? 0 : 2000);
  const own = sample.filter((each) => Math.abs(yearOf(each) - today.getUTCFullYear()) < 10);
  return calendar(tokens.join('.'), nativeScheme(evidence), habitsOf(own, tokens));
}

/** With no manifest to go by, the last label shows it. */
function nativeScheme({ native, history }: SchemeEvidence): ManifestScheme {
  const label = history.map(({ version }) => partsOf(version).label).find(Boolean) ?? '-';
  return MANIFEST_SCHEMES[native ?? (label.startsWith('-') ? 'semver' : 'pep440')];
}

/** Where every version has a fourth number, it stays. Where it has been counted up, it is the one for patches. */
function withLengthOf(sample: readonly Release[], scheme: Scheme): Scheme {
  const isLong = sample.length > 0 && sample.slice(0, 3).every(({ numbers }) => numbers.length > 3);
  const countsLast = isLong && sample.some(({ numbers }) => numbers.length > 3 && numbers.at(-1));
  const step: Scheme['step'] = (version, level, day) => {
    const { numbers, epoch, text } = version;
    if (countsLast && level === 'patch' && !isPrerelease(text))
      return finalVersion([...numbers.slice(0, -1), (numbers.at(-1) ?? 0) + 1], epoch);
    const next = pep440.step(version, level, day);
    return isLong || isPrerelease(text) ? next : finalVersion(next.numbers.slice(0, 3), epoch);
  };
  return { ...scheme, step };
}

export function schemeOf(evidence: SchemeEvidence): Scheme {
  const { configured, history } = evidence;
  if (configured === 'semver') return semver;
  const native = configured === 'pep440' ? pep440 : nativeScheme(evidence);
  const isSemver = native === semver && semver.parse(history[0]?.version ?? '0.0.0');
  return calendarOf(evidence) ?? (isSemver ? semver : withLengthOf(sampleOf(history), native));
}
