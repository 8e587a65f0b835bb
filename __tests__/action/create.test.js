import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import YAML from 'yaml';
import { runInProcess } from '../support/action-in-process.js';
import { projectRoot } from '../support/bundle.js';
import { CODE, FOLDER, GOOD, MINE, fixed } from '../support/gate.js';
import { gitEnvironment, scratchFolder } from '../support/git.js';
import { LoopbackGitHub } from '../support/github/server.js';
import { branchWith } from '../support/pulls.js';

const BOT_PULL = { author: 'dependabot[bot]', title: 'Fix $(touch x) in @scope/lid from *2.0\n::error::' };
const ENTRY = `${FOLDER}/fix-gripper.rst`;
const bare = branchWith(CODE);

const shell = (cwd, script) =>
  execFileSync('bash', ['-ec', script], { cwd, env: { ...process.env, ...gitEnvironment }, stdio: 'pipe' }).toString();

function checkOut({ folder }, branch = 'fix/gripper') {
  const workspace = scratchFolder();
  shell(workspace, `git clone --quiet --depth=1 --branch ${branch} 'file://${folder}' .`);
  return workspace;
}

const create = (github, workspace, inputs) =>
  runInProcess(github, { workspace, inputs: { command: 'create', ...inputs } });

test('the manual’s recipe pushes the entry once, and the title goes nowhere but into it', async () => {
  const repository = branchWith(CODE);
  repository.git('checkout', '--quiet', 'main');
  const [github, workspace] = [new LoopbackGitHub(repository, BOT_PULL), checkOut(repository)];
  expect(await create(github, workspace)).toMatchObject({
    status: 0,
    annotations: [],
    outputs: { created: `["${ENTRY}"]` },
  });
  expect((await create(github, workspace)).outputs.created).toBe('[]');

  const recipe = YAML.parse(readFileSync(join(projectRoot, 'docs/workflows/bot-entry.yml'), 'utf8'));
  const { run } = recipe.jobs.entry.steps.at(-1);
  expect(run).not.toContain('${{');
  shell(workspace, run);
  expect(repository.git('show', '--format=%s', '--name-only', 'fix/gripper')).toBe(
    `Add the changelog entry [dependabot skip]\n\n${ENTRY}`,
  );
  expect(readFileSync(join(workspace, ENTRY), 'utf8')).toBe(
    fixed('* Fix $(touch x) in ``@scope/lid`` from \\*2.0 ::error::.'),
  );
  expect((await runInProcess(github)).outputs.result).toBe('pass');
  expect((await create(github, checkOut(repository))).outputs.created).toBe('[]');
});

test.each([
  ['has an entry', branchWith({ ...CODE, [MINE]: GOOD }), {}, {}, { result: 'pass', created: '[]' }],
  ['has the skip label', bare, { labels: ['skip-changelog'] }, {}, { result: 'skipped', created: '[]' }],
  ['gets a dry run', bare, {}, { 'dry-run': 'true' }, { result: 'pass', created: `["${ENTRY}"]` }],
])('nothing is written where the pull request %s', async (_, repository, pull, inputs, outputs) => {
  const workspace = checkOut(repository);
  const github = new LoopbackGitHub(repository, { ...BOT_PULL, ...pull });
  expect(await create(github, workspace, inputs)).toMatchObject({ status: 0, outputs });
  expect(shell(workspace, 'git status --porcelain')).toBe('');
});

test.each([
  ['no checkout', scratchFolder],
  ['a checkout of the base branch', () => checkOut(bare, 'main')],
])('with %s, it says which step to add', async (_, workspace) => {
  const options = { event: 'pull_request_target', workspace: workspace(), inputs: { command: 'create' } };
  expect(await runInProcess(new LoopbackGitHub(bare, BOT_PULL), options)).toMatchObject({
    status: 1,
    annotations: [{ message: expect.stringContaining('ref: ${{ github.head_ref }}') }],
  });
});
