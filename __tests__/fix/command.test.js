import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.js';
import { TestRepository } from '../support/git.js';
import { TOWNCRIER_NEWS, towncrierPackage } from '../support/samples.js';

const MINE = 'news/2.bugfix.rst';
const [BROKEN, MENDED] = ['Takes *args.\n', 'Takes ``*args``.\n'];
const onBranch = (landed = {}) => new TestRepository({ ...towncrierPackage(), ...landed }).branch('lid');
const check = ({ folder }, args, env) => runCli(folder, ['check', ...args], { env });

test.concurrent('keeps line ends, the mark and the mode, prints the change, and exits by what remains', async () => {
  const repository = onBranch().commit({ 'news/2.bugfx.rst': '\uFEFFOne\r\ntakes *args\nand `the guide`_.\r\n' });
  chmodSync(join(repository.folder, 'news/2.bugfx.rst'), 0o755);
  const { status, stdout } = await check(repository, ['--fix']);
  expect(repository.read(MINE)).toBe('\uFEFFOne\r\ntakes ``*args``\nand `the guide`_.\r\n');
  expect(statSync(join(repository.folder, MINE)).mode & 0o100).toBe(0o100);
  expect(stdout).toMatch(/^Renamed news\/2.bugfx.rst to[^]*-takes \*args\n +\+takes ``\*args``[^]*Unknown target name/);
  expect(status).toBe(1);
});

test.concurrent('the disk’s line ends stay where git’s copy has others', async () => {
  const repository = onBranch({ '.gitattributes': '*.rst text eol=crlf\n' }).commit({ [MINE]: 'Takes *args.\r\n' });
  expect((await check(repository, ['--fix'])).status).toBe(0);
  expect(repository.read(MINE)).toBe('Takes ``*args``.\r\n');
});

test.concurrent(
  'what landed on the base since is not copied into the branch, nor counted in a fix’s place',
  async () => {
    const news = `${TOWNCRIER_NEWS}${'- Filler.\n'.repeat(5)}`;
    const repository = onBranch({ 'NEWS.rst': news }).commit({ 'NEWS.rst': `${news}- ${BROKEN}` });
    repository
      .switchTo('main')
      .commit({ 'NEWS.rst': news.replace('- The', '- Landed.\n- The') })
      .switchTo('lid');
    const [json, sarif] = await Promise.all(
      ['json', 'sarif'].map(async (format) => JSON.parse((await check(repository, ['--format', format])).stdout)),
    );
    const { file, edits } = json.findings[0].fix;
    expect([file, ...new Set(edits.map(({ start }) => start.line))]).toEqual(['NEWS.rst', 15]);
    expect(sarif.runs[0].results[0].fixes[0].artifactChanges[0].replacements).toEqual(
      edits.map(({ start, end, text }) => ({
        deletedRegion: { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column },
        insertedContent: { text },
      })),
    );
    const fixing = await check(repository, ['--fix', '--format', 'json']);
    expect(JSON.parse(fixing.stdout)).toMatchObject({ result: 'pass', findings: [], fixed: [{ file: 'NEWS.rst' }] });
    expect(repository.read('NEWS.rst')).toBe(`${news}- ${MENDED}`);
  },
);

test.concurrent('a file that git ignores is not replaced by a rename', async () => {
  const repository = onBranch({ '.gitignore': `${MINE}\n` }).commit({ 'news/2.bugfx.rst': 'A.' });
  expect((await check(repository.write({ [MINE]: 'Kept.' }), ['--fix'])).status).toBe(1);
  expect([repository.read(MINE), repository.read('news/2.bugfx.rst')]).toEqual(['Kept.', 'A.']);
});

test.concurrent.each([
  ['stages its corrections', {}, `A  ${MINE}`],
  ['leaves the index to pre-commit', { PRE_COMMIT: '1' }, `AD news/2.bugfx.rst\n?? ${MINE}`],
])('--staged %s', async (_, env, status) => {
  const repository = onBranch().write({ 'news/2.bugfx.rst': BROKEN });
  repository.git('add', '--all');
  expect((await check(repository, ['--fix', '--staged'], env)).status).toBe(0);
  expect([repository.read(MINE), repository.git('status', '--short')]).toEqual([MENDED, status]);
});

test.concurrent.each([
  ['has unstaged edits', `${BROKEN}More.\n`],
  ['has become a symlink', { link: '../elsewhere.rst' }],
])('--staged leaves a file that %s', async (_, content) => {
  const repository = onBranch({ 'elsewhere.rst': BROKEN }).write({ [MINE]: BROKEN });
  repository.git('add', '--all');
  const before = repository.write({ [MINE]: content }).read(MINE);
  const { status, stdout } = await check(repository, ['--fix', '--staged']);
  expect([status, stdout]).toEqual([1, expect.stringContaining(`${MINE} was not corrected`)]);
  expect([repository.read(MINE), `${repository.git('show', `:${MINE}`)}\n`]).toEqual([before, BROKEN]);
});
