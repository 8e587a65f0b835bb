// Node cannot make a terminal, so these tests borrow Python's.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { bundlePath } from '../support/bundle.js';
import { ARM, CHANGELOG, GOOD, OLD, fixed } from '../support/gate.js';
import { TestRepository } from '../support/git.js';
import { tieredPackage } from '../support/samples.js';
import { python } from './python.js';

function typing({ folder }, answers, ...args) {
  const script = fileURLToPath(new URL('on_terminal.py', import.meta.url));
  return execFileSync(python, [script, JSON.stringify(answers), process.execPath, bundlePath('cli'), ...args], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 60_000,
  });
}

test('create asks for the package, the type and the wording', () => {
  const repository = new TestRepository({ ...ARM, ...tieredPackage('leg') }).branch('knee');
  expect(typing(repository, ['leg', 'fix', 'Fixed the knee.'], 'create')).toContain('Package (arm or leg)');
  expect(repository.read('leg/changelog.d/knee.rst')).toBe(fixed('* Fixed the knee.'));
});

test.each([
  ['', false],
  ['no', true],
])('build asks before it removes, and is told %j', (answer, isKept) => {
  const repository = new TestRepository({ ...ARM, [OLD]: GOOD });
  expect(typing(repository, [answer], 'build')).toContain('Remove the 1 fragment');
  expect(repository.read(CHANGELOG)).toContain('``grip``');
  expect(repository.git('ls-files', '--deleted') === '').toBe(isKept);
});
