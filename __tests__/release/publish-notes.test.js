// The notes of a release, as GitHub's page shows them.
import { expect, test } from '@jest/globals';
import { HtmlRenderer, Parser } from 'commonmark';
import fc from 'fast-check';
import { withDefinitions } from '../../src/formats/shared/definitions.js';
import { releasesIn } from '../../src/formats/shared/released.js';
import { printNotes } from '../../src/history/print.js';
import { withJoinedLines } from '../../src/languages/markdown/release-page.js';
import { notesOf } from '../../src/release/publish/notes.js';
import { markdownText } from '../support/arbitraries/markdown.js';
import { runCli } from '../support/bundle.js';
import { TestRepository } from '../support/git.js';

function notesIn(text, path = 'docs/news.md') {
  const allEntries = [...releasesIn(text, path.endsWith('.md') ? 'markdown' : 'rst')];
  const state = {
    allEntries,
    changelog: { documents: [{ path, text }] },
    snapshot: { files: new Set(['docs/a.rst']) },
  };
  return notesOf([{ entry: allEntries[0], state }])
    .replaceAll('\u200B', '^')
    .trimEnd();
}

test.each([
  [
    '- [A], [b][B] and `x`.',
    '[a]:\n  /a "T"\n  [b]:<x y>\n[c]: /c',
    '- [A], [b][B] and `x`.\n\n[a]:\n  /a "T"\n\n[b]:<docs/x y>',
  ],
  ['- [a]', '```\n[a]: /wrong\n```\n\n[a]: /a', '- [a]\n\n[a]: /a'],
  ['- A.[^1]', '[^1]: See [b]\n    too.\n[b]: /b', '- A.[^1]\n\n[^1]: See [b] too.\n\n[b]: /b'],
  ['- By [@ada].', '[@ada]: https://example.org/@ada', '- By [@^ada].\n\n[@^ada]: https://example.org/@ada'],
  [
    '[a](a.md#b) ![c](../c.png) [d](#d) <img src="e.png">',
    '',
    '[a](docs/a.md#b) ![c](c.png) [d](docs/news.md#d) <img src="docs/e.png">',
  ],
  ['[a](https://example.org/a) [b](/b) `[c](c)`'],
  ['- One\n  two.\n  - Three\n    four.\n\n> Five\n> six.', '', '- One two.\n  - Three four.\n\n> Five six.'],
  ['A  \nb\\\nc\n\n| a | b |\n| - | - |\n| c | d |\n\n> [!NOTE]\n> E\n\n$$\nx\n$$'],
  ['- {func}`~a.b`, {doc}`the guide <index>`, {pr}`12`, `{c}`', '', '- `b`, the guide, #12, `{c}`'],
  [
    '(label)=\n- A.\n\n  ```{note}\n  Use {class}`B`.\n\n  C.\n  ```',
    '',
    '- A.\n\n  > **Note:** Use `B`.\n  > \n  > C.',
  ],
])('the Markdown %j', (text, ...rest) => {
  const [foot = '', expected = text] = rest;
  expect(notesIn(`## 1.1.0\n\n${text}\n\n## 1.0.0\n\n- First.\n\n${foot}\n`)).toBe(expected);
});

test.each([
  [
    '- `The guide`_, api_.',
    '.. _the guide:\n   https://example.org/a\n.. _api: https://example.org/b',
    '- [The guide](https://example.org/a), [api](https://example.org/b).',
  ],
  ['- `A <a.rst#b>`_, `C <c.html>`_.', '', '- [A](docs/a.rst#b), C.'],
  ['.. contents::\n\n.. tab-set::\n\n   .. tab-item:: Fixed\n\n      - Oiled.', '', '**Fixed**\n\n- Oiled.'],
  ['- Uses |name|.', '.. |name| replace:: *Rover*', '- Uses *Rover*.'],
  [
    '- Fixed. [1]_ [#why]_',
    '.. [1] In ``go``\n   too.\n.. [#why] Rust.',
    '- Fixed. [^1] [^why]\n\n[^1]: In `go` too.\n\n[^why]: Rust.',
  ],
])('the reStructuredText %j', (text, foot, expected) => {
  expect(notesIn(`1.1.0\n=====\n\n${text}\n\n1.0.0\n=====\n\n- First.\n\n${foot}\n`, 'docs/news.rst')).toBe(expected);
});

test('joining lines changes nothing else in any text', () => {
  const html = (text) => new HtmlRenderer().render(new Parser().parse(text)).replace(/\s+/g, ' ');
  fc.assert(
    fc.property(markdownText, (text) => void expect(html(withJoinedLines(text))).toBe(html(text))),
    { seed: 1, numRuns: Number(process.env.ROUNDS ?? 400) },
  );
});

test('an entry with its definitions reads as it does in the whole changelog', () => {
  const html = (text) => new HtmlRenderer().render(new Parser().parse(text));
  const labels = fc.constantFrom('a', 'A', 'a b', 'A  b', '#1', '@c');
  const uses = fc.tuple(labels, fc.constantFrom('[%]', '[text][%]', '[%][]', '![%]', '[%](/own)'));
  const definitions = fc.tuple(
    labels,
    fc.constantFrom('[%]: /1', '  [%]:/2 "T"', '[%]:\n  </3 4>\n  (T)', '```\n[%]: /5\n```', '[%]: not one'),
  );
  const written = (parts, gap) => parts.map(([label, form]) => form.replace('%', label)).join(gap);
  fc.assert(
    fc.property(fc.array(uses, { minLength: 1 }), fc.array(definitions), (used, defined) => {
      const entry = written(used, ' and ');
      const text = `${entry}\n\n${written(defined, '\n\n')}\n`;
      expect(html(text)).toContain(html(withDefinitions([{ text }], 'markdown')(entry)));
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('a final release has the entries of its pre-releases that it does not repeat', () => {
  const text = '## 2.0.0\n\n- A.\n\n## 2.0.0rc2\n\n- A.\n\n## 2.0.0rc1\n\n- B.\n\n## 1.0.0rc1\n\n- C.\n';
  expect(notesIn(text)).toBe('- A.\n\n## 2.0.0rc1\n\n- B.');
});

test('notes that are too long for GitHub end with a whole item', () => {
  const notes = notesIn(`## 2.0.0\n\n${`- ${'word '.repeat(200)}end.\n`.repeat(150)}\n## 2.0.0rc1\n\n- B.\n`);
  expect(notes.length).toBeLessThan(125_000);
  expect(notes).toContain('end.\n\nThe changelog has the rest.');
});

test.each([
  ['Fixed. (#12)', '- Fixed. (#12)'],
  ['Fixed, :issue:`12`.', '- Fixed, :issue:`12`.'],
  ['As in #123.', '- As in #123. (#12)'],
])('notes prints %j with its issue once', (text, item) => {
  const note = { kind: 'fix', issue: '12', text, markup: 'rst' };
  expect(
    printNotes([{ name: '1.0', entries: [note, note] }], 'rst')
      .trimEnd()
      .split('\n')
      .at(-1),
  ).toBe(item);
});

test('notes prints the definitions that its entries use, and takes no anchor for an issue', async () => {
  const item = '- See [the guide] and [the first](#100---2026-01-01).';
  const { folder } = new TestRepository({
    'CHANGELOG.md': `## 1.1.0 - 2026-02-01\n\n${item}\n\n## 1.0.0 - 2026-01-01\n\n- [A].\n\n[the guide]: /g\n[a]: /a\n`,
  });
  expect((await runCli(folder, ['notes', '--in', '1.1.0'])).stdout).toMatch(`${item}\n\n[the guide]: /g\n`);
});
