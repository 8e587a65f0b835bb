// Merged changes, reduced to what a policy is learnt from.
import { fallBackTo } from '../common/errors.js';
import { ownerLookup } from '../formats/discovery/packages.js';
import { type Package, isChangelogFile } from '../formats/format.js';
import type { Checkout } from '../repository/git/checkout.js';
import { type MergedChange, openMerged } from '../repository/git/merged.js';
import { statesOf } from '../repository/states.js';

export interface TrainingExample extends Pick<MergedChange, 'title' | 'author'> {
  /** The changed files that could call for an entry. */
  paths: readonly string[];
  hasEntry: boolean;
}

export interface TrainingSet {
  /** Newest first, with no releases. */
  examples: TrainingExample[];
  releaseCount: number;
}

type Kind = 'entry' | 'release' | 'none';

/** Where entries go straight into the changelog, only its text tells an entry from a release. */
async function kindOfEdit(checkout: Checkout, change: MergedChange, owner: Package): Promise<Kind> {
  const { base, head } = statesOf(await openMerged(checkout, change));
  const [before, after] = await Promise.all([owner.open(base), owner.open(head)]);
  const { isRelease, added } = await after.changesSince(before, change.date);
  if (isRelease) return 'release';
  return added.length ? 'entry' : 'none';
}

async function kindOf(checkout: Checkout, change: MergedChange, owner: Package): Promise<Kind> {
  const roles = change.changes.map(({ path, after }) => ({ role: owner.roleOf(path), isRemoved: !after }));
  const editsChangelog = roles.some(({ role }) => role === 'changelog');
  if (!owner.fragmentFolders.length)
    return editsChangelog ? kindOfEdit(checkout, change, owner).catch(fallBackTo<Kind>('none')) : 'none';
  if (roles.some(({ role, isRemoved }) => role === 'fragment' && isRemoved)) return 'release';
  return roles.some(({ role }) => role === 'fragment' || role === 'misnamed') ? 'entry' : 'none';
}

export async function readExamples(
  checkout: Checkout,
  merged: readonly MergedChange[],
  packages: readonly Package[],
): Promise<TrainingSet> {
  const ownerOf = ownerLookup(packages);
  const set: TrainingSet = { examples: [], releaseCount: 0 };
  for (const change of merged) {
    const owned = change.changes.flatMap(({ path }) => {
      const owner = ownerOf(path);
      return owner ? { path, owner, isEntryFile: isChangelogFile(owner, path) } : [];
    });
    const writtenTo = new Set(owned.filter(({ isEntryFile }) => isEntryFile).map(({ owner }) => owner));
    const kinds = await Promise.all([...writtenTo].map((owner) => kindOf(checkout, change, owner)));
    const paths = owned.filter(({ isEntryFile }) => !isEntryFile).map(({ path }) => path);
    const { title, author } = change;
    if (kinds.includes('release')) set.releaseCount++;
    else if (paths.length) set.examples.push({ title, author, paths, hasEntry: kinds.includes('entry') });
  }
  return set;
}

/** Leaves out what is older than the oldest entry: the project kept its changelog otherwise then. */
export const sinceFirstEntry = (examples: readonly TrainingExample[]): TrainingExample[] =>
  examples.slice(0, examples.findLastIndex(({ hasEntry }) => hasEntry) + 1);
