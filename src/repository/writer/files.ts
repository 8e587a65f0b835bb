// Writing to a work tree, so that a file is always either as it was or whole.
import fs from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { UserError, codeOf, messageOf } from '../../common/errors.js';
import { leavesRepository } from '../../common/paths.js';

export const STAGED_SUFFIX = '.changelog-gate-new';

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

/** Writes the next contents of `file` beside it, down to the disk. */
export function stage(file: string, bytes: Buffer): void {
  const staged = file + STAGED_SUFFIX;
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.rmSync(staged, { force: true });
  const descriptor = fs.openSync(staged, 'wx', fs.statSync(file, { throwIfNoEntry: false })?.mode);
  try {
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
