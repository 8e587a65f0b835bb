import { setOutput } from '@actions/core';
import { valueAt } from '../common/data.js';
import { UserError } from '../common/errors.js';
import { today } from '../common/today.js';
import { counted, listed } from '../common/words.js';
import { codeSpan } from '../languages/markdown/inert.js';
import { defaultBranchOf, mergeBaseOf } from '../release/publish/branches.js';
import type { Trigger } from '../release/publish/context.js';
import type { PlannedRelease } from '../release/publish/write.js';
import { inertLine } from '../report/log.js';
import type { GitHub } from '../repository/github/client.js';
import { assetsFor } from './assets.js';
import { readPayload } from './event.js';
import type { Inputs } from './inputs.js';
import { LONGEST_SUMMARY, announce, connect, log, reportVersions, variable, writeSummary } from './runner.js';
import { type Run, inspectWorkspace } from './workspace.js';

type Published = PlannedRelease['versions'][number] & { tag: string; commit: string; url: string };

const NO_COMMIT = /^0+$/;

function say(message: string): void {
  log(`${inertLine(message)}\n`);
}

function warn(message: string): void {
  announce('warning', message);
}

function readRun({ isDryRun }: Inputs): Run {
  const ref = process.env.GITHUB_REF ?? '';
  const isUnmerged = /^refs\/(pull|heads\/gh-readonly-queue)\//.test(ref);
  if (isUnmerged && !isDryRun)
    throw new UserError(
      'This run is for a pull request that is not merged, so nothing is published. Release on "push", or set "dry-run: true".',
    );
  return {
    commit: variable('GITHUB_SHA'),
    branch: /^refs\/heads\/(.+)/.exec(ref)?.[1],
    tag: /^refs\/tags\/(.+)/.exec(ref)?.[1],
  };
}

async function readTrigger(github: GitHub, { commit, branch, tag }: Run): Promise<Trigger> {
  const event = variable('GITHUB_EVENT_NAME');
  if (tag !== undefined) return { kind: 'tag', name: tag };
  if (event !== 'push') return { kind: event === 'workflow_dispatch' ? 'manual' : 'other', start: commit };
  const payload = readPayload();
  const before = valueAt(payload, 'before');
  // The run for a deleted branch has the default branch's commit.
  const movesBranch = branch !== undefined && valueAt(payload, 'deleted') !== true;
  if (!movesBranch || typeof before !== 'string') return { kind: 'push', before: undefined };
  if (!NO_COMMIT.test(before)) return { kind: 'push', before };
  // A new branch brings what the default branch lacks. The first push of the default branch brings only a past.
  const main = await defaultBranchOf(github);
  return { kind: 'push', before: branch === main ? commit : await mergeBaseOf(github, main, commit) };
}

function describe({
  versions,
  tag,
  commit,
  isTagged,
  isLatest,
  isPrerelease,
  isDraft,
  assets,
}: PlannedRelease): string {
  const names = listed(versions.map(({ package: name, version }) => `${name} ${version}`));
  const files = assets.length
    ? `, with ${counted(assets.length, 'file')}: ${assets.map((asset) => asset.name).join(', ')}`
    : '';
  if (isDraft) return `${names}: leave a draft for the tag ${tag} at ${commit}${files}.`;
  const latest = isLatest ? 'the latest release' : 'a release that is not the latest';
  const role = isPrerelease ? 'a pre-release' : latest;
  return `${names}: ${isTagged ? `keep the tag ${tag} at` : `put the tag ${tag} on`} ${commit}, and publish it as ${role}${files}.`;
}

function showDryRun(planned: readonly PlannedRelease[]): void {
  say('This is a dry run, so nothing is tagged or published.');
  for (const each of planned) say(describe(each));
  const previews = planned.map((each) => `${codeSpan(describe(each))}\n\n${each.notes}\n\n`);
  writeSummary(`### Dry run: nothing was tagged or published\n\n${previews.join('').slice(0, LONGEST_SUMMARY / 4)}`);
}

export async function release(inputs: Inputs): Promise<boolean> {
  const run = readRun(inputs);
  // It loads the Markdown libraries, which a check may not need.
  const { planPublishing, publish } = await import('../release/publish/index.js');
  const github = await connect(inputs.token);
  const workspace = await inspectWorkspace(variable('GITHUB_WORKSPACE'), github, run);
  if (workspace.head !== undefined && !workspace.belongsToRun)
    say(
      `The workspace is at ${workspace.head}, which does not follow from this run’s commit on its branch, so the run’s commit is used.`,
    );
  // A job may have committed since it began. The changelog is read from GitHub, so what is tagged is what was pushed.
  const plan = await planPublishing(github, {
    tip: (workspace.belongsToRun ? workspace.head : undefined) ?? run.commit,
    trigger: await readTrigger(github, run),
    configPath: inputs.configPath,
    package: inputs.package,
    // SOURCE_DATE_EPOCH says nothing of what is in the future.
    today: today({}),
    isDraft: inputs.isDraft,
    latest: inputs.latest,
    assetsOf: (target, others) => assetsFor(workspace, inputs.assets, target, others, warn),
    say,
    warn,
  });
  const published: Published[] = [];
  const record = ({ versions, tag, commit, isDraft }: PlannedRelease, url: string): void => {
    published.push(...versions.map((each) => ({ ...each, tag, commit, url })));
    if (isDraft && url) say(`The draft for ${tag} waits at ${url}`);
  };
  try {
    if (inputs.isDryRun) {
      showDryRun(plan.planned);
      for (const each of plan.planned) record(each, '');
    } else await publish(github, plan, record, warn);
  } finally {
    reportVersions(published, 'No version was published.');
    setOutput('releases', JSON.stringify(published));
  }
  setOutput('result', 'pass');
  return true;
}
