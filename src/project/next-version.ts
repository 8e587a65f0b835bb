// The version that `--bump` and `--pre` give, and whether a version can follow those that are out.
import { UserError } from '../common/errors.js';
import { type Bump, type BumpLevel, nextBuild } from './bump.js';
import type { ManifestVersion } from './manifest-version.js';
import type { Scheme } from './schemes/scheme.js';
import {
  compareVersions,
  finalOf,
  highestVersion,
  identifiersOf,
  isDevelopment,
  isPrerelease,
  isSameScheme,
  isSameVersion,
  isVersion,
  numbersOf,
  partsOf,
  releaseLineOf,
  statesVersion,
  withoutBuild,
} from './versions.js';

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

export interface Step {
  bump: Bump;
  /** The level that the pending entries ask for. */
  pending: BumpLevel;
  staysBelow1: boolean;
  scheme: Scheme;
  day: Date;
}

/** A title far down a changelog may hold some other number. */
const RECENT_ENTRIES = 30;

const newestEntry = ({ released }: VersionState): string | undefined =>
  highestVersion(released.slice(0, RECENT_ENTRIES).filter(isVersion));

/**
 * The version that a bump starts from. Patches of this line may have come out on a branch of their own, and so may a
 * line that a development tag opened here. Other lines elsewhere are not this branch's past.
 */
export function lastVersion(versionState: VersionState, tags: readonly TaggedVersion[]): string | undefined {
  const versionsOf = (wanted: (tag: TaggedVersion) => boolean): string[] =>
    tags.filter((tag) => !isDevelopment(tag.version) && wanted(tag)).map(({ version }) => version);
  const merged = versionsOf(({ isMerged }) => isMerged);
  const entry = newestEntry(versionState);
  const here = highestVersion(entry === undefined ? merged.toReversed() : [entry, ...merged]);
  if (here === undefined) return [versionState.stated?.version ?? ''].find(isVersion);
  const opened = tags.filter(({ isMerged, version }) => isMerged && isDevelopment(version));
  const lines = new Set([here, ...opened.map(({ version }) => version)].map(releaseLineOf));
  return highestVersion([here, ...versionsOf(({ version }) => lines.has(releaseLineOf(version)))]);
}

/** `decidedBy` is set where a maintainer has already written that version somewhere. */
export function nextVersion(
  versionState: VersionState,
  tags: readonly TaggedVersion[],
  { bump, pending, staysBelow1, scheme, day }: Step,
): { version: string; level: BumpLevel; decidedBy?: string } {
  const { stated, announced } = versionState;
  const last = lastVersion(versionState, tags) ?? '0.0.0';
  const isHeldBack = staysBelow1 && pending === 'major' && numbersOf(last)[0] === 0;
  const level = bump === 'auto' ? (isHeldBack ? 'minor' : pending) : bump;
  const next = scheme.step(partsOf(last), level, day).text;
  // A development version is only a guess.
  const written = [announced, stated?.version].flatMap((each) =>
    each && isVersion(each) && !isDevelopment(each) ? each : [],
  );
  const isAhead = (each: string): boolean => compareVersions(withoutBuild(each), withoutBuild(last)) > 0;
  // A heading that announces a pre-release of that version does not mean the final one.
  const isStaged =
    announced !== undefined &&
    written.includes(announced) &&
    isPrerelease(announced) &&
    isSameVersion(finalOf(announced), next);
  const decided =
    bump === 'auto' ? (isStaged ? announced : highestVersion([next, ...written.filter(isAhead)])) : undefined;
  if (decided === undefined || decided === next) return { version: next + nextBuild(last), level };
  return { version: decided, level, decidedBy: decided === announced ? 'its coming heading' : stated?.file };
}

/** The next pre-release of a version, after those that are out. */
export function nextPrerelease(version: string, name: string, scheme: Scheme, out: readonly string[]): string {
  const final = finalOf(withoutBuild(version));
  const build = version.slice(withoutBuild(version).length);
  const stageOf = (text: string): string =>
    identifiersOf(partsOf(text))
      .filter((each) => typeof each === 'string')
      .join();
  const first = final + scheme.label(name, 1);
  const earlier = out.map(withoutBuild).filter((each) => isPrerelease(each) && isSameVersion(finalOf(each), final));
  const latest = highestVersion(earlier.filter((each) => stageOf(each) === stageOf(first)));
  // Another spelling might sort before it, as -rc.2 does before -rc1.
  const isCounted = latest !== undefined && /\d$/.test(latest);
  const next = isCounted ? latest.replace(/\d+$/, (count) => String(Number(count) + 1)) : first;
  const later = earlier.find((each) => {
    const [theirs, ours] = [scheme.parse(each), scheme.parse(next)];
    return theirs && ours && scheme.compare(theirs, ours) >= 0;
  });
  if (later === undefined) return next + build;
  throw new UserError(`${next} would come before ${later}, which is out. Choose a later label, or a higher level.`);
}

export function refuseIfTagged({ name }: VersionState, version: string, tags: readonly TaggedVersion[]): void {
  const taken = tags.find((tag) => statesVersion(tag.version, version));
  if (!taken) return;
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
  // A manifest may be ahead with the final version while its pre-releases come out.
  const isAhead = (other: string): boolean => isDevelopment(other) || statesVersion(other, finalOf(version));
  if (movesFiles && stated && !isAhead(stated.version) && isLater(stated.version))
    refuse(`${stated.file} states ${stated.version}`);
  const inLine = released.find((other) => releaseLineOf(other) === releaseLineOf(version) && isLater(other));
  const later = inLine ?? [newestEntry(versionState) ?? ''].find(isLater);
  if (later === undefined) return [];
  if (inLine !== undefined || !isGiven) refuse(`its changelog already has ${later}`);
  return [
    `${version} is older than ${later}, which the changelog of ${name} already has. That is right only for a backport.`,
  ];
}
