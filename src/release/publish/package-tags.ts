// The tags and drafts that one package has on GitHub.
import type { Package } from '../../formats/format.js';
import { firstTag, nextTag } from '../../project/new-tag.js';
import { type VersionTag, belongsToOtherPackage, isRepositoryWide, ownTags, parseTags } from '../../project/tags.js';
import { compareVersions, isPrerelease, isSameScheme, isSameVersion } from '../../project/versions.js';
import type { Remote, RemoteRelease } from './remote.js';
import { type PackageState, type PackageStates, entryOf } from './states.js';

interface Repository {
  remote: Remote;
  states: PackageStates;
  packages: readonly Package[];
}

/** How many earlier versions are looked up among tags that do not have the package's name. */
const MOST_PRECEDENTS = 3;

export class PackageTags {
  /** From the oldest version to the newest. */
  #own: VersionTag[];
  /** The version tags of the whole repository. */
  readonly all: readonly VersionTag[];
  readonly #released: readonly string[];
  readonly #isRepositoryWide: boolean;

  private constructor(
    private readonly repository: Repository,
    private readonly current: Package,
    { allEntries }: PackageState,
  ) {
    const names = [...repository.remote.tags.keys()];
    this.#released = allEntries.map(({ version }) => version);
    this.all = parseTags(names, this.#released);
    this.#own = ownTags(names, current, repository.packages, this.#released);
    this.#isRepositoryWide = isRepositoryWide(current, repository.packages);
  }

  static async read(repository: Repository, current: Package, state: PackageState): Promise<PackageTags> {
    const tags = new PackageTags(repository, current, state);
    const [newest = '', ...earlier] = state.entries.slice(0, MOST_PRECEDENTS + 1).map(({ version }) => version);
    if (tags.#isRepositoryWide || (await tags.#mayShareTag(newest))) await tags.#adoptPrecedent(earlier);
    return tags;
  }

  /** A tag with no name is the root package's, so another shares it only for a version that both have. */
  async #mayShareTag(version: string): Promise<boolean> {
    const { packages, states } = this.repository;
    const main = packages.find(({ root }) => root === '');
    return (
      this.current.tagPrefix === undefined && (!main || Boolean(entryOf(await states.at(states.tip, main), version)))
    );
  }

  /**
   * A project may have renamed its tags, and the packages of a monorepo may go by tags with no name. Such a tag was the
   * package's release if that version was its newest at the tag's commit.
   */
  async #adoptPrecedent(earlier: readonly string[]): Promise<void> {
    for (const version of earlier) {
      if (this.has(version)) return;
      for (const tag of this.#candidatesFor(version)) {
        if (tag.owner && !this.#isRepositoryWide) continue;
        if (!isSameVersion((await this.#stateAt(tag))?.entries[0]?.version ?? '', version)) continue;
        this.#own = [...this.all.filter(({ owner }) => owner === tag.owner), ...this.#own].sort((left, right) =>
          compareVersions(left.version, right.version),
        );
        return;
      }
    }
  }

  #candidatesFor(version: string): VersionTag[] {
    return this.all.filter(
      (tag) =>
        isSameVersion(tag.version, version) &&
        !(tag.owner && tag.suffix) &&
        !belongsToOtherPackage(tag, this.current, this.repository.packages),
    );
  }

  #stateAt({ name }: VersionTag): Promise<PackageState | undefined> {
    return this.repository.states.at(this.repository.remote.tags.get(name) ?? '', this.current);
  }

  /** From the oldest version to the newest. */
  get own(): readonly VersionTag[] {
    return this.#own;
  }

  /** Any tag of the repository, read with the help of this package's changelog. */
  parse(name: string): VersionTag | undefined {
    return parseTags([name], this.#released)[0];
  }

  owns(name: string): boolean {
    return this.#own.some((tag) => tag.name === name);
  }

  has(version: string): boolean {
    return this.#own.some((tag) => isSameVersion(tag.version, version));
  }

  /** Whether a release under this tag is one of the whole repository. */
  isRepositoryWide(name: string): boolean {
    return this.#isRepositoryWide || this.parse(name)?.owner === '';
  }

  /** The version's tag. One that others may share, or in an unknown style, counts if its commit has the entry. */
  async find(version: string): Promise<string | undefined> {
    const known = this.#own.findLast(
      (tag) => isSameVersion(tag.version, version) && (tag.owner || this.#isRepositoryWide),
    );
    if (known) return known.name;
    // Once a package has tags of its own, one that names nothing is the whole repository's.
    const sharesTags = this.#own.length ? this.#own.some(({ owner }) => !owner) : this.current.tagPrefix === undefined;
    for (const tag of this.#candidatesFor(version))
      if ((tag.owner || sharesTags) && entryOf(await this.#stateAt(tag), version)) return tag.name;
    return undefined;
  }

  draftsOf(version: string): RemoteRelease[] {
    const { remote, packages } = this.repository;
    const drafts = remote.releases.filter(
      (each) => each.isDraft && isSameVersion(this.parse(each.tag)?.version ?? '', version),
    );
    if (!drafts.length) return [];
    const intended = [...remote.tags.keys(), ...drafts.map(({ tag }) => tag)];
    const names = ownTags(intended, this.current, packages, this.#released).map(({ name }) => name);
    return drafts.filter(({ tag }) => names.includes(tag) || tag === this.nameFor(version));
  }

  /** A new tag, in the style of the package's last one, or else of the other packages'. */
  nameFor(version: string): string {
    const { remote, packages } = this.repository;
    const siblings = (): (readonly [Package, VersionTag])[] =>
      packages.flatMap((other) =>
        ownTags([...remote.tags.keys()], other, packages)
          .slice(-1)
          .map((tag) => [other, tag] as const),
      );
    return nextTag(version, this.#own, this.#released) ?? firstTag(version, this.current, packages, siblings());
  }

  /** Whether no later final version is out. A backport is not the highest. */
  isHighest(version: string): boolean {
    const outranks = (other: string): boolean =>
      !isPrerelease(other) && isSameScheme(other, version) && compareVersions(other, version) > 0;
    return !this.#own.some((tag) => outranks(tag.version));
  }
}
