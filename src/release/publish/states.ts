// A package as it stood at a commit on GitHub.
import { fallBackTo } from '../../common/errors.js';
import type { Changelog, Package } from '../../formats/format.js';
import type { ReleasedEntry } from '../../formats/types.js';
import { isSameVersion } from '../../project/versions.js';
import { batching } from '../../repository/batching.js';
import { readBlobs } from '../../repository/github/blobs.js';
import type { GitHub } from '../../repository/github/client.js';
import { treeReader } from '../../repository/github/trees.js';
import type { Store, Tree } from '../../repository/repository.js';
import { Snapshot } from '../../repository/snapshot.js';
import { type VersionFiles, readVersionFiles } from '../../project/version-files.js';

export interface PackageState {
  changelog: Changelog;
  /** The entries that are out, from the top down. */
  entries: readonly ReleasedEntry[];
  versionFiles: VersionFiles;
}

export const entryOf = (state: PackageState | undefined, version: string): ReleasedEntry | undefined =>
  state?.entries.find((entry) => isSameVersion(entry.version, version));

/** What waits for a later release: the paths of fragments, or the texts of items. */
export function pendingIn({ changelog: { history, fragments }, entries }: PackageState): string[] {
  if (history?.keptBy !== 'changelog') return fragments.filter(({ kind }) => kind === 'entry').map(({ path }) => path);
  const out = new Set(entries.map(({ version }) => version));
  const releases = history.releases();
  const textsOf = (isOut: boolean): string[] =>
    releases
      .filter(({ name }) => out.has(name) === isOut)
      .flatMap(({ entries: notes }) => notes.map(({ text }) => text));
  // With several lines of releases, an item that is out in one may wait in another.
  const shipped = new Set(textsOf(true));
  return [...new Set(textsOf(false))].filter((text) => !shipped.has(text));
}

async function stateIn(snapshot: Snapshot, current: Package): Promise<PackageState> {
  const changelog = await current.open(snapshot);
  return {
    changelog,
    entries: [...changelog.releasedEntries()].filter(({ isUnreleased }) => !isUnreleased),
    versionFiles: await readVersionFiles(snapshot, current, changelog),
  };
}

export class States {
  readonly #treeAt: (commit: string) => Promise<Tree>;
  readonly #store: Store;
  readonly #states = new Map<string, Promise<PackageState | undefined>>();

  constructor(
    github: GitHub,
    readonly tip: string,
    tagNames: () => Promise<readonly string[]>,
  ) {
    this.#treeAt = treeReader(github);
    // The order of pending fragments does not matter here.
    this.#store = batching({
      read: (requests) => readBlobs(github, requests),
      landingOrder: () => Promise.resolve(new Map()),
      tags: tagNames,
    });
  }

  async snapshotAt(commit: string): Promise<Snapshot> {
    return new Snapshot(await this.#treeAt(commit), this.#store);
  }

  /** Throws UserError where its settings cannot be used. */
  async atTip(current: Package): Promise<PackageState> {
    const state = stateIn(await this.snapshotAt(this.tip), current);
    this.#states.set(`${this.tip} ${current.root}`, state);
    return state;
  }

  /** It is read with the settings of the tip. Undefined where they do not fit that commit. */
  at(commit: string, current: Package): Promise<PackageState | undefined> {
    const key = `${commit} ${current.root}`;
    const state = this.#states.get(key) ?? this.#read(commit, current);
    this.#states.set(key, state);
    return state;
  }

  async #read(commit: string, current: Package): Promise<PackageState | undefined> {
    const [snapshot, atTip] = await Promise.all([this.snapshotAt(commit), this.#treeAt(this.tip)]);
    const state = await stateIn(snapshot, current).catch(fallBackTo(undefined));
    if (state) return state;
    // The settings may name a template that came later.
    const later = [...atTip].filter(([path]) => current.settingsFiles.includes(path));
    return stateIn(new Snapshot(new Map([...later, ...snapshot.files]), this.#store), current).catch(
      fallBackTo(undefined),
    );
  }
}
