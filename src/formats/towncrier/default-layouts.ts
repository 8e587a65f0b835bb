// What towncrier writes where a project has no template of its own.
import { UserError } from '../../common/errors.js';
import { characterCount } from '../../text/python.js';
import { Traced } from '../../text/traced.js';
import type { Category, Entry, Sections } from './entries.js';
import type { Settings } from './settings.js';

type Part = Traced | string;

const NOTHING = 'No significant changes.\n\n\n';
const LINK_DEFINITION = ']: ';

export function underlined(title: Traced | string, character: string): Traced {
  return Traced.join([title, '\n', character.repeat(characterCount(typeof title === 'string' ? title : title.text))]);
}

function bullet({ text, issues }: Entry, gap = ' '): Part[] {
  const links = Traced.join(issues, ', ');
  return ['- ', ...(text.length && issues.length ? [text, gap, '(', links, ')'] : [text, links]), '\n'];
}

/** The section's categories, in the order of the types, each with its heading. */
function inOrder(categories: ReadonlyMap<string, Category>, { types }: Settings): [string, Category][] {
  return [...types].flatMap(([type, { name }]) => {
    const category = categories.get(type);
    return category ? [[name, category]] : [];
  });
}

export function defaultRst(title: string | undefined, sections: Sections, settings: Settings): Traced {
  const underline = (level: number): string => {
    const character = settings.underlines[level];
    if (character === undefined)
      throw new UserError(
        `"underlines" of ${settings.source.path} needs a character for each of ${level + 1} levels of titles.`,
      );
    return character;
  };
  const body = [...sections].flatMap(([section, categories]): Part[] => [
    ...(section ? [underlined(section, underline(1)), '\n\n'] : []),
    ...(categories.size ? [] : [NOTHING]),
    ...inOrder(categories, settings).flatMap(([name, { entries }]) => [
      underlined(name, underline(section ? 2 : 1)),
      '\n\n',
      ...entries.flatMap((entry) => bullet(entry)),
      '\n\n',
    ]),
  ]);
  return Traced.join([...(title === undefined ? [] : [underlined(title, underline(0)), '\n']), '\n', ...body]);
}

/** The level of the title that `title_format` draws. */
export function titleLevel({ titleFormat }: Settings): number {
  return (titleFormat && /^#+(?= )/.exec(titleFormat.text)?.[0].length) || 1;
}

function markdownCategory({ entries, issues }: Category): Part[] {
  // An issue written as a link definition is cited by its label, and defined below the list.
  const label = (issue: Traced): Traced =>
    issue.text.includes(LINK_DEFINITION) ? issue.slice(0, issue.text.indexOf(LINK_DEFINITION) + 1) : issue;
  const definitions = issues.filter(({ text }) => text.includes(LINK_DEFINITION));
  const item = ({ text, issues: own }: Entry): Part[] =>
    bullet({ text, issues: own.map(label) }, /\n {2}[-*] /.test(text.text) ? '\n\n  ' : ' ');
  return [...entries.flatMap(item), '\n', ...(definitions.length ? [Traced.join(definitions, '\n'), '\n\n'] : [])];
}

export function defaultMarkdown(title: string | undefined, sections: Sections, settings: Settings): Traced {
  const level = titleLevel(settings);
  const heading = (depth: number, text: string): string => `${'#'.repeat(depth)} ${text}\n\n`;
  const body = [...sections].flatMap(([section, categories]): Part[] => [
    ...(section ? [heading(level + 1, section)] : []),
    ...inOrder(categories, settings).flatMap(([name, category]) => [
      heading(Math.max(3, level + (section ? 2 : 1)), name),
      ...markdownCategory(category),
    ]),
    categories.size ? '\n' : NOTHING,
  ]);
  return Traced.join([title === undefined ? '\n' : heading(1, title), ...body]);
}
