// `issue_pattern`, which is written for Python.
import { withPatternDeadline } from '../../common/deadline.js';
import { UserError, messageOf } from '../../common/errors.js';
import type { Settings } from './settings.js';

function fromPython(pattern: string): [source: string, flags: string] {
  const [inline = '', flags = ''] = /^\(\?([aimsux]+)\)/.exec(pattern) ?? [];
  const spelled = pattern
    .slice(inline.length)
    .replace(/\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=(\w+)\)|\{,|\s+|#.*/g, (typed, group: string | undefined) => {
      if (group) return `\\k<${group}>`;
      if (/^[\s#]/.test(typed) && flags.includes('x')) return '';
      return { '\\A': '^', '\\Z': '$', '(?P<': '(?<', '{,': '{0,' }[typed] ?? typed;
    });
  return [spelled, flags.replace(/[aux]/g, '')];
}

function matching(where: string, [source, flags]: [string, string], names: readonly string[]): Set<string> {
  let pattern: RegExp;
  try {
    pattern = new RegExp(`^(?:${source})$`, flags);
  } catch (error) {
    throw new UserError(`${where} cannot be read: ${messageOf(error)}. Write it in plainer syntax.`, { cause: error });
  }
  return new Set(names.length ? withPatternDeadline(where, () => names.filter((name) => pattern.test(name))) : []);
}

export function allowedIssues({ issuePattern, source }: Settings, issues: readonly string[]): Set<string> {
  return issuePattern === undefined
    ? new Set(issues)
    : matching(`"issue_pattern" of ${source.path}`, fromPython(issuePattern), issues);
}
