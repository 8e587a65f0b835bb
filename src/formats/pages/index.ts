import { folderOf, isInside, joinPath, nameOf } from '../../common/paths.js';
import { pathInRepository } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Format, Package, PathRole } from '../format.js';
import { isPackageRoot, rootOfFolder } from '../shared/docs-folders.js';
import { indexPathsOf, pageFileOf, pageFolders, saysNotes } from './files.js';
import { NEW_DIRECTORY, scaffold } from './scaffold.js';

/** Only a repository that seems to have pages pays for loading the rest. */
const loadReader = (): Promise<typeof import('./reader.js')> => import('./reader.js');

function packageOf(snapshot: Snapshot, root: string, directory: string): Package {
  const indexes = indexPathsOf(snapshot, directory);
  const roleOf = (path: string): PathRole => {
    if (folderOf(path) === directory && pageFileOf(path)) return 'changelog';
    // Pages may also lie loose among other docs.
    return indexes.includes(path) || (isInside(directory, path) && saysNotes(nameOf(directory)))
      ? 'companion'
      : 'other';
  };
  return {
    format: 'pages',
    name: nameOf(root) || 'root',
    root,
    fragmentFolders: [],
    settingsFiles: [],
    roleOf,
    open: async (state) => (await loadReader()).openChangelog(state, root, directory),
  };
}

/** A folder outside the docs, such as `releasenotes/`, belongs to the project that it lies in. */
function rootOf(snapshot: Snapshot, directory: string): string {
  const root = rootOfFolder(snapshot, directory);
  return root === directory && /^[^.]/.test(nameOf(directory)) && saysNotes(nameOf(directory)) ? folderOf(root) : root;
}

async function discover(snapshot: Snapshot, isWanted: (root: string) => boolean): Promise<Package[]> {
  const found = pageFolders(snapshot).map(async (directory): Promise<Package[]> => {
    const root = rootOf(snapshot, directory);
    const usage = isWanted(root) ? await (await loadReader()).usageOfPages(snapshot, directory) : undefined;
    return usage ? [{ ...packageOf(snapshot, root, directory), usage }] : [];
  });
  return (await Promise.all(found)).flat();
}

export const pages: Format = {
  name: 'pages',
  settings: { directory: 'pages: the folder of the pages, from the package’s folder. Default: the one that is found.' },
  foundBy: 'a folder with a page for each version',
  scaffold,
  discover: (snapshot) => discover(snapshot, (root) => isPackageRoot(snapshot, root)),
  declare: async (snapshot, root, { directory }) => {
    if (directory) return [packageOf(snapshot, root, pathInRepository('The setting "directory"', root, directory))];
    const found = await discover(snapshot, (each) => each === root);
    return found.length ? found.slice(0, 1) : [packageOf(snapshot, root, joinPath(root, NEW_DIRECTORY))];
  },
};
