// The workflows that the manual offers, step by step.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runInProcess } from '../support/action-in-process.js';
import { runAction } from '../support/action.js';
import { projectRoot } from '../support/bundle.js';
import { ARM, GOOD, OLD } from '../support/gate.js';
import { TestRepository, scratchFolder } from '../support/git.js';
import { LoopbackGitHub } from '../support/github/server.js';
import { manifestOf, newsOf } from '../support/releases.js';
import { tieredPackage, towncrierPackage } from '../support/samples.js';
import { runWorkflow } from '../support/workflow.js';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const shipped = (name) => read(`docs/workflows/${name}.yml`);

const STATIC = { 'pyproject.toml': '[project]\nname = "rover"\nversion = "0.9.0"\n' };
const PROJECTS = {
  towncrier: { ...towncrierPackage(), ...manifestOf(), 'news/1.feature.rst': 'Added a horn.\n' },
  scriv: {
    'pyproject.toml': `${STATIC['pyproject.toml']}[tool.scriv]\nformat = "md"\nversion = "literal: pyproject.toml: project.version"\n`,
    'CHANGELOG.md': '<!-- scriv-insert-here -->\n\n# 0.9.0 — 2026-01-01\n\n- First.\n',
    'changelog.d/horn.md': '### Added\n\n- Added a horn.\n',
  },
  plain: {
    'CHANGELOG.md':
      '# Changelog\n\n## Unreleased\n\n### Added\n\n- Added a horn.\n\n## 0.9.0 - 2026-01-01\n\n- First.\n',
  },
  releases: {
    ...STATIC,
    'docs/conf.py': "extensions = ['releases']\nreleases_github_path = 'acme/rover'\n",
    'docs/changelog.rst':
      'Changelog\n=========\n\n- :feature:`2` Added a horn.\n- :release:`0.9.0 <2026-01-01>`\n- :feature:`1` First.\n',
  },
};

function origin(files) {
  const repository = new TestRepository(files);
  repository.git('tag', 'v0.9.0');
  repository.git('config', 'receive.denyCurrentBranch', 'updateInstead');
  return [repository, new LoopbackGitHub(repository, { branch: 'main' })];
}

async function succeeds(workflow, github, options) {
  const { status, log } = await runWorkflow(workflow, github, { runAction: runInProcess, ...options });
  expect([status, status && log]).toEqual([0, 0]);
}

test.each(['scriv', 'plain', 'releases'])('the nightly workflow releases a %s project', async (format) => {
  const [repository, github] = origin(PROJECTS[format]);
  await succeeds(shipped('nightly'), github, { event: 'schedule' });
  expect(github.tags).toEqual({ 'v0.10.0': repository.git('rev-parse', 'main') });
  expect(github.releases).toMatchObject([{ draft: false, body: expect.stringContaining('Added a horn.') }]);
  expect(repository.git('log', '-1', '--format=%s')).toMatch(/^Release (\w+ )?0\.10\.0$/);
  if (PROJECTS[format]['pyproject.toml']) expect(repository.read('pyproject.toml')).toContain('version = "0.10.0"');
});

test('an annotated tag that is pushed gets its release, with the package built under it', async () => {
  const [repository, github] = origin({ ...towncrierPackage(), ...manifestOf() });
  repository.commit(newsOf('1.0.0')).git('tag', '--message', 'One', 'v1.0.0');
  await succeeds(shipped('release-tag'), github, { event: 'push', tag: 'v1.0.0' });
  expect([github.tags, github.releases]).toMatchObject([
    {},
    [{ draft: false, assets: [{ name: 'package-1.0.0.tar.gz' }] }],
  ]);
});

test('the nightly workflow of version 0.1.0 publishes what it built, and then rests', async () => {
  const [repository, github] = origin({ ...ARM, ...tieredPackage('leg'), [OLD]: GOOD });
  const night = (options) =>
    succeeds(read('__tests__/support/nightly-0.1.0.yml'), github, { event: 'schedule', ...options });
  await night({ runAction });
  expect(github.tags).toEqual({ 'arm-v2.3.2': repository.git('rev-parse', 'main') });
  repository.git('tag', 'leg-v2.3.1');
  await night();
  expect([github.releases.length, repository.git('rev-list', '--count', 'main')]).toEqual([1, '2']);
});

test('a release pull request is opened once, and merging it publishes a package built under its tag', async () => {
  const [repository, github] = origin(PROJECTS.towncrier);
  const pulls = join(scratchFolder(), 'pulls');
  await succeeds(shipped('release-pull-request'), github, { event: 'push', pulls });
  repository.commit({ 'news/2.bugfix.rst': 'Fixed the horn.\n' });
  await succeeds(shipped('release-pull-request'), github, { event: 'push', pulls });
  expect(readFileSync(pulls, 'utf8')).toMatch(/^pr create --head next-release\/main --base main .*\n$/);
  expect(github.releases).toEqual([]);

  const [before, released] = ['main', 'next-release/main'].map((name) => repository.git('rev-parse', name));
  repository.commit({ 'news/3.feature.rst': 'Added a later thing.\n' }).git('merge', '--no-edit', released);
  await succeeds(shipped('release'), github, { event: 'push', before });
  expect(github.tags).toEqual({ 'v0.10.0': released });
  expect(github.releases).toMatchObject([
    {
      draft: false,
      body: expect.stringContaining('Fixed the horn.'),
      assets: [{ name: 'package-0.10.0.tar.gz', text: `${released}\n` }],
    },
  ]);
});
