import { isInside, joinPath, nameOf } from '../../common/paths.js';
import { pathInRepository, readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { Source } from '../../text/source.js';
import type { Candidate } from '../discovery/evidence.js';
import type { Format, Package, PathRole } from '../format.js';
import { isPackageRoot } from '../shared/docs-folders.js';
import { titlesOf } from '../shared/released.js';
import { changelogFor } from '../shared/scaffold.js';
import { candidatesByRoot, fewestVersions } from './files.js';

const NEW_PATH = 'CHANGELOG.md';

/** Only a repository that has no other format pays for loading the rest. */
const loadReader = (): Promise<typeof import('./reader.js')> => import('./reader.js');

function packageOf(root: string, changelog: string, namesakes: readonly string[]): Package {
  const roleOf = (path: string): PathRole => {
    if (path === changelog) return 'changelog';
    return namesakes.includes(path) ? 'companion' : 'other';
  };
  return {
    format: 'plain',
    name: nameOf(root) || 'root',
    root,
    fragmentFolders: [],
    settingsFiles: [],
    roleOf,
    open: async (snapshot) => (await loadReader()).openChangelog(snapshot, root, changelog),
  };
}

async function discoverAt(snapshot: Snapshot, root: string, paths: readonly string[]): Promise<Candidate[]> {
  if (!paths.length) return [];
  const usages = await (await loadReader()).usagesOf(snapshot, paths);
  // A package's file may only link to the changelog of the project around it.
  const own = usages.filter(({ place }) => paths.includes(place) || isInside(root, place));
  return own.map((usage) => ({ ...packageOf(root, usage.place, paths), usage }));
}

export const plain: Format = {
  name: 'plain',
  settings: {
    changelog: 'plain: the changelog, from the package’s folder. Default: the one that has the newest versions.',
  },
  foundBy: 'a changelog that is kept by hand, with a heading for each version',
  scaffold: (input) => {
    const { source, markup } = changelogFor(input);
    if ([...titlesOf(source.text, markup)].some(({ text }) => /\d\.\d|unreleased/i.test(text))) return [];
    const heading = markup === 'rst' ? 'Unreleased\n----------' : '## Unreleased';
    return [new Source(source.path, `${source.text.trimEnd()}\n\n${heading}\n`.trimStart())];
  },
  discover: async (snapshot, isCompiled) => {
    const candidates = [...candidatesByRoot(snapshot)].filter(([root]) => isPackageRoot(snapshot, root));
    const found = candidates.map(([root, paths]) =>
      discoverAt(
        snapshot,
        root,
        paths.filter((path) => !isCompiled?.(path)),
      ),
    );
    return (await Promise.all(found)).flat();
  },
  declare: async (snapshot, root, settings) => {
    const paths = candidatesByRoot(snapshot).get(root) ?? [];
    const named = settings.changelog && pathInRepository('The setting "changelog"', root, settings.changelog);
    if (named)
      return [packageOf(root, (await readProjectFile(snapshot, named))?.source.path ?? named, [named, ...paths])];
    const [chosen] = (await loadReader()).contendersAmong(await discoverAt(snapshot, root, paths));
    return [
      packageOf(
        root,
        chosen?.usage.place ?? paths.find((path) => fewestVersions(path) <= 1) ?? joinPath(root, NEW_PATH),
        paths,
      ),
    ];
  },
};
