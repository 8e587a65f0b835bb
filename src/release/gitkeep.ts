// git keeps no empty folder, and some packages are known only by their fragment folder.
import { joinPath } from '../common/paths.js';
import { configuredPackages, discoverPackages } from '../formats/discovery/packages.js';
import type { Project } from '../formats/discovery/project.js';
import { snapshotAfter } from '../repository/overlay.js';

/** The `.gitkeep` files without which a package would no longer be found once these fragments are gone. */
export async function gitkeepFiles(
  { snapshot, config, packages }: Project,
  removals: readonly string[],
): Promise<string[]> {
  const removed = new Set(removals);
  const isEmptied = (folder: string): boolean =>
    snapshot.hasFolder(folder) && snapshot.filesBelow(folder).every((path) => removed.has(path));
  const atRisk = packages.filter(({ fragmentFolders }) => fragmentFolders.some(isEmptied));
  if (!atRisk.length) return [];
  const after = snapshotAfter(snapshot, new Map(removals.map((path) => [path, undefined])));
  const found = await configuredPackages(after, config, await discoverPackages(after));
  return atRisk
    .flatMap(({ fragmentFolders }) => fragmentFolders)
    .filter((folder) => isEmptied(folder) && !found.some(({ fragmentFolders }) => fragmentFolders.includes(folder)))
    .map((folder) => joinPath(folder, '.gitkeep'));
}
