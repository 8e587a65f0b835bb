import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { schema } from '@octokit/graphql-schema';
import { buildClientSchema, parse, validate } from 'graphql';
import { runInProcess } from '../support/action-in-process.js';
import { runAction } from '../support/action.js';
import { runCli } from '../support/bundle.js';
import { ARM, CHANGELOG, CODE, CONFIG, FOLDER, GOOD, MINE, OLD, fixed } from '../support/gate.js';
import { TestRepository, scratchFolder } from '../support/git.js';
import { BOT } from '../support/github/graphql.js';
import { LoopbackGitHub, TOKEN } from '../support/github/server.js';
import { branchWith, many, pullWith } from '../support/pulls.js';
import { TIERED_CHANGELOG, tieredPackage } from '../support/samples.js';

const VALID = { ...CODE, [MINE]: GOOD };
const MARKER = '<!-- changelog-gate -->';
const reportOf = ({ outputs }) => JSON.parse(readFileSync(outputs.report, 'utf8'));

test('a failing pull request gets an annotation, a summary, a report and a comment, which the next run edits', async () => {
  const repository = branchWith({ ...CODE, [MINE]: fixed('* Fixed ``x``s.') });
  const github = new LoopbackGitHub(repository);
  const failing = await runAction(github, { inputs: { suggestions: 'false' } });
  expect(failing).toMatchObject({
    status: 1,
    outputs: { result: 'fail' },
    annotations: [{ level: 'error', title: 'changelog-gate: markup', file: MINE, line: '4', col: '9' }],
  });
  expect(reportOf(failing).findings).toMatchObject([
    { rule: 'markup', package: 'arm', correction: '* Fixed ``x``\\ s.' },
  ]);
  expect(github.comments).toMatchObject([{ body: `${MARKER}\n${failing.summary}` }]);

  repository.commit({ [MINE]: GOOD });
  expect(await runAction(github)).toMatchObject({ status: 0, outputs: { result: 'pass' }, annotations: [] });
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('next version 2.3.2') }]);
  expect(github.requests.length).toBeLessThanOrEqual(6);
  expect(new Set(github.requests.map(({ headers }) => headers['x-github-api-version']))).toEqual(
    new Set(['2022-11-28']),
  );
});

test('the link for a missing fragment opens the fork’s editor with text that passes', async () => {
  const { summary, annotations } = await runInProcess(pullWith(CODE, [], { fromFork: true }));
  const url = new URL(/\[Create it on GitHub\]\((.*?)\)/.exec(summary)[1]);
  expect(url.pathname).toBe('/visitor/rover/new/fix/gripper');
  expect(annotations.map(({ level }) => level)).toEqual(['error', 'notice']);
  expect(
    (await runInProcess(pullWith({ ...CODE, [url.searchParams.get('filename')]: url.searchParams.get('value') })))
      .status,
  ).toBe(0);
});

test('only a comment with our marker first and our author is ours', async () => {
  const github = pullWith(VALID);
  const others = [
    ...Object.values(many(120, (id) => [id, { id, author: 'visitor', body: `${MARKER} mine` }])),
    { id: 200, author: BOT, body: `Coverage ${MARKER}` },
  ];
  github.comments = structuredClone([
    ...others,
    { id: 201, author: BOT, body: `${MARKER}\nold` },
    { id: 202, author: BOT, body: `${MARKER}\nraced` },
  ]);
  await runInProcess(github);
  expect(github.comments).toEqual([...others, { id: 201, author: BOT, body: expect.stringContaining('ready') }]);
});

test.each([
  ['on-failure', VALID, 0],
  ['on-failure', CODE, 1],
  ['never', CODE, 0],
  ['always', { 'README.md': 'Text.' }, 0],
])('comment: %s (%#)', async (comment, changes, count) => {
  const github = pullWith(changes);
  await runInProcess(github, { inputs: { comment } });
  expect(github.comments).toHaveLength(count);
});

test('an earlier pass does not stand beside a run with no verdict', async () => {
  const repository = branchWith(VALID);
  const github = new LoopbackGitHub(repository);
  await runInProcess(github);
  repository.commit({ [CONFIG]: 'ignroe = []' });
  expect(await runInProcess(github)).toMatchObject({ status: 1, outputs: { result: 'fail' } });
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('could not be checked') }]);
});

test.each([
  [{ event: 'pull_request_target' }, 'skipped'],
  [{ event: 'merge_group' }, 'skipped'],
  [{ apiPath: '/api/v3' }, 'skipped'],
  [{ inputs: { 'skip-labels': 'other\nlabels' } }, 'fail'],
])('labels are read live with %j', async (options, result) => {
  expect((await runInProcess(pullWith(CODE, [], { labels: ['skip-changelog'] }), options)).outputs.result).toBe(result);
});

test.each([
  [{ event: 'push' }, 'pull_request, pull_request_target and merge_group'],
  [{ inputs: { comment: 'sometimes' } }, 'always, on-failure or never'],
  [{ inputs: { config: 'gate.toml' } }, 'gate.toml is not in the repository'],
  [{ inputs: { 'github-token': 'wrong' } }, 'The token is not valid'],
])('%j is explained', async (options, message) => {
  expect(await runInProcess(pullWith(VALID), options)).toMatchObject({
    status: 1,
    stderr: '',
    annotations: [{ level: 'error', message: expect.stringContaining(message) }],
  });
});

test('past ten findings, the annotations say where the rest are', async () => {
  const { annotations, summary } = await runInProcess(pullWith({ [MINE]: fixed('* *open\n'.repeat(14)) }));
  expect(annotations).toHaveLength(10);
  expect(annotations.at(-1).message).toMatch(/5 more errors.*All 14 are in the job summary/);
  expect(summary.match(/❌ \[/g)).toHaveLength(14);
});

test('names and texts give no command to the runner', async () => {
  const hostile = many(12, (index) => [`${FOLDER}/a${index}\n::error::forged ##[error]forged`, '']);
  const { annotations, stdout } = await runAction(
    pullWith({ ...hostile, [MINE]: fixed('* ##[error]forged *x\n\n  ::warning::forged') }),
  );
  expect(annotations.filter(({ message }) => message.startsWith('forged'))).toEqual([]);
  expect(stdout).not.toContain('##[');
});

test('fragments go in landing order from GitHub and from git: with merges, edits and names used again', async () => {
  const fragment = (name, text = name) => ({ [`${FOLDER}/${name}.rst`]: fixed(`* ${text}`) });
  const repository = new TestRepository(ARM, fragment('again', 'gone'), { [`${FOLDER}/again.rst`]: null })
    .branch('slow')
    .commit(fragment('merged'));
  repository
    .switchTo('main')
    .commit(fragment('z', 'typo'))
    .commit(fragment('again'))
    .commit(fragment('y'))
    .commit(fragment('z'));
  repository.git('merge', '--quiet', '--no-ff', '--no-edit', 'slow');
  repository.commit(fragment('x')).branch('fix/gripper').commit(fragment('a'));
  const github = new LoopbackGitHub(repository);
  const local = JSON.parse((await runCli(repository.folder, ['check', '--format', 'json'])).stdout);
  for (const { packages } of [reportOf(await runInProcess(github)), local])
    expect(packages[0].entry.match(/(?<=\* ).*/g)).toEqual(['z', 'again', 'y', 'merged', 'x', 'a']);

  const published = buildClientSchema(schema.json, { assumeValid: true });
  const queries = github.requests.filter(({ line }) => line === 'POST /graphql').map(({ body }) => body.query);
  expect(queries).toHaveLength(5);
  expect(queries.flatMap((query) => validate(published, parse(query)))).toEqual([]);
});

test('a file that both sides changed is merged, so what landed since is neither lost nor blamed', async () => {
  const long = TIERED_CHANGELOG.replace('* Fixed', `${'* Filler.\n'.repeat(8)}* Fixed`);
  const repository = branchWith(
    { [CHANGELOG]: long.replace('* Filler.', '* Reworded.'), [MINE]: fixed('* See later_.') },
    [{ [CHANGELOG]: long }],
  );
  repository.switchTo('main').commit({ [CHANGELOG]: `${long}.. _later: https://example.org\n` });
  expect(await runInProcess(new LoopbackGitHub(repository))).toMatchObject({ status: 0, annotations: [] });
});

test('making a file executable touches its package, as it does in git', async () => {
  const repository = branchWith({});
  repository.git('update-index', '--chmod=+x', 'arm/main.py');
  repository.git('commit', '--message', 'Make it run');
  expect((await runInProcess(new LoopbackGitHub(repository))).outputs.result).toBe('fail');
});

test('a slug that landed after the branch began is a duplicate', async () => {
  const repository = branchWith(VALID)
    .switchTo('main')
    .commit({ [MINE]: fixed('* Another’s.') });
  expect((await runInProcess(new LoopbackGitHub(repository))).annotations).toMatchObject([
    { title: 'changelog-gate: duplicate-slug' },
  ]);
});

test('300 fragments, a large changelog and a truncated tree take few requests, and no other package is read', async () => {
  const landed = {
    ...tieredPackage('leg'),
    'leg/changelog.d/a.rst': fixed('* Private.'),
    ...many(300, (index) => [`${FOLDER}/${index}.rst`, fixed(`* ${index}`)]),
  };
  const github = pullWith({ [MINE]: fixed('* See far_.') }, [
    landed,
    { [CHANGELOG]: `${TIERED_CHANGELOG}\n${'* Old.\n'.repeat(90_000)}\n.. _far: https://example.org\n` },
  ]);
  expect((await runInProcess(github)).status).toBe(0);
  expect(github.requests.length).toBeLessThanOrEqual(20);
  expect(JSON.stringify(github.requests.map(({ body }) => body))).not.toContain(
    github.objects.resolve('main:leg/changelog.d/a.rst'),
  );
  github.mostTreeEntries = 100;
  expect((await runInProcess(github)).status).toBe(0);
});

test('a push during the run changes nothing in it', async () => {
  const repository = branchWith(CODE);
  const github = new LoopbackGitHub(repository);
  github.fault = ({ number }) => void (number === 1 && repository.commit({ [OLD]: GOOD }));
  expect((await runInProcess(github)).annotations).toMatchObject([{ title: 'changelog-gate: missing-fragment' }]);
});

test('check --pr gives the same verdict from anywhere, and posts nothing', async () => {
  const github = pullWith(CODE);
  const run = await github.during((url) =>
    runCli(scratchFolder(), ['check', '--pr', 'acme/rover#7', '--format', 'json'], {
      env: { GITHUB_API_URL: url, GITHUB_TOKEN: TOKEN },
    }),
  );
  expect([run.status, JSON.parse(run.stdout).findings[0].rule, github.comments]).toEqual([1, 'missing-fragment', []]);
});

test('a label past the first hundred waives, and is named', async () => {
  const labels = [...Object.keys(many(100, (index) => [`area ${index}`])), 'skip-changelog'];
  const github = pullWith(CODE, [], { labels });
  const run = await runInProcess(github);
  for (const text of [run.stdout, github.comments[0].body, reportOf(run).waiver])
    expect(text).toContain('the label "skip-changelog"');
});

test('the merge base is asked for only where the branch lacks the tip, and then without the patches', async () => {
  const repository = branchWith(VALID);
  const github = new LoopbackGitHub(repository);
  const comparedPages = async () => {
    expect((await runInProcess(github)).status).toBe(0);
    return github.requests
      .filter(({ line }) => line.includes('/compare/'))
      .map(({ url }) => url.searchParams.get('page'));
  };
  expect(await comparedPages()).toEqual([]);
  repository.switchTo('main').commit(tieredPackage('leg'));
  expect(await comparedPages()).toEqual(['2']);
});
