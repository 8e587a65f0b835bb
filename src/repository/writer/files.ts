// Writing to a work tree, so that a file is always either as it was or whole.
import fs from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { UserError, codeOf, messageOf } from '../../common/errors.js';
import { leavesRepository } from '../../common/paths.js';
import { STAGED_SUFFIX } from '../git/disk.js';

/** A path of the project on disk. A symlinked folder on the way may not lead out of the project. */
export function fileIn(root: string, path: string): string {
  const file = join(root, path);
  let folder = dirname(file);
  while (!fs.existsSync(folder)) folder = dirname(folder);
  const real = relative(fs.realpathSync(root), fs.realpathSync(folder));
  if (!leavesRepository(path) && !isAbsolute(real) && !leavesRepository(real.replaceAll('\\', '/'))) return file;
  throw new UserError(
    `${path} lies outside the project, so it is not written. Correct the setting or the symlink that leads there.`,
  );
}

/** Undefined where there is no such file. A symlink gives its target. */
export function bytesOf(file: string): Buffer | undefined {
  try {
    return fs.lstatSync(file).isSymbolicLink() ? fs.readlinkSync(file, 'buffer') : fs.readFileSync(file);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Whether `from` can be renamed to `to`. Where letter case does not count, the file itself may be found there. */
export function isVacant(to: string, from: string): boolean {
  const [occupant, moving] = [to, from].map((file) => fs.lstatSync(file, { throwIfNoEntry: false }));
  return !occupant || (from.toLowerCase() === to.toLowerCase() && occupant.ino === moving?.ino);
}

/** Writes the next contents of `file` beside it, down to the disk. */
export function stage(file: string, bytes: Buffer): void {
  const staged = file + STAGED_SUFFIX;
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.rmSync(staged, { force: true });
  const mode = fs.statSync(file, { throwIfNoEntry: false })?.mode;
  const descriptor = fs.openSync(staged, 'wx', mode);
  try {
    // The umask may have taken bits away.
    if (mode !== undefined) fs.fchmodSync(descriptor, mode);
    fs.writeFileSync(descriptor, bytes);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function unstage(file: string): void {
  try {
    fs.rmSync(file + STAGED_SUFFIX, { force: true });
  } catch {
    // The failure that led here is the one to report, and the next write removes the file.
  }
}

export function replaceFile(file: string, bytes: Buffer): void {
  try {
    stage(file, bytes);
    fs.renameSync(file + STAGED_SUFFIX, file);
  } catch (error) {
    unstage(file);
    throw new UserError(
      `${file} cannot be written: ${messageOf(error)}. It is unchanged. Mend that and run this again.`,
      { cause: error },
    );
  }
}

/** Sphinx rebuilds a page when a file that it includes has a new time, so an equal text is not written. */
export function writeIfChanged(file: string, text: string): boolean {
  const bytes = Buffer.from(text);
  const isChanged = !fs.existsSync(file) || !fs.statSync(file).isFile() || !fs.readFileSync(file).equals(bytes);
  if (isChanged) replaceFile(file, bytes);
  return isChanged;
}
