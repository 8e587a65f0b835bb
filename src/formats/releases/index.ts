import { isPresent } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { folderOf, joinPath, leavesRepository, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { confPathsIn, fetchConf } from '../../sphinx/conf/find.js';
import type { Format, Package } from '../format.js';
import { openChangelog } from './changelog.js';
import { type Conf, readConf } from './conf.js';

/** One package for all the sites that use the extension. The first one's settings hold. */
async function packagesOf(snapshot: Snapshot, root: string, confPaths: readonly string[]): Promise<Package[]> {
  const read = async (path: string): Promise<{ path: string; conf: Conf } | undefined> => {
    const source = await fetchConf(snapshot, path);
    const conf = source && (await readConf(source));
    return conf && { path, conf };
  };
  const sites = (await Promise.all(confPaths.map(read))).filter(isPresent);
  const [first] = sites;
  if (!first) return [];
  const paths = sites
    .flatMap(({ path, conf }) => conf.documentNames.map((name) => joinPath(folderOf(path), `${name}.rst`)))
    .filter((path) => !leavesRepository(path));
  return [
    {
      format: 'releases',
      name: nameOf(root) || nameOf(first.conf.githubPath ?? 'root'),
      root,
      fragmentFolders: [],
      settingsFiles: sites.map(({ path }) => path),
      roleOf: (path) => (paths.includes(path) ? 'changelog' : 'other'),
      open: (state) => openChangelog(state, first.conf, paths),
    },
  ];
}

export const releases: Format = {
  name: 'releases',
  settings: {
    conf: 'releases: the conf.py that lists the extension, from the package’s folder. Default: any below that folder.',
  },
  foundBy: 'a conf.py that lists "releases"',
  scaffold: () => {
    throw new UserError(
      'Releases is set up in Sphinx: add "releases" to the extensions in conf.py, and run this again.',
    );
  },
  discover: (snapshot) => packagesOf(snapshot, '', confPathsIn(snapshot)),
  declare: async (snapshot, root, { conf }) => {
    const found = await packagesOf(
      snapshot,
      root,
      conf === undefined ? confPathsIn(snapshot, root) : [joinPath(root, conf)],
    );
    if (found.length) return found;
    throw new UserError(
      `No conf.py in ${root || 'the repository'} lists "releases" in its extensions. Add it there, or correct the [[package]] table.`,
    );
  },
};
