import { folderOf, isSampleData, joinPath, nameOf } from '../../common/paths.js';
import { pathInRepository } from '../../repository/project-file.js';
import type { Format, Package } from '../format.js';

const load = (): Promise<typeof import('./package.js')> => import('./package.js');

export const reno: Format = {
  name: 'reno',
  settings: { directory: 'reno: the folder that holds its notes folder, from the package’s. Default: releasenotes.' },
  foundBy: 'reno’s releasenotes/notes',
  discover: async (snapshot): Promise<Package[]> => {
    const folders = [
      ...snapshot.folders().filter((folder) => nameOf(folder) === 'releasenotes'),
      ...snapshot.named('reno.yaml').map((path) => joinPath(folderOf(path), 'releasenotes')),
    ].filter((folder) => !isSampleData(`${folder}/`));
    return folders.length ? (await load()).discoverAt(snapshot, [...new Set(folders)]) : [];
  },
  declare: async (snapshot, root, { directory = 'releasenotes' }) => {
    const folder = pathInRepository('The setting "directory"', root, directory);
    return (await load()).declareAt(snapshot, root, nameOf(folder) === 'notes' ? folderOf(folder) : folder);
  },
};
