import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import { listed } from '../../common/words.js';
import { closestName, nearestName } from '../../text/nearest.js';
import { SKIP_SUFFIX } from '../fragment-files.js';
import { matchType } from '../kinds.js';
import type { Layout } from './layout.js';
import type { Settings } from './settings.js';

export interface Name {
  /** As written, with an orphan's prefix. */
  stem: string;
  /** Empty for an orphan. */
  issue: string;
  isOrphan: boolean;
  type: string;
  counter: number;
  /** What follows the type and the counter, with its dot. */
  extension: string;
}

export function parseName(name: string, { types, orphanPrefix }: Settings): Name | undefined {
  const parts = name.split('.');
  const at = parts.findLastIndex((part) => types.has(part));
  if (at < 1) return undefined;
  const [type = '', next = ''] = parts.slice(at);
  const stem = parts.slice(0, at).join('.');
  const issue = stem.trim().replace(/^0+(?=\d+$)/, '');
  const isOrphan = orphanPrefix !== '' && issue.startsWith(orphanPrefix);
  const hasCounter = /^\d+$/.test(next);
  const extension = parts
    .slice(at + 1 + Number(hasCounter))
    .map((part) => `.${part}`)
    .join('');
  return { stem, issue: isOrphan ? '' : issue, isOrphan, type, counter: hasCounter ? Number(next) : 0, extension };
}

export function isSkipMarker(name: string, parsed: Name | undefined): boolean {
  return parsed ? parsed.type === 'skip' : name.endsWith(SKIP_SUFFIX) && name !== SKIP_SUFFIX;
}

export function spell({ stem, type, counter, extension }: Name): string {
  return `${stem}.${type}${counter ? `.${counter}` : ''}${extension}`;
}

/** towncrier refuses two fragments that have this in common. It numbers orphans itself. */
export function slotOf(folder: string, { issue, stem, isOrphan, type, counter }: Name): string {
  return JSON.stringify([folder, isOrphan ? stem : issue, type, counter]);
}

export function freePath(folder: string, name: Name, taken: ReadonlySet<string>): string {
  let { counter } = name;
  while (taken.has(slotOf(folder, { ...name, counter }))) counter++;
  return joinPath(folder, spell({ ...name, counter }));
}

export function sectionOf({ folders }: Layout, path: string): string | undefined {
  return [...folders].find(([, folder]) => folder === folderOf(path))?.[0];
}

export const extensionOf = ({ markup }: Layout): string => (markup === 'markdown' ? '.md' : '.rst');

/** Why a file is no fragment, and a name that would make it one. */
export function explainName(
  layout: Layout,
  path: string,
  taken: ReadonlySet<string>,
): { message: string; hint: string } {
  const { settings, folders } = layout;
  const types = [...settings.types.keys()];
  const [firstFolder = ''] = folders.values();
  const folder = sectionOf(layout, path) === undefined ? firstFolder : folderOf(path);
  const parsed = parseName(nameOf(path), settings);
  const otherwise = 'If it is no fragment, list it in towncrier’s "ignore".';
  if (parsed) {
    return {
      message: `towncrier reads fragments only from ${listed([...folders.values()].map((each) => `${each}/`))}.`,
      hint: `Move it to ${freePath(folder, parsed, taken)}. ${otherwise}`,
    };
  }
  const bare = nameOf(path).replace(/\.(rst|md|txt)$/i, '');
  const [, stem = bare, typed] = /^(.+)\.([^.]+)$/.exec(bare) ?? /^(\d+)[-_](.+)$/.exec(bare) ?? [];
  const type =
    (typed && (nearestName(typed, types) ?? matchType(typed, types) ?? closestName(typed, types))) ?? types[0] ?? '';
  const meant = parseName(`${stem}.${type}${extensionOf(layout)}`, settings);
  const cause =
    typed && bare.includes('.') ? `"${typed}" is not a type of fragment` : 'The name has no type after a dot';
  return {
    message: `${cause}, so the release would leave this file out. The types are ${listed(types)}.`,
    hint: `Rename it${meant ? ` to ${freePath(folder, meant, taken)}` : ''}. ${otherwise}`,
  };
}
