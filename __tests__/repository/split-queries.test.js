// A GraphQL query that is too large for GitHub.
import { describe, expect, test } from '@jest/globals';
import { readBlobs } from '../../src/repository/github/blobs.js';
import { landingOrder } from '../../src/repository/github/landing.js';
import { readTagNames } from '../../src/repository/github/tags.js';
import { FAULTS } from '../support/faults.js';
import { TestRepository } from '../support/git.js';
import { withClient } from '../support/github/client.js';
import { LoopbackGitHub } from '../support/github/server.js';

const PATHS = [...'abcdefg'];
const repository = new TestRepository(Object.fromEntries(PATHS.slice(1).map((path) => [path, `${path}\n`])), {
  a: 'a\n',
});
repository.git('tag', 'f');
const github = new LoopbackGitHub(repository);
const tip = github.objects.resolve('main');
const files = github.objects.tree(tip).map(({ path, sha, size }) => ({ path, entry: { id: sha, size }, limit: 100 }));

const READS = {
  blobs: (client) => readBlobs(client, files),
  histories: (client) => landingOrder(client, tip, PATHS),
  tags: (client) => readTagNames(client, PATHS),
};
const withError = (error) => ({ body: { data: { repository: { b0: null, e0: null } }, errors: [error] } });
const sizeOf = ({ body }) => Object.keys(body.variables).filter((name) => /^\w\d+$/.test(name)).length;

function readWith(fault, read) {
  github.fault = fault;
  return withClient(github, read);
}

describe.each(Object.entries(READS))('a query for %s', (_, read) => {
  test.each([
    ['times out', { status: 504, body: { message: 'We could not respond in time' } }],
    ['is too heavy', withError({ type: 'RESOURCE_LIMITS_EXCEEDED', message: 'Resource limits exceeded.' })],
    ['breaks off', withError({ message: 'Something went wrong while executing your query.' })],
  ])('that %s is split, and never sent again', async (_, answer) => {
    const whole = await readWith(() => undefined, read);
    expect(await readWith((request) => (sizeOf(request) > 2 ? answer : undefined), read)).toEqual(whole);
    expect(github.requests.map(sizeOf).filter(Boolean)).toEqual([7, 3, 1, 2, 4, 2, 2]);
  });
});

test.each([
  ['an outage', FAULTS[502], [7, 3, 1, 1, 1]],
  ['a refusal', FAULTS[403], [7]],
  ['a rate limit', withError({ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }), [7]],
])('%s ends in an error after few requests', async (_, answer, sizes) => {
  await expect(readWith(() => answer, READS.blobs)).rejects.toThrow('GitHub did not serve');
  expect(github.requests.map(sizeOf)).toEqual(sizes);
});
