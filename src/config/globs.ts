import { Minimatch } from 'minimatch';
import { withPatternDeadline } from '../common/deadline.js';
import { UserError, messageOf } from '../common/errors.js';
import type { Matcher } from './types.js';

const OPTIONS = { dot: true, nocomment: true, nonegate: true, platform: 'linux', braceExpandMax: 1000 } as const;

/**
 * Matches as a list of globs does in a workflow: the last that fits decides, and `!` excludes. With `inside`, a glob
 * that names a folder also matches what is in it. `where` names the setting in an error.
 */
export function globMatcher(where: string, globs: readonly string[], { inside = false } = {}): Matcher {
  const compile = (glob: string): { excludes: boolean; patterns: Minimatch[] } => {
    const bare = glob.replace(/^!/, '').replace(/^\.?\/|\/$/g, '') || '.';
    try {
      return {
        excludes: glob.startsWith('!'),
        patterns: [bare, ...(inside && !bare.endsWith('*') ? [`${bare}/**`] : [])].map(
          (each) => new Minimatch(each, OPTIONS),
        ),
      };
    } catch (error) {
      throw new UserError(`${where} holds a glob that cannot be used: ${messageOf(error)}. Simplify it.`, {
        cause: error,
      });
    }
  };
  return (names) => {
    if (!globs.length || !names.length) return [];
    return withPatternDeadline(`A glob in ${where}`, () => {
      const rules = globs.map(compile);
      return names.filter(
        (name) =>
          rules.findLast(({ patterns }) => patterns.some((each) => each.match(name || '.')))?.excludes === false,
      );
    });
  };
}
