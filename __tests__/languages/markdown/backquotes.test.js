import { expect, test } from '@jest/globals';
import { findSlips } from '../../../src/languages/markdown/slips.js';
import { fixFully } from '../../support/fixing.js';

const slipsIn = (text) => findSlips(text, { start: 0, end: text.length });

test.each([
  ['The ``--dry-run option.', 'The ``--dry-run`` option.'],
  ['The `--out=<path> option.', 'The `--out=<path>` option.'],
  ['Calls `boil()`` twice.', 'Calls `boil()` twice.'],
  ['Takes `<path> or a name.', undefined],
  ['Reads `$HOME at once.', undefined],
  ['Calls boil()` twice.', undefined],
  ['Der `Überlauf ist weg.', undefined],
])('the backquotes in %j are reported', async (text, corrected = text) => {
  expect(slipsIn(text).map(({ code }) => code)).toEqual(['mispaired-backquotes']);
  expect(await fixFully(text, (each) => slipsIn(each).map(({ fix }) => fix))).toBe(corrected);
});

test.each(['A ` is a backquote.', 'Quotes (`) are kept.', 'Escapes "`" now.', 'The ``--out=<path>`` option.'])(
  '%j is no slip',
  (text) => {
    expect(slipsIn(text)).toEqual([]);
  },
);
