// `check --fix` in a checkout.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../common/errors.js';
import type { Correction } from '../gate/correction.js';
import type { Verdict } from '../gate/verdict.js';
import { isVacant } from '../repository/writer/files.js';
import type { Checkout } from '../repository/git/checkout.js';
import type { Repository } from '../repository/repository.js';
import { commit, finishInterrupted } from '../repository/writer/transaction.js';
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

/** A file that git ignores may be in the way. */
const mayRename = (root: string, from: string, to: string): boolean =>
  isDirect(root, to) && isVacant(join(root, to), join(root, from));

function write(checkout: Checkout, corrections: readonly Correction[]): void {
  const { root } = checkout;
  const writes = new Map<string, Buffer>();
  for (const { path, newPath, original, rounds } of corrections) {
    const stored = storedBytes(root, path, original);
    if (!stored || (newPath !== path && !mayRename(root, path, newPath)))
      throw new UserError(`${path} changed while it was being checked, so nothing was corrected. Run this again.`);
    if (rounds.length) writes.set(path, rounds.reduce(editBytes, stored));
  }
  const renames = corrections.flatMap(({ path, newPath }) => (newPath === path ? [] : { from: path, to: newPath }));
  commit(checkout, { writes, renames }, 'fix');
}

/** Corrects the files on disk. `repository` is the work tree's change, or the index's. */
export async function fixWorkTree(
  checkout: Checkout,
  repository: Repository,
  judge: (repository: Repository) => Promise<Verdict>,
): Promise<Fixed> {
  const { root } = checkout;
  const differing = new Set<string>();
  const corrected = await correct(repository, await judge(repository), {
    judge,
    mayWrite: (path, text) => {
      if (!storedBytes(root, path, text)) differing.add(path);
      return !differing.has(path);
    },
    mayRename: (from, to) => mayRename(root, from, to),
  });
  write(checkout, corrected.corrections);
  return { ...corrected, differing: [...differing] };
}

/** Finishes a run that was interrupted, and gives the files that it corrected. */
export function finishFixing(checkout: Checkout): Pick<Correction, 'path' | 'newPath'>[] {
  const { writes = [], renames = [] } = finishInterrupted(checkout, 'fix') ?? {};
  const newPaths = new Map([
    ...writes.map(({ path }) => [path, path] as const),
    ...renames.map(({ from, to }) => [from, to] as const),
  ]);
  return Array.from(newPaths, ([path, newPath]) => ({ path, newPath }));
}

/** A corrected file had no unstaged edit, so this stages the correction and nothing else. */
export async function stage(
  { git }: Checkout,
  corrections: readonly Pick<Correction, 'path' | 'newPath'>[],
): Promise<void> {
  for (const { path, newPath } of corrections) {
    await git.text('update-index', '--add', '--', newPath);
    if (newPath !== path) await git.text('update-index', '--force-remove', '--', path);
  }
}
