import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { groupBy } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { today } from '../../common/today.js';
import { counted, listed, shortened } from '../../common/words.js';
import { CONFIG_PATH } from '../../config/config.js';
import { FORMATS } from '../../formats/list.js';
import type { Plan, CurrentState } from '../../init/plan.js';
import type { Replayed } from '../../init/replay.js';
import { displayName } from '../../project/package-names.js';
import { bytesOf, fileIn } from '../../repository/writer/files.js';
import { withStoredLineEnds } from '../../repository/writer/line-ends.js';
import { inertLines } from '../../report/log.js';
import { type Checkout, withCheckout } from '../../repository/git/checkout.js';
import { commit, finishInterrupted } from '../../repository/writer/transaction.js';
import { addedLines } from '../../text/lines.js';
import type { Source } from '../../text/source.js';
import { confirm, progress, select } from '../prompts.js';
import { isInteractive, print, tell } from '../terminal.js';

interface Flags {
  format?: string;
  dryRun?: boolean;
}

const NEW_SET_UPS = [
  { value: 'towncrier', label: 'towncrier', hint: 'a file for each change, named for its issue and type' },
  { value: 'tiered', label: 'tiered', hint: 'a file for each change, whose name also bumps the version' },
  { value: 'scriv', label: 'scriv', hint: 'a file for each change, with headings for its categories' },
  { value: 'plain', label: 'plain', hint: 'one file, to which each change adds an item' },
  { value: 'pages', label: 'pages', hint: 'a page for each version' },
];
const NEW_FORMATS = listed(
  NEW_SET_UPS.map(({ value }) => value),
  'or',
);
const MOST_SHOWN = 5;

const say = (text: string): void => {
  print(`${inertLines(text)}\n`);
};

async function chooseFormat({ packages }: CurrentState, given: string | undefined): Promise<string | undefined> {
  if (given !== undefined || packages.length) return given;
  if (isInteractive())
    return select('This project has no changelog to gate yet. Which kind shall it have?', NEW_SET_UPS);
  throw new UserError(`This project has no changelog to gate yet. To start one, pass --format ${NEW_FORMATS}.`);
}

function describeProject({ packages, skipLabels }: Plan): string {
  const formats = Array.from(
    groupBy(packages, ({ format }) => format),
    ([format, group]) =>
      group.length > MOST_SHOWN
        ? `${format} (${counted(group.length, 'package')})`
        : `${format} (${listed(group.map(displayName))})`,
  );
  const labels = skipLabels.length ? `\nSkip labels in use: ${listed(skipLabels.map((label) => `"${label}"`))}.` : '';
  return `Format: ${listed(formats)}.${labels}`;
}

function describeFile({ root }: Checkout, { path, text }: Source): string {
  const stored = bytesOf(fileIn(root, path))?.toString().replaceAll('\r\n', '\n');
  const lines = stored === undefined ? text.trimEnd() : addedLines(stored, text).join('\n');
  return `\n${stored === undefined ? 'New file' : 'Added to'} ${path}${lines && `:\n${lines.replace(/^(?=.)/gm, '    ')}`}`;
}

function describeReplay(replayed: readonly Replayed[]): string {
  const failed = replayed.filter(({ failedBy }) => failedBy);
  const passed = `\n${replayed.length - failed.length} of the last ${counted(replayed.length, 'merged change')} would have passed.`;
  if (!failed.length) return passed;
  const rows = failed
    .slice(0, MOST_SHOWN)
    .map(
      ({ change, failedBy = '' }) => `    ${change.commit.slice(0, 10)} ${shortened(change.title, 70)} [${failedBy}]`,
    );
  return [
    `${passed} Git does not remember skip labels, so some of the others may have had one. The newest:`,
    ...rows,
  ].join('\n');
}

/** Nothing is written unless all can be: a file that git ignores was not read, and may not be overwritten. */
function write(checkout: Checkout, { snapshot }: CurrentState, files: readonly Source[]): void {
  const { root } = checkout;
  const unread = files.find(({ path }) => !snapshot.files.has(path) && bytesOf(fileIn(root, path)));
  if (unread)
    throw new UserError(
      `${unread.path} exists, but git ignores it, so nothing was written. Add it to git, or remove it.`,
    );
  const writes = files.map(({ path, text }) => [path, withStoredLineEnds(bytesOf(fileIn(root, path)), text)] as const);
  commit(checkout, { writes: new Map(writes) }, 'init');
  for (const { path } of files) say(`Wrote ${path}.`);
}

/** Dropping the requirement is the maintainer's decision, so it is written only when they say so. */
async function offerReleaseOnlyPolicy(plan: Plan, mayAsk: boolean): Promise<Plan> {
  const { NO_REQUIREMENT, withoutRequirement } = await import('../../init/plan.js');
  say(
    '\nContributors to this project write no entries: its changelog is written at each release. The gate would block their pull requests.\n' +
      `To keep its other checks and drop the requirement, add this to ${CONFIG_PATH}:\n\n${NO_REQUIREMENT.replace(/^/gm, '    ')}`,
  );
  const offered = mayAsk && withoutRequirement(plan);
  return offered && (await confirm('Add that setting?')) ? offered : plan;
}

async function init(checkout: Checkout, flags: Flags): Promise<number> {
  checkout.requireGit('init learns from the history and writes GitHub workflows');
  const { readCurrentState, scaffoldFor, planSetup, replay } = await import('../../init/plan.js');
  if (!flags.dryRun && finishInterrupted(checkout, 'init')) say('Finished the run that was interrupted.');
  const found = await readCurrentState(await checkout.workTree());
  const format = await chooseFormat(found, flags.format);
  const scaffold =
    format === undefined ? [] : await scaffoldFor(found.snapshot, found.packages, format, basename(checkout.root));
  const planned = await planSetup(checkout, found, scaffold);
  const asks = isInteractive() && !flags.dryRun;
  say(describeProject(planned));
  for (const advice of planned.advice) say(advice);
  const plan = planned.isWrittenAtRelease ? await offerReleaseOnlyPolicy(planned, asks) : planned;
  if (!plan.files.length && !flags.dryRun) {
    say('The gate is set up already, so nothing was changed. With --dry-run, this tries the policy on the history.');
    return 0;
  }
  if (flags.dryRun ?? asks) for (const file of plan.files) say(describeFile(checkout, file));
  if (checkout.isShallow)
    tell('This clone is shallow, so there is little history to learn from. Run "git fetch --unshallow" first.');
  const replayed = plan.replayed.length
    ? await progress('Replaying merged changes', (onProgress) =>
        replay(checkout, plan.replayed, { policy: plan.policy, date: today(process.env), onProgress }),
      )
    : [];
  if (replayed.length) say(describeReplay(replayed));
  if (flags.dryRun || (asks && !(await confirm(`Write ${counted(plan.files.length, 'file')}?`)))) {
    say('\nNothing was written.');
    return 0;
  }
  say('');
  write(checkout, found, plan.files);
  say('Commit them, and the gate runs on the next pull request.');
  return 0;
}

export function defineInit(command: Command): (flags: Flags) => Promise<number> {
  command
    .description('Set the gate up: write its workflows, and a policy that is learnt from the merged history.')
    .addOption(
      new Option('--format <format>', `start a changelog, if it is ${NEW_FORMATS}`).choices(
        FORMATS.map(({ name }) => name),
      ),
    )
    .option('--dry-run', 'print the plan and change nothing')
    .addHelpText('after', '\nExamples:\n  changelog-gate init --dry-run\n  changelog-gate init --format towncrier');
  return (flags) => withCheckout(process.cwd(), (checkout) => init(checkout, flags));
}
