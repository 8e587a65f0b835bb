// From fragments to the entries that a template is given.
import { groupBy, uniqueBy } from '../../common/collections.js';
import { formatFields } from '../../languages/jinja/index.js';
import { compareCodePoints, splitLines, strip } from '../../text/python.js';
import { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import type { Name } from './names.js';
import type { Settings } from './settings.js';

/** A fragment that is compiled. */
export interface ParsedFragment {
  path: string;
  section: string;
  name: Name;
  body: Traced;
}

export interface Entry {
  text: Traced;
  issues: Traced[];
}

export interface Category {
  entries: Entry[];
  /** Those of all its entries, each once. */
  issues: Traced[];
}

/** By section, and then by type. */
export type Sections = ReadonlyMap<string, ReadonlyMap<string, Category>>;

const BULLETS = ['* ', '- ', '#. '];

/** How far the lines that continue this one are indented. */
export function indentFor(line: string, allBullets: boolean): string {
  return allBullets ? '  ' : ' '.repeat(BULLETS.find((bullet) => line.startsWith(bullet))?.length ?? 0);
}

/** Words come first, then names with a number by their letters, then plain numbers. */
function compareIssues(left: string, right: string): number {
  const rank = (issue: string): number => (/^\d+$/.test(issue) ? 2 : Number(/\d/.test(issue)));
  const letters = (issue: string): string => issue.replace(/\d/g, '');
  const number = (issue: string): bigint => BigInt(/\d+/.exec(issue)?.[0] ?? 0);
  return (
    rank(left) - rank(right) || compareCodePoints(letters(left), letters(right)) || Number(number(left) - number(right))
  );
}

function endsInLiteralBlock(text: string): boolean {
  const lines = text.split('\n');
  const start = lines.findLastIndex(
    (line, index) => !/^( {2}[ \t].*)?$/.test(line) || (line.endsWith('::') && lines[index + 1] === ''),
  );
  return start >= 0 && start < lines.length - 2 && lines[start]?.endsWith('::') === true && lines[start + 1] === '';
}

function entryText({ body, name }: ParsedFragment, { types, allBullets }: Settings): Traced {
  if (name.issue && !types.get(name.type)?.showcontent) return Traced.plain('');
  const text = strip(
    allBullets
      ? Traced.join(splitLines(body, true).flatMap((line) => (strip(line).length ? ['  ', line] : [line])))
      : body,
  );
  // Otherwise the issue's link would become part of the code.
  return endsInLiteralBlock(text.text) ? Traced.join([text, '\n\n ']) : text;
}

export function formatIssue(
  { path, name: { issue } }: Pick<ParsedFragment, 'path' | 'name'>,
  { issueFormat, source }: Settings,
): Traced {
  // What is wrong with the issue is the fault of the file's name.
  const traced = Traced.of(new Source(path, issue));
  if (issueFormat) return formatFields(`"issue_format" of ${source.path}`, issueFormat, { issue: traced });
  return Traced.join([/^[-+]?\d+(_\d+)*$/.test(issue) ? '#' : '', traced]);
}

function categoryOf(pieces: readonly ParsedFragment[], settings: Settings): Category {
  const issuesOf = (group: readonly ParsedFragment[]): ParsedFragment[] =>
    group.filter(({ name }) => name.issue).sort((left, right) => compareIssues(left.name.issue, right.name.issue));
  const formatted = (group: readonly ParsedFragment[]): Traced[] => group.map((piece) => formatIssue(piece, settings));
  const texts = pieces.map((piece) => ({ piece, text: entryText(piece, settings) }));
  const merged = Array.from(groupBy(texts, ({ text }) => text.text).values(), (group) => ({
    text: group[0].text,
    owners: issuesOf(group.map(({ piece }) => piece)),
  }));
  type Merged = (typeof merged)[number];
  const byBullet = ({ text }: Merged): number =>
    settings.allBullets ? 0 : (BULLETS.findIndex((bullet) => text.text.startsWith(bullet)) + 4) % 4;
  const byIssues = ({ owners: left }: Merged, { owners: right }: Merged): number =>
    left.reduce((sign, { name }, index) => sign || compareIssues(name.issue, (right[index]?.name ?? name).issue), 0) ||
    left.length - right.length;
  const byContent = (left: Merged, right: Merged): number =>
    left.owners.length && right.owners.length
      ? byIssues(left, right)
      : right.owners.length - left.owners.length || compareCodePoints(left.text.text, right.text.text);
  return {
    entries: merged
      .sort((left, right) => byBullet(left) - byBullet(right) || byContent(left, right))
      .map(({ text, owners }) => ({ text, issues: formatted(owners) })),
    issues: formatted(uniqueBy(issuesOf(pieces), ({ name }) => name.issue)),
  };
}

/** `pieces` are in the order that stands in for the file system's: by counter, then by name. */
export function groupEntries(pieces: readonly ParsedFragment[], settings: Settings): Sections {
  const bySection = groupBy(pieces, ({ section }) => section);
  const categoriesOf = (section: string): Map<string, Category> =>
    new Map(
      Array.from(
        groupBy(bySection.get(section) ?? [], ({ name }) => name.type),
        ([type, group]) => [type, categoryOf(group, settings)],
      ),
    );
  return new Map(Array.from(settings.sections.keys(), (section) => [section, categoriesOf(section)]));
}
