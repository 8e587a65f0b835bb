// Which tags are a package's versions.
import { groupBy } from '../common/collections.js';
import { nameOf } from '../common/paths.js';
import { findVersions } from './find-version.js';
import {
  compareVersions,
  identifiersOf,
  isDevelopment,
  isSameVersion,
  partsOf,
  versionKey,
  withoutBuild,
} from './versions.js';

export interface VersionTag {
  name: string;
  /** With dots, also where the tag has `1_2_0`. */
  version: string;
  /** What stands before the version, such as `v` or `alpha-v`. */
  prefix: string;
  /** What stands after it, such as `-docs` or `.Final`. */
  suffix: string;
  /** The words around the version that can name something. Empty in `v1.2.0` and `release/1.2.0`. */
  owner: string;
}

export interface PackageName {
  name: string;
  root: string;
  manifestName?: string;
  tagPrefix?: string;
}

const UNDOTTED_NUMBERS = /(?<!\d[._]?)\d+(?:_\d+)+|(?<=\bv)\d+(?:-\d+)+/i;
const SUFFIX = /^(?:[-_/@][a-z][a-z_/-]*|\.(?:final|release|stable|ga))?$/i;
/** With no number after it, any other word is a name, as in `v1.2.0-docs`. */
const STAGE = /^(alpha|beta|rc|dev|post|next|canary|nightly|experimental|insiders?|milestone|ea)$/;
const FILLER = /^(v|r|ver|version|rel|releases?|tags?|final|stable|ga)$/;
const ECOSYSTEM = /^(?:python|py|node|npm)-|-(?:python|py|js)$/;
/** How many of a changelog's newest versions show which tags are its own. */
const SAMPLE_VERSIONS = 10;

const wordsOf = (name: string): string[] =>
  name
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && !FILLER.test(word));

export const slugOf = (name = ''): string => wordsOf(name).join('-');

const fullNamesOf = ({ name, root, manifestName, tagPrefix }: PackageName): string[] =>
  [name, root, manifestName, tagPrefix].map(slugOf);

/** The last part of a folder or of a scoped name counts too, unless it is the whole name of another package. */
function namesOf(current: PackageName, packages: readonly PackageName[] = []): string[] {
  const taken = packages.filter(({ root }) => root !== current.root).flatMap(fullNamesOf);
  const short = [current.root, current.manifestName ?? ''].map((each) => slugOf(nameOf(each)));
  return [...fullNamesOf(current), ...short.filter((each) => !taken.includes(each))].filter(Boolean);
}

const withDots = (name: string): string => name.replace(UNDOTTED_NUMBERS, (numbers) => numbers.replace(/[-_]/g, '.'));

function tagAround(name: string, start: number, end: number, version: string): VersionTag {
  const [prefix, suffix] = [name.slice(0, start), name.slice(end)];
  return { name, version, prefix, suffix, owner: slugOf(`${prefix} ${suffix}`) };
}

/** The version as the tag spells it, but with dots. */
export const spellingIn = ({ name, prefix, suffix }: VersionTag): string =>
  withDots(name).slice(prefix.length, name.length - suffix.length);

/** Its version has no build metadata. */
export function parseTag(name: string): VersionTag | undefined {
  const found = findVersions(withDots(name)).at(-1);
  if (!found) return undefined;
  const parts = partsOf(found.version);
  const words = identifiersOf(parts);
  const isName = !parts.build && words.every((word) => typeof word === 'string' && !STAGE.test(word));
  const version = found.version.slice(0, found.version.length - (isName ? parts.label.length : 0));
  const tag = tagAround(name, found.start, found.start + version.length, withoutBuild(version));
  return SUFFIX.test(tag.suffix) ? tag : undefined;
}

/** The versions in a changelog settle what a tag's name leaves open. */
export function parseTags(names: readonly string[], released: readonly string[]): VersionTag[] {
  const [written, keys] = [new Set(released), new Set(released.map(versionKey))];
  const builds = released.filter((version) => version !== withoutBuild(version));
  return names.flatMap((name) => {
    // A changelog may count in a way of its own, such as 42, 2026-01-02 or 1.2.0-spring.
    const start = /(?<![^-_/@v])\d/i.exec(name)?.index ?? name.length;
    if (written.has(name.slice(start))) return tagAround(name, start, name.length, name.slice(start));
    const tag = parseTag(name);
    if (!tag || !builds.length) return tag ?? [];
    const spelt = spellingIn(tag);
    const isExact = spelt !== tag.version || keys.has(versionKey(spelt));
    const firstBuild = isExact ? undefined : builds.findLast((each) => isSameVersion(withoutBuild(each), spelt));
    return { ...tag, version: firstBuild ?? spelt };
  });
}

/** As `v2.0.dev` or `v2.0.0-nightly.20260102`, which nobody writes an entry for. */
export const isWorkInProgress = ({ name, version }: VersionTag): boolean =>
  isDevelopment(name) || /nightly|canary/i.test(version);

/** Whether it follows the releases of a line, as `v1.2` does beside `v1.2.3`. */
export function isFloating({ prefix, version }: VersionTag, other: VersionTag): boolean {
  return other.prefix === prefix && other.version.startsWith(`${version}.`) && !partsOf(other.version).label;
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

/** A package that was renamed may have counted anew, so its tags of another name end where those of its tool begin. */
function withoutFormerNames(tags: readonly VersionTag[], { tagPrefix }: PackageName): VersionTag[] {
  const versions = tags.filter(({ prefix }) => prefix === tagPrefix).map(({ version }) => version);
  const [first] = versions.sort(compareVersions);
  return tags.filter(
    ({ owner, version }) => !first || owner === slugOf(tagPrefix) || compareVersions(version, first) < 0,
  );
}

/** How many of the changelog's newest versions have one of the tags. */
function coverage(tags: readonly VersionTag[], released: readonly string[]): number {
  const tagged = new Set(tags.map(({ version }) => versionKey(version)));
  return released.slice(0, SAMPLE_VERSIONS).filter((version) => tagged.has(versionKey(version))).length;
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
  const tags = parseTags(names, released);
  const isWhole = isRepositoryWide(current, packages);
  const ownNames = namesOf(current, packages);
  const ownWords = ownNames.flatMap((name) => name.split('-'));
  const isNamed = (tag: VersionTag): boolean =>
    ownNames.includes(tag.owner) ||
    (ownNames.includes(tag.owner.replace(ECOSYSTEM, '')) && !belongsToOtherPackage(tag, current, packages));
  const named = withoutFormerNames(tags.filter(isNamed), current);
  const plain = tags.filter(({ owner }) => !owner);
  // Where a tool or a scope makes the name exact, another one is that of a package that has left the repository.
  const hasExactName = ({ prefix }: VersionTag): boolean => current.tagPrefix !== undefined || prefix.startsWith('@');
  // Tags may carry a name that the package has elsewhere, as plone-slate-1.0.0 does for volto-slate. Their versions show it.
  const mayBeAlias = ([tag]: [VersionTag, ...VersionTag[]]): boolean =>
    tag.owner !== '' &&
    !isNamed(tag) &&
    !belongsToOtherPackage(tag, current, packages) &&
    (isWhole || (!hasExactName(tag) && tag.owner.split('-').some((word) => ownWords.includes(word))));
  const [alias = []] = [...groupBy(tags, ({ owner }) => owner).values()]
    .filter(mayBeAlias)
    .sort((left, right) => coverage(right, released) - coverage(left, released));
  // A lead of one version may only mean that the tags of one release are pushed one after another.
  const withMargin = (count: number): number => count && count + 1;
  const toBeat = isWhole
    ? withMargin(coverage([...named, ...plain], released))
    : Math.max(coverage(named, released), coverage(plain, released) - 2);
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
export function isRepositoryWide({ root, tagPrefix }: PackageName, packages: readonly PackageName[]): boolean {
  return root === '' || (packages.length === 1 && !slugOf(tagPrefix));
}
