import { folderOf, isSampleData, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Format, Package } from '../format.js';
import { catchMisconfigured } from '../shared/misconfigured.js';
import { layOut, roleOf } from './layout.js';
import { scaffold } from './scaffold.js';
import { FOLDER_FILE, PROJECT_FILES, type Settings, onlyPublishes, readSettings } from './settings.js';

function packageOf(snapshot: Snapshot, settings: Settings): Package {
  const layout = layOut(settings);
  return {
    format: 'scriv',
    name: nameOf(layout.root) || 'root',
    root: layout.root,
    fragmentFolders: [layout.folder],
    settingsFiles: [...layout.files, ...layout.templatePaths.filter((path) => snapshot.files.has(path))],
    roleOf: (path) => roleOf(layout, path),
    open: async (state) => (await import('./changelog.js')).openChangelog(state, layout),
  };
}

/** Below the root, a section with neither fragments nor a changelog must not take the folder from the project around it. */
function isUnused(snapshot: Snapshot, settings: Settings): boolean {
  const { root, folder, changelogPath } = layOut(settings);
  return root !== '' && !snapshot.hasFolder(folder) && !snapshot.files.has(changelogPath);
}

export const scriv: Format = {
  name: 'scriv',
  settings: {},
  foundBy: 'a scriv configuration',
  scaffold,
  discover: async (snapshot) => {
    const named = (name: string): string[] => snapshot.named(name).filter((path) => !isSampleData(path));
    const roots = new Set([...PROJECT_FILES.flatMap(named), ...named(FOLDER_FILE).map(folderOf)].map(folderOf));
    const find = async (root: string): Promise<Package[]> => {
      const settings = await readSettings(snapshot, root);
      if (!settings.files.length || onlyPublishes(snapshot, settings)) return [];
      return isUnused(snapshot, settings) ? [] : [packageOf(snapshot, settings)];
    };
    return (await Promise.all([...roots].map((root) => catchMisconfigured('scriv', root, () => find(root))))).flat();
  },
  declare: (snapshot, root) =>
    catchMisconfigured('scriv', root, async () => [packageOf(snapshot, await readSettings(snapshot, root))]),
};
