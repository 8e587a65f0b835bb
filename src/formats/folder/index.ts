import type { Format } from '../format.js';

const load = (): Promise<typeof import('./packages.js')> => import('./packages.js');

export const folder: Format = {
  name: 'folder',
  settings: {
    directory: 'folder: where the fragments go, from the package’s folder.',
    fragment: 'folder: in place of a directory, the one file that each change writes, such as RELEASE.md.',
    changelog: 'folder: the changelog that the project’s tool writes, from the package’s folder.',
  },
  foundBy: 'a folder of fragments such as changie’s or antsibull-changelog’s',
  discover: async (snapshot) => (await load()).discover(snapshot),
  declare: async (snapshot, root, settings) => (await load()).declare(snapshot, root, settings),
};
