// `list` and `notes`, which select alike.
import { type Command, Option } from 'commander';
import { UserError } from '../../common/errors.js';
import { listed } from '../../common/words.js';
import type { Markup } from '../../formats/types.js';
import type { PackageRelease } from '../../history/notes.js';
import { printNotes } from '../../history/print.js';
import type { Range } from '../../history/range.js';
import type { FragmentRecord } from '../../history/records.js';
import { type Selected, selectEntries } from '../../history/select.js';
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

function select(flags: Flags): Promise<Selected> {
  return withSelectedCheckout(flags, async (checkout) => {
    const { project, chosen } = await openSelection(checkout, flags);
    const filters = { kinds: flags.kind ?? [], epic: flags.epic, releaseNotes: flags.releaseNotes };
    return selectEntries(checkout, project, {
      packages: chosen ? [chosen] : project.packages,
      range: flags,
      filters,
      warn: tell,
    });
  });
}

function withRangeOptions(command: Command): Command {
  return withPlaceOptions(command)
    .addOption(new Option('--in <version>', 'what this version brought').conflicts(['from', 'to', 'all']))
    .addOption(new Option('--from <version>', 'what came after this version').conflicts('all'))
    .addOption(new Option('--to <version>', 'up to this version (default: HEAD)').conflicts('all'))
    .option('--all', 'everything (default: what came since the latest tag)')
    .option('--package <name>', 'one package, by name or folder (default: all)')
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
    const { records } = await select(flags);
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

async function notesAsText(releases: readonly PackageRelease[], markup: Markup): Promise<string> {
  if (markup === 'rst') return printNotes(releases, markup, (text) => text);
  const { STYLES, rstToMarkdown } = await import('../../languages/markdown/from-rst.js');
  return printNotes(releases, markup, (text) => rstToMarkdown(text, STYLES.plain, 4));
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
    const { releases } = await select(flags);
    const isMarkdown =
      flags.format === undefined
        ? releases.some(({ entries }) => entries.some(({ markup }) => markup === 'markdown'))
        : flags.format !== 'rst';
    print(
      flags.format === 'json' ? inertJson({ releases }) : await notesAsText(releases, isMarkdown ? 'markdown' : 'rst'),
    );
    return 0;
  };
}
