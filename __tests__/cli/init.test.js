import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { projectRoot, runCli } from '../support/bundle.js';
import { FORMATS, item, release } from '../support/changelogs.js';
import { CONFIG } from '../support/gate.js';
import { TestRepository } from '../support/git.js';
import { towncrierPackage } from '../support/samples.js';

test('learns from the history, replays it, writes the manual’s workflows, and then changes nothing', async () => {
  const repository = new TestRepository(towncrierPackage());
  const run = (...args) => runCli(repository.folder, args);
  for (let number = 1; number <= 5; number++)
    repository.commit({ 'main.py': `speed = ${number}0\n`, [`news/${number}.doc`]: `Text ${number}.` });
  repository.commit({ 'tests/test_a.py': '' }).commit({ 'main.py': '' }, 'Sneak it in (#9)');
  repository
    .branch('sync')
    .commit({ 'main.py': '1' }, 'Sync')
    .git('commit', '--amend', '--no-edit', '--author=sync[bot] <sync@example.org>');
  repository
    .switchTo('main')
    .git('merge', '--no-ff', 'sync', '--message=Merge pull request #10 from acme/sync\n\nSync the tables');

  const plan = await run('init', '--dry-run');
  expect(plan.stdout).toContain('ignore = ["tests/"]');
  expect(plan.stdout).toMatch(
    /6 of the last 8 merged changes would have passed[^]* Sync the tables \[missing-fragment\]\n.* Sneak it in \[/,
  );
  expect(repository.git('status', '--porcelain')).toBe('');

  expect((await run('init')).stdout).toContain(`Wrote ${CONFIG}.`);
  for (const [written, shipped] of [
    ['changelog', 'gate'],
    ['changelog-comment', 'comment'],
  ])
    expect(repository.read(`.github/workflows/${written}.yml`)).toBe(
      readFileSync(join(projectRoot, `docs/workflows/${shipped}.yml`), 'utf8'),
    );
  repository.commit({});
  expect(await run('init', '--format', 'towncrier')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('set up already'),
  });
  expect(await run('init', '--format', 'tiered')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('with towncrier already'),
  });
  expect(repository.git('status', '--porcelain')).toBe('');
});

test.each([
  [
    'towncrier',
    'CHANGES.md',
    '# Changes\r\n\r\nAll of them.\r\n\r\n## [1.0.0] - 2026-01-02\r\n\r\n- First.\r\n',
    /^# Changes\r\n\r\nAll of them\.\r\n[^]*\r\n## 1\.0\.1 .*\r\n\r\n### Bugfixes[^]*Sturdier[^]*## \[1\.0\.0\]/,
  ],
  [
    'towncrier',
    'HISTORY.rst',
    'History\n=======\n\n.. _first:\n\n1.0.0\n+++++\n\n- First.\n',
    /^History\n=+\n[^]*1\.0\.1 .*\n\++\n\nBugfixes\n-+\n[^]*Sturdier[^]*\.\. _first:\n\n1\.0\.0/,
  ],
  [
    'tiered',
    'NEWS.rst',
    'Release notes\n=============\n\n1.0.0\n-----\n\n- First.\n',
    /^Changelog\n-+\n\n1\.0\.1 [^]*Sturdier[^]*1\.0\.0\n~+\n\n- First\./,
  ],
])('--format %s keeps %s, and the first release goes on in it', async (format, path, text, expected) => {
  const repository = new TestRepository({ [path]: text, 'main.py': '' });
  for (const args of [
    ['init', '--format', format],
    ['create', '3', '--type', 'fix', '--content', 'Sturdier.'],
    ['build', '--version', '1.0.1', '--yes'],
  ])
    expect([args, await runCli(repository.folder, args)]).toMatchObject([args, { status: 0 }]);
  expect(repository.read(path)).toMatch(expected);
});

const BUILT_ELSEWHERE = ['reno', 'changesets', 'folder'];
const LOG = { version: '1.0.0', pending: [], releases: [release('1.0.0', '2026-01-02', item(1, 'First.'))] };

test.each([
  ...['towncrier', 'scriv', 'tiered', 'plain', 'pages'].map((name) => [`a new ${name}`, {}, ['--format', name]]),
  ...Object.entries(FORMATS).map(([name, filesOf]) => [name, filesOf(LOG), []]),
])('after init on %s changelog, a first entry is asked for, passes and is released', async (name, files, flags) => {
  const repository = new TestRepository({ ...files, 'main.py': '' });
  const run = (...args) => runCli(repository.folder, args);
  expect(await run('init', ...flags)).toMatchObject({ status: 0 });
  repository.commit({}).branch('grip').commit({ 'main.py': 'speed = 2' });
  expect(await run('check')).toMatchObject({ status: 1, stdout: expect.stringContaining('missing-fragment') });
  expect(await run('create', '3', '--type', 'fix', '--content', 'Sturdier.')).toMatchObject({ status: 0 });
  expect(await run('check')).toMatchObject({ status: 0, stdout: expect.stringContaining('No findings') });
  repository.commit({});
  const { status } = await run('build', '--version', '1.0.1', '--yes');
  expect(status).toBe(BUILT_ELSEWHERE.includes(name) ? 2 : 0);
  if (status) return;
  repository.commit({}).git('tag', 'v1.0.1');
  expect((await run('notes', '--in', '1.0.1')).stdout).toContain('Sturdier.');
});

test.each(['towncrier', 'scriv', 'plain'])('a new %s changelog follows the docs’ markup', async (format) => {
  const repository = new TestRepository({
    'pyproject.toml': '[project]\nname = "rover"\nversion = "1.0.0"\n',
    'docs/conf.py': '',
    'docs/index.rst': '.. include:: ../CHANGELOG.rst\n',
  });
  const run = (...args) => runCli(repository.folder, args);
  expect((await run('init', '--format', format)).stdout).toContain(`Format: ${format} (rover).`);
  await run('create', '3', '--type', 'fix', '--content', 'A ``grip``.');
  expect(await run('build', '--bump', 'auto', '--yes')).toMatchObject({
    stdout: `${format === 'towncrier' ? 'rover' : 'root'} 1.0.1\n`,
  });
  expect(repository.read('CHANGELOG.rst')).toMatch(/^Changelog\n=+\n[^]*1\.0\.1.*\n-+\n[^]*A ``grip``/);
});

test('a move to fragments names the items that would stay behind', async () => {
  const { folder } = new TestRepository({ 'CHANGELOG.md': '## Unreleased\n\n- A horn.\n\n## 1.0.0\n\n- First.\n' });
  expect((await runCli(folder, ['init', '--format', 'scriv'])).stdout).toContain('CHANGELOG.md has unreleased items');
});

test('with no changelog and no terminal, it says what to pass', async () => {
  const { folder } = new TestRepository({ 'main.py': '' });
  expect(await runCli(folder, ['init'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--format towncrier'),
  });
});

test('where only releases write the changelog, it names the setting and exempts no source', async () => {
  const log = (newest) =>
    `# Changelog\n${Array.from({ length: newest + 1 }, (_, index) => `\n## 1.${newest - index}.0 - 2026-01-0${newest - index + 1}\n\n- Part ${newest - index}.\n`).join('')}`;
  const repository = new TestRepository({ 'CHANGELOG.md': log(0), 'src/arm.js': '' });
  for (let number = 1; number <= 5; number++)
    repository
      .commit({ 'src/arm.js': `${number}a` })
      .commit({ 'src/arm.js': `${number}b` })
      .commit({ 'CHANGELOG.md': log(number), 'src/version.js': `1.${number}.0` });
  expect((await runCli(repository.folder, ['init'])).stdout).toMatch(
    /write no entries[^]*\[rules\]\n +missing-fragment = "off"/,
  );
  expect(repository.read(CONFIG)).not.toMatch(/^[^#\n]/m);
});
