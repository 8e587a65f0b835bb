// A blobless clone fetches each missing blob on its own, which takes a connection each.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Git } from './git.js';

/** git marks the packs that came from a remote with more to give. Looking for one spares a process. */
export function isPartialClone(gitFolder: string): boolean {
  const link = join(gitFolder, 'commondir');
  const packs = resolve(gitFolder, existsSync(link) ? readFileSync(link, 'utf8').trim() : '', 'objects/pack');
  return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith('.promisor'));
}

/** Fetches those of the blobs that the clone lacks, in one request. */
export async function fetchMissing(git: Git, ids: readonly string[]): Promise<void> {
  const lines = (items: readonly string[]): string => items.map((id) => `${id}\n`).join('');
  const listing = ['rev-list', '--objects', '--no-walk', '--missing=allow-any', '--ignore-missing', '--stdin'];
  const present = new Set((await git.run(listing, lines(ids))).match(/^[\da-f]+/gm));
  const missing = [...new Set(ids)].filter((id) => !present.has(id));
  if (missing.length < 2) return;
  const remotes = await git.attempt('config', '--bool', '--get-regexp', '^remote\\..*\\.promisor$');
  const remote = /^remote\.([^-].*)\.promisor true$/m.exec(remotes ?? '')?.[1];
  const options = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin'];
  if (remote !== undefined)
    await git.run(['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...options, remote], lines(missing));
}
