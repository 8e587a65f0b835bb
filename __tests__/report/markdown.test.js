import { expect, test } from '@jest/globals';
import { Parser } from 'commonmark';
import fc from 'fast-check';
import { STYLES, rstToMarkdown } from '../../src/markdown/from-rst.js';
import { verdictAsMarkdown } from '../../src/report/markdown.js';
import { ARM, FOLDER, MINE, fixed, verdictOn } from '../support/gate.js';

const CONTEXT = {
  filesUrl: 'https://github.example/blob/1',
  editor: { repositoryUrl: 'https://github.example/r', branch: 'a)b' },
};

test.each([
  [
    '1.0\n~~~\n\nFixed\n^^^^^\n\n* One\n  *two* **three**\n\n  * ``a*b``',
    '# 1.0\n\n## Fixed\n\n- One *two* **three**\n\n  - `a*b`',
  ],
  [
    ':py:class:`~a.B`, :func:`text <a.b>`, :ref:`Guide <g>`, :issue:`3` and ``x``\\ s',
    '`B`, `text`, Guide, #3 and `x`s',
  ],
  [
    '`a\nb <https://x.example/(1)>`__, `c`_ and d_\n\n.. _c: https://c.example\n.. _d: javascript:alert(1)',
    '[a b](https://x.example/%281%29), [c](https://c.example) and d',
  ],
  [
    '* Run::\n\n    go *x\n      now\n\n  Done.\n* Next.',
    '- Run:\n\n  ```\n  go *x\n    now\n  ```\n\n  Done.\n- Next.',
  ],
  [
    '.. code-block:: py\n   :linenos:\n\n   x = 1\n\n.. note:: Mind ``x``.',
    '```py\nx = 1\n```\n\n> **Note:** Mind `x`.',
  ],
  ['== ==\na  b\n== ==', '```\n== ==\na  b\n== ==\n```'],
  ['1 < 2 & [x](y) ~a~', '1 \\< 2 \\& \\[x\\](y) \\~a\\~'],
])('%j becomes Markdown', (rst, markdown) => {
  expect(rstToMarkdown(rst, STYLES.plain)).toBe(markdown);
});

function liveParts(markdown) {
  const walker = new Parser().parse(markdown).walker();
  let live = '';
  for (let step; (step = walker.next());)
    live +=
      step.node.type === 'image'
        ? '<img'
        : /^(text|html)/.test(step.node.type)
          ? step.node.literal.replace(/^</, step.node.type === 'text' ? '' : '<')
          : ' ';
  return live;
}

test('nothing that a contributor writes comes alive in the comment', async () => {
  const hostile = fc.array(
    fc.constantFrom(
      '@octocat',
      '@',
      'octocat',
      '<img src=x>',
      '![a](b)',
      '!',
      '#12',
      '`',
      '``',
      '```',
      '\\',
      '\\ ',
      ' ',
      '\n  ',
      '\n\n  ',
      '::',
      '*',
      '_',
      '|',
      '`a <https://x.example>`_',
      '</details>',
    ),
    { maxLength: 10 },
  );
  const staysText = async (parts) => {
    const text = parts.join('');
    const verdict = await verdictOn(ARM, {
      [MINE]: fixed(`* A ${text}`),
      [`${FOLDER}/${text.replaceAll('/', '')}.txt`]: '',
    });
    expect(liveParts(verdictAsMarkdown(verdict, CONTEXT, 65_000, 'the log'))).not.toMatch(/@octocat|<img|#12/);
  };
  await fc.assert(fc.asyncProperty(hostile, staysText), { seed: 1, numRuns: 400 });
});

test('a report sheds detail before it sheds findings', async () => {
  const verdict = await verdictOn(ARM, { [MINE]: fixed('* An *open emphasis.\n'.repeat(200)) });
  const shownWithin = (limit) => {
    const markdown = verdictAsMarkdown(verdict, CONTEXT, limit, 'the log');
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(limit);
    return [
      markdown.match(/mine\.rst:/g).length === 200,
      markdown.includes('<details>'),
      markdown.includes('It is in the log.'),
    ];
  };
  expect([1_000_000, 30_000, 5000].map(shownWithin)).toEqual([
    [true, true, false],
    [true, false, false],
    [false, false, true],
  ]);
});
