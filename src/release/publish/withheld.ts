// Why an entry that has a version is not published.
import { titlesOf } from '../../formats/shared/released.js';
import type { ReleasedEntry } from '../../formats/types.js';
import { finalOf, isPrerelease, isSameVersion } from '../../project/versions.js';
import { dayBefore, parseDate } from '../../text/dates.js';
import { applyEdits } from '../../text/fix.js';

export interface Withheld {
  /** To follow "because". */
  reason: string;
  /** Set where the entry may be finished after all, so that a maintainer's tag settles it. */
  isDoubtful?: boolean;
}

export interface Circumstances {
  today: string;
  /** The entries below it. */
  older: readonly ReleasedEntry[];
  /** Whether the package's manifest has its version. */
  isStated: boolean;
  /** Whether the project's release tool wrote it, which opens no version in advance. */
  isGenerated: boolean;
}

const YANKED = /\b(?:yanked|retracted|withdrawn)\b/i;
/** A rule, a label, a definition, a comment, or a category's name that is no heading. */
const SHOWS_NOTHING =
  /^(?:[^\p{L}\p{N}]*|\.\. (?!.*::).*|\(\S+\)=|\[[^\]]+\]:.*|<\/?a\b[^>]*>(?:<\/a>)?|(?:\*\*|__)[^*_.!]{1,50}(?:\*\*|__):?|\p{Lu}[\p{L} ]{1,30}:)$/u;
const NOTHING = '(?:nothing|none|n/a|no (?:\\w+ ){0,2}(?:changes|entries))(?: (?:changed|new|here|to report))?';
const EMPTY = new RegExp(`^[\\s\\p{P}>]*${NOTHING}[\\s\\p{P}]*$`, 'iu');
const PLACEHOLDER = new RegExp(
  `^[\\s\\p{P}<>]*(?:${NOTHING} (?:yet|so far)|tb[acd]|to ?do|wip|placeholder|coming soon|(?:work )?in (?:progress|development)|to be (?:added|written|done|determined)|(?:add|describe|put) (?:\\w+ ){1,4}here)[\\s\\p{P}>]*$`,
  'iu',
);

/** The lines that tell a reader something. */
export function contentLines({ text, markup }: ReleasedEntry): string[] {
  const titles = Array.from(titlesOf(text, markup), ({ start, end }) => ({ start, end, text: '' }));
  return applyEdits(text, titles)
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !SHOWS_NOTHING.test(line));
}

export const isPrereleaseOf = (final: string, { version }: ReleasedEntry): boolean =>
  isPrerelease(version) && isSameVersion(finalOf(version), final);

/** Its title and the line that may give a date or a mark, less the version and any address, which may look like a date. */
function statusOf({ title = '', version, text }: ReleasedEntry): string {
  const [first = ''] = text.slice(0, 200).split('\n', 1);
  const isStatus =
    first.length < 60 &&
    /^[*_([:> ]*(?:release|date|published|yanked|\d)/i.test(first) &&
    !/^(?:\*|\d+[.)]) /.test(first);
  return `${title.replace(/https?:[^\s)>]+/g, '').replace(version, ' ')}\n${isStatus ? first : ''}`;
}

const hasYear = (status: string): boolean => /(?<!\d)(?:19|20)\d\d(?!\d)/.test(status);

function whyEmpty(
  entry: ReleasedEntry,
  isDated: boolean,
  { older, isStated, isGenerated }: Circumstances,
): Withheld | undefined {
  if (entry.text.length > 5000) return undefined;
  const lines = contentLines(entry);
  if (!lines.every((line) => EMPTY.test(line) || PLACEHOLDER.test(line))) return undefined;
  if (lines.some((line) => PLACEHOLDER.test(line))) return { reason: 'its entry holds only a placeholder' };
  const saysSo = isDated && lines.length > 0;
  if (isGenerated || saysSo || (isDated && isStated) || older.some((each) => isPrereleaseOf(entry.version, each)))
    return undefined;
  return { reason: 'its entry is empty', isDoubtful: isDated || lines.length > 0 };
}

export function whyWithheld(entry: ReleasedEntry, circumstances: Circumstances): Withheld | undefined {
  const status = statusOf(entry);
  if (YANKED.test(status)) return { reason: 'its entry is marked as yanked' };
  const [date] = parseDate(status)
    .map(({ iso }) => iso)
    .sort();
  // The maintainer's today may be the runner's tomorrow.
  if (date !== undefined && dayBefore(date) > circumstances.today)
    return { reason: `its entry is dated ${date}, in the future` };
  if (entry.isUnreleased) return { reason: 'its entry is marked as unreleased, or its date is blank' };
  const [previous] = circumstances.older;
  const lacksDate = !hasYear(status) && previous !== undefined && hasYear(statusOf(previous));
  return (
    whyEmpty(entry, hasYear(status), circumstances) ??
    (lacksDate ? { reason: 'its entry has no date, unlike the one before it', isDoubtful: true } : undefined)
  );
}
