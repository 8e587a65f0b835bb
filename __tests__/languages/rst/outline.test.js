import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { outlineRst } from '../../../src/languages/rst/index.js';
import { changelogText } from '../../support/arbitraries/rst.js';
import { isInside, spelledOut } from '../../support/outlines.js';

test.each([
  [
    '=====\n*Top*\n=====\n\n.. _One  Two:\n\nSub\n---\n\n.. _loose:\n\nText.\n\n.. _out: https://example.org',
    {
      titles: [
        ['=====\n*Top*\n=====', '*Top*', 'Top', '==', 1],
        ['Sub\n---', 'Sub', 'Sub', '-', 2],
      ],
      labels: [
        ['one two', 'Sub'],
        ['loose', undefined],
        ['out', 'https://example.org'],
      ],
    },
  ],
  [
    '-\tA :py:class:`b\n\t<c>`, `d`, ``:e:`f```, `g <https://example.org>`_ and h_',
    {
      roles: [
        [':py:class:`b\n\t<c>`', 'py:class', 'b\n<c>', undefined],
        ['`d`', undefined, 'd', undefined],
      ],
      links: [
        ['`g <https://example.org>`_', 'https://example.org'],
        ['h_', 'h'],
      ],
    },
  ],
  [
    '- a\n\n  - inner\n\n-   b\n\nText.\n\n  * quoted\n\n.. note::\n\n   - held',
    {
      items: [
        ['- a\n\n  - inner', 'a', 0],
        ['-   b', 'b', 0],
        ['* quoted', 'q', 1],
      ],
    },
  ],
  [
    '.. tab:: One\n   :sync: a\n\n   .. class:: Lid\n\n      :ref:`x`\n\n   .. include:: more.rst\n\n.. code-block::\n\n   :ref:`y`',
    {
      directives: [
        ['tab? One', { sync: 'a' }],
        ['tab > class Lid', {}],
        ['tab > include more.rst', {}],
        ['code-block', {}],
      ],
      roles: [[':ref:`x`', 'ref', 'x', 'class']],
      includes: ['more.rst'],
    },
  ],
  ['.. glossary::\n\n   lid\n   ``cap`` : key\n      Covers.', { terms: ['lid', 'cap'] }],
])('the outline of %j', (text, expected) => {
  expect(spelledOut(text, outlineRst(text))).toMatchObject(expected);
});

test('any text has an outline that lies inside it', () => {
  fc.assert(
    fc.property(changelogText, (text) => isInside(text, outlineRst(text))),
    { seed: 1, numRuns: 400 },
  );
});
