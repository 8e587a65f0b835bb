// Projects name their kinds of change differently. These words let `fix` find `bugfix`, `Fixed` or `bug`.
import { UserError } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import { nearestName } from '../../text/nearest.js';
import type { BumpLevel } from '../../project/manifest-version.js';

const SYNONYMS = [
  ['feature', 'feat', 'added', 'add', 'new', 'features', 'enhancement', 'improvement', 'change', 'changed'],
  ['bugfix', 'fix', 'fixed', 'bug', 'fixes', 'bugfixes', 'change'],
  ['doc', 'docs', 'documentation', 'support', 'changed', 'misc', 'change'],
  ['removal', 'removed', 'remove', 'breaking', 'deprecation', 'change', 'support'],
  ['deprecation', 'deprecated', 'removal', 'change', 'support'],
  ['changed', 'change', 'improvement', 'feature', 'misc'],
  ['misc', 'chore', 'trivial', 'other', 'internal', 'support', 'changed'],
];

/** The project's type for a word, or undefined. */
export function matchType(word: string, types: readonly string[]): string | undefined {
  const wanted = word.toLowerCase();
  // A word belongs to the group that has it nearest the front.
  const [group = []] = SYNONYMS.filter((each) => each.includes(wanted)).sort(
    (left, right) => left.indexOf(wanted) - right.indexOf(wanted),
  );
  return [wanted, ...group].map((each) => types.find((type) => type.toLowerCase() === each)).find(Boolean);
}

export function chooseType(word: string, types: readonly string[]): string {
  const type = matchType(word, types);
  if (type !== undefined) return type;
  const near = nearestName(word, types);
  throw new UserError(
    `"${word}" is not a type of fragment here.${near ? ` Did you mean "${near}"?` : ''} Use ${listed(types, 'or')}.`,
  );
}

const BREAKING = /breaking|incompatible|^(major|break|remov(al|e|ed)s?)$/i;
const ADDING = /feat|enhance|improve|deprecat|^(minor|add|added|new|api|apichange|behaviou?r|changed?|changes)$/i;

/** How far changes of these kinds move a version. */
export function bumpLevelOfTypes(kinds: readonly string[]): BumpLevel {
  if (kinds.some((kind) => BREAKING.test(kind))) return 'major';
  return kinds.some((kind) => ADDING.test(kind)) ? 'minor' : 'patch';
}
