// Node cannot make a terminal, so these tests borrow Python's.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@jest/globals';
import { bundlePath } from '../support/bundle.js';
import { ARM, CHANGELOG, GOOD, OLD, fixed } from '../support/gate.js';
import { TestRepository } from '../support/git.js';
import { tieredPackage, towncrierPackage } from '../support/samples.js';
import { python } from './python.js';

const [ENTER, DOWN, CLEAR] = ['\r', '\x1b[B', '\x15'];

/** Each step is a text to wait for and the keys to type then. */
function typing({ folder }, steps, ...args) {
  const script = fileURLToPath(new URL('on_terminal.py', import.meta.url));
  const command = [script, JSON.stringify(steps), process.execPath, bundlePath('cli'), ...args];
  const { status, stdout } = spawnSync(python, command, { cwd: folder, encoding: 'utf8' });
  return { status, shown: stripVTControlCharacters(stdout) };
}

const MONOREPO = { ...ARM, ...tieredPackage('leg') };

test('create asks for the package, the type and the wording, and shows the entry before it writes', () => {
  const repository = new TestRepository(MONOREPO).branch('knee');
  const steps = [
    ['Package', `leg${ENTER}`],
    ['Type of change', `fix${ENTER}`],
    ['What changes', `Fixed the knee.${ENTER}`],
    ['Write leg/', ENTER],
  ];
  const { status, shown } = typing(repository, steps, 'create');
  expect([status, shown]).toEqual([
    0,
    expect.stringMatching(/It will read[^]*2\.3\.2[^]*Fixed the knee[^]*No findings/),
  ]);
  expect(repository.read('leg/changelog.d/knee.rst')).toBe(fixed('* Fixed the knee.'));
});

test('types are listed with their headings, the issue is asked for, and a broken entry can be reworded', () => {
  const repository = new TestRepository(towncrierPackage()).branch('lid');
  const steps = [
    ['Type of change', DOWN + ENTER],
    ['Issue', `#12${ENTER}`],
    ['What changes', `See \`the lid\`_.${ENTER}`],
    ['Reword it', ENTER],
    ['What changes', `${CLEAR}Fixed the lid.${ENTER}`],
    ['Write news/', ENTER],
  ];
  expect(typing(repository, steps, 'create').shown).toMatch(/doc +Improved Documentation[^]*Unknown target name/);
  expect(repository.git('status', '--short')).toBe('?? news/12.bugfix.rst');
  expect(repository.read('news/12.bugfix.rst')).toBe('Fixed the lid.\n');
});

test('towncrier’s section is asked for', () => {
  const sections = '[[tool.towncrier.section]]\npath = ""\n[[tool.towncrier.section]]\npath = "web"\nname = "Web"\n';
  const repository = new TestRepository(towncrierPackage('', sections));
  const steps = [
    ['Section', `web${ENTER}`],
    ['Issue', `5${ENTER}`],
  ];
  typing(repository, steps, 'create', '--type', 'doc', '-c', 'A.');
  expect(repository.read('news/web/5.doc.rst')).toBe('A.\n');
});

test('what has one reading is corrected, once that is agreed', () => {
  const repository = new TestRepository(towncrierPackage());
  const { shown } = typing(repository, [['Write news/', ENTER]], 'create', '3.doc', '-c', 'Takes *args.');
  expect(shown).toContain('Corrected for you');
  expect(repository.read('news/3.doc.rst')).toBe('Takes ``*args``.\n');
});

test.each([
  ['41\n', 'news/41.doc.rst'],
  ['+\r', 'news/+lid.doc.rst'],
  ['\r', 'news/+lid.doc.rst'],
])('with the type and the wording given, only the issue is asked for: %j', (keys, path) => {
  const repository = new TestRepository(towncrierPackage()).branch('lid');
  expect(typing(repository, [['Issue', keys]], 'create', '--type', 'doc', '-c', 'A.').status).toBe(0);
  expect(repository.read(path)).toBe('A.\n');
});

test.each([
  ['Ctrl-C', '\x03'],
  ['Ctrl-D', '\x04'],
])('%s at the second package writes nothing for the first', (_, key) => {
  const repository = new TestRepository(MONOREPO).branch('walk').commit({ 'arm/main.py': '', 'leg/main.py': '' });
  const steps = [
    ['Packages', ENTER],
    ['Type of change', ENTER],
    ['What changes', ENTER],
    ['Write arm/', ENTER],
    ['Type of change', key],
  ];
  expect(typing(repository, steps, 'create')).toEqual({
    status: 2,
    shown: expect.stringMatching(/Write arm[^]*Cancelled/),
  });
  expect(repository.git('status', '--short')).toBe('');
});

test.each([
  ['', false],
  ['no', true],
])('build asks before it removes, and is told %j', (answer, isKept) => {
  const repository = new TestRepository({ ...ARM, [OLD]: GOOD });
  expect(typing(repository, [['Remove the', answer + ENTER]], 'build').shown).toContain('Remove the 1 fragment');
  expect(repository.read(CHANGELOG)).toContain('``grip``');
  expect(repository.git('ls-files', '--deleted') === '').toBe(isKept);
});
