// The version that a build takes, the files that it moves, and what it refuses.
import { expect, test } from '@jest/globals';
import { build } from '../support/building.js';
import { ARM, GOOD, OLD } from '../support/gate.js';
import { manifestOf, newsOf, releaseOf } from '../support/releases.js';
import { TIERED_CHANGELOG, towncrierPackage } from '../support/samples.js';

const FIX = { ...towncrierPackage(), 'news/2.bugfix.rst': 'Fixed the horn.\n' };
const DYNAMIC = { ...FIX, ...manifestOf() };

const plain = (heading) => ({
  'CHANGELOG.md': `# Changelog\n\n## ${heading}\n\n- Fixed a lid.\n\n## 0.9.0 - 2026-01-01\n\n- First.\n`,
});
const releases = (items) => ({
  'docs/conf.py': "extensions = ['releases']\nreleases_github_path = 'acme/rover'\n",
  'docs/changelog.rst': `Changelog\n=========\n\n${items}- :release:\`1.0.0 <2026-01-01>\`\n- :feature:\`1\` First.\n`,
});

test.each([
  ['a fix', DYNAMIC, {}, '0.9.1'],
  ['a feature', { ...DYNAMIC, 'news/3.feature.rst': 'Added.' }, {}, '0.10.0'],
  ['a removal', { ...DYNAMIC, 'news/3.removal.rst': 'Removed.' }, {}, '1.0.0'],
  ['a level that is named', DYNAMIC, { bump: 'minor' }, '0.10.0'],
  ['two numbers', { ...DYNAMIC, ...newsOf('25.3') }, { bump: 'minor' }, '25.4'],
  ['a pre-release', { ...DYNAMIC, ...newsOf('2.0.0rc1') }, { bump: 'minor' }, '2.0.0'],
  ['a pre-release that is not enough', { ...DYNAMIC, ...newsOf('1.2.1rc1') }, { bump: 'minor' }, '1.3.0'],
  ['a backport at the top', { ...DYNAMIC, ...newsOf('0.9.1', '1.0.0') }, {}, '1.0.1'],
  ['an earlier way of numbering', { ...DYNAMIC, ...newsOf('2.0.0', '2019.1') }, { merged: ['2019.1'] }, '2.0.1'],
  ['a tag that the changelog lacks', DYNAMIC, { merged: ['v1.4.0', 'v1.5.0.dev0'] }, '1.4.1'],
  ['tags on other branches', DYNAMIC, { elsewhere: ['v0.9.1', 'v2.0.0'] }, '0.9.2'],
  ['a line that was opened here', DYNAMIC, { merged: ['v2.0.dev'], elsewhere: ['v2.0', 'v2.0.1', 'v3.0'] }, '2.0.2'],
  ['a development version', { ...FIX, ...manifestOf('1.0.0.dev0') }, {}, '0.9.1'],
  ['a version that was raised by hand', { ...FIX, ...manifestOf('1.0.0') }, {}, '1.0.0'],
  ['no release yet', { ...DYNAMIC, 'NEWS.rst': '' }, {}, '0.0.1'],
  ['a tiered package', { ...ARM, 'arm/changelog.d/a.minor.rst': GOOD }, {}, '2.4.0'],
  ['a changelog kept by hand', plain('Unreleased'), {}, '0.9.1'],
  ['a heading that announces the version', plain('1.0.0 (unreleased)'), {}, '1.0.0'],
  ['a heading with no date and no tag', plain('1.0.0'), {}, '1.0.0'],
  ['a Releases bug', releases('- :bug:`2` Fixed.\n'), {}, '1.0.1'],
  [
    'a Releases bug of an earlier line only',
    releases('- :release:`1.1.0 <2026-02-01>`\n- :feature:`3` Added.\n- :bug:`2` Fixed.\n'),
    {},
    undefined,
  ],
])('--bump with %s', async (_, files, request, version) => {
  expect((await build(files, { bump: 'auto', ...request })).version).toBe(version);
});

test('the files that state one version move together', async () => {
  const at = (version, semantic = version) => ({
    'config/extension.toml': `[package]\nversion = "${version}"\n`,
    'pyproject.toml': `[project]\nname = "Robot_Arm"\nversion = "${version}"\n[tool.poetry]\nversion = "${version}"\n[tool.other]\nversion = "2.3.1"\n`,
    'package.json': `{"version": "${semantic}"}`,
    'package-lock.json': `{"version": "${semantic}", "packages": {"": {"version": "${semantic}"}, "a": {"version": "2.3.1"}}}`,
    'uv.lock': `[[package]]\nname = "other"\nversion = "2.3.1"\n\n[[package]]\nname = "robot-arm"\nversion = "${version}"\n`,
    'setup.cfg': `[metadata]\nversion = ${version}\n`,
    'src/robot_arm/__init__.py': `__version__ = '${version}'\n`,
    'docs/conf.py': `version = "${version}"\nrelease = "${version}"\n`,
    'CITATION.cff': `cff-version: 1.2.0\nversion: ${version}\n`,
  });
  const others = { 'Cargo.toml': '[package]\nversion = "0.1.0"\n', 'tests/__init__.py': '__version__ = "2.3.1"\n' };
  const files = { ...at('2.3.1'), ...others, 'CHANGELOG.rst': TIERED_CHANGELOG, 'changelog.d/a.rst': GOOD };
  const { texts } = await build(files, { version: '3.0.0rc1' });
  expect(texts).toEqual({ ...at('3.0.0rc1', '3.0.0-rc.1'), 'CHANGELOG.rst': expect.stringContaining('3.0.0rc1') });
});

const dynamic = (table) => ({ 'pyproject.toml': manifestOf()['pyproject.toml'] + table });
test.each([
  [
    'a module that pyproject.toml names',
    { ...dynamic('[tool.hatch.version]\npath = "lib/v.py"\n'), 'lib/v.py': 'VERSION = "0.9.0"\n' },
    ['lib/v.py'],
  ],
  [
    'a version that comes from tags',
    { ...dynamic('[tool.setuptools_scm]\n'), 'rover/__init__.py': '__version__ = "0.1.0"\n' },
    [],
  ],
  [
    'a build that requires hatch-vcs',
    { ...dynamic('[build-system]\nrequires = ["hatch-vcs>=0.4"]\n'), 'rover/__init__.py': '__version__ = "0.1.0"\n' },
    [],
  ],
  [
    'tests that require setuptools-scm',
    { ...dynamic('[dependency-groups]\ntest = ["setuptools-scm"]\n'), 'rover/__init__.py': '__version__ = "0.9.0"\n' },
    ['rover/__init__.py'],
  ],
  ['a placeholder', manifestOf('0.0.0'), []],
  ['the package.json of its tools', { ...manifestOf(), 'package.json': '{"version": "7.0.0"}' }, []],
])('--bump with %s writes the version only where it is kept', async (_, files, moved) => {
  const { version, texts } = await build({ ...FIX, ...files }, { bump: 'auto' });
  expect([version, Object.keys(texts)]).toEqual(['0.9.1', ['NEWS.rst', ...moved]]);
});

test.each([
  [{ ...FIX, ...releaseOf('1.0.0') }, { version: 'v1.0' }, 'already has the version'],
  [{ ...FIX, ...releaseOf('1.0.2') }, { version: '1.0.1' }, 'its changelog already has 1.0.2'],
  [{ ...ARM, [OLD]: GOOD, 'arm/config/extension.toml': '[package]\nversion = "1.0.0"\n' }, {}, 'go back to 1.0.1'],
  [{ ...ARM, [OLD]: GOOD }, { version: '2.0.0' }, 'extension.toml states 2.3.1'],
  [{ ...FIX, ...manifestOf('2.0.0') }, { bump: 'patch' }, 'pyproject.toml states 2.0.0'],
  [DYNAMIC, { bump: 'minor', elsewhere: ['v0.10'] }, 'that is out as v0.10'],
  [DYNAMIC, {}, '--bump auto'],
  [DYNAMIC, { version: '' }, 'cannot be a version'],
  [{ ...ARM, [OLD]: GOOD }, { version: '3" #' }, 'cannot be written into'],
])('refuses (%#) with %j', async (files, request, message) => {
  await expect(build(files, request)).rejects.toThrow(message);
});

test.each([
  ['nothing', DYNAMIC, '1.0.0', /^$/],
  ['a backport', { ...DYNAMIC, ...newsOf('1.0.0') }, '0.9.1', /older than 1\.0\.0/],
  ['a manifest that stays behind', FIX, '1.0.0', /pyproject\.toml still states 0\.9\.0/],
  [
    'a title with no version',
    { ...FIX, ...dynamic('title_format = "{project_date}"\n') },
    '1.0.0',
    /does not show the version/,
  ],
  [
    'a fragment that was kept',
    { ...DYNAMIC, ...newsOf('1.0.0'), 'news/1.bugfix.rst': 'Fixed the wheels\nof 1.0.0.' },
    '1.0.1',
    /text of news\/1\.bugfix\.rst, so/,
  ],
  [
    'an issue with no text that was kept',
    { ...DYNAMIC, ...newsOf('1.0.0'), 'news/1.misc': '' },
    '1.0.1',
    /text of news\/1\.misc, so/,
  ],
])('warns of %s', async (_, files, version, warning) => {
  expect((await build(files, { version })).warnings).toMatch(warning);
});

test('a package that is known by its fragment folder keeps that folder', async () => {
  const { texts } = await build({ 'CHANGELOG.rst': TIERED_CHANGELOG, 'changelog.d/a.rst': GOOD }, {});
  expect(Object.keys(texts)).toEqual(['CHANGELOG.rst', 'changelog.d/.gitkeep']);
});
