// Which versions a range covers, and which commits.
import { UserError } from '../common/errors.js';
import { compareVersions, isPrerelease, isSameVersion, releaseLineOf } from '../project/versions.js';
import { listed } from '../common/words.js';
import type { VersionTag } from '../project/tags.js';
import type { Tag } from './graph.js';

export interface Range {
  in?: string;
  from?: string;
  to?: string;
  all?: boolean;
}

/** A version tag, with its bit in a set of tips. */
export type Version = VersionTag & Tag & { bit: bigint };

export const HEAD_BIT = 1n;

export interface Selection {
  /** A commit is in the range if one of these tips contains it, */
  within: bigint;
  /** and none of these. */
  without: bigint;
  /** The versions that can be its first. */
  versions: readonly Version[];
}

const bitsOf = (versions: readonly Version[]): bigint => versions.reduce((bits, { bit }) => bits | bit, 0n);

export class UnknownVersion extends UserError {
  constructor(wanted: string, known: readonly string[], advice = '') {
    const newest = known.length ? ` The newest ${known.length > 1 ? 'are' : 'is'} ${listed(known.slice(-5))}.` : '';
    super(`There is no version ${wanted}.${newest}${advice}`);
  }
}

export function refuseBackwards(from: string | undefined, to: string | undefined): void {
  if (from !== undefined && to !== undefined && compareVersions(from, to) > 0)
    throw new UserError(`--from ${from} is later than --to ${to}. Swap them.`);
}

export function select(
  range: Range,
  versions: readonly Version[],
  tipsContaining: (commit: string) => bigint,
): Selection {
  const find = (wanted: string): Version => {
    const found =
      versions.find(({ name }) => name === wanted) ?? versions.find(({ version }) => isSameVersion(version, wanted));
    if (found) return found;
    throw new UnknownVersion(
      wanted,
      versions.map(({ version }) => version),
      ' If its tag exists elsewhere, run "git fetch --tags".',
    );
  };
  if (range.in !== undefined) {
    const version = find(range.in);
    // A final release includes its pre-releases. A lower version on a later commit was tagged by mistake.
    const isEarlier = ({ version: other, commit, bit }: Version): boolean =>
      compareVersions(other, version.version) < 0 &&
      (isPrerelease(version.version) || !isPrerelease(other)) &&
      (commit === version.commit || !(tipsContaining(version.commit) & bit));
    return { within: version.bit, without: bitsOf(versions.filter(isEarlier)), versions: [version] };
  }
  if (range.all) return { within: HEAD_BIT | bitsOf(versions), without: 0n, versions };
  if (range.from === undefined && range.to === undefined)
    return {
      within: HEAD_BIT,
      without: bitsOf(versions.filter(({ commit }) => tipsContaining(commit) & HEAD_BIT)),
      versions: [],
    };
  const [from, to] = [range.from, range.to === 'HEAD' ? undefined : range.to].map((name) =>
    name === undefined ? undefined : find(name),
  );
  refuseBackwards(from?.version, to?.version);
  const within = to?.bit ?? HEAD_BIT;
  return {
    within,
    without: from?.bit ?? 0n,
    versions: versions.filter(({ commit }) => tipsContaining(commit) & within),
  };
}

/** The first version of each release line that has a change. Once a line starts with it, later ones go without saying. */
export function firstVersions(tips: bigint, lines: readonly (readonly Version[])[]): string[] {
  const firsts: string[] = [];
  let isInherited = false;
  for (const all of lines) {
    const finals = all.filter(({ version }) => !isPrerelease(version));
    const line = finals.some(({ bit }) => tips & bit) ? finals : all;
    const index = line.findIndex(({ bit }) => tips & bit);
    if (index > 0 || (index === 0 && !isInherited)) firsts.push(line[index]?.version ?? '');
    isInherited = index === 0;
  }
  return firsts;
}

export const lineOf = ({ version }: Version): string => releaseLineOf(version);
