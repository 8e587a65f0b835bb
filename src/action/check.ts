import { setOutput } from '@actions/core';
import { ReadFailure, UserError, explain } from '../common/errors.js';
import { lazy } from '../common/lazy.js';
import { today } from '../common/today.js';
import { judge } from '../gate/gate.js';
import { findScope } from '../gate/scope.js';
import type { Verdict } from '../gate/verdict.js';
import { findingsAsAnnotations } from '../report/annotations.js';
import { verdictAsJson } from '../report/json.js';
import { type Context, failureAsMarkdown, verdictAsMarkdown } from '../report/markdown.js';
import { outcomeAsText } from '../report/text.js';
import { type GitHub, statusOf } from '../repository/github/client.js';
import { LONGEST_COMMENT, findOwnComments, writeComment } from '../repository/github/comment.js';
import type { PullRequest } from '../repository/github/pull-request.js';
import { readEvent } from './event.js';
import type { Inputs } from './inputs.js';
import { LONGEST_SUMMARY, announce, connect, log, variable, writeReport, writeSummary } from './runner.js';

interface Commenter {
  /** Starts looking for our comment. That is done late, so that a run which began just before has posted it. */
  prepare(): void;
  /** An existing comment is always brought up to date; `isWorthPosting` says whether to post a first one. */
  write(text: () => string, isWorthPosting: boolean): Promise<void>;
}

function commenter(github: GitHub, pull: PullRequest, number: number | undefined): Commenter {
  const existing = lazy(() => (number === undefined ? Promise.resolve([]) : findOwnComments(github, number)));
  return {
    prepare: () => void existing().catch(() => undefined),
    write: async (text, isWorthPosting) => {
      try {
        const comments = await existing();
        // The run for the newer commit has the last word.
        if (number !== undefined && (comments.length ? !pull.isOutdated : isWorthPosting))
          await writeComment(github, number, comments, text());
      } catch (error) {
        const isReadOnly =
          statusOf(error) === 403 && (pull.proposal.fromFork || pull.proposal.author === 'dependabot[bot]');
        if (isReadOnly)
          announce(
            'notice',
            'No comment was posted, since this run has a read-only token. The job summary has the report.',
          );
        else
          announce(
            'warning',
            `The comment could not be posted, which does not change the verdict. The job summary has the report. ${explain(error)}`,
          );
      }
    },
  };
}

function contextOf({ head, headRepository, proposal }: PullRequest, { skipLabel }: Verdict): Context {
  const server = variable('GITHUB_SERVER_URL');
  return {
    filesUrl: `${server}/${variable('GITHUB_REPOSITORY')}/blob/${head}`,
    editor:
      headRepository === undefined
        ? undefined
        : { repositoryUrl: `${server}/${headRepository}`, branch: proposal.branch },
    skipLabel,
  };
}

/** Gives whether it passed. */
export async function check(inputs: Inputs): Promise<boolean> {
  const event = readEvent();
  const github = await connect(inputs.token);
  const pull = await event.open(github);
  const comment = commenter(github, pull, inputs.comment === 'never' ? undefined : event.commentsOn);
  let verdict: Verdict;
  try {
    const scope = await findScope(pull.repository, { configPath: inputs.configPath });
    comment.prepare();
    verdict = await judge(scope, { proposal: pull.proposal, skipLabels: inputs.skipLabels, date: today(process.env) });
  } catch (error) {
    // An earlier "ready" must not stand beside a run that gave no verdict.
    if (error instanceof UserError && !(error instanceof ReadFailure))
      await comment.write(() => failureAsMarkdown(error.message), false);
    throw error;
  }
  const context = contextOf(pull, verdict);
  log(findingsAsAnnotations(verdict.findings, 'the job summary') + outcomeAsText(verdict));
  setOutput('report', writeReport(verdictAsJson(verdict)));
  setOutput('result', verdict.result);
  const summary = verdictAsMarkdown(verdict, context, LONGEST_SUMMARY, 'the log and the JSON report');
  writeSummary(summary);
  const text = (): string =>
    Buffer.byteLength(summary) <= LONGEST_COMMENT
      ? summary
      : verdictAsMarkdown(verdict, context, LONGEST_COMMENT, 'the job summary');
  await comment.write(text, inputs.comment === 'always' ? verdict.packages.length > 0 : verdict.result === 'fail');
  return verdict.result !== 'fail';
}
