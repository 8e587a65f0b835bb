// The one writer of `build`, `create`, `check --fix` and `init`: all or nothing. It first records the job in a journal,
// then stages each new file beside its place, then renames them into place, and only then removes files. The first
// rename is the point of no return. The command's next run finds the journal, and finishes or discards the job.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError, messageOf } from '../../common/errors.js';
import type { Checkout } from '../git/checkout.js';
import { STAGED_SUFFIX } from '../git/disk.js';
import { bytesOf, fileIn, isVacant, replaceFile, stage, unstage } from './files.js';

/** Each command has a journal of its own, so that none finishes another's job unasked. */
const COMMANDS = { build: 'build', create: 'create', fix: 'check --fix', init: 'init' };
export type Command = keyof typeof COMMANDS;

export interface Released {
  package: string;
  version: string;
}

export interface Rename {
  from: string;
  to: string;
}

export interface FileChanges {
  writes: ReadonlyMap<string, Buffer>;
  /** They follow the writes. */
  renames?: readonly Rename[];
  removals?: readonly string[];
  /** What a build releases. */
  released?: readonly Released[];
  /** Tells a run that repeats an interrupted one from a run that asks for something else. */
  request?: string;
}

export interface Changes extends FileChanges {
  removals: readonly string[];
  released: readonly Released[];
}

/** Users' clones may hold one that an earlier version wrote. Each file is recorded by the hash of its contents. */
export interface Journal extends Pick<FileChanges, 'renames' | 'request'> {
  writes: { path: string; before: string; after: string }[];
  removals: { path: string; before: string }[];
  released: readonly Released[];
}

type Place = Pick<Checkout, 'root' | 'gitFolder'>;

const hashOf = (bytes: Buffer | undefined): string =>
  bytes ? createHash('sha256').update(bytes).digest('hex') : 'absent';

const hashAt = ({ root }: Place, path: string): string => hashOf(bytesOf(fileIn(root, path)));

/** In git's own folder, no commit can bring one. */
const journalFile = ({ root, gitFolder }: Place, command: Command): string =>
  gitFolder ? join(gitFolder, `changelog-gate-${command}.json`) : join(root, `.changelog-gate-${command}.json`);

function finish(place: Place, command: Command, { writes, renames = [], removals }: Journal): void {
  const { root } = place;
  const isRenamed = (path: string): boolean =>
    renames.some(({ from }) => from === path) && !bytesOf(fileIn(root, path));
  try {
    const waiting = writes.filter(({ path, after }) => hashAt(place, path) !== after && !isRenamed(path));
    const disturbed = waiting.find(
      ({ path, before, after }) => hashAt(place, path) !== before || hashAt(place, path + STAGED_SUFFIX) !== after,
    );
    if (disturbed) {
      throw new UserError(
        `An earlier "changelog-gate ${COMMANDS[command]}" was interrupted, and ${disturbed.path} has changed since. No further file was removed. ` +
          `Restore ${writes.map(({ path }) => path).join(', ')} and any removed files with "git restore", delete ${journalFile(place, command)}, and run this again.`,
      );
    }
    for (const { path } of waiting) fs.renameSync(fileIn(root, path) + STAGED_SUFFIX, fileIn(root, path));
    for (const { from, to } of renames) {
      if (isRenamed(from) || !isVacant(fileIn(root, to), fileIn(root, from))) continue;
      fs.mkdirSync(dirname(fileIn(root, to)), { recursive: true });
      fs.renameSync(fileIn(root, from), fileIn(root, to));
    }
    // One that was edited since holds text that the changelog lacks, and stays.
    for (const { path, before } of removals)
      if (hashAt(place, path) === before) fs.rmSync(fileIn(root, path), { force: true });
    fs.rmSync(journalFile(place, command));
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `The writing stopped halfway: ${messageOf(error)}. Nothing is lost. Mend that and run "changelog-gate ${COMMANDS[command]}" again: it finishes the job.`,
      { cause: error },
    );
  }
}

function discard(place: Place, command: Command, paths: readonly string[]): void {
  for (const path of paths) unstage(fileIn(place.root, path));
  fs.rmSync(journalFile(place, command), { force: true });
}

export function commit(place: Place, changes: FileChanges, command: Command = 'build'): void {
  const { writes, renames, removals = [], released = [], request } = changes;
  if (!writes.size && !removals.length && !renames?.length) return;
  const files = Array.from(writes, ([path, bytes]) => ({ path, bytes, file: fileIn(place.root, path) }));
  let journal: Journal;
  let current = journalFile(place, command);
  try {
    journal = {
      writes: files.map(({ path, bytes }) => ({ path, before: hashAt(place, path), after: hashOf(bytes) })),
      removals: removals.map((path) => ({ path, before: hashAt(place, path) })),
      renames,
      released,
      request,
    };
    replaceFile(current, Buffer.from(JSON.stringify(journal)));
    for (const { path, file, bytes } of files) {
      current = path;
      stage(file, bytes);
    }
  } catch (error) {
    try {
      discard(place, command, [...writes.keys()]);
    } catch {
      // The failure that led here is the one to report, and the next run discards the job.
    }
    const reason = messageOf(error instanceof UserError ? (error.cause ?? error) : error);
    throw new UserError(`${current} cannot be written: ${reason}. No file was changed. Mend that and run this again.`, {
      cause: error,
    });
  }
  finish(place, command, journal);
}

function readJournal(file: string): Journal | undefined {
  const bytes = bytesOf(file);
  try {
    const journal = bytes && (JSON.parse(bytes.toString()) as Journal);
    if (!journal || [journal.writes, journal.removals, journal.released].every(Array.isArray)) return journal;
  } catch {
    // Reported below.
  }
  throw new UserError(
    `${file}, the record of an interrupted run, cannot be read. Check your files with "git status", delete that file, and run this again.`,
  );
}

/** Finishes the command's interrupted job, and gives its record. Call it before reading the work tree. */
export function finishInterrupted(place: Place, command: Command): Journal | undefined {
  const journal = readJournal(journalFile(place, command));
  if (!journal) return undefined;
  const { writes } = journal;
  const [first] = writes;
  const isUntouched = ({ path, before }: Journal['writes'][number]): boolean => hashAt(place, path) === before;
  const isStaged = (path: string): boolean => fs.existsSync(fileIn(place.root, path) + STAGED_SUFFIX);
  if (first && (isStaged(first.path) || writes.every(isUntouched))) {
    // It changed nothing, or its changes were undone, so a fresh start is right.
    const paths = writes.map(({ path }) => path);
    discard(place, command, paths);
    return undefined;
  }
  finish(place, command, journal);
  return journal;
}

/** Finishes an interrupted build, and gives what it released. */
export const resume = (place: Place): readonly Released[] | undefined => finishInterrupted(place, 'build')?.released;
