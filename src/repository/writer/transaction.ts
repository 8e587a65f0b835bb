// A release's writes, all or nothing. New contents are staged beside their files; then a journal is written, which is
// the point of no return; then files are renamed into place, and only then are fragments removed. A run that finds
// the journal finishes the job.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { UserError, messageOf } from '../../common/errors.js';
import type { Checkout } from '../git/checkout.js';
import { STAGED_SUFFIX, bytesOf, fileIn, replaceFile, stage, unstage } from './files.js';

export interface Released {
  package: string;
  version: string;
}

export interface Changes {
  writes: ReadonlyMap<string, Buffer>;
  removals: readonly string[];
  released: readonly Released[];
}

/** Each file is recorded by the hash of its contents. */
interface Journal {
  writes: { path: string; before: string; after: string }[];
  removals: { path: string; before: string }[];
  released: readonly Released[];
}

type Place = Pick<Checkout, 'root' | 'gitFolder'>;

const hashOf = (bytes: Buffer | undefined): string =>
  bytes ? createHash('sha256').update(bytes).digest('hex') : 'absent';

/** In git's own folder, no commit can bring one. */
const journalFile = ({ root, gitFolder }: Place): string =>
  gitFolder ? join(gitFolder, 'changelog-gate-build.json') : join(root, '.changelog-gate-build.json');

function finish(place: Place, { writes, removals }: Journal): void {
  const hashAt = (path: string, suffix = ''): string => hashOf(bytesOf(fileIn(place.root, path) + suffix));
  try {
    const waiting = writes.filter(({ path, after }) => hashAt(path) !== after);
    const disturbed = waiting.find(
      ({ path, before, after }) => hashAt(path) !== before || hashAt(path, STAGED_SUFFIX) !== after,
    );
    if (disturbed) {
      throw new UserError(
        `An earlier build was interrupted, and ${disturbed.path} has changed since. No further fragment was removed. ` +
          `Restore ${writes.map(({ path }) => path).join(', ')} and any removed fragments with "git restore", delete ${journalFile(place)}, and build again.`,
      );
    }
    for (const { path } of waiting) fs.renameSync(fileIn(place.root, path) + STAGED_SUFFIX, fileIn(place.root, path));
    // One that was edited since holds text that the changelog lacks, and stays.
    for (const { path, before } of removals)
      if (hashAt(path) === before) fs.rmSync(fileIn(place.root, path), { force: true });
    fs.rmSync(journalFile(place));
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `The build stopped halfway: ${messageOf(error)}. Nothing is lost. Mend that and run "changelog-gate build" again: it finishes the job.`,
      { cause: error },
    );
  }
}

export function commit(place: Place, { writes, removals, released }: Changes): void {
  if (!writes.size && !removals.length) return;
  const files = Array.from(writes, ([path, bytes]) => ({ path, bytes, file: fileIn(place.root, path) }));
  let journal: Journal;
  try {
    journal = {
      writes: files.map(({ path, bytes, file }) => ({ path, before: hashOf(bytesOf(file)), after: hashOf(bytes) })),
      removals: removals.map((path) => ({ path, before: hashOf(bytesOf(fileIn(place.root, path))) })),
      released,
    };
    for (const { file, bytes } of files) stage(file, bytes);
    replaceFile(journalFile(place), Buffer.from(JSON.stringify(journal)));
  } catch (error) {
    for (const { file } of files) unstage(file);
    const reason = messageOf(error instanceof UserError ? (error.cause ?? error) : error);
    throw new UserError(`The release cannot be written: ${reason}. No file was changed. Mend that and build again.`, {
      cause: error,
    });
  }
  finish(place, journal);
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
    `${file}, the record of an interrupted build, cannot be read. Check the changelog with "git status", delete that file, and build again.`,
  );
}

/** Finishes an interrupted build, and gives what it released. */
export function resume(place: Place): readonly Released[] | undefined {
  const journal = readJournal(journalFile(place));
  if (!journal) return undefined;
  const isUntouched = ({ path, before }: { path: string; before: string }): boolean =>
    hashOf(bytesOf(fileIn(place.root, path))) === before;
  if (journal.writes.length && journal.writes.every(isUntouched)) {
    // It changed nothing, or its changes were undone, so a fresh build is right.
    for (const { path } of journal.writes) unstage(fileIn(place.root, path));
    fs.rmSync(journalFile(place));
    return undefined;
  }
  finish(place, journal);
  return journal.released;
}
