// A workspace as changesets sees it: its members, which of them it releases, and the changesets that wait.
import { UserError } from '../../common/errors.js';
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import { globMatcher } from '../../config/globs.js';
import { type Data, readData } from '../../project/data-file.js';
import { npm } from '../../project/ecosystems/npm.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { problemIn } from '../../text/data-tree.js';
import type { PathRole } from '../format.js';
import { SKIP_SUFFIX } from '../shared/fragment-files.js';
import type { SetupProblem } from '../types.js';

export interface Member {
  name: string;
  folder: string;
  version: string | undefined;
  /** False for one that is ignored, has no version, or is private where private ones get no versions. */
  isReleased: boolean;
  isTagged: boolean;
}

export interface Workspace {
  root: string;
  /** Where the changesets lie. */
  folder: string;
  isSinglePackage: boolean;
  /** By name. */
  members: ReadonlyMap<string, Member>;
  /** The files of a member that call for a changeset, from its folder. Absent: all. */
  changedFilePatterns?: readonly string[];
  problems: readonly SetupProblem[];
}

export const folderAt = (root: string): string => joinPath(root, '.changeset');
export const configAt = (root: string): string => joinPath(folderAt(root), 'config.json');

function matching(config: Data, globs: readonly string[], names: readonly string[]): string[] {
  const isLiteral = globs.every((glob) => !/[*?!{[(]/.test(glob));
  return isLiteral ? names.filter((name) => globs.includes(name)) : globMatcher(config.source.path, globs)(names);
}

/** changesets refuses settings that name a package which is not there. */
function unknownNames(config: Data, names: readonly string[]): SetupProblem[] {
  const { source } = config;
  return ['ignore', 'fixed', 'linked'].flatMap((key) =>
    [...config.get(key).texts, ...config.get(key).children.flatMap(({ texts }) => texts)]
      .filter((glob) => !glob.startsWith('!') && !matching(config, [glob], names).length)
      .map((glob) =>
        problemIn(
          source,
          Math.max(0, source.text.indexOf(JSON.stringify(glob))),
          `"${glob}" under "${key}" matches no package, which stops "changeset version".`,
          'Correct it or remove it.',
        ),
      ),
  );
}

/** From version 3 on, a private package gets no version unless the settings say so. */
function usesVersion2(manifest: Data | undefined): boolean {
  const range = ['devDependencies', 'dependencies']
    .map((key) => manifest?.get(key, '@changesets/cli').text)
    .find(Boolean);
  return !/^\D{0,3}([3-9]|\d\d)/.test(range ?? '');
}

/** Throws UserError where the settings or the root's manifest cannot be read. */
export async function readWorkspace(snapshot: Snapshot, root: string): Promise<Workspace> {
  const folder = folderAt(root);
  const [config, manifest, listed, single] = await Promise.all([
    readData(snapshot, configAt(root)),
    readData(snapshot, joinPath(root, 'package.json')),
    npm.membersOf(snapshot, root),
    npm.memberAt(snapshot, root),
  ]);
  if (!config) throw new UserError(`${configAt(root)} does not exist. Run "changeset init".`);
  const named = (listed ?? (single ? [single] : [])).flatMap(({ name, ...rest }) => (name ? { name, ...rest } : []));
  const names = named.map(({ name }) => name);
  const ignored = new Set(matching(config, config.get('ignore').texts, names));
  const privatePackages = config.get('privatePackages');
  const versionsPrivate =
    [privatePackages.value, privatePackages.get('version').value].find((value) => typeof value === 'boolean') ??
    usesVersion2(manifest);
  const members = named.map(({ name, folder: own, version, isPrivate }): [string, Member] => [
    name,
    {
      name,
      folder: own,
      version: version?.text,
      isReleased: Boolean(version?.text) && !ignored.has(name) && (versionsPrivate || !isPrivate),
      isTagged: !isPrivate || privatePackages.get('tag').value === true,
    },
  ]);
  const patterns = config.get('changedFilePatterns').texts;
  return {
    root,
    folder,
    isSinglePackage: !listed,
    members: new Map(members),
    changedFilePatterns: patterns.length ? patterns : undefined,
    problems: unknownNames(config, names),
  };
}

/** Instructions for coding agents may lie beside the README. */
const NO_CHANGESET = /^(\.|(readme|agents|claude|gemini)(\.|$))/i;

/** For a path in the folder of the changesets. A pre-release may have moved them to `pre/`. */
export function roleInFolder(folder: string, path: string): PathRole {
  const name = nameOf(path);
  if (NO_CHANGESET.test(name)) return 'companion';
  const isRead = [folder, joinPath(folder, 'pre')].includes(folderOf(path));
  if (isRead && (name.endsWith('.md') || name.endsWith(SKIP_SUFFIX))) return 'fragment';
  return /^[^.]+$|\.(mdx?|markdown|txt)$/i.test(name) ? 'misnamed' : 'companion';
}
