// The scheme that a build learns, its pre-releases, and the level that `auto` reads.
import { expect, test } from '@jest/globals';
import { bumpOfEntries } from '../../src/formats/shared/change-types.js';
import { build, changelogOf } from '../support/building.js';
import { ARM, GOOD, OLD } from '../support/gate.js';

const [FIX, FEATURE, REMOVAL] = ['Fixed', 'Added', 'Removed'].map((kind) => `### ${kind}\n\n- The seal.`);
const MANIFESTS = {
  python: (version) => ({ 'pyproject.toml': `[project]\nname = "pump"\nversion = "${version}"\n` }),
  npm: (version) => ({ 'package.json': `{"name": "pump", "version": "${version}"}\n` }),
  dart: (version) => ({ 'pubspec.yaml': `name: pump\nversion: ${version} # Ours.\n` }),
  none: () => ({}),
};
const configOf = (settings) => ({ '.github/changelog-gate.toml': `[release]\n${settings}\n` });
/** `history` has each release as `VERSION DATE`, with commas between. The build is on 2026-05-06. */
function project(kind, pending, history, settings = '') {
  const headings = history
    .split(', ')
    .map((each) => (each.includes(' ') ? each : `${each} 2025-01-01`).replace(' ', ' - '));
  return {
    ...MANIFESTS[kind](history.split(/[ ,]/)[0]),
    ...configOf(settings),
    'CHANGELOG.md': changelogOf(pending, ...headings),
  };
}

const YEARS = '26.1 2026-04-20, 26.0.1 2026-02-01, 26.0 2026-01-20, 25.0 2025-01-20';
const MONTHS = '2026.01.1 2026-01-28, 2026.01.0 2026-01-12, 2025.11.0 2025-11-17';
test.each(
  [
    ['npm', FIX, '2.0.0-next.1, 1.0.0', '2.0.0'],
    ['npm', FIX, '1.2.3+lib.8', '1.2.4+lib.8'],
    ['dart', FIX, '1.2.3+41', '1.2.4+42'],
    ['python', FEATURE, '1!2.0.0, 2019.1', '1!2.1.0'],
    ['python', FIX, '1.0.post1', '1.0.1'],
    ['python', FIX, '1.2.3.4, 1.2.3.3', '1.2.3.5'],
    ['python', FIX, '1.2.3.0, 1.2.2.0', '1.2.4.0'],
    ['python', FEATURE, '1.2.3.4, 1.2.3.3', '1.3.0.0'],
    ['python', FIX, '1.2.3.1, 1.2.3', '1.2.4'],
    ['python', REMOVAL, YEARS, '26.2'],
    ['python', FIX, YEARS, '26.1.1'],
    ['python', REMOVAL, '26.1 2021-04-20, 26.0 2021-01-20', '27.0'],
    ['python', FIX, '25.2.0 2025-10-01, 25.1.0 2025-03-01, 24.1.0 2024-08-01', '26.1.0'],
    [
      'npm',
      REMOVAL,
      `${Array.from({ length: 13 }, (_, index) => `26.0.${12 - index} 2026-03-01`).join(', ')}, 25.0.0 2026-01-05`,
      '27.0.0',
    ],
    ['python', FEATURE, MONTHS, '2026.05.0'],
    ['python', FIX, MONTHS, '2026.05.0'],
    ['python', FIX, '2026.1.1 2026-03-02, 2026.1.0 2026-01-12, 2025.11.0 2025-11-17', '2026.1.2'],
    ['python', FEATURE, '25.5.0 2025-06-07, 24.11.0 2024-12-02, 24.7.0 2024-08-08', '26.5.0'],
    ['python', FIX, '2026.5.6 2026-05-06, 2026.3.14 2026-03-14', '2026.5.6.1'],
    ['npm', FEATURE, '2026.5.0 2026-05-01, 2026.2.0 2026-02-01', '2026.5.1'],
    ['python', FIX, '1.4.2', '2026.05.0', 'scheme = "YYYY.0M.MICRO"'],
    ['python', REMOVAL, YEARS, '27.0', 'scheme = "pep440"'],
    ['npm', REMOVAL, '0.4.2', '0.5.0', 'stay_below_1 = true'],
    ['npm', REMOVAL, '1.4.2', '2.0.0', 'stay_below_1 = true'],
  ].map((row) => [...row, ''].slice(0, 5)),
)('%s: %j after %s gives %s %s', async (kind, pending, history, version, settings) => {
  const { texts } = await build(project(kind, pending, history, settings), { bump: 'auto' });
  expect(texts).toEqual({
    ...MANIFESTS[kind](version),
    'CHANGELOG.md': expect.stringContaining(`## ${version} - 2026-05-06`),
  });
});

test.each([
  ['python', '1.0.0', { bump: 'minor', pre: 'rc' }, '1.1.0rc1'],
  ['python', '1.1.0rc1', { pre: 'rc' }, '1.1.0rc2'],
  ['python', '1.1.0a3', { pre: 'beta' }, '1.1.0b1'],
  ['python', '1.1.0rc1', { bump: 'major', pre: 'rc' }, '2.0.0rc1'],
  ['python', '1.0.0', { version: '3.0', pre: 'a' }, '3.0a1'],
  ['python', '1.0.0', { pre: 'rc', elsewhere: ['v1.0.1rc4'] }, '1.0.1rc5'],
  ['python', MONTHS, { pre: 'rc' }, '2026.05.0rc1'],
  ['npm', '1.0.0', { pre: 'next' }, '1.0.1-next.1'],
  ['npm', '1.1.0-rc.9', { pre: 'rc' }, '1.1.0-rc.10'],
  ['npm', '1.1.0-rc1', { pre: 'rc' }, '1.1.0-rc2'],
  ['none', '1.0.0, 1.0.0b1', { pre: 'rc' }, '1.0.1rc1'],
  ['none', '1.0.0', { pre: 'rc' }, '1.0.1-rc.1'],
])('%s: after %s, %j gives %s', async (kind, history, request, version) => {
  expect((await build(project(kind, FIX, history), request)).version).toBe(version);
});

test('a manifest takes the version in its own spelling, and keeps its build metadata', async () => {
  const written = async (manifest, history, settings) =>
    (await build({ ...project('none', FIX, history, settings), ...manifest }, { bump: 'auto' })).texts;
  expect(await written(MANIFESTS.npm('2026.1.1'), MONTHS)).toMatchObject(MANIFESTS.npm('2026.5.0'));
  expect(await written(MANIFESTS.dart('1.0.0+7'), '1.0.0')).toMatchObject(MANIFESTS.dart('1.0.1+8'));
});

test('a tiered package goes on from a pre-release, and keeps to the settings with no --bump', async () => {
  const at = (version) => ({ ...ARM, 'arm/config/extension.toml': `[package]\nversion = "${version}"\n` });
  expect((await build({ ...at('2.4.0rc1'), [OLD]: GOOD }, {})).version).toBe('2.4.0');
  expect((await build({ ...ARM, [OLD]: GOOD, ...configOf('scheme = "YY.MM.MICRO"') }, {})).version).toBe('26.5.0');
});

const TWO_COMING = { 'CHANGELOG.md': changelogOf(FIX).replace('## Unreleased', '## 5.0.0 - TBD\n\n- Plans.\n\n$&') };
test.each([
  [project('python', FIX, '1.0.0'), { pre: 'next' }, 'Python has no pre-release "next"'],
  [project('npm', FIX, '1.0.0'), { pre: 'r c' }, 'cannot label a pre-release'],
  [project('npm', FIX, '1.1.0-rc.1'), { pre: 'beta' }, 'would come before 1.1.0-rc.1'],
  [project('npm', FIX, '1.0.0'), { version: '1.2.3.4', movesVersion: true }, 'not valid SemVer'],
  [project('npm', FIX, '1.0.0', 'scheme = "YYYY.DD"'), {}, 'release.scheme is "YYYY.DD"'],
  [project('none', FIX, '1.2.3.4', 'scheme = "semver"'), { bump: 'auto' }, 'is no SemVer version'],
  [project('none', FIX, '2026.5 2026-05-01', 'scheme = "YYYY.MM"'), { bump: 'auto' }, 'Add .MICRO'],
  [
    { 'CHANGELOG.md': changelogOf(FIX, '2025.2', '2025.1') },
    { bump: 'auto', merged: ['2025.2'] },
    'Set release.scheme',
  ],
  [TWO_COMING, { bump: 'auto' }, 'cannot tell which release'],
])('refuses (%#) with %j', async (files, request, message) => {
  await expect(build(files, request)).rejects.toThrow(message);
});

test('a heading that announces a pre-release is not passed over', async () => {
  const files = { 'CHANGELOG.md': changelogOf(FEATURE).replace('Unreleased', '1.1.0rc1 (unreleased)') };
  expect((await build(files, { bump: 'auto' })).version).toBe('1.1.0rc1');
});

test('it says what decided the version', async () => {
  const reasonOf = async (files) => (await build(files, { bump: 'auto' })).reason;
  expect(await reasonOf(project('npm', `${FIX}\n\n${REMOVAL}`, '0.4.2', 'stay_below_1 = true'))).toBe(
    'pump goes to 0.5.0, at the level minor, since CHANGELOG.md:11 is of the kind "Removed" and release.stay_below_1 is set.',
  );
  expect(await reasonOf({ ...project('npm', FIX, '1.0.0'), ...MANIFESTS.npm('1.3.0') })).toContain(
    'as package.json states',
  );
  expect(await reasonOf(project('python', FIX, MONTHS))).toContain('by the calendar YYYY.0M.MICRO');
});

test.each([
  ['🔥 Removed', 'The crank.', 'major'],
  [':boom: Breaking Changes', 'The crank.', 'major'],
  ['💥', 'The crank.', 'major'],
  ['Backwards-incompatible changes', 'The crank.', 'major'],
  ['Deprecations and Removals', 'The crank.', 'major'],
  ['Non-breaking changes', 'Oil.', 'minor'],
  ['Non-breaking fixes', 'Oil.', 'patch'],
  ['Backwards-compatible changes', 'Oil.', 'patch'],
  ['Breaking changes', '_No breaking changes._', 'patch'],
  ['Removed', '- N/A', 'patch'],
  ['Removed', 'None of the cranks are left.', 'major'],
  ['🚀 Added', 'A dial.', 'minor'],
  ['Improved Documentation', 'A page.', 'patch'],
  ['New Contributors', 'A name.', 'patch'],
  ['Fixed', '- **Breaking:** the seal needs a size.', 'major'],
  ['Fixed', '- The seal needs a size. [BREAKING]', 'major'],
  ['Fixed', '- Breaking out of the loop works.', 'patch'],
  ['Fixed', '- Non-breaking: oil.', 'patch'],
  ['Fixed', '- Add a missing check.', 'patch'],
  ['', '- Add a dial.', 'minor'],
  ['', '- feat(dial)!: a new scale', 'major'],
])('under "%s", "%s" is %s', (kind, text, level) => {
  expect(bumpOfEntries([{ path: 'a', line: 1, kinds: kind ? [kind] : [], text }]).level).toBe(level);
});
