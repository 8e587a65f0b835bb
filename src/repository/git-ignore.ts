import { isPresent } from '../common/collections.js';
import { withPatternDeadline } from '../common/deadline.js';
import { fallBackTo } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { ancestorsOf, joinPath } from '../common/paths.js';
import { decode } from '../text/decode.js';
import type { Snapshot } from './snapshot.js';

/** Gives those of `paths` that `git add` would refuse, by the .gitignore files of this state. */
export async function ignoredByGit(snapshot: Snapshot, paths: readonly string[]): Promise<Set<string>> {
  const folders = [...new Set(paths.flatMap(ancestorsOf))].sort((left, right) => left.length - right.length);
  const read = async (folder: string): Promise<string[] | undefined> => {
    const path = joinPath(folder, '.gitignore');
    if (snapshot.files.get(path)?.kind !== 'file') return undefined;
    const bytes = await snapshot.read(path, LIMITS.fragmentBytes).catch(fallBackTo(Buffer.alloc(0)));
    return decode(path, bytes)
      .source.text.split('\n')
      .map((line) => fromRoot(folder, line));
  };
  const patterns = (await Promise.all(folders.map(read))).filter(isPresent).flat();
  if (!patterns.length) return new Set();
  const { default: ignore } = await import('ignore');
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  return new Set(withPatternDeadline('A pattern in .gitignore', () => paths.filter((path) => rules.ignores(path))));
}

/** A folder's pattern, as the .gitignore at the root would have it. */
function fromRoot(folder: string, line: string): string {
  if (!folder || !line.trim() || line.startsWith('#')) return line;
  const [negation, pattern] = line.startsWith('!') ? ['!', line.slice(1)] : ['', line];
  const isAnchored = pattern.trimEnd().slice(0, -1).includes('/');
  return `${negation}/${folder.replace(/[*?[\\]/g, '\\$&')}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}
