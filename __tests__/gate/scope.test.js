import { expect, test } from '@jest/globals';
import { ARM, CODE, CONFIG, GOOD, MINE, briefsOn, verdictOn } from '../support/gate.js';
import { TIERED_CHANGELOG, TOWNCRIER_NEWS, tieredPackage, towncrierPackage } from '../support/samples.js';

const touched = async (...args) => (await verdictOn(...args)).packages.map(({ name, format }) => `${name} ${format}`);
const NOTE = { 'news/1.doc.rst': 'Text.' };

test('configuration files in test data and broken examples are no packages', async () => {
  const broken = '[tool.towncrier\n';
  const samples = {
    'tests/data/pyproject.toml': broken,
    'examples/bad/pyproject.toml': broken,
    'tools/pyproject.toml': '= no',
    ...towncrierPackage('tests/good/'),
  };
  const edits = Object.fromEntries(Object.keys(samples).map((path) => [path, `${samples[path]}\n`]));
  expect(await verdictOn({ ...towncrierPackage(), ...samples }, { ...NOTE, ...edits })).toMatchObject({
    result: 'pass',
    packages: [{ name: 'Rover' }],
  });
});

test('a broken package concerns only the changes that touch it', async () => {
  const base = { ...ARM, 'leg/towncrier.toml': '[tool.towncrier]\nwrap = "yes"\n' };
  expect(await briefsOn(base, { [MINE]: GOOD })).toEqual([]);
  await expect(verdictOn(base, { 'leg/a.py': '' })).rejects.toThrow(
    'leg/towncrier.toml:2: towncrier’s "wrap" must be true, false or a width.',
  );
});

test('a change that breaks a nested package’s configuration gets no verdict', async () => {
  const base = { ...towncrierPackage(), ...towncrierPackage('leg/') };
  await expect(verdictOn(base, { ...NOTE, 'leg/pyproject.toml': '[tool.towncrier]\nx' })).rejects.toThrow(
    'leg/pyproject.toml:2: This is not valid TOML',
  );
});

test('towncrier and scriv claim a folder that looks tiered', async () => {
  expect(await touched({ ...ARM, 'arm/towncrier.toml': '[tool.towncrier]\ndirectory = "changelog.d"' }, CODE)).toEqual([
    'arm towncrier',
  ]);
  expect(await touched({ ...ARM, 'arm/setup.cfg': '[scriv]\n' }, CODE)).toEqual(['arm scriv']);
});

test('a release that empties the fragment folder does not turn the changelog into a plain one', async () => {
  const base = { 'CHANGELOG.rst': ARM['arm/docs/CHANGELOG.rst'], 'changelog.d/x.skip': '' };
  expect(await touched(base, { 'changelog.d/x.skip': null, 'main.py': '' })).toEqual(['root tiered']);
});

test.each([
  ['by itself', {}],
  [
    'through [[package]]',
    { [CONFIG]: '[[package]]\npath = "source/*"\nformat = "towncrier"\nconfig = "towncrier.toml"' },
  ],
])('one towncrier configuration serves many packages %s, with tiers', async (_, config) => {
  const types = ['fixed', 'minor', 'skip'].map((type) => `[tool.towncrier.fragment.${type}]\n`).join('');
  const base = {
    ...config,
    ...tieredPackage('source/arm'),
    ...tieredPackage('source/leg'),
    'towncrier.toml': `[tool.towncrier]\ndirectory = "changelog.d"\nfilename = "docs/CHANGELOG.rst"\n${types}`,
  };
  const news = { 'source/arm/docs/CHANGELOG.rst': TOWNCRIER_NEWS, 'source/leg/docs/CHANGELOG.rst': TOWNCRIER_NEWS };
  const changes = {
    'source/arm/changelog.d/a.fixed.rst': 'Fixed.',
    'source/arm/changelog.d/a.minor': '',
    'source/leg/main.py': '',
    'source/leg/changelog.d/a.skip': '',
  };
  const { findings, packages } = await verdictOn({ ...base, ...news }, changes);
  expect(findings).toEqual([]);
  expect(packages.map(({ nextVersion }) => nextVersion)).toEqual(['2.4.0', undefined]);
  expect(packages[0].preview.text).not.toContain('Minor');
});

test('[[package]] replaces discovery, and takes the format’s settings', async () => {
  const config = '[[package]]\npath = "leg"\nformat = "tiered"\ndirectory = "notes"\nchangelog = "HISTORY.rst"';
  const base = { ...ARM, [CONFIG]: config, 'leg/HISTORY.rst': TIERED_CHANGELOG };
  expect((await verdictOn(base, { ...CODE, 'leg/notes/a.major.rst': GOOD })).packages).toMatchObject([
    { name: 'leg', status: 'pass', nextVersion: '3.0.0' },
  ]);
});

test('a new package need state no version', async () => {
  const verdict = await verdictOn(ARM, {
    'leg/CHANGELOG.rst': 'Changelog\n---------\n',
    'leg/changelog.d/a.rst': GOOD,
  });
  expect(verdict).toMatchObject({ findings: [], packages: [{ name: 'leg', nextVersion: undefined }] });
});

test('packages whose folders have one name go by their paths', async () => {
  expect(await touched({ ...tieredPackage('a/core'), ...tieredPackage('b/core') }, { 'a/core/main.py': '' })).toEqual([
    'a/core tiered',
  ]);
});

test('a folder that [project].name would move away from is still read, with a warning', async () => {
  const base = { 'pyproject.toml': '[project]\nname = "rover"\n[tool.towncrier]\n', 'NEWS.rst': '' };
  expect(await briefsOn(base, { 'main.py': '', 'newsfragments/1.doc': 'Text.' })).toEqual([
    'warning fragment-name pyproject.toml:3',
  ]);
  expect(await briefsOn(base, { 'main.py': '', 'rover/newsfragments/1.doc': 'Text.' })).toEqual([]);
});

test.each([
  ['ignroe = []', ':1: Unknown key "ignroe". Did you mean "ignore"?'],
  ['[markup]\nrole = []', ':2: Unknown key "markup.role". Did you mean "roles"?'],
  ['[[package]]\npath = "a"\nfromat = "x"', 'Did you mean "format"?'],
  ['[[package]]\npath = "a"\nformat = "semantic"', '"package.format" must be "towncrier", '],
  ['[[package]]\npath = "a"\nformat = "tiered"\nconfig = "x"', '"config" is a setting of the format towncrier'],
  ['[package]\npath = "a"', '[[package]] tables'],
  ['ignore = "docs"', '"ignore" must be a list'],
  ['ignore = [1]', 'Each item of "ignore" must be a string'],
  ['ignore = [', 'not valid TOML'],
  [Buffer.from('\uFEFFignore = []', 'utf16le'), 'UTF-16'],
  ['[[package]]\npath = "nowhere"', 'No package with a changelog was found'],
  ['[[package]]\npath = "arm"\nformat = "tiered"\nchangelog = "../../x"', 'leads out of the repository'],
])('the configuration %j is refused', async (config, message) => {
  await expect(verdictOn({ ...ARM, [CONFIG]: config }, CODE)).rejects.toThrow(message);
});

test('a changed configuration is validated, and may mend a broken one', async () => {
  await expect(verdictOn({ ...ARM, [CONFIG]: '' }, { [CONFIG]: 'x = 1' })).rejects.toThrow('Unknown key "x"');
  expect((await verdictOn({ ...ARM, [CONFIG]: 'x = 1' }, { [CONFIG]: '\uFEFFignore = []\r\n' })).result).toBe('pass');
});
