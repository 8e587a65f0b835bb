// What each file that may be a changelog shows of its use. Others only include it, point to it or hold old years.
import { isPresent, uniqueBy } from '../../common/collections.js';
import { fallBackTo } from '../../common/errors.js';
import { readProjectFile } from '../../repository/project-file.js';
import { FileTooLarge, type Snapshot } from '../../repository/snapshot.js';
import { Source } from '../../text/source.js';
import type { Usage } from '../format.js';
import { type Document, type Release, categoriesOfChanges, entriesOf, readDocument } from './document.js';
import { fewestVersions, markupOf } from './files.js';
import { dateOf } from './unreleased.js';

/** The newest versions stand at the top, so the rest is not read. A monorepo has many files, so it first reads little. */
const SAMPLE_CHARACTERS = { short: 3000, long: 60_000 };
const ENOUGH_RELEASES = 3;
const LISTS_PAGES = /^(\.\. |[`:]{3}\{)(toctree|include)\b[^]{0,2000}\d[._-]\d/m;

/** `releases` are the newest first. One with no mark may be out, which only its tag would tell. */
export function usageOf(place: string, releases: readonly Release[]): Usage {
  const firstOut = releases.findIndex(({ isMarked }) => !isMarked);
  const coming = firstOut < 0 ? releases : releases.slice(0, firstOut);
  return {
    place,
    pending: coming.flatMap(entriesOf).length,
    hasComing: coming.length > 0,
    version: releases.find(({ version }) => version !== undefined)?.version,
    date: releases.map(dateOf).find(isPresent),
  };
}

/** "- None yet" counts too: it waits for an entry. */
const hasItems = (release: Release): boolean =>
  categoriesOfChanges(release).some(({ blocks }) => blocks.some(({ kind }) => kind === 'item'));

function readTop({ path, text }: Source): Document {
  const read = (length: number): Document => {
    const top = new Source(path, text.slice(0, length));
    return readDocument(top, markupOf(top));
  };
  const short = read(SAMPLE_CHARACTERS.short);
  const out = short.releases.filter((release) => !release.isMarked && hasItems(release));
  return out.length >= ENOUGH_RELEASES || text.length <= SAMPLE_CHARACTERS.short ? short : read(SAMPLE_CHARACTERS.long);
}

async function inspect(snapshot: Snapshot, path: string): Promise<Usage | undefined> {
  try {
    const source = (await readProjectFile(snapshot, path))?.source;
    if (!source) return undefined;
    const { releases, source: top } = readTop(source);
    const versions = releases.filter(({ version }) => version !== undefined).length;
    const isIndex = LISTS_PAGES.test(top.text) && !releases.some(hasItems);
    return isIndex || !releases.length || versions < fewestVersions(path) ? undefined : usageOf(source.path, releases);
  } catch (error) {
    // Opening it says what is wrong.
    return fallBackTo(error instanceof FileTooLarge ? { place: path, pending: 0 } : undefined)(error);
  }
}

/** Leaves out the files that have no release's heading, and copies. */
export async function usagesOf(snapshot: Snapshot, paths: readonly string[]): Promise<Usage[]> {
  const usages = await Promise.all(paths.map((path) => inspect(snapshot, path)));
  return uniqueBy(usages.filter(isPresent), ({ place }) => snapshot.files.get(place)?.id ?? place);
}
