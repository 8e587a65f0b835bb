/** A version as Python packages and tags write it, with any suffix such as `rc1`, `.post2` or `-beta.1`. */
export const VERSION = '\\d+(?:\\.\\d+)+(?:[-._]?(?:alpha|beta|preview|pre|post|dev|rc|a|b|c)[-._]?\\d*){0,3}';

const NUMBERS = /^v?(\d+(?:\.\d+)*)/i;
const SUFFIX = /[-._]?(alpha|beta|preview|pre|post|dev|rc|a|b|c)[-._]?(\d*)/giy;
/** A final release is 0. */
const [DEVELOPMENT, CANDIDATE, AFTERWARDS] = [-4, -1, 0.5];
const STAGES: Record<string, number> = { dev: DEVELOPMENT, a: -3, alpha: -3, b: -2, beta: -2, post: 1 };
/** First numbers that lie further apart belong to two ways of numbering, such as 2019.1 and 2.0. */
const WIDEST_MAJOR_STEP = 100;

/** `[1, 2, 4]` for 1.2.4rc1. Empty for a word such as "Unreleased". */
export function numbersOf(version: string): number[] {
  return NUMBERS.exec(version)?.[1]?.split('.').map(Number) ?? [];
}

/** Each suffix as its stage and its count. */
function suffixesOf(version: string): number[] {
  const text = version.replace(NUMBERS, '');
  const known = [...text.matchAll(SUFFIX)];
  const stages = known.flatMap(([, stage = '', count]) => [STAGES[stage.toLowerCase()] ?? CANDIDATE, Number(count)]);
  // 1.0+dev is the work after 1.0. Any other word, as in 1.0-SNAPSHOT, is the work before.
  const rest = text.slice(known.map(([suffix]) => suffix).join('').length);
  if (/^\+dev/i.test(rest)) return [...stages, AFTERWARDS];
  return /^[-._]?[a-z]/i.test(rest) ? [...stages, DEVELOPMENT] : stages;
}

function compareLists(left: readonly number[], right: readonly number[]): number {
  const longer = left.length > right.length ? left : right;
  return longer.reduce((sign, _, index) => sign || (left[index] ?? 0) - (right[index] ?? 0), 0);
}

export function compareVersions(left: string, right: string): number {
  return compareLists(numbersOf(left), numbersOf(right)) || compareLists(suffixesOf(left), suffixesOf(right));
}

export const isVersion = (text: string): boolean => NUMBERS.test(text);

/** However each is spelt: 1.0 is 1.0.0, and 2.0-rc.1 is 2.0.0rc1. */
export function isSameVersion(left: string, right: string): boolean {
  return left === right || (isVersion(left) && isVersion(right) && compareVersions(left, right) === 0);
}

/** `1.2.0` for 1.2.0rc1. */
export function finalOf(version: string): string {
  return isPrerelease(version) ? numbersOf(version).join('.') : version;
}

export function isPrerelease(version: string): boolean {
  return compareLists(suffixesOf(version), []) < 0;
}

/** Such a version marks work in progress. */
export const isDevelopment = (version: string): boolean => /\d[-._+]?(dev|snapshot)/i.test(version);

export function isSameScheme(left: string, right: string): boolean {
  return Math.abs((numbersOf(left)[0] ?? NaN) - (numbersOf(right)[0] ?? NaN)) < WIDEST_MAJOR_STEP;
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
  const [major = 0, minor = 0] = numbersOf(version);
  return `${major}.${minor}`;
}
