// The last text of each fragment, from git or from the work tree.
import { LIMITS } from '../common/limits.js';
import { folderOf, joinPath } from '../common/paths.js';
import type { Objects } from '../repository/git/objects.js';
import type { ReadResult } from '../repository/repository.js';
import { FileTooLarge, type Snapshot } from '../repository/snapshot.js';
import { type Decoded, decode } from '../text/decode.js';
import { Source } from '../text/source.js';
import type { FragmentLog } from './fragment-logs.js';

export interface FragmentStore {
  objects: Objects;
  snapshot: Snapshot;
  logs: readonly FragmentLog[];
  /** Those that the work tree has. */
  pending: ReadonlySet<FragmentLog>;
}

function readBytes(
  { objects, snapshot, pending }: FragmentStore,
  wanted: readonly FragmentLog[],
): Promise<ReadResult[]> {
  const limit = LIMITS.fragmentBytes;
  const stored = objects
    .read(wanted.filter((log) => !pending.has(log)).map(({ blob }) => ({ id: blob, limit })))
    .reverse();
  const fromDisk = (path: string): Promise<ReadResult> =>
    snapshot
      .read(path, limit)
      .catch((error: unknown) =>
        error instanceof FileTooLarge ? { size: error.size } : Promise.reject(error as Error),
      );
  return Promise.all(wanted.map((log) => (pending.has(log) ? undefined : stored.pop()) ?? fromDisk(log.path)));
}

function decoded(path: string, bytes: ReadResult): Decoded {
  if (Buffer.isBuffer(bytes)) return decode(path, bytes);
  const message = 'The fragment is over the size limit, so its text is left out.';
  return { source: new Source(path, ''), problem: { file: path, line: 1, message } };
}

/** A symlink has the text of the sibling that it names. */
export async function readContents(
  store: FragmentStore,
  wanted: readonly FragmentLog[],
): Promise<Map<FragmentLog, Decoded>> {
  const byPath = new Map(store.logs.map((log) => [log.path, log]));
  const follow = async (log: FragmentLog, bytes: ReadResult): Promise<ReadResult> => {
    if (!log.isSymlink || !Buffer.isBuffer(bytes)) return bytes;
    const target = byPath.get(joinPath(folderOf(log.path), bytes.toString()));
    return (target && !target.isSymlink ? (await readBytes(store, [target]))[0] : undefined) ?? Buffer.alloc(0);
  };
  const contents = await readBytes(store, wanted);
  const pair = async (log: FragmentLog, index: number): Promise<[FragmentLog, Decoded]> => [
    log,
    decoded(log.path, await follow(log, contents[index] ?? Buffer.alloc(0))),
  ];
  return new Map(await Promise.all(wanted.map(pair)));
}
