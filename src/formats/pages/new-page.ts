// A page for a version that has none, in the style of the newest one.
import { folderOf, joinPath, nameOf } from '../../common/paths.js';
import { countUp, positionOf } from '../../project/bump.js';
import { compareVersions, finalOf, isPlaceholder, numbersOf } from '../../project/versions.js';
import { applyEdits } from '../../text/fix.js';
import { Source } from '../../text/source.js';
import { withVersion } from '../plain/comparisons.js';
import { cutRelease } from '../plain/release.js';
import { retitled } from '../plain/style.js';
import type { PageState, Pages } from './coming.js';
import type { PageFile } from './files.js';
import { listPage, mentionsIn } from './index-page.js';
import { readPage } from './page.js';

const UNRELEASED = 'unreleased';

const newestVersioned = ({ files }: Pages): PageFile | undefined => files.find(({ version }) => version !== undefined);

/** Named as the newest page is. Where each page holds a minor series, 1.3.0 goes on the page 1.3. */
export function fileFor(pages: Pages, version: string): PageFile {
  const model = newestVersioned(pages);
  if (model?.version === undefined) {
    const suffix = /\.\w+$/.exec(pages.files[0]?.path ?? '')?.[0] ?? '.rst';
    return { path: joinPath(pages.directory, version + suffix), version };
  }
  const isShort = pages.files.slice(0, 20).some((file) => numbersOf(file.version ?? '').length === 2);
  const own = isShort ? version.replace(/^(\d+\.\d+)\.0$/, '$1') : version;
  return { path: joinPath(folderOf(model.path), withVersion(nameOf(model.path), model.version, own)), version: own };
}

/** The manifest's version where that has been raised already, or else the next one. */
function comingVersion(pages: Pages, bump: string | undefined): string | undefined {
  const newest = pages.out[0]?.version ?? newestVersioned(pages)?.version;
  const stated = pages.stated === undefined || isPlaceholder(pages.stated) ? undefined : finalOf(pages.stated);
  if (newest === undefined || (stated !== undefined && compareVersions(stated, newest) > 0)) return stated;
  return countUp(numbersOf(newest), positionOf(bump === 'major' || bump === 'patch' ? bump : 'minor')).join('.');
}

function stateOf(file: PageFile, text: string): PageState {
  return { ...readPage(file, new Source(file.path, text)), tagged: new Set() };
}

/** It has a heading, below what the newest page has above its own, such as `.. currentmodule::`. */
export function newPage(pages: Pages, version: string, date: string): PageState {
  const file = fileFor(pages, version);
  const model = pages.read.find((page) => page.version !== undefined);
  const settings = model?.hiddenBlocks.filter(
    ({ end, text }) => end <= (model.releases[0]?.start ?? 0) && /^\.\. [\w:-]+::/.test(text),
  );
  const blank = { ...stateOf(file, (settings ?? []).map(({ text }) => text).join('\n\n')), releases: [] };
  const { around } = cutRelease(blank, pages.style, undefined, pages.out, { version, date });
  return stateOf(file, applyEdits(blank.source.text, around));
}

/** It is marked even where the others have no dates, so that nothing takes it for a release that only lacks its tag. */
export function newComingPage(pages: Pages, bump: string | undefined): PageState {
  const version = comingVersion(pages, bump);
  if (version === undefined)
    return stateOf({ path: joinPath(pages.directory, `${UNRELEASED}.rst`) }, 'Unreleased\n==========\n');
  const page = newPage(pages, version, UNRELEASED);
  const { title, statusLine, isMarked } = page.releases[0] ?? {};
  const file = { path: page.source.path, version: page.version };
  const edits = [
    ...(title && !isMarked ? [{ ...title, text: retitled(title, `${title.words} (${UNRELEASED})`) }] : []),
    ...(statusLine ? [{ ...statusLine, text: statusLine.text.replace(/Released:? (on )?un/, 'Un') }] : []),
  ];
  return stateOf(file, applyEdits(page.source.text, edits));
}

/** The indexes that change where none lists a page yet. `file` is its new name, if it gets one. */
export function indexesListing(
  { files, indexes }: Pages,
  { source: { path }, version }: PageState,
  file: PageFile = { path, version },
): Source[] {
  const listed = new Set(indexes.flatMap((index) => mentionsIn(index, files)).map(({ page }) => page.path));
  const isOlder = (other: PageFile): boolean =>
    other.version !== undefined && (file.version === undefined || compareVersions(other.version, file.version) < 0);
  const model = listed.has(path) ? undefined : files.find((other) => listed.has(other.path) && isOlder(other));
  return indexes.flatMap((index) => {
    const edits = model ? listPage(index, files, model, file) : [];
    return edits.length ? new Source(index.path, applyEdits(index.text, edits)) : [];
  });
}
