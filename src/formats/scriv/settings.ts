// scriv's settings as they are typed, gathered from the four files that may hold them.
import { isRecord, valueAt } from '../../common/data.js';
import { UserError } from '../../common/errors.js';
import { joinPath } from '../../common/paths.js';
import { pathInRepository, readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { describeProblem } from '../../text/decode.js';
import { interpolate, parseIni } from '../../text/ini.js';
import type { Source } from '../../text/source.js';
import { offsetOfKey, parseToml } from '../../text/toml.js';

/** A later one wins, and the fragment folder's own file wins over all. */
export const PROJECT_FILES = ['setup.cfg', 'tox.ini', 'pyproject.toml'];
export const FOLDER_FILE = 'scriv.ini';
export const DEFAULT_FOLDER = 'changelog.d';

/** The settings that tell how fragments are made and collected, and nothing else. */
const FRAGMENT_KEYS = [
  'fragment_directory',
  'fragment_name_fields',
  'categories',
  'compact_fragments',
  'new_fragment_template',
  'entry_title_template',
  'version',
  'main_branches',
  'skip_fragments',
] as const;
const CHANGELOG_KEYS = [
  'format',
  'changelog',
  'start_marker',
  'end_marker',
  'rst_header_chars',
  'md_header_level',
  'md_setext_chars',
  'md_html_anchors',
  'ghrel_template',
] as const;
const OLDER_NAMES: Partial<Record<Key, string>> = { changelog: 'output_file', start_marker: 'insert_marker' };
const MENTIONS_SCRIV = /^[ \t]*(\[[ \t]*)?("?tool"?[ \t]*\.[ \t]*)?"?scriv"?[ \t]*(\.|\]|=[ \t]*\{)/m;

export type Key = (typeof FRAGMENT_KEYS | typeof CHANGELOG_KEYS)[number];

export interface Setting {
  key: string;
  value: unknown;
  source: Source;
  line: number;
}

export interface Settings {
  root: string;
  folder: string;
  /** Those that have a section for scriv. */
  files: readonly string[];
  values: ReadonlyMap<Key, Setting>;
}

type Table = (key: string) => Setting | undefined;

export const describeSetting = ({ source, line, key }: Setting): string => `${source.path}:${line}: "${key}"`;

function tomlTable(source: Source): Table | undefined {
  const table = valueAt(parseToml(source), 'tool', 'scriv');
  if (!isRecord(table)) return undefined;
  const start = source.text.search(MENTIONS_SCRIV);
  return (key) =>
    Object.hasOwn(table, key)
      ? { key, value: table[key], source, line: source.locate(offsetOfKey(source, key, start)).line }
      : undefined;
}

function iniTable(source: Source): Table | undefined {
  const sectionNamed = parseIni(source);
  const section = sectionNamed('scriv') ?? sectionNamed('tool.scriv');
  if (!section) return undefined;
  return (key) => {
    const found = section.get(key);
    return found && { key, value: interpolate(source, section, found), source, line: found.line };
  };
}

async function settingsIn(snapshot: Snapshot, path: string): Promise<[Key, Setting][] | undefined> {
  const file = await readProjectFile(snapshot, path);
  if (!file || !MENTIONS_SCRIV.test(file.source.text)) return undefined;
  if (file.problem) throw new UserError(describeProblem(file.problem));
  const table = path.endsWith('.toml') ? tomlTable(file.source) : iniTable(file.source);
  if (!table) return undefined;
  return [...FRAGMENT_KEYS, ...CHANGELOG_KEYS].flatMap((key) => {
    const setting = table(key) ?? table(OLDER_NAMES[key] ?? key);
    return setting ? [[key, setting]] : [];
  });
}

/** Where a setting that names a path leads. It is needed to find the package, so it must be written out. */
export function pathOf(root: string, setting: Setting, text = setting.value): string {
  if (typeof text === 'string' && !/^(file|literal|command):/.test(text))
    return pathInRepository(describeSetting(setting), root, text);
  throw new UserError(`${describeSetting(setting)} must be a path. Write it out, as a string.`);
}

export async function readSettings(snapshot: Snapshot, root: string): Promise<Settings> {
  const folderIn = (values: Settings['values']): string => {
    const setting = values.get('fragment_directory');
    return setting ? pathOf(root, setting) : joinPath(root, DEFAULT_FOLDER);
  };
  const paths = PROJECT_FILES.map((name) => joinPath(root, name));
  const tables = await Promise.all(paths.map((path) => settingsIn(snapshot, path)));
  const merged = (): Settings['values'] => new Map(tables.flatMap((table) => table ?? []));
  const last = joinPath(folderIn(merged()), FOLDER_FILE);
  tables.push(await settingsIn(snapshot, last));
  const files = [...paths, last].filter((_, index) => tables[index]);
  return { root, folder: folderIn(merged()), files, values: merged() };
}

/** Some projects keep their changelog by hand, and have scriv only turn it into GitHub releases. */
export function onlyPublishes(snapshot: Snapshot, { folder, values }: Settings): boolean {
  return values.has('ghrel_template') && !snapshot.hasFolder(folder) && !FRAGMENT_KEYS.some((key) => values.has(key));
}
