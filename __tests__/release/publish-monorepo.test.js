// Which tags the packages of a monorepo get, and which of them becomes the latest release.
import { describe, expect, test } from '@jest/globals';
import { LoopbackGitHub } from '../support/github/server.js';
import { changelogOf, historyOf, memberOf, release, releasesOn } from '../support/publishing.js';

/** `names` are tags of the first commit. Gives the new tags, each with the number of its commit. */
function publishing(commits) {
  const { repository, ids } = historyOf(commits);
  return async (names, { isPush, state, ...options } = {}) => {
    const tags = Object.fromEntries(names.map((name) => [name, ids[0]]));
    const github = Object.assign(new LoopbackGitHub(repository), { tags }, state);
    const warning = await release(github, { before: isPush && ids[0], ...options });
    const made = Object.entries(github.tags).filter(([name]) => !names.includes(name));
    return { made: made.map(([name, id]) => `${name} ${ids.indexOf(id)}`), warning, latest: github.latest, github };
  };
}

describe('where two packages are released one after the other', () => {
  const run = publishing([
    { ...memberOf('arm', '1.0.0'), ...memberOf('leg', '1.0.0') },
    memberOf('arm', '1.1.0', '1.0.0'),
    memberOf('leg', '1.1.0', '1.0.0'),
    { 'README.md': '' },
  ]);
  const NAMED = ['@acme/arm@1.0.0', '@acme/leg@1.0.0'];

  test.each([
    [NAMED, ['@acme/arm@1.1.0 1', '@acme/leg@1.1.0 2']],
    [['acme-arm-1.0.0'], ['acme-arm-1.1.0 1', 'acme-leg-1.1.0 2']],
    [['v7.0.0'], ['arm-v1.1.0 1', 'leg-v1.1.0 2']],
    [['v1.0.0'], ['v1.1.0 2']],
  ])('a push after %j makes %j', async (tags, made) => {
    const { github, ...result } = await run(tags, { isPush: true });
    expect(result).toMatchObject({ made, warning: '' });
    await release(github);
    expect(github.releases.length).toBe(made.length);
  });

  test('a manual run invents no tag for a package that never had one, unless it is named', async () => {
    const warning = expect.stringContaining('as arm/1.1.0, set the input "package" to arm');
    expect(await run(['leg/1.0.0'])).toMatchObject({ made: ['leg/1.1.0 3'], warning });
    expect((await run(['leg/1.0.0'], { package: 'arm' })).made).toEqual(['arm/1.1.0 3']);
  });

  test('a manual run leaves a version that got no tag when a later one did', async () => {
    const { github } = await run(NAMED, { isPush: true, package: 'leg' });
    expect(await release(github)).toContain('its entry is older than @acme/leg@1.1.0');
    expect(github.releases.length).toBe(1);
  });

  test('a shared tag that lacks the entry is neither moved nor taken for its release', async () => {
    const warning = expect.stringContaining('the tag v1.1.0 exists');
    expect(await run(['v1.0.0', 'v1.1.0'])).toMatchObject({ made: [], warning });
  });

  test.each([
    [undefined, 'auto', undefined],
    [NAMED[0], 'auto', '@acme/arm@1.1.0'],
    [NAMED[0], 'false', NAMED[0]],
    [NAMED[0], 'true', '@acme/leg@1.1.0'],
  ])('the latest release %s, with "latest: %s", is followed by %s', async (present, latest, next) => {
    const releases = NAMED.map((tag, id) => ({ id, tag_name: tag, draft: false, assets: [] }));
    expect((await run(NAMED, { latest, state: { releases, latest: present } })).latest).toBe(next);
  });
});

test.each([
  ['alone leaves it its tags', {}, ['arm-v1.1.0 1']],
  ['with it shares its tag', changelogOf(['1.1.0', '1.0.0']), ['v1.1.0 1']],
])('beside a root package, one that is released %s', async (_, root, made) => {
  const run = publishing([
    { ...changelogOf(['1.0.0']), ...memberOf('arm', '1.0.0') },
    { ...root, ...memberOf('arm', '1.1.0', '1.0.0') },
  ]);
  expect((await run(['v1.0.0'], { isPush: true })).made).toEqual(made);
});

test('a nested Go module gets the tag that Go reads, and the root module stays the latest', async () => {
  const modules = {
    'go.mod': 'module example.org/rover\n',
    'parts/arm/go.mod': 'module example.org/rover/parts/arm\n',
  };
  const at = (...versions) => ({ ...changelogOf(versions), ...changelogOf(versions, 'parts/arm/CHANGELOG.md') });
  const run = publishing([{ ...modules, ...at('1.0.0') }, at('1.1.0', '1.0.0')]);
  expect(await run(['v1.0.0'])).toMatchObject({ made: ['v1.1.0 1', 'parts/arm/v1.1.0 1'], latest: 'v1.1.0' });
});

test('what changesets wrote is published under its tags, but for private packages', async () => {
  const member = (name, version, text, more) => ({
    [`packages/${name}/package.json`]: JSON.stringify({ name: `@acme/${name}`, version, ...more }),
    [`packages/${name}/CHANGELOG.md`]: `# @acme/${name}\n\n## ${version}\n${text}`,
  });
  const all = (version) => ({
    ...member('arm', version, '\n### Minor Changes\n\n- 1a2b3c4: A grip.\n'),
    ...member('leg', version, ''),
    ...member('site', version, '\n- A page.\n', { private: true }),
  });
  const root = { 'package.json': '{"private": true, "workspaces": ["packages/*"]}', '.changeset/config.json': '{}' };
  const { github } = await publishing([{ ...root, ...all('1.0.0') }, all('1.1.0')])([], { isPush: true });
  expect(releasesOn(github)).toMatchObject([
    { tag: '@acme/arm@1.1.0', body: expect.stringContaining('A grip.') },
    { tag: '@acme/leg@1.1.0' },
  ]);
});
