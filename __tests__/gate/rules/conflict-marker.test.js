import { expect, test } from '@jest/globals';
import { ARM, MINE, briefsOn, fixed } from '../../support/gate.js';
import { towncrierPackage } from '../../support/samples.js';

const CONFLICT = '<<<<<<< HEAD\n* One.\n=======\n* Two.\n>>>>>>> main\n';
const LOG = '<!-- towncrier release notes start -->\n\n## 0.9.0\n\n- Old.\n';
const MARKDOWN = { ...towncrierPackage('', 'filename = "NEWS.md"'), 'NEWS.md': LOG };
const markersIn = async (...args) => (await briefsOn(...args)).filter((brief) => brief.includes('conflict-marker'));

test.each([
  ['a tiered fragment', ARM, { [MINE]: fixed(CONFLICT) }, [`error conflict-marker ${MINE}:4`]],
  [
    'a Markdown fragment with CRLF',
    MARKDOWN,
    { 'news/1.doc.md': CONFLICT.replaceAll('\n', '\r\n') },
    ['error conflict-marker news/1.doc.md:1'],
  ],
  [
    'the half that was overlooked',
    MARKDOWN,
    { 'news/1.doc.md': 'Two.\n>>>>>>> main\n' },
    ['error conflict-marker news/1.doc.md:2'],
  ],
  ['the changelog', MARKDOWN, { 'NEWS.md': LOG + CONFLICT }, ['error conflict-marker NEWS.md:6']],
  [
    'a code block',
    MARKDOWN,
    { 'news/1.doc.md': `As in:\n\n~~~\n${CONFLICT}~~~\n\nSo.` },
    ['warning conflict-marker news/1.doc.md:4'],
  ],
  [
    'a changelog that had them before',
    [MARKDOWN, { 'NEWS.md': LOG + CONFLICT }],
    { 'NEWS.md': LOG.replace('Old', 'Older') + CONFLICT },
    [],
  ],
  ['underlines', towncrierPackage(), { 'NEWS.rst': 'Release\n=======\n\nDetails\n>>>>>>>\n' }, []],
])('%s', async (_, base, changes, expected) => {
  expect(await markersIn(base, changes)).toEqual(expected);
});
