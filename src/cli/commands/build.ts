import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { UserError } from '../../common/errors.js';
import { today } from '../../common/today.js';
import { counted, listed } from '../../common/words.js';
import type { Project } from '../../formats/discovery/project.js';
import { type Finding, hasErrors } from '../../gate/verdict.js';
import { type BuildOptions, buildOf, findingsBeforeWriting, findingsOf, savedSince } from '../../release/build.js';
import { combinedDraft } from '../../release/draft.js';
import { writeIfChanged } from '../../repository/writer/files.js';
import { BUMPS, type Bump } from '../../project/bump.js';
import { type Plan, planReleases, draftOf, finishesPrerelease, shallowCloneWarning } from '../../release/plan.js';
import { type Changes, type Released, commit, resume } from '../../repository/writer/transaction.js';
import { inertLine } from '../../report/log.js';
import { findingsAsText } from '../../report/text.js';
import type { Checkout } from '../../repository/git/checkout.js';
import { type SelectionFlags, openSelection, withPlaceOptions, withSelectedCheckout } from '../selection.js';
import { ask, isColoured, isInteractive, print, tell } from '../terminal.js';

interface Flags extends SelectionFlags {
  draft?: boolean;
  draftTo?: string;
  version?: string;
  bump?: Bump;
  pre?: string;
  date?: string;
  name?: string;
  yes?: boolean;
  keep?: boolean;
}

const MOST_ATTEMPTS = 5;

function show(findings: readonly Finding[]): void {
  process.stderr.write(findingsAsText(findings, isColoured(process.stderr)));
}

function warn(message: string): void {
  tell(`Warning: ${message}`);
}

function announce(released: readonly Released[]): number {
  for (const { package: name, version } of released) print(`${inertLine(`${name} ${version}`)}\n`);
  return 0;
}

async function draft(checkout: Checkout, flags: Flags): Promise<number> {
  const { plans, isOne } = await plan(checkout, flags);
  const { draftTo } = flags;
  const shown = isOne ? plans : plans.filter(({ hasEntries }) => hasEntries);
  const text = isOne ? shown.map(draftOf).join('') : combinedDraft(shown);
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
  const answer = await ask(`Remove the ${counted(count, 'fragment')} that the release uses? (yes or no)`, 'yes');
  return /^(y|yes|n|no)$/i.test(answer) ? /^y/i.test(answer) : mayRemove(count, {});
}

function optionsOf({ version, bump, pre, name, date }: Flags): BuildOptions {
  return { version, bump, pre, name, date: date ?? today(process.env), movesVersion: (bump ?? pre) !== undefined };
}

async function plan(checkout: Checkout, flags: Flags): Promise<{ project: Project; plans: Plan[]; isOne: boolean }> {
  const { project, chosen } = await openSelection(checkout, flags);
  const plans = await planReleases(checkout.git, project, chosen ? [chosen] : project.packages, optionsOf(flags), warn);
  for (const { hasEntries, reason } of plans) if (hasEntries && reason) tell(reason);
  const warning = checkout.isShallow && shallowCloneWarning(plans);
  if (warning) tell(warning);
  return { project, plans, isOne: chosen !== undefined };
}

function write(checkout: Checkout, changes: Changes, removes: boolean): number {
  const { writes, removals, released } = changes;
  commit(checkout, { ...changes, removals: removes ? removals : [] });
  for (const path of writes.keys()) tell(`Wrote ${path}.`);
  const fragments = counted(removals.length, 'fragment');
  if (removals.length)
    tell(
      removes
        ? `Removed ${fragments}.`
        : `Kept ${fragments}. Whatever stays in the folder, the next build releases again.`,
    );
  if (!released.length) tell('No fragments are pending, so there is nothing to release.');
  return announce(released);
}

async function build(checkout: Checkout, flags: Flags): Promise<number> {
  const resumed = resume(checkout);
  if (resumed) {
    tell('Finished the build that was interrupted.');
    return announce(resumed);
  }
  let answer: { removes: boolean; covers: ReadonlySet<string> } | undefined;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const { project, plans, isOne } = await plan(checkout, flags);
    // As in towncrier, a version that is asked for by name gets an entry though nothing is pending.
    const isAskedFor = (each: Plan): boolean =>
      flags.version === undefined
        ? flags.bump !== undefined && finishesPrerelease(each)
        : each.compiled.version !== undefined;
    const releasing = plans.filter((each) => each.hasEntries || (isOne && isAskedFor(each)));
    const findings = await findingsBeforeWriting(plans, releasing);
    show(findings);
    if (hasErrors(findings)) {
      tell('Nothing was written. Mend the errors above, and build again.');
      return 1;
    }
    const changes = await buildOf(project, checkout, plans, releasing, optionsOf(flags));
    for (const warning of changes.warnings) warn(warning);
    if (!answer || changes.removals.some((path) => !answer?.covers.has(path)))
      answer = { removes: await mayRemove(changes.removals.length, flags), covers: new Set(changes.removals) };
    const saved = savedSince(checkout, project, changes);
    if (!saved.length) return write(checkout, changes, answer.removes);
    tell(`${listed(saved)} changed meanwhile, so the build starts again.`);
  }
  throw new UserError(
    'Files keep changing while the build reads them, so nothing was written. Build again when they rest.',
  );
}

export function defineBuild(command: Command): (flags: Flags) => Promise<number> {
  withPlaceOptions(command)
    .description('Compile the pending fragments into the changelog, bump the version, and remove them.')
    .option('--draft', 'print the entry and change nothing')
    .option('--draft-to <file>', 'write the draft to a file, only when its text changes')
    .option(
      '--package <name>',
      'one package, by its name, its folder or its manifest’s name (default: this folder’s, or all)',
    )
    .option('--version <version>', 'the version to release')
    .addOption(
      new Option('--bump <level>', 'derive the version from the last release; auto takes the level from the fragments')
        .choices(BUMPS)
        .conflicts('version'),
    )
    .option('--pre <label>', 'make it the next pre-release with this label, such as rc')
    .option('--date <date>', 'the release’s date (default: today, or SOURCE_DATE_EPOCH)')
    .option('--name <name>', 'the project’s name in the title')
    .addOption(new Option('--yes', 'remove the used fragments without asking').conflicts('keep'))
    .option('--keep', 'keep the used fragments')
    .addHelpText(
      'after',
      '\nExamples:\n  changelog-gate build --draft\n  changelog-gate build --bump auto --yes\n  changelog-gate build --bump minor --pre rc\n  changelog-gate build --package alpha --version 2.0.0\n  changelog-gate build --draft-to docs/unreleased.inc --version Unreleased',
    );
  return (flags) => {
    const act = flags.draft === true || flags.draftTo !== undefined ? draft : build;
    return withSelectedCheckout(flags, (checkout) => act(checkout, flags));
  };
}
