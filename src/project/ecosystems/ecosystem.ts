// What Python, npm, Cargo and Go each say about their packages.
import { isPresent } from '../../common/collections.js';
import { fallBackTo } from '../../common/errors.js';
import { ancestorsOf, folderOf, isInside, joinPath } from '../../common/paths.js';
import { globMatcher } from '../../config/globs.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Place } from '../data-file.js';

/** A package as its manifest describes it. */
export interface Member {
  folder: string;
  name: string | undefined;
  /** Where its version is written. That may be another file, such as the workspace's manifest. */
  version: Place | undefined;
  /** Whether its manifest says that it is never published. */
  isPrivate: boolean;
}

/** The members whose manifests, named `manifest`, lie in the folders below `root` that the globs match, less broken ones. */
export async function membersMatching(
  snapshot: Snapshot,
  root: string,
  manifest: string,
  globs: readonly string[],
  memberAt: (snapshot: Snapshot, folder: string) => Promise<Member | undefined>,
): Promise<Member[]> {
  const folders = snapshot
    .named(manifest)
    .filter((path) => isInside(root, path) && !path.includes('node_modules/'))
    .map((path) => folderOf(root ? path.slice(root.length + 1) : path));
  // A final `/**` also matches the folder before it.
  const widened = globs.flatMap((glob) => [glob, ...(glob.endsWith('/**') ? [glob.slice(0, -3)] : [])]);
  const matching = globMatcher(`the list of members of the workspace at ${root || 'the root'}`, widened)(folders);
  return (
    await Promise.all(matching.map((folder) => memberAt(snapshot, joinPath(root, folder)).catch(fallBackTo(undefined))))
  ).filter(isPresent);
}

/** The folder itself, and then those that hold it. */
export const upFrom = (folder: string): string[] => [folder, ...ancestorsOf(folder)];
