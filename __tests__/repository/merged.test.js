import { expect, test } from '@jest/globals';
import { withCheckout } from '../../src/repository/git/checkout.js';
import { readMerged } from '../../src/repository/git/merged.js';
import { TestRepository } from '../support/git.js';

test('a merged branch is by the author of its first commit, whoever added to it or to the branch it grew from', async () => {
  const repository = new TestRepository({ 'main.py': '' });
  const commitAs = (name) => repository.git('commit', '--allow-empty', `--author=${name} <a@example.org>`, '-m', name);
  const merge = (branch) => repository.switchTo('main').git('merge', '--no-ff', '-m', branch, branch);

  repository.branch('grip');
  for (const name of ['writer[bot]', 'pre-commit-ci[bot]']) commitAs(name);
  repository.branch('bump');
  commitAs('dependabot[bot]');
  merge('grip');
  repository.switchTo('bump').git('merge', '--no-ff', '-m', 'Catch up', 'main');
  merge('bump');
  commitAs('renovate[bot]');

  const merged = await withCheckout(repository.folder, (checkout) => readMerged(checkout, 'main', 10));
  expect(merged.map(({ title, author }) => [title, author])).toEqual([
    ['renovate[bot]', 'renovate[bot]'],
    ['bump', 'dependabot[bot]'],
    ['grip', 'writer[bot]'],
  ]);
});
