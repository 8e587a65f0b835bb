// The files of a work tree, as entries and as bytes.
import { lstatSync, readFileSync, readdirSync, readlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ReadFailure, UserError, messageOf } from '../../common/errors.js';
import { joinPath } from '../../common/paths.js';
import type { Entry, ReadRequest, ReadResult } from '../repository.js';

/** Ends the name of a file that the writer has not yet moved into place. It is no file of the project. */
export const STAGED_SUFFIX = '.changelog-gate-new';
/** For `git ls-files`. */
export const UNTRACKED = ['--others', '--exclude-standard', `--exclude=*${STAGED_SUFFIX}`];

const ON_DISK = 'disk:';
const MOST_FILES = 200_000;

export const isOnDisk = ({ id }: Entry): boolean => id.startsWith(ON_DISK);
export const diskEntry = (path: string, kind: Entry['kind']): Entry => ({ kind, id: ON_DISK + path });

/** Undefined where nothing is there. git lists a folder only where it is a repository of its own. */
export function inspect(root: string, path: string): Entry | undefined {
  try {
    const stats = lstatSync(join(root, path));
    return diskEntry(path, stats.isSymbolicLink() ? 'symlink' : stats.isFile() ? 'file' : 'submodule');
  } catch {
    return undefined;
  }
}

export function readFromDisk(root: string, { path, entry, limit }: ReadRequest): ReadResult {
  const file = resolve(root, entry.id.slice(ON_DISK.length));
  try {
    // Where git cannot make symlinks, as on Windows by default, it writes the target into a plain file.
    const stats = lstatSync(file);
    if (stats.isSymbolicLink()) return Buffer.from(readlinkSync(file).replaceAll('\\', '/'));
    return stats.size > limit ? { size: stats.size } : readFileSync(file);
  } catch (error) {
    throw new ReadFailure(`${path} cannot be read: ${messageOf(error)}. Check that it is checked out and readable.`, {
      cause: error,
    });
  }
}

export function stillReads(root: string, request: ReadRequest, earlier: ReadResult): boolean {
  try {
    const now = readFromDisk(root, request);
    return Buffer.isBuffer(now) && Buffer.isBuffer(earlier)
      ? now.equals(earlier)
      : Buffer.isBuffer(now) === Buffer.isBuffer(earlier);
  } catch (error) {
    if (error instanceof ReadFailure) return false;
    throw error;
  }
}

/** Every file below a folder that git does not manage, such as an unpacked source archive. */
export function walk(root: string): Map<string, Entry> {
  const files = new Map<string, Entry>();
  const folders = [''];
  for (const folder of folders) {
    for (const item of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = joinPath(folder, item.name);
      if (item.isFile() || item.isSymbolicLink()) files.set(path, diskEntry(path, item.isFile() ? 'file' : 'symlink'));
      else if (item.isDirectory() && !/^(\.(git|hg|tox|nox|venv)|venv|node_modules|site-packages)$/.test(item.name))
        folders.push(path);
    }
    if (files.size > MOST_FILES)
      throw new UserError(
        `${root} is not a git repository and holds too many files to search. Run this in the project’s folder.`,
      );
  }
  return files;
}
