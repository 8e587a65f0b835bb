// What a heading says of its release.
import { type FoundVersion, findVersions } from '../../project/find-version.js';
import { isDevelopment } from '../../project/versions.js';
import { type FormattedDate, findBlankDate, parseDate } from '../../text/dates.js';
import { bareWords } from './blocks.js';
import { hasMark, isMarkAlone, saysComing, withoutMark } from './marks.js';

export interface Heading {
  /** Absent in "Unreleased". */
  version?: string;
  /** The numbers that a coming heading such as "4.x (unreleased)" fixes. */
  series?: readonly number[];
  /**
   * The words before the version, in lower case. Empty where they are only such as "Version" or "v".
   * `date` or `number` where the version is only a date, or a single number.
   */
  lead: string;
  /** Each way to read its date. Empty where it has none. */
  dates: readonly FormattedDate[];
  /** Whether it says that the release is still to come. */
  isMarked: boolean;
}

const LONGEST_LEAD = 40;
/** A version is a word of its own, but for a "v". */
const BEFORE_VERSION = /(?<![\w.])v?\.?$/i;
/** As in "Version 12". Any title may have a number, so it must have little else. */
const ONE_NUMBER = /^(version |release |v)?(\d{1,4})\W*$/i;
const SERIES = /(?<![\w.])v?(\d+(?:\.\d+)?)\.x\b/i;
const PLAIN_LEAD = /\b(?:changes|new|what['’]?s|in|for|version|release|released|notes|v|ver)\b/g;
const STATUS_LEAD = /^(?:\(?(?:released?(?: date| on)?|date|status|published(?: on)?):? ?)?\(?/i;

/** As in "Changes since 1.2.0". */
const namesAnother = (lead: string): boolean => /\b(?:since|after)\W*v?$/i.test(lead);

const ownWordsOf = (lead: string): string =>
  lead &&
  withoutMark(lead)
    .toLowerCase()
    .replace(PLAIN_LEAD, '')
    .replace(/[^\p{L}\p{N}]+/gu, '');

/** The first version in a heading's words, with the words before it. */
function versionIn(words: string): { version: string; lead: string } | undefined {
  const isOwn = ({ start, end }: FoundVersion): boolean =>
    start <= LONGEST_LEAD && BEFORE_VERSION.test(words.slice(0, start)) && !/^\.[\dx]/i.test(words.slice(end));
  const found = findVersions(words).find(isOwn);
  return found && { version: found.version, lead: words.slice(0, found.start) };
}

/** Undefined for a title that names no release. One with only a date has that for its version. */
export function readHeading(typed: string): Heading | undefined {
  const blank = findBlankDate(typed);
  const words = bareWords(blank ? typed.replace(blank, 'TBD') : typed).replace(/^[^\p{L}\p{N}]+/u, '');
  const [first] = parseDate(words);
  // 2026.1.2 is a version, unless the heading has another.
  const undated = first ? words.replace(first.text, '') : words;
  const { lead = '', version } = versionIn(undated) ?? (first?.text.includes('.') ? versionIn(words) : undefined) ?? {};
  if (version === undefined || namesAnother(lead)) {
    const series = SERIES.exec(words)?.[1]?.split('.').map(Number);
    const [, word, number] = ONE_NUMBER.exec(withoutMark(undated)) ?? [];
    if (number && (word ?? first))
      return {
        version: number,
        lead: 'number',
        dates: parseDate(words),
        isMarked: hasMark(undated, first !== undefined),
      };
    if (saysComing(words)) return { series, lead: '', dates: [], isMarked: true };
    return first?.text === words ? { version: first.iso, lead: 'date', dates: [first], isMarked: false } : undefined;
  }
  const rest = words.replace(version, ' ');
  const dates = parseDate(rest);
  const isMarked = hasMark(rest, dates.length > 0) || (!dates.length && isDevelopment(version));
  return { version, lead: ownWordsOf(lead), dates, isMarked };
}

/** What a line below a heading says, such as "Released 2026-01-02" or "Unreleased". Undefined for any other line. */
export function readStatusLine(typed: string): Pick<Heading, 'dates' | 'isMarked'> | undefined {
  const words = bareWords(typed).replace(/^:/, '');
  const rest = words.replace(STATUS_LEAD, '');
  if (isMarkAlone(rest)) return { dates: [], isMarked: true };
  const dates = parseDate(rest);
  const isOnlyDate =
    dates[0] && rest.startsWith(dates[0].text) && (rest !== words || rest.length <= dates[0].text.length + 1);
  return isOnlyDate ? { dates, isMarked: false } : undefined;
}
