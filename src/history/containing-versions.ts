// Which versions have a fragment.
import { compareVersions, finalOf, isPrerelease } from '../project/versions.js';
import type { Graph } from './graph.js';
import type { Life } from './fragment-logs.js';
import { HEAD_BIT, type Selection, type Version } from './range.js';
import type { Reasons } from './removals.js';

export interface Placement {
  /** For each time that the fragment was added, the tips that have it. */
  tips: bigint[];
  /** The versions whose entries were compiled from it, as far as the changelog shows. A backport may have several. */
  takers: Version[];
}

export const union = (sets: readonly bigint[]): bigint => sets.reduce((all, tips) => all | tips, 0n);

/** By its additions alone. */
export function tipsOf({ additions }: Life, graph: Graph): bigint[] {
  return additions.length ? additions.map((commit) => graph.tipsContaining(commit)) : [HEAD_BIT];
}

export function place(life: Life, graph: Graph, versions: readonly Version[], reasons: Reasons): Placement {
  const removals = life.removals.map((removal) => ({
    after: graph.tipsContaining(removal.commit),
    reason: reasons.of(removal),
  }));
  const after = (kind: 'release' | 'withdrawal'): bigint =>
    union(removals.filter(({ reason }) => reason.kind === kind).map((each) => each.after));
  // A release may also clear away what an earlier one left behind.
  const takerAmong = (candidates: readonly Version[]): Version[] =>
    [...candidates.filter((each) => reasons.isListed(life, each)), ...candidates].slice(0, 1);
  const takers = removals.flatMap(({ reason }) => (reason.kind === 'release' ? takerAmong(reason.versions) : []));
  const added = tipsOf(life, graph);
  // It may have been in time for a tag and too late for its entry, so that the next release took it.
  const leftPending = union(added) & ~after('release') & ~after('withdrawal');
  const taker = takers.find((each) => reasons.isListed(life, each));
  const passed = versions.filter(
    ({ bit, version }) => taker && leftPending & bit && compareVersions(finalOf(version), finalOf(taker.version)) < 0,
  );
  // A tag with no entry has it, unless an entry has passed it over.
  const isPassedOver = passed.some((each) => reasons.isListed(life, each) === false);
  const missed = isPassedOver ? passed.filter((each) => !reasons.isListed(life, each)) : [];
  const lost = (after('withdrawal') & ~after('release')) | union(missed.map(({ bit }) => bit));
  return { tips: added.map((tips) => tips & ~lost), takers };
}

/** The version in the range that brought it: the first, but a final release stands for its pre-releases. */
export function versionIn({ versions }: Selection, tips: bigint): Version | undefined {
  const having = versions.filter(({ bit }) => tips & bit);
  return having.find(({ version }) => !isPrerelease(version)) ?? having[0];
}
