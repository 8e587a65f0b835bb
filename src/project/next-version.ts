// The version that `--bump` gives, and whether a version can follow those that are out.
import { UserError } from '../common/errors.js';
import {
  compareVersions,
  finalOf,
  highestVersion,
  isDevelopment,
  isPrerelease,
  isSameScheme,
  isSameVersion,
  isVersion,
  numbersOf,
  releaseLineOf,
} from './versions.js';
import { type ManifestVersion, BUMP_LEVELS, type BumpLevel } from './manifest-version.js';

export const BUMPS = ['auto', 'major', 'minor', 'patch'] as const;
export type Bump = (typeof BUMPS)[number];

/** Where a package stands before a release. */
export interface VersionState {
  name: string;
  /** The versions that its changelog has out, from the top down. */
  released: readonly string[];
  /** The version in the heading of a coming release. */
  announced?: string;
  stated?: Pick<ManifestVersion, 'version' | 'file'>;
}

export interface TaggedVersion {
  name: string;
  version: string;
  /** Whether this branch contains it. */
  isMerged: boolean;
}

/** A title far down a changelog may hold some other number. */
const RECENT_ENTRIES = 30;

const newestEntry = ({ released }: VersionState): string | undefined =>
  highestVersion(released.slice(0, RECENT_ENTRIES).filter(isVersion));

export { isPlaceholder } from './versions.js';

/** A pre-release leads to its own final version, unless the tier asks for more than that brings. */
function bumped(base: string, tier: BumpLevel): string {
  const numbers = numbersOf(base);
  const position = BUMP_LEVELS.length - 1 - BUMP_LEVELS.indexOf(tier);
  const isEnough = isPrerelease(base) && (tier === 'patch' || !numbers.slice(position + 1).some(Boolean));
  if (isEnough) return finalOf(base);
  const length = Math.max(position + 1, Math.min(numbers.length, BUMP_LEVELS.length), 2);
  const part = (index: number): number => (index > position ? 0 : (numbers[index] ?? 0) + Number(index === position));
  return Array.from({ length }, (_, index) => part(index)).join('.');
}

/**
 * Patches of this line may have come out on a branch of their own, and so may a line that a development tag opened here.
 * Other lines elsewhere are not this branch's past.
 */
function newestReleased(versionState: VersionState, tags: readonly TaggedVersion[]): string | undefined {
  const versionsOf = (wanted: (tag: TaggedVersion) => boolean): string[] =>
    tags.filter((tag) => !isDevelopment(tag.version) && wanted(tag)).map(({ version }) => version);
  const merged = versionsOf(({ isMerged }) => isMerged);
  const entry = newestEntry(versionState);
  const here = highestVersion(entry === undefined ? merged.toReversed() : [entry, ...merged]);
  if (here === undefined) return undefined;
  const opened = tags.filter(({ isMerged, version }) => isMerged && isDevelopment(version));
  const lines = new Set([here, ...opened.map(({ version }) => version)].map(releaseLineOf));
  return highestVersion([here, ...versionsOf(({ version }) => lines.has(releaseLineOf(version)))]);
}

export function nextVersion(
  versionState: VersionState,
  tags: readonly TaggedVersion[],
  bump: Bump,
  pending: BumpLevel,
): string {
  const { name, stated, announced } = versionState;
  const fromManifest = stated && isVersion(stated.version) ? stated.version : undefined;
  const next = bumped(newestReleased(versionState, tags) ?? fromManifest ?? '0.0.0', bump === 'auto' ? pending : bump);
  // A maintainer who has already written a later version has decided. A development version is only a guess.
  const decided = [announced, fromManifest].flatMap((each) => (each === undefined || isDevelopment(each) ? [] : each));
  const version = bump === 'auto' ? (highestVersion([next, ...decided]) ?? next) : next;
  const taken = tags.find((tag) => isSameVersion(tag.version, version));
  if (!taken) return version;
  throw new UserError(
    `The next version of ${name} would be ${version}, but that is out as ${taken.name}. Choose another level, or give the version.`,
  );
}

/** Throws where the version cannot be right, and gives a warning where it may be: for a backport that the user names. */
export function checkOrder(
  versionState: VersionState,
  version: string,
  { isGiven, movesFiles }: { isGiven: boolean; movesFiles: boolean },
): string[] {
  const { name, stated, released } = versionState;
  const isLater = (other: string): boolean => isSameScheme(other, version) && compareVersions(other, version) > 0;
  const refuse = (reason: string): never => {
    throw new UserError(`${name} would go back to ${version}: ${reason}. Give a later version, or use --bump.`);
  };
  if (movesFiles && stated && !isDevelopment(stated.version) && isLater(stated.version))
    refuse(`${stated.file} states ${stated.version}`);
  const inLine = released.find((other) => releaseLineOf(other) === releaseLineOf(version) && isLater(other));
  const later = inLine ?? [newestEntry(versionState) ?? ''].find(isLater);
  if (later === undefined) return [];
  if (inLine !== undefined || !isGiven) refuse(`its changelog already has ${later}`);
  return [
    `${version} is older than ${later}, which the changelog of ${name} already has. That is right only for a backport.`,
  ];
}
