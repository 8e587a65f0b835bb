import { cpSync, existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.js';
import { ARM, CHANGELOG, FOLDER, GOOD, OLD, fixed } from '../support/gate.js';
import { TestRepository } from '../support/git.js';
import { TIERED_CHANGELOG, TOWNCRIER_NEWS, section, tieredPackage, towncrierPackage } from '../support/samples.js';

const build = (repository, args, options) =>
  runCli(repository.folder, ['build', '--date', '2026-05-06', ...args], options);
const status = (repository) => repository.git('status', '--porcelain', '--untracked-files=all');
const ENTRY = `2.3.2 (2026-05-06)\n~~~~~~~~~~~~~~~~~~\n\n${GOOD}\n`;

test('a write keeps every byte outside the change', async () => {
  const stored = `\uFEFF${TIERED_CHANGELOG.replaceAll('\n', '\r\n').replace('describes.\r\n', 'describes.  \n')}`;
  const manifest = '[dependency]\r\nversion = "2.3.1"\r\n[package]\r\nversion  = \'2.3.1\' # Ours.';
  const repository = new TestRepository({
    ...ARM,
    [CHANGELOG]: stored,
    'arm/config/extension.toml': manifest,
    [OLD]: GOOD,
    [`${FOLDER}/notes.txt`]: 'Stays.',
  });
  expect(await build(repository, ['--yes'])).toMatchObject({
    status: 0,
    stdout: 'arm 2.3.2\n',
    stderr: expect.stringContaining('notes.txt'),
  });
  expect(repository.read(CHANGELOG)).toBe(stored.replace('2.3.1', `${`${ENTRY}\n`.replaceAll('\n', '\r\n')}2.3.1`));
  expect(repository.read('arm/config/extension.toml')).toBe(manifest.replace("'2.3.1'", "'2.3.2'"));
  expect(status(repository).split('\n')).toHaveLength(3);
});

test.each([
  [
    'pyproject.toml',
    '[tool.other]\nversion = "1.9.9.dev3"\n[project]\nversion = "1.9.9.dev3"\n',
    '[tool.other]\nversion = "1.9.9.dev3"\n[project]\nversion = "1.10.0"\n',
  ],
  [
    'package.json',
    '{"engine": {"version": "1.9.9"}, "version": "1.9.9"}',
    '{"engine": {"version": "1.9.9"}, "version": "1.10.0"}',
  ],
])('bumps the package’s own version in %s', async (file, before, after) => {
  const repository = new TestRepository({
    [file]: before,
    'CHANGELOG.rst': 'Changelog\n---------\n',
    'changelog.d/a.minor.rst': GOOD,
  });
  await build(repository, ['--yes']);
  expect(repository.read(file)).toBe(after);
});

test.each([
  [[], { ...ARM, [OLD]: GOOD }, 2, '--yes'],
  [['--yes', '--version', '2.3.1'], { ...ARM, [OLD]: GOOD }, 2, 'already has the version 2.3.1'],
  [['--yes', '--package', 'leg'], ARM, 2, 'The packages are arm'],
  [['--yes'], { ...ARM, [OLD]: `Lost.\n\n${GOOD}` }, 1, 'would drop it'],
  [
    ['--yes'],
    { ...ARM, [OLD]: fixed('* One.\n\nProse.'), [`${FOLDER}/z.rst`]: fixed('* Two\n  lines.') },
    1,
    'Unexpected indentation.',
  ],
  [
    ['--yes'],
    { ...ARM, [OLD]: GOOD, [CHANGELOG]: Buffer.from(`${TIERED_CHANGELOG}\né`, 'latin1') },
    1,
    'not valid UTF-8',
  ],
  [['--yes'], { 'towncrier.toml': '[tool.towncrier]', 'newsfragments/1.doc': 'A.' }, 2, '--version'],
  [
    ['--yes', '--version', '1'],
    { 'towncrier.toml': '[tool.towncrier]\nfilename = "out/N.rst"', 'newsfragments/1.doc': 'A.', out: { link: '..' } },
    2,
    'outside the project',
  ],
])('refuses %j (%#), and changes nothing', async (args, files, code, message) => {
  const repository = new TestRepository(files);
  expect(await build(repository, args)).toMatchObject({
    status: code,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(status(repository)).toBe('');
});

test('skip markers alone are removed with no release', async () => {
  const repository = new TestRepository({ ...ARM, [`${FOLDER}/a.skip`]: '' });
  await build(repository, ['--yes']);
  expect(status(repository)).toBe(` D ${FOLDER}/a.skip`);
});

test('towncrier’s --config and --dir, an untracked fragment, and SOURCE_DATE_EPOCH', async () => {
  const repository = new TestRepository({
    'tools/news.toml': '[tool.towncrier]\ndirectory = "news"\nsingle_file = false\nfilename = "notes/{version}.rst"',
    'arm/a.py': '',
  }).write({ 'arm/news/1.doc': 'A.' });
  const args = ['build', '--config', '../tools/news.toml', '--dir', '.', '--version', '1.0', '--keep'];
  const options = { env: { SOURCE_DATE_EPOCH: '86400' } };
  await runCli(join(repository.folder, 'arm'), args, options);
  expect(repository.read('arm/notes/1.0.rst')).toMatch(/^1\.0 \(1970-01-02\)\n.*- A\. \(#1\)\n$/s);
  expect((await runCli(join(repository.folder, 'arm'), args, options)).status).toBe(2);
});

test('a draft of several packages is one sound document, also outside git', async () => {
  const repository = new TestRepository({
    ...ARM,
    ...tieredPackage('idle'),
    ...towncrierPackage('leg/'),
    [OLD]: GOOD,
    'leg/news/1.doc': 'A.',
  });
  rmSync(join(repository.folder, '.git'), { recursive: true });
  const { stdout } = await build(repository, ['--draft']);
  expect(stdout.match(/(?<=####\n)\w+/g)).toEqual(['arm', 'leg']);
  expect((await runCli(repository.folder, ['lint', '-'], { input: stdout })).status).toBe(0);
});

test('a draft prints whatever the findings, and --draft-to writes only a changed text', async () => {
  const repository = new TestRepository({ ...ARM, [OLD]: fixed('* *open') });
  expect(await build(repository, ['--draft'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('*open'),
    stderr: expect.stringContaining('Inline emphasis'),
  });
  const identityAfter = async (files) => {
    await build(repository.write(files), ['--draft-to', 'out/draft.rst']);
    return statSync(join(repository.folder, 'out/draft.rst')).ino;
  };
  const first = await identityAfter({});
  expect(await identityAfter({ 'arm/main.py': '' })).toBe(first);
  expect(await identityAfter({ [OLD]: GOOD })).not.toBe(first);
  expect(repository.read('out/draft.rst')).toBe(ENTRY);
});

const BOTH = {
  ...ARM,
  ...towncrierPackage('leg/'),
  'leg/NEWS.rst': TOWNCRIER_NEWS.replace('0.9.0', '0.8.0'),
  [OLD]: section('Added', '* First text.'),
  'leg/news/1.doc': 'Second text.',
};
const failingAt = (write, how) => ({
  env: {
    NODE_OPTIONS: `--import=${new URL('../support/failing-disk.js', import.meta.url)}`,
    FAIL_AT: String(write),
    FAIL_BY: how,
  },
});

test.concurrent.each(['a full disk', 'kill'])(
  'after %s at any write, no text is lost and the next build finishes',
  async (how) => {
    const [start, clean] = [new TestRepository(BOTH), new TestRepository(BOTH)];
    await build(clean, ['--yes']);
    let write = 1;
    for (; ; write++) {
      const repository = new TestRepository();
      cpSync(start.folder, repository.folder, { recursive: true });
      const first = await build(repository, ['--yes'], failingAt(write, how));
      if (first.status === 0) break;
      if (how !== 'kill') expect(first.stderr).toMatch(status(repository) ? /Nothing is lost/ : /No file was changed/);
      expect(existsSync(join(repository.folder, OLD)) || repository.read(CHANGELOG).includes('First text.')).toBe(true);
      expect(
        existsSync(join(repository.folder, 'leg/news/1.doc')) ||
          repository.read('leg/NEWS.rst').includes('Second text.'),
      ).toBe(true);
      expect([write, (await build(repository, ['--yes'])).status]).toEqual([write, 0]);
      expect([write, status(repository), repository.git('diff')]).toEqual([write, status(clean), clean.git('diff')]);
    }
    expect(write).toBeGreaterThan(20);
  },
);

test('a changelog that was edited after an interrupted build stops the next, which says what to do', async () => {
  const repository = new TestRepository(BOTH);
  for (let write = 1; !repository.read(CHANGELOG).includes('First text.'); write++)
    await build(repository, ['--yes'], failingAt(write, 'kill'));
  const { status: code, stderr } = await build(repository.write({ 'leg/NEWS.rst': 'Edited.\n' }), ['--yes']);
  expect([code, repository.read('leg/news/1.doc')]).toEqual([2, 'Second text.']);
  expect(stderr).toMatch(/leg\/NEWS\.rst has changed since.*git restore/);
});
