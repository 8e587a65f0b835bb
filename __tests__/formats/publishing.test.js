import { expect, test } from '@jest/globals';
import { runAction } from '../support/action.js';
import { TestRepository } from '../support/git.js';
import { LoopbackGitHub } from '../support/github/server.js';

const OLD = '## 1.0.0 (2026-01-01)\n\n- First.\n';
const PROJECTS = {
  plain: { 'CHANGELOG.md': `## Unreleased\n\n### Added\n\n- A mast.\n\n${OLD}` },
  scriv: {
    'CHANGELOG.md': OLD,
    'changelog.d/scriv.ini': '[scriv]\nformat = md\nmd_header_level = 2\n',
    'changelog.d/mast.md': '### Added\n\n- A mast.\n',
  },
};

test.each(Object.keys(PROJECTS))('the action builds and publishes a %s release', async (format) => {
  const repository = new TestRepository(PROJECTS[format]);
  repository.git('tag', 'v1.0.0');
  const github = new LoopbackGitHub(repository, { branch: 'main' });
  const run = (inputs) => runAction(github, { event: 'schedule', workspace: repository.folder, inputs });
  expect((await run({ command: 'build', bump: 'auto' })).outputs.versions).toBe('{"root":"1.1.0"}');
  repository.commit({});
  expect(await run({ command: 'release' })).toMatchObject({ status: 0 });
  expect(github.releases.filter(({ tag_name: tag }) => tag === 'v1.1.0')).toMatchObject([
    { body: expect.stringMatching(/^### Added\n\n- A mast\.\n/) },
  ]);
});

test('the action asks GitHub whether a bare version has its tag', async () => {
  const changelog = (item) => ({ 'CHANGELOG.md': `## 1.1.0\n\n- A horn.\n${item}\n${OLD}` });
  const repository = new TestRepository(changelog(''));
  repository.git('tag', 'v1.1.0');
  repository.branch('mast').commit({ ...changelog('- A mast.\n'), 'main.py': '' });
  const { annotations } = await runAction(new LoopbackGitHub(repository, { branch: 'mast' }));
  expect(annotations).toMatchObject([{ title: 'changelog-gate: misfiled', file: 'CHANGELOG.md' }]);
});
