// A package as it stood at a commit on GitHub.
import { fallBackTo } from '../../common/errors.js';
import type { Changelog, Package } from '../../formats/format.js';
import type { ReleasedEntry } from '../../formats/types.js';
import { isSameVersion, statesVersion } from '../../project/versions.js';
import { batching } from '../../repository/batching.js';
import { readBlobs } from '../../repository/github/blobs.js';
import type { GitHub } from '../../repository/github/client.js';
import { treeReader } from '../../repository/github/trees.js';
import type { Entry, Store, Tree } from '../../repository/repository.js';
import { Snapshot } from '../../repository/snapshot.js';
import { type VersionFiles, readVersionFiles } from '../../project/version-files.js';
import { type Withheld, whyWithheld } from './withheld.js';

export interface PackageState {
  snapshot: Snapshot;
  changelog: Changelog;
  /** Every entry that has a version, from the top down. */
  allEntries: readonly ReleasedEntry[];
  /** Those that may be published. */
  entries: readonly ReleasedEntry[];
  /** Why each of the others may not. */
  withheld: ReadonlyMap<ReleasedEntry, Withheld>;
  versionFiles: VersionFiles;
}

export const entryOf = (state: PackageState | undefined, version: string): ReleasedEntry | undefined =>
  state?.entries.find((entry) => isSameVersion(entry.version, version));

export const fileOf = ({ changelog }: PackageState, { path }: ReleasedEntry): string =>
  path ?? changelog.documents[0]?.path ?? '';

/** What waits for a later release: the paths of fragments, or the texts of items. */
export function pendingIn({ changelog: { history, fragments }, allEntries }: PackageState): string[] {
  if (history?.keptBy !== 'changelog') return fragments.filter(({ kind }) => kind === 'entry').map(({ path }) => path);
  const out = new Set(allEntries.filter(({ isUnreleased }) => !isUnreleased).map(({ version }) => version));
  const releases = history.releases();
  const textsOf = (isOut: boolean): string[] =>
    releases
      .filter(({ name }) => out.has(name) === isOut)
      .flatMap(({ entries: notes }) => notes.map(({ text }) => text));
  // With several lines of releases, an item that is out in one may wait in another.
  const shipped = new Set(textsOf(true));
  return [...new Set(textsOf(false))].filter((text) => !shipped.has(text));
}

function withheldOf(
  entries: readonly ReleasedEntry[],
  { tool }: Changelog,
  { stated }: VersionFiles,
  today: string,
): Map<ReleasedEntry, Withheld> {
  const withheld = new Map<ReleasedEntry, Withheld>();
  for (const [index, entry] of entries.entries()) {
    const isStated = statesVersion(stated?.version ?? '', entry.version);
    const why = whyWithheld(entry, {
      today,
      older: entries.slice(index + 1),
      isStated,
      isGenerated: tool !== undefined,
    });
    if (why) withheld.set(entry, why);
  }
  return withheld;
}

/** Reads any commit on GitHub. */
export class Snapshots {
  readonly #treeAt: (commit: string) => Promise<Tree>;
  readonly #store: Store;

  constructor(github: GitHub, tagNames: () => Promise<readonly string[]>) {
    this.#treeAt = treeReader(github);
    // The order of pending fragments does not matter here.
    this.#store = batching({
      read: (requests) => readBlobs(github, requests),
      landingOrder: () => Promise.resolve(new Map()),
      tags: tagNames,
    });
  }

  /** `further` are files to add where the commit lacks them. */
  async at(commit: string, further: readonly [string, Entry][] = []): Promise<Snapshot> {
    const files = await this.#treeAt(commit);
    return new Snapshot(further.length ? new Map([...further, ...files]) : files, this.#store);
  }
}

export class PackageStates {
  readonly #states = new Map<string, Promise<PackageState | undefined>>();

  constructor(
    readonly snapshots: Snapshots,
    readonly tip: string,
    private readonly packages: readonly Package[],
    private readonly today: string,
  ) {}

  /** Throws UserError where its settings cannot be used. `isWhole` reads the old releases too. */
  async atTip(current: Package, isWhole: boolean): Promise<PackageState> {
    const state = this.#stateIn(await this.snapshots.at(this.tip), current, isWhole);
    this.#states.set(`${this.tip} ${current.name}`, state);
    return state;
  }

  /** It is read with the settings of the tip. Undefined where they do not fit that commit. */
  at(commit: string, current: Package): Promise<PackageState | undefined> {
    const key = `${commit} ${current.name}`;
    const state = this.#states.get(key) ?? this.#read(commit, current);
    this.#states.set(key, state);
    return state;
  }

  async #read(commit: string, current: Package): Promise<PackageState | undefined> {
    const state = await this.#stateIn(await this.snapshots.at(commit), current).catch(fallBackTo(undefined));
    if (state) return state;
    // The settings may name a template that came later.
    const { files } = await this.snapshots.at(this.tip);
    const later = [...files].filter(([path]) => current.settingsFiles.includes(path));
    return this.#stateIn(await this.snapshots.at(commit, later), current).catch(fallBackTo(undefined));
  }

  async #stateIn(snapshot: Snapshot, current: Package, isWhole = false): Promise<PackageState> {
    const opened = await current.open(snapshot);
    const changelog = isWhole && opened.withAllReleases ? await opened.withAllReleases() : opened;
    const versionFiles = await readVersionFiles(snapshot, current, changelog, this.packages);
    const allEntries = [...changelog.releasedEntries()];
    const withheld = withheldOf(allEntries, changelog, versionFiles, this.today);
    const entries = allEntries.filter((entry) => !withheld.has(entry));
    return { snapshot, changelog, allEntries, entries, withheld, versionFiles };
  }
}

/** What to tell the user where the project's own tool keeps no changelog that could be published from. */
export function whyNoChangelog(states: readonly PackageState[]): string | undefined {
  const tool = states[0]?.changelog.tool;
  if (!tool || states.some(({ allEntries }) => allEntries.length)) return undefined;
  return `Nothing can be published, because ${tool.name} has written no changelog file with a version in it. Commit one, or pass the notes from ${tool.name} to "gh release create".`;
}
