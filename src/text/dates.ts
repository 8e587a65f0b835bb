// Dates as headings spell them.
import { monthNameLike, monthNumber } from './month-names.js';
import { MONTHS, parseIsoDate, strftime } from './strftime.js';

export interface FormattedDate {
  /** As typed, with its weekday and time. */
  text: string;
  /** YYYY-MM-DD. */
  iso: string;
  /** For `strftime`, with `%o` for the day's "st" or "th". It leaves out the time. */
  pattern: string;
  /** As typed. Absent where the month is a number. */
  monthName?: string;
}

const ENGLISH_MONTH = `(?<month>(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')}|Sept)\\.?)`;
const ANY_MONTH = String.raw`(?<month>[^\s\d.,()]{3,12}\.?)`;
const WEEKDAY = '(?:(?<weekday>(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?),? )?';
const DAY = String.raw`(?<day>\d\d?)(?<ordinal>st|nd|rd|th|er|º)?`;
const YEAR = String.raw`(?<year>(?:19|2\d)\d\d)`;
const SIGN = String.raw`(?<sign>[-/.\u2010-\u2015\u2212]|\. )`;
const TIME = String.raw`(?<time>(?:T|,? | at )\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:Z|UTC|GMT|[A-Z]{1,2}[SDE]T)\b)?(?: ?[-+]\d\d:?\d\d)?)?`;

/** With Unicode's classes of letters, compiling these would take longer than the rest of a check. */
const compile = (spelling: string): RegExp => new RegExp(String.raw`(?<![a-z\d.])${WEEKDAY}${spelling}(?!\d)`, 'di');

/** In the order of trying. Spellings that look alike stand together. */
const SPELLINGS = [
  [String.raw`${YEAR}${SIGN}(?<number>\d\d?)\k<sign>(?<day>\d\d?)${TIME}`],
  [`${YEAR}[- ]${ENGLISH_MONTH}[- ]${DAY}${TIME}`],
  [`${ENGLISH_MONTH} {1,2}${DAY}${TIME}(?:,? {1,2}|,)${YEAR}`],
  [String.raw`${DAY}(?:\.? (?:of )?|[-/])${ENGLISH_MONTH}(?:,? |[-/])${YEAR}${TIME}`],
  [
    String.raw`(?<day>\d\d?)${SIGN}(?<number>\d\d?)\k<sign>${YEAR}${TIME}`,
    String.raw`(?<number>\d\d?)${SIGN}(?<day>\d\d?)\k<sign>${YEAR}${TIME}`,
  ],
  [String.raw`${YEAR} ?[年년] ?(?<number>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]`],
  [String.raw`(?<![^\s([])${YEAR}(?<number>\d\d)(?<day>\d\d)(?![.\w])`],
  [String.raw`${DAY}\.? (?:de )?${ANY_MONTH},? (?:del? )?${YEAR}${TIME}`],
  [String.raw`${YEAR}\. ${ANY_MONTH} ${DAY}`],
  [`${ENGLISH_MONTH},? ${YEAR}`],
  [String.raw`(?<=\(|[-–—] )${ANY_MONTH} (?:de )?${YEAR}(?=\)|$)`],
].map((alike) => alike.map(compile));

/** Letters or signs that stand where the digits will. */
const BLANK = '[xymd?_]';
const FIELD = String.raw`(?:\d\d?|${BLANK}{1,2})`;
const ANY_YEAR = String.raw`(?:\d{4}|20${BLANK}{2}|202${BLANK}|${BLANK}{4})`;
const ANY_NAME = String.raw`(?:${ENGLISH_MONTH.replace('?<month>', '?:')}|month|${BLANK}{3})`;
const DATE_SHAPE = new RegExp(
  `(?<![a-z\\d.])(?:${ANY_YEAR}[-/.]${FIELD}[-/.]${FIELD}|${FIELD}[-/.]${FIELD}[-/.]${ANY_YEAR}|${ANY_NAME} ${FIELD}(?:th)?,? ${ANY_YEAR}|${FIELD} ${ANY_NAME},? ${ANY_YEAR})(?![a-z\\d])`,
  'i',
);
const UNFILLED = new RegExp(`(?<![a-z])${BLANK}+(?:th)?(?![a-z])|month|-00\\b`, 'i');
const EMPTY_BRACKETS = /(?<=^|\s)\((?:\.{3}|…|\?*| )\)/;

/** What holds the place of a date that is not known yet, as in 2026-xx-xx, "March ??, 2026" or "()". */
export function findBlankDate(text: string): string | undefined {
  const shape = UNFILLED.test(text) ? DATE_SHAPE.exec(text)?.[0] : undefined;
  // 2026.1.x is a line of versions.
  const isBlank = shape !== undefined && UNFILLED.test(shape) && !/\d\.x$/.test(shape);
  return isBlank ? shape : EMPTY_BRACKETS.exec(text)?.[0];
}

function directiveOf(field: string, typed: string, isPadded: boolean): string {
  if (field === 'day' || field === 'number') return `%${isPadded ? '' : '-'}${field === 'day' ? 'd' : 'm'}`;
  if (field === 'weekday') return /day$/i.test(typed) ? '%A' : '%a';
  if (field === 'ordinal') return /^[snrt]/i.test(typed) ? '%o' : '';
  return { year: '%Y', month: '%B', sign: typed }[field] ?? '';
}

function dateOf({ 0: text, index, groups = {}, indices }: RegExpExecArray): FormattedDate[] {
  const { year = '', month, number, day = '1' } = groups;
  const count = month === undefined ? number : monthNumber(month);
  const iso = `${year}-${String(count).padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (!parseIsoDate(iso)) return [];
  const isPadded = number === undefined ? day.startsWith('0') : number.length + day.length === 4;
  const fields = Object.entries(groups).filter(([, typed]) => typed as string | undefined);
  // From the right, so that the places stay true.
  const pattern = fields.reduceRight((spelt, [field, typed]) => {
    const [start = 0, end = 0] = indices?.groups?.[field] ?? [];
    return spelt.slice(0, start - index) + directiveOf(field, typed, isPadded) + spelt.slice(end - index);
  }, text);
  return [{ text, iso, pattern, monthName: month }];
}

/** Each way to read the first date in a text: 01/02/2026 has two. */
export function parseDate(text: string): FormattedDate[] {
  for (const alike of /(?:19|2\d)\d\d/.test(text) ? SPELLINGS : []) {
    const readings = alike.flatMap((spelling) =>
      [spelling.exec(text)].flatMap((match) => (match ? dateOf(match) : [])),
    );
    if (readings.length) return readings.filter((each) => each.text === readings[0]?.text);
  }
  return [];
}

/** The newest date shows the spelling. Older ones settle what it leaves open: a day from 10 on, or 01/02. */
function patternOf(dates: readonly (readonly FormattedDate[])[]): string {
  const [newest = []] = dates;
  const loose = ({ pattern }: FormattedDate): string => pattern.replaceAll('%-', '%');
  const settled = dates.find(
    (readings) => readings.length === 1 && newest.some((each) => readings[0] && loose(each) === loose(readings[0])),
  );
  const model = newest.find((each) => settled?.[0] && loose(each) === loose(settled[0]));
  // Where nothing tells the day from the month, a date that cannot be misread is better than a guess.
  if (!model) return '%Y-%m-%d';
  const kin = dates.flat().filter((each) => loose(each) === loose(model));
  const paddedAs = (directive: RegExp, tens: number) => (typed: string) =>
    directive.exec(kin.find(({ iso }) => iso.charAt(tens) === '0')?.pattern ?? '')?.[0] ?? typed;
  return model.pattern.replace(/%-?d/, paddedAs(/%-?d/, 8)).replace(/%-?m/, paddedAs(/%-?m/, 5));
}

/** `date` in the style of `earlier` ones, the newest first. One that is not YYYY-MM-DD stays as it is given. */
export function formatDate(date: string, earlier: readonly (readonly FormattedDate[])[]): string {
  const parsed = parseIsoDate(date);
  if (!parsed) return date;
  const day = parsed.getUTCDate();
  const ordinal = (day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th';
  const names = earlier.flatMap(([reading]) => reading?.monthName ?? []);
  const pattern = patternOf(earlier).replace('%B', () => monthNameLike(parsed.getUTCMonth() + 1, names));
  return strftime(pattern.replace('%o', ordinal), parsed);
}

export const dayBefore = (day: string): string => new Date(Date.parse(day) - 86_400_000).toISOString().slice(0, 10);
