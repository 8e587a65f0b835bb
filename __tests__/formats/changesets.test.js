import { expect, test } from '@jest/globals';
import { briefsOn, findingsOn, verdictOn } from '../support/gate.js';
import { changelogOf, correctedOn } from '../support/tools.js';

const CONFIG = '.changeset/config.json';
const LID = '.changeset/lid.md';
const member = (folder, more) => ({
  [`packages/${folder}/package.json`]: JSON.stringify({
    name: `@acme/${folder.split('/').at(-1)}`,
    version: '1.0.0',
    ...more,
  }),
});
const BASE = {
  'package.json': '{"private": true}',
  'pnpm-workspace.yaml': 'packages:\n  - packages/**\n',
  [CONFIG]: '{"ignore": ["@acme/demo"]}',
  ...member('pump'),
  ...member('pump/demo'),
  ...member('valve', { private: true }),
  ...member('site', { version: undefined }),
};
const PUMP = { 'packages/pump/a.js': 'x\n' };
const VALVE = { 'packages/valve/a.js': 'x\n' };
const changeset = (rows, text = 'Fixed the lid.') => `---\n${rows}\n---\n\n${text}\n`;
const GOOD = changeset('"@acme/pump": patch');
const statusesOn = async (...args) =>
  (await verdictOn(...args)).packages.map(({ name, status }) => `${name} ${status}`);

test('a released member needs a changeset, and the advised one and the empty one pass', async () => {
  const [{ rule, create }] = await findingsOn(BASE, PUMP);
  expect([rule, create.path]).toEqual(['missing-fragment', '.changeset/fix-grip-pump.md']);
  expect(await briefsOn(BASE, { ...PUMP, [create.path]: create.text })).toEqual([
    `warning placeholder ${create.path}:5`,
  ]);
  expect(await briefsOn(BASE, { ...PUMP, [LID]: '---\n---\n' })).toEqual([]);
});

test.each([
  ['outside every member', {}, { 'tool.js': 'x' }],
  ['in a member with no version', {}, { 'packages/site/a.js': 'x' }],
  ['in an ignored member inside another', {}, { 'packages/pump/demo/a.js': 'x' }],
  ['that the patterns leave out', { [CONFIG]: '{"changedFilePatterns": ["src/**"]}' }, PUMP],
  ['in a private member, if those get no version', { [CONFIG]: '{"privatePackages": false}' }, VALVE],
  [
    'in a private member under changesets 3',
    { 'package.json': '{"devDependencies": {"@changesets/cli": "^3.0.0"}}' },
    VALVE,
  ],
])('a file %s needs none', async (_, more, changes) => {
  expect(await briefsOn({ ...BASE, ...more }, changes)).toEqual([]);
});

test('any changeset counts, with a notice for a changed member that it leaves out', async () => {
  const findings = await findingsOn(BASE, { ...PUMP, ...VALVE, [LID]: GOOD });
  expect(findings).toMatchObject([
    { severity: 'notice', file: LID, message: expect.stringMatching(/^@acme\/valve changed/) },
  ]);
});

test('a changeset alone is reported under the member that it names', async () => {
  const { packages } = await verdictOn(BASE, { [LID]: changeset('"@acme/valve": minor', 'Two\nlines.') });
  expect(packages).toMatchObject([
    { name: '@acme/valve', preview: { text: '### Minor Changes\n\n- Two\n  lines.\n' } },
  ]);
});

test.each([
  [
    'an unknown package',
    changeset('"@acme/pump": patch\nvalve: patch'),
    3,
    changeset('"@acme/pump": patch\n"@acme/valve": patch'),
  ],
  ['an unknown level', changeset('"@acme/pump": Patch'), 2, GOOD],
  ['a scoped name with no quotes', changeset('@acme/pump: patch'), 2, GOOD],
  ['an ignored member beside a released one', changeset('"@acme/pump": patch\n"@acme/demo": patch'), 3, undefined],
  ['no front matter', 'Fixed the lid.\n', 1, undefined],
])('%s is one error, however many members changed', async (_, text, line, corrected) => {
  const changes = { ...PUMP, ...VALVE, [LID]: text };
  expect(await briefsOn(BASE, changes)).toEqual([`error fragment-content ${LID}:${line}`]);
  expect(await correctedOn(BASE, changes)).toBe(corrected);
});

test('a change that breaks a pending changeset or the settings fails', async () => {
  const renamed = member('pump', { name: '@acme/motor' });
  expect(await briefsOn({ ...BASE, [LID]: GOOD }, renamed)).toContain(`error fragment-content ${LID}:2`);
  expect(await briefsOn(BASE, { [CONFIG]: '{\n"fixed": [["@acme/pmp"]]}' })).toEqual([`error setup ${CONFIG}:2`]);
  expect(await correctedOn(BASE, { ...PUMP, '.changeset/lid.mdx': GOOD })).toBe(LID);
});

test.each([
  ['removes', { [LID]: null }],
  ['lists in pre.json', { '.changeset/pre.json': '{"changesets": ["lid"]}' }],
  ['moves to pre/', { [LID]: null, '.changeset/pre/lid.md': GOOD }],
])('a release that %s its changesets passes, also in a member that only follows', async (_, consumed) => {
  const raised = { ...member('pump', { version: '1.0.1' }), ...member('valve', { devDependencies: {} }) };
  expect(await statusesOn({ ...BASE, [LID]: GOOD }, { ...raised, ...consumed })).toEqual([
    '@acme/pump release',
    '@acme/valve release',
  ]);
});

test('removing a changeset is no release', async () => {
  expect(await statusesOn({ ...BASE, [LID]: GOOD }, { ...PUMP, [LID]: null })).toEqual(['@acme/pump fail']);
});

test('a single package has its released entries, and a kind of change gives the level', async () => {
  const changelog = await changelogOf({
    [CONFIG]: '{}',
    'package.json': '{"name": "pump", "version": "1.1.0"}',
    'CHANGELOG.md': '# pump\n\n## 1.1.0\n\n### Minor Changes\n\n- A lid.\n',
  });
  expect([...changelog.releasedEntries()]).toMatchObject([
    { version: '1.1.0', text: '### Minor Changes\n\n- A lid.\n' },
  ]);
  expect(changelog.writer.propose({ slug: 'readme', type: 'feat', content: 'A.' })).toEqual({
    path: '.changeset/change-readme.md',
    text: changeset('"pump": minor', 'A.'),
  });
});
