// What a heading says of its release.
import { VERSION } from '../../project/versions.js';
import { type FormattedDate, parseDate } from '../../text/dates.js';
import { nearestName } from '../../text/nearest.js';
import { bareWords } from './blocks.js';

export interface Heading {
  /** Absent in "Unreleased". */
  version?: string;
  /** The words before the version, in lower case. Empty where they are only such as "Version" or "v". */
  lead: string;
  /** Each way to read its date. Empty where it has none. */
  dates: readonly FormattedDate[];
  /** Whether it says that the release is still to come. */
  isMarked: boolean;
}

const NOT_YET = String.raw`un-?released?|not[- ](?:yet[- ])?released|(?:in|under)[- ](?:development|progress)|upcoming|pending|forthcoming|anticipated|to be (?:released|determined|announced|decided)|tb[acd]|wip`;
/** As in 2026-xx-xx, YYYY-MM-DD or (...). */
const BLANK_DATE = String.raw`(?:\d{4}|20[x?]{2}|[xy?]{4})[-/.](?:\d\d|[xm?]{1,2})[-/.][xd?]{1,2}|\((?:\.{3}|…|\?+)\)`;
const MARK = new RegExp(String.raw`\b(?:${NOT_YET}|next|dev|development|future)\b(?![-.]\w)|${BLANK_DATE}`, 'i');
const BRANCH = 'next|latest|dev|devel|develop|development|master|main|trunk|head|git|current|future|nightly|vnext';
const FILLER = '(?:the|changes?|in|on|for|version|release|branch)';
const COMING_TITLE = new RegExp(
  `^(?:${FILLER} ){0,3}(?:(?:${NOT_YET})\\b(?! (?:deprec|remov|break)).{0,60}|(?:${BRANCH})(?: (?:${BRANCH}|${FILLER})){0,2}(?: [-–—(].{0,60})?)$`,
  'i',
);
/** As in "2.x (unreleased)" or "Rover X.Y.Z - TBD". */
const MARKED_TITLE = new RegExp(`^.{0,40}[-–—(/:] ?(?:${NOT_YET})\\)?$|^(?:${FILLER} )?v?x\\.[xy](?:\\.[xz])?\\b`, 'i');
const VERSIONED = new RegExp(
  `^(?<lead>.{0,40}?)(?<![\\w.])v?\\.?(?<version>${VERSION}(?:[-+](?:\\d+\\b(?!-\\d)|snapshot))?)(?!\\.[\\dx]|\\d)`,
  'i',
);
const PLAIN_LEAD = /\b(?:changes|new|what['’]?s|in|for|version|release|released|notes|v|ver)\b|[^\p{L}\p{N}]+/giu;
const STATUS_LEAD = /^(?:\(?(?:released?(?: date| on)?|date|status|published(?: on)?):? ?)?\(?/i;
const NOT_YET_LINE = new RegExp(`^(?:${NOT_YET}|${BLANK_DATE})(?: yet)?[.)]*$`, 'i');

const isMisspelt = (words: string): boolean => /^u/i.test(words) && nearestName(words, ['unreleased']) !== undefined;

/** As in "Changes since 1.2.0". */
const namesAnother = (lead: string): boolean => /\b(?:since|after)\W*$/i.test(lead);

/** A coming heading's words, with `date` in the place of what says that there is none. */
export const withDateForMark = (words: string, date: string): string =>
  words.replace(MARK, (mark) => (mark.startsWith('(') ? `(${date})` : date));

/** Undefined for a title that names no release. One with only a date has that for its version. */
export function readHeading(typed: string): Heading | undefined {
  const words = bareWords(typed).replace(/^[^\p{L}\p{N}]+/u, '');
  const [first] = parseDate(words);
  // 2026.1.2 is a version, unless the heading has another.
  const undated = first ? words.replace(first.text, '') : words;
  const match = VERSIONED.exec(undated) ?? (first?.text.includes('.') ? VERSIONED.exec(words) : null);
  const { lead = '', version } = match?.groups ?? {};
  if (version === undefined || namesAnother(lead)) {
    const saysComing = COMING_TITLE.test(words.replace(/:$/, '')) || MARKED_TITLE.test(words);
    const isComing = saysComing || isMisspelt(words) || /^(unreleased )?changes since/i.test(words);
    if (isComing) return { lead: '', dates: [], isMarked: true };
    return first?.text === words ? { version: first.iso, lead: 'date', dates: [first], isMarked: false } : undefined;
  }
  const dates = parseDate(words.replace(version, ''));
  const rest = words.replace(version, ' ');
  const isMarked = dates.length
    ? /\b(?:un-?released|anticipated|expected|planned|scheduled)\b/i.test(rest)
    : MARK.test(rest) || /dev|snapshot/i.test(version);
  const ownLead = lead.replace(MARK, '').replace(PLAIN_LEAD, '').toLowerCase();
  return { version, lead: ownLead, dates, isMarked };
}

/** What a line below a heading says, such as "Released 2026-01-02" or "Unreleased". Undefined for any other line. */
export function readStatusLine(typed: string): Pick<Heading, 'dates' | 'isMarked'> | undefined {
  const words = bareWords(typed).replace(/^:/, '');
  const rest = words.replace(STATUS_LEAD, '');
  if (NOT_YET_LINE.test(rest)) return { dates: [], isMarked: true };
  const dates = parseDate(rest);
  const isOnlyDate =
    dates[0] && rest.startsWith(dates[0].text) && (rest !== words || rest.length <= dates[0].text.length + 1);
  return isOnlyDate ? { dates, isMarked: false } : undefined;
}
