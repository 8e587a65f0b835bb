import { describe, expect, test } from '@jest/globals';
import { judge } from '../../src/gate/gate.js';
import { findScope } from '../../src/gate/scope.js';
import { applyEdits } from '../../src/text/fix.js';
import { briefsOn, findingsOn, verdictOn } from '../support/gate.js';
import { repositoryOf } from '../support/snapshot.js';

const LOG = 'CHANGELOG.md';
const CODE = { 'main.py': 'speed = 2\n' };
const TEXT = `# Changelog

## [Unreleased]

### Added

- A horn.
- A winch.

## [1.0.0] - 2026-01-01

### Fixed

- The wheels no longer sqeak.
`;
const adding = (line, added, text = TEXT) => text.replace(line, `${line}\n${added}`);
const MINE = adding('A winch.', '- A mast.');
const LATE = adding('sqeak.', '- The mast folds.');
const RELEASED = adding('[Unreleased]', '\n## [1.1.0] - 2026-02-01');
const MISSING = 'error missing-fragment main.py:1';

const verdictFor = async (repository) =>
  judge(await findScope(repository), {
    proposal: { branch: 'mast', labels: [], fromFork: false },
    skipLabels: [],
    date: '2026-05-06',
  });

/** The branch began at `ancestor`, and the base has moved on to `tip`. */
function diverged(ancestor, tip, own) {
  const [branch, base] = [repositoryOf([{ [LOG]: ancestor }], { ...CODE, [LOG]: own }), repositoryOf([{ [LOG]: tip }])];
  const read = async (requests) => {
    const [ours, theirs] = await Promise.all([branch.read(requests), base.read(requests)]);
    return ours.map((bytes, index) => bytes ?? theirs[index]);
  };
  return { ...branch, base: base.base, read };
}

describe('an entry', () => {
  test.each([
    ['a new item', MINE, []],
    ['an edit to a coming item', TEXT.replace('A horn.', 'A loud horn.'), []],
    ['a paragraph', adding('[Unreleased]', '\nThis release is about sound.'), []],
    ['the words of an old item, used again', adding('A winch.', '- The wheels no longer sqeak.'), []],
    ['an item in a file with CRLF and a byte-order mark', `\uFEFF${MINE.replaceAll('\n', '\r\n')}`, []],
    ['no edit', TEXT, [MISSING]],
    ['rewrapping', TEXT.replace('- A horn.', '* A\n  horn.'), [MISSING]],
    ['reordering', TEXT.replace('- A horn.\n- A winch.', '- A winch.\n- A horn.'), [MISSING]],
    ['removing an item', TEXT.replace('- A horn.\n', ''), [MISSING]],
    ['a comment', adding('A winch.', '\n<!--\n- A mast.\n-->'), [MISSING]],
    ['an empty category', adding('A winch.', '\n### Fixed\n\n-'), [MISSING]],
    ['a filler', adding('[Unreleased]', '\nNothing yet.'), [MISSING]],
    ['mending an old item', TEXT.replace('sqeak', 'squeak'), [MISSING]],
    ['an item under a version that is out', LATE, [`error misfiled ${LOG}:15`]],
    ['a nested item there', adding('sqeak.', '  - Nor the axles.'), [`error misfiled ${LOG}:15`]],
    ['one added there and one mended', LATE.replace('sqeak', 'squeak'), [`error misfiled ${LOG}:15`]],
    ['one there and one coming', adding('A winch.', '- A mast.', LATE), []],
  ])('%s', async (_, text, expected) => {
    expect(await briefsOn({ [LOG]: TEXT }, { ...CODE, [LOG]: text })).toEqual(expected);
  });

  test('adding to an old version is allowed where nothing needs an entry', async () => {
    expect(await briefsOn({ [LOG]: TEXT }, { [LOG]: LATE })).toEqual([]);
  });

  test('the preview has only the change’s own items, under their headings', async () => {
    const { packages } = await verdictOn({ [LOG]: TEXT }, { ...CODE, [LOG]: MINE });
    expect(packages[0].ownEntry.text).toBe('## [Unreleased]\n\n### Added\n\n- A mast.\n');
  });

  test('the lines that the advice shows are an entry', async () => {
    const [{ create, message }] = await findingsOn({ [LOG]: TEXT }, CODE);
    expect(create.inserted).toEqual({ line: 9, text: '- Describe the change for its users.\n' });
    expect(message).toContain('under "Added" of "Unreleased"');
    expect((await verdictOn({ [LOG]: TEXT }, { ...CODE, [LOG]: create.text })).result).toBe('pass');
  });

  test('only the markup that the change adds fails it', async () => {
    const rst = (item) => ({ 'CHANGES.rst': `Pending\n-------\n\n- ${item}\n\n1.0\n---\n\n- An *old slip.\n` });
    expect(await briefsOn(rst('A.'), { ...CODE, ...rst('B.') })).toEqual([]);
    expect(await briefsOn(rst('A.'), { ...CODE, ...rst('``B.') })).toEqual(['error markup CHANGES.rst:4']);
  });
});

test.each([
  ['a version below the empty heading', RELEASED, 'release'],
  ['a version for the heading', TEXT.replace('[Unreleased]', '1.1.0'), 'release'],
  ['a new date for the newest version', TEXT.replace('01-01', '01-02'), 'release'],
  ['a heading opened for the change’s own item', adding('# Changelog', '\n## 2.0.0 (unreleased)\n\n- Mine.'), 'pass'],
])('%s: %j', async (_, text, status) => {
  expect((await verdictOn({ [LOG]: TEXT }, { ...CODE, [LOG]: text })).packages).toMatchObject([{ status }]);
});

test('opening an empty heading belongs to a release, but covers no code', async () => {
  const [base, opened] = ['', '## Unreleased\n\n'].map((top) => ({ [LOG]: `${top}## 1.0.0 - 2026-01-01\n\n- A.\n` }));
  expect(await briefsOn(base, { ...opened, 'rover/__about__.py': 'version = "1.1.0.dev0"\n' })).toEqual([]);
  expect(await briefsOn(base, { ...opened, ...CODE })).toEqual([MISSING]);
});

test('a coming release of empty categories above a divider compiles to sound markup', async () => {
  const old = '1.0 (2026-01-01)\n----------------\n\n- A.\n';
  const top = '1.1 (UNRELEASED)\n----------------\n\nAdded\n^^^^^\n\n*none*\n\nFixed\n^^^^^\n\n*none*\n\n----\n\n';
  expect(await briefsOn({ 'CHANGES.rst': old }, { 'CHANGES.rst': top + old })).toEqual([]);
});

describe('the topmost version', () => {
  const changelog = (heading, item = '') => ({
    [LOG]: `## ${heading}\n\n- A.\n${item}\n## 1.0.0 - 2026-01-01\n\n- B.\n`,
  });
  test.each([
    ['1.1.0', [], 'pass'],
    ['1.1.0', ['v1.0.0', 'mast-v1.1.0'], 'pass'],
    ['1.1.0', ['v1.1.0'], 'fail'],
    ['1.1.0 - 2026-05-05', [], 'fail'],
    ['1.1.0 - 2026-05-06', [], 'pass'],
    ['1.1.0 - 2999-01-01', [], 'pass'],
    ['1.1.0 - 2999-01-01', ['1.1.0'], 'fail'],
  ])('"%s" with the tags %j: %s', async (heading, tags, result) => {
    const repository = repositoryOf([changelog(heading)], { ...CODE, ...changelog(heading, '- Mine.\n') }, tags);
    expect((await verdictFor(repository)).result).toBe(result);
  });

  test.each(['Unreleased', '1.1.0 - 2026-02-01'])('"%s" needs no look at the tags', async (heading) => {
    const tags = () => Promise.reject(new Error('The tags were read.'));
    expect(
      (
        await verdictFor({
          ...repositoryOf([{ ...changelog(heading), 'package.json': '{"version": "1.0.0"}' }], CODE),
          tags,
        })
      ).result,
    ).toBe('fail');
  });

  test.each([
    [['v1.0.0'], 'pass'],
    [['v1.0.0', 'v1.1.0'], 'fail'],
    [[], 'fail'],
  ])('below "Unreleased", with the tags %j: %s', async (tags, result) => {
    const below = (item) => ({ [LOG]: `## Unreleased\n\n${changelog('1.1.0', item)[LOG]}` });
    expect((await verdictFor(repositoryOf([below('')], { ...CODE, ...below('- Mine.\n') }, tags))).result).toBe(result);
  });

  test('several lines may be coming', async () => {
    const lines = (item) => ({
      [LOG]: `## 2.0.0 (unreleased)\n\n- A.\n\n## 1.0.1 (unreleased)\n\n${item}\n## 1.0.0\n`,
    });
    const { packages } = await verdictOn(lines(''), { ...CODE, ...lines('- Mine.\n') });
    expect(packages).toMatchObject([{ status: 'pass', targetReleases: ['1.0.1'] }]);
  });
});

describe('while the pull request waits', () => {
  test('a release takes its item along', async () => {
    const { findings } = await verdictFor(diverged(TEXT, RELEASED, MINE));
    expect(findings).toMatchObject([{ rule: 'misfiled', message: expect.stringContaining('1.1.0') }]);
    expect(findings[0].hint).toContain('under "Added" of "Unreleased"');
  });

  test('an item elsewhere merges, and one at the same place is a conflict that fails nothing', async () => {
    const elsewhere = await verdictFor(diverged(TEXT, adding('### Added\n', '- A bell.'), MINE));
    expect(elsewhere).toMatchObject({ result: 'pass', remarks: [`Entries go into ${LOG}.`] });
    const samePlace = await verdictFor(diverged(TEXT, adding('A winch.', '- A bell.'), MINE));
    expect(samePlace).toMatchObject({
      result: 'pass',
      remarks: [expect.any(String), expect.stringContaining('conflicts')],
    });
  });
});

describe('the fix for misfiled items', () => {
  const fixed = async (before, after) => {
    const [{ fix }] = await findingsOn({ [LOG]: before }, { ...CODE, [LOG]: after });
    return applyEdits(fix.source.text, fix.edits);
  };

  test('moves all of them, each to its category', async () => {
    const late = adding('[1.0.0] - 2026-01-01', '\n### Added\n\n- A mast.', LATE);
    expect(await fixed(TEXT, late)).toBe(adding('- A mast.', '\n### Fixed\n\n- The mast folds.', MINE));
  });

  test('opens the coming heading', async () => {
    const old = '## 1.0.0 (2026-01-01)\n\n* A.\n';
    expect(await fixed(old, old.replace('* A.', '* Mine,\n  too.\n* A.'))).toBe(
      `## Unreleased\n\n* Mine,\n  too.\n\n${old}`,
    );
  });
});
