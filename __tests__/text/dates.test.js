import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { findBlankDate, formatDate, parseDate } from '../../src/text/dates.js';

const SPELLINGS = [
  ['20260214', '20270305'],
  ['2026年2月14日', '2027年3月5日'],
  ['2026년 2월 14일', '2027년 3월 5일'],
  ['2026–02–14', '2027–03–05'],
  ['14. 2. 2026', '5. 3. 2027'],
  ['2026-02-14T10:30:00Z', '2027-03-05'],
  ['2026-02-14 10:30 +0100', '2027-03-05'],
  ['Saturday, February 14th, 2026', 'Friday, March 5th, 2027'],
  ['Sat Feb 14 10:30:00 UTC 2026', 'Fri Mar 5 2027'],
  ['Feb. 14, 2026', 'Mar. 5, 2027'],
  ['14-FEB-2026', '5-MAR-2027'],
  ['14. Februar 2026', '5. März 2027'],
  ['14 février 2026', '5 mars 2027'],
  ['14 de febrero de 2026', '5 de marzo de 2027'],
  ['14 февраля 2026', '5 марта 2027'],
  ['14 lutego 2026', '5 marca 2027'],
];

test.each(SPELLINGS)('%s is read, and the next date is %s', (typed, next) => {
  const readings = parseDate(`Rover (${typed})`);
  expect(readings).toMatchObject([{ text: typed, iso: '2026-02-14' }]);
  expect(formatDate('2027-03-05', [readings])).toBe(next);
});

test('older dates tell the language of a month that several share', () => {
  expect(formatDate('2027-03-05', ['3. April 2026', '1. Januar 2026'].map(parseDate))).toBe('5. März 2027');
  expect(formatDate('2027-03-05', ['2026. február 14', '2025. május 1'].map(parseDate))).toBe('2027. március 5');
  expect(formatDate('2027-03-05', ['3 May 2026', '1 Jan 2026'].map(parseDate))).toBe('5 Mar 2027');
});

test.each(['1.0.20260214', '1.0.0-20260214', '20261399', '12 wheels 2026', '2026-02-30'])('%s has no date', (text) => {
  expect(parseDate(text)).toEqual([]);
});

test.each([
  '2026-xx-xx',
  'YYYY-MM-DD',
  'xx.xx.xxxx',
  '____-__-__',
  '2026-03-??',
  'Month XX, 20YY',
  'XX March 2026',
  '()',
])('%s is a blank date', (blank) => {
  expect(findBlankDate(`1.2.0 ${blank}`)).toBe(blank);
});

test.each(['1.x.x', '2026.1.x', '2026-03-05', '5 May 2026', 'Mend boil()'])('%s is no blank date', (text) => {
  expect(findBlankDate(text)).toBeUndefined();
});

test('a date that is written in any of those spellings is read back', () => {
  const days = fc.date({ min: new Date('1990-01-01'), max: new Date('2090-01-01'), noInvalidDate: true });
  const readsBack = ([typed], day) => {
    const iso = day.toISOString().slice(0, 10);
    expect(parseDate(formatDate(iso, [parseDate(typed)])).map((each) => each.iso)).toContain(iso);
  };
  fc.assert(fc.property(fc.constantFrom(...SPELLINGS), days, readsBack), { seed: 1, numRuns: 300 });
});
