import type { BumpLevel } from '../bump.js';
import { type Version, partsOf, printVersion } from '../versions.js';

/** A way to count versions. */
export interface Scheme {
  /** As `release.scheme` names it. */
  name: string;
  /** Undefined for a text that is no version of this scheme. */
  parse(text: string): Version | undefined;
  compare(left: Version, right: Version): number;
  /** The final version that follows, on the day of the release. It has no build metadata. */
  step(version: Version, level: BumpLevel, day: Date): Version;
  /** What makes a version its pre-release, such as `rc1`. Throws UserError for a name that the scheme lacks. */
  label(name: string, count: number): string;
}

/** A scheme that a package manager enforces. */
export interface ManifestScheme extends Scheme {
  /** A version of any scheme as this one writes it. Undefined where it cannot. */
  spell(text: string): string | undefined;
  /** `range` is in the package manager's syntax. */
  admits(range: string, version: string): boolean;
}

export const finalVersion = (numbers: readonly number[], epoch = 0): Version =>
  partsOf(printVersion({ epoch, numbers, label: '', build: '' }));
