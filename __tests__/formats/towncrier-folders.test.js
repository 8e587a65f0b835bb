// Where real projects keep their configuration and fragments.
import { expect, test } from '@jest/globals';
import { discoverPackages } from '../../src/formats/discovery/packages.js';
import { towncrierPackage } from '../support/samples.js';
import { snapshotOf } from '../support/snapshot.js';

const table = (keys = '') => `[tool.towncrier]\n${keys}`;
const NEWS = table('directory = "news"');
const found = async (files) =>
  (await discoverPackages(snapshotOf(files))).map(
    ({ root, fragmentFolders }) => `${root || '.'}: ${fragmentFolders.join(' ')}`,
  );

test.each([
  [
    'in a folder of its own',
    { 'changelogs/towncrier.toml': NEWS, 'changelogs/news/1.doc': '' },
    ['.: changelogs/news'],
  ],
  ['whose paths start at the root', { '.config/towncrier.toml': NEWS, 'news/1.doc': '' }, ['.: news']],
  [
    'whose paths lead out',
    { 'tools/ci/towncrier.toml': table('directory = "../../news"\nfilename = "../../NEWS.rst"') },
    ['.: news'],
  ],
  [
    'of one package',
    { 'lid/setup.py': '', 'lid/changes/towncrier.toml': NEWS, 'lid/changes/news/1.doc': '' },
    ['lid: lid/changes/news'],
  ],
  [
    'with a folder for each part',
    {
      'changelogs/pyproject.toml': table(),
      'changelogs/api/newsfragments/1.doc': '',
      'changelogs/web/newsfragments/.gitignore': '',
    },
    ['.: changelogs/api/newsfragments changelogs/web/newsfragments'],
  ],
  [
    'for several packages',
    { '.config/towncrier.toml': NEWS, 'a/news/1.doc': '', 'a/NEWS.rst': '', 'b/news/2.doc': '' },
    ['a: a/news', 'b: b/news'],
  ],
  [
    'of docs beside the project’s own',
    { ...towncrierPackage(), 'docs/towncrier.toml': NEWS, 'docs/news/1.doc': '' },
    ['.: news', 'docs: docs/news'],
  ],
  [
    'of a package that is called docs',
    { 'packages/docs/towncrier.toml': NEWS, 'packages/docs/news/1.doc': '' },
    ['packages/docs: packages/docs/news'],
  ],
  [
    'that another folder links to',
    { ...towncrierPackage(), 'requirements/pyproject.toml': { link: '../pyproject.toml' } },
    ['.: news'],
  ],
  ['of any other package', { 'lid/towncrier.toml': NEWS, 'lid/news/1.doc': '' }, ['lid: lid/news']],
])('a configuration %s', async (_, files, expected) => {
  expect(await found(files)).toEqual(expected);
});

test('fragments may lie beside the pages of the releases', async () => {
  const snapshot = snapshotOf({
    'towncrier.toml': table('directory = "notes"\nfilename = "notes/{version}.md"\nsingle_file = false'),
    'notes/1.0.0.md': '# 1.0.0\n',
    'notes/index.md': '',
    'notes/12.bugfix.md': 'Fixed.',
  });
  const [own] = await discoverPackages(snapshot);
  const paths = ['notes/1.0.0.md', 'notes/index.md', 'notes/12.bugfix.md', 'notes/12.bugfx.md', 'main.py'];
  expect(paths.map((path) => own.roleOf(path))).toEqual(['changelog', 'companion', 'fragment', 'misnamed', 'other']);
  const { documents, consumed } = (await own.open(snapshot)).builder.build({ version: '1.1.0', date: 'today' });
  expect([documents[0].path, consumed]).toEqual(['notes/1.1.0.md', ['notes/12.bugfix.md']]);
  expect(documents[0].text.text).toContain('- Fixed. (#12)');
});
