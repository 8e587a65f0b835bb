import { describe, expect, test } from '@jest/globals';
import { runAction } from '../support/action.js';
import { FAULTS } from '../support/faults.js';
import { ARM, CHANGELOG, GOOD, OLD, fixed } from '../support/gate.js';
import { TestRepository } from '../support/git.js';
import { LoopbackGitHub } from '../support/github/server.js';
import { TOWNCRIER_NEWS, tieredPackage, towncrierPackage } from '../support/samples.js';

const on = (repository) => new LoopbackGitHub(repository, { branch: 'main' });
const run = (github, repository, inputs) =>
  runAction(github, { event: 'schedule', workspace: repository.folder, inputs });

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

  test.concurrent.each(['403', 'a lost answer'])('after %s at any request, the next run completes it', async (name) => {
    const clean = on(monorepo);
    await run(clean, monorepo, INPUTS);
    for (const { number } of clean.requests) {
      const github = on(monorepo);
      github.fault = (request) => (request.number === number ? FAULTS[name] : undefined);
      const first = await run(github, monorepo, INPUTS);
      github.fault = () => undefined;
      if (first.status !== 0) expect((await run(github, monorepo, INPUTS)).status).toBe(0);
      expect([number, stateOf(github)]).toEqual([number, DONE]);
    }
  });

  test('follows the style of earlier tags, marks a pre-release, and needs no checkout', async () => {
    const github = on(
      new TestRepository({
        ...towncrierPackage(),
        'NEWS.rst': TOWNCRIER_NEWS.replace('Rover', 'Rover 1.0.0rc1\n==============\n\n- Thanks, @someone.\n\nRover'),
      }),
    );
    github.tags = { '0.9.0': 'earlier' };
    await runAction(github, { event: 'push', inputs: { command: 'release' } });
    expect(github.releases).toMatchObject([
      { tag_name: '1.0.0rc1', prerelease: true, body: '- Thanks, @\u200Bsomeone.\n\n<!-- changelog-gate -->' },
    ]);
  });

  test('a glob that matches nothing stops it before any write', async () => {
    const github = on(monorepo);
    expect((await run(github, monorepo, { ...INPUTS, assets: '{path}/dist/*.tar' })).annotations[0].message).toContain(
      'leg/dist/*.tar',
    );
    expect(stateOf(github)).toEqual({ tags: {}, releases: [] });
  });
});
