// `command: create`: the entry for a bot's pull request, from its title.
import { setOutput } from '@actions/core';
import { UserError } from '../common/errors.js';
import { today } from '../common/today.js';
import type { Config } from '../config/config.js';
import { writerOf } from '../formats/capabilities.js';
import { packageNamed } from '../formats/discovery/project.js';
import type { Package } from '../formats/format.js';
import { suggestEntry } from '../formats/shared/suggest-entry.js';
import { judge } from '../gate/gate.js';
import { type Scope, findScope } from '../gate/scope.js';
import { codeSpan, inertText } from '../languages/markdown/inert.js';
import { type ProposedEntry, filesOf, writeEntries } from '../release/create.js';
import { inertLine } from '../report/log.js';
import { openBranch } from '../repository/git/branch.js';
import { type Checkout, withCheckout } from '../repository/git/checkout.js';
import type { GitHub } from '../repository/github/client.js';
import { type PullRequest, type Skipped, openPullRequest } from '../repository/github/pull-request.js';
import { finishInterrupted } from '../repository/writer/transaction.js';
import { readEvent } from './event.js';
import type { Inputs } from './inputs.js';
import { connect, log, variable, writeSummary } from './runner.js';

const CHECKOUT_ADVICE = 'Add an actions/checkout step with "ref: ${{ github.head_ref }}" before it';
/** Earlier steps of the job may have made a few commits. */
const MOST_OWN_COMMITS = 100;

interface Target {
  pull: PullRequest;
  /** The commit from which on the checkout may differ from the pull request. */
  start: string;
}

/** The pull request as the checkout has it. An entry must not land on another branch. */
async function openTarget({ git }: Checkout, github: GitHub): Promise<Target | Skipped> {
  const [event, eventName] = [readEvent(), variable('GITHUB_EVENT_NAME')];
  if (eventName === 'merge_group') return { reason: 'Nothing is written in the merge queue.' };
  const [opened] = await event.open(github);
  if (!opened || 'reason' in opened) return opened ?? { reason: 'There is no pull request.' };
  const commits = (await git.text('rev-list', '--first-parent', `-${MOST_OWN_COMMITS}`, 'HEAD', '--')).split('\n');
  // A re-run replays the old event, but checks out the branch as it is now.
  const isMovedOn = opened.newest !== opened.head && commits.includes(opened.newest);
  const pull = isMovedOn ? await openPullRequest(github, opened.proposal.number, opened.newest) : opened;
  if ('reason' in pull) return pull;
  const ownCommits = [pull.head, ...(eventName === 'pull_request' ? [process.env.GITHUB_SHA] : [])];
  const start = commits.find((commit) => commit && ownCommits.includes(commit));
  if (start !== undefined) return { pull, start };
  throw new UserError(
    `"command: create" writes to the pull request’s branch, and the checkout is of another commit. ${CHECKOUT_ADVICE}.`,
  );
}

/** The workflow has chosen this pull request, so only a person's word on it, by label or description, waives the entry. */
const withoutStandingExemptions = (config: Config): Config => ({
  ...config,
  exemptAuthors: [],
  exemptTitles: [],
  exemptBranches: () => [],
  rules: { ...config.rules, 'missing-fragment': 'error' },
});

async function packagesWithoutEntry(
  scope: Scope,
  { proposal }: PullRequest,
  inputs: Inputs,
): Promise<Package[] | Skipped> {
  const only =
    inputs.package === undefined ? undefined : packageNamed({ ...scope, snapshot: scope.head }, inputs.package);
  const touched = scope.touched.filter((each) => !only || each.package === only);
  const { findings, waiver } = await judge(
    { ...scope, touched, config: withoutStandingExemptions(scope.config) },
    { proposal, skipLabels: inputs.skipLabels, date: today(process.env), skipsPreview: true },
  );
  if (waiver !== undefined) return { reason: `No entry is needed, because of ${waiver}.` };
  const lacking = new Set(findings.filter(({ rule }) => rule === 'missing-fragment').map((finding) => finding.package));
  return touched.map((each) => each.package).filter(({ name }) => lacking.has(name));
}

async function proposeEntries(
  checkout: Checkout,
  { pull, start }: Target,
  inputs: Inputs,
): Promise<ProposedEntry[] | Skipped> {
  const scope = await findScope(pull.repository, { configPath: inputs.configPath });
  const packages = await packagesWithoutEntry(scope, pull, inputs);
  if ('reason' in packages) return packages;
  const { changes } = await openBranch(checkout, start, false);
  const hasLocalEntry = (owner: Package): boolean =>
    changes.some(({ path, after }) => after && ['fragment', 'changelog'].includes(owner.roleOf(path)));
  const [workTree, { commitPrefixes }] = [await checkout.workTree(), scope.config];
  const entries: ProposedEntry[] = [];
  for (const owner of packages.filter((each) => !hasLocalEntry(each))) {
    const snapshot = workTree.withFiles(filesOf(entries));
    const changelog = await owner.open(snapshot);
    const request = await suggestEntry(pull.proposal, { changelog, snapshot, commitPrefixes });
    entries.push({ changelog, fragment: writerOf(changelog).propose(request) });
  }
  return entries;
}

/** Gives the paths that it wrote, or would write. */
async function createIn(checkout: Checkout, inputs: Inputs): Promise<string[] | Skipped> {
  if (checkout.gitFolder === undefined)
    throw new UserError(`"command: create" writes to a checkout. ${CHECKOUT_ADVICE}.`);
  const target = await openTarget(checkout, await connect(inputs.token));
  if ('reason' in target) return target;
  const resumed = inputs.isDryRun ? undefined : finishInterrupted(checkout, 'create');
  if (resumed) return resumed.writes.map(({ path }) => path);
  const entries = await proposeEntries(checkout, target, inputs);
  if ('reason' in entries) return entries;
  return inputs.isDryRun ? filesOf(entries).map(({ path }) => path) : writeEntries(checkout, entries);
}

export async function create(inputs: Inputs): Promise<boolean> {
  const outcome = await withCheckout(variable('GITHUB_WORKSPACE'), (checkout) => createIn(checkout, inputs));
  const [paths, otherwise] =
    'reason' in outcome ? [[], outcome.reason] : [outcome, 'The pull request has its entry, or needs none.'];
  const verb = inputs.isDryRun ? 'Would write' : 'Wrote';
  setOutput('created', JSON.stringify(paths));
  setOutput('result', 'reason' in outcome ? 'skipped' : 'pass');
  log(`${paths.map((path) => inertLine(`${verb} ${path}`)).join('\n') || inertLine(otherwise)}\n`);
  writeSummary(
    `### Changelog\n\n${paths.map((path) => `- ${verb} ${codeSpan(path)}`).join('\n') || inertText(otherwise)}\n`,
  );
  return true;
}
