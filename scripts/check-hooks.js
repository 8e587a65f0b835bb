// Installs the hooks of the last commit with the real pre-commit, and commits through them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from '../__tests__/support/bundle.js';
import { TestRepository, gitEnvironment } from '../__tests__/support/git.js';
import { TIERED_CHANGELOG, section, tieredPackage } from '../__tests__/support/samples.js';

const scratch = (process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'changelog-gate-hooks-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const revision = spawnSync('git', ['rev-parse', 'HEAD'], { cwd: projectRoot, encoding: 'utf8' }).stdout.trim();
const hooks = ['changelog-gate-fix', 'changelog-gate', 'changelog-gate-lint'].map((id) => ({ id }));
const config = { default_language_version: { node: 'system' }, repos: [{ repo: projectRoot, rev: revision, hooks }] };
const repository = new TestRepository({
  ...tieredPackage('arm'),
  ...tieredPackage('leg'),
  '.pre-commit-config.yaml': JSON.stringify(config),
});

function run(command, ...args) {
  // This job's own base branch is not the sample's.
  const env = { ...process.env, ...gitEnvironment, GITHUB_BASE_REF: '', PRE_COMMIT_HOME: join(scratch, 'cache') };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: repository.folder, env, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

function expectCommit(what, files, status, says) {
  repository.write(files).git('add', '--all');
  const result = run('git', 'commit', '--message', what);
  assert.equal(result.status, status, result.output);
  assert.match(result.output, says);
  console.log(`pre-commit: ${what}`);
}

repository.branch('grip').switchTo('main').commit({ 'leg/main.py': 'speed = 3\n' }).switchTo('grip');
const installed = run('pre-commit', 'install', '--install-hooks');
assert.equal(installed.status, 0, installed.output);

const FRAGMENT = 'arm/changelog.d/grip.rst';
expectCommit('code with no fragment is stopped', { 'arm/main.py': 'speed = 2\n' }, 1, /missing-fragment/);
expectCommit('a slip is corrected', { [FRAGMENT]: section('Fixed', '* Takes *args.') }, 1, /files were modified/);
assert.equal(repository.read(FRAGMENT), section('Fixed', '* Takes ``*args``.'));
expectCommit('the corrected fragment passes', {}, 0, /changelog-gate\.+Passed/);

repository.git('merge', '--no-commit', '--no-ff', 'main');
expectCommit('a merge of the base needs no fragment for what it brings', {}, 0, /changelog-gate\.+Passed/);

const broken = TIERED_CHANGELOG.replace('the gripper', 'the **gripper');
expectCommit('a broken changelog is stopped', { 'arm/docs/CHANGELOG.rst': broken }, 1, /changelog-gate lint\.+Failed/);
