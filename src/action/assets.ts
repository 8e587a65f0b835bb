// The files that go with a release. Whatever GitHub would refuse is found before the first write.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../common/errors.js';
import { joinPath, nameOf } from '../common/paths.js';
import { findVersionsInPath } from '../project/find-version.js';
import { displayName } from '../project/package-names.js';
import { compareVersions, isSameVersion, withoutBuild } from '../project/versions.js';
import { globMatcher } from '../config/globs.js';
import { type ReleaseTarget, nameOfVersion } from '../release/publish/context.js';
import type { Asset } from '../release/publish/upload.js';
import type { Workspace } from './workspace.js';

const LARGEST_ASSET = 2 ** 31 - 1;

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

/** A path's version is read only with the usual labels, so one with another label is sought as it is written. */
const isNamedFor = (path: string, version: string): boolean =>
  findVersionsInPath(path).some((found) => isSameVersion(found.version, withoutBuild(version))) ||
  (version.includes('-') && path.includes(version));

/** A package that was built from a later commit, or before its tag existed, says so in its name. */
function isFromOtherCommit(path: string, { package: current, entry: { version } }: ReleaseTarget): boolean {
  const name = nameOf(path);
  const [match] = findVersionsInPath(name);
  if (!match || isNamedFor(name, version)) return false;
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]|v$/g, '');
  const isThePackage = [current.name, displayName(current)].map(letters).includes(letters(name.slice(0, match.start)));
  return /\.dev\d/.test(match.version) || (isThePackage && compareVersions(match.version, version) > 0);
}

function refuseUnusable(workspace: string, paths: readonly string[], target: ReleaseTarget): void {
  const { entry, commit, tag } = target;
  const stray = paths.find((path) => isFromOtherCommit(path, target));
  if (stray !== undefined)
    throw new UserError(
      `${stray} is not a file of version ${entry.version}, so nothing was released. Build it from the commit ${commit}, with the tag ${tag} on it: a step with "dry-run: true" gives both.`,
    );
  const huge = paths.find((path) => statSync(join(workspace, path)).size > LARGEST_ASSET);
  if (huge !== undefined)
    throw new UserError(`${huge} is over GitHub’s limit of 2 GiB. Split it, or narrow the input "assets".`);
}

/** Whether the run that began its draft has attached all its files. Earlier versions of the action tagged only then. */
function hasAllAssets({ draft, isTagged }: ReleaseTarget): boolean {
  const expected = draft?.marker.assetCount;
  return draft !== undefined && (expected === undefined ? isTagged : draft.assetCount >= Math.max(1, expected));
}

/** `otherVersions` of the package go out in the same run. Undefined for a version whose files are not at hand. */
export function assetsFor(
  { folder, head, belongsToRun }: Workspace,
  patterns: readonly string[],
  target: ReleaseTarget,
  otherVersions: readonly string[],
  warn: (message: string) => void,
): Asset[] | undefined {
  const { entry, commit, isCurrent, isLeftOver, draft } = target;
  const release = nameOfVersion(target.package, entry.version);
  if (!patterns.length && !(isLeftOver && draft?.marker.assetCount)) return [];
  if (patterns.length && head !== undefined && !belongsToRun && head !== commit)
    throw new UserError(
      `The workspace is at ${head}, which is not this run’s, so its files are not attached to ${release}. Add an actions/checkout step before they are built.`,
    );
  const globs = globsFor(patterns, target);
  // A job builds the current version, unless the paths of its files say otherwise.
  const isOwn = (path: string): boolean =>
    isNamedFor(path, entry.version) || (isCurrent && !otherVersions.some((other) => isNamedFor(path, other)));
  // A later commit's files do not replace those of a draft that has them all.
  if (isLeftOver && hasAllAssets(target)) return [];
  const paths = filesMatching(folder, globs).filter(isOwn);
  if (!paths.length && !hasAllAssets(target)) {
    if (isCurrent && !isLeftOver)
      throw new UserError(
        `No file matches the input "assets" (${globs.join(', ')}), so ${release} was not released. Build the files in an earlier step, or correct the glob.`,
      );
    warn(
      `${release} is not published, because no file of the input "assets" has that version in its path. Build its files from the commit ${commit}.`,
    );
    return undefined;
  }
  refuseUnusable(folder, paths, target);
  return paths.map((path) => ({ path, name: nameOf(path), read: () => readFileSync(join(folder, path)) }));
}
