// Which scheme a package counts by: what the configuration says, or else what its history and its ecosystem show.

import { isPrerelease, partsOf } from '../versions.js';
import { calendar } from './calendar.js';
import { type DatedRelease, habitsOf, patternOf } from './learn-calendar.js';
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

/** The last final releases that are numbered as the newest version is. */
function sampleOf(history: readonly DatedVersion[]): DatedRelease[] {
  const all = history.map(({ version, day }) => ({ ...partsOf(version), day }));
  const [first = 0] = all[0]?.numbers ?? [];
  const alike = all.filter(({ numbers: [major = NaN] }) => Math.abs(major - first) <= 5);
  const finals = alike.filter(({ text }) => !isPrerelease(text));
  return finals.length ? finals : alike;
}

/** Undefined where the versions are no dates. Throws UserError where they are, but do not show their pattern. */
export function calendarOf(evidence: SchemeEvidence): Scheme | undefined {
  const { configured, history, today } = evidence;
  if (configured !== undefined && !isCalendarPattern(configured)) return undefined;
  const sample = sampleOf(history);
  const pattern = configured ?? patternOf(sample, today);
  return pattern === undefined
    ? undefined
    : calendar(pattern, nativeScheme(evidence), habitsOf(sample, pattern, today));
}

/** With no manifest to go by, the last label shows it. */
function nativeScheme({ native, history }: SchemeEvidence): ManifestScheme {
  const label = history.map(({ version }) => partsOf(version).label).find(Boolean) ?? '-';
  return MANIFEST_SCHEMES[native ?? (label.startsWith('-') ? 'semver' : 'pep440')];
}

/** Where every version has a fourth number, it stays. Where it has been counted up, it is the one for patches. */
function withLengthOf(sample: readonly DatedRelease[], scheme: Scheme): Scheme {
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
