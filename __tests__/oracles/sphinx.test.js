import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { bundlePath, projectRoot } from '../support/bundle.js';
import { TestRepository } from '../support/git.js';
import { towncrierPackage } from '../support/samples.js';
import { python } from './python.js';

test('with the manual’s lines in conf.py, Sphinx rebuilds the page when a fragment changes, and only then', () => {
  const manual = readFileSync(join(projectRoot, 'docs/how-to/build.md'), 'utf8');
  const [, conf] = /```python\n(.*?)```/s.exec(manual);
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${bundlePath('cli')}" "$@"\n`;
  const repository = new TestRepository({
    ...towncrierPackage(),
    'docs/conf.py': conf,
    'docs/index.rst': 'News\n####\n\n.. include:: unreleased.inc\n',
    'bin/changelog-gate': launcher,
  });
  chmodSync(join(repository.folder, 'bin/changelog-gate'), 0o755);
  const env = { ...process.env, PATH: join(repository.folder, 'bin') + delimiter + process.env.PATH };
  const buildWith = (files) => {
    const log = execFileSync(python, ['-m', 'sphinx', '-W', '-b', 'text', 'docs', 'out'], {
      cwd: repository.write(files).folder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
    return [/(\d) changed/.exec(log)[1], /\* (\w+)/.exec(repository.read('out/index.txt'))?.[1]];
  };
  buildWith({});
  const steps = [{ 'news/1.doc': 'Added' }, { 'main.py': '' }, { 'news/1.doc': 'Edited' }, { 'news/1.doc': null }];
  expect(steps.map(buildWith)).toEqual([
    ['1', 'Added'],
    ['0', 'Added'],
    ['1', 'Edited'],
    ['1', undefined],
  ]);
});
