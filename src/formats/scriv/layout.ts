// Where a scriv project keeps what, and what each path is to it.
import { UserError } from '../../common/errors.js';
import { folderOf, isInside, joinPath, leavesRepository, nameOf } from '../../common/paths.js';
import { shellPattern } from '../../text/wildcards.js';
import type { PathRole } from '../format.js';
import { SKIP_SUFFIX, isHelperFile } from '../shared/fragment-files.js';
import type { Markup } from '../types.js';
import { type Key, type Settings, describeSetting, pathOf } from './settings.js';

export type Suffix = 'rst' | 'md';

export interface Layout extends Settings {
  format: Suffix;
  changelogPath: string;
  /** The files that its settings may be read from, whether they exist or not. */
  templatePaths: readonly string[];
  /** Whether `skip_fragments` leaves this file out. */
  isSkipped(path: string): boolean;
}

export const DEFAULT_TEMPLATE = 'new_fragment.${config:format}.j2';
export const DEFAULT_SKIPPED = 'README.*';
const COLLECTED = /\.(rst|md)$/;
const HOUSEKEEPING = /^(\.|readme)/i;

export const markupOf = (name: string): Markup => (name.endsWith('md') ? 'markdown' : 'rst');
export const withFormat = (text: string, format: Suffix): string => text.replaceAll('${config:format}', format);

/** Where `file: NAME` is sought, in order. */
export function placesOf({ root, folder }: Settings, name: string): string[] {
  const folders = /^\.\.?[/\\]/.test(name) ? [root] : [folder, root];
  const paths = name.startsWith('/') ? [] : folders.map((each) => joinPath(each, name.replaceAll('\\', '/')));
  return paths.filter((path) => !leavesRepository(path));
}

function formatOf({ values }: Settings): Suffix {
  const [stated, changelog] = [values.get('format'), values.get('changelog')];
  const setting = stated ?? (String(changelog?.value).includes('${') ? undefined : changelog);
  if (!setting) return 'rst';
  const format = stated ? stated.value : String(setting.value).split('.').at(-1);
  if (format === 'rst' || format === 'md') return format;
  const cause = stated ? 'must be "rst" or "md".' : 'ends in neither .rst nor .md. Set "format" to one of the two.';
  throw new UserError(`${describeSetting(setting)} ${cause}`);
}

export function layOut(settings: Settings): Layout {
  const { root, values } = settings;
  const format = formatOf(settings);
  const textOf = (key: Key, fallback: string): string => {
    const value = values.get(key)?.value;
    return withFormat(typeof value === 'string' ? value : fallback, format);
  };
  const changelog = values.get('changelog');
  const templates = [
    textOf('new_fragment_template', `file: ${DEFAULT_TEMPLATE}`),
    textOf('entry_title_template', ''),
    textOf('ghrel_template', ''),
  ];
  // The pattern is matched against the end of the path, folder by folder.
  const skipped = textOf('skip_fragments', DEFAULT_SKIPPED)
    .split('/')
    .reverse()
    .map((part) => shellPattern(part));
  return {
    ...settings,
    format,
    changelogPath: changelog ? pathOf(root, changelog, textOf('changelog', '')) : joinPath(root, `CHANGELOG.${format}`),
    templatePaths: templates.flatMap((text) =>
      text.startsWith('file:') ? placesOf(settings, text.slice(5).trim()) : [],
    ),
    isSkipped: (path) => skipped.every((fits, index) => fits(path.split('/').at(-1 - index) ?? '')),
  };
}

export function roleOf(layout: Layout, path: string): PathRole {
  const { root, folder } = layout;
  if (path === layout.changelogPath) return 'changelog';
  if (!isInside(folder, path)) return 'other';
  const isSkipped = layout.isSkipped(path);
  const isCollected = folderOf(path) === folder && COLLECTED.test(path) && !isSkipped;
  if (isCollected || path.endsWith(SKIP_SUFFIX)) return 'fragment';
  if (folder === root) return 'other';
  const name = nameOf(path);
  return isSkipped || HOUSEKEEPING.test(name) || isHelperFile(name) || layout.templatePaths.includes(path)
    ? 'companion'
    : 'misnamed';
}
