import { UserError } from '../../common/errors.js';
import { ancestorsOf, folderOf, isInside, isSampleData, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { describeProblem } from '../../text/decode.js';
import type { Format, Package } from '../format.js';
import { pathInRepository, readProjectFile } from '../../repository/project-file.js';
import { catchMisconfigured } from '../shared/misconfigured.js';
import { openChangelog } from './changelog.js';
import { type Layout, layOut } from './layout.js';
import { roleOf } from './path-roles.js';
import { scaffold } from './scaffold.js';
import { layoutsFor } from './packages.js';
import { type Settings, readSettings } from './settings.js';

/** In the order of precedence. */
const FILES = ['towncrier.toml', 'pyproject.toml'];
const MENTIONS_TOWNCRIER = /^[ \t]*(\[+[ \t]*)?("?tool"?[ \t]*\.[ \t]*)?"?towncrier"?[ \t]*(\.|\]|=[ \t]*\{)/m;

/** Undefined where the file is not towncrier's. */
async function settingsAt(snapshot: Snapshot, path: string): Promise<Settings | undefined> {
  const file = await readProjectFile(snapshot, path);
  if (!file || (nameOf(path) === 'pyproject.toml' && !MENTIONS_TOWNCRIER.test(file.source.text))) return undefined;
  if (file.problem) throw new UserError(describeProblem(file.problem));
  const settings = readSettings(file.source);
  if (settings || nameOf(path) === 'pyproject.toml') return settings;
  throw new UserError(`${path} has no [tool.towncrier] table. Put its keys under that heading.`);
}

async function settingsIn(snapshot: Snapshot, folder: string): Promise<Settings | undefined> {
  const path = FILES.map((name) => joinPath(folder, name)).find((each) => snapshot.files.has(each));
  return path === undefined ? undefined : settingsAt(snapshot, path);
}

function packageOf(layout: Layout): Package {
  const { root, settings, fragmentFolders, templatePath } = layout;
  return {
    format: 'towncrier',
    name: nameOf(root) || (settings.name ?? settings.projectName ?? settings.package ?? 'root'),
    root,
    fragmentFolders,
    settingsFiles: [settings.source.path, ...(templatePath === undefined ? [] : [templatePath])],
    roleOf: (path) => roleOf(layout, path),
    open: (snapshot) => openChangelog(snapshot, layout),
  };
}

/** A configuration in a folder of its own keeps to that folder where the one around it has another. */
function withDistinctRoots(packages: readonly Package[]): Package[] {
  const homeOf = ({ settingsFiles: [config], root }: Package): string =>
    config === undefined ? root : folderOf(config);
  const homes = new Set(packages.map(homeOf));
  return packages.map((each) => {
    const home = homeOf(each);
    const isTrespassing = home !== each.root && isInside(each.root, home) && homes.has(each.root);
    return isTrespassing ? { ...each, root: home, name: nameOf(home) } : each;
  });
}

export const towncrier: Format = {
  name: 'towncrier',
  settings: {
    config:
      'towncrier: the configuration file, from the repository’s root. Default: the nearest in or above the package’s folder.',
  },
  foundBy: 'a towncrier configuration',
  scaffold,
  discover: async (snapshot) => {
    const folders = new Set(
      FILES.flatMap((name) => snapshot.named(name))
        .filter((path) => !isSampleData(path))
        .map(folderOf),
    );
    const find = async (folder: string): Promise<Package[]> => {
      const settings = await settingsIn(snapshot, folder);
      return settings ? layoutsFor(snapshot, settings, folder).map(packageOf) : [];
    };
    // The deepest first: a folder's own configuration comes before one that it shares.
    const deepestFirst = [...folders].sort((left, right) => right.length - left.length);
    const found = await Promise.all(
      deepestFirst.map((folder) => catchMisconfigured('towncrier', folder, () => find(folder))),
    );
    return withDistinctRoots(found.flat());
  },
  declare: (snapshot, root, { config }) =>
    catchMisconfigured('towncrier', root, async () => {
      const candidates =
        config === undefined
          ? [root, ...ancestorsOf(root)].map((folder) => settingsIn(snapshot, folder))
          : [settingsAt(snapshot, pathInRepository('The setting "config"', '', config))];
      const settings = (await Promise.all(candidates)).find(Boolean);
      if (settings) return [packageOf(layOut(snapshot, settings, root))];
      throw new UserError(
        config === undefined
          ? `No towncrier configuration serves ${root || 'the repository'}. Add a towncrier.toml, or name one with "config".`
          : `${config} is not in the repository, or has no [tool.towncrier] table.`,
      );
    }),
};
