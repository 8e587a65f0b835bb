// Which tags are a package's versions.
import { groupBy } from '../common/collections.js';
import { nameOf } from '../common/paths.js';
import { VERSION, compareVersions, isSameVersion } from '../common/versions.js';
import type { Package } from './format.js';

export interface VersionTag {
  name: string;
  /** With dots, also where the tag has `1_2_0`. */
  version: string;
  /** What stands before the version, such as `v` or `alpha-v`. */
  prefix: string;
  /** The words of the prefix that can name something. Empty in `v1.2.0` and `release/1.2.0`. */
  owner: string;
}

type Named = Pick<Package, 'name' | 'root'>;

const NUMBERED = `(?<!\\d\\.?)${VERSION}|(?<!\\d[._]?)${VERSION.replace('\\.', '_')}|(?<=\\bv)${VERSION.replace('\\.', '-')}`;
const TAG = new RegExp(`^(?<prefix>.*?)(?<version>${NUMBERED})(?:\\+[\\w.-]+|[-._](?:final|release|stable))?$`, 'i');
const FILLER = /^(v|r|ver|version|rel|releases?|tags?|python|py|pypi|npm)$/;
/** How many of a changelog's newest versions show which tags are its own. */
const TELLING_VERSIONS = 10;

const wordsOf = (name: string): string[] =>
  name
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && !FILLER.test(word));

const namesOf = ({ name, root }: Named): string[] =>
  [name, root, nameOf(root)].map((each) => wordsOf(each).join('-')).filter(Boolean);

export function parseTag(name: string): VersionTag | undefined {
  const { prefix = '', version } = TAG.exec(name)?.groups ?? {};
  if (version === undefined) return undefined;
  const dotted = version.replace(/^\d+(?:[-_]\d+)+/, (numbers) => numbers.replace(/[-_]/g, '.'));
  return { name, version: dotted, prefix, owner: wordsOf(prefix).join('-') };
}

/** The tag that another version would have in the style of this one. */
export function respell({ name, prefix }: VersionTag, version: string): string {
  const separator = /^\d+(.)/.exec(name.slice(prefix.length))?.[1] ?? '.';
  return prefix + version.replace(/^[\d.]*\d/, (numbers) => numbers.replaceAll('.', separator));
}

/** Whether the tag carries the name of one of the other packages. */
export function isAnothers({ owner }: VersionTag, current: Named, packages: readonly Named[]): boolean {
  const fit = (each: Named): number =>
    Math.max(0, ...namesOf(each).map((name) => (`-${owner}`.endsWith(`-${name}`) ? name.length : 0)));
  return packages.some((other) => other.root !== current.root && fit(other) > fit(current));
}

/** Tags may carry a name that the package has elsewhere, such as `plone-slate` for volto-slate. Their versions show it. */
function tagsByVersions(
  tags: readonly VersionTag[],
  released: readonly string[],
  rivals: readonly VersionTag[],
): VersionTag[] {
  const newest = released.slice(0, TELLING_VERSIONS);
  const matches = (family: readonly VersionTag[]): number =>
    newest.filter((version) => family.some((tag) => isSameVersion(tag.version, version))).length;
  const [best = []] = [...groupBy(tags, ({ owner }) => owner).values()].sort(
    (left, right) => matches(right) - matches(left),
  );
  return matches(best) > matches(rivals) ? best : [];
}

/**
 * From the oldest version to the newest. In a monorepo, a package with tags of its own has only those. `released` are
 * the versions in its changelog, from the top down.
 */
export function versionTags(
  names: readonly string[],
  current: Named,
  packages: readonly Named[],
  released: readonly string[] = [],
): VersionTag[] {
  const tags = names.flatMap((name) => parseTag(name) ?? []);
  const ownNames = namesOf(current);
  const ownWords = ownNames.flatMap((name) => name.split('-'));
  const named = tags.filter(({ owner }) => ownNames.includes(owner));
  const plain = tags.filter(({ owner }) => !owner);
  const mayBeOwn = (tag: VersionTag): boolean =>
    !isAnothers(tag, current, packages) &&
    (speaksForRepository(current, packages) || tag.owner.split('-').some((word) => ownWords.includes(word)));
  const others = tags.filter((tag) => tag.owner && !ownNames.includes(tag.owner) && mayBeOwn(tag));
  const own = [...named, ...tagsByVersions(others, released, [...named, ...plain])];
  const chosen = own.length && !speaksForRepository(current, packages) ? own : [...own, ...plain];
  return chosen.sort((left, right) => compareVersions(left.version, right.version));
}

/** Whether a tag that names no package is this one's. In a monorepo it is the whole repository's. */
export function speaksForRepository({ root }: Named, packages: readonly Named[]): boolean {
  return root === '' || packages.length === 1;
}
