import { describe, expect, test } from '@jest/globals';
import { LoopbackGitHub } from '../support/github/server.js';
import { changelogOf, historyOf, memberOf, release, releasesOn } from '../support/publishing.js';

/** `tags` gives each tag the number of its commit. The last is the one that was pushed. */
function pushing(commits) {
  const { repository, ids } = historyOf(commits);
  return async (numbers, options) => {
    const tags = Object.fromEntries(Object.entries(numbers).map(([name, number]) => [name, ids[number]]));
    const [github, said] = [Object.assign(new LoopbackGitHub(repository), { tags: { ...tags } }), []];
    const warning = await release(github, { tag: Object.keys(tags).at(-1), said, ...options });
    expect(github.tags).toEqual(tags);
    return { releases: releasesOn(github), latest: github.latest, said: said.join(), warning, github };
  };
}

describe('a pushed tag', () => {
  const push = pushing([
    changelogOf(['1.0.0']),
    changelogOf(['2.0.0 - Unreleased\n\n- A mast.\n', '1.1.0', '1.0.0']),
    { ...changelogOf(['1.2.0\n\n- A horn.\n', '1.1.0', '1.0.0']), 'package.json': '{"version": "1.1.0"}' },
  ]);

  test.each([
    [{ 'v1.0.0': 0, 'v1.1.0': 1 }, 'v1.1.0'],
    [{ rel_1_0_0: 0, rel_1_1_0: 1 }, 'rel_1_1_0'],
    [{ 'v1.0.0-rover': 0, 'v1.1.0-rover': 1 }, 'v1.1.0-rover'],
    [{ 'v1.0': 0, 'v1.1.rc1': 1, 'v1.1': 1 }, 'v1.1'],
    [{ 'v1.2.0': 2, 'v1.1.0': 1 }, undefined],
  ])('among %j gets its release, and the latest is %s', async (tags, latest) => {
    const tag = Object.keys(tags).at(-1);
    const { github, ...result } = await push(tags);
    expect(result).toMatchObject({ releases: [{ tag, draft: false, body: '- Oiled for 1.1.0.\n' }], latest });
    await release(github, { tag });
    expect(releasesOn(github)).toEqual(result.releases);
  });

  test.each([
    [{ v1: 1 }, 'names no version'],
    [{ nightly: 1 }, 'names no version'],
    [{ 'v2.0.dev': 1 }, 'work in progress'],
    [{ 'v2.0.0-nightly.20260301': 1 }, 'work in progress'],
    [{ 'v1.1.0': 1, 'v1.1': 1 }, 'follows a line'],
    [{ 'v1.0.0': 0, 'sdk/v1.0.0': 0, 'sdk/v1.1.0': 1 }, 'is not of a package'],
    [{ 'v1.0.0': 0, 'helm-chart-1.1.0': 1 }, 'is not of a package'],
  ])('as the last of %j is passed over', async (tags, why) => {
    expect(await push(tags)).toMatchObject({ releases: [], warning: '', said: expect.stringContaining(why) });
  });

  test.each([
    ['v1.3.0', 'no entry for 1.3.0 in CHANGELOG.md'],
    ['v2.0.0rc1', 'no entry for 2.0.0rc1'],
    ['v2.0.0', 'marked as unreleased'],
  ])('%s fails the run', async (tag, why) => {
    await expect(push({ [tag]: 1 })).rejects.toThrow(why);
  });

  test('settles that an entry with no date is out, and warns of a manifest that stayed behind', async () => {
    expect(await push({ 'v1.1.0': 1, 'v1.2.0': 2 })).toMatchObject({
      releases: [{ tag: 'v1.2.0' }],
      warning: expect.stringContaining('package.json states the version 1.1.0'),
    });
  });

  test('that was deleted since is not made again', async () => {
    expect(await push({}, { tag: 'v1.2.0' })).toMatchObject({
      releases: [],
      said: expect.stringContaining('no longer'),
    });
  });
});

describe('a tag in a monorepo', () => {
  const members = (...versions) => ({ ...memberOf('arm', ...versions), ...memberOf('leg', ...versions) });
  const push = pushing([members('1.0.0'), members('1.1.0', '1.0.0')]);

  test('publishes the package that it names', async () => {
    expect(await push({ '@acme/leg@1.1.0': 1 })).toMatchObject({
      releases: [{ name: '@acme/leg 1.1.0' }],
      latest: undefined,
    });
    expect((await push({ '@acme/leg@1.1.0': 1 }, { package: 'arm' })).releases).toEqual([]);
  });

  test('that names none, unlike the earlier ones, fails with the tags to push', async () => {
    const tags = { 'arm/1.0.0': 0, 'leg/1.0.0': 0, 'v1.1.0': 1 };
    await expect(push(tags)).rejects.toThrow('Push arm/1.1.0 or leg/1.1.0.');
  });

  test('that names none publishes all which have its version, in one release', async () => {
    const body = '## @acme/arm 1.1.0\n\n- Oiled for 1.1.0.\n\n## @acme/leg 1.1.0\n\n- Oiled for 1.1.0.\n';
    const { releases, latest } = await push({ 'v1.1.0': 1 });
    expect([releases.map((each) => each.body.replaceAll('\u200B', '')), latest]).toEqual([[body], 'v1.1.0']);
    expect(releases[0].body).not.toContain('@acme');
  });
});

test('reno has no changelog to publish from, and the run says so', async () => {
  const { github, before } = historyOf([
    { 'releasenotes/notes/horn-0123456789abcdef.yaml': 'features:\n  - A horn.\n' },
  ]);
  await expect(release(github, { tag: 'v0.9.0' })).rejects.toThrow('reno has written no changelog');
  await expect(release(github)).rejects.toThrow('reno has written no changelog');
  expect(await release(github, { before })).toContain('reno has written no changelog');
});
