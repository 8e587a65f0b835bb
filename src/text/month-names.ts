// The names of the months in English and, from Intl, in other languages.
import { lazy } from '../common/lazy.js';
import { MONTHS } from './strftime.js';

/** Twelve names, from January on. */
type Names = readonly string[];

const LANGUAGES = 'de fr es pt it nl sv da nb fi pl cs sk hu ro tr ru uk bg el ca id'.split(' ');
const ENGLISH: Names[] = [MONTHS, MONTHS.map((name) => name.slice(0, 3))];

/** Many languages inflect a month beside a day, so both forms are asked for. */
function namesIn(language: string): Names[] {
  const forms: Intl.DateTimeFormatOptions[] = [
    { month: 'long', day: 'numeric' },
    { month: 'short', day: 'numeric' },
    { month: 'long' },
  ];
  return forms.map((form) => {
    const format = new Intl.DateTimeFormat(language, { ...form, timeZone: 'UTC' });
    return MONTHS.map(
      (_, month) => format.formatToParts(Date.UTC(2000, month, 15)).find(({ type }) => type === 'month')?.value ?? '',
    );
  });
}

/** Loading these takes tens of milliseconds, so English is always tried first. */
const translations = lazy(() => LANGUAGES.flatMap(namesIn));

const exactKeyOf = (name: string): string =>
  name
    .toLowerCase()
    .replace('.', '')
    .replace(/^sept$/, 'sep');

/** People leave out accents. */
const keyOf = (name: string): string =>
  exactKeyOf(name)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');

function numbersByName(lists: readonly Names[]): Map<string, number> {
  return new Map(lists.flatMap((names) => names.map((name, index) => [keyOf(name), index + 1] as const)));
}

const ENGLISH_NUMBERS = numbersByName(ENGLISH);
const translatedNumbers = lazy(() => numbersByName(translations()));

/** 1 for January. */
export function monthNumber(name: string): number | undefined {
  return ENGLISH_NUMBERS.get(keyOf(name)) ?? translatedNumbers().get(keyOf(name));
}

/** A month's name in the language, length and letter case of `samples`, of which the first matters most. */
export function monthNameLike(month: number, samples: readonly string[]): string {
  const isEnglish = samples.every((sample) => ENGLISH_NUMBERS.has(keyOf(sample)));
  const [first = ''] = samples;
  const lists = samples.reduce(
    (left, sample) => {
      const fitting = [exactKeyOf, keyOf].map((key) =>
        left.filter((names) => names.some((name) => key(name) === key(sample))),
      );
      return fitting.find(({ length }) => length) ?? left;
    },
    isEnglish ? ENGLISH : [...ENGLISH, ...translations()],
  );
  const name = lists[0]?.[month - 1] ?? '';
  if (first === first.toUpperCase()) return name.toUpperCase();
  if (first === first.toLowerCase()) return name.toLowerCase();
  const isShortened = isEnglish && first.endsWith('.') && !MONTHS.includes(name);
  return name.charAt(0).toUpperCase() + name.slice(1) + (isShortened ? '.' : '');
}
