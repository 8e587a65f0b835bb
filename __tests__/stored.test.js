// Format version 1: what users stored with commit 09dbec0, spelled out so that no later helper can change it.
// repository/writer.test.js has the journal of an unfinished build.
import { expect, test } from '@jest/globals';
import { runAction } from './support/action.js';
import { runCli } from './support/bundle.js';
import { CONFIG, verdictOn } from './support/gate.js';
import { TestRepository } from './support/git.js';
import { BOT } from './support/github/graphql.js';
import { LoopbackGitHub } from './support/github/server.js';

const CONFIGURATION = `
ignore = ["**/tests/**", "!**/tests/api/**"]
exempt_authors = ["sync[bot]"]
exempt_branches = ["release/*"]
issue_must_match_pull_request = true

[markup]
roles = ["ticket"]
directives = ["banner"]
substitutions = ["project"]
targets = ["the forum"]

[commit_prefixes]
"perf:" = "changed"

[[package]]
path = "arm"
format = "tiered"
directory = "notes"
changelog = "HISTORY.rst"

[[package]]
path = "leg"
format = "towncrier"
config = "shared.toml"

[[package]]
path = "eye"
format = "releases"
conf = "site/conf.py"
`;

const STORED = {
  [CONFIG]: CONFIGURATION,
  'arm/package.json': '{"version": "1.0.0"}\n',
  'arm/HISTORY.rst': 'Changelog\n---------\n',
  'arm/notes/grip.minor.rst':
    ':kind: safety\n:epic: hands\n:release-notes:\n\nAdded\n^^^^^\n\n* A grip for |project|.\n',
  'arm/notes/ci-only.skip': 'Only CI.\n',
  'shared.toml': '[tool.towncrier]\nname = "Leg"\ndirectory = "news"\n',
  'leg/NEWS.rst': '.. towncrier release notes start\n',
  'leg/news/12.bugfix.rst': 'A knee, see :ticket:`12`.\n',
  'leg/news/12.bugfix.1.rst': 'A toe, see `the forum`_.\n',
  'leg/news/+fix-heel.feature.rst': 'A heel.\n\n.. banner:: New\n',
  'leg/news/fix-heel.skip': '',
  'eye/site/conf.py': 'extensions = ["releases"]\n',
  'eye/site/changelog.rst': 'Changelog\n=========\n\n- :bug:`3` A lid.\n- :release:`1.0.0 <2026-01-02>`\n',
};

test.each([
  [{ 'arm/tests/a.py': '' }, {}, 'pass'],
  [{ 'arm/tests/api/a.py': '' }, {}, 'fail'],
  [{ 'eye/a.py': '' }, {}, 'fail'],
  [{ 'arm/a.py': '' }, { author: 'sync[bot]' }, 'skipped'],
  [{ 'arm/a.py': '' }, { branch: 'release/1' }, 'skipped'],
  [{ 'arm/a.py': '' }, { labels: ['skip-changelog'] }, 'skipped'],
  [{ 'arm/a.py': '', 'arm/notes/mine.skip': '' }, {}, 'pass'],
  [{ 'leg/a.py': '', 'leg/news/mine.skip': 'No need.\n' }, {}, 'pass'],
  [{ 'leg/news/7.doc.rst': 'By |project|.' }, { number: 7 }, 'pass'],
  [{ 'leg/news/8.doc.rst': 'Text.' }, { number: 7 }, 'fail'],
  [{ 'leg/news/7.doc.rst': 'A :tikcet:`1`.' }, { number: 7 }, 'fail'],
])('the configuration gives %j with %j the result %s', async (changes, proposal, result) => {
  expect((await verdictOn(STORED, changes, proposal)).result).toBe(result);
});

test('fragments are released whole, and skip markers go with them', async () => {
  const repository = new TestRepository(STORED);
  const build = (...args) => runCli(repository.folder, ['build', '--yes', '--date', '2026-05-06', ...args]);
  expect([await build('--package', 'arm'), await build('--package', 'leg', '--version', '2.0')]).toMatchObject([
    { status: 0, stdout: 'arm 1.1.0\n' },
    { status: 0, stdout: 'leg 2.0\n' },
  ]);
  expect(repository.read('arm/HISTORY.rst')).toContain(
    '1.1.0 (2026-05-06)\n~~~~~~~~~~~~~~~~~~\n\nAdded\n^^^^^\n\n* A grip for |project|.\n',
  );
  expect(repository.read('leg/NEWS.rst')).toMatch(/- A heel\.[^]*- A knee.* \(#12\)\n- A toe.* \(#12\)\n$/);
  expect(repository.git('ls-files', '--deleted').split('\n')).toEqual(
    Object.keys(STORED)
      .filter((path) => /\/(notes|news)\//.test(path))
      .sort(),
  );
});

test('our earlier comment is found by its marker, and edited', async () => {
  const github = new LoopbackGitHub(new TestRepository(STORED).branch('fix/gripper').commit({ 'arm/a.py': '' }));
  github.comments.push({ id: 1, author: BOT, body: '<!-- changelog-gate -->\n### ✅ Changelog: ready\n' });
  await runAction(github, { inputs: { 'skip-labels': 'skip-changelog' } });
  expect(github.comments).toEqual([
    { id: 1, author: BOT, body: expect.stringMatching(/^<!-- changelog-gate -->\n### ❌/) },
  ]);
});
