// States of a repository held in memory, for the pure core.
import { createHash } from 'node:crypto';
import { Snapshot } from '../../src/repository/snapshot.js';

const isLink = (content) => typeof content.link === 'string';

/**
 * A repository whose base has the files of `commits`, landed in that order, and a proposal that makes `changes`.
 * Each maps a path to its text or bytes, to `{ link: target }`, or to null to delete it.
 */
export function repositoryOf(commits, changes = {}, tags = []) {
  const blobs = new Map();
  const entryOf = (content) => {
    const bytes = Buffer.from(isLink(content) ? content.link : content);
    const id = createHash('sha1').update(bytes).digest('hex');
    blobs.set(id, bytes);
    return { kind: isLink(content) ? 'symlink' : 'file', id, size: bytes.length };
  };
  const base = new Map();
  const landed = new Map();
  commits.forEach((files, rank) => {
    for (const [path, content] of Object.entries(files)) {
      if (!base.has(path)) landed.set(path, rank);
      if (content === null) base.delete(path);
      else base.set(path, entryOf(content));
    }
  });
  return {
    base,
    changes: Object.entries(changes).map(([path, content]) => ({
      path,
      before: base.get(path),
      after: content === null ? undefined : entryOf(content),
    })),
    read: async (requests) => requests.map(({ entry }) => blobs.get(entry.id)),
    landingOrder: async () => landed,
    tags: async () => tags,
  };
}

export function snapshotOf(...commits) {
  const repository = repositoryOf(commits);
  return new Snapshot(repository.base, repository);
}
