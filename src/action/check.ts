import { setOutput } from '@actions/core';
import { ReadFailure, UserError } from '../common/errors.js';
import { today } from '../common/today.js';
import { correct } from '../fix/correct.js';
import { withOwnFixes } from '../fix/own-files.js';
import type { Correction } from '../gate/correction.js';
import { judge } from '../gate/gate.js';
import { findScope } from '../gate/scope.js';
import type { Verdict } from '../gate/verdict.js';
import { findingsAsAnnotations } from '../report/annotations.js';
import { skippedAsJson, verdictAsJson } from '../report/json.js';
import type { LinkContext } from '../report/links.js';
import { skippedAsMarkdown, failureAsMarkdown, verdictAsMarkdown } from '../report/markdown.js';
import { inertLine } from '../report/log.js';
import { findingsAsText, outcomeAsText } from '../report/text.js';
import type { GitHub } from '../repository/github/client.js';
import { LONGEST_COMMENT } from '../repository/github/comment.js';
import type { Skipped, PullRequest } from '../repository/github/pull-request.js';
import type { Repository } from '../repository/repository.js';
import { NO_COMMENT, commenter } from './commenter.js';
import { type Event, readEvent } from './event.js';
import type { Inputs } from './inputs.js';
import { LONGEST_SUMMARY, connect, log, reportFailure, variable, writeReport, writeSummary } from './runner.js';

const NO_SKIP_LABEL =
  'The repository seems to have no label that waives an entry. Create one that "skip-labels" names: by default, skip-changelog.\n';

function linkContextOf({ head, tip, headRepository, proposal, repository }: PullRequest): LinkContext {
  const server = variable('GITHUB_SERVER_URL');
  return {
    repositoryUrl: `${server}/${variable('GITHUB_REPOSITORY')}`,
    head,
    tip,
    written: new Set(repository.changes.filter(({ after }) => after).map(({ path }) => path)),
    editor:
      headRepository === undefined
        ? undefined
        : { repositoryUrl: `${server}/${headRepository}`, branch: proposal.branch },
  };
}

/** What `check --fix` would do. The verdict stands without it. */
async function correctionsFor(
  repository: Repository,
  verdict: Verdict,
  judgeAgain: (corrected: Repository) => Promise<Verdict>,
): Promise<Correction[]> {
  if (!verdict.findings.some(({ fix }) => fix)) return [];
  try {
    return (await correct(repository, verdict, { judge: judgeAgain })).corrections;
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** Gives whether it passed. */
async function checkPullRequest(github: GitHub, pull: PullRequest, event: Event, inputs: Inputs): Promise<boolean> {
  const { repository, proposal } = pull;
  const isCommented = event.isCommented && inputs.comment !== 'never';
  const comment = isCommented ? commenter(github, pull, event.isFollowUp) : NO_COMMENT;
  const judgeChange = async (change: Repository): Promise<Verdict> => {
    const scope = await findScope(change, { configPath: inputs.configPath });
    comment.prepare();
    const verdict = await judge(scope, { proposal, skipLabels: inputs.skipLabels, date: today(process.env) });
    return { ...verdict, findings: await withOwnFixes(verdict.findings, change) };
  };
  const verdict = await judgeChange(repository).catch(async (error: unknown) => {
    // An earlier "ready" must not stand beside a run that gave no verdict.
    if (error instanceof UserError && !(error instanceof ReadFailure))
      await comment.write(() => failureAsMarkdown(error.message), false);
    throw error;
  });
  const { findings, result, packages } = verdict;
  // A follow-up's annotations would land on the default branch's commit.
  log(event.isFollowUp ? findingsAsText(findings) : findingsAsAnnotations(findings, 'the job summary'));
  log(outcomeAsText(verdict));
  if (verdict.waiverAdvice && verdict.waiverAdvice.label === undefined) log(NO_SKIP_LABEL);
  setOutput('report', writeReport(verdictAsJson(verdict)));
  setOutput('result', result);
  const context = { ...linkContextOf(pull), corrections: await correctionsFor(repository, verdict, judgeChange) };
  const summary = verdictAsMarkdown(verdict, context, LONGEST_SUMMARY, 'the log and the JSON report');
  writeSummary(summary);
  const text = (): string =>
    Buffer.byteLength(summary) <= LONGEST_COMMENT
      ? summary
      : verdictAsMarkdown(verdict, context, LONGEST_COMMENT, 'the job summary');
  const isWorthPosting = inputs.comment === 'always' ? packages.length > 0 : result === 'fail';
  await comment.write(text, isWorthPosting, inputs.suggestions ? context.corrections : []);
  return result !== 'fail';
}

function reportSkipped({ reason }: Skipped): void {
  log(`${inertLine(reason)}\n`);
  setOutput('report', writeReport(skippedAsJson(reason)));
  setOutput('result', 'skipped');
  writeSummary(skippedAsMarkdown(reason));
}

/** Gives whether the step succeeds. */
export async function check(inputs: Inputs): Promise<boolean> {
  const event = readEvent();
  const github = await connect(inputs.token);
  let passes = true;
  try {
    for (const pull of await event.open(github)) {
      if ('reason' in pull) reportSkipped(pull);
      else if (!(await checkPullRequest(github, pull, event, inputs))) passes = false;
    }
  } catch (error) {
    if (!event.isFollowUp) throw error;
    reportFailure(error, 'warning');
  }
  return passes || event.isFollowUp;
}
