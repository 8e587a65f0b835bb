// Which versions have a fragment.
import { compareVersions, finalOf, isPrerelease } from '../project/versions.js';
import type { Graph } from './graph.js';
import type { FragmentLog } from './fragment-logs.js';
import { HEAD_BIT, type Selection, type Version } from './range.js';
import type { RemovalReasons } from './removals.js';

export interface ContainingVersions {
  /** For each time that the fragment was added, the tips that have it. */
  tips: bigint[];
  /** The versions whose entries were compiled from it, as far as the changelog shows. A backport may have several. */
  releasedIn: Version[];
}

export const union = (sets: readonly bigint[]): bigint => sets.reduce((all, tips) => all | tips, 0n);

/** By its additions alone. */
export function tipsOf({ additions }: FragmentLog, graph: Graph): bigint[] {
  return additions.length ? additions.map((commit) => graph.tipsContaining(commit)) : [HEAD_BIT];
}

export function containingVersions(
  log: FragmentLog,
  graph: Graph,
  versions: readonly Version[],
  reasons: RemovalReasons,
): ContainingVersions {
  const removals = log.removals.map((removal) => ({
    after: graph.tipsContaining(removal.commit),
    reason: reasons.of(removal),
  }));
  const after = (kind: 'release' | 'withdrawal'): bigint =>
    union(removals.filter(({ reason }) => reason.kind === kind).map((each) => each.after));
  // A release may also clear away what an earlier one left behind.
  const releaseAmong = (candidates: readonly Version[]): Version[] =>
    [...candidates.filter((each) => reasons.isListed(log, each)), ...candidates].slice(0, 1);
  const releasedIn = removals.flatMap(({ reason }) => (reason.kind === 'release' ? releaseAmong(reason.versions) : []));
  const added = tipsOf(log, graph);
  // It may have been in time for a tag and too late for its entry, so that the next release took it.
  const leftPending = union(added) & ~after('release') & ~after('withdrawal');
  const release = releasedIn.find((each) => reasons.isListed(log, each));
  const passed = versions.filter(
    ({ bit, version }) =>
      release && leftPending & bit && compareVersions(finalOf(version), finalOf(release.version)) < 0,
  );
  // A tag with no entry has it, unless an entry has passed it over.
  const isPassedOver = passed.some((each) => reasons.isListed(log, each) === false);
  const missed = isPassedOver ? passed.filter((each) => !reasons.isListed(log, each)) : [];
  const lost = (after('withdrawal') & ~after('release')) | union(missed.map(({ bit }) => bit));
  return { tips: added.map((tips) => tips & ~lost), releasedIn };
}

/** The version in the range that brought it: the first, but a final release stands for its pre-releases. */
export function versionIn({ versions }: Selection, tips: bigint): Version | undefined {
  const having = versions.filter(({ bit }) => tips & bit);
  return having.find(({ version }) => !isPrerelease(version)) ?? having[0];
}
