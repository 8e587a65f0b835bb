import { expect, test } from '@jest/globals';
import { HtmlRenderer, Parser } from 'commonmark';
import fc from 'fast-check';
import { STYLES, rstToMarkdown } from '../../src/languages/markdown/from-rst.js';
import { inertMarkdown } from '../../src/report/markdown-entry.js';
import { verdictAsMarkdown } from '../../src/report/markdown.js';
import { ARM, FOLDER, MINE, fixed, verdictOn } from '../support/gate.js';

const CONTEXT = {
  repositoryUrl: 'https://github.example/base',
  head: 'head',
  tip: 'tip',
  written: new Set([MINE]),
  corrections: [],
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
          ? step.node.literal.replace(/^</, step.node.type === 'text' ? '‹' : '<')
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
      markdown.match(/Line \d+/g).length === 200,
      markdown.includes('<details>'),
      markdown.includes('It is in the log.'),
    ];
  };
  expect([1_000_000, 25_000, 5000].map(shownWithin)).toEqual([
    [true, true, false],
    [true, false, false],
    [false, false, true],
  ]);
});

test.each([
  ['## 1.0\n\n### Fixed\n\n* A `lid`,\n  *now* **shut**.', '#### 1.0\n\n##### Fixed\n\n- A `lid`, *now* **shut**.'],
  ['3. One\n   - two\n\n   ```py\n   x\n   ```', '3. One\n\n   - two\n\n   ```py\n   x\n   ```'],
  ['[a](https://github.com/o/r/issues/1) [b](javascript:x)', '[a](https://redirect.github.com/o/r/issues/1) b'],
  ['![a lid](https://x.example/a.png) <b>x<!-- no -->', '[a lid](https://x.example/a.png) `<b>`x'],
  ['(v1)=\n# 1\n\n{class}`~a.Lid`, {ref}`Lids <lids>` and `~a.b`', '#### 1\n\n`Lid`, `Lids` and `~a.b`'],
  ['<!-- no -->\n\n<div>\n\n```mermaid\ngraph\n```', '```html\n<div>\n```\n\n```\ngraph\n```'],
  [`${'>'.repeat(30)} deep`, `\`\`\`markdown\n${'>'.repeat(30)} deep\n\`\`\``],
])('the Markdown entry %j is shown as it will read', (entry, shown) => {
  expect(inertMarkdown(entry, 4).replace(/ +$/gm, '')).toBe(shown);
});

const passing = (ownEntry, more) => ({
  result: 'pass',
  findings: [],
  packages: [{ name: 'arm', status: 'pass', targetReleases: [], ownEntry }],
  remarks: [],
  ...more,
});
const commentOn = (verdict, context) => verdictAsMarkdown(verdict, { ...CONTEXT, ...context }, 65_000, 'the log');

test('nothing in a Markdown entry comes alive, or leaves its quote', () => {
  const signs = [
    '@',
    'octocat',
    '&#64;',
    '#',
    '12',
    '!',
    '[',
    ']',
    '(https://x.example)',
    '<img src=x>',
    '<',
    '>',
    '`',
  ];
  const more = [
    '```',
    '~~~',
    '\\',
    '*',
    '_',
    ' ',
    '\n',
    '\n\n',
    '\r',
    '- ',
    '1. ',
    '    ',
    '<!--',
    '-->',
    '&lt;',
    '&#10;',
  ];
  const staysText = (parts) => {
    const comment = commentOn(passing({ text: parts.join(''), markup: 'markdown' }, { remarks: ['The end.'] }));
    expect(liveParts(comment)).not.toMatch(/@octocat|#12/);
    const html = new HtmlRenderer().render(new Parser().parse(comment)).replace(/<\/?details>.*\n/g, '');
    expect(html).not.toMatch(/<img|<!--/);
    expect(html).toMatch(/: ready<\/h3>\n(<blockquote>[^]*<\/blockquote>\n)?<p>The end\.<\/p>\n$/);
  };
  const hostile = fc.array(fc.constantFrom(...signs, ...more), { maxLength: 16, size: 'max' });
  fc.assert(fc.property(hostile, staysText), { seed: 1, numRuns: 1500 });
});

test('a passing comment is a few lines, with this change’s entry and no other', async () => {
  const verdict = await verdictOn([ARM, { [`${FOLDER}/old.rst`]: fixed('* Another’s.') }], {
    [MINE]: fixed('* Mine.'),
  });
  expect(
    commentOn(verdict)
      .split('\n')
      .filter((line) => /\w/.test(line)),
  ).toEqual([
    '### ✅ Changelog: ready',
    '**`arm`**: ready · next version 2.3.2',
    '> #### 2.3.2 (2026-05-06)',
    '> ##### Fixed',
    '> - Mine.',
  ]);
});

test('what the change did not cause is folded away and not counted, and links to the base', async () => {
  const verdict = await verdictOn([ARM, { [`${FOLDER}/old.rst`]: fixed('* An *open.') }], { [MINE]: fixed('* Mine.') });
  const [open, folded] = commentOn(verdict).split('<details>');
  expect(open).toMatch(/^### ✅ Changelog: ready\n(?![^]*old\.rst)/);
  expect(folded).toContain(`/blob/tip/${FOLDER}/old.rst`);
  expect(folded).not.toContain('/edit/');
});

test('a file has one heading, one link to the editor and one diff, and plain words come first', () => {
  const finding = {
    rule: 'markup',
    severity: 'error',
    file: MINE,
    message: 'Jargon.',
    plainMessage: 'Plain.',
    fix: {},
  };
  const findings = [5, 4].map((line) => ({ ...finding, line }));
  const mended = [...findings, { ...finding, message: 'Later.', plainMessage: undefined }];
  const corrections = [{ path: MINE, newPath: `${FOLDER}/new.rst`, diff: '-a\n+b', mended }];
  const comment = commentOn(passing(undefined, { result: 'fail', findings, waiver: 'the label "x"' }), { corrections });
  expect(comment.match(/the label "x"|#### .*|Line \d|Plain|Jargon|Later|new\.rst|```diff[^`]*|--fix/g)).toEqual([
    'the label "x"',
    `#### \`${MINE}\` · [Edit on GitHub](https://github.example/r/edit/a%29b/${MINE}#L4)`,
    ...['Line 4', 'Plain', 'Jargon', 'Line 5', 'Plain', 'Jargon'],
    'Later',
    'new.rst',
    '```diff\n-a\n+b\n',
    '--fix',
  ]);
});

test('an item that belongs in the changelog is shown with a link to its place', async () => {
  const project = { 'docs/conf.py': 'extensions = ["releases"]', 'docs/changelog.rst': 'Log\n===\n\n* Old.\n' };
  const comment = commentOn(
    await verdictOn(project, { 'main.py': '' }, { number: 7, repositoryLabels: async () => ['skip-changelog'] }),
  );
  expect(comment).toMatch(/\/edit\/a%29b\/docs\/changelog\.rst#L4\).*\n\n```\n\* :\w+:`7`[^\n]*\n```/);
  expect(comment).toContain('ask a maintainer for the label `skip-changelog`');
});
