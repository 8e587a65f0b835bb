// What a release tags and publishes, against GitHub on loopback.
import { describe, expect, test } from '@jest/globals';
import { ARM, CHANGELOG, GOOD, OLD } from '../support/gate.js';
import { LoopbackGitHub } from '../support/github/server.js';
import { historyOf, release } from '../support/publishing.js';
import { manifestOf, newsOf, releaseOf } from '../support/releases.js';
import { TIERED_CHANGELOG, tieredPackage, towncrierPackage } from '../support/samples.js';

const START = towncrierPackage();
const DYNAMIC = { ...START, ...manifestOf() };
const LATER = { 'main.py': 'speed = 9\n', 'news/9.feature.rst': 'Added a later thing.\n' };
const MARKER = '<!-- changelog-gate -->';

describe('a push', () => {
  const [entry, version] = [newsOf('1.0.0'), manifestOf('1.0.0')];
  const kept = { 'news/1.bugfix.rst': 'Fixed the wheels of 1.0.0.\n' };
  const PLAIN = '# Changelog\n\n## Unreleased\n\n- A lid.\n\n## 0.9.0 - 2026-01-01\n\n- First.\n';
  const plain = (text) => ({ 'CHANGELOG.md': PLAIN.replace('## Unreleased', text) });
  test.each([
    ['opens the next version', [START, releaseOf('1.0.0'), manifestOf('1.1.0.dev0'), LATER], { 'v1.0.0': '1' }],
    ['marks the work after it with +dev', [START, entry, manifestOf('1.0.0+dev'), version], { 'v1.0.0': '3' }],
    ['bumps after the entry', [START, entry, {}, version, {}], { 'v1.0.0': '3' }],
    ['bumps before the entry', [START, version, entry], { 'v1.0.0': '2' }],
    [
      'removes the fragments last',
      [{ ...START, ...kept }, releaseOf('1.0.0'), { 'news/1.bugfix.rst': null }],
      { 'v1.0.0': '2' },
    ],
    [
      'moves a second file last',
      [
        { ...START, 'rover/__init__.py': '__version__ = "0.9.0"\n' },
        releaseOf('1.0.0'),
        { 'rover/__init__.py': '__version__ = "1.0.0"\n' },
      ],
      { 'v1.0.0': '2' },
    ],
    ['dates an unreleased entry', [DYNAMIC, newsOf('1.0.0 (in development)'), entry], { 'v1.0.0': '2' }],
    ['reverts a release and makes it again', [START, releaseOf('1.0.0'), START, releaseOf('1.0.0')], { 'v1.0.0': '3' }],
    ['has two releases', [START, releaseOf('1.0.0'), releaseOf('1.0.1', '1.0.0')], { 'v1.0.0': '1', 'v1.0.1': '2' }],
    ['keeps a placeholder for a version', [{ ...START, ...manifestOf('0.0.0') }, entry], { 'v1.0.0': '1' }],
    [
      'starts the changelog',
      [
        { ...DYNAMIC, 'NEWS.rst': null, ...kept },
        { ...entry, 'news/1.bugfix.rst': null },
      ],
      { 'v1.0.0': '1' },
    ],
    [
      'is in a changelog kept by hand',
      [
        plain('## Unreleased'),
        plain('## 1.0.0 - 2026-02-01'),
        plain('## Unreleased\n\n- Later.\n\n## 1.0.0 - 2026-02-01'),
      ],
      { 'v1.0.0': '1' },
    ],
    ['has no release', [DYNAMIC, LATER], {}],
    [
      'records an older version',
      [DYNAMIC, { 'NEWS.rst': `${START['NEWS.rst']}\nRover 0.8.0\n===========\n\n- Old.\n` }],
      {},
    ],
    ['brings a package with its past', [START, tieredPackage('arm')], {}],
    ['only announces a version', [DYNAMIC, newsOf('1.0.0 (2026-xx-xx)')], {}],
  ])('that %s', async (_, commits, tags) => {
    const { github, before, tagged } = historyOf(commits);
    expect([await release(github, { before }), tagged()]).toEqual(['', tags]);
    expect(github.releases.map(({ tag_name: tag, draft }) => [tag, draft])).toEqual(
      Object.keys(tags).map((tag) => [tag, false]),
    );
  });

  test.each([
    ['lacks the version', [START, entry], {}, 'pyproject.toml states 0.9.0'],
    ['has a later change before the version', [START, entry, LATER, version], {}, 'news/9.feature.rst'],
    ['has a later change in the same commit', [START, { ...releaseOf('1.0.0'), ...LATER }], {}, 'news/9.feature.rst'],
    ['leaves an earlier change out', [START, LATER, releaseOf('1.0.0')], { 'v1.0.0': '2' }, 'news/9.feature.rst'],
  ])('that %s gets a warning', async (_, commits, tags, warning) => {
    const { github, before, tagged } = historyOf(commits);
    expect([await release(github, { before }), tagged()]).toEqual([expect.stringContaining(warning), tags]);
  });

  test.each([
    ['nothing pending', { 'README.md': 'Rover\n' }, 'Merge'],
    ['a change that the release lacks', LATER, 'Release'],
  ])('that merges a release into %s', async (_, meanwhile, subject) => {
    const { repository, github, before, tagged } = historyOf([START]);
    repository.git('reset', '--hard');
    repository.branch('release').commit(releaseOf('1.0.0'), 'Release').switchTo('main').commit(meanwhile);
    repository.git('merge', '--message', 'Merge', 'release');
    expect([await release(github, { before }), tagged()]).toEqual(['', { 'v1.0.0': subject }]);
  });

  test('publishes a version with the push that completes it, and with no later one', async () => {
    const { repository, github, tagged } = historyOf([START, entry, version, manifestOf('1.1.0.dev0'), LATER]);
    for (const before of ['HEAD~1', 'HEAD~2']) await release(github, { before: repository.git('rev-parse', before) });
    expect(tagged()).toEqual({});
    await release(github, { before: repository.git('rev-parse', 'HEAD~3') });
    expect(tagged()).toEqual({ 'v1.0.0': '2' });
  });

  test('with force publishes no past, whether or not GitHub has the old commit', async () => {
    const { repository, github, tagged } = historyOf([START, releaseOf('1.0.0')]);
    const before = repository.git('rev-parse', 'HEAD');
    repository.git('reset', '--hard');
    repository.git('commit', '--amend', '--message', 'Rewritten');
    expect(await release(github, { before })).toBe('');
    expect(await release(github, { before: 'f'.repeat(40) })).toContain('no longer has');
    expect(tagged()).toEqual({});
  });

  test('in a monorepo publishes the package that it released', async () => {
    const built = {
      [CHANGELOG]: TIERED_CHANGELOG.replace('2.3.1', `2.3.2 (2026-05-06)\n~~~~~~~~~~~~~~~~~~\n\n${GOOD}\n2.3.1`),
      'arm/config/extension.toml': '[package]\nversion = "2.3.2"\n',
      [OLD]: null,
    };
    const { github, before, tagged } = historyOf(
      [{ ...ARM, ...tieredPackage('leg'), [OLD]: GOOD, 'leg/changelog.d/a.rst': GOOD }, built],
      'v2.3.2',
    );
    expect([await release(github, { before }), tagged()]).toEqual(['', { 'arm-v2.3.2': '1' }]);
  });
});

describe('a manual run', () => {
  const { repository, ...shared } = historyOf([START, releaseOf('1.0.0'), LATER, manifestOf('1.1.0.dev0')], null);
  const [first, second] = repository.git('rev-list', '--reverse', 'HEAD').split('\n');
  const githubWith = (state) =>
    Object.assign(new LoopbackGitHub(repository), { objects: shared.github.objects }, state);

  test.each([
    [{}, 'v1.0.0'],
    [{ '0.9.0': first }, '1.0.0'],
    [{ 0.9: first }, '1.0'],
    [{ rel_0_9_0: first }, 'rel_1_0_0'],
    [{ 'acme-robot/0.9.0': first }, 'acme-robot/1.0.0'],
    [{ 'v0.9.0': first, 2019.1: first }, 'v1.0.0'],
  ])('after the tags %j puts %s on the release’s own commit', async (tags, tag) => {
    const github = githubWith({ tags: { ...tags } });
    await release(github);
    expect([github.tags, github.latest]).toEqual([{ ...tags, [tag]: second }, tag]);
  });

  test.each(['v1.0', 'V1.0.0', 'rel_1_0_0', 'release/1.0.0', 'python-rover-1.0.0', 'v1.0.0+build.5', 'robot-1.0.0'])(
    'leaves a version that is out as %s',
    async (tag) => {
      const github = githubWith({ tags: { 'v0.9.0': first, [tag]: second } });
      await release(github);
      expect(github.releases).toEqual([]);
    },
  );

  const fix = { 'main.py': 'speed = 8\n' };
  test.each([
    ['a last fix', [START, releaseOf('1.0.0'), fix], '2'],
    ['a last fix, and what the entry had left out', [START, LATER, releaseOf('1.0.0'), fix], '3'],
    ['a pending change', [START, releaseOf('1.0.0'), fix, LATER], '1'],
    ['the next version', [START, releaseOf('1.0.0'), fix, manifestOf('1.1.0.dev0')], '1'],
    ['the next heading', [DYNAMIC, newsOf('1.0.0'), newsOf('1.1.0 (unreleased)', '1.0.0')], '1'],
  ])('on a commit with %s tags that commit only if it is the same release', async (_, commits, subject) => {
    const { github, tagged } = historyOf(commits);
    await release(github);
    expect(tagged()).toEqual({ 'v1.0.0': subject });
  });

  test('does not take another product’s tag for this version', async () => {
    const github = githubWith({ tags: { 'v0.9.0': first, 'helm-chart-1.0.0': first } });
    await release(github);
    expect(github.tags['v1.0.0']).toBe(second);
  });

  test.each([
    ['v2.0.0', undefined],
    ['v2.0.0rc1', 'v1.0.0'],
  ])('beside %s leaves %s as the latest release', async (tag, latest) => {
    const github = githubWith({ tags: { [tag]: first } });
    await release(github);
    expect([github.releases.length, github.latest]).toEqual([1, latest]);
  });

  test('leaves a person’s draft alone, and removes ours of a version that is out', async () => {
    const draft = { id: 1, tag_name: 'v1.0.0', draft: true, assets: [] };
    await expect(release(githubWith({ releases: [{ ...draft, body: 'Mine.' }] }))).rejects.toThrow(
      'Someone is drafting',
    );
    const github = githubWith({ tags: { 'v1.0': second }, releases: [{ ...draft, body: MARKER }] });
    await release(github);
    expect(github.releases).toEqual([]);
  });
});

test('a later push finishes a draft as version 0.1.0 left it, though the workflows have changed since', async () => {
  const { repository, github, tagged } = historyOf([
    START,
    releaseOf('1.0.0'),
    { '.github/workflows/ci.yml': 'on: push\n' },
    releaseOf('1.1.0', '1.0.0'),
  ]);
  const assets = [{ id: 2, name: 'a.whl', size: 1, state: 'starter' }];
  github.releases = [
    {
      id: 1,
      tag_name: 'v1.0.0',
      draft: true,
      body: MARKER,
      target_commitish: repository.git('rev-parse', 'HEAD~2'),
      assets,
    },
  ];
  await release(github, { before: repository.git('rev-parse', 'HEAD~1'), assets: ['a.whl'] });
  expect([tagged(), github.latest]).toEqual([{ 'v1.0.0': '1', 'v1.1.0': '3' }, 'v1.1.0']);
  expect(github.releases).toMatchObject(Array(2).fill({ draft: false, assets: [{ state: 'uploaded' }] }));
});

test('Markdown notes go out as written, with the links that they use', async () => {
  const text =
    '- Use `@fixture`, see [the guide] or <https://example.org/@a_b>.\n\n```sh\n# 2.0 is next\nnpm i @acme/rover\n```\n\nThanks, @someone.';
  const old = '## 0.9.0\n\n- First.\n\n[the guide]: https://example.org/guide\n[other]: https://example.org/other\n';
  const start = { ...towncrierPackage('', 'filename = "NEWS.md"\n'), 'NEWS.md': old };
  const { github, before } = historyOf([
    start,
    {
      'NEWS.md': `## 1.0.0rc1\n\n${text}\n\n${old}`,
      'pyproject.toml': start['pyproject.toml'].replace('0.9.0', '1.0.0rc1'),
    },
  ]);
  await release(github, { before });
  const body = `${text.replace('@some', '@\u200Bsome')}\n\n[the guide]: https://example.org/guide\n`;
  expect([github.releases, github.latest]).toMatchObject([[{ prerelease: true, body }], undefined]);
});
