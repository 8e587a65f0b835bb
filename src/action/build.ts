import { setOutput } from '@actions/core';
import { today } from '../common/today.js';
import { openProject, packageNamed } from '../formats/discovery/project.js';
import { type Finding, hasErrors } from '../gate/verdict.js';
import { codeBlock } from '../languages/markdown/inert.js';
import { buildOf, findingsBeforeWriting } from '../release/build.js';
import { finishesPrerelease, planReleases, shallowCloneWarning } from '../release/plan.js';
import { type Released, commit, resume } from '../repository/writer/transaction.js';
import { findingsAsAnnotations } from '../report/annotations.js';
import { findingsAsJson } from '../report/json.js';
import { inertLine } from '../report/log.js';
import { findingsAsText } from '../report/text.js';
import { type Checkout, withCheckout } from '../repository/git/checkout.js';
import type { Inputs } from './inputs.js';
import { announce, log, reportVersions, variable, writeReport, writeSummary } from './runner.js';

async function release(
  checkout: Checkout,
  inputs: Inputs,
): Promise<{ released: readonly Released[]; findings: Finding[] }> {
  checkout.requireGit(
    '"command: build" writes to a checkout. Add an actions/checkout step with "fetch-depth: 0" before it',
  );
  const resumed = inputs.isDryRun ? undefined : resume(checkout);
  if (resumed) return { released: resumed, findings: [] };
  const project = await openProject(await checkout.workTree(), { configPath: inputs.configPath });
  const packages = inputs.package === undefined ? project.packages : [packageNamed(project, inputs.package)];
  const { version, bump, pre } = inputs;
  // No person edits the manifest between this step and the release.
  const options = {
    version,
    bump,
    pre,
    date: today(process.env),
    movesVersion: (version ?? bump ?? pre) !== undefined,
  };
  const plans = await planReleases(checkout.git, project, packages, options, (warning) => {
    announce('warning', warning);
  });
  // A level may be set for every run, so it takes a named version to make a pre-release final with nothing pending.
  const releasing = plans.filter((plan) => plan.hasEntries || (version !== undefined && finishesPrerelease(plan)));
  for (const { reason } of releasing) if (reason) log(`${inertLine(reason)}\n`);
  const shallow = checkout.isShallow && shallowCloneWarning(releasing);
  if (shallow) announce('warning', shallow);
  const findings = await findingsBeforeWriting(plans, releasing);
  if (hasErrors(findings)) return { released: [], findings };
  const changes = await buildOf(project, checkout, plans, releasing, options);
  for (const warning of changes.warnings) announce('warning', warning);
  if (inputs.isDryRun) log('This is a dry run, so no file is written.\n');
  else commit(checkout, changes);
  return { released: changes.released, findings };
}

/** Gives whether it passed. */
export async function build(inputs: Inputs): Promise<boolean> {
  const { released, findings } = await withCheckout(variable('GITHUB_WORKSPACE'), (checkout) =>
    release(checkout, inputs),
  );
  const hasFailed = hasErrors(findings);
  log(findingsAsAnnotations(findings, 'the job summary'));
  setOutput('report', writeReport(findingsAsJson(findings)));
  setOutput('result', hasFailed ? 'fail' : 'pass');
  reportVersions(
    released,
    hasFailed ? 'Nothing was written: the changelog would be broken.' : 'No fragments are pending.',
  );
  if (findings.length) writeSummary(`\n${codeBlock(findingsAsText(findings).slice(0, 200_000))}\n`);
  return !hasFailed;
}
