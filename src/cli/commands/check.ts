import { type Command, Option } from 'commander';
import { today } from '../../common/today.js';
import { counted } from '../../common/words.js';
import { judge } from '../../gate/gate.js';
import { findScope } from '../../gate/scope.js';
import { AUTO } from '../../gate/skip-labels.js';
import type { Verdict } from '../../gate/verdict.js';
import { defaultBase, openBranch } from '../../repository/git/branch.js';
import type { Checkout } from '../../repository/git/checkout.js';
import type { Repository } from '../../repository/repository.js';
import { type Outcome, type ReportFormat, formatOption, reportSkipped, reportFindings } from '../findings.js';
import { localProposal } from '../local-proposal.js';
import {
  type SelectionFlags,
  packageAround,
  projectOptions,
  repeated,
  withPlaceOptions,
  withSelectedCheckout,
} from '../selection.js';

interface Flags extends SelectionFlags {
  base?: string;
  compareWith?: string;
  staged?: boolean;
  fix?: boolean;
  pr?: string;
  skipLabel?: string[];
  format: ReportFormat;
}

/** Only the fixes that `--fix` would apply are reported, with their places in the change's own text. */
async function withFixesPlaced(verdict: Verdict, repository: Repository): Promise<Verdict> {
  if (!verdict.findings.some(({ fix }) => fix)) return verdict;
  const { withOwnFixes } = await import('../../fix/own-files.js');
  return { ...verdict, findings: await withOwnFixes(verdict.findings, repository) };
}

async function checkPullRequest(name: string, flags: Flags): Promise<number> {
  const { fetchPullRequest } = await import('../pull-request.js');
  const pull = await fetchPullRequest(name, process.env);
  if ('reason' in pull) return reportSkipped(flags.format, pull.reason);
  const { repository, proposal } = pull;
  const scope = await findScope(repository, { configPath: flags.config });
  const judged = await judge(scope, { proposal, skipLabels: flags.skipLabel ?? [AUTO], date: today(process.env) });
  const verdict = await withFixesPlaced(judged, repository);
  return reportFindings(flags.format, verdict.findings, { verdict });
}

async function judgeBranch(checkout: Checkout, flags: Flags): Promise<Outcome> {
  checkout.requireGit(
    'check compares a branch with its base. To check a pull request from anywhere, pass --pr OWNER/REPO#NUMBER',
  );
  const isStaged = flags.staged === true;
  if (flags.fix) await (await import('../fixing.js')).finishInterruptedFix(checkout, isStaged);
  const base = flags.base ?? flags.compareWith ?? (await defaultBase(checkout));
  const [repository, proposal] = await Promise.all([
    openBranch(checkout, base, isStaged),
    localProposal(checkout, base),
  ]);
  const options = projectOptions(checkout, flags);
  const judgeChange = async (change: Repository): Promise<Verdict> => {
    const scope = await findScope({ ...change, base: checkout.withIncluded(change.base) }, options);
    const only = flags.dir === undefined ? undefined : packageAround(checkout, scope.packages, flags.dir);
    const touched = scope.touched.filter((each) => !only || each.package === only);
    return judge(
      { ...scope, touched },
      {
        proposal,
        skipLabels: [],
        date: today(process.env),
        skipsPreview: true,
      },
    );
  };
  if (flags.fix) return (await import('../fixing.js')).fixBranch(checkout, repository, judgeChange, isStaged);
  const verdict = await withFixesPlaced(await judgeChange(repository), repository);
  const fixable = verdict.findings.filter(({ fix }) => fix).length;
  const offer = fixable ? [`"changelog-gate check --fix" corrects ${counted(fixable, 'finding')}.`] : [];
  return { verdict: { ...verdict, remarks: [...verdict.remarks, ...offer] } };
}

export function defineCheck(command: Command): (flags: Flags) => Promise<number> {
  withPlaceOptions(command)
    .description('Check that this branch has its changelog entries, and that the compiled changelog parses.')
    .option('--base <ref>', 'the branch that the change goes to (default: the default branch)')
    .addOption(new Option('--compare-with <ref>', 'another name for --base').conflicts('base'))
    .option('--staged', 'check the index instead of the work tree')
    .option('--fix', 'first apply the corrections that have only one reading to this branch’s own files')
    .addOption(
      new Option('--pr <owner/repo#number>', 'check a pull request on GitHub, with GITHUB_TOKEN').conflicts([
        'base',
        'compareWith',
        'staged',
        'fix',
        'dir',
      ]),
    )
    .option(
      '--skip-label <label>',
      `with --pr: a label that waives a missing fragment; repeatable (default: ${AUTO})`,
      repeated,
    )
    .addOption(formatOption())
    .addHelpText(
      'after',
      '\nExamples:\n  changelog-gate check\n  changelog-gate check --fix\n  changelog-gate check --base origin/stable --format json\n  changelog-gate check --pr acme/widgets#7',
    );
  return async (flags) => {
    if (flags.pr !== undefined) return checkPullRequest(flags.pr, flags);
    const outcome = await withSelectedCheckout(flags, (checkout) => judgeBranch(checkout, flags));
    return reportFindings(flags.format, outcome.verdict.findings, outcome);
  };
}
