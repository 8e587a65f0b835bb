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
} from '../../support/gate.js';
import { TIERED_CHANGELOG, tieredPackage, towncrierPackage } from '../../support/samples.js';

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
    MISSING,
  ],
])('%s', async (_, landed, changes, expected) => {
  expect(await briefsOn([ARM, ...landed], changes)).toEqual(expected);
});

test('the path that it gives passes, and is free', async () => {
  const base = [ARM, { [`${FOLDER}/fix-grip.minor.rst`]: GOOD }];
  const [{ create, message }] = await findingsOn(base, CODE);
  expect(create.path).toBe(`${FOLDER}/fix-grip-2.rst`);
  expect(message).toContain(create.path);
  expect(await briefsOn(base, { ...CODE, [create.path]: create.text })).toEqual([
    `warning placeholder ${create.path}:4`,
  ]);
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

const ROVER = towncrierPackage();
const EDIT = { 'main.py': 'speed = 2\n' };

test('it is shown on a source file, not on the first that changed', async () => {
  const changes = {
    '.env.d/a': '',
    'README.md': '',
    'docs/conf.py': '',
    'main.py': null,
    'src/z.py': '',
    'tests/test_a.py': '',
  };
  expect(await briefsOn(ROVER, changes)).toEqual(['error missing-fragment src/z.py:1']);
});

const ONLY_GOOD_NAMES = { 'news/.gitignore': '*\n!.gitignore\n!*.bugfix.rst\n!*.misc.rst\n' };
const NO_HIDDEN_TYPE = '[tool.towncrier.fragment.fix]\n';

test.each([
  ['by default', ROVER, 'the empty file news/fix-grip.skip'],
  ['where towncrier would refuse a marker', towncrierPackage('', 'ignore = []'), 'the empty file news/7.misc.rst'],
  ['where towncrier is told to ignore markers', towncrierPackage('', 'ignore = ["*.skip"]'), 'news/fix-grip.skip'],
  ['where git would ignore a marker', { ...ROVER, ...ONLY_GOOD_NAMES }, 'the empty file news/7.misc.rst'],
  ['where the root’s .gitignore has it', { ...ROVER, '.gitignore': 'news/*.skip\r\n' }, 'news/7.misc.rst'],
  [
    'with no hidden type either',
    towncrierPackage('', `ignore = []\n${NO_HIDDEN_TYPE}`),
    'ask a maintainer for the label',
  ],
])('the way out that is offered %s works', async (_, base, offered) => {
  const [{ hint }] = await findingsOn(base, EDIT, { number: 7 });
  expect(hint).toContain(offered);
  const [, path] = /empty file (\S+)/.exec(hint) ?? [];
  expect(
    await briefsOn(base, { ...EDIT, ...(path && { [path]: '' }) }, { labels: path ? [] : ['skip-changelog'] }),
  ).toEqual([]);
});

test('the fragment that is offered is one that git would add', async () => {
  const [{ create }] = await findingsOn({ ...ROVER, ...ONLY_GOOD_NAMES }, EDIT, { number: 7 });
  expect(create.path).toBe('news/7.bugfix.rst');
});

test('a marker that towncrier would refuse still counts, with a warning', async () => {
  expect(await briefsOn(towncrierPackage('', 'ignore = []'), { ...EDIT, 'news/x.skip': '' })).toEqual([
    'warning fragment-content news/x.skip:1',
  ]);
});
