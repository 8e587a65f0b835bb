import { folderOf, isInside, isSampleData, nameOf } from '../../common/paths.js';
import type { Format } from '../format.js';

const load = (): Promise<typeof import('./packages.js')> => import('./packages.js');

export const changesets: Format = {
  name: 'changesets',
  settings: {},
  foundBy: '.changeset/config.json',
  discover: async (snapshot) => {
    const roots = snapshot
      .named('config.json')
      .filter((path) => nameOf(folderOf(path)) === '.changeset' && !isSampleData(path))
      .map((path) => folderOf(folderOf(path)));
    // One inside another workspace is an example, or a template for new projects.
    const outermost = roots.filter((root) => !roots.some((other) => other !== root && isInside(other, root)));
    return (await Promise.all(outermost.map(async (root) => (await load()).packagesAt(snapshot, root)))).flat();
  },
  declare: async (snapshot, root) => (await load()).declareAt(snapshot, root),
};
