// Finds the packages that use reno.
import { groupBy } from '../../common/collections.js';
import { valueAt } from '../../common/data.js';
import { UserError } from '../../common/errors.js';
import { folderOf, isInside, isSampleData, joinPath, nameOf } from '../../common/paths.js';
import { pathInRepository } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Package, PathRole } from '../format.js';
import { SKIP_SUFFIX, isFolderMetadata } from '../shared/fragment-files.js';
import { catchMisconfigured } from '../shared/misconfigured.js';
import { packageRootOf } from '../shared/package-root.js';
import { readSettings } from './layout.js';

const GENERATED_NAME = /-[\da-f]{16}\.yaml$/;

const settingsPathsOf = (home: string): string[] => [
  joinPath(home, 'config.yaml'),
  joinPath(folderOf(home), 'reno.yaml'),
];

const hasSettings = (snapshot: Snapshot, home: string): boolean =>
  settingsPathsOf(home).some((path) => snapshot.files.has(path));

/** `reno new` makes a further releasenotes/notes wherever it is run. The pages that show the notes often lie in `home`. */
function roleOutsideNotes(snapshot: Snapshot, root: string, home: string, path: string): PathRole {
  if (isInside(home, path)) return GENERATED_NAME.test(path) ? 'misnamed' : 'companion';
  const isStray =
    GENERATED_NAME.test(path) &&
    folderOf(path).endsWith('/releasenotes/notes') &&
    !isSampleData(path) &&
    !hasSettings(snapshot, folderOf(folderOf(path))) &&
    packageRootOf(snapshot, path) === root;
  return isStray ? 'misnamed' : 'other';
}

/** `home` is the folder that reno's `--rel-notes-dir` names. */
async function packageAt(snapshot: Snapshot, root: string, home: string): Promise<Package> {
  const settingsPaths = settingsPathsOf(home);
  const notesdir = valueAt(await readSettings(snapshot, settingsPaths), 'notesdir') ?? 'notes';
  if (typeof notesdir !== 'string') throw new UserError(`"notesdir" of reno’s settings in ${home} must be a folder.`);
  const folder = pathInRepository('reno’s setting "notesdir"', home, notesdir);
  const roleOf = (path: string): PathRole => {
    if (settingsPaths.includes(path)) return 'companion';
    if (!isInside(folder, path)) return roleOutsideNotes(snapshot, root, home, path);
    if (path.endsWith('.yaml') || path.endsWith(SKIP_SUFFIX)) return 'fragment';
    return isFolderMetadata(nameOf(path)) || /(^|\/)\.|\/reno\.cache$/.test(path.slice(folder.length))
      ? 'companion'
      : 'misnamed';
  };
  const settingsFiles = settingsPaths.filter((path) => snapshot.files.has(path));
  return {
    format: 'reno',
    name: nameOf(root) || 'root',
    root,
    fragmentFolders: [folder],
    settingsFiles,
    roleOf,
    open: async (state) => (await import('./changelog.js')).openChangelog(state, { folder, settingsPaths, roleOf }),
  };
}

export const declareAt = (snapshot: Snapshot, root: string, home: string): Promise<Package[]> =>
  catchMisconfigured('reno', root, async () => [await packageAt(snapshot, root, home)]);

/** Other tools keep YAML in releasenotes/notes too, under names that reno did not make. */
async function signOfReno(snapshot: Snapshot, home: string, notes: readonly string[]): Promise<string | undefined> {
  const named = notes.filter((path) => GENERATED_NAME.test(path));
  const settings = settingsPathsOf(home).find((path) => snapshot.files.has(path));
  if (settings !== undefined || named.length * 10 >= notes.length) return settings ?? named[0];
  const confs = await Promise.all(
    snapshot
      .named('conf.py')
      .slice(0, 5)
      .map(async (path) => ({ path, bytes: await snapshot.read(path) })),
  );
  return confs.find(({ bytes }) => bytes.includes('reno.sphinxext'))?.path;
}

export async function discoverAt(snapshot: Snapshot, homes: readonly string[]): Promise<Package[]> {
  const found = homes.map(async (home): Promise<Package[]> => {
    const packages = await declareAt(snapshot, packageRootOf(snapshot, home), home);
    const place = packages[0]?.fragmentFolders[0] ?? home;
    const notes = snapshot.filesBelow(place).filter((path) => path.endsWith('.yaml'));
    const toolSign = await signOfReno(snapshot, home, notes);
    const usage = { place, toolSign, pending: notes.length };
    return toolSign === undefined ? [] : packages.map((each) => ({ ...each, usage }));
  });
  const byRoot = groupBy((await Promise.all(found)).flat(), ({ root }) => root);
  // The others of a package hold stray notes.
  const pendingIn = ({ usage }: Package): number => usage?.pending ?? 0;
  return Array.from(byRoot.values(), (group) =>
    group.reduce((best, each) => (pendingIn(each) > pendingIn(best) ? each : best)),
  );
}
