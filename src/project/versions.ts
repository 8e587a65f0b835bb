// Reading and ordering a version of any scheme. The gate needs no more than this, so it loads no library.

/** The parts of `1!2.0.0rc1+local`. */
export interface Version {
  /** As written, less a leading `v`. */
  text: string;
  epoch: number;
  numbers: readonly number[];
  /** What follows the numbers, with its separator: `rc1`, `.post2` or `-next.1`. */
  label: string;
  /** What follows the `+`. */
  build: string;
}

const PARTS =
  /^v?(?<text>(?:(?<epoch>\d+)!)?(?<numbers>\d+(?:\.\d+)*)(?<label>[-._a-z][\w.-]*)?(?:\+(?<build>[\w.-]+))?)/i;
const PEP_440_LABEL = new RegExp(
  `^${['alpha|beta|preview|pre|rc|a|b|c', 'post', 'dev'].map((stage) => `(?:[-._]?(?:${stage})(?:[-._]?\\d+)?)?`).join('')}$`,
);
const FINAL_LABEL = /^[-._](?:final|release|stable|ga)$/;
const SYNONYMS = new Map(Object.entries({ a: 'alpha', b: 'beta', c: 'rc', pre: 'rc', preview: 'rc', snapshot: 'dev' }));
/** First numbers that lie further apart belong to two ways of numbering, such as 2019.1 and 2.0. */
const WIDEST_MAJOR_STEP = 100;

/** Reads the version that a text starts with. A word such as "Unreleased" has no numbers. */
export function partsOf(version: string): Version {
  const { text = '', epoch = 0, numbers, label = '', build = '' } = PARTS.exec(version)?.groups ?? {};
  return { text, epoch: Number(epoch), numbers: numbers?.split('.').map(Number) ?? [], label, build };
}

/** Undefined unless the whole text is one version. It may start with `v`. */
export function parseVersion(text: string): Version | undefined {
  const version = partsOf(text);
  return version.numbers.length && version.text === text.replace(/^v/i, '') ? version : undefined;
}

export function printVersion({ epoch, numbers, label, build }: Omit<Version, 'text'>): string {
  return `${epoch ? `${epoch}!` : ''}${numbers.join('.')}${label}${build && `+${build}`}`;
}

/** `[1, 2, 4]` for 1.2.4rc1. Empty for a word such as "Unreleased". */
export const numbersOf = (version: string): number[] => [...partsOf(version).numbers];

export const isVersion = (text: string): boolean => PARTS.test(text);

type Identifier = string | number;

const identifiersIn = (text: string): Identifier[] =>
  Array.from(text.toLowerCase().matchAll(/[a-z]+|\d+/g), ([each]) => (/\d/.test(each) ? Number(each) : each));

/** The same for each spelling of a label: `['rc', 1]` for `rc1`, `c1` and `-rc.1`. */
export function identifiersOf({ numbers, label: written }: Version): Identifier[] {
  const label = written.toLowerCase();
  if (FINAL_LABEL.test(label)) return [];
  // 1.0-2 and 9.8p1 follow their release. Only SemVer, with its three numbers, takes a bare number for a pre-release.
  if (/^[d-wyz]\d*$/.test(label) || (/^-\d/.test(label) && numbers.length !== 3))
    return ['post', ...identifiersIn(label)];
  const counted = PEP_440_LABEL.test(label) ? label.replace(/[a-z]+(?![a-z]|[-._]?\d)/g, '$&0') : label;
  return identifiersIn(counted).map((each) => SYNONYMS.get(String(each)) ?? each);
}

/** A label comes before no label, unless it is `post`. Within a label, the shorter comes first, unless `dev` follows. */
function rankOf(identifier: Identifier | undefined, index: number): number {
  if (identifier === 'dev') return 0;
  if (identifier === undefined) return index ? 1 : 4;
  if (typeof identifier === 'number') return 2;
  return identifier === 'post' && !index ? 5 : 3;
}

function compareLists<Item>(
  left: readonly Item[],
  right: readonly Item[],
  compare: (one: Item | undefined, other: Item | undefined, index: number) => number,
): number {
  const longer = left.length > right.length ? left : right;
  return longer.reduce((sign, _, index) => sign || compare(left[index], right[index], index), 0);
}

function compareIdentifiers(left: Identifier | undefined, right: Identifier | undefined, index: number): number {
  if (left === right) return 0;
  return rankOf(left, index) - rankOf(right, index) || ((left ?? 0) < (right ?? 0) ? -1 : 1);
}

/** As PEP 440 orders local versions: none, then words, then numbers. */
function compareBuilds(left: Identifier | undefined, right: Identifier | undefined): number {
  const rank = (each: Identifier | undefined): number => ['undefined', 'string', 'number'].indexOf(typeof each);
  return rank(left) - rank(right) || compareIdentifiers(left, right, 1);
}

/** As SemVer and PEP 440 do. Where they disagree, `dev` comes first, and build metadata breaks a tie. */
export function compareVersions(left: string, right: string): number {
  const [one, other] = [partsOf(left), partsOf(right)];
  return (
    one.epoch - other.epoch ||
    compareLists(one.numbers, other.numbers, (first = 0, second = 0) => first - second) ||
    compareLists(identifiersOf(one), identifiersOf(other), compareIdentifiers) ||
    compareLists(identifiersIn(one.build), identifiersIn(other.build), compareBuilds)
  );
}

/** However each is spelt: 1.0 is 1.0.0, and 2.0-rc.1 is 2.0.0rc1. But 1.0.0+2 is not 1.0.0+1. */
export function isSameVersion(left: string, right: string): boolean {
  return left === right || (isVersion(left) && isVersion(right) && compareVersions(left, right) === 0);
}

/** Equal exactly where `isSameVersion` holds. */
export function versionKey(text: string): string {
  if (!isVersion(text)) return text;
  const version = partsOf(text);
  const numbers = version.numbers.slice(0, version.numbers.findLastIndex(Boolean) + 1);
  return [version.epoch, numbers, identifiersOf(version), identifiersIn(version.build)].join(' ');
}

export const withoutBuild = (version: string): string => version.replace(/\+[\w.-]+$/, '');

/** Whether a manifest's version is that of an entry. Only one of the two may show the build metadata. */
export function statesVersion(stated: string, version: string): boolean {
  if (isSameVersion(stated, version)) return true;
  return (
    !isDevelopment(stated) &&
    (isSameVersion(withoutBuild(stated), version) || isSameVersion(stated, withoutBuild(version)))
  );
}

export function isPrerelease(version: string): boolean {
  return compareIdentifiers(identifiersOf(partsOf(version))[0], undefined, 0) < 0;
}

/** `1.2.0` for 1.2.0rc1. */
export function finalOf(version: string): string {
  return isPrerelease(version) ? (/^v?([\d!]+(?:\.\d+)*)/i.exec(version)?.[1] ?? version) : version;
}

/** Such a version marks work in progress. */
export const isDevelopment = (version: string): boolean => /\d[-._+]?(dev|snapshot)/i.test(version);

/** Some projects state 0.0.0 for good, and take the real version from elsewhere. */
export const isPlaceholder = (version: string): boolean => !numbersOf(version).some(Boolean);

/** Whether it makes sense to compare the two. A new epoch is there to make it so. */
export function isSameScheme(left: string, right: string): boolean {
  const [one, other] = [partsOf(left), partsOf(right)];
  const step = Math.abs((one.numbers[0] ?? NaN) - (other.numbers[0] ?? NaN));
  return step < (one.epoch === other.epoch ? WIDEST_MAJOR_STEP : Infinity);
}

/** The highest of those that are numbered as the first is. */
export function highestVersion(versions: readonly string[]): string | undefined {
  const [first = ''] = versions;
  return versions
    .filter((version) => isSameScheme(first, version))
    .sort(compareVersions)
    .at(-1);
}

/** `1.2` for 1.2.4. */
export function releaseLineOf(version: string): string {
  const { epoch, numbers } = partsOf(version);
  return printVersion({ epoch, numbers: [numbers[0] ?? 0, numbers[1] ?? 0], label: '', build: '' });
}
