// Reading only the pages that a verdict needs.
import { groupBy } from '../../common/collections.js';
import { fallBackTo } from '../../common/errors.js';
import { releaseLineOf } from '../../project/versions.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { decode } from '../../text/decode.js';
import type { Usage } from '../format.js';
import { entriesOf } from '../plain/document.js';
import { usageOf } from '../plain/usage.js';
import { type PageFile, pageFilesIn } from './files.js';
import { type Page, readPage } from './page.js';

/** A project may keep up several lines of releases, each with a coming page. */
const RECENT_LINES = 4;
const PAGES_A_LINE = 2;

/**
 * The pages that the change touches, and the newest of the others. Both sides of a change get the same others, so a new
 * page pushes no old one out of sight.
 */
export function recentFiles(snapshot: Snapshot, directory: string): PageFile[] {
  const files = pageFilesIn(snapshot, directory);
  const isChanged = ({ path }: PageFile): boolean => snapshot.changed.has(path);
  const lines = groupBy(
    files.filter((file) => !isChanged(file)),
    ({ version, path }) => (version === undefined ? path : releaseLineOf(version)),
  );
  const recent = new Set([...lines.values()].slice(0, RECENT_LINES).flatMap((line) => line.slice(0, PAGES_A_LINE)));
  return files.filter((file) => isChanged(file) || recent.has(file));
}

export function readPages(snapshot: Snapshot, files: readonly PageFile[]): Promise<Page[]> {
  return Promise.all(
    files.map(async (file) => {
      const { source, problem } = decode(file.path, await snapshot.read(file.path));
      return readPage(file, source, problem);
    }),
  );
}

/** Undefined where the files only have the names of pages. */
export async function usageOfPages(snapshot: Snapshot, directory: string): Promise<Usage | undefined> {
  // Opening says what is wrong with a page that cannot be read.
  const pages = await readPages(snapshot, recentFiles(snapshot, directory)).catch(fallBackTo(undefined));
  if (!pages) return { place: directory, pending: 0 };
  const releases = pages.flatMap((page) => page.releases);
  const isChangelog =
    pages.some(({ version }) => version !== undefined) && releases.some((each) => entriesOf(each).length);
  return isChangelog ? usageOf(directory, releases) : undefined;
}
