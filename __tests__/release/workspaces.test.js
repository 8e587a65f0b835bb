// What follows a member's version, and that the gate passes the result.
import { expect, test } from '@jest/globals';
import { openProject } from '../../src/formats/discovery/project.js';
import { build, changelogOf } from '../support/building.js';
import { verdictOn } from '../support/gate.js';
import { snapshotOf } from '../support/snapshot.js';

const [FIX, FEATURE, REMOVAL] = ['Fixed', 'Added', 'Removed'].map((kind) => changelogOf(`### ${kind}\n\n- The seal.`));
const QUIET = changelogOf('');
const crate = (name, version, rest = '') =>
  `[package]\nname = "${name}"\nversion${version ? ` = "${version}"` : '.workspace = true'}\n${rest}`;
const locked = (name, version, rest = '') => `[[package]]\nname = "${name}"\nversion = "${version}"\n${rest}\n`;
const pyproject = (name, version, rest = '') => `[project]\nname = "${name}"\nversion = "${version}"\n${rest}`;
const json = (data) => `${JSON.stringify(data, undefined, '\t')}\n`;
const REGISTRY = 'source = "registry+https://example.org/index"\n';
const NPM = {
  'package.json': json({ private: true, workspaces: ['packages/*', '!packages/old'] }),
  'packages/valve/CHANGELOG.md': REMOVAL,
  'packages/pump/CHANGELOG.md': QUIET,
};
const valve = (version) => ({ 'packages/valve/package.json': json({ name: '@acme/valve', version }) });
const pump = (range) => ({
  'packages/pump/package.json': json({
    name: 'pump',
    version: '1.0.0',
    dependencies: { '@acme/valve': range, washer: '1.0.0' },
  }),
});

/** Each gives its files at a version. The build takes them from 1.0.0 to 2.0.0. */
const WORKSPACES = {
  'Cargo, with requirements of each form': (version) => ({
    'Cargo.toml': `[workspace]\nmembers = ["crates/*"]\n[workspace.dependencies]\nvalve = { path = "crates/valve", version = '=${version}' }\n[patch.crates-io]\nvalve.path = "crates/valve"\n`,
    'crates/valve/Cargo.toml': crate('valve', version),
    'crates/valve/CHANGELOG.md': REMOVAL,
    'crates/pump/CHANGELOG.md': QUIET,
    'crates/pump/Cargo.toml': crate(
      'pump',
      '1.0.0',
      `[dependencies]\nvalve = "${version[0]}" # Patched.\nold = { package = "valve", version = "0.9" }\n[target.'cfg(unix)'.dev-dependencies.tap]\npackage = "valve"\npath = "../valve/"\nversion = "${version}"\n`,
    ),
    'Cargo.lock':
      locked('pump', '1.0.0', `dependencies = ["valve 0.9.0", "valve ${version}"]`) +
      locked('valve', '0.9.0', REGISTRY) +
      locked('valve', version),
    'fuzz/Cargo.lock': locked('valve', version),
  }),
  'Cargo, with an inherited version': (version) => ({
    'Cargo.toml': `[workspace]\nmembers = ["*"]\npackage = { version = "${version}" }\n`,
    'CHANGELOG.md': REMOVAL,
    'pump/Cargo.toml': crate('pump'),
    'bench/Cargo.toml': crate('bench', '0.1.0'),
    'Cargo.lock': locked('bench', '0.1.0') + locked('pump', version),
  }),
  npm: (version) => ({
    ...NPM,
    ...valve(version),
    ...pump(`^${version}`),
    'packages/old/package.json': json({ dependencies: { '@acme/valve': '1.0.0' } }),
    'package-lock.json': json({
      packages: {
        'packages/pump': { version: '1.0.0', dependencies: { '@acme/valve': `^${version}` } },
        'packages/valve': { name: '@acme/valve', version },
        'node_modules/washer': { version: '1.0.0', dependencies: { '@acme/valve': '1.0.0' } },
      },
      dependencies: { pump: { version: 'file:packages/pump', requires: { '@acme/valve': `^${version}` } } },
    }),
  }),
  'npm, with a private root that was never released': (version) => ({
    'package.json': json({ private: true, version: '7.0.0', workspaces: { packages: ['packages/**'] } }),
    'CHANGELOG.md': REMOVAL,
    ...valve(version),
  }),
  pnpm: (version) => ({
    ...NPM,
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    ...valve(version),
    ...pump(`workspace:~${version}`),
    'packages/old/package.json': json({ dependencies: { '@acme/valve': '1.0.0' } }),
    'packages/any/package.json': json({ dependencies: { '@acme/valve': 'workspace:^' } }),
    'pnpm-lock.yaml': `importers:\n  packages/pump:\n    dependencies:\n      '@acme/valve':\n        specifier: workspace:~${version}\n        version: link:../valve\n  packages/old:\n    dependencies:\n      '@acme/valve': { specifier: 1.0.0, version: 1.0.0 }\n`,
  }),
  yarn: (version) => ({
    ...NPM,
    ...valve(version),
    ...pump(version),
    'yarn.lock': `__metadata:\n  version: 8\n\n"@acme/valve@npm:${version}, @acme/valve@workspace:packages/valve":\n  resolution: "@acme/valve@workspace:packages/valve"\n\n"pump@workspace:packages/pump":\n  resolution: "pump@workspace:packages/pump"\n  dependencies:\n    "@acme/valve": "npm:${version}"\n`,
  }),
  'uv, in lockstep': (version) => ({
    'CHANGELOG.md': REMOVAL,
    'pyproject.toml': pyproject(
      'pump',
      version,
      `dependencies = ["Pump_Core[steel] == ${version} ; os_name == \\"nt\\"", 'washer==1.0.0']\n[tool.uv.workspace]\nmembers = ["core"]\n`,
    ),
    'core/pyproject.toml':
      '[project]\nname = "pump-core"\ndynamic = ["version"]\n[tool.hatch.version]\npath = "v.py"\n',
    'core/v.py': `__version__ = "${version}"\n`,
    'uv.lock':
      locked('pump', version, 'source = { editable = "." }') + locked('washer', '1.0.0', 'source = { registry = "x" }'),
  }),
  'uv, with a root that was never released': (version) => ({
    'CHANGELOG.md': REMOVAL,
    'pyproject.toml': pyproject('works', '0.1.0', '[tool.uv.workspace]\nmembers = ["core"]\n'),
    'core/pyproject.toml': pyproject('pump', version),
  }),
  'Python neighbours': (version) => ({
    'valve/CHANGELOG.md': REMOVAL,
    'valve/pyproject.toml': pyproject('valve', version),
    'pump/CHANGELOG.md': QUIET,
    'pump/pyproject.toml': pyproject(
      'pump',
      '1.0.0',
      `dependencies = ["valve~=${version}"]\n[tool.uv.sources]\nvalve = { path = "../valve" }\n`,
    ),
    'pump/uv.lock': locked('valve', version, 'source = { directory = "../valve" }'),
    'dial/poetry.lock': locked('valve', version, '[package.source]\ntype = "directory"\nurl = "../valve"'),
    'dial/pyproject.toml': pyproject('dial', '1.0.0', 'dependencies = ["valve==1.0.0"]\n'),
  }),
  'setup.py': (version) => ({
    'CHANGELOG.md': REMOVAL,
    'setup.py': `fetch(version="1.0.0")\n# setup(version="1.0.0")\nsetup(about="(", more=dict(version="1.0.0"), version="${version}")\n`,
  }),
  Go: (version) => ({
    'CHANGELOG.md': QUIET,
    'go.mod': `module example.org/pump\n\nrequire (\n\texample.org/pump/valve v${version} // indirect\n\texample.org/washer v1.0.0\n)\n\nreplace example.org/pump/valve => ./valve\n`,
    'valve/CHANGELOG.md': REMOVAL,
    'valve/go.mod': 'module example.org/pump/valve\n',
    'tools/go.mod': 'module example.org/pump/tools\n\nrequire example.org/pump/valve v1.0.0\n',
  }),
};

const withoutChangelogs = (files) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !path.endsWith('.md')));

test.each(Object.keys(WORKSPACES))(
  '%s: each place follows, every other byte stays, and the gate passes',
  async (name) => {
    const before = WORKSPACES[name]('1.0.0');
    const { texts } = await build(before, { bump: 'auto' });
    expect(withoutChangelogs({ ...before, ...texts })).toEqual(withoutChangelogs(WORKSPACES[name]('2.0.0')));
    expect((await verdictOn(before, texts)).findings).toEqual([]);
  },
);

test('a sibling needs an entry for any other change to its manifest, and where nothing is released', async () => {
  const before = WORKSPACES.npm('1.0.0');
  const { texts } = await build(before, { bump: 'auto' });
  const path = 'packages/pump/package.json';
  const rulesOf = async (changes) => (await verdictOn(before, changes)).findings.map(({ rule, file }) => [rule, file]);
  expect(await rulesOf({ ...texts, [path]: texts[path].replace('washer', 'gasket') })).toEqual([
    ['missing-fragment', path],
  ]);
  const deep = texts[path].replace('"1.0.0"\n', `${'['.repeat(20_000)}${']'.repeat(20_000)}`);
  expect(await rulesOf({ ...texts, [path]: deep })).toEqual([['missing-fragment', path]]);
  const item = { 'packages/valve/CHANGELOG.md': REMOVAL.replace('- The seal.', '$&\n- The lid.') };
  expect(await rulesOf({ ...item, [path]: texts[path] })).toEqual([['missing-fragment', path]]);
});

test('a sibling follows a release that stands below the heading of a later line', async () => {
  const log = (top) =>
    `# Changelog\n\n## 3.0.0 - TBD\n\n- Wings.\n\n## ${top}\n\n- Seals.\n\n## 1.0.0 - 2026-01-01\n\n- A.\n`;
  const at = (version, top) => ({ ...valve(version), ...pump(`^${version}`), 'packages/valve/CHANGELOG.md': log(top) });
  const verdict = await verdictOn({ ...NPM, ...at('1.0.0', 'Unreleased') }, at('1.1.0', '1.1.0 - 2026-05-06'));
  expect(verdict.findings).toEqual([]);
});

const SHARED = {
  'Cargo.toml': '[workspace]\nmembers = ["*"]\n[workspace.package]\nversion = "1.0.0"\n',
  'pump/Cargo.toml': crate('pump'),
  'pump/CHANGELOG.md': FIX,
  'valve/Cargo.toml': crate('acme-valve'),
  'valve/CHANGELOG.md': FEATURE,
};

test('crates that inherit one version all take the highest', async () => {
  const { released, warnings } = await build(SHARED, { bump: 'auto' });
  expect([released.map(({ version }) => version), warnings]).toEqual([['1.1.0', '1.1.0'], '']);
});

test.each(
  [
    ['a crate that moves with no entry', SHARED, /also that of pump, whose changelog/, 'acme_valve'],
    [
      'a manifest of another ecosystem',
      { 'pom.xml': '<version>1.0.1-SNAPSHOT</version>' },
      /cannot change the version in pom\.xml/,
    ],
    ['a version as numbers', { 'pump/_version.py': 'version_info = (1, 0, 0)\n' }, /in pump\/_version\.py/],
    ['a package outside the workspace', { 'macros/Cargo.toml': crate('macros', '1.0.0') }, /in macros\/Cargo\.toml/],
    [
      'no dependency or example',
      { 'mix.exs': '{:washer, "1.0.0"}', 'examples/a/Cargo.toml': crate('a', '1.0.0') },
      /^$/,
    ],
    [
      'members that have another version than the changelog',
      { 'package.json': json({ private: true, version: '7.0.0', workspaces: ['packages/*'] }), ...valve('0.3.0') },
      /than 1\.0\.0 stays in packages\/valve/,
    ],
    ['a broken manifest', { 'Cargo.toml': '[package' }, /cannot change the version in Cargo\.toml/],
    [
      'a broken lock file',
      { 'Cargo.toml': crate('pump', '1.0.0'), 'Cargo.lock': '[[' },
      /Cargo\.lock may name the old version/,
    ],
    [
      'a Go module that needs a new path',
      { 'CHANGELOG.md': REMOVAL, 'go.mod': 'module example.org/pump\n' },
      /ends in \/v2/,
    ],
    [
      'a member that an earlier release left out',
      {
        'CHANGELOG.md': changelogOf('- Oil.', '1.1.0 - 2026-02-01', '1.0.0 - 2026-01-01'),
        'lerna.json': json({ version: '1.1.0', packages: ['packages/*'] }),
        ...valve('1.0.0'),
      },
      /Another version than 1\.1\.0 stays in packages\/valve\/package\.json/,
    ],
  ].map((row) => [...row, undefined].slice(0, 4)),
)('it names %s', async (_, files, warning, name) => {
  const all = name ? files : { 'CHANGELOG.md': FIX, ...files };
  expect((await build(all, { bump: 'auto', package: name })).warnings).toMatch(warning);
});

test('a package that another tool releases is named, and alone it is refused', async () => {
  const files = {
    '.github/changelog-gate.toml':
      '[[package]]\npath = "pump"\nformat = "plain"\n[[package]]\npath = "dial"\nformat = "folder"\ndirectory = "news"\n',
    'pump/CHANGELOG.md': FIX,
    'dial/news/1.md': 'Oiled the dial.\n',
  };
  expect(await build(files, { bump: 'auto' })).toMatchObject({
    version: '1.0.1',
    warnings: expect.stringMatching(/^dial is not built: /),
  });
  await expect(build(files, { package: 'dial' })).rejects.toThrow('cannot build a release');
});

test('a requirement that cannot follow stops the build', async () => {
  await expect(build({ ...NPM, ...valve('1.0.0'), ...pump('1.0.0 - 1.5.0') }, { bump: 'auto' })).rejects.toThrow(
    'packages/pump/package.json requires @acme/valve "1.0.0 - 1.5.0", which leaves out 2.0.0',
  );
});

test('a package has its manifest’s name, and a Go module its tags’ start', async () => {
  const manifests = {
    'a/Cargo.toml': crate('crate', '1.0.0'),
    'b/package.json': json({ name: '<b>' }),
    'c/package.json': json({ name: 'tools', private: true }),
    'c/go.mod': 'module example.org/c\n',
    'd/v2/go.mod': 'module "example.org/d/v2" // Next.\n',
  };
  const changelogs = Object.keys(manifests).map((path) => [path.replace(/[^/]+$/, 'CHANGELOG.md'), QUIET]);
  const { packages } = await openProject(snapshotOf({ ...manifests, ...Object.fromEntries(changelogs) }));
  expect(packages.map(({ manifestName, tagPrefix }) => [manifestName, tagPrefix])).toEqual([
    ['crate', undefined],
    [undefined, undefined],
    ['example.org/c', 'c/v'],
    ['example.org/d/v2', 'd/v'],
  ]);
});
