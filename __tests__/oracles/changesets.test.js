import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { openProject } from '../../src/formats/discovery/project.js';
import { verdictOn } from '../support/gate.js';
import { TestRepository, gitEnvironment } from '../support/git.js';
import { snapshotOf } from '../support/snapshot.js';
import { sampling } from './python.js';

const require = createRequire(import.meta.url);
const cli = require.resolve('@changesets/cli/bin.js');
/** What "changeset version" and "changeset status" plan with. */
const getReleasePlan = createRequire(cli)('@changesets/get-release-plan').default;

const member = (name, manifest) => ({
  [`packages/${name}/package.json`]: JSON.stringify({ name: `@acme/${name}`, ...manifest }),
});
const WORKSPACE = {
  'package.json': '{"name": "works", "private": true, "workspaces": ["packages/*"]}',
  '.changeset/config.json': '{"baseBranch": "main", "ignore": ["@acme/d*"], "changelog": false}',
  ...member('pump', { version: '1.0.0' }),
  ...member('valve', { version: '1.0.0', private: true, devDependencies: { '@acme/pump': '1.0.0' } }),
  ...member('demo', { version: '1.0.0' }),
  ...member('site', { private: true }),
};
const PATH = '.changeset/lid.md';

const mostly = (usual, ...odd) =>
  fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));
const row = fc.tuple(
  mostly(
    ['"@acme/pump"', "'@acme/valve'", '"@acme/demo"', '"@acme/site"'],
    '@acme/pump',
    'works',
    '"@acme/pmp"',
    '  "@acme/pump"',
    '# Note',
    '- a',
  ),
  mostly([': '], ':', ' : ', ':\n  ', ':\t'),
  mostly(
    ['patch', 'minor', '"major"', 'none'],
    'Patch',
    'fix',
    '',
    '1',
    '[patch]',
    'patch # Note',
    '!!str patch',
    '!own patch',
    '*a',
  ),
);
const changeset = fc
  .tuple(
    mostly(['---\n'], '', '\n---\n', '\uFEFF---\n', 'Text\n---\n', '----\n', '--- \n', '---\n\n'),
    fc.array(
      row.map((parts) => `${parts.join('')}\n`),
      { maxLength: 2 },
    ),
    mostly(['---\n'], '', '---', ' ---\n', '--- \n', '----\n', '\n---\n'),
    fc.constantFrom('', '\nFixed the lid.\n', 'One.\n\n---\n\nTwo.\n'),
    fc.boolean(),
  )
  .map(([opening, rows, closing, body, isCrlf]) =>
    (opening + rows.join('') + closing + body).replaceAll('\n', isCrlf ? '\r\n' : '\n'),
  );

test('a changeset is refused where changesets stops, and otherwise has its levels and text', async () => {
  const repository = new TestRepository().write(WORKSPACE);
  const [differences, verdicts] = [[], new Set()];
  for (const text of fc.sample(changeset, sampling(150))) {
    repository.write({ [PATH]: text });
    const theirs = await getReleasePlan(repository.folder).then(
      ({ changesets: [{ releases, summary }] }) => ({
        levels: releases.map(({ name, type }) => [name, type]),
        summary: summary.replaceAll('\r', ''),
      }),
      () => null,
    );
    const snapshot = snapshotOf({ ...WORKSPACE, [PATH]: text });
    const [{ contentProblems, levels, summary }] = (await (await openProject(snapshot)).packages[0].open(snapshot))
      .fragments;
    const ours = contentProblems.length ? null : { levels: [...levels], summary: summary.text };
    verdicts.add(theirs === null);
    if (JSON.stringify(ours) !== JSON.stringify(theirs))
      differences.push({ text, ours, theirs, problem: contentProblems[0]?.message });
  }
  expect(verdicts.size).toBe(2);
  expect(differences.slice(0, 8)).toEqual([]);
}, 120_000);

test.each([
  ['a release', {}],
  [
    'a pre-release',
    { '.changeset/pre.json': '{"mode": "pre", "tag": "next", "initialVersions": {}, "changesets": []}' },
  ],
])(
  'what "changeset version" writes for %s passes as one',
  async (_, more) => {
    const before = { ...WORKSPACE, ...more, [PATH]: '---\n"@acme/pump": minor\n---\n\nAdded a lid.\n' };
    const repository = new TestRepository(before);
    execFileSync(process.execPath, [cli, 'version'], {
      cwd: repository.folder,
      stdio: 'pipe',
      env: { PATH: process.env.PATH, ...gitEnvironment },
    });
    const rows = repository
      .git('diff', '--name-status')
      .split('\n')
      .map((line) => line.split('\t'));
    const changes = Object.fromEntries(
      rows.map(([status, path]) => [path, status === 'D' ? null : repository.read(path)]),
    );
    const { findings, packages } = await verdictOn(before, changes);
    expect(findings).toEqual([]);
    expect(packages.map(({ name, status }) => `${name} ${status}`)).toEqual([
      '@acme/pump release',
      '@acme/valve release',
    ]);
  },
  60_000,
);
