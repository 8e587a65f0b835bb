import { type Command, Option } from 'commander';
import { today } from '../../common/today.js';
import { judge } from '../../gate/gate.js';
import { findScope } from '../../gate/scope.js';
import { AUTO } from '../../gate/skip-labels.js';
import type { Verdict } from '../../gate/verdict.js';
import { defaultBase, openBranch } from '../../repository/git/branch.js';
import { withCheckout } from '../../repository/git/checkout.js';
import { type ReportFormat, formatOption, reportFindings } from '../findings.js';
import { type SelectionFlags, packageAround, projectOptions, repeated, withPlaceOptions } from '../selection.js';

interface Flags extends SelectionFlags {
  base?: string;
  compareWith?: string;
  staged?: boolean;
  pr?: string;
  skipLabel?: string[];
  format: ReportFormat;
}

async function checkPullRequest(name: string, flags: Flags): Promise<Verdict> {
  const { fetchPullRequest } = await import('../pull-request.js');
  const { repository, proposal } = await fetchPullRequest(name, process.env);
  const scope = await findScope(repository, { configPath: flags.config });
  return judge(scope, { proposal, skipLabels: flags.skipLabel ?? [AUTO], date: today(process.env) });
}

function checkBranch(flags: Flags): Promise<Verdict> {
  return withCheckout(process.cwd(), async (checkout) => {
    checkout.requireGit(
      'check compares a branch with its base. To check a pull request from anywhere, pass --pr OWNER/REPO#NUMBER',
    );
    const base = flags.base ?? flags.compareWith ?? (await defaultBase(checkout));
    const [repository, branch = 'my-change'] = await Promise.all([
      openBranch(checkout, base, flags.staged === true),
      checkout.branch(),
    ]);
    const scope = await findScope(repository, projectOptions(checkout, flags));
    const only = flags.dir === undefined ? undefined : packageAround(checkout, scope.packages, flags.dir);
    const touched = scope.touched.filter((each) => !only || each.package === only);
    return judge(
      { ...scope, touched },
      { proposal: { branch, labels: [], fromFork: false }, skipLabels: [], date: today(process.env) },
    );
  });
}

export function defineCheck(command: Command): (flags: Flags) => Promise<number> {
  withPlaceOptions(command)
    .description('Check that this branch has its fragments, and that the compiled changelog parses.')
    .option('--base <ref>', 'the branch that the change goes to (default: the default branch)')
    .addOption(new Option('--compare-with <ref>', 'another name for --base').conflicts('base'))
    .option('--staged', 'check the index instead of the work tree')
    .addOption(
      new Option('--pr <owner/repo#number>', 'check a pull request on GitHub, with GITHUB_TOKEN').conflicts([
        'base',
        'compareWith',
        'staged',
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
      '\nExamples:\n  changelog-gate check\n  changelog-gate check --base origin/stable --format json\n  changelog-gate check --pr acme/widgets#7',
    );
  return async (flags) => {
    const verdict = await (flags.pr === undefined ? checkBranch(flags) : checkPullRequest(flags.pr, flags));
    return reportFindings(flags.format, verdict.findings, verdict);
  };
}
