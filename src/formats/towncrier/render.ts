import { type Input, formatFields, renderTemplate } from '../../languages/jinja/index.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { expandTabs, wrapLine } from '../../text/wrap.js';
import { bundledRst, defaultMarkdown, underlined } from './default-layouts.js';
import { type Category, type ParsedFragment, type Sections, groupEntries, indentFor } from './entries.js';
import type { Layout } from './layout.js';
import { titleLevel } from './markdown-levels.js';
import type { Settings } from './settings.js';

export type VersionData = Record<'name' | 'version' | 'date', string>;

/** What `title_format` and `filename` can use. */
export const fieldsOf = ({ name, version, date }: VersionData): Record<string, string> => ({
  name,
  version,
  project_date: date,
});

function variablesFor(
  sections: Sections,
  settings: Settings,
  data: VersionData,
  rendersTitle: boolean,
): Record<string, Input> {
  const byCategory = (pick: (category: Category) => Input): Input =>
    new Map(
      Array.from(sections, ([section, categories]) => [
        section,
        new Map(Array.from(categories, ([type, category]) => [type, pick(category)])),
      ]),
    );
  return {
    sections: byCategory(({ entries }) => new Map(entries.map(({ text, issues }) => [text, issues]))),
    issues_by_category: byCategory(({ issues }) => issues),
    definitions: new Map(
      Array.from(settings.types, ([type, { name, showcontent, check }]) => [
        type,
        new Map(Object.entries({ name, showcontent, check })),
      ]),
    ),
    top_underline: settings.underlines[0] ?? '',
    underlines: settings.underlines.slice(1),
    versiondata: new Map(Object.entries(data)),
    render_title: rendersTitle,
    header_prefix: '#'.repeat(titleLevel(settings)),
    get_indent: (line) => indentFor(line, settings.allBullets),
  };
}

function wrapped(text: Traced, { wrap: width, allBullets }: Settings): Traced {
  if (!width) return text;
  const fill = (line: Traced): Traced =>
    Traced.join(wrapLine(expandTabs(line), { width, indent: indentFor(line.text, allBullets) }), '\n');
  return Traced.join(text.split('\n').map(fill), '\n');
}

/** The entry, as towncrier writes it above the text `released`. */
export function render(
  { settings, style }: Layout,
  template: Source | undefined,
  pieces: readonly ParsedFragment[],
  data: VersionData,
  released: string,
): Traced {
  const { titleFormat, underlines, source } = settings;
  const sections = groupEntries(pieces, settings);
  const rendersTitle = titleFormat !== false && !titleFormat.length;
  const ownTitle = rendersTitle ? `${data.name ? `${data.name} ` : ''}${data.version} (${data.date})` : undefined;
  const body = template
    ? renderTemplate(template, variablesFor(sections, settings, data, rendersTitle))
    : (style === 'markdown' ? defaultMarkdown : bundledRst)(ownTitle, sections, settings, released);
  if (!titleFormat || rendersTitle) return wrapped(body, settings);
  const title = formatFields(`"title_format" of ${source.path}`, titleFormat, fieldsOf(data));
  return Traced.join(
    [style === 'markdown' ? title : underlined(title, underlines[0] ?? ''), wrapped(body, settings)],
    '\n',
  );
}
