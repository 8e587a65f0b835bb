// After a build, each ecosystem's own tool accepts the workspace as it is locked. Nothing is fetched.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { changelogOf } from '../support/building.js';
import { runCli } from '../support/bundle.js';
import { TestRepository, scratchFolder } from '../support/git.js';

const home = scratchFolder();
/** Should a tool try to fetch after all, it finds a closed port. */
const NOWHERE = 'http://127.0.0.1:9/';
const env = {
  ...process.env,
  PATH: [fileURLToPath(new URL('../../node_modules/.bin', import.meta.url)), process.env.PATH].join(delimiter),
  CARGO_NET_OFFLINE: 'true',
  UV_OFFLINE: '1',
  UV_NO_CONFIG: '1',
  UV_CACHE_DIR: join(home, 'uv'),
  UV_PYTHON_DOWNLOADS: 'never',
  npm_config_offline: 'true',
  npm_config_registry: NOWHERE,
  npm_config_cache: join(home, 'npm'),
  npm_config_store_dir: join(home, 'pnpm'),
  npm_config_update_notifier: 'false',
  npm_config_audit: 'false',
};

function run(repository, command) {
  const [program, ...args] = command.split(' ');
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: repository.folder, env, encoding: 'utf8' });
  if (error) throw new Error(`This test needs ${program} on the PATH.`, { cause: error });
  return { status, output: status === 0 ? '' : stdout + stderr };
}

const json = (data) => `${JSON.stringify(data, undefined, 2)}\n`;
const CHANGELOGS = {
  'parts/valve/CHANGELOG.md': changelogOf('### Removed\n\n- The crank.'),
  'parts/pump/CHANGELOG.md': changelogOf('### Fixed\n\n- The seal.'),
};
const crate = (name, version, dependencies = '') => ({
  [`parts/${name}/Cargo.toml`]: `[package]\nname = "${name}"\n${version}\nedition = "2021"\n\n[dependencies]\n${dependencies}\n`,
  [`parts/${name}/src/lib.rs`]: '',
});
const javascript = (protocol) => ({
  '.gitignore': 'node_modules\n',
  'package.json': json({
    name: 'works',
    private: true,
    workspaces: ['parts/*'],
    devDependencies: { pump: `${protocol}1.0.0` },
  }),
  'parts/valve/package.json': json({ name: '@acme/valve', version: '1.0.0' }),
  'parts/pump/package.json': json({
    name: 'pump',
    version: '1.0.0',
    dependencies: { '@acme/valve': `${protocol}^1.0.0` },
  }),
});
const pyproject = (name, rest = '') =>
  `[project]\nname = "${name}"\nversion = "1.0.0"\nrequires-python = ">=3.8"\n${rest}`;

const WORKSPACES = {
  cargo: {
    files: {
      'Cargo.toml':
        '[workspace]\nmembers = ["parts/*"]\nresolver = "2"\n\n[workspace.package]\nversion = "1.0.0"\n\n[workspace.dependencies]\nvalve = { path = "parts/valve", version = "1" }\n',
      ...crate('valve', 'version = "1.0.0"'),
      ...crate('pump', 'version.workspace = true', 'valve.workspace = true'),
      ...crate('dial', 'version.workspace = true', 'tap = { package = "pump", path = "../pump", version = "=1.0.0" }'),
    },
    lock: 'cargo generate-lockfile --offline',
    check: 'cargo metadata --locked --offline --format-version 1',
  },
  npm: { files: javascript(''), lock: 'npm install --ignore-scripts', check: 'npm ls --all' },
  pnpm: {
    files: { ...javascript('workspace:'), 'pnpm-workspace.yaml': 'packages:\n  - parts/*\n' },
    lock: 'pnpm install --offline --lockfile-only --no-frozen-lockfile',
    check: 'pnpm install --offline --frozen-lockfile --ignore-scripts',
  },
  uv: {
    files: {
      'pyproject.toml':
        '[tool.uv.workspace]\nmembers = ["parts/*"]\n\n[tool.uv.sources]\nacme-valve = { workspace = true }\n',
      'parts/valve/pyproject.toml': pyproject('Acme_Valve'),
      'parts/pump/pyproject.toml': pyproject('pump', 'dependencies = ["acme-valve>=1.0,<2"]\n'),
    },
    lock: 'uv lock --offline',
    check: 'uv lock --check --offline',
  },
};

test.each(Object.keys(WORKSPACES))('%s accepts a pre-release and its final version', async (name) => {
  const { files, lock, check } = WORKSPACES[name];
  const repository = new TestRepository({ ...files, ...CHANGELOGS });
  const ACCEPTED = { status: 0, output: '' };
  expect(run(repository, lock)).toEqual(ACCEPTED);
  repository.git('add', '--all');
  repository.git('commit', '--message', 'Lock');
  const lockFile = repository.git('show', '--name-only', '--format=');
  const build = async (...args) => (await runCli(repository.folder, ['build', '--yes', ...args])).stdout;

  expect(await build('--pre', 'rc')).toMatch(/^pump 1\.0\.1(rc1|-rc\.1)\nvalve 2\.0\.0(rc1|-rc\.1)\n$/);
  expect(run(repository, check)).toEqual(ACCEPTED);
  expect(await build('--bump', 'auto', '--package', 'valve')).toBe('valve 2.0.0\n');
  expect(run(repository, check)).toEqual(ACCEPTED);

  // npm accepts a lock that is behind, so each tool also has to find nothing to change in it.
  const written = repository.read(lockFile);
  expect([run(repository, lock), repository.read(lockFile)]).toEqual([ACCEPTED, written]);
});
