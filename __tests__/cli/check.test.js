import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.js';
import { ARM, CODE, CONFIG, FOLDER, GOOD, MINE, fixed } from '../support/gate.js';
import { TestRepository, scratchFolder } from '../support/git.js';
import { branchWith, many } from '../support/pulls.js';
import { towncrierPackage } from '../support/samples.js';

const check = (folder, ...args) => runCli(folder, ['check', ...args]);

function cloneOf(repository, ...options) {
  const folder = scratchFolder();
  repository.git('clone', '--quiet', ...options, pathToFileURL(repository.folder).href, folder);
  return folder;
}

test('reads the work tree with untracked files, or the index, from any folder', async () => {
  const repository = branchWith(CODE).write({ [`${FOLDER}/café-menu.rst`]: GOOD });
  const statuses = async () => [
    (await check(join(repository.folder, 'arm/docs'))).status,
    (await check(repository.folder, '--staged')).status,
  ];
  expect(await statuses()).toEqual([0, 1]);
  repository.git('add', '.');
  repository.write({ [`${FOLDER}/café-menu.rst`]: 'Broken.' });
  expect(await statuses()).toEqual([1, 0]);
});

test('finds a default branch of any name through the remote', async () => {
  const origin = new TestRepository(ARM);
  origin.git('branch', '--move', 'stable');
  const clone = Object.assign(new TestRepository(), { folder: cloneOf(origin) }).write(CODE);
  expect((await check(clone.folder)).status).toBe(1);
  expect((await check(origin.folder)).stderr).toContain('Name it with --base');
  expect((await check(origin.folder, '--compare-with', 'stable')).status).toBe(0);
});

test('a checkout as Windows makes it, with CRLF and no symlinks, gives the same verdict', async () => {
  const origin = branchWith(
    { 'main.py': '', 'news/1.doc.rst': 'One\nline.\n', 'news/2.doc.rst': { link: '1.doc.rst' } },
    [],
    towncrierPackage(),
  );
  const folder = cloneOf(origin, '-c', 'core.autocrlf=true', '-c', 'core.symlinks=false');
  for (const args of [
    ['check', '--base', 'origin/main', '--format', 'json'],
    ['build', '--draft'],
  ]) {
    expect(await runCli(folder, args)).toEqual(
      await runCli(
        origin.folder,
        args.map((each) => each.replace('origin/', '')),
      ),
    );
  }
});

test('says what to do where there is no verdict', async () => {
  const repository = branchWith(CODE).switchTo('main').commit({ a: '' }).switchTo('fix/gripper');
  const runs = [
    await check(scratchFolder()),
    await check(cloneOf(repository, '--depth=1', '--no-single-branch'), '--base', 'origin/main'),
    await check(repository.folder, '--base', 'nope'),
    await check(repository.folder, '--base=--output=x'),
    await check(repository.folder, '--formt'),
    await runCli(repository.folder, ['check'], { env: { PATH: '' } }),
  ];
  const advice = [
    'not in a git repository',
    'git fetch --unshallow',
    '"nope" is not a branch',
    'not the name of a branch',
    '--format',
    'git was not found',
  ];
  expect(runs).toEqual(advice.map((text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) })));
});

test('text output points at the character, in colour only on request', async () => {
  const { folder } = branchWith({ [MINE]: fixed('* Takes\n  日本 *args.') });
  expect((await check(folder)).stdout).toContain(
    `${MINE}:4: error: Inline emphasis start-string without end-string. [markup]\n  4 | * Takes\n  5 |   日本 *args.\n    |        ^\n`,
  );
  expect((await runCli(folder, ['check'], { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[1;31merror:');
});

test('lint reports in each format, and names a file that it cannot read', async () => {
  const { folder } = new TestRepository({
    'a b.rst': 'Text\n\n*open :ticket:`1` :other:`2`\n',
    [CONFIG]: '[markup]\nroles = ["ticket"]',
  });
  const lint = (...args) => runCli(folder, ['lint', ...args]);
  expect(JSON.parse((await lint('--format', 'json', 'a b.rst')).stdout).findings).toMatchObject([
    { rule: 'markup', file: 'a b.rst', line: 3 },
    { rule: 'unknown-name', severity: 'error' },
  ]);
  expect((await lint('--format', 'github', 'a b.rst')).stdout).toMatch(
    /^::error title=changelog-gate%3A markup,file=a b.rst,line=3,col=1::.*Inline emphasis/,
  );
  expect(
    JSON.parse((await lint('--format', 'sarif', 'a b.rst')).stdout).runs[0].results[0].locations[0].physicalLocation,
  ).toEqual({
    artifactLocation: { uri: 'a%20b.rst' },
    region: { startLine: 3, startColumn: 1, endLine: 3, endColumn: 29 },
  });
  expect(await lint('gone.rst')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('gone.rst cannot be read'),
  });
});

const template = (text) => ({ ...towncrierPackage('', 'template = "t.j2"'), 't.j2': text });

test.each([
  ['a changelog', ARM, () => ({ 'arm/docs/CHANGELOG.rst': 'x'.repeat(21 * 2 ** 20) }), '20 MiB'],
  [
    'pending fragments',
    ARM,
    () => many(10_001, (index) => [`${FOLDER}/${index}.skip`, '']),
    '10,000 pending fragments',
  ],
  ['a fragment', ARM, () => ({ [MINE]: 'x'.repeat(50 * 2 ** 20) }), '256 KiB'],
  ['nesting', ARM, () => ({ [MINE]: fixed(`${'* '.repeat(4000)}x`) }), '100 levels'],
  [
    'a template’s steps',
    template('{% for a in range(9999) %}{% for b in range(9999) %}{{ b }}{% endfor %}{% endfor %}'),
    () => ({}),
    'steps',
  ],
  [
    'a template’s output',
    template('{% set ns = namespace(t="x") %}{% for _ in range(99) %}{% set ns.t = ns.t * 2 %}{% endfor %}'),
    () => ({}),
    'characters',
  ],
  [
    'issue_pattern',
    towncrierPackage('', 'issue_pattern = "(a+)+b"'),
    () => ({ [`news/${'a'.repeat(60)}.doc`]: 'A.' }),
    '2 seconds',
  ],
])('the limit on %s is named, within a small heap', async (_, start, changes, limit) => {
  const { folder } = new TestRepository(start).write({ 'main.py': 'changed', ...changes() });
  const { status, stdout, stderr } = await runCli(folder, ['check'], {
    env: { NODE_OPTIONS: '--max-old-space-size=200' },
  });
  expect([1, 2]).toContain(status);
  expect(stdout + stderr).toContain(limit);
});

test('a glob that is built to backtrack does not hang the run', async () => {
  const globs = JSON.stringify(['arm/+(a|aa)b*', `arm/${'*a'.repeat(30)}b*`, '{1..99999999}']);
  const { folder } = new TestRepository({ ...ARM, [CONFIG]: `ignore = ${globs}` }).write({
    [`arm/${'a'.repeat(90)}`]: '',
  });
  const { stdout, stderr } = await check(folder);
  expect(stdout + stderr).toMatch(/missing-fragment|2 seconds/);
});

test('names a fragment that git ignores, or that is not staged', async () => {
  const start = { ...towncrierPackage(), 'news/.gitignore': '*.fix.rst\n' };
  const { folder } = branchWith({ 'main.py': '' }, [], start).write({ 'news/1.fix.rst': 'A.', 'news/2.doc.rst': 'B.' });
  const { stdout } = await check(folder, '--staged');
  expect(stdout).toContain('news/1.fix.rst does not count: git ignores it');
  expect(stdout).toContain('news/2.doc.rst does not count: it is not staged');
});

test('while the base is being merged in, its changes are not the branch’s', async () => {
  const repository = branchWith({ 'README.md': '' }).switchTo('main').commit(CODE).switchTo('fix/gripper');
  repository.git('merge', '--no-commit', '--no-ff', 'main');
  expect((await check(repository.folder, '--staged')).status).toBe(0);
  expect((await check(repository.write({ 'arm/new.py': '' }).folder)).status).toBe(1);
});

test.each([
  ['a job that names its base', { GITHUB_BASE_REF: 'main' }],
  ['any other', {}],
])('in a shallow clone on a detached head, the fetch that is advised to %s works', async (_, env) => {
  const origin = branchWith(CODE).switchTo('main').commit({ a: '' });
  const folder = cloneOf(origin, '--depth=1', '--branch=fix/gripper');
  origin.git('-C', folder, 'switch', '--quiet', '--detach');
  const [, command] = /Run "git (.*?)"/.exec((await runCli(folder, ['check'], { env })).stderr);
  origin.git('-C', folder, ...command.replaceAll("'", '').split(' '));
  expect(await runCli(folder, ['check'], { env })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('missing-fragment'),
  });
});

test('a finding in a file that the base changed too is on the branch’s own line', async () => {
  const log = '## Unreleased\n\n- A mast.\n- A drill.\n\n## 1.0.0 - 2026-01-02\n\n- Wheels.\n';
  const repository = branchWith({ 'main.py': '', 'CHANGELOG.md': log.replace('drill.', 'drill.\n- A saw.') }, [], {
    'CHANGELOG.md': log,
  });
  repository
    .switchTo('main')
    .commit({ 'CHANGELOG.md': log.replace('Unreleased', 'Unreleased\n\n## 1.1.0 - 2026-02-03') });
  const { stdout } = await check(repository.switchTo('fix/gripper').folder);
  expect(stdout).toMatch(/^CHANGELOG.md:5: error: .*\[misfiled\]\n[^]* 5 \| - A saw\./);
});
