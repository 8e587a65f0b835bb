import type { Change, Entry, Tree } from './repository.js';

/** From git's mode and object id. The mode of a path that does not exist gives undefined. */
export function entryOf(mode: string, id: string, size?: number): Entry | undefined {
  if (Number(mode) === 0) return undefined;
  return {
    kind: mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file',
    id,
    size,
    isExecutable: mode === '100755',
  };
}

export function isSameEntry(left: Entry | undefined, right: Entry | undefined): boolean {
  return left?.id === right?.id && left?.kind === right?.kind && left?.isExecutable === right?.isExecutable;
}

export function changesBetween(from: Tree, to: Tree): Change[] {
  const changes: Change[] = [];
  for (const [path, before] of from) if (!to.has(path)) changes.push({ path, before });
  for (const [path, after] of to)
    if (!isSameEntry(from.get(path), after)) changes.push({ path, before: from.get(path), after });
  return changes;
}
