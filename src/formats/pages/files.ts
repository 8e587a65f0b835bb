// Which files are pages, by their names.
import { folderOf, nameOf } from '../../common/paths.js';
import { compareVersions } from '../../project/versions.js';
import type { Snapshot } from '../../repository/snapshot.js';

export interface PageFile {
  path: string;
  /** Absent on a page with a fixed name, such as `latest.rst`. */
  version?: string;
}

const EXTENSION = String.raw`\.(?:rst|mdx?|txt|inc)$`;
const NOTES = String.raw`releases?(?:[-_]?(?:notes?|history))?|relnotes|change[-_]?logs?|changes|news|what[-_]?s[-_]?new|history`;
const NUMBERS = String.raw`(?!\d{4}-\d\d-\d\d)\d{1,4}(?:[._-]\d{1,4}){1,3}|(?<=v|version|[-_])\d{1,3}|\d{1,3}(?=\.x)`;
const LABEL = String.raw`[-._]?(?:alpha|beta|post|dev|rc|a|b)[-._]?\d{0,3}`;
/** As in `v1.2.0.rst`, `release_3.6.rst`, `1.18.0-notes.rst`, `v0-6-5.rst` or `version9.md`. */
const VERSIONED = new RegExp(
  String.raw`^(?<prefix>[a-z_-]{0,30}?)(?<numbers>${NUMBERS})(?<label>${LABEL})?(?:[._-]x)?(?:[-_.](?:notes|${NOTES}))?${EXTENSION}`,
  'i',
);
const FIXED = new RegExp(
  String.raw`^(?:(?:${NOTES}|version|v)[-_]?)?(?:latest|unreleased|upcoming|next|pending|dev|devel|development|master|main|current)(?:[-_](?:${NOTES}|notes))?${EXTENSION}`,
  'i',
);
const OTHER_TOPIC = /upgrad|migrat|porting|breaking|roadmap|plan|issue|stats|template|example/i;
const SAYS_NOTES = new RegExp(`(?:^|[-_])(?:${NOTES})(?:$|[-_.\\d])`, 'i');

const IS_NOTES = new RegExp(`^(?:${NOTES})$`, 'i');

export const saysNotes = (name: string): boolean => SAYS_NOTES.test(name);

/** Undefined for a template, an index or any other file that lies among the pages. */
export function pageFileOf(path: string): PageFile | undefined {
  const name = nameOf(path);
  if (FIXED.test(name)) return { path };
  const { prefix = '', numbers, label = '' } = VERSIONED.exec(name)?.groups ?? {};
  if (numbers === undefined || OTHER_TOPIC.test(prefix)) return undefined;
  return { path, version: numbers.replace(/[-_]/g, '.') + label };
}

/** Those with a fixed name first, then from the newest version down. */
export function pageFilesIn(snapshot: Snapshot, directory: string): PageFile[] {
  const files = snapshot.filesIn(directory).flatMap((path) => pageFileOf(path) ?? []);
  return files
    .filter(({ path }) => snapshot.files.get(path)?.kind === 'file')
    .sort(({ version: left }, { version: right }) =>
      left === undefined || right === undefined
        ? Number(right === undefined) - Number(left === undefined)
        : compareVersions(right, left),
    );
}

/** The folders that hold several pages, where their own name or their pages’ says what those are. */
export function pageFolders(snapshot: Snapshot): string[] {
  const counts = new Map<string, number>();
  for (const path of snapshot.files.keys()) {
    const folder = folderOf(path);
    if (!/\.(?:rst|mdx?|txt|inc)$/i.test(path) || !pageFileOf(path)) continue;
    if (saysNotes(nameOf(folder)) || /version/i.test(nameOf(folder)) || saysNotes(nameOf(path)))
      counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  return [...counts].flatMap(([folder, count]) =>
    folder && count > 1 && !OTHER_TOPIC.test(nameOf(folder)) ? folder : [],
  );
}

const MOST_INDEXES = 4;

/** The files that may list the pages: beside them, or beside their folder. */
export function indexPathsOf(snapshot: Snapshot, directory: string): string[] {
  const isIndex = (path: string): boolean => {
    const [, stem] = /^([^.]+)\.(?:rst|md|txt)$/.exec(nameOf(path)) ?? [];
    if (stem === undefined || pageFileOf(path)) return false;
    const isBeside = folderOf(path) === directory;
    return (isBeside && /^(index|readme)$/i.test(stem)) || stem === nameOf(directory) || IS_NOTES.test(stem);
  };
  const outer = folderOf(directory) ? snapshot.filesIn(folderOf(directory)) : [];
  return [...snapshot.filesIn(directory), ...outer].filter(isIndex).slice(0, MOST_INDEXES);
}
