// Other views of a snapshot, with nothing written.
import type { Store } from './repository.js';
import { Snapshot } from './snapshot.js';

function storeOver(snapshot: Snapshot, texts: ReadonlyMap<string, string | undefined> = new Map()): Store {
  const read = async (path: string, limit: number): Promise<Buffer> =>
    texts.has(path) ? Buffer.from(texts.get(path) ?? '') : snapshot.read(path, limit);
  return {
    read: (requests) => Promise.all(requests.map(({ path, limit }) => read(path, limit))),
    landingOrder: () => Promise.resolve(new Map()),
    tags: (among) => snapshot.tags(among),
  };
}

/** `changes` gives each path its new text, or undefined to remove it. */
export function snapshotAfter(snapshot: Snapshot, changes: ReadonlyMap<string, string | undefined>): Snapshot {
  const files = new Map(snapshot.files);
  for (const [path, text] of changes) {
    if (text === undefined) files.delete(path);
    else files.set(path, { kind: 'file', id: `overlay:${path}` });
  }
  return new Snapshot(files, storeOver(snapshot, changes));
}

/** The same files, with these marked as changed. */
export function withChanged(snapshot: Snapshot, paths: readonly string[]): Snapshot {
  return new Snapshot(snapshot.files, storeOver(snapshot), new Set(paths));
}
