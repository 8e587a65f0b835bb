import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { outlineMarkdown } from '../../../src/languages/markdown/outline.js';
import { markdownText } from '../../support/arbitraries/markdown.js';
import { isInside, spelledOut } from '../../support/outlines.js';

test.each([
  [
    '---\ntitle: x\n---\n(top)=\n# *Top* ##\n\nSub\n---\n\n[1.0]: https://example.org',
    {
      titles: [
        ['# *Top* ##', '*Top*', 'Top', '#', 1],
        ['Sub\n---', 'Sub', 'Sub', '-', 2],
      ],
      labels: [
        ['top', 'Top'],
        ['1.0', 'https://example.org'],
      ],
    },
  ],
  [
    '- A {py:class}`b\n  <c>`, `` {ref}`d` `` and [`e`](f.md)\n  - inner\n\n* g',
    {
      roles: [['{py:class}`b\n  <c>`', 'py:class', 'b\n<c>', undefined]],
      links: [['[`e`](f.md)', 'f.md']],
      items: [
        [expect.stringMatching(/^- A.*inner$/s), 'A', 0],
        ['* g', 'g', 1],
      ],
    },
  ],
  [
    '::::{tab} One\n:sync: a\n\n:::{class} Lid\n{ref}`x`\n:::\n::::\n\n- ```{eval-rst}\n  .. include:: a.rst\n\n  :ref:`y`\n  ```\n\n```{code-block}\n{ref}`z`\n```',
    {
      directives: [
        ['tab? One', { sync: 'a' }],
        ['tab > class Lid', {}],
        ['eval-rst', {}],
        ['eval-rst > include a.rst', {}],
        ['code-block', {}],
      ],
      roles: [
        ['{ref}`x`', 'ref', 'x', 'class'],
        [':ref:`y`', 'ref', 'y', 'eval-rst'],
      ],
      includes: ['a.rst'],
    },
  ],
  ['```{glossary}\nlid\n    Covers.\n```', { terms: ['lid'] }],
])('the outline of %j', (text, expected) => {
  expect(spelledOut(text, outlineMarkdown(text))).toMatchObject(expected);
});

test('plain Markdown has no roles, labels or directives', () => {
  const outline = outlineMarkdown('(a)=\n\n{ref}`a`\n\n```{note}\n```', { myst: false });
  expect(outline).toMatchObject({ roles: [], labels: [], directives: [] });
});

test('any text has an outline that lies inside it', () => {
  fc.assert(
    fc.property(markdownText, (text) => isInside(text, outlineMarkdown(text))),
    { seed: 1, numRuns: Number(process.env.ROUNDS ?? 800) },
  );
});
