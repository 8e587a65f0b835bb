import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkRst } from '../../../src/languages/rst/index.js';
import { applyEdits } from '../../../src/text/fix.js';
import { changelogText } from '../../support/arbitraries/rst.js';

const errorsIn = (text, options) =>
  checkRst(text, options)
    .diagnostics.filter(({ kind }) => kind === 'error')
    .map(({ line, message }) => `${line}: ${message}`);
const unclosed = (name) => `Inline ${name} start-string without end-string.`;
const unindent = (name) => `${name} ends without a blank line; unexpected unindent.`;

test.each([
  '2 * 3, a*b, "*", (*), «*», \\*x and snake_case_name',
  '—*dash*—, （``全角``）, ``a``\\ s and ``*`` x',
  'A. Einstein was\nclever.',
  'i. one\nii. two\n\n(a) x\n(b) y',
  'term : class\n  Its meaning.\n\n:a\\: b: value\n\n-v, --verbose  More.',
  'Text::\n\n> quoted *x\n> more',
  '  Quote.\n\n  -- *Someone*',
  '*\tTabbed\n\titem.',
  '日本語\n======\n\ne\u0301e\u0301e\u0301e\u0301\n----',
  '+---+---+\n| a | b |\n+===+===+\n| spans |\n+-------+',
  '==  ==\na   runs past\n==  ==',
  'a_, `B  c`_, d__, [1]_, [#]_, [*]_, [Ci]_, |s|_\n\n.. _a: b c_\n.. _b c: x\n__ y\n.. [1] x\n.. [#] x\n.. [*] x\n.. [ci] x\n.. |S| replace:: x\n.. _s: z',
  '.. code-block:: python\n   :linenos:\n\n   *x ``y',
  '.. csv-table::\n   :header: a, b\n\n   "1, 2", 3',
])('accepts %j', (text) => {
  expect(errorsIn(text)).toEqual([]);
});

test.each([
  ['One\ntwo ``x``s', `1: ${unclosed('literal')}`],
  ['**kwargs', `1: ${unclosed('strong')}`],
  [':func:`a', `1: ${unclosed('interpreted text or phrase reference')}`],
  ['One\ntwo\n  three', '3: Unexpected indentation.'],
  ['* one\n two', `2: ${unindent('Bullet list')}`],
  ['term\n  text\nprose', `3: ${unindent('Definition list')}`],
  [':a: b\nprose', `2: ${unindent('Field list')}`],
  ['| line\nprose', '2: Line block ends without a blank line.'],
  ['Code::\n\nprose', '3: Literal block expected; none found.'],
  ['Title\n====', '2: Title underline too short.'],
  ['* Title\n  =====', '2: Unexpected section title.'],
  ['A\n=\n\nB\n-\n\nC\n=\n\nD\n~', '10: Inconsistent title style: skip from level 1 to 3.'],
  ['Text.\n\n----', '3: Transition at the end of the document.'],
  ['name_', '1: Unknown target name: "name".'],
  ['|x|', '1: Undefined substitution referenced: "x".'],
  ['.. _a: x\n.. _a: y', '2: Duplicate explicit target name: "a".'],
  ['[#]_', '1: Too many autonumbered footnote references: only 0 corresponding footnote available.'],
  ['.. class:: wide\n\nText.\n\n.. class:: wide\n\n.. a comment', '6: No suitable element following "class" directive'],
  ['.. note::', '1: Content block expected for the "note" directive; none found.'],
  ['.. image:: a.png\n   :width: wide', '1: Error in "image" directive:'],
  ['.. deprecated:: 1.0\n\n   Use *x.', `3: ${unclosed('emphasis')}`],
  ['+---+\n| a  |\n+---+', '2: Malformed table.'],
  ['+---+\n| a |\n| b |\n| c |', '3: Malformed table.'],
  [
    '.. list-table::\n\n   gone_',
    '1: Error parsing content block for the "list-table" directive: exactly one bullet list expected.',
  ],
  [`${'* '.repeat(120)}deep`, '1: The text is nested deeper than the limit of 100 levels.'],
])('rejects %j', (text, expected) => {
  expect(errorsIn(text)).toEqual([expected]);
});

test.each([
  ['Two ``x``s here.', 'Two ``x``\\ s here.'],
  ['Takes *args now.', 'Takes ``*args`` now.'],
  ['A ``literal` here.', 'A ``literal`` here.'],
  ['* one\n two', '* one\n  two'],
  ['Prose:\n* one\n  two', 'Prose:\n\n* one\n  two'],
  ['Title\n====', 'Title\n====='],
  ['`text<https://example.org>`_', '`text <https://example.org>`_'],
  ['`a <https://x.example>`_ `a <https://y.example>`_', '`a <https://x.example>`_ `a <https://y.example>`__'],
])('mends %j', (text, mended) => {
  const [{ fix }] = checkRst(text).diagnostics;
  expect(applyEdits(text, fix)).toBe(mended);
  expect(checkRst(mended).diagnostics).toEqual([]);
});

// docs/reference/markup.md lists these: docutils rejects each too, in other words or at another line.
test.each([
  ['+---+\n| a\n |\n+---+', '3: Malformed table.'],
  ['Fixed\n----\n\n----\n\nText.', '4: Transition at the start of the section.'],
  ['A\n~\n\n----\n\nB\n~\n\nText.', '4: Transition at the start of the section.'],
])('rejects %j, as docutils does otherwise', (text, expected) => {
  expect(errorsIn(text)).toContain(expected);
});

test('a footnote reference in refused content takes a number, and is not resolved', () => {
  expect(errorsIn('.. list-table::\n\n   [#gone]_').join()).toMatch(
    /^1: Error parsing[^,]*,3: Too many autonumbered[^,]*$/,
  );
});

test('the offset is the very character, also after a tab', () => {
  const text = '*\tFirst line,\n\tthen *open.';
  expect(checkRst(text).diagnostics).toMatchObject([{ line: 1, offset: text.indexOf('*open') }]);
});

test('what Sphinx adds to a role of docutils is accepted on request', () => {
  expect([errorsIn(':pep:`8#names`').length, errorsIn(':pep:`8#names` |release|', { sphinx: true }).length]).toEqual([
    1, 0,
  ]);
});

test('any text gives diagnostics that lie inside it and have a hint', () => {
  const noise = fc
    .array(fc.constantFrom(...'*`|_:[]<>\\-=+#.\n\n\n  \tab1😀\u0301', '.. ', '::', 'note', '__ '), {
      maxLength: 60,
      size: 'max',
    })
    .map((parts) => parts.join(''));
  const isSound = (text) =>
    checkRst(text).diagnostics.every(
      ({ offset, line, hint }) => offset >= 0 && offset <= text.length && line >= 1 && hint,
    );
  fc.assert(fc.property(fc.oneof(noise, changelogText), isSound), { seed: 1, numRuns: 4000 });
});

test.each([
  ['.. code-block:: python\n   x = 1', 'maximum 1 argument(s) allowed, 4 supplied.'],
  ['.. code-block:: python\n   :lineos:\n\n   x', 'unknown option: "lineos".'],
  ['.. code-block:: python\n   :dedent: some\n\n   x', 'invalid option value'],
  ['.. code-block::\n   :emphasize-lines: 3\n\n   x', "line number spec is out of range(1-1): '3'"],
  ['.. only::\n\n   Text.', '1 argument(s) required, 0 supplied.'],
  ['.. literalinclude:: a.py\n\n   Text.', 'no content permitted.'],
])('only Sphinx rejects %j', (text, says) => {
  const [{ message, hint }] = checkRst(text, { sphinx: true }).diagnostics;
  expect(`${message} ${hint}`).toContain(says);
  expect(errorsIn(text)).toEqual([]);
});

test('two links with one text that name other targets are fine in every version', () => {
  expect(checkRst('`a <x_>`_ `a <y_>`_\n\n.. _x: https://x.example\n.. _y: https://y.example').diagnostics).toEqual([]);
});
