import { type Command, InvalidArgumentError, Option } from 'commander';
import { UserError, unlessUnusable } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import {
  type Changelog,
  type FragmentRequest,
  type Package,
  isChangelogFile,
  typeNames,
} from '../../formats/format.js';
import { type Project, packageNamed } from '../../formats/project.js';
import { type Wording, commitsIn, wordingOf } from '../../release/commits.js';
import { createFromCommits, packagesTouchedBy, suggestedBy, writeFragment } from '../../release/create.js';
import { inertLine } from '../../report/log.js';
import { defaultBase, openBranch } from '../../repository/git/branch.js';
import { type Checkout, withCheckout } from '../../repository/git/checkout.js';
import { edit } from '../editor.js';
import { type SelectionFlags, openSelection, withPlaceOptions } from '../selection.js';
import { ask, isInteractive, print, tell } from '../terminal.js';

interface Flags extends SelectionFlags {
  type?: string;
  bump?: string;
  content?: string;
  edit?: boolean;
  section?: string;
  subIssue?: number;
  base?: string;
  fromCommits?: string;
}

/** What the branch tells. Outside git, or with no base, it tells less. */
async function readBranch(
  checkout: Checkout,
  project: Project,
  given: string | undefined,
): Promise<{ name?: string; paths: string[]; wording?: Wording }> {
  if (checkout.gitFolder === undefined) return { paths: [] };
  const base = given ?? (await defaultBase(checkout).catch(unlessUnusable(undefined)));
  const [name, repository, [last]] = await Promise.all([
    checkout.branch(),
    base === undefined
      ? undefined
      : openBranch(checkout, base, false).catch(given === undefined ? unlessUnusable(undefined) : undefined),
    commitsIn(checkout.git, base === undefined ? 'HEAD' : `${base}..HEAD`, '-1').catch(unlessUnusable([])),
  ]);
  return {
    name,
    paths: repository?.changes.map(({ path }) => path) ?? [],
    wording: last && wordingOf(last.subject, project.config.commitPrefixes),
  };
}

async function choosePackages(project: Project, changed: readonly string[]): Promise<Package[]> {
  const touched = packagesTouchedBy(project, changed);
  const lacking = touched.filter((each) => !changed.some((path) => isChangelogFile(each, path)));
  if (touched.length) return lacking.length ? lacking : touched;
  const names = listed(
    project.packages.map(({ name }) => name),
    'or',
  );
  if (isInteractive()) return [packageNamed(project, await ask(`Package (${names})`))];
  throw new UserError(`This branch changes no package, so name one with --package: ${names}.`);
}

async function completed(request: FragmentRequest, changelog: Changelog, flags: Flags): Promise<FragmentRequest> {
  if (!isInteractive()) return request;
  const types = typeNames(changelog);
  const isNamed = flags.type !== undefined || types.some((type) => request.name?.split('.').slice(1).includes(type));
  const type = isNamed ? request.type : (await ask(`Type (${listed(types, 'or')})`, request.type)) || undefined;
  const needsText = flags.content === undefined && !flags.edit && type !== 'skip' && !request.name?.endsWith('.skip');
  return {
    ...request,
    type,
    content: needsText ? (await ask('What changes for users?', request.content)) || undefined : request.content,
  };
}

async function create(checkout: Checkout, flags: Flags, name: string | undefined): Promise<string[]> {
  const { project, chosen } = await openSelection(checkout, flags);
  if (flags.fromCommits !== undefined) {
    checkout.requireGit('--from-commits reads commits');
    const written = await createFromCommits(checkout, project, flags.fromCommits, chosen);
    if (!written.length) tell('No commit in that range needs a new fragment.');
    return written;
  }
  const branch = await readBranch(checkout, project, flags.base);
  const written: string[] = [];
  for (const each of chosen ? [chosen] : await choosePackages(project, branch.paths)) {
    const changelog = await each.open(project.snapshot);
    const isSkip = flags.type === 'skip' || name?.endsWith('.skip') === true;
    const suggested = branch.wording && !isSkip ? suggestedBy(branch.wording, changelog) : {};
    const request: FragmentRequest = {
      name,
      slug: branch.name ?? 'change',
      issue: /(?:^|\/)(?:issue-?|gh-)?(\d+)(?:[-_]\D|$)/i.exec(branch.name ?? '')?.[1] ?? suggested.issue,
      type: flags.type ?? (name?.includes('.') || suggested.type === 'skip' ? undefined : suggested.type),
      bump: flags.bump,
      content: flags.content ?? suggested.content,
      section: flags.section,
      counter: flags.subIssue,
    };
    const fragment = changelog.propose(await completed(request, changelog, flags));
    const text = flags.edit ? edit(fragment.path, fragment.text) : fragment.text;
    if (fragment.text.trim() && !text.trim())
      throw new UserError('The text was left empty, so no fragment was written.');
    writeFragment(checkout.root, { ...fragment, text });
    written.push(fragment.path);
  }
  return written;
}

function asCounter(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export function defineCreate(command: Command): (flags: Flags, operands: string[]) => Promise<number> {
  withPlaceOptions(command)
    .description('Write a fragment. What is not given is taken from the branch, or asked for.')
    .argument('[name]', 'a slug or a file’s name, such as 12.bugfix.rst (default: from the branch’s name)')
    .option('--package <name>', 'the package (default: each that the branch changed)')
    .option('--type <type>', 'the type or section, such as fixed or feature; skip writes a skip marker')
    .addOption(new Option('--bump <tier>', 'the tier of a tiered fragment').choices(['patch', 'minor', 'major']))
    .option('-c, --content <text>', 'the wording (default: from the last commit)')
    .option('--edit', 'open the text in $EDITOR first')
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
  return async (flags, [name]) => {
    const written = await withCheckout(process.cwd(), (checkout) => create(checkout, flags, name));
    for (const path of new Set(written)) print(`${inertLine(path)}\n`);
    return 0;
  };
}
