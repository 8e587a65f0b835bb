// The name of a package's next tag, in the project's own spelling.
import { nameOf } from '../common/paths.js';
import { type PackageName, type VersionTag, isRepositoryWide, slugOf, spellingIn } from './tags.js';
import { identifiersOf, isPrerelease, isSameVersion, parseVersion, partsOf } from './versions.js';

/** An earlier version as the changelog spells it, and as its tag does. */
interface Precedent {
  entry: string;
  tag: string;
}

const MOST_PRECEDENTS = 30;
const LABEL = /^(?<before>[-._]?)(?<word>[a-z]+)(?<between>[-._]?)(?<count>\d+)$/i;

const digitsOf = (version: string): string[] => /^(?:\d+!)?(\d+(?:\.\d+)*)/.exec(version)?.[1]?.split('.') ?? [];

/** Of the newest three tags. A single tag shows no habit. */
const fewestNumbersIn = (tagged: readonly string[]): number =>
  tagged.length < 2 ? 0 : Math.min(...tagged.slice(0, 3).map((tag) => digitsOf(tag).length));

/** A project may tag 1.2.0 as 1.2, 1.2 as 1.2.0, or 24.1 as 24.01. */
function respellNumbers(version: string, precedents: readonly Precedent[], tagged: readonly string[]): string {
  const own = digitsOf(version);
  const pairs = precedents.map(({ entry, tag }) => ({ entry: digitsOf(entry), tag: digitsOf(tag) }));
  const isAlike = (entry: string[]): boolean =>
    entry.length === own.length && (entry.at(-1) === '0') === (own.at(-1) === '0');
  // Where the old entries are archived, only the tags show how many numbers the project writes.
  const fewest = pairs.length ? 0 : fewestNumbersIn(tagged);
  const length = pairs.find(({ entry }) => isAlike(entry))?.tag.length ?? Math.max(own.length, fewest);
  const numbers = Array.from({ length: Math.max(length, own.findLastIndex(Number) + 1) }, (_, index) => {
    const digits = own[index] ?? '0';
    const { entry, tag } = pairs.find((pair) => Number(pair.tag[index]) < 10 && index in pair.entry) ?? {};
    return entry?.[index] === tag?.[index] ? digits : String(Number(digits)).padStart(tag?.[index]?.length ?? 0, '0');
  });
  return numbers.join('.');
}

/** A project may tag 2.0.0rc1 as 2.0.0-rc.1. `tagged` are the versions as its tags spell them, the newest first. */
function respellLabel(version: string, tagged: readonly string[]): string {
  const parts = partsOf(version);
  const [stage] = identifiersOf(parts);
  const own = LABEL.exec(parts.label)?.groups;
  const models = tagged
    .filter(isPrerelease)
    .map(partsOf)
    .filter(({ label }) => LABEL.test(label));
  const sameStage = models.find((each) => identifiersOf(each)[0] === stage);
  const model = LABEL.exec((sameStage ?? models[0])?.label ?? '')?.groups;
  if (!own || !model || !isPrerelease(version)) return parts.label;
  const { before = '', between = '' } = model;
  const isSameWord = sameStage && model.word?.charAt(0).toLowerCase() === own.word?.charAt(0).toLowerCase();
  // SemVer writes -beta.1 where Python writes b1.
  const hasTwoForms = before !== own.before && (stage === 'alpha' || stage === 'beta');
  const usual = hasTwoForms ? stage.slice(0, before ? undefined : 1) : own.word;
  const word = isSameWord ? model.word : usual;
  return [before, word, between, own.count].join('');
}

/** The tag that another version would have in the style of this one. */
export function tagLike({ name, prefix, suffix, owner }: VersionTag, version: string): string {
  const separator = /^\d+([-_])/.exec(name.slice(prefix.length))?.[1] ?? '.';
  const spelt = version.replace(/^[\d.]*\d/, (numbers) => numbers.replaceAll('.', separator));
  // A pre-release is not ".Final".
  return prefix + spelt + (owner || !isPrerelease(version) ? suffix : '');
}

/** `tags` are the package's own, from the oldest to the newest, and `released` its changelog's versions from the top. */
export function nextTag(version: string, tags: readonly VersionTag[], released: readonly string[]): string | undefined {
  const tagOf = (entry: string): VersionTag | undefined => tags.findLast((tag) => isSameVersion(tag.version, entry));
  const matches = released.slice(0, MOST_PRECEDENTS).flatMap((entry) => {
    const tag = tagOf(entry);
    return tag ? { entry, tag } : [];
  });
  const model = matches[0]?.tag ?? tags.at(-1);
  const parts = parseVersion(version);
  if (!model || !parts) return model && tagLike(model, version);
  const precedents = matches.map(({ entry, tag }) => ({ entry, tag: spellingIn(tag) }));
  const withBuild = precedents.find(({ entry }) => partsOf(entry).build);
  const build = parts.build && (!withBuild || partsOf(withBuild.tag).build) ? `+${parts.build}` : '';
  const tagged = tags.slice(-MOST_PRECEDENTS).map(spellingIn).reverse();
  const label = respellLabel(version, tagged);
  const spelt = `${parts.epoch ? `${parts.epoch}!` : ''}${respellNumbers(version, precedents, tagged)}${label}`;
  // No spelling may make it another version.
  const isSame = isSameVersion(spelt + (parts.build && `+${parts.build}`), version);
  return tagLike(model, isSame ? spelt + build : version);
}

/** The ways in which a tag may name a package. Those of two packages correspond by position. */
const spellingsOf = ({ name, root, manifestName = name }: PackageName): string[] => [
  manifestName,
  root,
  name,
  slugOf(manifestName),
  nameOf(manifestName),
  nameOf(root),
];

/** The tag of a package that has none yet. `siblings` are the other packages, each with its newest tag. */
export function firstTag(
  version: string,
  current: PackageName,
  packages: readonly PackageName[],
  siblings: readonly (readonly [PackageName, VersionTag])[],
): string {
  if (current.tagPrefix !== undefined) return current.tagPrefix + version;
  if (isRepositoryWide(current, packages)) return `v${version}`;
  const legal = (name = ''): string => name.replace(/[^\w.@/-]+/g, '-').replace(/^[./-]+/, '');
  for (const [sibling, tag] of siblings) {
    const names = spellingsOf(sibling);
    const [theirs] = names
      .filter((name) => name && (tag.prefix + tag.suffix).includes(name))
      .sort((left, right) => right.length - left.length);
    if (theirs === undefined) continue;
    const own = legal(spellingsOf(current)[names.indexOf(theirs)]);
    return tagLike(tag, version).replace(theirs, own);
  }
  return `${legal(current.name.replaceAll('@', '-'))}-v${version}`;
}
