import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkRst } from '../../../src/languages/rst/index.js';
import { changelogText } from '../../support/arbitraries/rst.js';
import { fixFully } from '../../support/fixing.js';

const diagnosticsOf = (text) => checkRst(text, { sphinx: true }).diagnostics;
const mended = (text) => fixFully(text, (each) => diagnosticsOf(each).map(({ fix }) => fix));

test.each([
  ['unclosed-code', 'A ``literal `` here.', 'A ``literal`` here.'],
  ['unclosed-backquote', 'By :user:`ada, at last.', 'By :user:`ada`, at last.'],
  ['unclosed-backquote', 'See :ref:`the guide <guide>, too.', 'See :ref:`the guide <guide>`, too.'],
  ['unclosed-backquote', 'Set `max_speed to nine.', 'Set `max_speed` to nine.'],
  ['unclosed-backquote', "A `Wheel' turns.", 'A `Wheel` turns.'],
  ['unclosed-emphasis', 'Takes **extra_options and *.pyi files.', 'Takes ``**extra_options`` and ``*.pyi`` files.'],
  ['unclosed-emphasis', 'Raises **GripError now.', 'Raises **GripError** now.'],
  ['unknown-target', 'Read max_speed_ first.', 'Read ``max_speed_`` first.'],
  ['unknown-target', 'Raises GripError_ or `max_speed`_.', 'Raises ``GripError`` or ``max_speed``.'],
  ['unknown-target', 'The scale_ attribute, and [max_speed]_.', 'The ``scale_`` attribute, and [max_speed].'],
  ['unknown-substitution', 'Both |speed| and ``grip``.', 'Both ``speed`` and ``grip``.'],
  ['unclosed-emphasis', 'The **options argument.', 'The ``**options`` argument.'],
  ['unclosed-backquote', 'The `shape property.', 'The `shape` property.'],
  ['unclosed-backquote', 'Fails in `pip install.', 'Fails in `pip install`.'],
  ['unclosed-backquote', 'Use `Jar(size=2) for it.', 'Use `Jar(size=2)` for it.'],
  ['unindent', '- One\n\n  - inner that\n  goes on.', '- One\n\n  - inner that\n    goes on.'],
  ['unindent', 'One.\n\n  Quoted.\n- Item.', 'One.\n\n  Quoted.\n\n- Item.'],
  ['anonymous-count', 'See `it https://example.org`__.', 'See `it <https://example.org>`__.'],
  ['anonymous-count', 'See `it<https://example.org>`__.', 'See `it <https://example.org>`__.'],
  ['literal-block-missing', '- Ends here::\n- Next.', '- Ends here:\n- Next.'],
  ['unindent', '- One that\ngoes on\nand on.', '- One that\n  goes on\n  and on.'],
  ['unindent', '- One that\n\tgoes on\n  and on.', '- One that\n  goes on\n  and on.'],
  ['unindent', 'One.\n\n  Two that goes\non.', 'One.\n\nTwo that goes\non.'],
  ['unindent', '.. _a: https://example.org\n- One.', '.. _a: https://example.org\n\n- One.'],
  ['indentation', 'One that\ngoes on\n  and on.', 'One that\ngoes on\nand on.'],
  ['indentation', 'These\n- one\n- two\n  more', 'These\n\n- one\n- two\n  more'],
  ['title-rule', '====\nTitle\n====', '=====\nTitle\n====='],
  ['title-misplaced', '- One.\n\n  Notes\n  -----\n  Two.', '- One.\n\n  **Notes**\n\n  Two.'],
  ['directive-blank-line', '.. code-block:: python\n   x = 1', '.. code-block:: python\n\n   x = 1'],
  ['directive-blank-line', '.. code-block::\n   :linenos:\n   x', '.. code-block::\n   :linenos:\n\n   x'],
  ['mispaired-backquotes', 'Both ``a()` and ``b``.', 'Both ``a()`` and ``b``.'],
  ['mispaired-backquotes', 'Both ``a``s and ``b``.', 'Both ``a``\\ s and ``b``.'],
  ['mispaired-backquotes', 'Both :func:`a and :func:`b`.', 'Both :func:`a` and :func:`b`.'],
  ['mispaired-backquotes', 'A `word`` and :issue:`3``.', 'A ``word`` and :issue:`3`.'],
  ['stray-backquotes', 'The ` wheel` turns.', 'The `wheel` turns.'],
  ['nested-markup', '**Only if ``a`` is set** here.', '**Only if** ``a`` **is set** here.'],
  ['mistyped-role', 'By :user:ada.', 'By :user:`ada`.'],
  ['mistyped-role', 'See {class}`Wheel`.', 'See :class:`Wheel`.'],
  ['markdown-link', 'See [`a`](https://example.org/a_).', 'See `a <https://example.org/a\\_>`__.'],
  ['markdown-fence', 'Run:\n```sh\ngo\n```\nDone.', 'Run:\n\n.. code-block:: sh\n\n   go\n\nDone.'],
  ['unclosed-code', '```\nif a:\n    b\n\nc\n```', '.. code-block::\n\n   if a:\n       b\n\n   c'],
  ['line-block-end', '| a | b |\n|---|---|\n| 1 | 2 |', '+---+---+\n| a | b |\n+===+===+\n| 1 | 2 |\n+---+---+'],
])('%s in %j is corrected', async (code, text, expected) => {
  expect(diagnosticsOf(text).map((diagnostic) => diagnostic.code)).toContain(code);
  expect(await mended(text)).toBe(expected);
  expect(diagnosticsOf(expected)).toEqual([]);
});

test.each([
  ['where the code ends', 'Run `pip install to get it.'],
  ['emphasis or an asterisk', 'Takes *old ones.'],
  ['a link or a name', 'Uses gripper_ now.'],
  ['a link that lacks its target', 'Moved to GitHub_, with `the guide`_ and the wheel_ package.'],
  ['a citation that lacks its text', 'As in [Smith2020]_.'],
  ['emphasis on an ordinary word', 'Takes the *new method.'],
  ['a placeholder or bars', 'Uses |speed| now.'],
  ['code that lost its indentation', '- Run::\n\ngo fast'],
  ['code or a line that goes on', 'One.\nThen this.\n  speed = 2'],
  ['the inner item or the outer', '- One\n\n  - inner\n  More text.'],
  ['the language or the code', '.. code-block::\n   python\n   x'],
  ['a table’s cell', '+--------+\n| ``a``s |\n+--------+'],
])('two readings stay a hint: %s', async (_, text) => {
  expect(diagnosticsOf(text)).not.toEqual([]);
  expect(await mended(text)).toBe(text);
});

test.each([
  'Shows ``:class:`a``` and ``a`b``.',
  'A backquote (`) and a "`" are fine, as is \\`this\\`.',
  'A ratio of 1:2, a path a:b:c and the time :00:30.',
  '- Fixed it.\n  - by :user:`ada`',
])('%j is no slip', (text) => {
  expect(diagnosticsOf(text)).toEqual([]);
});

test('fixing twice equals fixing once, and keeps the words', async () => {
  const wordsOf = (text) => text.match(/[\p{L}\p{N}]/gu)?.join('');
  let changed = 0;
  const settles = async (text) => {
    const once = await mended(text);
    changed += Number(once !== text);
    expect(await mended(once)).toBe(once);
    expect(wordsOf(once.replaceAll('code-block', ''))).toBe(wordsOf(text.replaceAll('code-block', '')));
  };
  await fc.assert(fc.asyncProperty(changelogText, settles), { seed: 1, numRuns: Number(process.env.ROUNDS ?? 600) });
  expect(changed).toBeGreaterThan(30);
});
