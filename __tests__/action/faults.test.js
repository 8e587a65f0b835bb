import { expect, jest, test } from '@jest/globals';
import { runInProcess } from '../support/action-in-process.js';
import { runAction } from '../support/action.js';
import { FAULTS, GRAPHQL_ERROR } from '../support/faults.js';
import { MINE, OLD, FOLDER, GOOD, fixed } from '../support/gate.js';
import { LoopbackGitHub } from '../support/github/server.js';
import { branchWith } from '../support/pulls.js';

// It fails only if the landing order, a pending fragment and its own are all read.
const repository = branchWith({ [MINE]: fixed('* Two\n  lines.') }, [
  { [`${FOLDER}/z.rst`]: GOOD },
  { [OLD]: fixed('* One.\n\nProse.') },
]);

async function runWith(fault, isTarget, start = runInProcess) {
  const github = new LoopbackGitHub(repository);
  github.fault = (request) => (isTarget(request) ? fault : undefined);
  const run = await start(github);
  const [error] = run.annotations.filter(({ level }) => level === 'error');
  expect(run).toMatchObject({ status: 1, stderr: '', outputs: { result: 'fail' } });
  expect(error.message).toMatch(/^Unexpected indentation|^GitHub.*\. (Run|Check|The token|This is)/m);
  expect(github.comments.length).toBeLessThanOrEqual(1);
  return { github, hasVerdict: error.file === MINE };
}

test.concurrent.each(Object.entries({ ...FAULTS, 'a GraphQL error': GRAPHQL_ERROR }))(
  'each request in turn meets %s',
  async (name, fault) => {
    const { github: clean } = await runWith(undefined, () => false);
    expect(clean.requests.length).toBeGreaterThan(5);
    const meet = async ({ number }) => {
      const { github, hasVerdict } = await runWith(
        fault,
        (request) => request.number === number && (fault !== GRAPHQL_ERROR || request.line === 'POST /graphql'),
      );
      if (/reset|lost|cut|502/.test(name))
        expect([number, hasVerdict, github.comments.length]).toEqual([number, true, 1]);
    };
    await Promise.all(clean.requests.map(meet));
  },
);

test.concurrent.each([
  [
    'a short secondary limit',
    { status: 403, headers: { 'retry-after': '1' }, body: { message: 'You have exceeded a secondary rate limit.' } },
  ],
  ['a short limit in other words', { status: 429, headers: { 'retry-after': '1' }, body: { message: 'Slow down' } }],
])('%s is waited out', async (_, fault) => {
  expect((await runWith(fault, ({ number }) => number === 2)).hasVerdict).toBe(true);
});

test.concurrent('GitHub being down is a clear error', async () => {
  expect((await runWith(FAULTS[502], () => true, runAction)).hasVerdict).toBe(false);
});

test('no answer is waited out', async () => {
  const timeout = AbortSignal.timeout.bind(AbortSignal);
  const hurried = jest.spyOn(AbortSignal, 'timeout').mockImplementation((milliseconds) => timeout(milliseconds / 10));
  const { hasVerdict } = await runWith('silence', ({ number }) => number === 2);
  hurried.mockRestore();
  expect(hasVerdict).toBe(true);
});

test('comments that cannot be read do not change the verdict, though they share a request', async () => {
  const { github, hasVerdict } = await runWith(GRAPHQL_ERROR, ({ body }) => body?.query?.includes('comments('));
  expect([hasVerdict, github.comments]).toEqual([true, []]);
});
