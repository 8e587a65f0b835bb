// The user's git settings, and clones that lack objects.
import { readFileSync, readdirSync, renameSync, truncateSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.js';
import { ARM, FOLDER, fixed } from '../support/gate.js';
import { TestRepository, scratchFolder } from '../support/git.js';

const NAMES = ['zebra', 'mole', 'ant'];
const DRAFT = ['build', '--draft', '--date', '2026-03-05'];

function withMerges() {
  const repository = new TestRepository(ARM);
  for (const name of NAMES) {
    repository
      .branch(name)
      .commit({ [`${FOLDER}/${name}.rst`]: fixed(`* Fixed the ${name}.`) }, `Mend the café’s ${name}`);
    repository.switchTo('main').git('merge', '--no-ff', '--message=Merge', name);
  }
  return repository;
}

function cloneOf(repository, filter) {
  const folder = scratchFolder();
  repository.git('config', 'uploadpack.allowFilter', 'true');
  repository.git('clone', '--quiet', `--filter=${filter}`, pathToFileURL(repository.folder).href, folder);
  return folder;
}

test('the user’s settings change no result', async () => {
  const repository = withMerges().write({ order: '*ant*\n' });
  const results = async (env) => [
    await runCli(repository.folder, DRAFT, { env }),
    await runCli(repository.folder, ['list', '--long'], { env }),
    await runCli(repository.folder, ['init', '--dry-run'], { env }),
  ];
  const usual = await results();
  expect(usual[0].stdout).toMatch(/zebra[^]*mole[^]*ant/);
  for (const setting of [
    'log.diffMerges off',
    'i18n.logOutputEncoding UTF-16',
    'color.ui always',
    'diff.orderFile order',
  ])
    repository.git('config', ...setting.split(' '));
  expect(await results({ GIT_GLOB_PATHSPECS: '1' })).toEqual(usual);
});

test('a treeless clone that cannot reach its remote gives no draft', async () => {
  const repository = withMerges();
  const folder = cloneOf(repository, 'tree:0');
  renameSync(repository.folder, `${repository.folder}-gone`);
  expect(await runCli(folder, DRAFT)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('partial clone'),
  });
});

test('a blobless clone fetches the released fragments together', async () => {
  const repository = withMerges();
  await runCli(repository.folder, ['build', '--yes']);
  repository.commit({}).git('tag', 'v2.3.2');
  const trace = join(scratchFolder(), 'trace');
  const { stdout } = await runCli(cloneOf(repository, 'blob:none'), ['notes', '--all'], { env: { GIT_TRACE: trace } });
  expect(NAMES.filter((name) => stdout.includes(name))).toEqual(NAMES);
  expect(readFileSync(trace, 'utf8').match(/built-in: git fetch/g)).toHaveLength(1);
});

test('a start-up cache whose tail is zeroed is passed over', async () => {
  const [{ folder }, temporary] = [new TestRepository(ARM), scratchFolder()];
  const check = () => runCli(folder, ['check'], { env: { TMPDIR: temporary, TEMP: temporary } });
  const usual = await check();
  const files = readdirSync(temporary, { recursive: true })
    .map((path) => join(temporary, path))
    .filter((file) => statSync(file).size > 8192);
  for (const file of files) for (const size of [4096, statSync(file).size]) truncateSync(file, size);
  expect([files.length > 0, await check()]).toEqual([true, usual]);
});
