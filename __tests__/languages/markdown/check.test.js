import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkMarkdown } from '../../../src/languages/markdown/check.js';
import { markdownText } from '../../support/arbitraries/markdown.js';
import { fixFully } from '../../support/fixing.js';

const underMyst = (text) => checkMarkdown(text).diagnostics.filter(({ dialect }) => dialect !== 'plain');
const mended = (text) => fixFully(text, (each) => underMyst(each).map(({ fix }) => fix));

test.each([
  ['rst-role', 'See :py:class:`Lid`.', 'See {py:class}`Lid`.'],
  ['rst-link', 'See `the lid <https://example.org>`_.', 'See [the lid](https://example.org).'],
  ['mispaired-backquotes', 'Use `a` with `make_lid().', 'Use `a` with `make_lid()`.'],
  ['mispaired-backquotes', 'Use ``lid` now.', 'Use ``lid`` now.'],
  ['hidden-tag', 'Pass --out <path> now.', 'Pass --out \\<path> now.'],
  ['mispaired-backquotes', 'Use `a and `b` now.'],
  ['rst-directive', '.. note:: Mind.'],
  ['heading-skip', '# One\n\n### Two'],
  ['short-fence', '- One\n  - two\n    ```py\n    go(a,\n  b)\n    ```\n- Next'],
  ['open-fence', ':::{note}\nMind.'],
  ['unclosed-emphasis', '```{eval-rst}\n*open\n```'],
])('%s in %j', async (code, text, expected = text) => {
  expect(underMyst(text).map((diagnostic) => diagnostic.code)).toEqual([code]);
  expect(await mended(text)).toBe(expected);
});

test.each([
  'A `<path>`, <kbd>Ctrl</kbd>, <x-y>own</x-y>, <https://example.org> and \\<this>.',
  'A lone ` sign, \\`this\\` and `` a`b ``.',
  '````md\n```\n:class:`a`\n```\n````',
  '<!-- `a\n\n``` -->',
])('%j is sound', (text) => {
  expect(underMyst(text)).toEqual([]);
});

test('any text gives diagnostics inside it, and fixing twice equals fixing once', async () => {
  const isSound = async (text) => {
    expect(underMyst(text).filter(({ offset, hint }) => !(offset >= 0 && offset <= text.length && hint))).toEqual([]);
    const once = await mended(text);
    expect(await mended(once)).toBe(once);
  };
  await fc.assert(fc.asyncProperty(markdownText, isSound), { seed: 1, numRuns: Number(process.env.ROUNDS ?? 500) });
});
