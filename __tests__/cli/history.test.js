import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.js';
import { ARM, OLD, fixed } from '../support/gate.js';
import { TestRepository, scratchFolder } from '../support/git.js';
import { section, tieredPackage, towncrierPackage } from '../support/samples.js';

function release(repository, tag, fragments) {
  repository.commit(fragments).commit(
    Object.fromEntries(
      repository
        .git('ls-files', '*news/*.*.rst', '*changelog.d/*.rst')
        .split('\n')
        .map((path) => [path, null]),
    ),
  );
  repository.git('tag', '--annotate', '--message', tag, tag);
  return repository;
}

const FIX = { 'news/4.bugfix.rst': 'Backported ``fix``.\n' };
const project = release(
  new TestRepository(towncrierPackage('', 'issue_format = "`#{issue} <https://example.org/{issue}>`__"')),
  'v1.2.3',
  { 'news/1.feature.rst': 'First.\n' },
);
project
  .branch('1.2.x')
  .switchTo('main')
  .commit({ ...FIX, 'news/+a.doc.rst': 'A draft that is long enough.\nKept.\n' });
project.git('mv', 'news/+a.doc.rst', 'news/2.doc.rst');
release(project.commit({}), 'v1.3.0', {
  'news/2.doc.rst': ':kind: guide\n:epic: Docs\n\nFinal.\n',
  'news/5.bugfix.rst': { link: '4.bugfix.rst' },
});
release(project, 'v1.4.0', { 'news/1.feature.rst': 'The name again.\n' });
release(project.switchTo('1.2.x'), 'v1.2.4', FIX)
  .switchTo('main')
  .commit({ 'news/6.doc.rst': 'Pending.\n' })
  .write({ 'news/7.doc.rst': 'Untracked.\n' });

const output = async (args, { folder } = project) => (await runCli(folder, args)).stdout;

test.each([
  [[], '6 7'],
  [['--in', 'v1.3.0'], '2 4 5'],
  [['--in', '1.2.4'], '4'],
  [['--from', '1.3.0'], '1 6 7'],
  [['--to', '1.2.3'], '1'],
  [['--all'], '1 1 2 4 5 6 7'],
  [['--all', '--kind', 'guide', '--kind', 'feature'], '1 1 2'],
  [['--all', '--epic', 'docs'], '2'],
])('list %j', async (args, numbers) => {
  expect(
    (await output(['list', ...args]))
      .match(/(?<=^news\/)\d/gm)
      .sort()
      .join(' '),
  ).toBe(numbers);
});

test('a backport is one fragment, in the first version of each line', async () => {
  const lines = await output(['list', '--all', '--long']);
  expect(lines).toMatch(/^news\/4\.bugfix\.rst {2}added 2025-\d\d-\d\d {2}changed \S+ {2}since 1\.2\.4 and 1\.3\.0$/m);
  const { fragments } = JSON.parse(await output(['list', '--all', '--format', 'json']));
  expect(fragments.filter(({ path }) => /[267]/.test(path)).map(({ since, added }) => [since, added !== null])).toEqual(
    [
      [['1.3.0'], true],
      [[], true],
      [[], false],
    ],
  );
});

test('notes have each fragment’s last text, in each format', async () => {
  const notes = (format) => output(['notes', '--in', '1.3.0', '--format', format]);
  expect(await notes('markdown')).toMatch(
    /^## 1\.3\.0 \(2025-[\d-]+\)\n\n### Bugfixes\n\n- Backported `fix`\. \(\[#4\]\(https:\/\/example\.org\/4\), \[#5\].*\n\n### guide\n\n- Final\. .*\n$/,
  );
  expect(JSON.parse(await notes('json')).releases[0].entries.at(-1)).toMatchObject({
    kind: 'guide',
    issue: '2',
    text: 'Final.',
    epic: 'Docs',
  });
  expect((await runCli(project.folder, ['lint', '-'], { input: await output(['notes', '--all']) })).stdout).toBe(
    'No findings.\n',
  );
});

test('in a monorepo each package has its own tags', async () => {
  const repository = release(new TestRepository({ ...ARM, ...tieredPackage('leg') }), 'arm-v1.0.0', {
    [OLD]: `${fixed('* One\n  line.\n* Two.')}\n${section('Added', '* Three.')}`,
  });
  release(repository, 'leg/2.0.0', { 'leg/changelog.d/a.rst': fixed('* Four.') });
  const { releases } = JSON.parse(
    await output(['notes', '--in', '1.0.0', '--kind', 'fixed', '--format', 'json'], repository),
  );
  expect(releases).toMatchObject([
    { package: 'arm', name: '1.0.0', entries: [{ text: 'One\nline.' }, { text: 'Two.' }] },
  ]);
  expect(await output(['list', '--all', '--package', 'leg'], repository)).toBe('leg/changelog.d/a.rst\n');
});

test.each([
  ['--depth=1', 'shallow'],
  ['--no-tags', 'git fetch --tags'],
])('a clone with %s gets a message, not a short list', async (option, message) => {
  const folder = scratchFolder();
  project.git('clone', '--quiet', option, pathToFileURL(project.folder).href, folder);
  expect(await runCli(folder, ['list'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('the number of git processes does not grow with the history', async () => {
  const processes = async ({ folder }) => {
    const trace = join(scratchFolder(), 'trace');
    await runCli(folder, ['notes', '--all'], { env: { GIT_TRACE: trace } });
    return readFileSync(trace, 'utf8').match(/built-in: git/g).length;
  };
  expect(await processes(project)).toBe(await processes(release(new TestRepository(towncrierPackage()), '1.0', FIX)));
});
