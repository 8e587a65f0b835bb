// Merged changes, reduced to what a policy is learnt from.
import { type Package, isChangelogFile } from '../formats/format.js';
import { ownerLookup } from '../formats/discovery/packages.js';
import type { MergedChange } from '../repository/git/merged.js';

export interface TrainingExample extends Pick<MergedChange, 'title' | 'author'> {
  /** The changed files that could call for an entry. */
  paths: readonly string[];
  hasEntry: boolean;
}

/** Leaves out releases, and what is older than the oldest entry: the project kept its changelog otherwise then. */
export function examplesFrom(merged: readonly MergedChange[], packages: readonly Package[]): TrainingExample[] {
  const ownerOf = ownerLookup(packages);
  const examples = merged.flatMap(({ title, author, changes }): TrainingExample[] => {
    const owned = changes.flatMap((change) => {
      const owner = ownerOf(change.path);
      return owner ? { ...change, owner, role: owner.roleOf(change.path) } : [];
    });
    const hasEntry = owned.some(({ role, owner, after }) =>
      owner.fragmentFolders.length ? after && (role === 'fragment' || role === 'misnamed') : role === 'changelog',
    );
    const isRelease = owned.some(({ role, after }) => role === 'fragment' && !after);
    const paths = owned.filter(({ owner, path }) => !isChangelogFile(owner, path)).map(({ path }) => path);
    return paths.length && !isRelease ? [{ title, author, paths, hasEntry }] : [];
  });
  return examples.slice(0, examples.findLastIndex(({ hasEntry }) => hasEntry) + 1);
}
