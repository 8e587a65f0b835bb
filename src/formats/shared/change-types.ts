// Projects name their kinds of change differently. These words let `fix` find `bugfix`, `Fixed` or `bug`.
import { UserError } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import { nearestName } from '../../text/nearest.js';
import { type BumpLevel, type PendingBump, highestBump } from '../../project/bump.js';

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

/** One pending entry, as `--bump auto` reads it. */
export interface PendingEntry {
  path: string;
  line: number;
  /** Its type, or the headings that it stands under. Empty where it has none. */
  kinds: readonly string[];
  /** What its type is called in the changelog. It counts where the type’s own name says nothing. */
  heading?: string;
  text: string;
}

/** As in "Non-breaking", "not backwards incompatible" or "no new features". */
const NEGATED = /\b(?:non|not|no|without) ?(?:(?:api|backwards?|new) )?(?:breaking|incompatib|feature|remov)\w*/g;
const BREAKING =
  /breaking|incompatib|\bnot (?:backwards? )?compatible|^(?:major|break)s?(?: changes?)?$|(?:^| and )remov(?:al|e|ed)s?\b/;
const ADDING =
  /feat|enhance|improve|deprecat|^(?:minor(?: changes?)?|api ?changes?|api|behaviou?r(?: changes?)?|changed?|changes)$|^(?:add(?:ed|itions?)?|new)\b/;
/** These change nothing that users call, as in "Improved documentation" or "New contributors". */
const ASIDE = /\b(?:doc(?:s|umentation)?|contributors?|tests?|internals?)\b/;
/** For a heading that is nothing but a picture. */
const EMOJI: [RegExp, BumpLevel][] = [
  [/💥|:boom:/u, 'major'],
  [/✨|🚀|:sparkles:|:rocket:/u, 'minor'],
];
/** A mark such as `**Breaking:**`, `[breaking]` or `feat!:`. A sentence may also open with "Breaking out of". */
const MARKED_BREAKING =
  /^\W*(?:(?:breaking|backwards?[- ]incompatible)(?:[- ]changes?)?(?: ?[:*_\])!(]| [-–—] |\.?$)|\w+(?:\([^)]*\))?!:)|[[(*](?:breaking)(?: change)?:?[\])*]/i;
const SHOUTED_BREAKING = /^\W*BREAKING\b/;
const OPENS_ADDING = /^\W*(add(?:ed)?|new|feat(?:ure)?|deprecated?)\b/i;
const SAYS_NOTHING =
  /^\W*_*(?:none|nothing|n\/a|no(?: [\w-]+){0,2} changes?)(?: yet| in this release| so far)?[\W_]*$/i;

/** What a type or a heading means for the version. Undefined where it says nothing. */
export function levelOfKind(kind: string): BumpLevel | undefined {
  const words = (
    kind
      .replace(/:\w+:/g, '')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  ).join(' ');
  if (!words) return EMOJI.find(([pattern]) => pattern.test(kind))?.[1];
  const meant = words.replace(NEGATED, '').trim();
  if (ASIDE.test(meant) && !/breaking|feat/.test(meant)) return 'patch';
  if (BREAKING.test(meant)) return 'major';
  if (ADDING.test(meant)) return 'minor';
  return /fix|bug|secur/.test(meant) ? 'patch' : undefined;
}

function bumpsOf({ path, line, kinds, heading, text }: PendingEntry): PendingBump[] {
  const opening = text.trim().slice(0, 200);
  if (SAYS_NOTHING.test(opening)) return [];
  const because = (level: BumpLevel, reason: string): PendingBump => ({ level, cause: { path, line, reason } });
  const isMarked = MARKED_BREAKING.test(opening) || SHOUTED_BREAKING.test(opening);
  // Under "Fixed", "Add a missing check" is a fix. What breaks says so wherever it stands.
  const verb = kinds.length ? undefined : OPENS_ADDING.exec(opening)?.[1];
  const telling = kinds.some(levelOfKind) || !heading ? kinds : [heading];
  return [
    ...telling.map((kind) => because(levelOfKind(kind) ?? 'patch', `is of the kind "${kind}"`)),
    ...(isMarked ? [because('major', 'is marked as breaking')] : []),
    ...(verb ? [because('minor', `opens with "${verb}"`)] : []),
  ];
}

/** How far these entries move the version, and which of them decides that. */
export const bumpOfEntries = (entries: readonly PendingEntry[]): PendingBump => highestBump(entries.flatMap(bumpsOf));
