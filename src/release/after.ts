// The project as a build would leave it, with nothing written.
import type { Store } from '../repository/repository.js';
import { Snapshot } from '../repository/snapshot.js';

/** `changes` gives each path its new text, or undefined to remove it. */
export function snapshotAfter(snapshot: Snapshot, changes: ReadonlyMap<string, string | undefined>): Snapshot {
  const files = new Map(snapshot.files);
  for (const [path, text] of changes) {
    if (text === undefined) files.delete(path);
    else files.set(path, { kind: 'file', id: `built:${path}` });
  }
  const read = async (path: string, limit: number): Promise<Buffer> =>
    changes.has(path) ? Buffer.from(changes.get(path) ?? '') : snapshot.read(path, limit);
  const store: Store = {
    read: (requests) => Promise.all(requests.map(({ path, limit }) => read(path, limit))),
    landingOrder: () => Promise.resolve(new Map()),
    tags: (among) => snapshot.tags(among),
  };
  return new Snapshot(files, store);
}
