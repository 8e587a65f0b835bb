import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { replacementsFor } from '../../src/fix/replacements.js';
import { asSuggestion } from '../../src/report/suggestions.js';
import { runInProcess } from '../support/action-in-process.js';
import { CODE, FOLDER, MINE, fixed } from '../support/gate.js';
import { LoopbackGitHub } from '../support/github/server.js';
import { branchWith } from '../support/pulls.js';
import { repositoryOf } from '../support/snapshot.js';

const TEXT = fixed('* Takes *args.\n* Shuts.\n* Both ``Lid``s do.');
const broken = branchWith({ ...CODE, [MINE]: TEXT });

/** As "Commit suggestion" does. */
function accept(text, replacements) {
  const lines = text.split('\n');
  for (const { firstLine, lastLine, lines: added } of replacements.toReversed())
    lines.splice(firstLine - 1, lastLine - firstLine + 1, ...added);
  return lines.join('\n');
}

test('one review has every correction, a second run repeats none, and accepting them passes', async () => {
  const repository = branchWith({ ...CODE, [MINE]: TEXT });
  const github = new LoopbackGitHub(repository);
  await runInProcess(github);
  await runInProcess(github);
  const commit = repository.git('rev-parse', 'HEAD');
  expect(github.reviews).toMatchObject([{ event: 'COMMENT', commit_id: commit, comments: [{ line: 4 }, { line: 6 }] }]);
  const replacements = github.threads.map(({ line, body }) => ({
    firstLine: line,
    lastLine: line,
    lines: [/```suggestion\n(.*)\n```$/.exec(body)[1]],
  }));
  repository.commit({ [MINE]: accept(TEXT, replacements) });
  expect((await runInProcess(github)).status).toBe(0);
  expect(github.requests.filter(({ body }) => /reviewThreads|afterLabel: String\) /.test(body?.query))).toEqual([]);
});

test('an outdated suggestion is replaced, a declined one is not, and a stranger’s copy does not count', async () => {
  const github = new LoopbackGitHub(broken);
  await runInProcess(github);
  const [first, second] = github.threads;
  const copy = { ...first, id: 1, author: 'visitor' };
  github.threads = [copy, { ...first, line: null }, { ...second, isResolved: true }];
  await runInProcess(github);
  expect(github.threads).toMatchObject([copy, { id: second.id }, { line: 4, body: first.body }]);
});

test('a fork gets them from the follow-up', async () => {
  const github = new LoopbackGitHub(broken, { fromFork: true });
  expect((await runInProcess(github)).annotations.map(({ level }) => level)).toEqual(['error', 'error', 'notice']);
  await runInProcess(github, { event: 'workflow_run' });
  expect(github.threads).toHaveLength(2);
});

test.each([[{ inputs: { suggestions: 'false' } }], [{ inputs: { comment: 'never' } }], [{ event: 'merge_group' }]])(
  'there are none with %j',
  async (options) => {
    const github = new LoopbackGitHub(broken);
    expect([(await runInProcess(github, options)).status, github.reviews]).toEqual([1, []]);
  },
);

test('a refused file costs the others nothing, and the comment keeps its diff', async () => {
  const other = `${FOLDER}/other.rst`;
  const github = new LoopbackGitHub(branchWith({ ...CODE, [MINE]: TEXT, [other]: fixed('* Needs **kwargs.') }));
  github.pathsOutsideDiff = [MINE];
  const { outputs, annotations } = await runInProcess(github);
  expect([outputs.result, annotations.at(-1).level]).toEqual(['fail', 'warning']);
  expect(annotations.at(-1).message).not.toContain('Run the job again');
  expect(github.threads).toMatchObject([{ path: other }]);
  expect(github.comments[0].body).toContain('+* Takes ``*args``.');
});

function replacementsOf(before, original, corrected) {
  const rounds = [[{ start: 0, end: original.length, text: corrected }]];
  const repository = repositoryOf([before === undefined ? {} : { a: before }], { a: original });
  return replacementsFor(repository, [{ path: 'a', original, rounds, mended: [] }]);
}

test('for any correction of a new file, the suggestions give the corrected text', async () => {
  const text = fc.array(fc.constantFrom('a\n', 'b\n', 'c\n', '\n'), { minLength: 1 }).map((lines) => lines.join(''));
  const isFaithful = async (original, corrected) => {
    const replacements = await replacementsOf(undefined, original, corrected);
    expect(accept(original, replacements)).toBe(corrected);
    expect(replacements.filter(({ firstLine, lastLine }) => firstLine < 1 || lastLine < firstLine)).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(text, text, isFaithful), { seed: 1, numRuns: 500 });
});

test('a line that the pull request’s diff does not show gets none', async () => {
  const old = '1\n2\n3\n4\n5\n6\n';
  expect(await replacementsOf(old, `new\n${old}`, 'new\n1\n2\nthree\n4\nfive\n6\n')).toMatchObject([
    { firstLine: 4, lastLine: 4, lines: ['three'] },
  ]);
});

test('a contributor’s text cannot end the suggestion or notify anyone', () => {
  const findings = [{ message: 'Unknown target "@everyone <img src=x>".' }];
  expect(asSuggestion({ path: 'a', firstLine: 1, lastLine: 2, lines: ['```', '@everyone'], findings })).toMatchObject({
    reason: 'Unknown target "@\u200Beveryone \\<img src=x\\>".',
    block: '````suggestion\n```\n@everyone\n````',
  });
});
