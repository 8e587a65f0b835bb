// Installs the CLI as users do, outside the checkout, and runs it and a bare copy of the action on Node 20 and 24.
// The command for a git URL is the one that the manual gives.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runAction } from '../__tests__/support/action.js';
import { projectRoot } from '../__tests__/support/bundle.js';
import { TestRepository, scratchFolder } from '../__tests__/support/git.js';
import { LoopbackGitHub } from '../__tests__/support/github/server.js';
import { section, tieredPackage } from '../__tests__/support/samples.js';

const scratch = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'changelog-gate-install-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const QUIET = ['--silent', '--no-audit', '--no-fund'];
const npm = (cwd, ...args) => execFileSync('npm', [...args, ...QUIET], { cwd, encoding: 'utf8' }).trim();

/** Gives the folder's node_modules. */
function install(...sources) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', ...sources);
  return join(folder, 'node_modules');
}

const tarball = join(scratch, npm(projectRoot, 'pack', '--pack-destination', scratch));
const documented = /^npm (install --global .*) github:\S+$/m.exec(
  readFileSync(join(projectRoot, 'docs/reference/cli.md'), 'utf8'),
)[1];
const INSTALLS = {
  'the tarball': ['install', '--global', tarball],
  'a git URL': [...documented.split(' '), `git+${pathToFileURL(projectRoot)}`],
};
const action = scratchFolder();
cpSync(join(projectRoot, 'dist/action'), action, { recursive: true });

// The configuration and the Markdown notes need the parts that load on demand.
const repository = new TestRepository({ ...tieredPackage('arm'), '.github/changelog-gate.toml': 'ignore = ["*.md"]' })
  .branch('fix/gripper')
  .commit({ 'arm/main.py': '', 'arm/changelog.d/grip.rst': section('Fixed', '* Fixed ``grip``.') });

for (const [major, npmMajor] of [
  [20, 10],
  [24, 12],
]) {
  const tools = install(`node@${major}`, `npm@${npmMajor}`);
  const node = (process.env.BUNDLE_NODE = join(tools, 'node/bin/node'));
  const env = { ...process.env, GITHUB_BASE_REF: '', PATH: dirname(node) + delimiter + process.env.PATH };
  const theirNpm = (...args) =>
    execFileSync(node, [join(tools, 'npm/bin/npm-cli.js'), ...args], { cwd: scratch, env, encoding: 'utf8' });
  assert.match(execFileSync(node, ['--version'], { encoding: 'utf8' }), new RegExp(`^v${major}\\.`));
  assert.match(theirNpm('--version'), new RegExp(`^${npmMajor}\\.`));
  for (const [source, command] of Object.entries(INSTALLS)) {
    const prefix = scratchFolder();
    theirNpm(...command, '--prefix', prefix, ...QUIET);
    const cli = (...args) =>
      spawnSync(join(prefix, 'bin/changelog-gate'), args, { cwd: repository.folder, env, encoding: 'utf8' }).stdout;
    assert.ok(!readdirSync(join(prefix, 'lib/node_modules/changelog-gate')).includes('node_modules'));
    assert.equal(cli('check'), 'arm: pass, next version 2.3.2\nNo findings.\n');
    assert.match(cli('notes', '--format', 'markdown'), /- Fixed `grip`\./);
    console.log(`Node ${major}, npm ${npmMajor}: the CLI installs and runs from ${source}`);
  }
  const { outputs, summary, stderr } = await runAction(new LoopbackGitHub(repository), {
    main: join(action, 'index.js'),
  });
  assert.deepEqual([outputs.result, stderr], ['pass', '']);
  assert.match(summary, /- Fixed `grip`\./);
  console.log(`Node ${major}: the action runs with no node_modules`);
}
