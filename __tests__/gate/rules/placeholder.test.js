import { expect, test } from '@jest/globals';
import { briefsOn, findingsOn } from '../../support/gate.js';
import { towncrierPackage } from '../../support/samples.js';

const LINKED = towncrierPackage('', 'issue_format = "`#{issue} <https://github.com/acme/rover/issues/{issue}>`__"');

test.each(['XXXX', 'xx', 'NNNN', '0', '000', 'TBD', 'PR', 'pr-number', 'gh-xxxx', '{issue}'])(
  '%s in a name',
  async (issue) => {
    const findings = await findingsOn(towncrierPackage(), { [`news/${issue}.doc.rst`]: 'Text.' }, { number: 7 });
    expect(findings).toMatchObject([
      { rule: 'placeholder', severity: 'warning', hint: expect.stringContaining('news/7.doc.rst') },
    ]);
  },
);

test('a word is one only where it would be linked as a number', async () => {
  const word = { 'news/grip.doc.rst': 'Text.' };
  expect(await briefsOn(LINKED, word)).toEqual(['warning placeholder news/grip.doc.rst:1']);
  expect(await briefsOn(towncrierPackage(), word)).toEqual([]);
  expect(await briefsOn(LINKED, { 'news/+xxxx.doc.rst': 'Text.', 'news/10.doc.rst': 'More.' })).toEqual([]);
});

test.each([
  ['Describe the change for its users.', [1]],
  ['Add your info here\n', [1]],
  ['Fixed it.\nSee #XXXX.', [2]],
  ['See https://example.org/pull/NNNN', [1]],
  ['Colours such as ``#xxxxxx`` work.', []],
])('in the text %j', async (text, lines) => {
  expect(await briefsOn(towncrierPackage(), { 'news/1.doc.rst': text })).toEqual(
    lines.map((line) => `warning placeholder news/1.doc.rst:${line}`),
  );
});

test('one that landed earlier is not this change’s', async () => {
  const base = { ...towncrierPackage(), 'news/xxxx.doc.rst': 'Text.' };
  expect(await briefsOn(base, { 'news/xxxx.doc.rst': 'Better.' })).toEqual([]);
});
