// Finding the folders: by a tool's own settings, or else by their names and what they hold.
import { UserError } from '../../common/errors.js';
import { folderOf, isInside, isSampleData, nameOf } from '../../common/paths.js';
import { readSource } from '../../project/data-file.js';
import { pathInRepository } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Package, PathRole } from '../format.js';
import { SKIP_SUFFIX } from '../shared/fragment-files.js';
import { catchMisconfigured } from '../shared/misconfigured.js';
import { fileLayout, folderLayout, homemadeLayouts } from './homemade.js';
import type { Layout } from './layout.js';

const DATE_IN_NAME = /(?<!\d)(20\d\d)-?(0[1-9]|1[0-2])-?([0-3]\d)/;

function packageOf(snapshot: Snapshot, layout: Layout): Package {
  const { root, place, changelog, settingsFile, sign } = layout;
  const roleOf = (path: string): PathRole => {
    if (path === changelog) return 'changelog';
    if (path === settingsFile) return 'companion';
    if (path === place || isInside(place, path)) return path.endsWith(SKIP_SUFFIX) ? 'fragment' : layout.roleOf(path);
    return layout.isReleaseRecord(path) ? 'companion' : 'other';
  };
  const pending = snapshot.filesBelow(place).filter((path) => roleOf(path) === 'fragment');
  const dates = pending.flatMap((path) => DATE_IN_NAME.exec(nameOf(path))?.slice(1).join('-') ?? []);
  return {
    format: 'folder',
    name: nameOf(root) || 'root',
    root,
    fragmentFolders: [place],
    settingsFiles: settingsFile === undefined ? [] : [settingsFile],
    usage: { place, toolSign: settingsFile ?? sign, pending: pending.length, date: dates.sort().at(-1) },
    roleOf,
    open: async (state) => (await import('./changelog.js')).openChangelog(state, layout, roleOf),
  };
}

interface ToolSettings {
  path: string;
  root: string;
}

function toolSettingsIn(snapshot: Snapshot): ToolSettings[] {
  const named = (name: string): string[] =>
    [`${name}.yaml`, `${name}.yml`].flatMap((each) => snapshot.named(each)).filter((path) => !isSampleData(path));
  return [
    ...named('.changie').map((path) => ({ path, root: folderOf(path) })),
    ...named('config')
      .filter((path) => nameOf(folderOf(path)) === 'changelogs')
      .map((path) => ({ path, root: folderOf(folderOf(path)) })),
  ];
}

async function toolLayout(snapshot: Snapshot, { path }: ToolSettings): Promise<Layout | undefined> {
  const source = await readSource(snapshot, path);
  if (!source) return undefined;
  return nameOf(path).startsWith('.changie')
    ? (await import('./changie.js')).changieLayout(source)
    : (await import('./antsibull.js')).antsibullLayout(source);
}

export async function discover(snapshot: Snapshot): Promise<Package[]> {
  const ofTool = async (settings: ToolSettings): Promise<Package[]> => {
    const packages = await catchMisconfigured('folder', settings.root, async () => {
      const layout = await toolLayout(snapshot, settings);
      return layout ? [packageOf(snapshot, layout)] : [];
    });
    return packages.map((each) => ({ usage: { place: settings.path, toolSign: settings.path, pending: 0 }, ...each }));
  };
  const [known, homemade] = await Promise.all([
    Promise.all(toolSettingsIn(snapshot).map(ofTool)),
    homemadeLayouts(snapshot),
  ]);
  const roots = new Set(known.flat().map(({ root }) => root));
  return [
    ...known.flat(),
    ...homemade.filter(({ root }) => !roots.has(root)).map((layout) => packageOf(snapshot, layout)),
  ];
}

export function declare(
  snapshot: Snapshot,
  root: string,
  settings: Readonly<Record<string, string>>,
): Promise<Package[]> {
  return catchMisconfigured('folder', root, async () => {
    const [directory, fragment, changelog] = ['directory', 'fragment', 'changelog'].map((key) => {
      const path = settings[key];
      return path === undefined ? undefined : pathInRepository(`The setting "${key}"`, root, path);
    });
    const tools = toolSettingsIn(snapshot).filter((each) => each.root === root);
    const found = [
      ...(await Promise.all(tools.map((each) => toolLayout(snapshot, each)))),
      ...(directory === undefined ? await homemadeLayouts(snapshot) : [folderLayout(snapshot, root, directory)]),
    ].find((each) => each?.root === root && each.place === (directory ?? each.place));
    const layout = fragment === undefined ? found : fileLayout(snapshot, root, fragment);
    if (!layout || layout.place === root)
      throw new UserError(
        `The [[package]] table for "${root || '.'}" needs "directory": the folder, inside the package, that fragments go into.`,
      );
    return [packageOf(snapshot, { ...layout, changelog: changelog ?? layout.changelog })];
  });
}
