import { describe, expect, test } from '@jest/globals';
import { runInProcess } from '../support/action-in-process.js';
import { ARM, CHANGELOG, GOOD, OLD, fixed } from '../support/gate.js';
import { TestRepository } from '../support/git.js';
import { LoopbackGitHub } from '../support/github/server.js';
import { manifestOf, releaseOf } from '../support/releases.js';
import { tieredPackage, towncrierPackage } from '../support/samples.js';

const on = (repository) => new LoopbackGitHub(repository, { branch: 'main' });
const run = (github, repository, inputs) =>
  runInProcess(github, { event: 'schedule', workspace: repository.folder, inputs });

describe('command: build', () => {
  test('writes the release in the checkout, and gives the new versions', async () => {
    const repository = new TestRepository({ ...ARM, ...tieredPackage('leg'), [OLD]: GOOD });
    const github = on(repository);
    expect(await run(github, repository, { command: 'build' })).toMatchObject({
      status: 0,
      outputs: { versions: '{"arm":"2.3.2"}' },
    });
    expect(repository.read(CHANGELOG)).toContain('``grip``');
    expect((await run(github, repository, { command: 'build' })).outputs.versions).toBe('{}');
    expect(github.requests).toEqual([]);
  });

  test('does not remove a fragment of which nothing compiles', async () => {
    const repository = new TestRepository({ ...ARM, [OLD]: 'No title.\n' });
    const { status, annotations } = await run(on(repository), repository, { command: 'build' });
    expect(repository.git('status', '--porcelain')).toBe('');
    expect([status, annotations]).toMatchObject([1, [{ title: 'changelog-gate: fragment-content', file: OLD }]]);
  });

  test('a dry run gives the version and writes nothing, and "version" takes the place of "bump"', async () => {
    const repository = new TestRepository({ ...towncrierPackage(), 'news/1.feature.rst': 'Added a horn.' });
    const dry = await run(on(repository), repository, { command: 'build', bump: 'auto', 'dry-run': 'true' });
    expect([dry.outputs.versions, repository.git('status', '--porcelain')]).toEqual(['{"Rover":"0.10.0"}', '']);
    await run(on(repository), repository, { command: 'build', bump: 'auto', version: '1.0.0' });
    expect(repository.read('pyproject.toml')).toContain('version = "1.0.0"');
  });

  test('refuses a broken result', async () => {
    const repository = new TestRepository({ ...ARM, [OLD]: fixed('* *open') });
    expect(await run(on(repository), repository, { command: 'build' })).toMatchObject({
      status: 1,
      annotations: [{ file: OLD }],
    });
    expect(repository.git('status', '--porcelain')).toBe('');
  });
});

describe('command: release', () => {
  const monorepo = new TestRepository({ ...ARM, ...tieredPackage('leg') }).write({
    'arm/dist/arm.whl': 'wheel',
    'arm/dist/arm.tar': 'tar',
    'arm/dist/.gitignore': '*',
    'arm/dist/empty.txt': '',
    'leg/dist/leg.whl': 'other',
  });
  const INPUTS = { command: 'release', assets: '{path}/dist/*' };
  const stateOf = ({ tags, releases }) => ({
    tags,
    releases: releases.map(({ tag_name, draft, assets }) => [
      tag_name,
      draft,
      assets.map(({ name, text }) => `${name} ${text}`),
    ]),
  });
  const sha = monorepo.git('rev-parse', 'HEAD');
  const DONE = {
    tags: { 'arm-v2.3.1': sha, 'leg-v2.3.1': sha },
    releases: [
      ['arm-v2.3.1', false, ['arm.tar tar', 'arm.whl wheel']],
      ['leg-v2.3.1', false, ['leg.whl other']],
    ],
  };

  test('tags and publishes each package once', async () => {
    const github = on(monorepo);
    expect((await run(github, monorepo, INPUTS)).outputs.versions).toBe('{"arm":"2.3.1","leg":"2.3.1"}');
    expect(stateOf(github)).toEqual(DONE);
    expect(github.releases[0].body).toContain(
      '## Fixed\n\n- Fixed the gripper, as the [manual](https://example.org/manual) describes.',
    );
    expect((await run(github, monorepo, INPUTS)).outputs.releases).toBe('[]');
    expect(github.requests.filter(({ line }) => !/^GET|graphql/.test(line))).toEqual([]);
  });

  test('a glob that matches nothing stops it before any write', async () => {
    const github = on(monorepo);
    expect((await run(github, monorepo, { ...INPUTS, assets: '{path}/dist/*.tar' })).annotations[0].message).toContain(
      'leg/dist/*.tar',
    );
    expect(stateOf(github)).toEqual({ tags: {}, releases: [] });
  });
});

describe('command: release, on a push', () => {
  const repository = new TestRepository(towncrierPackage(), releaseOf('1.0.0'), manifestOf('1.1.0.dev0'));
  const [before, released, tip] = repository.git('rev-list', '--reverse', 'HEAD').split('\n');
  repository.git('tag', '0.9.0', before);
  repository.git('branch', 'old', before);
  const unmerged = repository.branch('unmerged').commit(releaseOf('2.0.0', '1.0.0')).git('rev-parse', 'HEAD');
  repository.switchTo('main');
  const ZERO = '0'.repeat(40);

  async function push({ base = 'main', inputs, ...options }) {
    const github = new LoopbackGitHub(repository, { base, branch: 'main' });
    const result = await runInProcess(github, {
      event: 'push',
      payload: { before },
      inputs: { command: 'release', ...inputs },
      ...options,
    });
    return { ...result, github, tags: github.tags, errors: result.annotations.map(({ message }) => message).join('') };
  }

  function workspaceAt(commit, files = {}) {
    const clone = new TestRepository();
    clone.git('fetch', '--quiet', repository.folder, '+refs/heads/*:refs/remotes/origin/*');
    clone.git('switch', '--quiet', '--detach', commit);
    return clone.write(files);
  }

  test('a dry run says what it would do, and writes nothing', async () => {
    const { github, stdout, summary, outputs } = await push({ inputs: { 'dry-run': 'true' } });
    expect(github.requests.filter(({ line }) => !/^GET|graphql/.test(line))).toEqual([]);
    expect(stdout).toContain(`put the tag 1.0.0 on ${released}`);
    expect(summary).toContain('Fixed the wheels of 1.0.0.');
    expect(JSON.parse(outputs.releases)).toEqual([
      { package: 'Rover', path: '.', version: '1.0.0', tag: '1.0.0', commit: released, url: '' },
    ]);
  });

  test.each([
    ['the first push of the default branch', { payload: { before: ZERO } }, {}],
    ['a new branch with nothing of its own', { payload: { before: ZERO }, env: { GITHUB_REF: 'refs/heads/1.x' } }, {}],
    [
      'a new branch with a release',
      { base: 'old', payload: { before: ZERO }, env: { GITHUB_SHA: tip } },
      { '1.0.0': released },
    ],
    ['a deleted branch', { payload: { before, deleted: true }, env: { GITHUB_REF: 'refs/heads/old' } }, {}],
    ['a tag', { env: { GITHUB_REF: 'refs/tags/nightly' } }, {}],
  ])('%s', async (_, options, tags) => {
    const result = await push(options);
    expect([result.status, result.errors, result.tags]).toEqual([0, '', tags]);
  });

  test('"draft" and "latest" reach GitHub', async () => {
    const drafted = await push({ inputs: { draft: 'true' } });
    expect([drafted.tags, drafted.github.releases]).toEqual([{}, [expect.objectContaining({ draft: true })]]);
    expect(drafted.stdout).toContain('The draft for 1.0.0 waits at https://');
    const { tags, github } = await push({ inputs: { latest: 'false' } });
    expect([tags, github.latest]).toEqual([{ '1.0.0': released }, undefined]);
  });

  test('a draft that lacks its files is not published by a run that has none', async () => {
    const github = Object.assign(new LoopbackGitHub(repository, { branch: 'main' }), { brokenUploads: 2 });
    const run = (options) => runInProcess(github, { event: 'push', inputs: { command: 'release' }, ...options });
    const workspace = workspaceAt(tip, { 'dist/a.whl': 'a' }).folder;
    await run({ payload: { before }, workspace, inputs: { command: 'release', assets: 'dist/*' } });
    const { status, annotations } = await run({ payload: { before: released } });
    expect([status, annotations, github.releases]).toMatchObject([0, [{ level: 'warning' }], [{ draft: true }]]);
  });

  test('a workspace on another branch is not used, and one that was not pushed stops the run', async () => {
    const clone = workspaceAt(unmerged);
    expect((await push({ workspace: clone.folder })).tags).toEqual({ '1.0.0': released });
    clone.git('switch', '--quiet', '--create', 'main');
    const { status, errors, tags } = await push({ workspace: clone.folder });
    expect([status, errors, tags]).toEqual([1, expect.stringContaining('is not on GitHub’s branch main'), {}]);
  });

  test.each([
    ['a pull request', () => ({ event: 'pull_request', env: { GITHUB_REF: 'refs/pull/7/merge' } }), 'not merged'],
    [
      'another job’s files',
      () => ({ workspace: workspaceAt(unmerged, { 'dist/a.whl': 'a' }).folder }),
      'not this run’s',
    ],
    [
      'a package of a later commit',
      () => ({ workspace: workspaceAt(tip, { 'dist/rover-1.1.0.dev0.tar.gz': 'a' }).folder }),
      released,
    ],
    [
      'names that GitHub makes one',
      () => ({ workspace: workspaceAt(tip, { 'dist/a b': 'a', 'dist/a.b': 'b' }).folder }),
      'same name',
    ],
  ])('%s cannot be released', async (_, options, message) => {
    const { status, errors, github } = await push({ inputs: { assets: 'dist/*' }, ...options() });
    expect([status, errors, github.releases]).toEqual([1, expect.stringContaining(message), []]);
  });
});
