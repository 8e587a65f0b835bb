import { expect, test } from '@jest/globals';
import { runInProcess } from '../support/action-in-process.js';
import { changelogOf } from '../support/building.js';
import { TestRepository } from '../support/git.js';
import { LoopbackGitHub } from '../support/github/server.js';

test('"pre" makes a pre-release, which only a named version makes final with nothing pending', async () => {
  const repository = new TestRepository({
    'package.json': '{"version": "1.0.0"}\n',
    'CHANGELOG.md': changelogOf('### Added\n\n- A dial.'),
  });
  const github = new LoopbackGitHub(repository, { branch: 'main' });
  const build = async (inputs) => {
    const options = { event: 'schedule', workspace: repository.folder, inputs: { command: 'build', ...inputs } };
    return [
      (await runInProcess(github, options)).outputs.versions,
      JSON.parse(repository.read('package.json')).version,
    ];
  };
  expect(await build({ pre: 'rc' })).toEqual(['{"root":"1.1.0-rc.1"}', '1.1.0-rc.1']);
  expect(await build({ bump: 'auto' })).toEqual(['{}', '1.1.0-rc.1']);
  expect(await build({ version: '1.1.0' })).toEqual(['{"root":"1.1.0"}', '1.1.0']);
});
