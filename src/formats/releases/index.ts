import { isPresent } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { folderOf, isInside, isSampleData, joinPath, leavesRepository, nameOf } from '../../common/paths.js';
import { FileTooLarge, type Snapshot } from '../../repository/snapshot.js';
import { decode } from '../../text/decode.js';
import type { Format, Package } from '../format.js';
import { openChangelog } from './changelog.js';
import { type Conf, readConf } from './conf.js';

async function confAt(snapshot: Snapshot, path: string): Promise<Conf | undefined> {
  try {
    return snapshot.files.get(path)?.kind === 'file'
      ? readConf(decode(path, await snapshot.read(path, LIMITS.fragmentBytes)).source)
      : undefined;
  } catch (error) {
    if (error instanceof FileTooLarge) return undefined;
    throw error;
  }
}

/** One package for all the sites that use the extension. The first one's settings hold. */
async function packagesOf(snapshot: Snapshot, root: string, confPaths: readonly string[]): Promise<Package[]> {
  const read = async (path: string): Promise<{ path: string; conf: Conf } | undefined> => {
    const conf = await confAt(snapshot, path);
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

const confsIn = (snapshot: Snapshot, root: string): string[] =>
  snapshot.named('conf.py').filter((path) => isInside(root, path) && !isSampleData(path.slice(root.length)));

export const releases: Format = {
  name: 'releases',
  settings: {
    conf: 'releases: the conf.py that lists the extension, from the package’s folder. Default: any below that folder.',
  },
  foundBy: 'a conf.py that lists "releases"',
  isLastResort: false,
  scaffold: () => {
    throw new UserError(
      'Releases is set up in Sphinx: add "releases" to the extensions in conf.py, and run this again.',
    );
  },
  discover: (snapshot) => packagesOf(snapshot, '', confsIn(snapshot, '')),
  declare: async (snapshot, root, { conf }) => {
    const found = await packagesOf(
      snapshot,
      root,
      conf === undefined ? confsIn(snapshot, root) : [joinPath(root, conf)],
    );
    if (found.length) return found;
    throw new UserError(
      `No conf.py in ${root || 'the repository'} lists "releases" in its extensions. Add it there, or correct the [[package]] table.`,
    );
  },
};
