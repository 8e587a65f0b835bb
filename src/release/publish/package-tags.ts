// The tags and drafts that one package has on GitHub.
import { compareVersions, isPrerelease, isSameScheme, isSameVersion } from '../../project/versions.js';
import type { Package } from '../../formats/format.js';
import {
  type VersionTag,
  belongsToOtherPackage,
  ownTags,
  parseTag,
  tagLike,
  isRepositoryWide,
} from '../../project/tags.js';
import type { Remote, RemoteRelease } from './remote.js';
import { type PackageState, entryOf } from './states.js';

export class PackageTags {
  readonly #own: readonly VersionTag[];
  /** With those that drafts will get. */
  readonly #intended: readonly VersionTag[];

  /** `released` are the versions in its changelog, from the top down. */
  constructor(
    private readonly remote: Remote,
    private readonly current: Package,
    private readonly packages: readonly Package[],
    private readonly released: readonly string[],
  ) {
    const names = [...remote.tags.keys()];
    const drafted = remote.releases.filter(({ isDraft }) => isDraft).map(({ tag }) => tag);
    this.#own = ownTags(names, current, packages, released);
    this.#intended = drafted.length ? ownTags([...names, ...drafted], current, packages, released) : [];
  }

  #tagOf(version: string): VersionTag | undefined {
    return this.#own.findLast((tag) => isSameVersion(tag.version, version));
  }

  has(version: string): boolean {
    return this.#tagOf(version) !== undefined;
  }

  /** The version's tag. One in an unknown style counts if its commit has the entry. */
  async find(
    version: string,
    stateAt: (commit: string) => Promise<PackageState | undefined>,
  ): Promise<string | undefined> {
    const known = this.#tagOf(version);
    if (known) return known.name;
    for (const [name, commit] of this.remote.tags) {
      const tag = parseTag(name);
      if (!tag || !isSameVersion(tag.version, version) || belongsToOtherPackage(tag, this.current, this.packages))
        continue;
      // Once a package has tags of its own, one that names nothing is the whole repository's.
      if ((tag.owner || !this.#own.length) && entryOf(await stateAt(commit), version)) return name;
    }
    return undefined;
  }

  draftsOf(version: string): RemoteRelease[] {
    const names = this.#intended.filter((tag) => isSameVersion(tag.version, version)).map(({ name }) => name);
    return this.remote.releases.filter(
      ({ isDraft, tag }) => isDraft && (names.includes(tag) || tag === this.nameFor(version)),
    );
  }

  /** A new tag, in the style of the last release's. */
  nameFor(version: string): string {
    const model = this.#tagOf(this.released.find((each) => this.has(each)) ?? '') ?? this.#own.at(-1);
    if (model) return tagLike(model, version);
    const name = this.current.name.replace(/[^\w./-]+/g, '-').replace(/^[./-]+/, '');
    return `${isRepositoryWide(this.current, this.packages) ? '' : `${name}-`}v${version}`;
  }

  /** A pre-release is not, and neither is a backport. */
  isLatest(version: string): boolean {
    const outranks = (other: string): boolean =>
      !isPrerelease(other) && isSameScheme(other, version) && compareVersions(other, version) > 0;
    return !isPrerelease(version) && !this.#own.some((tag) => outranks(tag.version));
  }
}
