import { describe, expect, test } from '@jest/globals';
import { openProject } from '../../src/formats/discovery/project.js';
import { findScope } from '../../src/gate/scope.js';
import { CONFIG, briefsOn, verdictOn } from '../support/gate.js';
import { tieredPackage } from '../support/samples.js';
import { repositoryOf, snapshotOf } from '../support/snapshot.js';

const LOG = 'CHANGELOG.md';
const CODE = { 'main.py': 'speed = 2\n' };
const MISSING = ['error missing-fragment main.py:1'];
const OUT = '## 1.0.0 (2020-01-01)\n\n- A wheel.\n';
const TEXT = `# Changelog\n\n## Unreleased\n\n- A horn.\n\n${OUT}`;
const EMPTY = `# Changelog\n\n## Unreleased\n\n${OUT}`;
const at = (version) => `${version}\n${'='.repeat(version.length)}\n\n- A.\n`;
const pagesUpTo = (...versions) => Object.fromEntries(versions.map((each) => [`docs/releases/${each}.rst`, at(each)]));
const NOTE = { 'releasenotes/notes/horn-0123456789abcdef.yaml': 'features:\n  - A horn.\n' };
const FRAGMENTS = { 'changelog/fix_horn.md': '* A horn.\n', 'changelog/new_mast.md': '* A mast.\n' };

describe('finding the changelog', () => {
  const found = async (files) => {
    const snapshot = snapshotOf(files);
    const { packages } = await openProject(snapshot);
    const placeOf = async (each) => each.usage?.place ?? (await each.open(snapshot)).documents[0]?.path;
    return Promise.all(packages.map(async (each) => `${each.format} ${await placeOf(each)}`));
  };

  test.each([
    [{ NEWS: 'Version 1.2 (2026-01-01)\n\n  * A.\n' }, ['plain NEWS']],
    [{ 'CHANGELOG.rst': 'See the docs.\n', 'docs/VersionHistory.rst': at('1.0.0') }, ['plain docs/VersionHistory.rst']],
    [{ 'CHANGES.rst': at('1.9.0'), 'HISTORY.rst': at('1.10.0') }, ['plain HISTORY.rst']],
    [{ 'CHANGES.rst': at('Unreleased'), 'HISTORY.rst': at('1.10.0') }, ['plain CHANGES.rst']],
    [{ [LOG]: { link: 'site/log.md' }, 'site/log.md': TEXT }, ['plain site/log.md']],
    [{ [`a/${LOG}`]: TEXT, 'a/package.json': '{}', [`b/${LOG}`]: TEXT }, [`plain a/${LOG}`]],
    [{ [LOG]: TEXT, [`examples/a/${LOG}`]: TEXT, 'examples/a/package.json': '{}' }, [`plain ${LOG}`]],
    [{ [LOG]: TEXT, ...tieredPackage('arm') }, ['tiered arm/docs/CHANGELOG.rst']],
    [{ [LOG]: TEXT, 'pyproject.toml': '[tool.scriv]\nghrel_template = "{{body}}"\n' }, [`plain ${LOG}`]],
    [
      {
        'log.md': TEXT,
        'cliff.toml': '',
        [CONFIG]: '[[package]]\npath = "."\nformat = "plain"\nchangelog = "log.md"\n',
      },
      ['plain log.md'],
    ],
    [
      { 'docs/en/docs/release-notes.md': TEXT, 'docs/zh/docs/release-notes.md': EMPTY },
      ['plain docs/en/docs/release-notes.md'],
    ],
    [{ 'doc/source/changes/index.rst': at('1.0.0') }, ['plain doc/source/changes/index.rst']],
    [{ 'CHANGELOG-1.x.md': OUT, 'CHANGELOG-2.x.md': OUT.replace('1.0', '2.0') }, ['plain CHANGELOG-2.x.md']],
    [{ [LOG]: OUT, 'RELEASE.md': '# How to release\n\n## 9.9.9\n\n- Tag it.\n' }, [`plain ${LOG}`]],
    [
      { 'docs/news.rst': at('3.0.0'), 'docs/news_pool.rst': at('1.0.0'), 'pump_pool/setup.py': '' },
      ['plain docs/news.rst', 'plain docs/news_pool.rst'],
    ],
    [{ [LOG]: TEXT, ...pagesUpTo('1.1.0', '1.2.0') }, ['pages docs/releases']],
    [{ [LOG]: TEXT, ...pagesUpTo('0.9.0', '1.0.0') }, [`plain ${LOG}`]],
    [{ [LOG]: EMPTY, ...pagesUpTo('0.9.0', '1.0.0') }, [`plain ${LOG}`]],
    [
      { 'docs/releases.rst': '1.2\n===\n\n.. include:: releases/1.2.rst\n', ...pagesUpTo('1.1', '1.2') },
      ['pages docs/releases'],
    ],
    [
      { 'docs/history.md': '# Our story\n\n## The future\n\n- Wings.\n', ...pagesUpTo('1.1.0', '1.2.0') },
      ['pages docs/releases'],
    ],
    [{ 'docs/versions.rst': ['1.2', '1.1', '1.0'].map(at).join('\n') }, ['plain docs/versions.rst']],
    [{ [LOG]: OUT, 'docs/versions.rst': ['3.0', '2.0'].map(at).join('\n') }, [`plain ${LOG}`]],
    [
      { 'doc/whats_new.rst': '.. include:: authors.rst\n\n0.2 (unreleased)\n================\n\n- None yet\n' },
      ['plain doc/whats_new.rst'],
    ],
    [{ [LOG]: OUT, 'docs/guide/history.md': '# Undo\n\n## Future\n\n- Redo.\n' }, [`plain ${LOG}`]],
    [{ [LOG]: TEXT, [`website/${LOG}`]: OUT, 'website/package.json': '{}' }, [`plain ${LOG}`, `plain website/${LOG}`]],
    [{ [`cable/${LOG}`]: TEXT, 'cable/cable.gemspec': '' }, [`plain cable/${LOG}`]],
    [{ [LOG]: TEXT, ...NOTE }, ['reno releasenotes/notes']],
    [{ [LOG]: EMPTY, ...FRAGMENTS }, ['folder changelog']],
  ])('among %j', async (files, expected) => {
    expect(await found(files)).toEqual(expected);
    expect((await verdictOn(files, CODE)).remarks.join()).not.toContain('may be');
  });

  test.each([
    { [LOG]: '# Changelog\n\nSee the releases.\n' },
    { 'docs/news/2020-01-01-party.md': '- A.\n', 'docs/news/2020-02-01.md': '- A.\n' },
    { 'docs/releases/upgrade-1.0.rst': at('1.0'), 'docs/releases/upgrade-2.0.rst': at('2.0') },
  ])('there is none in %j', async (files) => {
    await expect(found(files)).rejects.toThrow('No package');
  });

  test('an unused scriv section takes no folder from the project around it', async () => {
    const files = {
      'pyproject.toml': '[tool.towncrier]\ndirectory = "news"\n',
      'NEWS.rst': '.. towncrier release notes start\n',
      'gauge/pyproject.toml': '[tool.scriv]\n',
    };
    const change = { 'gauge/main.py': '2\n', 'news/2.bugfix.rst': 'Fixed the gauge.\n' };
    expect(await briefsOn(files, change)).toEqual([]);
    const used = { ...files, 'gauge/changelog.d/.gitkeep': '' };
    expect(await briefsOn(used, change)).toContain('error missing-fragment gauge/main.py:1');
  });
});

describe('the report', () => {
  test('names the changelog, and why it is not its rival', async () => {
    expect((await verdictOn({ [LOG]: TEXT }, CODE)).remarks).toEqual(['Entries go into CHANGELOG.md.']);
    expect((await verdictOn({ [LOG]: OUT, ...pagesUpTo('1.1.0', '1.2.0') }, CODE)).remarks).toEqual([
      'Entries go into docs/releases, and not into CHANGELOG.md, since CHANGELOG.md stops at 1.0.0.',
    ]);
  });

  test('says nothing of a primary format, or of a table', async () => {
    const table = { [LOG]: TEXT, [CONFIG]: '[[package]]\npath = "."\nformat = "plain"\n' };
    for (const files of [tieredPackage('arm'), table])
      expect((await verdictOn(files, { 'arm/main.py': '2\n' })).remarks).toEqual([]);
  });
});

describe('where nothing decides', () => {
  const BOTH = { [LOG]: TEXT, 'docs/changes.rst': `${at('Unreleased')}\n${at('1.0.0').replace('A.', 'A wheel.')}` };

  test('no entry is required, and the table that the remark gives requires one', async () => {
    const { findings, remarks } = await verdictOn(BOTH, CODE);
    expect(findings).toEqual([]);
    expect(remarks).toEqual([expect.stringContaining('may be CHANGELOG.md or docs/changes.rst')]);
    const table = `[[package]]\n${remarks[0].match(/\w+ = "[^"]*"/g).join('\n')}\n`;
    expect(await briefsOn({ ...BOTH, [CONFIG]: table }, CODE)).toEqual(MISSING);
  });

  test('the one that the change writes to is linted', async () => {
    const broken = { 'docs/changes.rst': BOTH['docs/changes.rst'].replace('A.', 'Takes *args.') };
    expect(await briefsOn(BOTH, { ...CODE, ...broken })).toEqual(['error markup docs/changes.rst:4']);
  });

  test('a copy is no rival', async () => {
    expect(await briefsOn({ [LOG]: TEXT, 'docs/changelog.md': TEXT }, CODE)).toEqual(MISSING);
  });
});

describe('a change', () => {
  test('cannot turn the choice by bringing a rival', async () => {
    expect(await briefsOn({ [LOG]: TEXT }, { ...CODE, ...FRAGMENTS })).toEqual(MISSING);
    expect(await briefsOn({ [LOG]: EMPTY, ...FRAGMENTS }, { ...CODE, [LOG]: TEXT })).toEqual(MISSING);
  });

  test('may bring the first fragment after a release, or adopt a tool', async () => {
    expect(await briefsOn({ [LOG]: EMPTY }, { ...CODE, ...FRAGMENTS })).toEqual([]);
    expect(await briefsOn({ [LOG]: TEXT }, { ...CODE, ...NOTE })).toEqual([]);
  });

  test('to a frozen file needs no entry', async () => {
    const files = { [LOG]: OUT, ...pagesUpTo('1.1.0', '1.2.0') };
    expect(await briefsOn(files, { [LOG]: OUT.replace('wheel', 'tyre') })).toEqual([]);
  });
});

describe('a changelog with no rival', () => {
  const remarksOn = async (files, tags) => (await findScope(repositoryOf([files], CODE, tags))).remarks.join();

  test.each([
    [{ [LOG]: OUT, 'package.json': '{"version": "1.2.0"}' }, [], 'package.json states 1.2.0'],
    [{ [LOG]: OUT }, ['v1.1.0', 'v1.2.0'], 'there is a tag v1.2.0'],
    [{ [LOG]: `This file is no longer updated.\n\n${OUT}` }, [], 'its introduction says so'],
  ])('is frozen in %j with the tags %j', async (files, tags, sign) => {
    expect(await remarksOn(files, tags)).toContain(`${sign}, so no entry is required`);
  });

  test.each([
    [{ [LOG]: OUT, 'package.json': '{"version": "2.0.0-dev"}' }, ['v3.0.0']],
    [{ [LOG]: OUT }, ['v1.1.0']],
    [{ [LOG]: OUT.replace('2020', '2999') }, ['v1.2.0']],
  ])('is in use in %j with the tags %j', async (files, tags) => {
    expect(await remarksOn(files, tags)).toBe('Entries go into CHANGELOG.md.');
  });
});

describe('a tool that writes the changelog', () => {
  const SCRIPT = '{"scripts": {"log": "conventional-changelog -i CHANGELOG.md -s"}}';
  const withItems = (item) => `## 1.0.0 (2020-01-01)\n\n${`* ${item}\n`.repeat(3)}`;

  test.each([
    ['.release-please-manifest.json', '{}', 'release-please', TEXT],
    ['Cargo.toml', '[workspace.metadata.git-cliff.git]\n', 'git-cliff', TEXT],
    ['.releaserc.json', '{}', 'semantic-release', TEXT],
    ['pyproject.toml', '[tool.commitizen]\n', 'commitizen', TEXT],
    ['.release-it.json', '{"plugins": {"@release-it/conventional-changelog": {}}}', 'release-it', TEXT],
    ['package.json', SCRIPT, 'conventional-changelog', OUT],
    ['.github/workflows/release.yml', '- uses: googleapis/release-please-action@v4\n', 'release-please', OUT],
  ])('shows in %s', async (path, text, tool, log) => {
    await expect(verdictOn({ [LOG]: log, [path]: text }, CODE)).rejects.toThrow(`${path} shows that ${tool} writes`);
  });

  test.each([
    `<!-- This file is generated. -->\n\n${OUT}`,
    withItems('add valves ([0a1b2c3](https://example.org/commit/0a1b2c3))'),
    withItems('Add valves by @ada in https://example.org/pump/pull/7'),
  ])('shows in the text %j', async (text) => {
    await expect(verdictOn({ [LOG]: text }, CODE)).rejects.toThrow('The text of CHANGELOG.md shows that a tool writes');
  });

  test.each([
    { [LOG]: TEXT, 'package.json': SCRIPT },
    { [LOG]: TEXT, 'release-plz.toml': '[workspace]\nchangelog_update = false\n' },
    { [LOG]: withItems('The stubs are generated by a script (#1234567).') },
    { [LOG]: `## Unreleased\n\n* By hand.\n\n${withItems('add valves (0a1b2c3)')}` },
    { [LOG]: `## Unreleased\n\n${withItems('Add valves by @ada in https://example.org/pump/pull/7')}` },
  ])('does not show in %j', async (files) => {
    expect(await briefsOn(files, CODE)).toEqual(MISSING);
  });
});
