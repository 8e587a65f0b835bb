import { expect, test } from '@jest/globals';
import { parse } from 'smol-toml';
import YAML from 'yaml';
import { DEFAULT_CONFIG } from '../../src/config/config.js';
import { configText } from '../../src/init/config-text.js';
import { learn } from '../../src/init/learn.js';
import { readExistingSetup } from '../../src/init/existing-setup.js';
import { missingWorkflows } from '../../src/init/workflows.js';
import { snapshotOf } from '../support/snapshot.js';

const times = (count, hasEntry, paths, more) =>
  Array.from({ length: count }, () => ({ title: 'Change it', hasEntry, paths, ...more }));
const ENTRIES = times(20, true, ['src/arm.py', 'tests/test_arm.py']);
const FILES = [
  'src/arm.py',
  'src/leg/knee.py',
  'tests/test_arm.py',
  '.github/workflows/ci.yml',
  'uv.lock',
  'pyproject.toml',
];
const TOOLING = ['.github/', 'uv.lock'];

test.each([
  ['nothing, from a project that always writes entries', ENTRIES, {}],
  ['nothing, from a short history', [...times(2, true, ['src/arm.py']), ...times(9, false, ['docs/a.rst'])], {}],
  [
    'a folder that never has an entry of its own',
    [...ENTRIES, ...times(3, false, ['tests/test_arm.py'])],
    { ignore: ['tests/', ...TOOLING] },
  ],
  ['not one that often has', [...ENTRIES, ...times(4, false, ['docs/a.rst']), ...times(3, true, ['docs/b.rst'])], {}],
  ['not the source, however often it went without', [...ENTRIES, ...times(30, false, ['src/arm.py'])], {}],
  ['not a part of it on little evidence', [...ENTRIES, ...times(3, false, ['src/leg/knee.py'])], {}],
  [
    'a routine title',
    [...ENTRIES, ...times(2, false, ['src/arm.py'], { title: 'Chore: tidy' })],
    { exempt_titles: ['chore:*'] },
  ],
  ['not a title that names a part', [...ENTRIES, ...times(2, false, ['src/arm.py'], { title: 'arm: tidy' })], {}],
  [
    'a bot',
    [...ENTRIES, ...times(2, false, ['src/arm.py'], { author: 'sync[bot]' })],
    { exempt_authors: ['sync[bot]', 'dependabot[bot]', 'pre-commit-ci[bot]', 'renovate[bot]'] },
  ],
  ...['feat: add', 'fix: mend', 'arm: tidy'].map((title) => [
    `not "${title}", however often it went without`,
    [...ENTRIES, ...times(30, false, ['src/arm.py'], { title })],
    {},
  ]),
  ['no part of the source that never had an entry', [...ENTRIES, ...times(30, false, ['src/leg/knee.py'])], {}],
  ['not the manifest', [...ENTRIES, ...times(30, false, ['pyproject.toml'])], {}],
  ['not a person', [...ENTRIES, ...times(9, false, ['src/arm.py'], { author: 'maintainer' })], {}],
  [
    'nothing against a bot from one entry, where its other changes are all to CI',
    [
      ...ENTRIES,
      ...times(9, false, ['.github/workflows/ci.yml'], { author: 'dependabot[bot]' }),
      ...times(1, true, ['.github/workflows/ci.yml', 'src/arm.py'], { author: 'dependabot[bot]' }),
    ],
    {},
  ],
  [
    'that CI changes do come with entries',
    [...ENTRIES, ...times(5, true, ['.github/workflows/ci.yml'])],
    { ignore: ['uv.lock'] },
  ],
])('it learns %s', (_, examples, expected) => {
  expect({ ...parse(configText(learn(examples, FILES), examples.length)) }).toEqual(expected);
});

const workflow = (job) => `name: Changelog\non: pull_request\njobs:\n  check:\n    ${job}`;
const LABELS = 'github.event.pull_request.labels.*.name';

test.each([
  ['a job’s condition', workflow(`if: "!contains(${LABELS}, 'tiny')"`), ['tiny']],
  ['a comparison', workflow(`if: contains(${LABELS}, 'tiny') != true`), ['tiny']],
  [
    'an action’s input',
    workflow('steps: [{ uses: a/changelog-enforcer@v3, with: { skipLabels: "tiny, deps" } }]'),
    ['tiny', 'deps'],
  ],
  ['a label that starts the job', workflow(`if: contains(${LABELS}, 'backport')`), []],
  ['another job', workflow(`if: "!contains(${LABELS}, 'no tests')"`).replace('Changelog', 'Tests'), []],
  ['a file that is no YAML', '{ [', []],
])('skip labels in %s', async (_, text, labels) => {
  expect((await readExistingSetup(snapshotOf({ '.github/workflows/a.yml': text }))).skipLabels).toEqual(labels);
});

async function workflowsFor(files) {
  const snapshot = snapshotOf(files);
  return Object.fromEntries(
    missingWorkflows(snapshot, await readExistingSetup(snapshot), DEFAULT_CONFIG).files.map(({ path, text }) => [
      path,
      text,
    ]),
  );
}

test('the project’s own check keeps its file and its name, and both workflows get its label', async () => {
  const written = await workflowsFor({
    '.github/workflows/changelog.yml': workflow(`if: "!contains(${LABELS}, 'tiny')"`),
  });
  expect(written).toEqual({
    '.github/workflows/changelog-gate.yml': expect.stringMatching(
      /^name: Changelog gate\n[^]*skip-labels: tiny, skip-changelog\n$/,
    ),
    '.github/workflows/changelog-comment.yml': expect.stringMatching(
      /\[Changelog gate\][^]*skip-labels: tiny, skip-changelog\n$/,
    ),
  });
});

test('a gate that is there gains the comment for forks, with its own inputs', async () => {
  const gate = workflow('steps: [{ uses: acme/changelog-gate@v1.2, with: { comment: on-failure } }]').replace(
    'Changelog',
    '"News: check"',
  );
  expect(await workflowsFor({ '.github/workflows/news.yaml': gate })).toEqual({
    '.github/workflows/changelog-comment.yml': expect.stringMatching(
      /\["News: check"\][^]*acme\/changelog-gate@v1\.2\n {8}with:\n {10}comment: on-failure\n$/,
    ),
  });
});

test('the comment workflow escapes the gate’s name, and copies no value of the gate’s own job', async () => {
  const inputs = {
    'github-token': '${{ steps.app.outputs.token }}',
    config: '${{ vars.FILE }}',
    comment: '${{ env.WHEN }}',
  };
  const job = { steps: [{ uses: 'acme/changelog-gate@v1', with: inputs }] };
  const text = JSON.stringify({ name: '[PR] C++', on: 'pull_request', jobs: { job } });
  const snapshot = snapshotOf({ '.github/workflows/ci.yml': text });
  const policy = { ...DEFAULT_CONFIG, exemptDescriptions: ['*[x] trivial*'] };
  const { files, advice } = missingWorkflows(snapshot, await readExistingSetup(snapshot), policy);
  const { on, jobs } = YAML.parse(files[0].text);
  expect([on.workflow_run.workflows, jobs.comment.steps[0].with]).toEqual([
    ['\\[PR\\] C\\+\\+'],
    { config: inputs.config },
  ]);
  expect(advice).toEqual([
    expect.stringMatching(/"edited".*ci\.yml/),
    expect.stringContaining('"github-token" and "comment"'),
  ]);
});

test('a gate whose policy reads titles runs again when one is edited', async () => {
  const snapshot = snapshotOf({});
  const { files } = missingWorkflows(snapshot, await readExistingSetup(snapshot), {
    ...DEFAULT_CONFIG,
    exemptTitles: ['chore:*'],
  });
  expect(YAML.parse(files[0].text).on.pull_request.types).toContain('edited');
});
