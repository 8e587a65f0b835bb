// `list` and `notes`, which select alike.
import { type Command, Option } from 'commander';
import { UserError } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import type { Project } from '../../formats/discovery/project.js';
import { withDefinitions } from '../../formats/shared/definitions.js';
import type { Markup } from '../../formats/types.js';
import type { PackageRelease } from '../../history/notes.js';
import { printNotes } from '../../history/print.js';
import type { Range } from '../../history/range.js';
import type { FragmentRecord } from '../../history/records.js';
import { type Selected, openWhole, selectEntries } from '../../history/select.js';
import { inertJson, inertLine } from '../../report/log.js';
import { type SelectionFlags, openSelection, repeated, withPlaceOptions, withSelectedCheckout } from '../selection.js';
import { print, tell } from '../terminal.js';

interface Flags extends SelectionFlags, Range {
  kind?: string[];
  epic?: string | false;
  releaseNotes?: boolean;
  long?: boolean;
  format?: string;
}

/** `use` may read more of the checkout. */
function select<Result>(
  flags: Flags,
  use: (selected: Selected, project: Project) => Result | Promise<Result>,
): Promise<Result> {
  return withSelectedCheckout(flags, async (checkout) => {
    const { project, chosen } = await openSelection(checkout, flags);
    const filters = { kinds: flags.kind ?? [], epic: flags.epic, releaseNotes: flags.releaseNotes };
    const packages = chosen ? [chosen] : project.packages;
    return use(await selectEntries(checkout, project, { packages, range: flags, filters, warn: tell }), project);
  });
}

function withRangeOptions(command: Command): Command {
  return withPlaceOptions(command)
    .addOption(new Option('--in <version>', 'what this version brought').conflicts(['from', 'to', 'all']))
    .addOption(new Option('--from <version>', 'what came after this version').conflicts('all'))
    .addOption(new Option('--to <version>', 'up to this version (default: HEAD)').conflicts('all'))
    .option('--all', 'everything (default: what came since the latest tag)')
    .option('--package <name>', 'one package, by name or folder (default: this folder’s, or all)')
    .option('--kind <kind>', 'only this type, section or :kind:; repeatable', repeated)
    .option('--epic <name>', 'only entries with this :epic:')
    .option('--no-epic', 'only entries with no :epic:')
    .option('--release-notes', 'only entries marked :release-notes:');
}

function describeRecord({ path, added, changed, since }: FragmentRecord): string {
  return `${path}  ${added === null ? 'not committed' : `added ${added}  changed ${changed ?? added}`}  ${since.length ? `since ${listed(since)}` : 'unreleased'}`;
}

export function defineList(command: Command): (flags: Flags) => Promise<number> {
  withRangeOptions(command)
    .description('List the fragments of a range of versions, from git’s history.')
    .option('--long', 'also the dates, and the first version of each release line that has it')
    .addOption(new Option('--format <format>', 'how to print the list').choices(['text', 'json']).default('text'))
    .addHelpText('after', '\nExamples:\n  changelog-gate list\n  changelog-gate list --from 1.0.0 --to 1.2.0 --long');
  return async (flags) => {
    const records = await select(flags, (selected) => selected.records);
    if (!records)
      throw new UserError('This changelog has no fragment files to list. Use "changelog-gate notes" for its entries.');
    const asJson = ({ package: name, path, added, changed, version, since, notes }: FragmentRecord): object => ({
      path,
      package: name,
      kinds: [...new Set(notes.map(({ kind }) => kind))],
      added,
      changed,
      version: version?.version ?? null,
      since,
    });
    if (flags.format === 'json') print(inertJson({ fragments: records.map(asJson) }));
    else print(records.map((record) => `${inertLine(flags.long ? describeRecord(record) : record.path)}\n`).join(''));
    return 0;
  };
}

/** The links that a changelog defines far from its entries come along. */
async function notesAsText(
  project: Project,
  releases: readonly PackageRelease[],
  format: string | undefined,
): Promise<string> {
  const hasMarkdown = releases.some(({ entries }) => entries.some((note) => note.markup === 'markdown'));
  const markup = (format === undefined ? hasMarkdown : format !== 'rst') ? 'markdown' : 'rst';
  const shown = project.packages.filter(({ name }) => releases.some((release) => release.package === name));
  const changelogs = await Promise.all(shown.map((each) => openWhole(project, each)));
  const definedIn = (wanted: Markup): ((text: string) => string) =>
    withDefinitions(
      changelogs.flatMap((each) => (each.markup === wanted ? each.documents : [])),
      wanted,
    );
  let convert = (text: string): string => text;
  if (markup === 'markdown') {
    const { STYLES, rstToMarkdown } = await import('../../languages/markdown/from-rst.js');
    const withTargets = definedIn('rst');
    convert = (text) => rstToMarkdown(withTargets(text), STYLES.plain, 4);
  }
  const text = printNotes(releases, markup, convert);
  return text && `${definedIn(markup)(text.slice(0, -1))}\n`;
}

export function defineNotes(command: Command): (flags: Flags) => Promise<number> {
  withRangeOptions(command)
    .description('Print release notes for a range of versions.')
    .addOption(
      new Option('--format <format>', 'how to print the notes (default: the changelog’s own markup)').choices([
        'rst',
        'markdown',
        'md',
        'json',
      ]),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  changelog-gate notes --in 1.1.0 --format markdown\n  changelog-gate notes --from 1.0.0 --kind bugfix --no-epic',
    );
  return async (flags) => {
    const text = await select(flags, ({ releases }, project) =>
      flags.format === 'json' ? inertJson({ releases }) : notesAsText(project, releases, flags.format),
    );
    print(text);
    return 0;
  };
}
