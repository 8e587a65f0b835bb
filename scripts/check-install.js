// Installs the CLI as users do, outside the checkout, and runs it and a bare copy of the action on Node 20 and 24.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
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

const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--silent', '--no-audit', '--no-fund'], { cwd, encoding: 'utf8' }).trim();

/** Gives the folder's node_modules. */
function install(source) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', source);
  return join(folder, 'node_modules');
}

const tarball = join(scratch, npm(projectRoot, 'pack', '--pack-destination', scratch));
const installs = { 'the tarball': install(tarball), 'a git URL': install(`git+${pathToFileURL(projectRoot)}`) };
const action = scratchFolder();
cpSync(join(projectRoot, 'dist/action'), action, { recursive: true });

// The configuration and the Markdown notes need the parts that load on demand.
const repository = new TestRepository({ ...tieredPackage('arm'), '.github/changelog-gate.toml': 'ignore = ["*.md"]' })
  .branch('fix/gripper')
  .commit({ 'arm/main.py': '', 'arm/changelog.d/grip.rst': section('Fixed', '* Fixed ``grip``.') });

for (const major of [20, 24]) {
  const node = (process.env.BUNDLE_NODE = join(install(`node@${major}`), 'node/bin/node'));
  assert.match(execFileSync(node, ['--version'], { encoding: 'utf8' }), new RegExp(`^v${major}\\.`));
  for (const [source, modules] of Object.entries(installs)) {
    const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH };
    const cli = (...args) =>
      spawnSync(join(modules, '.bin/changelog-gate'), args, { cwd: repository.folder, env, encoding: 'utf8' }).stdout;
    assert.deepEqual(
      readdirSync(modules).filter((name) => !name.startsWith('.')),
      ['changelog-gate'],
    );
    assert.equal(cli('check'), 'arm: pass, next version 2.3.2\nNo findings.\n');
    assert.match(cli('notes', '--format', 'markdown'), /- Fixed `grip`\./);
    console.log(`Node ${major}: the CLI runs from ${source}`);
  }
  const { outputs, summary, stderr } = await runAction(new LoopbackGitHub(repository), {
    main: join(action, 'index.js'),
  });
  assert.deepEqual([outputs.result, stderr], ['pass', '']);
  assert.match(summary, /- Fixed `grip`\./);
  console.log(`Node ${major}: the action runs with no node_modules`);
}
