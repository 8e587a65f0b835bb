// How far a release moves a version.
import { isPrerelease, parseVersion, partsOf, printVersion } from './versions.js';

export const BUMP_LEVELS = ['patch', 'minor', 'major'] as const;
export type BumpLevel = (typeof BUMP_LEVELS)[number];

/** What `--bump` takes. */
export const BUMPS = ['auto', 'major', 'minor', 'patch'] as const;
export type Bump = (typeof BUMPS)[number];

/** The level that the pending entries ask for. */
export interface PendingBump {
  level: BumpLevel;
  /** The entry that decides it. `reason` follows its place, as in `is marked as breaking`. */
  cause?: { path: string; line: number; reason: string };
}

/** The first of those with the highest level. */
export function highestBump(bumps: readonly PendingBump[]): PendingBump {
  const level = BUMP_LEVELS.findLast((each) => bumps.some((other) => other.level === each));
  return bumps.find((each) => each.level === level) ?? { level: 'patch' };
}

/** For fragments that state their level. */
export function bumpOfTiers(fragments: readonly { path: string; tier?: BumpLevel }[]): PendingBump {
  return highestBump(
    fragments.flatMap(({ path, tier }) =>
      tier ? { level: tier, cause: { path, line: 1, reason: `is a ${tier} fragment` } } : [],
    ),
  );
}

/** Which number a level counts up, from the left. */
export const positionOf = (level: BumpLevel): number => BUMP_LEVELS.length - 1 - BUMP_LEVELS.indexOf(level);

/**
 * Counts one number up and resets those after it. The numbers of a pre-release are not out yet, so they stay, unless
 * the step asks for more than they bring.
 */
export function countUp(numbers: readonly number[], position: number, areOut = true): number[] {
  if (!areOut && (position >= positionOf('patch') || !numbers.slice(position + 1).some(Boolean))) return [...numbers];
  return Array.from({ length: Math.max(numbers.length, position + 1) }, (_, index) =>
    index > position ? 0 : (numbers[index] ?? 0) + Number(index === position),
  );
}

/** The build metadata of the version after this one, with its `+`. A build number counts up, and `+dev` goes. */
export function nextBuild(version: string): string {
  const { build } = partsOf(version);
  if (!build || /^dev/i.test(build)) return '';
  return `+${/^\d+$/.test(build) ? BigInt(build) + 1n : build}`;
}

/** The version after the highest of the tiers, or undefined where `text` is not X.Y.Z or a pre-release of that. */
export function bump(text: string, tiers: readonly BumpLevel[]): string | undefined {
  const version = parseVersion(text.replace(/\.dev\d*$/, ''));
  if (version?.numbers.length !== 3 || text.startsWith('v') || !version.numbers.every(Number.isSafeInteger))
    return undefined;
  const { level } = highestBump(tiers.map((tier) => ({ level: tier })));
  const numbers = countUp(version.numbers, positionOf(level), !isPrerelease(version.text));
  return printVersion({ ...version, numbers, label: '', build: '' }) + nextBuild(text);
}
