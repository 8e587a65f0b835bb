import { UserError } from '../common/errors.js';
import { folderOf, joinPath, leavesRepository } from '../common/paths.js';
import type { Snapshot } from './snapshot.js';
import { type Decoded, decode } from '../text/decode.js';

const MOST_LINKS = 8;

/** Resolves a path from a setting, which `where` names. It is read from and written to, so it must stay inside. */
export function pathInRepository(where: string, folder: string, path: string): string {
  const joined = joinPath(folder, path.replaceAll('\\', '/'));
  if (!leavesRepository(joined) && !/^([/\\]|[a-z]:)/i.test(path)) return joined;
  throw new UserError(`${where} is "${path}", which leads out of the repository. Use a relative path inside it.`);
}

/**
 * Reads a changelog, template or settings file, or gives undefined where there is none. Docs often link to such a
 * file, so symlinks within the repository are followed: the source has the real file's path.
 */
export async function readProjectFile(snapshot: Snapshot, path: string): Promise<Decoded | undefined> {
  let real = path;
  for (let links = 0; snapshot.files.get(real)?.kind === 'symlink'; links++) {
    const target = (await snapshot.read(real)).toString();
    real = joinPath(folderOf(real), target);
    if (target.startsWith('/') || leavesRepository(real) || links === MOST_LINKS) {
      throw new UserError(`${path} is a symlink that leads out of the repository or in a circle. Make it a file.`);
    }
  }
  return snapshot.files.get(real)?.kind === 'file' ? decode(real, await snapshot.read(real)) : undefined;
}
