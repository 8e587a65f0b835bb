// Octokit, set up so that a request gives a whole answer or a clear error.
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import type { Octokit as RestOctokit } from '@octokit/rest';
import { valueAt } from '../../common/data.js';
import { ReadFailure, messageOf } from '../../common/errors.js';

export type Octokit = Pick<RestOctokit, 'request' | 'graphql' | 'paginate'>;
type Hooked = Pick<RestOctokit, 'hook'>;

/** GitHub itself gives up after 10 seconds. */
const ANSWER_MILLISECONDS = 12_000;
const UPLOAD_MILLISECONDS = 600_000;
const LONGEST_WAIT_SECONDS = 60;
const RETRIES = 2;

/** For a request that may have taken effect though it failed: repeating a POST can post twice. */
export const ONCE = { request: { retries: 0 } };

/** Octokit's own error, without our advice. */
export const causeOf = (error: unknown): unknown => (error instanceof ReadFailure ? error.cause : error);

export function statusOf(error: unknown): number | undefined {
  const status = valueAt(causeOf(error), 'status');
  return typeof status === 'number' ? status : undefined;
}

/** For `catch`, where GitHub may not have a commit, a tag or a release. */
export function unlessMissing(error: unknown): undefined {
  if (![404, 422].includes(statusOf(error) ?? 0)) throw error;
  return undefined;
}

const isRateLimit = (error: unknown): boolean => /rate limit/i.test(messageOf(error));

/** A query that ran too long answers 502 or 504, and one that is too heavy gives an error beside partial data. */
function mayBeTooLarge(error: unknown): boolean {
  const errors = valueAt(causeOf(error), 'errors');
  if (!Array.isArray(errors)) return (statusOf(error) ?? 0) >= 500;
  return !errors.some((each) => /^(RATE_LIMIT|FORBIDDEN|NOT_FOUND)/.test(String(valueAt(each, 'type'))));
}

/** Innermost, so that each attempt has its own time limit, and an answer that is not whole is tried again. */
function wholeAnswers({ hook }: Hooked): void {
  hook.wrap('request', async (request, options) => {
    const retriable = (message: string): Error => Object.assign(new Error(message), { status: 500, request: options });
    options.headers['x-github-api-version'] = '2022-11-28';
    options.request.signal = AbortSignal.timeout('data' in options ? UPLOAD_MILLISECONDS : ANSWER_MILLISECONDS);
    const response = await request(options);
    const data: unknown = response.data;
    if (response.status !== 204 && (typeof data !== 'object' || data === null))
      throw retriable('the answer was cut off');
    const errors = valueAt(data, 'errors');
    if (Array.isArray(errors) && errors.length && !errors.some((each) => valueAt(each, 'type')))
      throw retriable(messageOf(errors[0]));
    return response;
  });
  // The throttling plugin misses a `retry-after` that comes with other words than it expects.
  hook.error('request', (error) => {
    const isLimit = [403, 429].includes(statusOf(error) ?? 0) && valueAt(error, 'response', 'headers', 'retry-after');
    if (isLimit && !/secondary rate/i.test(error.message)) error.message += ' (secondary rate limit)';
    throw error;
  });
}

function adviceOn(error: unknown): string {
  const status = statusOf(error);
  if (isRateLimit(error)) return 'The token has reached its rate limit. Run the job again later.';
  if (status === 401) return 'The token is not valid. Check "github-token", or GITHUB_TOKEN for the command line.';
  if (status === 403 || status === 404 || /not accessible|could not resolve/i.test(messageOf(error)))
    return 'Check the token’s permissions: the gate needs "contents: read" and "pull-requests: write", and a release "contents: write".';
  if (status === 422) return 'GitHub refuses this request as it is, so another run will not help.';
  return 'This is probably passing trouble at GitHub. Run the job again.';
}

function explainFailure(error: unknown, request: string): ReadFailure {
  const reason = messageOf(error).replace(/^Request failed due to following response errors:\s+- /, '');
  const advice = adviceOn(error);
  return new ReadFailure(`GitHub did not serve ${request}: ${reason.slice(0, 500).replace(/\.$/, '')}. ${advice}`, {
    cause: error,
  });
}

function clearErrors({ hook }: Hooked): void {
  hook.error('request', (error, { method, url }) => {
    throw explainFailure(error, `${method} ${url.replace(/^https?:\/\/[^/]+/, '')}`);
  });
}

/** From the innermost to the outermost. */
export const PLUGINS = [wholeAnswers, retry, throttling, clearErrors] as const;

/** `warn` hears of each wait for a rate limit. */
export function clientOptions(warn: (message: string) => void): Record<string, unknown> {
  const waitsFor = (seconds: number, _options: unknown, _octokit: unknown, waits: number): boolean => {
    const worthWaiting = seconds <= LONGEST_WAIT_SECONDS && waits < RETRIES;
    if (worthWaiting) warn(`GitHub asks for a pause of ${seconds} s. Waiting.`);
    return worthWaiting;
  };
  // The plugin would put a second between any two POSTs, and GraphQL reads are POSTs. A run writes too little to matter.
  const unspaced = { key: () => ({ schedule: () => Promise.resolve() }) };
  const silent = (): void => undefined;
  return {
    userAgent: 'changelog-gate',
    log: { debug: silent, info: silent, warn: silent, error: silent },
    retry: { retries: RETRIES, retryAfterBaseValue: 400, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
    throttle: {
      onRateLimit: waitsFor,
      onSecondaryRateLimit: waitsFor,
      fallbackSecondaryRateRetryAfter: LONGEST_WAIT_SECONDS + 1,
      write: unspaced,
      notifications: unspaced,
    },
  };
}

type Variables = Record<string, [type: string, value: unknown]>;

/** One field, to be asked for with each of many values. */
export interface RepeatedField {
  /** Numbered, it names each variable and its answer. */
  alias: string;
  type: string;
  field: (variable: string) => string;
  /** The commit whose field it is. Absent for a field of the repository. */
  commit?: string;
}

/** A query that waits to share a request with another. */
interface Deferred {
  fields: string;
  variables: Variables;
  /** Gives undefined where the shared request failed. */
  answer?: Promise<unknown>;
}

/** One repository on GitHub. */
export class GitHub {
  #deferred: Deferred | undefined;

  constructor(
    readonly octokit: Octokit,
    readonly repository: { owner: string; repo: string },
  ) {}

  /** Asks for fields of the repository. Every value travels as a variable, so none can change the query. */
  query<Fields>(fields: string, variables: Variables = {}, options?: typeof ONCE): Promise<Fields> {
    const deferred = this.#deferred;
    if (!deferred) return this.#send(fields, variables, options);
    this.#deferred = undefined;
    const shared = this.#send<Fields>(`${fields} ${deferred.fields}`, { ...variables, ...deferred.variables }, ONCE);
    deferred.answer = shared.catch(() => undefined);
    return shared.catch((error: unknown) => {
      if (isRateLimit(error)) throw error;
      // The deferred fields may be what failed, or what made the query too large.
      return this.#send(fields, variables, options);
    });
  }

  /** The answer for each value, from one query. One that was too large would fail again, so it is halved. */
  async queryEach<Answer>(repeated: RepeatedField, values: readonly string[]): Promise<(Answer | undefined)[]> {
    if (values.length < 2) return values.length ? this.#queryAll(repeated, values) : [];
    try {
      return await this.#queryAll<Answer>(repeated, values, ONCE);
    } catch (error) {
      if (!mayBeTooLarge(error)) throw error;
      // In turn, so that an outage ends with the first single value.
      const first = await this.queryEach<Answer>(repeated, values.slice(0, values.length / 2));
      return [...first, ...(await this.queryEach<Answer>(repeated, values.slice(first.length)))];
    }
  }

  /** Asks for fields of a commit. */
  async queryCommit<Fields>(
    commit: string,
    fields: string,
    variables: Variables,
    options?: typeof ONCE,
  ): Promise<Fields> {
    const { object } = await this.query<{ object: Fields | null }>(
      `object(oid: $tip) { ... on Commit { ${fields} } }`,
      { ...variables, tip: ['GitObjectID!', commit] },
      options,
    );
    return required(object, `the commit ${commit}`);
  }

  /**
   * Saves a request: these fields travel with the next query, whose names they must not share. The function that is
   * returned gives the answer, and asks alone if no query has been sent by then.
   */
  defer<Fields>(fields: string, variables: Variables): () => Promise<Fields> {
    const deferred: Deferred = (this.#deferred = { fields, variables });
    return async () => {
      if (this.#deferred === deferred) this.#deferred = undefined;
      return ((await deferred.answer) as Fields | undefined) ?? this.#send(fields, variables);
    };
  }

  async #queryAll<Answer>(
    { alias, type, field, commit }: RepeatedField,
    values: readonly string[],
    options?: typeof ONCE,
  ): Promise<(Answer | undefined)[]> {
    const variables: Variables = Object.fromEntries(values.map((value, index) => [`${alias}${index}`, [type, value]]));
    const names = Object.keys(variables);
    const fields = names.map((name) => `${name}: ${field(`$${name}`)}`).join(' ');
    const answers = await (commit === undefined
      ? this.query<Record<string, Answer | null>>(fields, variables, options)
      : this.queryCommit<Record<string, Answer | null>>(commit, fields, variables, options));
    return names.map((name) => answers[name] ?? undefined);
  }

  async #send<Fields>(fields: string, variables: Variables, options?: typeof ONCE): Promise<Fields> {
    const all = Object.entries({
      ...variables,
      owner: ['String!', this.repository.owner],
      repo: ['String!', this.repository.repo],
    } as const);
    const query = `query(${all.map(([name, [type]]) => `$${name}: ${type}`).join(', ')}) { repository(owner: $owner, name: $repo) { ${fields} } }`;
    const answer = await this.octokit
      .graphql<{ repository: Fields | null } | undefined>(query, {
        ...Object.fromEntries(all.map(([name, [, value]]) => [name, value])),
        ...options,
      })
      .catch((error: unknown) => {
        throw error instanceof ReadFailure ? error : explainFailure(error, 'a GraphQL query');
      });
    return required(answer?.repository, 'the repository');
  }
}

/** Incomplete data never gives a verdict. */
export function required<T>(value: T | null | undefined, what: string): T {
  if (value === null || value === undefined) throw new ReadFailure(`GitHub’s answer lacks ${what}. Run the job again.`);
  return value;
}
