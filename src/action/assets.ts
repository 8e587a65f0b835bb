// The files that go with a release. Whatever GitHub would refuse is found before the first write.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../common/collections.js';
import { UserError } from '../common/errors.js';
import { joinPath, nameOf } from '../common/paths.js';
import { VERSION, compareVersions, isSameVersion } from '../project/versions.js';
import { globMatcher } from '../config/globs.js';
import type { ReleaseTarget } from '../release/publish/choose.js';
import { type Asset, storedName } from '../release/publish/write.js';
import type { Workspace } from './workspace.js';

const LARGEST_ASSET = 2 ** 31 - 1;
const VERSIONS_IN_PATH = new RegExp(`(?<![\\d.])${VERSION}(?![a-z\\d])`, 'gi');

function filesBelow(workspace: string, folder: string): string[] {
  if (!statSync(join(workspace, folder), { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(join(workspace, folder), { withFileTypes: true }).flatMap((item) => {
    const path = joinPath(folder, item.name);
    if (item.name.startsWith('.')) return [];
    if (item.isDirectory()) return filesBelow(workspace, path);
    return item.isFile() ? path : [];
  });
}

/** `{package}`, `{path}` and `{version}` in a glob are the release's. */
function globsFor(
  patterns: readonly string[],
  { package: { name, root }, entry: { version } }: ReleaseTarget,
): string[] {
  const fill = (pattern: string): string =>
    pattern
      .replaceAll('{package}', name)
      .replaceAll('{path}', root || '.')
      .replaceAll('{version}', version);
  return patterns.map((pattern) => joinPath(fill(pattern)));
}

/** Hidden and empty files are left out. */
function filesMatching(workspace: string, globs: readonly string[]): string[] {
  const folders = new Set(globs.map((glob) => /^(?:[^*?[{!(/]*\/)*/.exec(glob.replace(/^!/, ''))?.[0] ?? ''));
  const files = [...new Set([...folders].flatMap((folder) => filesBelow(workspace, folder)))].sort();
  return globMatcher('the input "assets"', globs)(files).filter((path) => statSync(join(workspace, path)).size > 0);
}

const isNamedFor = (path: string, version: string): boolean =>
  path.match(VERSIONS_IN_PATH)?.some((each) => isSameVersion(each, version)) ?? false;

/** A package that was built from a later commit, or before its tag existed, says so in its name. */
function isFromOtherCommit(path: string, { package: current, entry: { version } }: ReleaseTarget): boolean {
  const name = nameOf(path);
  const [match] = name.matchAll(VERSIONS_IN_PATH);
  if (!match || isNamedFor(name, version)) return false;
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]|v$/g, '');
  const isThePackage = letters(name.slice(0, match.index)) === letters(current.name);
  return /\.dev\d/.test(match[0]) || (isThePackage && compareVersions(match[0], version) > 0);
}

function refuseUnusable(workspace: string, paths: readonly string[], choice: ReleaseTarget): void {
  const { entry, commit, tag } = choice;
  const stray = paths.find((path) => isFromOtherCommit(path, choice));
  if (stray !== undefined)
    throw new UserError(
      `${stray} is not a file of version ${entry.version}, so nothing was released. Build it from the commit ${commit}, with the tag ${tag} on it: a step with "dry-run: true" gives both.`,
    );
  const namesakes = [...groupBy(paths, (path) => storedName(nameOf(path))).values()].find(({ length }) => length > 1);
  if (namesakes)
    throw new UserError(
      `${namesakes.join(' and ')} would be assets of the same name. Rename one, or narrow the input "assets".`,
    );
  const huge = paths.find((path) => statSync(join(workspace, path)).size > LARGEST_ASSET);
  if (huge !== undefined)
    throw new UserError(`${huge} is over GitHub’s limit of 2 GiB. Split it, or narrow the input "assets".`);
}

/** `otherVersions` of the package go out in the same run. Undefined for an earlier version whose files are not at hand. */
export function assetsFor(
  { folder, head, isThisRuns }: Workspace,
  patterns: readonly string[],
  choice: ReleaseTarget,
  otherVersions: readonly string[],
  warn: (message: string) => void,
): Asset[] | undefined {
  if (!patterns.length) return [];
  const { entry, state, commit, isTagged } = choice;
  const release = `${choice.package.name} ${entry.version}`;
  if (head !== undefined && !isThisRuns && head !== commit)
    throw new UserError(
      `The workspace is at ${head}, which is not this run’s, so its files are not attached to ${release}. Add an actions/checkout step before they are built.`,
    );
  const globs = globsFor(patterns, choice);
  // A job builds the newest version, unless the paths of its files say otherwise.
  const isNewest = entry === state.entries[0];
  const isOwn = (path: string): boolean =>
    isNamedFor(path, entry.version) || (isNewest && !otherVersions.some((other) => isNamedFor(path, other)));
  const paths = filesMatching(folder, globs).filter(isOwn);
  if (!paths.length && !isTagged) {
    if (isNewest)
      throw new UserError(
        `No file matches the input "assets" (${globs.join(', ')}), so ${release} was not released. Build the files in an earlier step, or correct the glob.`,
      );
    warn(
      `${release} is not published, because no file of the input "assets" has that version in its path. Build its files from the commit ${commit}.`,
    );
    return undefined;
  }
  refuseUnusable(folder, paths, choice);
  return paths.map((path) => ({ name: nameOf(path), read: () => readFileSync(join(folder, path)) }));
}
