// The last text of each fragment, from git or from the work tree.
import { LIMITS } from '../common/limits.js';
import { folderOf, joinPath } from '../common/paths.js';
import type { Objects } from '../repository/git/objects.js';
import type { ReadResult } from '../repository/repository.js';
import { FileTooLarge, type Snapshot } from '../repository/snapshot.js';
import { type Decoded, decode } from '../text/decode.js';
import { Source } from '../text/source.js';
import type { Life } from './fragment-logs.js';

export interface Shelf {
  objects: Objects;
  snapshot: Snapshot;
  lives: readonly Life[];
  /** Those that the work tree has. */
  pending: ReadonlySet<Life>;
}

function readBytes({ objects, snapshot, pending }: Shelf, wanted: readonly Life[]): Promise<ReadResult[]> {
  const limit = LIMITS.fragmentBytes;
  const stored = objects
    .read(wanted.filter((life) => !pending.has(life)).map(({ blob }) => ({ id: blob, limit })))
    .reverse();
  const fromDisk = (path: string): Promise<ReadResult> =>
    snapshot
      .read(path, limit)
      .catch((error: unknown) =>
        error instanceof FileTooLarge ? { size: error.size } : Promise.reject(error as Error),
      );
  return Promise.all(wanted.map((life) => (pending.has(life) ? undefined : stored.pop()) ?? fromDisk(life.path)));
}

function decoded(path: string, bytes: ReadResult): Decoded {
  if (Buffer.isBuffer(bytes)) return decode(path, bytes);
  const message = 'The fragment is over the size limit, so its text is left out.';
  return { source: new Source(path, ''), problem: { file: path, line: 1, message } };
}

/** A symlink has the text of the sibling that it names. */
export async function readContents(shelf: Shelf, wanted: readonly Life[]): Promise<Map<Life, Decoded>> {
  const byPath = new Map(shelf.lives.map((life) => [life.path, life]));
  const follow = async (life: Life, bytes: ReadResult): Promise<ReadResult> => {
    if (!life.isSymlink || !Buffer.isBuffer(bytes)) return bytes;
    const target = byPath.get(joinPath(folderOf(life.path), bytes.toString()));
    return (target && !target.isSymlink ? (await readBytes(shelf, [target]))[0] : undefined) ?? Buffer.alloc(0);
  };
  const contents = await readBytes(shelf, wanted);
  const pair = async (life: Life, index: number): Promise<[Life, Decoded]> => [
    life,
    decoded(life.path, await follow(life, contents[index] ?? Buffer.alloc(0))),
  ];
  return new Map(await Promise.all(wanted.map(pair)));
}
