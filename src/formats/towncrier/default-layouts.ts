// What towncrier writes where a project has no template of its own.
import { UserError } from '../../common/errors.js';
import { columnWidth } from '../../languages/rst/index.js';
import { characterCount } from '../../text/python.js';
import { Traced } from '../../text/traced.js';
import type { Category, Entry, Sections } from './entries.js';
import { markdownLevels } from './markdown-levels.js';
import { type BundledLayout, type FragmentType, type Settings, bundledLayout } from './settings.js';

type Part = Traced | string;

const NOTHING = 'No significant changes.\n\n\n';
const LINK_DEFINITION = ']: ';

/** A wide character takes two columns, and docutils wants them both underlined. */
export function underlined(title: Traced | string, character: string): Traced {
  const text = typeof title === 'string' ? title : title.text;
  return Traced.join([title, '\n', character.repeat(Math.max(characterCount(text), columnWidth(text)))]);
}

function bullet({ text, issues }: Entry, gap = ' '): Part[] {
  const links = Traced.join(issues, ', ');
  return ['- ', ...(text.length && issues.length ? [text, gap, '(', links, ')'] : [text, links]), '\n'];
}

/** The section's categories, in the order of the types, each with its type. */
function inOrder(categories: ReadonlyMap<string, Category>, { types }: Settings): [FragmentType, Category][] {
  return [...types].flatMap(([key, type]) => {
    const category = categories.get(key);
    return category ? [[type, category]] : [];
  });
}

/** How one of the reStructuredText layouts differs from the others. */
interface RstLayout {
  entry: (entry: Entry) => Part[];
  /** What follows a category's entries. */
  gap: string;
  /** What stands between a section's title and "No significant changes". */
  beforeNothing: string;
  ending: string;
}

const RST_LAYOUTS = {
  default: { entry: bullet, gap: '\n\n', beforeNothing: '\n', ending: '' },
  'hr-between-versions': {
    entry: ({ text, issues }) => ['- ', text, '\n  ', Traced.join(issues, ',\n  '), '\n'],
    gap: '\n\n',
    beforeNothing: '\n',
    ending: '----',
  },
  'single-file-no-bullets': {
    entry: ({ text, issues }) => [text, '\n  (', Traced.join(issues, ', '), ')\n\n'],
    gap: '',
    beforeNothing: '',
    ending: '',
  },
} satisfies Record<BundledLayout, RstLayout>;

export function bundledRst(title: string | undefined, sections: Sections, settings: Settings): Traced {
  const name = bundledLayout(settings.template) ?? 'default';
  const { entry, gap, beforeNothing, ending }: RstLayout = RST_LAYOUTS[name];
  const underline = (level: number): string => {
    const character = settings.underlines[level];
    if (character === undefined)
      throw new UserError(
        `"underlines" of ${settings.source.path} needs a character for each of ${level + 1} levels of titles.`,
      );
    return character;
  };
  // Only the default layout shows the orphans of a hidden type.
  const listOf = ({ entries }: Category, { showcontent }: FragmentType): Part[] => {
    if (showcontent || name === 'default') return [...entries.flatMap((each) => entry(each)), gap];
    return ['- ', Traced.join(entries.find(({ text }) => !text.length)?.issues ?? [], ', '), '\n\n', gap.slice(1)];
  };
  const body = [...sections].flatMap(([section, categories]): Part[] => [
    ...(section ? [underlined(section, underline(1)), '\n'] : []),
    ...(categories.size ? ['\n'] : [beforeNothing, NOTHING]),
    ...inOrder(categories, settings).flatMap(([type, category]) => [
      underlined(type.name, underline(section ? 2 : 1)),
      '\n\n',
      ...listOf(category, type),
    ]),
  ]);
  return Traced.join([...(title === undefined ? [] : [underlined(title, underline(0)), '\n']), ...body, ending]);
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

/** `released` is the changelog below the place of the new entry. */
export function defaultMarkdown(
  title: string | undefined,
  sections: Sections,
  settings: Settings,
  released: string,
): Traced {
  const levels = markdownLevels(settings, released);
  const heading = (depth: number, text: string): string => `${'#'.repeat(depth)} ${text}\n\n`;
  const body = [...sections].flatMap(([section, categories]): Part[] => [
    ...(section ? [heading(levels.section, section)] : []),
    ...inOrder(categories, settings).flatMap(([{ name }, category]) => [
      heading(section ? levels.typeInSection : levels.type, name),
      ...markdownCategory(category),
    ]),
    categories.size ? '\n' : NOTHING,
  ]);
  return Traced.join([title === undefined ? '\n' : heading(1, title), ...body]);
}
