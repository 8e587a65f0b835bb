// The settings that collecting needs, with their defaults, checked.
import { UserError } from '../../common/errors.js';
import type { Input } from '../../languages/jinja/index.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Problem } from '../../text/decode.js';
import { Source } from '../../text/source.js';
import { DEFAULT_SKIPPED, DEFAULT_TEMPLATE, type Layout, placesOf, withFormat } from './layout.js';
import { type Key, describeSetting } from './settings.js';
import { readFirstOf, resolve } from './values.js';

const DEFAULT_TEXTS = {
  start_marker: 'scriv-insert-here',
  end_marker: 'scriv-end-here',
  rst_header_chars: '=-',
  md_header_level: '1',
  md_setext_chars: '',
  md_html_anchors: 'true',
  compact_fragments: 'false',
  skip_fragments: DEFAULT_SKIPPED,
  entry_title_template: "{% if version %}{{ version }} — {% endif %}{{ date.strftime('%Y-%m-%d') }}",
  version: '',
};
const DEFAULT_LISTS = {
  categories: ['Removed', 'Added', 'Changed', 'Deprecated', 'Fixed', 'Security'],
  fragment_name_fields: ['created', 'author', 'branch'],
  main_branches: ['master', 'main', 'develop'],
};

const TRUE = /^(true|t|yes|y|on|1)$/i;
const BOOLEAN: [RegExp, string] = [/^(true|t|yes|y|on|1|false|f|no|n|off|0)$/i, 'true or false'];
const SHAPES: Partial<Record<Key, [pattern: RegExp, description: string]>> = {
  rst_header_chars: [/^\S\S$/, 'two characters, such as "=-"'],
  md_setext_chars: [/^(\S\S)?$/, 'two characters, such as "=-"'],
  md_header_level: [/^[1-6]$/, 'a number from 1 to 6'],
  md_html_anchors: BOOLEAN,
  compact_fragments: BOOLEAN,
  fragment_name_fields: [/^(created|author|branch)$/, 'chosen from "created", "author" and "branch"'],
};

type TextKey = keyof typeof DEFAULT_TEXTS;
type ListKey = keyof typeof DEFAULT_LISTS;

export interface Options extends Layout, Record<ListKey, readonly string[]> {
  startMarker: string;
  endMarker: string;
  /** The underlines of an entry's title and of a category's. Empty where headings start with `#`. */
  underlines: string;
  headerLevel: number;
  hasAnchors: boolean;
  isCompact: boolean;
  titleTemplate: Source;
  /** Absent where the project has none of its own. */
  fragmentTemplate: Source | undefined;
  /** Absent where it is not set, or a command gives it. */
  version: string | undefined;
  /** The settings that commands give, and for which defaults stand in. */
  unknowns: readonly Problem[];
  /** What templates see as `config`. */
  config: Input;
}

function checked(layout: Layout, key: Key, text: string): string {
  const [pattern, description] = SHAPES[key] ?? [];
  const setting = layout.values.get(key);
  if (!setting || !pattern || pattern.test(text)) return text;
  throw new UserError(`${describeSetting(setting)} must be ${description ?? ''}.`);
}

function listOf(layout: Layout, key: ListKey): string[] {
  const setting = layout.values.get(key);
  if (!setting) return DEFAULT_LISTS[key];
  const { value } = setting;
  const items: unknown = typeof value === 'string' ? value.split(/[\n,]/).flatMap((item) => item.trim() || []) : value;
  if (Array.isArray(items) && items.every((item) => typeof item === 'string'))
    return items.map((item) => checked(layout, key, item));
  throw new UserError(`${describeSetting(setting)} must be a list of strings, or one string with commas.`);
}

function readFragmentTemplate(snapshot: Snapshot, layout: Layout): Promise<Source | undefined> {
  const setting = layout.values.get('new_fragment_template');
  const usual = withFormat(DEFAULT_TEMPLATE, layout.format);
  // This name needs no file: scriv has one built in.
  return !setting || withFormat(String(setting.value), layout.format).replace(/^file:\s*/, '') === usual
    ? readFirstOf(snapshot, placesOf(layout, usual))
    : resolve(snapshot, layout, setting);
}

export async function readOptions(snapshot: Snapshot, layout: Layout): Promise<Options> {
  const unknowns: Problem[] = [];
  const read = async (key: TextKey): Promise<[TextKey, Source]> => {
    const setting = layout.values.get(key);
    const source = setting && (await resolve(snapshot, layout, setting));
    if (setting && !source && key !== 'version') {
      const message = `"${key}" comes from a command, which changelog-gate does not run.`;
      unknowns.push({ file: setting.source.path, line: setting.line, message, hint: 'Write its value out.' });
    }
    if (source) checked(layout, key, source.text);
    return [key, source ?? new Source(key, DEFAULT_TEXTS[key])];
  };
  const [fragmentTemplate, ...pairs] = await Promise.all([
    readFragmentTemplate(snapshot, layout),
    ...(Object.keys(DEFAULT_TEXTS) as TextKey[]).map(read),
  ]);
  const texts = Object.fromEntries(pairs) as Record<TextKey, Source>;
  const lists = {
    categories: listOf(layout, 'categories'),
    fragment_name_fields: listOf(layout, 'fragment_name_fields'),
    main_branches: listOf(layout, 'main_branches'),
  };
  const [hasAnchors, isCompact] = [TRUE.test(texts.md_html_anchors.text), TRUE.test(texts.compact_fragments.text)];
  const fromRoot = (path: string): string => path.slice(layout.root ? layout.root.length + 1 : 0);
  const attributes = {
    ...Object.fromEntries(pairs.map(([key, { text }]) => [key, text])),
    ...lists,
    format: layout.format,
    changelog: fromRoot(layout.changelogPath),
    fragment_directory: fromRoot(layout.folder),
    md_html_anchors: hasAnchors,
    compact_fragments: isCompact,
  };
  return {
    ...layout,
    ...lists,
    startMarker: texts.start_marker.text,
    endMarker: texts.end_marker.text,
    underlines: (layout.format === 'rst' ? texts.rst_header_chars : texts.md_setext_chars).text,
    headerLevel: Number(texts.md_header_level.text),
    hasAnchors: hasAnchors || layout.format === 'rst',
    isCompact,
    titleTemplate: texts.entry_title_template,
    fragmentTemplate,
    version: texts.version.text.trim() || undefined,
    unknowns,
    config: { kind: 'configuration', attributes },
  };
}
