import { CONFIG_PATH, type Config } from '../../config/config.js';
import { standardNames } from '../../languages/rst/index.js';
import { nearestName } from '../../text/nearest.js';
import { excerptOf } from '../excerpt.js';
import type { Blame } from '../lint/index.js';
import { type Rule, excludingInvalidFragments } from '../review.js';
import type { Finding } from '../verdict.js';

export function unknownNameFindings(
  { unknownNames, known }: Pick<Blame, 'unknownNames' | 'known'>,
  markup: Config['markup'],
): Finding[] {
  return unknownNames.map(({ kind, name, origin: { source, offset } }) => {
    const at = source.locate(offset);
    const own = [...known].flatMap((key) => (key.startsWith(`${kind} `) ? key.slice(kind.length + 1) : []));
    const near = nearestName(name, [...own, ...standardNames(kind)]);
    return {
      rule: 'unknown-name',
      severity: markup[kind] ? 'error' : 'warning',
      message: `Unknown ${kind === 'role' ? 'interpreted text role' : 'directive type'} "${name}".`,
      plainMessage: `The documentation does not seem to know the name "${name}".`,
      hint: `${near ? `Did you mean "${near}"? ` : ''}If the docs build defines it, add it to "${kind}s" under [markup] in ${CONFIG_PATH}.`,
      file: source.path,
      line: at.line,
      excerpt: excerptOf(source, at.line, at),
    };
  });
}

export const unknownName: Rule = (review) =>
  excludingInvalidFragments(review, unknownNameFindings(review.blame, review.config.markup));
