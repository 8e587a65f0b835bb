import { readFileSync } from 'node:fs';
import { valueAt } from '../common/data.js';
import { UserError, messageOf } from '../common/errors.js';
import type { GitHub } from '../repository/github/client.js';
import { type PullRequest, openPullRequest, openQueued } from '../repository/github/pull-request.js';
import { variable } from './runner.js';

export interface Event {
  /** Absent in the merge queue, where nobody reads a comment. */
  commentsOn?: number;
  open(github: GitHub): Promise<PullRequest>;
}

function readPayload(): unknown {
  const file = variable('GITHUB_EVENT_PATH');
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new UserError(`The event in ${file} cannot be read: ${messageOf(error)}. Run the job again.`, {
      cause: error,
    });
  }
}

export function readEvent(): Event {
  const name = variable('GITHUB_EVENT_NAME');
  if (!['pull_request', 'pull_request_target', 'merge_group'].includes(name)) {
    throw new UserError(
      `The check does not run on the event "${name}". It supports pull_request, pull_request_target and merge_group: change "on:" in the workflow, or skip this step with "if:".`,
    );
  }
  const payload = readPayload();
  const field = (path: string): string => {
    const value = valueAt(payload, ...path.split('.'));
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    throw new UserError(`The ${name} event has no ${path}. Run the job again.`);
  };
  if (name !== 'merge_group') {
    const [number, known] = [
      Number(field('pull_request.number')),
      { head: field('pull_request.head.sha'), baseBranch: field('pull_request.base.ref') },
    ];
    return { commentsOn: number, open: (github) => openPullRequest(github, number, known) };
  }
  const number = /pr-(\d+)-[\da-f]+$/.exec(field('merge_group.head_ref'))?.[1];
  if (number === undefined)
    throw new UserError(
      `The merge queue’s branch ${field('merge_group.head_ref')} names no pull request, so its labels cannot be read.`,
    );
  return {
    open: (github) =>
      openQueued(github, Number(number), { base: field('merge_group.base_sha'), head: field('merge_group.head_sha') }),
  };
}
