// Corrected files, held in memory until every round is done.
import { createHash } from 'node:crypto';
import type { Finding } from '../gate/verdict.js';
import type { Change, Entry, Repository } from '../repository/repository.js';
import type { Edit } from '../text/fix.js';

export interface CorrectedFile {
  path: string;
  newPath: string;
  original: string;
  bytes: Buffer;
  rounds: Edit[][];
  mended: Finding[];
}

/** The change as it would be with the drafts written. */
export function withCorrectedFiles(
  repository: Repository,
  drafts: readonly Pick<CorrectedFile, 'path' | 'newPath' | 'bytes'>[],
): Repository {
  const changes = new Map<string, Change>(repository.changes.map((change) => [change.path, change]));
  const contents = new Map<string, Buffer>();
  const entries = drafts.map(({ path, newPath, bytes }): [string, Entry] => {
    const { before, after } = changes.get(path) ?? {};
    const id = `draft:${createHash('sha256').update(bytes).digest('hex')}`;
    contents.set(id, bytes);
    if (before) changes.set(path, { path, before });
    else changes.delete(path);
    return [newPath, { kind: 'file', id, size: bytes.length, isExecutable: after?.isExecutable }];
  });
  for (const [path, after] of entries) changes.set(path, { path, before: changes.get(path)?.before, after });
  return {
    ...repository,
    changes: [...changes.values()],
    read: async (requests) => {
      const stored = (await repository.read(requests.filter(({ entry }) => !contents.has(entry.id)))).toReversed();
      return requests.map(({ entry }) => contents.get(entry.id) ?? stored.pop() ?? { size: entry.size ?? 0 });
    },
  };
}
