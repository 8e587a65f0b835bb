import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { UserError } from '../../common/errors.js';
import { today } from '../../common/today.js';
import { counted } from '../../common/words.js';
import { type Finding, hasErrors } from '../../gate/verdict.js';
import { SHALLOW_ORDER, changesOf, findingsBeforeWriting, findingsOf } from '../../release/build.js';
import { combinedDraft } from '../../release/draft.js';
import { writeIfChanged } from '../../release/files.js';
import { type Plan, planRelease, requireVersion } from '../../release/plan.js';
import { type Released, commit, resume } from '../../release/transaction.js';
import { inertLine } from '../../report/log.js';
import { findingsAsText } from '../../report/text.js';
import type { Checkout } from '../../repository/git/checkout.js';
import { type SelectionFlags, openSelection, withPlaceOptions, withSelectedCheckout } from '../selection.js';
import { ask, isColoured, isInteractive, print, tell } from '../terminal.js';

interface Flags extends SelectionFlags {
  draft?: boolean;
  draftTo?: string;
  version?: string;
  date?: string;
  name?: string;
  yes?: boolean;
  keep?: boolean;
}

function show(findings: readonly Finding[]): void {
  process.stderr.write(findingsAsText(findings, isColoured(process.stderr)));
}

function announce(released: readonly Released[]): number {
  for (const { package: name, version } of released) print(`${inertLine(`${name} ${version}`)}\n`);
  return 0;
}

async function draft(plans: readonly Plan[], isOne: boolean, { draftTo }: Flags): Promise<number> {
  const shown = isOne ? plans : plans.filter(({ hasEntries }) => hasEntries);
  for (const plan of shown) if (plan.changelog.draftNeedsVersion) requireVersion(plan);
  const text = isOne ? (shown[0]?.compiled.draft ?? '') : combinedDraft(shown);
  show(await findingsOf(plans));
  if (!text) tell('No fragments are pending.');
  if (draftTo === undefined) print(text);
  else if (writeIfChanged(resolve(draftTo), text)) tell(`Wrote ${draftTo}.`);
  return 0;
}

async function mayRemove(count: number, { yes, keep }: Flags): Promise<boolean> {
  if (yes ?? keep ?? !count) return !keep;
  if (!isInteractive())
    throw new UserError(
      `The build would remove ${counted(count, 'fragment')}, and there is no terminal to ask on. Pass --yes to remove them, or --keep to keep them.`,
    );
  return /^y/i.test(await ask(`Remove the ${counted(count, 'fragment')} that the release uses? (yes or no)`, 'yes'));
}

async function build(checkout: Checkout, flags: Flags): Promise<number> {
  const isDraft = flags.draft === true || flags.draftTo !== undefined;
  const resumed = isDraft ? undefined : resume(checkout);
  if (resumed) {
    tell('Finished the build that was interrupted.');
    return announce(resumed);
  }
  const { project, chosen } = await openSelection(checkout, flags);
  const options = { version: flags.version, name: flags.name, date: flags.date ?? today(process.env) };
  const plans = await Promise.all(
    (chosen ? [chosen] : project.packages).map((each) => planRelease(project, each, options)),
  );
  if (checkout.isShallow && plans.some(({ changelog }) => changelog.ordersByLanding)) tell(SHALLOW_ORDER);
  if (isDraft) return draft(plans, chosen !== undefined, flags);

  // As in towncrier, a version that is asked for by name gets an entry though nothing is pending.
  const releasing = plans.filter(
    ({ hasEntries, compiled }) =>
      hasEntries || (chosen && flags.version !== undefined && compiled.version !== undefined),
  );
  const findings = await findingsBeforeWriting(plans, releasing);
  show(findings);
  if (hasErrors(findings)) {
    tell('Nothing was written. Mend the errors above, and build again.');
    return 1;
  }
  const changes = changesOf(project, checkout.root, plans, releasing);
  const removals = (await mayRemove(changes.removals.length, flags)) ? changes.removals : [];
  commit(checkout, { ...changes, removals });
  for (const path of changes.writes.keys()) tell(`Wrote ${path}.`);
  if (removals.length) tell(`Removed ${counted(removals.length, 'fragment')}.`);
  if (!releasing.length) tell('No fragments are pending, so there is nothing to release.');
  return announce(changes.released);
}

export function defineBuild(command: Command): (flags: Flags) => Promise<number> {
  withPlaceOptions(command)
    .description('Compile the pending fragments into the changelog, bump the version, and remove them.')
    .option('--draft', 'print the entry and change nothing')
    .option('--draft-to <file>', 'write the draft to a file, only when its text changes')
    .option('--package <name>', 'one package, by name or folder (default: all)')
    .option('--version <version>', 'the version to release')
    .option('--date <date>', 'the release’s date (default: today, or SOURCE_DATE_EPOCH)')
    .option('--name <name>', 'the project’s name in the title')
    .addOption(new Option('--yes', 'remove the used fragments without asking').conflicts('keep'))
    .option('--keep', 'keep the used fragments')
    .addHelpText(
      'after',
      '\nExamples:\n  changelog-gate build --draft\n  changelog-gate build --package alpha --yes\n  changelog-gate build --draft-to docs/unreleased.inc --version Unreleased',
    );
  return (flags) => withSelectedCheckout(flags, (checkout) => build(checkout, flags));
}
