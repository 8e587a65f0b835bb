// What users stored with format version 1 (commit 09dbec0) and 2 (d3320b4), spelled out so that no helper can change it.
// repository/writer.test.js has the journal of an unfinished build.
import { describe, expect, test } from '@jest/globals';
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

describe('format version 2', () => {
  const ADDED_KEYS = `
exempt_titles = ["chore:*"]

[rules]
placeholder = "error"
slip = "off"

[markup]
nitpicky = true

[[package]]
path = "arm"
format = "plain"
changelog = "site/log.md"

[[package]]
path = "leg"
format = "scriv"
`;
  const log = (items) => `# Log\n\n## Unreleased\n\n${items}## 1.0.0 - 2026-01-02\n\n- First.\n`;
  const project = {
    [CONFIG]: ADDED_KEYS,
    'arm/site/log.md': log(''),
    'leg/setup.cfg': '[scriv]\n',
    'leg/CHANGELOG.rst': '.. scriv-insert-here\n',
    'leg/changelog.d/.gitkeep': '',
    'leg/docs/conf.py': '',
    'leg/docs/index.rst': 'Leg\n===\n\n.. py:class:: leg.Knee\n\n.. include:: ../CHANGELOG.rst\n',
  };
  const fragment = (text) => ({ 'leg/changelog.d/20260506_knee.rst': `Fixed\n-----\n\n- ${text}\n` });

  test.each([
    [{ 'arm/a.py': '' }, {}, ['error missing-fragment']],
    [{ 'arm/a.py': '' }, { title: 'Chore: tidy' }, []],
    [{ 'arm/a.py': '', 'arm/site/log.md': log('- A grip.\n\n') }, {}, []],
    [fragment('Bends (#XXXX).'), {}, ['error placeholder']],
    [fragment('See [the knee](https://example.org).'), {}, []],
    [fragment('Bends :class:`leg.Knee`.'), {}, []],
    [fragment('Bends :class:`leg.Kneee`.'), {}, ['error cross-reference']],
  ])('the added keys give %j with %j the findings %j', async (changes, proposal, expected) => {
    const { findings } = await verdictOn(project, changes, proposal);
    expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
  });

  const POLICY = `# The policy of changelog-gate. Edit it freely.

# A change to these paths alone needs no entry.
# Without this key, CI, linter and editor settings and lock files need none.
# ignore = [".github/", "docs/", "tests/"]

# Pull requests by these authors need no entry.
# Without this key, dependency and housekeeping bots need none.
# exempt_authors = ["dependabot[bot]"]

# Pull requests with such a title need no entry. Only * is special.
# Without this key, no title is exempt.
# exempt_titles = ["chore:*"]
`;

  test.each(
    Object.entries({
      towncrier: {
        'CHANGELOG.md': '# Changelog\n\n<!-- towncrier release notes start -->\n',
        'changelog.d/.gitignore': '!.gitignore\n',
        'towncrier.toml': `[tool.towncrier]
name = "rover"
directory = "changelog.d"
filename = "CHANGELOG.md"
start_string = "<!-- towncrier release notes start -->\\n"
title_format = "## {version} ({project_date})"
`,
      },
      tiered: { 'CHANGELOG.rst': 'Changelog\n---------\n', 'changelog.d/.gitkeep': '' },
      scriv: {
        'CHANGELOG.md': '# Changelog\n\n<!-- scriv-insert-here -->\n',
        'changelog.d/scriv.ini': '[scriv]\nformat = md\nchangelog = CHANGELOG.md\nmd_header_level = 2\n',
      },
      plain: { 'CHANGELOG.md': '# Changelog\n\n## Unreleased\n' },
    }),
  )('what init wrote for %s asks for an entry, takes one and releases it', async (_, files) => {
    const repository = new TestRepository({ ...files, [CONFIG]: POLICY }).branch('grip').commit({ 'main.py': '' });
    const status = async (...args) => (await runCli(repository.folder, args)).status;
    expect([
      await status('check'),
      await status('create', '3', '--type', 'fix', '--content', 'Sturdier.'),
      await status('check'),
      await status('build', '--version', '1.0.1', '--yes'),
    ]).toEqual([1, 0, 0, 0]);
    expect(repository.read(Object.keys(files)[0])).toMatch(/1\.0\.1[^]*Sturdier\./);
  });
});
