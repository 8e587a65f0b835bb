// Finds and fetches conf.py. Every check comes through here, so this file does not load the Python parser.
import { LIMITS } from '../../common/limits.js';
import { folderOf, isInside, isSampleData, joinPath } from '../../common/paths.js';
import { FileTooLarge, type Snapshot } from '../../repository/snapshot.js';
import { decode } from '../../text/decode.js';
import type { Source } from '../../text/source.js';

/** Each conf.py in or below a folder, but for test data and a package's own module of that name. */
export function confPathsIn(snapshot: Snapshot, root = ''): string[] {
  const isModule = (folder: string): boolean =>
    snapshot.files.has(joinPath(folder, '__init__.py')) &&
    !snapshot.filesIn(folder).some((path) => /\.(rst|md)$/.test(path));
  return snapshot
    .named('conf.py')
    .filter((path) => isInside(root, path) && !isSampleData(path.slice(root.length)) && !isModule(folderOf(path)));
}

/** Undefined where it is no file, or too large to be a configuration. */
export async function fetchConf(snapshot: Snapshot, path: string): Promise<Source | undefined> {
  if (snapshot.files.get(path)?.kind !== 'file') return undefined;
  try {
    return decode(path, await snapshot.read(path, LIMITS.fragmentBytes)).source;
  } catch (error) {
    if (error instanceof FileTooLarge) return undefined;
    throw error;
  }
}
