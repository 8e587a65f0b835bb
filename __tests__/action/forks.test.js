import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import YAML from 'yaml';
import { runInProcess } from '../support/action-in-process.js';
import { payloadOf, runAction } from '../support/action.js';
import { projectRoot, runCli } from '../support/bundle.js';
import { FAULTS } from '../support/faults.js';
import { CODE, CONFIG, GOOD, MINE, fixed } from '../support/gate.js';
import { BOT } from '../support/github/graphql.js';
import { LoopbackGitHub, TOKEN } from '../support/github/server.js';
import { branchWith } from '../support/pulls.js';

const BROKEN = { ...CODE, [MINE]: fixed('* Fixed ``it.') };
const FOLLOW_UP = { event: 'workflow_run' };
const EARLIER = [{ id: 1, author: BOT, body: '<!-- changelog-gate -->\nEarlier.' }];
const broken = branchWith(BROKEN);

function forkOf(repository, pull) {
  const github = new LoopbackGitHub(repository, { fromFork: true, ...pull });
  github.comments = structuredClone(EARLIER);
  return github;
}

test('a fork gets its one comment from the follow-up, which neither fails nor annotates', async () => {
  const repository = branchWith(BROKEN);
  const github = new LoopbackGitHub(repository, { fromFork: true });
  const check = await runInProcess(github);
  expect([check.status, github.comments]).toEqual([1, []]);

  expect(await runAction(github, { ...FOLLOW_UP, inputs: { suggestions: 'false' } })).toMatchObject({
    status: 0,
    outputs: { result: 'fail' },
    annotations: [],
  });
  expect(github.comments).toMatchObject([{ body: `<!-- changelog-gate -->\n${check.summary}` }]);
  expect(check.summary).toContain(`https://github.example/visitor/rover/edit/fix/gripper/${MINE}#L4`);

  repository.commit({ [MINE]: GOOD });
  await runInProcess(github, FOLLOW_UP);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('✅') }]);
});

test.each([
  ['a commit that is no longer the head', { head_sha: broken.git('rev-parse', 'main') }],
  ['another branch', { head_branch: 'other' }],
  ['another owner’s fork', { head_repository: { full_name: 'stranger/rover' } }],
  ['another fork of the same owner', { head_repository: { full_name: 'visitor/rover-2' } }],
  ['a fork that is gone', { head_repository: null }],
  ['the merge queue', { event: 'merge_group' }],
])('a follow-up to %s changes nothing', async (_, differences) => {
  const github = forkOf(broken);
  const payload = { workflow_run: { ...payloadOf(github, 'workflow_run').workflow_run, ...differences } };
  const run = await runInProcess(github, { ...FOLLOW_UP, payload });
  expect(run).toMatchObject({ status: 0, outputs: { result: 'skipped' }, annotations: [] });
  expect(github.comments).toEqual(EARLIER);
});

test('a push while the follow-up runs leaves the comment to the next one', async () => {
  const repository = branchWith(BROKEN);
  const github = new LoopbackGitHub(repository, { fromFork: true });
  github.fault = ({ number }) => void (number === 2 && repository.commit({ [MINE]: GOOD }));
  expect([(await runInProcess(github, FOLLOW_UP)).status, github.comments]).toEqual([0, []]);
});

test('a follow-up with no verdict warns, and takes back the earlier one', async () => {
  const github = forkOf(branchWith({ ...BROKEN, [CONFIG]: 'ignroe = []' }));
  const warned = { status: 0, outputs: { result: 'fail' }, annotations: [{ level: 'warning' }] };
  expect(await runInProcess(github, FOLLOW_UP)).toMatchObject(warned);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('could not be checked') }]);
  github.fault = () => FAULTS[403];
  expect(await runInProcess(github, FOLLOW_UP)).toMatchObject(warned);
});

test.each([
  ['closed', 'pull_request'],
  ['merged', 'pull_request'],
  ['merged', 'pull_request_target'],
  ['merged', 'workflow_run'],
])('a %s pull request is left as it is on %s, with none of its files read', async (state, event) => {
  const github = forkOf(broken, { state });
  const run = await runInProcess(github, { event });
  expect(run).toMatchObject({ status: 0, outputs: { result: 'skipped' }, annotations: [] });
  expect(JSON.parse(readFileSync(run.outputs.report, 'utf8')).findings).toEqual([]);
  expect([github.comments, github.requests.length]).toEqual([EARLIER, 1]);
});

test('a merged pull request whose branch and commit are gone is no failure, for the command line either', async () => {
  const github = forkOf(broken, { state: 'merged', branch: 'deleted' });
  const payload = { pull_request: { number: 7, head: { sha: 'f'.repeat(40) } } };
  expect(await runInProcess(github, { payload })).toMatchObject({
    status: 0,
    summary: expect.stringMatching('merged'),
  });
  const run = await github.during((url) =>
    runCli(broken.folder, ['check', '--pr', 'acme/rover#7'], { env: { GITHUB_API_URL: url, GITHUB_TOKEN: TOKEN } }),
  );
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('is merged') });
});

test('the comment workflow follows the gate’s by its name, with the same step', () => {
  const [gate, comment] = ['gate', 'comment'].map((name) =>
    YAML.parse(readFileSync(join(projectRoot, `docs/workflows/${name}.yml`), 'utf8')),
  );
  expect(comment.on.workflow_run.workflows).toEqual([gate.name]);
  expect(comment.jobs.comment.steps).toEqual(gate.jobs.changelog.steps);
});
