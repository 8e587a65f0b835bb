import { execFile } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { bundlePath, runCli } from '../support/bundle.js';
import { ARM, CHANGELOG, FOLDER, GOOD, OLD, fixed } from '../support/gate.js';
import { TestRepository, gitEnvironment } from '../support/git.js';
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
const loading = (module, env) => ({
  env: { NODE_OPTIONS: `--import=${new URL(`../support/${module}`, import.meta.url)}`, ...env },
});

// transaction.test.js fails every write in turn.
test('a build that was killed halfway is finished by the next', async () => {
  const [repository, clean] = [new TestRepository(BOTH), new TestRepository(BOTH)];
  await build(clean, ['--yes']);
  expect((await build(repository, ['--yes'], loading('failing-disk.js', { KILL_AT_RENAME: '3' }))).status).toBe(
    'SIGKILL',
  );
  expect(status(repository)).toContain('.changelog-gate-new');
  expect(await build(repository, ['--yes'])).toMatchObject({ status: 0, stdout: 'arm 2.3.2\nleg 0.9.0\n' });
  expect([status(repository), repository.git('diff')]).toEqual([status(clean), clean.git('diff')]);
});

/** `meanwhile` runs when the question stands on the screen. */
function answering(repository, answer, meanwhile) {
  const env = { PATH: process.env.PATH, ...gitEnvironment, ...loading('terminal.js').env };
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [bundlePath('cli'), 'build'],
      { cwd: repository.folder, env },
      (error, _, stderr) => resolve({ status: error?.code ?? 0, stderr }),
    );
    child.stderr.on('data', (chunk) => {
      if (!chunk.includes('Remove the')) return;
      meanwhile?.();
      child.stdin.end(`${answer}\n`);
    });
  });
}

test('what is saved while it waits at its question is built', async () => {
  const repository = new TestRepository({ ...ARM, [OLD]: GOOD });
  const edits = {
    [OLD]: `${GOOD}* A late item.\n`,
    [CHANGELOG]: `${TIERED_CHANGELOG}\nA late line.\n`,
    'arm/config/extension.toml': '[package]\nversion = "2.3.1"\ntitle = "Late"\n',
  };
  expect((await answering(repository, 'yes', () => repository.write(edits))).status).toBe(0);
  expect(repository.read(CHANGELOG)).toMatch(/2\.3\.2.*A late item.*2\.3\.1.*A late line/s);
  expect(repository.read('arm/config/extension.toml')).toBe('[package]\nversion = "2.3.2"\ntitle = "Late"\n');
  expect(status(repository)).toContain(` D ${OLD}`);
});

test('a fragment that the answer kept is not released again in silence', async () => {
  const repository = new TestRepository({ ...ARM, [OLD]: GOOD });
  expect((await answering(repository, 'no')).stderr).toContain('Kept 1 fragment.');
  expect((await build(repository, ['--yes'])).stderr).toContain(
    `Warning: The entry of 2.3.2 already has the text of ${OLD}`,
  );
});

test('a sparse checkout that lacks a fragment is refused', async () => {
  const repository = new TestRepository({ ...ARM, [OLD]: GOOD });
  repository.git('sparse-checkout', 'set', 'arm/docs', 'arm/config');
  expect(await build(repository, ['--yes'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${OLD} is outside this sparse checkout`),
  });
  expect(status(repository)).toBe('');
});

test('--dir and --config work from any folder, also with a configuration outside the project', async () => {
  const { folder } = new TestRepository({ ...towncrierPackage(), 'news/1.feature.rst': 'Added a horn.' });
  const elsewhere = new TestRepository().write({
    'shared.toml': '[tool.towncrier]\nname = "Shared"\ndirectory = "news"\n',
  }).folder;
  const titles = [
    ['--dir', folder],
    ['--config', join(folder, 'pyproject.toml')],
    ['--config', 'shared.toml', '--dir', folder],
  ].map(
    async (args) =>
      /^(.*) \(.*Added a horn/s
        .exec((await runCli(elsewhere, ['build', '--draft', '--bump', 'auto', '--date', 'today', ...args])).stdout)?.[1]
        .split(' (')[0],
  );
  expect(await Promise.all(titles)).toEqual(['Rover 0.10.0', 'Rover 0.10.0', 'Shared 0.10.0']);
});

test('the manifest’s version is refused once its tag is older than a fragment', async () => {
  const files = {
    ...towncrierPackage(),
    'pyproject.toml': '[project]\nversion = "3.0.0"\n[tool.towncrier]\ndirectory = "news"\n',
    'news/1.bugfix': 'In time.',
  };
  const [late, inTime] = [new TestRepository(files), new TestRepository(files)];
  for (const repository of [late, inTime]) repository.git('tag', 'v3.0.0');
  late.commit({ 'news/2.bugfix': 'Too late.' });
  expect(await build(late, ['--yes'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('3.0.0 is out as v3.0.0, which lacks news/2.bugfix. Pass --bump auto'),
  });
  expect(status(late)).toBe('');
  expect([await build(inTime, ['--yes']), await build(late, ['--yes', '--version', '3.0.0'])]).toMatchObject([
    { status: 0 },
    { status: 0 },
  ]);
});
