import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../common/errors.js';
import { groupBy } from '../common/collections.js';
import { joinPath, nameOf } from '../common/paths.js';
import { globMatcher } from '../config/globs.js';
import type { Package } from '../formats/format.js';
import type { Asset } from '../release/publish.js';

function filesBelow(workspace: string, folder: string): string[] {
  if (!statSync(join(workspace, folder), { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(join(workspace, folder), { withFileTypes: true }).flatMap((item) => {
    const path = joinPath(folder, item.name);
    return item.isFile() ? [path] : item.isDirectory() && item.name !== '.git' ? filesBelow(workspace, path) : [];
  });
}

/** The files that the globs name. `{package}`, `{path}` and `{version}` in a glob are the release's. */
export function findAssets(
  workspace: string,
  patterns: readonly string[],
  { name, root }: Package,
  version: string,
): Asset[] {
  const globs = patterns.map((pattern) =>
    joinPath(
      pattern
        .replaceAll('{package}', name)
        .replaceAll('{path}', root || '.')
        .replaceAll('{version}', version),
    ),
  );
  if (!globs.length) return [];
  const folders = new Set(globs.map((glob) => /^(?:[^*?[{!(/]*\/)*/.exec(glob.replace(/^!/, ''))?.[0] ?? ''));
  const paths = globMatcher(
    'the input "assets"',
    globs,
  )([...new Set([...folders].flatMap((folder) => filesBelow(workspace, folder)))].sort());
  if (!paths.length)
    throw new UserError(
      `No file matches the input "assets" (${globs.join(', ')}), so ${name} ${version} was not released. Build the files in an earlier step, or correct the glob.`,
    );
  const namesakes = [...groupBy(paths, nameOf).values()].find(({ length }) => length > 1);
  if (namesakes)
    throw new UserError(
      `${namesakes.join(' and ')} would be assets of the same name. Rename one, or narrow the input "assets".`,
    );
  return paths.map((path) => ({
    name: nameOf(path),
    size: statSync(join(workspace, path)).size,
    read: () => readFileSync(join(workspace, path)),
  }));
}
