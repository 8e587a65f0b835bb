import { expect, test } from '@jest/globals';
import {
  ARM,
  CHANGELOG,
  CODE,
  CONFIG,
  FOLDER,
  GOOD,
  MINE,
  OLD,
  briefsOn,
  findingsOn,
  fixed,
  verdictOn,
} from '../support/gate.js';
import { TIERED_CHANGELOG, tieredPackage, towncrierPackage } from '../support/samples.js';

const MISSING = ['error missing-fragment arm/main.py:1'];

test.each([
  ['code alone', [], CODE, MISSING],
  ['a fragment', [], { ...CODE, [MINE]: GOOD }, []],
  ['a skip marker', [], { ...CODE, [`${FOLDER}/x.skip`]: 'Only tests.' }, []],
  ['another author’s fragment', [{ [OLD]: GOOD }], CODE, MISSING],
  ['a repair of another author’s fragment', [{ [OLD]: fixed('* ``open') }], { ...CODE, [OLD]: GOOD }, MISSING],
  ['a README among the fragments', [], { ...CODE, [`${FOLDER}/README.md`]: 'How to.' }, MISSING],
  ['the changelog alone', [], { [CHANGELOG]: TIERED_CHANGELOG.replace('gripper', 'claw') }, []],
  ['an ignored folder', [{ [CONFIG]: 'ignore = ["arm/tests/"]' }], { 'arm/tests/a/b.py': '' }, []],
  ['an exception to what is ignored', [{ [CONFIG]: 'ignore = ["**/*.py", "!**/main.py"]' }], CODE, MISSING],
  ['a policy that the change loosens', [{ [CONFIG]: '' }], { ...CODE, [CONFIG]: 'ignore = ["**"]' }, MISSING],
  [
    'a package inside another',
    [tieredPackage('arm/hand')],
    { 'arm/hand/main.py': '', 'arm/hand/changelog.d/x.rst': GOOD },
    [],
  ],
  [
    'removing what the package is found by',
    [],
    { ...CODE, 'arm/config/extension.toml': null, [`${FOLDER}/.gitkeep`]: null },
    ['error missing-fragment arm/config/extension.toml:1'],
  ],
])('%s', async (_, landed, changes, expected) => {
  expect(await briefsOn([ARM, ...landed], changes)).toEqual(expected);
});

test('the path that it gives passes, and is free', async () => {
  const base = [ARM, { [`${FOLDER}/fix-grip.minor.rst`]: GOOD }];
  const [{ create, message }] = await findingsOn(base, CODE);
  expect(create.path).toBe(`${FOLDER}/fix-grip-2.rst`);
  expect(message).toContain(create.path);
  expect(await briefsOn(base, { ...CODE, [create.path]: create.text })).toEqual([]);
});

test('a towncrier fragment is named for the pull request, or else as an orphan', async () => {
  const pathFor = async (proposal) =>
    (await findingsOn(towncrierPackage(), { 'main.py': '' }, proposal))[0].create.path;
  expect([await pathFor({ number: 7 }), await pathFor({})]).toEqual([
    'news/7.feature.rst',
    'news/+fix-grip.feature.rst',
  ]);
});

test.each([
  [{ labels: ['Skip-Changelog'] }, 'skipped'],
  [{ author: 'renovate[bot]' }, 'skipped'],
  [{ author: 'renovate' }, 'fail'],
  [{ branch: 'release/1.2' }, 'skipped'],
  [{ branch: 'release/1.2', fromFork: true }, 'fail'],
])('%j gives %s', async (proposal, result) => {
  const policy = { [CONFIG]: 'exempt_authors = ["renovate[bot]"]\nexempt_branches = ["release/*"]' };
  expect((await verdictOn([ARM, policy], CODE, proposal)).result).toBe(result);
});

test('a release needs none, also where it empties the fragment folder', async () => {
  const base = { 'CHANGELOG.rst': TIERED_CHANGELOG, 'changelog.d/old.rst': GOOD, 'main.py': '' };
  const released = TIERED_CHANGELOG.replace('2.3.1', `2.3.2 (2026-05-06)\n~~~~~~~~~~~~~~~~~~\n\n${GOOD}\n2.3.1`);
  const verdict = await verdictOn(base, {
    'CHANGELOG.rst': released,
    'changelog.d/old.rst': null,
    'main.py': 'version = 2\n',
  });
  expect(verdict).toMatchObject({ result: 'pass', packages: [{ status: 'release' }] });
});
