import { readFileSync } from 'node:fs';
import { valueAt } from '../common/data.js';
import { UserError, messageOf } from '../common/errors.js';
import { listed } from '../common/words.js';
import type { GitHub } from '../repository/github/client.js';
import { pullsWithHead } from '../repository/github/pull-details.js';
import { type Skipped, type PullRequest, openPullRequest, openQueued } from '../repository/github/pull-request.js';
import { variable } from './runner.js';

export interface Event {
  /** False in the merge queue, where nobody reads a comment. */
  isCommented: boolean;
  /** Whether another run was the check, so that this one only posts the comment and never fails. */
  isFollowUp: boolean;
  /** Never empty. One branch can have a pull request to each of several bases. */
  open(github: GitHub): Promise<(PullRequest | Skipped)[]>;
}

interface Payload {
  has(path: string): boolean;
  field(path: string): string;
}

export function readPayload(): unknown {
  const file = variable('GITHUB_EVENT_PATH');
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new UserError(`The event in ${file} cannot be read: ${messageOf(error)}. Run the job again.`, {
      cause: error,
    });
  }
}

function fieldsOf(name: string, payload: unknown): Payload {
  const at = (path: string): unknown => valueAt(payload, ...path.split('.'));
  return {
    has: (path) => Boolean(at(path)),
    field: (path) => {
      const value = at(path);
      if (typeof value === 'string' || typeof value === 'number') return String(value);
      throw new UserError(`The ${name} event has no ${path}. Run the job again.`);
    },
  };
}

function pullRequestEvent(payload: Payload): Event {
  const [number, head] = [Number(payload.field('pull_request.number')), payload.field('pull_request.head.sha')];
  return {
    isCommented: true,
    isFollowUp: false,
    open: async (github) => [await openPullRequest(github, number, head)],
  };
}

function mergeGroupEvent(payload: Payload): Event {
  const branch = payload.field('merge_group.head_ref');
  const number = /pr-(\d+)-[\da-f]+$/.exec(branch)?.[1];
  if (number === undefined)
    throw new UserError(`The merge queue’s branch ${branch} names no pull request, so its labels cannot be read.`);
  const commits = { base: payload.field('merge_group.base_sha'), head: payload.field('merge_group.head_sha') };
  return {
    isCommented: false,
    isFollowUp: false,
    open: async (github) => [await openQueued(github, Number(number), commits)],
  };
}

/** A contributor controls what the first run made, so only its head is taken, which GitHub itself states. */
function workflowRunEvent(payload: Payload): Event {
  const open: Event['open'] = async (github) => {
    const trigger = payload.field('workflow_run.event');
    if (!['pull_request', 'pull_request_target'].includes(trigger))
      return [{ reason: `The first run was started by ${trigger}, so there is no pull request to comment on.` }];
    if (!payload.has('workflow_run.head_repository'))
      return [{ reason: 'The fork of the first run is gone, so there is no pull request to comment on.' }];
    const commit = payload.field('workflow_run.head_sha');
    const numbers = await pullsWithHead(github, {
      repository: payload.field('workflow_run.head_repository.full_name'),
      branch: payload.field('workflow_run.head_branch'),
      commit,
    });
    if (!numbers.length)
      return [
        { reason: `Commit ${commit.slice(0, 7)} is not the head of an open pull request, so nothing is changed.` },
      ];
    return Promise.all(numbers.map((number) => openPullRequest(github, number, commit)));
  };
  return { isCommented: true, isFollowUp: true, open };
}

const EVENTS = new Map([
  ['workflow_run', workflowRunEvent],
  ['pull_request', pullRequestEvent],
  ['pull_request_target', pullRequestEvent],
  ['merge_group', mergeGroupEvent],
]);

export function readEvent(): Event {
  const name = variable('GITHUB_EVENT_NAME');
  const read = EVENTS.get(name);
  if (read) return read(fieldsOf(name, readPayload()));
  throw new UserError(
    `The check does not run on the event "${name}". It supports ${listed([...EVENTS.keys()])}: change "on:" in the workflow, or skip this step with "if:".`,
  );
}
