import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkRst } from '../../src/languages/rst/index.js';
import { TestRepository } from '../support/git.js';
import { python, sampling } from './python.js';

const use = fc
  .tuple(
    fc.constantFrom(...'code-block sourcecode highlight versionadded deprecated seealso centered only math'.split(' ')),
    fc.constantFrom('', ' html', ' html or text'),
    fc.constantFrom('', '', ':linenos:', ':force:', ':class: wide', ':nothing: 1', ':dedent: some', ':linenos: yes'),
    fc.constantFrom('', '\n   x or y', '\n\n   x or y'),
  )
  .map(([name, argument, option, content]) => `.. ${name}::${argument}${option && `\n   ${option}`}${content}\n`);

test('the checker rejects the arguments and options that Sphinx rejects, for the same reason', () => {
  const texts = [...new Set(fc.sample(use, sampling(300)))];
  const pages = Object.fromEntries(texts.map((text, index) => [`docs/p${index}.rst`, `:orphan:\n\n${text}`]));
  const { folder } = new TestRepository({ ...pages, 'docs/conf.py': '', 'docs/index.rst': 'Index\n=====\n' });
  const { stderr } = spawnSync(python, ['-m', 'sphinx', '-q', '-N', '-b', 'dummy', 'docs', 'out'], {
    cwd: folder,
    encoding: 'utf8',
  });
  const reasonOf = (text) => /^[\w ()]+/.exec(text)[0];
  const rejected = stderr.matchAll(/p(\d+)\.rst:\d+: \w+: Error in "[\w-]+" directive:\n(.*)/g);
  const reasons = new Map(Array.from(rejected, ([, index, reason]) => [texts[index], reasonOf(reason)]));
  const ours = texts.flatMap((text) =>
    checkRst(text, { sphinx: true })
      .diagnostics.filter(({ message }) => message.startsWith('Error in'))
      .map(({ hint }) => [text, reasonOf(hint)]),
  );
  expect(reasons.size).toBeGreaterThan(30);
  expect(new Map(ours)).toEqual(reasons);
});
