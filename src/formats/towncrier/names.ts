import { folderOf, joinPath } from '../../common/paths.js';
import { SKIP_SUFFIX } from '../shared/fragment-files.js';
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

export function formatName({ stem, type, counter, extension }: Name): string {
  return `${stem}.${type}${counter ? `.${counter}` : ''}${extension}`;
}

/** towncrier refuses two fragments that have this in common. It numbers orphans itself. */
export function nameKey(folder: string, { issue, stem, isOrphan, type, counter }: Name): string {
  return JSON.stringify([folder, isOrphan ? stem : issue, type, counter]);
}

export function freePath(folder: string, name: Name, taken: ReadonlySet<string>): string {
  let { counter } = name;
  while (taken.has(nameKey(folder, { ...name, counter }))) counter++;
  return joinPath(folder, formatName({ ...name, counter }));
}

export function sectionOf({ folders }: Layout, path: string): string | undefined {
  return [...folders].find(([, folder]) => folder === folderOf(path))?.[0];
}

/** As in towncrier, a new fragment takes the news file's extension only where that is one of these two. */
export const extensionOf = ({ settings }: Layout): string => /\.(rst|md)$/i.exec(settings.filename)?.[0] ?? '';
