import { isPresent } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import { today } from '../../common/today.js';
import { readManifestVersion } from '../../project/manifest-version.js';
import { readProjectFile } from '../../repository/project-file.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Changelog } from '../format.js';
import { preview, typesOf } from '../plain/changelog.js';
import { fragmentOf } from '../plain/contribution.js';
import { entriesOf } from '../plain/document.js';
import { bumpOf, releaseNotes, releasedEntries } from '../plain/notes.js';
import { styleOf } from '../plain/style.js';
import { looksUnfinished, unreleasedOn, upcomingOn } from '../plain/unreleased.js';
import { outlineOfRelease } from '../shared/read-outline.js';
import type { ReleasedEntry } from '../types.js';
import { type Pages, isOvertaken, withEarlier, withTags } from './coming.js';
import { buildRelease, compileForGate, hasItems } from './compile.js';
import { changesOfPages } from './contribution.js';
import { type PageFile, indexPathsOf, pageFilesIn } from './files.js';
import { readPages, recentFiles } from './read.js';
import { writerOf } from './writer.js';

function* entriesOfPages(pages: Pages): Generator<ReleasedEntry> {
  for (const page of pages.read) {
    const [top] = unreleasedOn(page, pages.today);
    // A page may be opened long before its release, with nothing but headings.
    const isUnfinished = top && (looksUnfinished(top, withEarlier(page, pages), pages.today) || !hasItems(page));
    for (const entry of releasedEntries(page, pages.today)) {
      const isUnreleased = entry.isUnreleased || (isUnfinished === true && entry.version === top.version);
      yield { ...entry, path: page.source.path, isUnreleased };
    }
  }
}

interface PagesChangelog extends Changelog {
  pages: Pages;
}

const isPages = (changelog: Changelog | undefined): changelog is PagesChangelog =>
  changelog !== undefined && 'pages' in changelog;

export async function openChangelog(
  snapshot: Snapshot,
  root: string,
  directory: string,
  wanted: readonly PageFile[] = recentFiles(snapshot, directory),
): Promise<PagesChangelog> {
  const now = today(process.env);
  const [read, manifestVersion, ...indexes] = await Promise.all([
    readPages(snapshot, wanted).then((each) => withTags(each, snapshot, root, now)),
    readManifestVersion(snapshot, root),
    ...indexPathsOf(snapshot, directory).map(async (path) => (await readProjectFile(snapshot, path))?.source),
  ]);
  const statedVersion = manifestVersion && 'version' in manifestVersion ? manifestVersion : undefined;
  const unreleased = new Set(read.flatMap((page) => unreleasedOn(page, now)));
  const out = read.flatMap(({ releases }) => releases).filter((release) => !unreleased.has(release));
  const pages: Pages = {
    directory,
    files: pageFilesIn(snapshot, directory),
    read,
    coming: read.filter((page) =>
      upcomingOn(page, now).some((release) => page.version === undefined || !isOvertaken(release, out)),
    ),
    out,
    indexes: indexes.filter(isPresent),
    style: styleOf(...read),
    stated: statedVersion?.version,
    today: now,
  };
  const { changed } = snapshot;
  return {
    pages,
    fragments: pages.coming.flatMap((page) =>
      unreleasedOn(page, now)
        .flatMap(entriesOf)
        .map((block) => fragmentOf(page, block)),
    ),
    documents: [...read.map(({ source }) => source), ...pages.indexes],
    markup: (pages.coming[0] ?? read[0])?.markup ?? 'rst',
    types: typesOf(pages.style),
    statedVersion,
    history: { keptBy: 'changelog', releases: lazy(() => read.flatMap((page) => releaseNotes(page, now))) },
    changesSince: (base, date) =>
      Promise.resolve(changesOfPages(pages, isPages(base) ? base.pages : undefined, date, changed)),
    compile: (options) => compileForGate(pages, changed, options),
    preview: (shown) =>
      read
        .map((page) =>
          preview(
            page,
            page.releases,
            shown.filter(({ path }) => path === page.source.path),
          ),
        )
        .filter((text) => text.trim())
        .join('\n'),
    releasedEntries: () => entriesOfPages(pages),
    withAllReleases: () => openChangelog(snapshot, root, directory, pages.files),
    outline: () =>
      read.flatMap(({ source, releases }) =>
        releases.map((release) => outlineOfRelease(source, release, unreleased.has(release))),
      ),
    writer: writerOf(pages),
    builder: {
      build: (options) => buildRelease(pages, options),
      bumpLevel: () => {
        const page = pages.coming.find(hasItems);
        return page ? bumpOf(page, page.releases[0]) : { level: 'patch' };
      },
    },
  };
}
