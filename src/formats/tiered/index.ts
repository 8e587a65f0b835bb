import { ancestorsOf, folderOf, isSampleData, joinPath, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Format, Package } from '../format.js';
import { pathInRepository } from '../../repository/project-file.js';
import { hasManifest } from '../../project/manifests.js';
import { openChangelog, roleOf } from './changelog.js';
import { scaffold } from './scaffold.js';

const FOLDER = 'changelog.d';
const CHANGELOGS = ['docs/CHANGELOG.rst', 'CHANGELOG.rst'];

function changelogIn(snapshot: Snapshot, root: string): string | undefined {
  const paths = CHANGELOGS.map((name) => joinPath(root, name));
  // One may be a link to the other.
  return (
    paths.find((path) => snapshot.files.get(path)?.kind === 'file') ?? paths.find((path) => snapshot.files.has(path))
  );
}

const SOME_CHANGELOG = /^(change|news|history|release)/i;

/** The projects that have fragments and no changelog. With no other package to go by, one of any name is another format's. */
function withoutChangelog(snapshot: Snapshot, hasOthers: boolean): string[] {
  const holdsFragments = (folder: string): boolean =>
    snapshot.filesIn(folder).some((path) => /^(?!readme).*\.rst$/i.test(nameOf(path)));
  const keepsAnother = (root: string): boolean =>
    snapshot.filesIn(root).some((path) => SOME_CHANGELOG.test(nameOf(path)));
  return snapshot
    .folders()
    .filter((folder) => nameOf(folder) === FOLDER && !isSampleData(`${folder}/`) && holdsFragments(folder))
    .map(folderOf)
    .filter((root) => hasManifest(snapshot, root) && (hasOthers || !keepsAnother(root)));
}

function packageAt(snapshot: Snapshot, root: string, settings: Readonly<Record<string, string>>): Package {
  const folder = pathInRepository('The setting "directory"', root, settings.directory ?? FOLDER);
  const changelogPath = settings.changelog
    ? pathInRepository('The setting "changelog"', root, settings.changelog)
    : (changelogIn(snapshot, root) ?? joinPath(root, 'CHANGELOG.rst'));
  const layout = { root, folder, changelogPath };
  return {
    format: 'tiered',
    name: nameOf(root) || 'root',
    root,
    fragmentFolders: [folder],
    settingsFiles: [],
    roleOf: (path) => roleOf(layout, path),
    open: (state) => openChangelog(state, layout),
  };
}

export const tiered: Format = {
  name: 'tiered',
  settings: {
    directory: 'tiered: the fragment folder, from the package’s folder. Default: changelog.d.',
    changelog: 'tiered: the changelog, from the package’s folder. Default: docs/CHANGELOG.rst or CHANGELOG.rst.',
  },
  foundBy: 'folders that have a CHANGELOG.rst and a changelog.d/ with a file in it, such as .gitkeep',
  scaffold,
  discover: (snapshot) => {
    const changelogs = snapshot.named('CHANGELOG.rst').filter((path) => !isSampleData(path));
    const roots = new Set(
      changelogs.flatMap((path) => ancestorsOf(path).slice(0, nameOf(folderOf(path)) === 'docs' ? 2 : 1)),
    );
    const isPackage = (root: string): boolean =>
      snapshot.hasFolder(joinPath(root, FOLDER)) || snapshot.files.has(joinPath(root, 'config/extension.toml'));
    const complete = [...roots].filter(isPackage);
    const all = new Set([...complete, ...withoutChangelog(snapshot, complete.length > 0)]);
    return Promise.resolve([...all].map((root) => packageAt(snapshot, root, {})));
  },
  declare: (snapshot, root, settings) => Promise.resolve([packageAt(snapshot, root, settings)]),
};
