import { type Command, InvalidArgumentError, Option } from 'commander';
import { UserError } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import { writerOf } from '../../formats/capabilities.js';
import type { Project } from '../../formats/discovery/project.js';
import { type ProposedEntry, filesOf, proposeFromCommits, writeEntries } from '../../release/create.js';
import { inertLine } from '../../report/log.js';
import type { Checkout } from '../../repository/git/checkout.js';
import { finishInterrupted } from '../../repository/writer/transaction.js';
import { readBranch } from '../create/branch.js';
import { type CreateFlags, type Task, edited, packagesToRecord, requestFor } from '../create/request.js';
import { openSelection, withPlaceOptions, withSelectedCheckout } from '../selection.js';
import { isInteractive, print, tell } from '../terminal.js';

function noPackageChanged({ packages }: Project): UserError {
  const names = packages.map(({ name }) => name);
  return new UserError(`This branch changes no package, so name one with --package: ${listed(names, 'or')}.`);
}

async function proposeUnasked(task: Task): Promise<ProposedEntry[]> {
  const { project, chosen, branch, flags } = task;
  const packages = chosen ? [chosen] : packagesToRecord(project, branch.paths);
  if (!packages.length) throw noPackageChanged(project);
  const entries: ProposedEntry[] = [];
  for (const each of packages) {
    const changelog = await each.open(project.snapshot.withFiles(filesOf(entries)));
    const request = await requestFor(task, changelog);
    const fragment = flags.edit ? edited(changelog, request, flags) : writerOf(changelog).propose(request);
    entries.push({ changelog, fragment });
  }
  return entries;
}

async function warnOfIgnored({ git, gitFolder }: Checkout, paths: readonly string[]): Promise<void> {
  if (gitFolder === undefined || !paths.length) return;
  for (const path of await git.fields('ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--', ...paths))
    tell(
      `git ignores ${path}, so it will not be committed and does not count. Give it a name or type that .gitignore allows, or add it with "git add --force".`,
    );
}

async function propose(checkout: Checkout, flags: CreateFlags, name: string | undefined): Promise<ProposedEntry[]> {
  const { project, chosen } = await openSelection(checkout, flags);
  if (flags.fromCommits !== undefined) {
    checkout.requireGit('--from-commits reads commits');
    const entries = await proposeFromCommits(checkout, project, flags.fromCommits, chosen);
    if (!entries.length) tell('No commit in that range needs a new fragment.');
    return entries;
  }
  const task = { checkout, project, chosen, flags, name, branch: await readBranch(checkout, flags.base) };
  return isInteractive() ? (await import('../create/interview.js')).interview(task) : proposeUnasked(task);
}

/** Nothing is written until every question is answered. */
async function create(checkout: Checkout, flags: CreateFlags, name: string | undefined): Promise<string[]> {
  const request = JSON.stringify([name, flags]);
  const earlier = finishInterrupted(checkout, 'create');
  if (earlier) tell('Finished the run that was interrupted.');
  if (earlier?.request === request) return earlier.writes.map(({ path }) => path);
  const entries = await propose(checkout, flags, name);
  const written = writeEntries(checkout, entries, request);
  // The words may come from a commit, and are easy to overlook in a long file.
  for (const { path, inserted } of entries.map(({ fragment }) => fragment))
    if (inserted) tell(`Added at ${path}:${inserted.line}:\n${inserted.text.trim()}`);
  return written;
}

function asCounter(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export function defineCreate(command: Command): (flags: CreateFlags, operands: string[]) => Promise<number> {
  withPlaceOptions(command)
    .description('Write a changelog entry. What is not given is taken from the branch, or asked for.')
    .argument('[name]', 'a slug or a file’s name, such as 12.bugfix.rst (default: from the branch’s name)')
    .option('--package <name>', 'the package (default: each that the branch changed)')
    .option('--type <type>', 'the type or section, such as fixed or feature; skip writes a skip marker')
    .addOption(new Option('--bump <tier>', 'the tier of a tiered fragment').choices(['patch', 'minor', 'major']))
    .option('-c, --content <text>', 'the wording (default: from the last commit)')
    .option('--edit', 'open the text in your editor first')
    .option('--no-edit', 'do not open an editor')
    .option('--section <name>', 'towncrier’s section')
    .option('--sub-issue <number>', 'towncrier’s counter', asCounter)
    .option('--base <ref>', 'the branch that the change goes to (default: the default branch)')
    .addOption(
      new Option('--from-commits <range>', 'a fragment for each commit whose subject has a known prefix').conflicts([
        'type',
        'content',
        'edit',
        'bump',
      ]),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  changelog-gate create\n  changelog-gate create 12.bugfix.rst --content "Fixed the parser."\n  changelog-gate create --type skip\n  changelog-gate create --from-commits v1.2.0..HEAD',
    );
  return (flags, [name]) =>
    withSelectedCheckout(flags, async (checkout) => {
      const written = await create(checkout, flags, name);
      for (const path of written) print(`${inertLine(path)}\n`);
      await warnOfIgnored(checkout, written);
      return 0;
    });
}
