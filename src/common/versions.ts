/** A version as Python packages and tags write it, with any suffix such as `rc1`, `.post2` or `-beta.1`. */
export const VERSION = '\\d+(?:\\.\\d+)+(?:[-._]?(?:alpha|beta|preview|pre|post|dev|rc|a|b|c)[-._]?\\d*){0,3}';

const STAGES = ['dev', 'a', 'b', 'c', 'pre', 'rc', '', 'post'];

function keyOf(version: string): number[] {
  const [, numbers = '', stage = '', count = ''] =
    /^([\d.]*\d)(?:[-._]?(dev|a|b|c|pre|rc|post)\D*(\d*))?/i.exec(version) ?? [];
  const parts = numbers.split('.').map(Number);
  return [...[0, 1, 2, 3].map((index) => parts[index] ?? 0), STAGES.indexOf(stage.toLowerCase()), Number(count)];
}

export function compareVersions(left: string, right: string): number {
  const theirs = keyOf(right);
  return keyOf(left).reduce((sign, part, index) => sign || part - (theirs[index] ?? 0), 0);
}

export function isPrerelease(version: string): boolean {
  return compareVersions(version, /^[\d.]*\d/.exec(version)?.[0] ?? version) < 0;
}

/** `1.2` for 1.2.4. */
export function releaseLineOf(version: string): string {
  return keyOf(version).slice(0, 2).join('.');
}
