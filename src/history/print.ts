import { groupBy, uniqueBy } from '../common/collections.js';
import { asItem } from '../formats/shared/items.js';
import type { Markup, Note } from '../formats/types.js';
import { linkTarget } from '../languages/markdown/inert.js';
import { columnWidth } from '../languages/rst/index.js';
import type { PackageRelease } from './notes.js';

/** Turns an entry's reStructuredText into Markdown. */
type Convert = (text: string) => string;

function link(label: string, url: string | undefined, markup: Markup): string {
  if (url === undefined) return label;
  return markup === 'rst' ? `\`${label} <${url}>\`__` : `[${label}](${linkTarget(url)})`;
}

function heading(text: string, level: number, markup: Markup): string {
  return markup === 'rst'
    ? `${text}\n${'=-'.charAt(level).repeat(columnWidth(text))}`
    : `${'#'.repeat(level + 2)} ${text}`;
}

/** As `#12`, as a role, or in a link's address. */
function cites(text: string, issue: string): boolean {
  const citations = text.matchAll(/(?:(?<![\w&/])#|[:{](?:issue|pr|pull|gh)[:}]`#?|\/(?:issues|pull)\/)([\w-]+)/g);
  return Array.from(citations, ([, cited]) => cited).includes(issue);
}

/** Equal texts merge and list all their issues. */
function item(notes: readonly [Note, ...Note[]], markup: Markup, convert: Convert): string {
  const [first] = notes;
  const text = first.text && markup === 'markdown' && first.markup === 'rst' ? convert(first.text) : first.text;
  const links = uniqueBy(notes, ({ issue }) => String(issue))
    .flatMap(({ issue, issueUrl }) =>
      issue === null || cites(first.text, issue)
        ? []
        : link(/^\d+$/.test(issue) ? `#${issue}` : issue, issueUrl, markup),
    )
    .join(', ');
  // After a block, such as code or a definition, a link needs a paragraph of its own.
  const gap = /\n([ \t>]|[-*] |```|\.\. |\[[^\]\n]+\]: ).*$/.test(text) ? '\n\n' : ' ';
  return asItem('-', text && links ? `${text}${gap}(${links})` : text + links);
}

export function printNotes(releases: readonly PackageRelease[], markup: Markup, convert: Convert): string {
  const namesPackages = new Set(releases.map((release) => release.package)).size > 1;
  const blocks = releases.flatMap(({ package: owner, name, date, url, entries }) => [
    heading(`${namesPackages ? `${owner} ` : ''}${link(name, url, markup)}${date ? ` (${date})` : ''}`, 0, markup),
    ...Array.from(groupBy(entries, (note) => note.heading ?? note.kind)).flatMap(([title, notes]) => [
      heading(title, 1, markup),
      Array.from(groupBy(notes, ({ text }) => text).values(), (same) => item(same, markup, convert)).join('\n'),
    ]),
  ]);
  return blocks.length ? `${blocks.join('\n\n')}\n` : '';
}
