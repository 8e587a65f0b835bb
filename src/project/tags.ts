// Which tags are a package's versions.
import { groupBy } from '../common/collections.js';
import { nameOf } from '../common/paths.js';
import { VERSION, compareVersions, isSameVersion } from './versions.js';

export interface VersionTag {
  name: string;
  /** With dots, also where the tag has `1_2_0`. */
  version: string;
  /** What stands before the version, such as `v` or `alpha-v`. */
  prefix: string;
  /** The words of the prefix that can name something. Empty in `v1.2.0` and `release/1.2.0`. */
  owner: string;
}

export interface PackageName {
  name: string;
  root: string;
}

const NUMBERED = `(?<!\\d\\.?)${VERSION}|(?<!\\d[._]?)${VERSION.replace('\\.', '_')}|(?<=\\bv)${VERSION.replace('\\.', '-')}`;
const TAG = new RegExp(`^(?<prefix>.*?)(?<version>${NUMBERED})(?:\\+[\\w.-]+|[-._](?:final|release|stable))?$`, 'i');
const FILLER = /^(v|r|ver|version|rel|releases?|tags?)$/;
const ECOSYSTEM = /^(?:python|py|node|npm)-|-(?:python|py|js)$/;
/** How many of a changelog's newest versions show which tags are its own. */
const SAMPLE_VERSIONS = 10;

const wordsOf = (name: string): string[] =>
  name
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && !FILLER.test(word));

const namesOf = ({ name, root }: PackageName): string[] =>
  [name, root, nameOf(root)].map((each) => wordsOf(each).join('-')).filter(Boolean);

export function parseTag(name: string): VersionTag | undefined {
  const { prefix = '', version } = TAG.exec(name)?.groups ?? {};
  if (version === undefined) return undefined;
  const dotted = version.replace(/^\d+(?:[-_]\d+)+/, (numbers) => numbers.replace(/[-_]/g, '.'));
  return { name, version: dotted, prefix, owner: wordsOf(prefix).join('-') };
}

/** The tag that another version would have in the style of this one. */
export function tagLike({ name, prefix }: VersionTag, version: string): string {
  const separator = /^\d+(.)/.exec(name.slice(prefix.length))?.[1] ?? '.';
  return prefix + version.replace(/^[\d.]*\d/, (numbers) => numbers.replaceAll('.', separator));
}

/** Whether the name in the tag is more like that of one of the other packages. */
export function belongsToOtherPackage(
  { owner }: VersionTag,
  current: PackageName,
  packages: readonly PackageName[],
): boolean {
  const words = owner.split('-');
  const likeness = (name: string): number => {
    const theirs = name.split('-');
    return theirs.filter((word) => words.includes(word)).length / new Set([...theirs, ...words]).size;
  };
  const fit = (each: PackageName): number => Math.max(0, ...namesOf(each).map(likeness));
  return packages.some((other) => other.root !== current.root && fit(other) > fit(current));
}

/** How many of the changelog's newest versions have one of the tags. */
function coverage(tags: readonly VersionTag[], released: readonly string[]): number {
  const isTagged = (version: string): boolean => tags.some((tag) => isSameVersion(tag.version, version));
  return released.slice(0, SAMPLE_VERSIONS).filter(isTagged).length;
}

/**
 * From the oldest version to the newest. In a monorepo, a package with tags of its own has only those. `released` are
 * the versions in its changelog, from the top down.
 */
export function versionTags(
  names: readonly string[],
  current: PackageName,
  packages: readonly PackageName[],
  released: readonly string[] = [],
): VersionTag[] {
  const tags = names.flatMap((name) => parseTag(name) ?? []);
  const isWhole = isRepositoryWide(current, packages);
  const ownNames = namesOf(current);
  const ownWords = ownNames.flatMap((name) => name.split('-'));
  const isNamed = (tag: VersionTag): boolean =>
    ownNames.includes(tag.owner) ||
    (ownNames.includes(tag.owner.replace(ECOSYSTEM, '')) && !belongsToOtherPackage(tag, current, packages));
  const named = tags.filter(isNamed);
  const plain = tags.filter(({ owner }) => !owner);
  // Tags may carry a name that the package has elsewhere, as plone-slate-1.0.0 does for volto-slate. Their versions show it.
  const mayBeAlias = ([tag]: [VersionTag, ...VersionTag[]]): boolean =>
    tag.owner !== '' &&
    !isNamed(tag) &&
    !belongsToOtherPackage(tag, current, packages) &&
    (isWhole || tag.owner.split('-').some((word) => ownWords.includes(word)));
  const [alias = []] = [...groupBy(tags, ({ owner }) => owner).values()]
    .filter(mayBeAlias)
    .sort((left, right) => coverage(right, released) - coverage(left, released));
  const toBeat = isWhole
    ? coverage([...named, ...plain], released)
    : Math.max(coverage(named, released), coverage(plain, released) - 1);
  const own = coverage(alias, released) > toBeat ? [...named, ...alias] : named;
  return (own.length && !isWhole ? own : [...own, ...plain]).sort((left, right) =>
    compareVersions(left.version, right.version),
  );
}

/** The tags that say what this very package has released. */
export function ownTags(...[names, current, packages, released]: Parameters<typeof versionTags>): VersionTag[] {
  const isWhole = isRepositoryWide(current, packages);
  return versionTags(names, current, packages, released).filter(({ owner }) => owner !== '' || isWhole);
}

/** Whether a tag that names no package is this one's. In a monorepo it is the whole repository's. */
export function isRepositoryWide({ root }: PackageName, packages: readonly PackageName[]): boolean {
  return root === '' || packages.length === 1;
}
