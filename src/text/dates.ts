// Dates as headings spell them.
import { MONTHS, parseIsoDate, strftime } from './strftime.js';

export interface FormattedDate {
  /** As typed. */
  text: string;
  /** YYYY-MM-DD. */
  iso: string;
  /** For `strftime`, with `%o` for the day's "st" or "th". */
  pattern: string;
}

const MONTH = `(?<month>${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')}|Sept)`;
const DAY = '(?<day>\\d\\d?)(?<ordinal>st|nd|rd|th)?';
const YEAR = '(?<year>(?:19|2\\d)\\d\\d)';
const SPELLINGS = [
  `${YEAR}(?<sign>[-/.])(?<number>\\d\\d?)\\k<sign>(?<day>\\d\\d?)`,
  `${YEAR}[- ]${MONTH}[- ]${DAY}`,
  `${MONTH}\\.? ${DAY},? {1,2}${YEAR}`,
  `${DAY}(?:\\.? (?:of )?|-)${MONTH}\\.?(?:,? |-)${YEAR}`,
  `(?<day>\\d\\d?)(?<sign>[-/.])(?<number>\\d\\d?)\\k<sign>${YEAR}`,
  `(?<number>\\d\\d?)(?<sign>[-/.])(?<day>\\d\\d?)\\k<sign>${YEAR}`,
  `${MONTH}\\.?,? ${YEAR}`,
].map((spelling) => new RegExp(`(?<![\\p{L}\\d.])${spelling}(?!\\d)`, 'diu'));

function directiveOf(field: string, typed: string, isPadded: boolean): string {
  if (field === 'month') return MONTHS.some((name) => name.toLowerCase() === typed.toLowerCase()) ? '%B' : '%b';
  if (field === 'year' || field === 'ordinal') return field === 'year' ? '%Y' : '%o';
  return `%${isPadded ? '' : '-'}${field === 'day' ? 'd' : 'm'}`;
}

function dateOf({ 0: text, index, groups = {}, indices }: RegExpExecArray): FormattedDate[] {
  const { year = '', month, number, day = '1' } = groups;
  const count =
    number ?? MONTHS.findIndex((name) => name.slice(0, 3).toLowerCase() === month?.slice(0, 3).toLowerCase()) + 1;
  const iso = `${year}-${String(count).padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (!parseIsoDate(iso)) return [];
  const isPadded = number === undefined ? day.startsWith('0') : number.length + day.length === 4;
  const fields = Object.entries(groups).filter(([field, typed]) => field !== 'sign' && (typed as string | undefined));
  // From the right, so that the places stay true.
  const pattern = fields.reduceRight((spelt, [field, typed]) => {
    const [start = 0, end = 0] = indices?.groups?.[field] ?? [];
    return spelt.slice(0, start - index) + directiveOf(field, typed, isPadded) + spelt.slice(end - index);
  }, text);
  return [{ text, iso, pattern }];
}

/** Each way to read the first date in a text: 01/02/2026 has two. */
export function parseDate(text: string): FormattedDate[] {
  const readings = /\d{4}/.test(text)
    ? SPELLINGS.flatMap((spelling) => [spelling.exec(text)].flatMap((match) => (match ? dateOf(match) : [])))
    : [];
  return readings.filter((reading) => reading.text === readings[0]?.text);
}

/** The newest date shows the spelling. Older ones settle what it leaves open: "May", a day from 10 on, or 01/02. */
function patternOf(dates: readonly (readonly FormattedDate[])[]): string {
  const [newest = []] = dates;
  const loose = ({ pattern }: FormattedDate): string => pattern.replaceAll('%-', '%').replace('%b', '%B');
  const settled = dates.find(
    (readings) => readings.length === 1 && newest.some((each) => readings[0] && loose(each) === loose(readings[0])),
  );
  const model = newest.find((each) => settled?.[0] && loose(each) === loose(settled[0]));
  // Where nothing tells the day from the month, a date that cannot be misread is better than a guess.
  if (!model) return '%Y-%m-%d';
  const kin = dates.flat().filter((each) => loose(each) === loose(model));
  const month = /%[bB]/.exec(kin.find(({ iso }) => iso.slice(5, 7) !== '05')?.pattern ?? '')?.[0] ?? '%B';
  const day = /%-?d/.exec((kin.find(({ iso }) => iso.charAt(8) === '0') ?? model).pattern)?.[0] ?? '%d';
  return model.pattern.replace(/%[bB]/, month).replace(/%-?d/, day);
}

/** `date` in the style of `earlier` ones, the newest first. One that is not YYYY-MM-DD stays as it is given. */
export function formatDate(date: string, earlier: readonly (readonly FormattedDate[])[]): string {
  const parsed = parseIsoDate(date);
  if (!parsed) return date;
  const day = parsed.getUTCDate();
  const ordinal = (day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th';
  return strftime(patternOf(earlier).replace('%o', ordinal), parsed);
}

export const dayBefore = (day: string): string => new Date(Date.parse(day) - 86_400_000).toISOString().slice(0, 10);
