// The two states that a verdict compares: the base branch's tip, and that tip with the proposal laid over it.
import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../common/limits.js';
import { batching } from './batching.js';
import type { Entry, ReadRequest, ReadResult, Repository, Store } from './repository.js';
import { Snapshot } from './snapshot.js';
import { isSameEntry } from './trees.js';

export interface States {
  base: Snapshot;
  head: Snapshot;
  /** The head, but with these paths as the base has them. */
  headWithout(paths: ReadonlySet<string>): Snapshot;
  /** Of the files read so far, those whose two changes could not be merged. */
  conflicts: ReadonlySet<string>;
  /** Where a line of the head's file stands in the proposal's own, which lacks what the base has gained since. */
  ownLine(path: string, line: number): number;
}

interface Merged {
  bytes: Buffer;
  ownLine: (line: number) => number;
}

/** How the merges so far went. */
interface Outcomes {
  conflicts: Set<string>;
  merged: Map<string, Merged>;
}

/** A file that the proposal and the base branch both changed since they parted. */
interface Divergence {
  ancestor: Entry;
  tip: Entry;
  proposed: Entry;
}

/** Gives undefined where the two changes conflict. */
async function merge(versions: readonly ReadResult[]): Promise<Merged | undefined> {
  const [ancestor, tip, proposed] = versions.map((bytes) =>
    Buffer.isBuffer(bytes) && isUtf8(bytes) ? bytes.toString().replaceAll('\r\n', '\n') : undefined,
  );
  if (ancestor === undefined || tip === undefined || proposed === undefined) return undefined;
  const { lineMapping, mergeTexts } = await import('./merge.js');
  const merged = mergeTexts(ancestor, tip, proposed);
  return merged === undefined ? undefined : { bytes: Buffer.from(merged), ownLine: lineMapping(merged, proposed) };
}

/**
 * Serves both sides of each divergence, merged only if it is read. Where the changes conflict, the two sides are the
 * file before and after the proposal, so that their difference is still the proposal's own.
 */
function merging(store: Store, divergences: ReadonlyMap<string, Divergence>, outcomes: Outcomes): Store {
  const merges = new Map<string, Promise<Record<'base' | 'head', ReadResult | undefined>>>();
  const sidesOf = async (
    path: string,
    { ancestor, tip, proposed }: Divergence,
  ): Promise<Record<'base' | 'head', ReadResult | undefined>> => {
    const versions = await store.read(
      [ancestor, tip, proposed].map((entry) => ({ path, entry, limit: LIMITS.fileBytes })),
    );
    const merged = await merge(versions);
    if (merged) outcomes.merged.set(path, merged);
    else outcomes.conflicts.add(path);
    return merged ? { base: versions[1], head: merged.bytes } : { base: versions[0], head: versions[2] };
  };
  const readOne = async (request: ReadRequest): Promise<ReadResult> => {
    const { path, entry, limit } = request;
    const divergence = divergences.get(path);
    if (divergence && !merges.has(path)) merges.set(path, sidesOf(path, divergence));
    const sides = await merges.get(path);
    const result = sides ? sides[entry === divergence?.tip ? 'base' : 'head'] : (await store.read([request]))[0];
    if (!result) throw new Error(`No contents came back for ${path}.`);
    return Buffer.isBuffer(result) && result.length > limit ? { size: result.length } : result;
  };
  return { ...store, read: (requests) => Promise.all(requests.map(readOne)) };
}

export function statesOf(repository: Repository): States {
  const { base, changes } = repository;
  const divergences = new Map<string, Divergence>();
  for (const { path, before: ancestor, after: proposed } of changes) {
    const tip = base.get(path);
    if (ancestor?.kind !== 'file' || proposed?.kind !== 'file' || tip?.kind !== 'file') continue;
    if (!isSameEntry(ancestor, tip) && !isSameEntry(proposed, tip)) divergences.set(path, { ancestor, tip, proposed });
  }
  const outcomes: Outcomes = { conflicts: new Set(), merged: new Map() };
  const store = merging(batching(repository), divergences, outcomes);
  const changed = new Set(changes.map(({ path }) => path));
  const unlanded = new Set([...changed].filter((path) => !base.has(path)));
  const headWithout = (skipped: ReadonlySet<string>): Snapshot => {
    const files = new Map(base);
    for (const { path, after } of changes) {
      if (skipped.has(path)) continue;
      if (after) files.set(path, after);
      else files.delete(path);
    }
    return new Snapshot(files, store, changed, unlanded);
  };
  return {
    base: new Snapshot(base, store, changed),
    head: headWithout(new Set()),
    headWithout,
    conflicts: outcomes.conflicts,
    ownLine: (path, line) => outcomes.merged.get(path)?.ownLine(line) ?? line,
  };
}
