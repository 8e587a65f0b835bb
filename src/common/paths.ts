// Paths in a repository use `/` on every system and start at its root, which is the empty string.
import { posix } from 'node:path';

export function joinPath(...parts: string[]): string {
  const joined = posix.join(...parts).replace(/(?<=.)\/$/, '');
  return joined === '.' ? '' : joined;
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function isInside(folder: string, path: string): boolean {
  return folder === '' || (path.startsWith(folder) && path[folder.length] === '/');
}

/** Whether a path that `joinPath` returned points out of the repository, or into git's own folder. */
export function leavesRepository(path: string): boolean {
  return /^(\.\.(\/|$)|\/|[a-z]:)|(^|[/\\])\.git([/\\]|$)|\\\.\.|\.\.\\/i.test(path);
}

/** The folders that hold `path`, from the deepest to the root. */
export function ancestorsOf(path: string): string[] {
  const folders: string[] = [];
  for (let rest = path; rest !== '';) folders.push((rest = folderOf(rest)));
  return folders;
}

const SAMPLE_FOLDER =
  /(^|\/)(tests?|testing|__tests__|test[-_]?(data|cases|files|projects)|fixtures?|node_modules|site-packages|_?vendor(ed)?|third[-_]?party|[^/]*\{\{[^/]*)\//;

/** Test data, vendored code and project templates hold files that only look like a package's. */
export function isSampleData(path: string): boolean {
  return SAMPLE_FOLDER.test(path);
}

/** Orders by code unit, the same on every machine and in every locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}
