// The entry that is offered for a change that has none.
import { expect, test } from '@jest/globals';
import { Parser } from 'commonmark';
import fc from 'fast-check';
import { escapeSentence, withoutRoles } from '../../src/formats/shared/escape.js';
import { checkRst } from '../../src/languages/rst/index.js';
import { CONFIG, briefsOn, findingsOn, verdictOn } from '../support/gate.js';
import { tieredPackage, towncrierPackage } from '../support/samples.js';

const EDIT = { 'main.py': 'speed = 2\n' };
const ROVER = towncrierPackage();
const KEPT_BY_HAND = '# Changelog\n\n## [Unreleased]\n\n## [1.0.0] - 2026-01-01\n\n### Added\n\n- Wheels.\n';
const TIERED = Object.fromEntries(Object.entries(tieredPackage('.')).map(([path, text]) => [path.slice(2), text]));
const PROJECTS = {
  towncrier: ROVER,
  'towncrier in Markdown': {
    ...towncrierPackage('', 'filename = "NEWS.md"'),
    'NEWS.md': '# News\n\n<!-- towncrier release notes start -->\n',
  },
  tiered: TIERED,
  scriv: { 'changelog.d/scriv.ini': '[scriv]\nversion = 1.0\n', 'CHANGELOG.rst': '.. scriv-insert-here\n' },
  'scriv in Markdown': {
    'changelog.d/scriv.ini': '[scriv]\nformat = md\nversion = 1.0\n',
    'CHANGELOG.md': '<!-- scriv-insert-here -->\n',
  },
  plain: { 'CHANGELOG.md': KEPT_BY_HAND },
  pages: {
    'docs/releasenotes/index.rst': 'Notes\n=====\n\n.. toctree::\n\n   1.1.0\n   1.0.0\n',
    'docs/releasenotes/1.0.0.rst': '1.0.0 (2026-01-01)\n==================\n\n- Wheels.\n',
    'docs/releasenotes/1.1.0.rst': '1.1.0 (unreleased)\n==================\n\n- A mast.\n',
  },
  reno: { 'releasenotes/notes/mast-0123456789abcdef.yaml': 'features:\n  - A mast.\n' },
  changesets: { '.changeset/config.json': '{}', 'package.json': '{ "name": "rover", "version": "1.0.0" }' },
  folder: {
    '.changie.yaml': 'changesDir: .changes\nunreleasedDir: unreleased\nkinds:\n  - label: Added\n  - label: Fixed\n',
    '.changes/unreleased/.gitkeep': '',
  },
  releases: {
    'docs/conf.py': 'extensions = ["releases"]\nreleases_github_path = "acme/rover"\n',
    'docs/changelog.rst': 'Changelog\n=========\n\n- :release:`1.0.0 <2026-01-01>`\n- :feature:`1` Wheels.\n',
  },
};

const missingOn = async (base, proposal, changes = EDIT) =>
  (await findingsOn(base, changes, { number: 7, ...proposal })).find(({ rule }) => rule === 'missing-fragment');

test.each([
  ['Double the speed', 'feature', 'Double the speed.'],
  ['Fixtures can be shared', 'feature', 'Fixtures can be shared.'],
  ['Fix-up mode for the arm', 'feature', 'Fix-up mode for the arm.'],
  ['Fixed the lid', 'bugfix', 'Fixed the lid.'],
  ['fix(arm): shut the lid (#3)', 'bugfix', 'Shut the lid.'],
  ['[WIP] BUG: shut the lid', 'bugfix', 'Shut the lid.'],
  ['arm: fix the lid', 'bugfix', 'arm: fix the lid.'],
  ['Drop Python 3.8', 'removal', 'Drop Python 3.8.'],
  ['docs: explain `lid`', 'doc', 'Explain ``lid``.'],
  ['chore(deps): bump @types/node from 20 to 22', 'misc', 'Bump ``@types/node`` from 20 to 22.'],
  ['fix:', 'bugfix', 'Describe the change for its users.'],
])('the title %j gives a %s', async (title, type, text) => {
  expect((await missingOn(ROVER, { title })).create).toEqual({ path: `news/7.${type}.rst`, text: `${text}\n` });
});

const typesOf = (...tables) =>
  tables.map((table) => `[[tool.towncrier.type]]\nshowcontent = true\n${table}\n`).join('');

test.each([
  [
    'a type is found by its heading',
    typesOf('directory = "n"\nname = "New"', 'directory = "b"\nname = "Bug fixes"'),
    '7.b',
  ],
  ['a type that does not count is passed over', typesOf('name = "New"', 'name = "Fix"\ncheck = false'), '7.new'],
  ['a number that is no issue is left out', 'issue_pattern = "DM-\\\\d+"', '+fix-grip.bugfix'],
])('%s', async (_, settings, name) => {
  const base = towncrierPackage('', settings);
  const { create } = await missingOn(base, { title: 'Fix the lid' });
  expect(create.path).toBe(`news/${name}.rst`);
  expect(await briefsOn(base, { ...EDIT, [create.path]: create.text })).toEqual([]);
});

test.each(Object.entries(PROJECTS))(
  'in %s, a fix is offered with its words, the same on every run',
  async (_, base) => {
    const [first, second] = [
      await missingOn(base, { title: 'fix: shut the lid' }),
      await missingOn(base, { title: 'fix: shut the lid' }),
    ];
    expect(first.create).toEqual(second.create);
    expect(first.create.text).toContain('Shut the lid.');
  },
);

test('the project’s own prefixes count, and a breaking change sets the tier', async () => {
  const base = { ...TIERED, [CONFIG]: '[commit_prefixes]\n"oops:" = "fix"' };
  expect((await missingOn(base, { title: 'oops!: shut the lid' })).create).toEqual({
    path: 'changelog.d/fix-grip.major.rst',
    text: 'Fixed\n^^^^^\n\n* Shut the lid.\n',
  });
});

const AWKWARD_TITLES = [
  'Pass *args, **kwargs, |x| and a link_ to ``it',
  '.. raw:: html <script>alert(1)</script> <!-- and',
  '# Use :unknown:`role` and {ref}`label`, [this](https://example.org/a_) or ![that][1]',
  '1. Ask @everyone about https://example.org/_x_ ~~now~~ {{ version }}',
  ':kind: secret\n\n=======\r```\u202E',
  '<<<<<<< A. B',
];

test.each(Object.entries(PROJECTS))('in %s, the entry for any title passes as it is', async (_, base) => {
  for (const title of AWKWARD_TITLES) {
    const { create } = await missingOn(base, { title });
    expect([title, await briefsOn(base, { ...EDIT, [create.path]: create.text })]).toEqual([title, []]);
  }
});

const SIGNS = [
  ...'aA1 `*_|\\().:#>-+=[]<!&~{}@$%/',
  '`x`',
  '``',
  '**',
  '[1]',
  ':r:',
  '{r}',
  'amp;',
  'http://a',
  '.. ',
  '\n',
];
const anyTitle = fc
  .array(fc.constantFrom(...SIGNS), { maxLength: 9 })
  .map((parts) => withoutRoles(`${parts.join('')} z.`));

test('any title is one sound paragraph of reStructuredText', () => {
  const isSound = (title) => !checkRst(`- ${escapeSentence(title, 'rst')}\n  More.\n`).diagnostics.length;
  fc.assert(fc.property(anyTitle, isSound), { seed: 1, numRuns: 3000 });
});

test('any title is only text and code in Markdown, and keeps its signs', () => {
  const bare = (text) => text.replace(/[\s`]/g, '');
  const staysText = (title) => {
    const { firstChild: paragraph } = new Parser().parse(escapeSentence(title, 'markdown'));
    const nodes = [];
    for (let node = paragraph.firstChild; node; node = node.next) nodes.push(node);
    expect([paragraph.type, nodes.filter(({ type }) => !['text', 'code'].includes(type))]).toEqual(['paragraph', []]);
    expect(bare(nodes.map(({ literal }) => literal).join(''))).toBe(bare(title));
  };
  fc.assert(fc.property(anyTitle, staysText), { seed: 1, numRuns: 2000 });
});

test.each([
  [ROVER, '4.bugfix.rst', 'news/4.bugfix.rst'],
  [ROVER, '.github/4.bugfix.rst', 'news/4.bugfix.rst'],
  [ROVER, 'tests/samples/4.bugfix.rst', null],
  [ROVER, 'docs/guide.rst', null],
  [{ ...ROVER, ...towncrierPackage('arm/') }, 'arm/news/4.bugfix.rst', null],
  [PROJECTS.scriv, 'changes/lid.rst', 'changelog.d/lid.rst'],
  [PROJECTS.scriv, 'docs/lid.rst', null],
])('a fragment in the wrong folder is pointed out (%#)', async (base, path, home) => {
  const { advice } = await missingOn(base, {}, { ...EDIT, [path]: 'Shut the lid.\n' });
  expect(advice.nearMisses).toEqual(home ? [expect.stringMatching(`^${path} .* Move it to ${home}`)] : []);
});

test.each([
  [{}, 'news/fix-grip.skip'],
  [{ '.github/workflows/ci.yml': 'run: towncrier build --draft' }, 'news/fix-grip.skip'],
  [{ '.github/workflows/ci.yml': 'run: uvx towncrier check' }, 'news/7.misc.rst'],
  [{ 'noxfile.py': 'session.run(\n    "towncrier",\n    "check",\n)' }, 'news/7.misc.rst'],
  [{ 'tox.ini': 'commands = python -m towncrier.check' }, 'news/7.misc.rst'],
  [{ '.github/chronographer.yml': '' }, 'news/7.misc.rst'],
  [
    { ...towncrierPackage('', typesOf('name = "Fix"', 'name = "Skip"')), Makefile: 'towncrier check' },
    'news/fix-grip.skip',
  ],
])('with %j, a change that needs no entry is offered %s', async (files, path) => {
  expect((await missingOn({ ...ROVER, ...files })).advice.waiver.path).toBe(path);
});

test.each([
  ['a title with no version', '', 'Bugfixes\n--------\n\n- Use X.Y.Z now. (#7)'],
  [
    'a title with a version',
    'version = "1.0"',
    'Rover 1.0 (2026-05-06)\n======================\n\nBugfixes\n--------\n\n- Use X.Y.Z now. (#7)',
  ],
])('the preview of %s', async (_, settings, expected) => {
  const { packages } = await verdictOn(towncrierPackage('', settings), { 'news/7.bugfix.rst': 'Use X.Y.Z now.\n' });
  expect(packages[0].ownEntry.text.trim()).toBe(expected);
  expect(packages[0].preview.text).toMatch(/^Rover (X\.Y\.Z|1\.0) \(/);
});
