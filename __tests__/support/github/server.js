// GitHub on loopback: the repository acme/rover with pull request 7, served from a real git repository.
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { answerQuery, headRepositoryOf } from './graphql.js';
import { QuickObjects } from './quick-objects.js';
import { ROUTES } from './routes.js';

export const TOKEN = 'loopback-token';

function listPulls({ pull, objects }, { url: { searchParams } }) {
  const repo = { full_name: headRepositoryOf(pull) };
  const label = `${repo.full_name.split('/')[0]}:${pull.branch}`;
  const isListed = pull.state === searchParams.get('state') && label === searchParams.get('head');
  return { body: isListed ? [{ number: 7, head: { ref: pull.branch, sha: objects.resolve(pull.branch), repo } }] : [] };
}

export class LoopbackGitHub {
  comments = [];
  reviews = [];
  threads = [];
  /** A review comment in one of these refuses the whole review. */
  pathsOutsideDiff = [];
  releases = [];
  tags = {};
  /** The tags that a ruleset forbids, and those that a deleted immutable release has used. */
  protectedTags = [];
  spentTags = [];
  /** Whether the rule about workflow files holds for tags, as it does for releases. */
  guardsWorkflows = false;
  /** How many of the next uploads break off. */
  brokenUploads = 0;
  nextId = 1000;
  /** As a fork's token is. */
  isReadOnly = false;
  mostTreeEntries = 100_000;
  /** Milliseconds added to each request. */
  latency = 0;
  /** Those of the last run. */
  requests = [];
  /**
   * Given each request before it is answered, it may return an answer, or 'reset' or 'silence', or 'lost' or 'cut'
   * for a request that takes effect and whose answer does not arrive, or not whole.
   */
  fault = () => undefined;

  constructor(repository, pull = {}) {
    this.objects = new QuickObjects(repository.folder);
    this.pull = {
      base: 'main',
      branch: 'fix/gripper',
      author: 'visitor',
      labels: [],
      fromFork: false,
      state: 'open',
      ...pull,
    };
  }

  /** Serves while `use`, which is given the address, runs. */
  async during(use) {
    this.requests = [];
    const server = createServer((incoming, response) => this.#handle(incoming, response));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    try {
      return await use(`http://127.0.0.1:${server.address().port}`);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  }

  #answer(request) {
    if (request.headers.authorization !== `token ${TOKEN}`)
      return { status: 401, body: { message: 'Bad credentials' } };
    if (request.line === 'POST /graphql') return { body: { data: { repository: answerQuery(this, request.body) } } };
    for (const [pattern, route] of Object.entries({ ...ROUTES, 'GET /pulls': listPulls })) {
      const match = new RegExp(`^${pattern}$`).exec(request.line);
      if (match) return route(this, request, ...match.slice(1));
    }
    return { status: 404, body: { message: `No route for ${request.line}` } };
  }

  async #handle(incoming, response) {
    const { method, headers } = incoming;
    const [started, bytes] = [performance.now(), Buffer.concat(await incoming.toArray())];
    const url = new URL(incoming.url, `http://${headers.host}`);
    const line = `${method} ${decodeURIComponent(url.pathname)
      .replace(/^\/api(\/v3)?/, '')
      .replace('/repos/acme/rover', '')}`;
    const body = headers['content-type']?.includes('json') ? JSON.parse(bytes) : undefined;
    const request = { number: this.requests.length, line, url, headers, bytes, body, started };
    this.requests.push(request);
    const fault = this.fault(request);
    if (fault === 'silence') return;
    // Answering blocks on git. Waiting first lets the requests that were sent together be seen to arrive together.
    if (this.latency) await sleep(this.latency);
    const answer = typeof fault === 'object' ? fault : fault === 'reset' ? {} : this.#answer(request);
    request.ended = performance.now();
    if (fault === 'reset' || fault === 'lost') return void response.destroy();
    const text = JSON.stringify(answer.body) ?? '';
    response.writeHead(answer.status ?? 200, {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(text),
      ...answer.headers,
    });
    if (fault === 'cut') response.write(text.slice(0, text.length / 2), () => response.destroy());
    else response.end(text);
  }
}
