import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ARM, CODE, CONFIG, FOLDER, GOOD, briefsOn, findingsOn } from '../../support/gate.js';
import { towncrierPackage } from '../../support/samples.js';

test.each([
  ['notes.txt', 'must end in .major.rst, .minor.rst, .rst or .skip', 'notes.rst'],
  ['Grip.Minor.RST', 'must end in', 'Grip.minor.rst'],
  ['fix/grip.rst', 'subfolder', 'fix-grip.rst'],
  ['my fix.major.rst', 'a space', 'my-fix.major.rst'],
  ['.minor.rst', 'be empty', 'change.minor.rst'],
  ['a.lock.skip', '".lock"', 'a-lock.skip'],
  ['what?.rst', '~ ^ : ?', 'what.rst'],
])('tiered: %s', async (name, cause, offered) => {
  const findings = await findingsOn(ARM, { ...CODE, [`${FOLDER}/${name}`]: GOOD });
  expect(findings).toMatchObject([
    {
      rule: 'fragment-name',
      severity: 'error',
      message: expect.stringContaining(cause),
      hint: `Rename it to ${FOLDER}/${offered}.`,
    },
  ]);
});

test('tiered: whatever the name, the one that is offered works', async () => {
  const names = fc.array(fc.constantFrom(...'a . - .. @{ é ~ .lock .minor .rst .skip .md'.split(' '), ' ', '\n'), {
    minLength: 1,
    maxLength: 6,
  });
  const offeredNameWorks = async (parts) => {
    const [finding] = await findingsOn(ARM, { ...CODE, [`${FOLDER}/x${parts.join('')}`]: GOOD });
    const offered = finding && /^Rename it to (.*)\.$/.exec(finding.hint)[1];
    return !finding || (await findingsOn(ARM, { ...CODE, [offered]: GOOD })).length === 0;
  };
  await fc.assert(fc.asyncProperty(names, offeredNameWorks), { seed: 1, numRuns: 200 });
});

test.each([
  ['12.bugfx.rst', '12.bugfix.rst', true],
  ['12.fix.md', '12.bugfix.rst', true],
  ['12.Feature.rst', '12.feature.rst', true],
  ['12-doc.rst', '12.doc.rst', true],
  ['gh-12.docs.rst', 'gh-12.doc.rst', true],
  ['12.bugfix-2.rst', '12.bugfix.rst', true],
  ['bugfix.12.rst', '12.bugfix.rst', true],
  ['removal-12.rst', '12.removal.rst', true],
  ['doc/12.rst', '12.doc.rst', true],
  ['bugfix/12.bugfix.rst', '12.bugfix.rst', true],
  ['12.rst', '12.feature.rst', false],
  ['12.trivial.rst', '12.misc.rst', false],
])('towncrier: %s', async (name, offered, isCertain) => {
  const [from, to] = [`news/${name}`, `news/${offered}`];
  const findings = await findingsOn(towncrierPackage(), { 'main.py': '', [from]: 'Fixed.' });
  expect(findings).toMatchObject([
    {
      rule: 'fragment-name',
      severity: 'error',
      hint: expect.stringContaining(to),
      fix: isCertain ? { kind: 'rename', from, to } : undefined,
    },
  ]);
});

test('pages and helpers among the fragments draw nothing, unless towncrier would refuse them', async () => {
  const names = ['index.rst', 'v1.0.rst', '0.9.0rc1.md', '_template.rst', 'tidy.py', 'entry.md.j2'];
  const files = Object.fromEntries(names.map((name) => [`news/${name}`, 'Text.']));
  expect(await briefsOn(towncrierPackage(), files)).toEqual([]);
  expect(await briefsOn(towncrierPackage('', 'ignore = []'), files)).toHaveLength(names.length);
  expect(await briefsOn(ARM, { [`${FOLDER}/tidy.py`]: '' })).toEqual([]);
});

test('a stray file that was already there fails nothing, even when it is edited', async () => {
  const base = { ...towncrierPackage(), 'news/NOTES': 'Old.' };
  expect(await briefsOn(base, { 'main.py': '', 'news/1.doc.rst': 'Text.', 'news/NOTES': 'New.' })).toEqual([
    'notice fragment-name news/NOTES:1',
  ]);
});

test('what towncrier ignores is no finding', async () => {
  const files = { 'news/ReadMe.RST': '', 'news/.KEEP': '', 'news/TEMPLATE.j2': '', 'news/drafts/a': '' };
  expect(await briefsOn(towncrierPackage('', 'ignore = ["*.J2", "draft[s]"]'), files)).toEqual([]);
});

test.each([
  ['news/7.bugfix.rst', []],
  ['news/007.bugfix.rst', []],
  ['news/+orphan.bugfix.rst', []],
  ['news/8.bugfix.rst', ['Rename it to news/7.bugfix.rst.']],
])('issue_must_match_pull_request: %s', async (path, hints) => {
  const base = { ...towncrierPackage(), [CONFIG]: 'issue_must_match_pull_request = true' };
  expect((await findingsOn(base, { [path]: 'Fixed.' }, { number: 7 })).map(({ hint }) => hint)).toEqual(hints);
});

test('issue_pattern is read as Python reads it', async () => {
  const base = towncrierPackage('', String.raw`issue_pattern = '(?i)(?P<tracker>gh-)?\d{,3}\Z'`);
  expect(
    await briefsOn(base, { 'news/GH-12.doc.rst': 'A.', 'news/1234.doc.rst': 'B.', 'news/+x.doc.rst': 'C.' }),
  ).toEqual(['error fragment-name news/1234.doc.rst:1']);
});
