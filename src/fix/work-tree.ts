// `check --fix` in a checkout.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError, messageOf } from '../common/errors.js';
import type { Correction } from '../gate/correction.js';
import type { Verdict } from '../gate/verdict.js';
import { fileIn, replaceFile } from '../repository/writer/files.js';
import type { Checkout } from '../repository/git/checkout.js';
import type { Repository } from '../repository/repository.js';
import { decode } from '../text/decode.js';
import { editBytes } from '../repository/writer/edit-bytes.js';
import { type Corrected, correct } from './correct.js';

export interface Fixed extends Corrected {
  /** Files that have a fix, but whose text on disk is not the one that was judged. */
  differing: string[];
}

const statsOf = (file: string): fs.Stats | undefined => fs.lstatSync(file, { throwIfNoEntry: false });

/** Whether the path's nearest folder that exists is reached with no symlink. */
function isDirect(root: string, path: string): boolean {
  let folder = dirname(path);
  while (!statsOf(join(root, folder))) folder = dirname(folder);
  const real = fs.existsSync(join(root, folder)) && fs.realpathSync(join(root, folder));
  return real === join(fs.realpathSync(root), folder);
}

/** Undefined unless a plain file with this text is there. git's copy may have other line ends than the disk's. */
function storedBytes(root: string, path: string, text: string): Buffer | undefined {
  if (!isDirect(root, path) || !statsOf(join(root, path))?.isFile()) return undefined;
  const bytes = fs.readFileSync(join(root, path));
  const { source, problem } = decode(path, bytes);
  return !problem && source.text === text ? bytes : undefined;
}

/** A file that git ignores may be in the way. Where letter case does not count, the file itself is found. */
function isVacant(root: string, from: string, to: string): boolean {
  const occupant = statsOf(join(root, to));
  const isItself = from.toLowerCase() === to.toLowerCase() && occupant?.ino === statsOf(join(root, from))?.ino;
  return isDirect(root, to) && (!occupant || isItself);
}

function write(root: string, { path, newPath, original, rounds }: Correction): void {
  const stored = storedBytes(root, path, original);
  if (!stored || (newPath !== path && !isVacant(root, path, newPath)))
    throw new UserError(`${path} changed while it was being checked, so it was not corrected. Run this again.`);
  if (rounds.length) replaceFile(fileIn(root, path), rounds.reduce(editBytes, stored));
  if (newPath === path) return;
  const target = fileIn(root, newPath);
  try {
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.renameSync(join(root, path), target);
  } catch (error) {
    throw new UserError(`${path} cannot be renamed to ${newPath}: ${messageOf(error)}. Mend that and run this again.`, {
      cause: error,
    });
  }
}

/** Corrects the files on disk. `repository` is the work tree's change, or the index's. */
export async function fixWorkTree(
  { root }: Checkout,
  repository: Repository,
  judge: (repository: Repository) => Promise<Verdict>,
): Promise<Fixed> {
  const differing = new Set<string>();
  const corrected = await correct(repository, await judge(repository), {
    judge,
    mayWrite: (path, text) => {
      if (!storedBytes(root, path, text)) differing.add(path);
      return !differing.has(path);
    },
    mayRename: (from, to) => isVacant(root, from, to),
  });
  for (const correction of corrected.corrections) write(root, correction);
  return { ...corrected, differing: [...differing] };
}

/** A corrected file had no unstaged edit, so this stages the correction and nothing else. */
export async function stage({ git }: Checkout, corrections: readonly Correction[]): Promise<void> {
  for (const { path, newPath } of corrections) {
    await git.text('update-index', '--add', '--', newPath);
    if (newPath !== path) await git.text('update-index', '--force-remove', '--', path);
  }
}
