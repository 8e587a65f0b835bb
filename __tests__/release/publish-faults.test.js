// Publishing where GitHub refuses or breaks off.
import { describe, expect, test } from '@jest/globals';
import { FAULTS } from '../support/faults.js';
import { LoopbackGitHub } from '../support/github/server.js';
import { changelogOf, historyOf, memberOf, release, releasesOn } from '../support/publishing.js';
import { releaseOf } from '../support/releases.js';
import { towncrierPackage } from '../support/samples.js';

const ASSETS = ['a.whl', 'b.tar.gz'];

describe('after a failure at each request in turn, a second run ends as an undisturbed one does', () => {
  const single = historyOf([
    towncrierPackage(),
    releaseOf('1.0.0'),
    { 'news/9.feature.rst': 'Added a later thing.\n' },
  ]);
  const monorepo = historyOf([{ ...memberOf('arm', '1.0.0'), ...memberOf('leg', '2.0.0') }, { 'a.js': '' }], null);
  const [before, released] = single.ids;
  const tagged = { 'v0.9.0': before, 'v1.0.0': released };
  const ONE = [{ tag: 'v1.0.0', draft: false, assets: ASSETS }];
  const RUNS = {
    'a push': [single, { before, assets: ASSETS }, { 'v0.9.0': before }, { tags: tagged, releases: ONE }],
    'a pushed tag': [single, { tag: 'v1.0.0', assets: ASSETS }, tagged, { tags: tagged, releases: ONE }],
    'a draft': [single, { before, isDraft: true }, { 'v0.9.0': before }, { releases: [{ draft: true }] }],
    'a monorepo’s first tags': [monorepo, {}, {}, { releases: [{ tag: 'arm-v1.0.0' }, { tag: 'leg-v2.0.0' }] }],
  };

  test.each([
    ['a push', '403', 'once'],
    ['a push', 'a lost answer', 'once'],
    ['a push', '502', 'from then on'],
    ['a pushed tag', '502', 'from then on'],
    ['a draft', 'a lost answer', 'once'],
    ['a monorepo’s first tags', '502', 'from then on'],
  ])('%s: %s, %s', async (name, fault, duration) => {
    const [{ github }, options, tags, expected] = RUNS[name];
    const restart = (faulty) =>
      Object.assign(github, { tags: { ...tags }, releases: [], latest: undefined, fault: faulty });
    const state = () => ({ tags: github.tags, releases: releasesOn(github), latest: github.latest });
    await release(
      restart(() => undefined),
      options,
    );
    const [undisturbed, { length }] = [state(), github.requests];
    expect(undisturbed).toMatchObject(expected);
    expect(length).toBeGreaterThan(8);
    for (let failing = 0; failing < length; failing++) {
      const fails = ({ number }) => (duration === 'once' ? number === failing : number >= failing);
      restart((request) => (fails(request) ? FAULTS[fault] : undefined));
      const error = await release(github, options).then(
        () => undefined,
        (thrown) => thrown,
      );
      github.fault = () => undefined;
      if (error) expect(error.message).toContain('GitHub did not serve');
      if (error) await release(github, options);
      expect([failing, state()]).toEqual([failing, undisturbed]);
    }
  });
});

describe('a tag that GitHub refuses', () => {
  const WORKFLOW = '.github/workflows/ci.yml';
  const { repository, ids } = historyOf([
    { ...changelogOf(['1.0.0']), [WORKFLOW]: 'on: push\n' },
    changelogOf(['1.1.0', '1.0.0']),
    { [WORKFLOW]: 'on: pull_request\n' },
    changelogOf(['1.2.0', '1.1.0', '1.0.0']),
  ]);
  const githubWith = (state) => Object.assign(new LoopbackGitHub(repository), { tags: { 'v1.0.0': ids[0] }, ...state });
  const shown = (github) => releasesOn(github).map(({ tag, draft }) => `${tag}${draft ? ' draft' : ''}`);

  test.each([
    ['a ruleset', { protectedTags: ['v1.1.0'] }, 'bypass list'],
    ['other workflows', { guardsWorkflows: true }, 'may write workflows'],
  ])('for %s waits as a draft, warns later runs, and goes out once a person pushes it', async (_, state, remedy) => {
    const github = githubWith(state);
    await expect(release(github, { before: ids[0] })).rejects.toThrow(remedy);
    expect(shown(github)).toEqual(['v1.1.0 draft', 'v1.2.0']);
    expect(await release(github, { before: ids[2] })).toContain(`git push origin ${ids[1]}:refs/tags/v1.1.0`);
    github.tags['v1.1.0'] = ids[1];
    await release(github, { tag: 'v1.1.0' });
    expect([shown(github), github.latest]).toEqual([['v1.1.0', 'v1.2.0'], 'v1.2.0']);
  });

  test('because an immutable release has used it leaves no draft', async () => {
    const github = githubWith({ spentTags: ['v1.2.0'] });
    await expect(release(github, { before: ids[2] })).rejects.toThrow('Give the entry the next version');
    expect(github.releases).toEqual([]);
  });

  test('with no reason is made by publishing, on the right commit', async () => {
    const refusal = { status: 422, body: { message: 'Reference update failed' } };
    const github = githubWith({ fault: ({ line }) => (line === 'POST /git/refs' ? refusal : undefined) });
    await release(github, { before: ids[2] });
    expect(github.releases).toMatchObject([{ draft: false, target_commitish: ids[3] }]);
  });

  test('because someone has just made it elsewhere gets no release', async () => {
    const github = githubWith({});
    github.fault = ({ line }) => void (line === 'POST /git/refs' && (github.tags['v1.2.0'] = ids[2]));
    await expect(release(github, { before: ids[2] })).rejects.toThrow(`on ${ids[2]}`);
    expect(shown(github)).toEqual(['v1.2.0 draft']);
  });
});

describe('with one release to make', () => {
  const { repository, ids } = historyOf([changelogOf(['1.0.0']), changelogOf(['1.1.0', '1.0.0'])]);
  const githubWith = (state) => Object.assign(new LoopbackGitHub(repository), { tags: { 'v1.0.0': ids[0] }, ...state });

  test('a broken upload is replaced, by the same run or by the next', async () => {
    const github = githubWith({ brokenUploads: 3 });
    await expect(release(github, { assets: ASSETS })).rejects.toThrow('Bad Gateway');
    await release(github, { assets: ASSETS });
    expect(releasesOn(github)).toMatchObject([{ draft: false, assets: ASSETS }]);
  });

  test('a release beyond the 1,000 that GitHub lists is not made twice', async () => {
    const tags = ['v1.0.0', ...Array.from({ length: 1001 }, (_, index) => `docs-${index}`)];
    const github = githubWith({
      releases: tags.map((tag, id) => ({ id: -id, tag_name: tag, draft: false, assets: [] })),
    });
    await release(github, { tag: 'v1.0.0' });
    await release(github);
    expect(github.releases.slice(tags.length)).toMatchObject([{ tag_name: 'v1.1.0', draft: false }]);
  });

  test('a draft is left alone by later runs, and stays a draft if another run has to finish it', async () => {
    const github = githubWith({ brokenUploads: 2 });
    await expect(release(github, { isDraft: true, assets: ASSETS })).rejects.toThrow('Bad Gateway');
    await release(github, { before: ids[1], assets: ASSETS });
    const ready = structuredClone(github.releases);
    expect([ready, github.tags['v1.1.0']]).toMatchObject([[{ draft: true, target_commitish: ids[1] }], undefined]);
    const said = [];
    await release(github, { said });
    github.tags['v1.1.0'] = ids[1];
    await release(github, { tag: 'v1.1.0', said });
    expect([github.releases, said]).toEqual([ready, Array(2).fill(expect.stringContaining('waits as the draft'))]);
  });

  test('a release that a person turns back into a draft stays one', async () => {
    const github = githubWith({});
    await release(github);
    github.releases[0].draft = true;
    await release(github);
    expect(github.releases).toMatchObject([{ draft: true }]);
  });
});
