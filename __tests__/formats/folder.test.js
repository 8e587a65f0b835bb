import { describe, expect, test } from '@jest/globals';
import { folder } from '../../src/formats/folder/index.js';
import { briefsOn, findingsOn, verdictOn } from '../support/gate.js';
import { snapshotOf } from '../support/snapshot.js';
import { changelogOf, correctedOn } from '../support/tools.js';

const CODE = { 'pump.py': 'flow = 2\n' };
const filesAt = (paths) => Object.fromEntries(paths.map((path) => [path, 'Text.\n']));

test.each([
  [['news/lid.rst', 'news/TEMPLATE.rst'], 'news'],
  [['changelog/.gitkeep'], 'changelog'],
  [['changelog/unreleased/issue-12', 'changelog/1.0.0_2026-01-02/issue-3'], 'changelog/unreleased'],
  [['docs/build/unreleased/README.txt'], 'docs/build/unreleased'],
  [['Misc/NEWS.d/next/Library/2026-01-02-03-04-05.gh-issue-6.abc.rst'], 'Misc/NEWS.d/next'],
  [['.changes/1.0.0.json'], '.changes/next-release'],
  [['docs/changelog/12.yaml'], 'docs/changelog'],
  [['pump/RELEASE-sample.rst'], 'pump/RELEASE.rst'],
  [['RELEASE.md'], undefined],
  [['changelog/1.0.0.md', 'changelog/1.1.0.md'], undefined],
  [['news/2020-01-01-hello.md'], undefined],
  [['docs/changes/api.md', 'docs/changes/cli.md'], undefined],
  [['news/models.py', 'news/views.py'], undefined],
  [['src/app/news/a.md', 'next/a.md', 'tests/news/a.md'], undefined],
])('among %j the fragments go to %s', async (paths, place) => {
  expect((await folder.discover(snapshotOf(filesAt(paths)))).map(({ usage }) => usage.place)).toEqual(
    [place ?? []].flat(),
  );
});

describe('a home-made folder', () => {
  const BASE = { 'news/TEMPLATE.rst': '* <item>\n', 'news/old.rst': '* For *args.\n' };

  test.each([
    ['lid.rst', '* Fixed.\n\n* For *args.\n', 'error markup news/lid.rst:3'],
    ['lid.rst', '* See `the manual`_.\n', 'warning markup news/lid.rst:1'],
    ['lid.rst', '* <item>\n', 'error fragment-content news/lid.rst:1'],
    ['lid.md', 'Fixed.\n\n```js\nlid()\n', 'error markup news/lid.md:3'],
    ['lid.yaml', '# Nothing\n', 'error fragment-content news/lid.yaml:1'],
    ['lid.json', '{\n"a": 1,\n}', 'error fragment-content news/lid.json:3'],
    ['lid.json', '{"description": "For *args."}', undefined],
    ['lid', 'For *args.\n', undefined],
    ['lid.skip', '', undefined],
  ])('judges %s with %j', async (name, text, brief) => {
    expect(await briefsOn(BASE, { ...CODE, [`news/${name}`]: text })).toEqual([brief ?? []].flat());
  });

  test.each([
    ['fix_old_20260102.md', '* [#1](x): Old.\n', 'fix_lid.md', '* New.\n'],
    ['12.rst', '.. change::\n    :tickets: 12\n\n    Old.\n', '34.rst', '.. change::\n    :tickets: 34\n\n    New.\n'],
    ['12.txt', '```release-note:bug\nOld.\n```\n', '34.txt', '```release-note:bug\nNew.\n```\n'],
    ['issue-12', 'Bugfix: Old\n\nMore.\n', 'issue-34', 'Bugfix: New.\n'],
    ['old.rst', 'Fixes\n-----\n\n* Old.\n', 'lid.rst', 'Fixes\n-----\n\n* New.\n'],
    ['old.yaml', 'type: bug\nnote: Old.\nissues: [12]\n', 'lid.yaml', 'type: bug\nnote: New.\nissues:\n  - 34\n'],
    ['old.json', '{"description": "Old."}', 'lid.json', '{\n  "description": "New."\n}\n'],
  ])('imitates %s', async (model, text, name, expected) => {
    const { writer } = await changelogOf({ [`unreleased/${model}`]: text });
    expect(writer.propose({ slug: 'lid', issue: '34', content: 'New.' })).toEqual({
      path: `unreleased/${name}`,
      text: expected,
    });
  });

  test('takes a move of its fragments under a version for a release', async () => {
    const base = filesAt(['changelog/unreleased/issue-1', 'changelog/TEMPLATE']);
    const changes = { ...CODE, 'changelog/unreleased/issue-1': null, 'changelog/1.0.0/issue-1': 'Text.\n' };
    expect((await verdictOn(base, changes)).packages).toMatchObject([{ status: 'release' }]);
  });

  test('may be one file with a fixed name', async () => {
    const base = {
      '.github/changelog-gate.toml': '[[package]]\npath = "."\nformat = "folder"\nfragment = "RELEASE.md"\n',
    };
    expect(await findingsOn(base, CODE)).toMatchObject([{ rule: 'missing-fragment', create: { path: 'RELEASE.md' } }]);
    expect(await briefsOn(base, { ...CODE, 'RELEASE.md': 'Fixed.\n' })).toEqual([]);
  });
});

describe('changie', () => {
  const LID = '.changes/unreleased/lid.yaml';
  const BASE = {
    '.changie.yaml': 'kinds:\n  - label: Added\n  - label: Bug fixes\n    key: fixed\ncustom:\n  - key: Issue\n',
  };

  test.each([
    ['kind: fixed\nbody: A.\ntime: 2026-01-02T03:04:05.6-07:00\n', undefined],
    ['body: A.\nkind: Mended\n', 2],
    ['body: A.\n', 1],
    ['kind: Added\nbody: ""\n', 2],
    ['kind: Added\nbody: [A.]\n', 2],
    ['kind: Added\nbody: A.\ntime: today\n', 3],
  ])('judges %j', async (text, line) => {
    expect(await briefsOn(BASE, { ...CODE, [LID]: text })).toEqual(
      line ? [`error fragment-content ${LID}:${line}`] : [],
    );
  });

  test('corrects the case of a kind, and a name that it would pass over', async () => {
    expect(await correctedOn(BASE, { [LID]: 'kind: added\nbody: A.\n' })).toBe('kind: Added\nbody: A.\n');
    expect(await correctedOn(BASE, { '.changes/unreleased/lid.yml': 'kind: Added\nbody: A.\n' })).toBe(LID);
  });

  test('writes what "changie new" would', async () => {
    const author = { nick: 'me', time: new Date('2026-01-02T03:04:05Z') };
    expect(
      (await changelogOf(BASE)).writer.propose({ slug: 'a', issue: '3', type: 'fix', content: 'A: b', author }),
    ).toEqual({
      path: '.changes/unreleased/fixed-20260102-030405.yaml',
      text: 'kind: fixed\nbody: "A: b"\ntime: 2026-01-02T03:04:05.000Z\ncustom:\n  Issue: "3"\n',
    });
  });
});

describe('antsibull-changelog', () => {
  const LID = 'changelogs/fragments/lid.yml';
  const BASE = { 'changelogs/config.yaml': 'notesdir: fragments\nchangelog_filename_template: ../CHANGELOG.rst\n' };

  test.each([
    ['bugfixes:\n  - "lid - it\ncloses."\n', undefined],
    ['trivial:\n  - For *args.\n', undefined],
    ['add plugin.filter:\n  - name: lid\n    description: A lid\n', undefined],
    ['bugfixes:\n  - For *args.\n', `error markup ${LID}:2`],
    ['bugfixes: A.\n', `error fragment-content ${LID}:1`],
    ['bugfix:\n  - A.\n', `error fragment-content ${LID}:1`],
  ])('judges %j', async (text, brief) => {
    expect(await briefsOn(BASE, { ...CODE, [LID]: text })).toEqual([brief ?? []].flat());
  });

  test('a release passes, also where it keeps the fragments', async () => {
    const changes = {
      ...CODE,
      'changelogs/changelog.yaml': 'releases: {}\n',
      'CHANGELOG.rst': 'v1.0.0\n======\n\n- A.\n',
    };
    expect((await verdictOn({ ...BASE, [LID]: 'bugfixes: [A.]\n' }, changes)).packages).toMatchObject([
      { status: 'release' },
    ]);
  });
});
