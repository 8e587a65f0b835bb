// What a change does to the pages: entries, a release, or items on a page that is out.
import { isInside } from '../../common/paths.js';
import { mayStateVersion } from '../../project/manifests.js';
import { isDevelopment, isSameVersion } from '../../project/versions.js';
import type { Problem } from '../../text/decode.js';
import { changesBetween, changesOfNewFile, fragmentOf } from '../plain/contribution.js';
import { type Release, entriesOf, nameOfRelease } from '../plain/document.js';
import { addedItems } from '../shared/single-file.js';
import type { EntryChanges, Fragment } from '../types.js';
import type { PageState, Pages } from './coming.js';

/** Only one of the newest pages is renamed by a release. */
const MOST_ORIGINS = 10;
const NOTHING: EntryChanges = { added: [], isRelease: false, misfiled: [], targetReleases: [] };

const itemsOn = (page: PageState): Fragment[] =>
  page.releases.flatMap(entriesOf).map((block) => fragmentOf(page, block));

const pageAt = ({ read }: Pages, path: string): PageState | undefined =>
  read.find(({ source }) => source.path === path);

function misfiledUnder(release: Release, { path, line }: Fragment): Problem {
  return { file: path, line, message: `This item stands under ${nameOfRelease(release)}, which is out already.` };
}

/** A page that the base has too. A new paragraph is as misfiled as a new bullet, since it may be an entry here. */
function changesOfPage(page: PageState, before: PageState, date: string, changed: ReadonlySet<string>): EntryChanges {
  const changes = changesBetween(page, before, date, changed);
  const [release] = page.releases;
  if (!release || changes.misfiled.length || changes.added.length || changes.isRelease) return changes;
  const [now, earlier] = [itemsOn(page), itemsOn(before)];
  const [first] = now.length > earlier.length && page.tagged.has(release) ? addedItems(now, earlier) : [];
  const holder = page.releases.findLast(({ start }) => first && page.source.locate(start).line <= first.line);
  return first && holder ? { ...changes, misfiled: [misfiledUnder(holder, first)] } : changes;
}

/** A page that the base lacks may be one of the base's under a new name, or the other way round. */
function changesOfNewPage(page: PageState, base: Pages, date: string, changed: ReadonlySet<string>): EntryChanges {
  const items = itemsOn(page);
  const isMostlyOn = (other: PageState): boolean => addedItems(items, itemsOn(other)).length * 2 < items.length;
  const origin = base.read.slice(0, MOST_ORIGINS).find(isMostlyOn);
  const changes = changesOfNewFile(page, date, changed);
  if (!origin) return changes;
  const fresh = addedItems(changes.added, itemsOn(origin));
  const [release] = origin.releases;
  if (page.version !== undefined)
    return {
      ...changes,
      added: fresh,
      isRelease: changes.isRelease || (origin.version === undefined && !page.releases[0]?.isMarked),
    };
  // A release renamed the fixed page while this change waited, and git will take the new items there.
  const isOvertaken = release !== undefined && base.out.includes(release) && !changed.has(origin.source.path);
  return isOvertaken
    ? { ...NOTHING, misfiled: fresh.map((item) => misfiledUnder(release, item)) }
    : { ...changes, added: fresh };
}

/** Where pages have no dates, a release may only set the version. Its last step opens the next page. */
function isReleaseStep(head: Pages, base: Pages, changed: ReadonlySet<string>): boolean {
  const { stated, coming, indexes, directory } = head;
  const isComing = (version: string): boolean =>
    coming.some(({ releases: [release] }) => isSameVersion(release?.version ?? '', version));
  const isRaised = stated !== undefined && base.stated !== undefined && stated !== base.stated;
  if (isRaised && !isDevelopment(stated) && isComing(stated)) return true;
  const opensPage = coming.some(({ source }) => !pageAt(base, source.path));
  const isOwn = (path: string): boolean => isInside(directory, path) || indexes.some((index) => index.path === path);
  return (opensPage || isRaised) && [...changed].every((path) => isOwn(path) || mayStateVersion(path));
}

function whereInstead({ coming: [page], directory }: Pages): string {
  return (
    `Move it to ${page?.source.path ?? `a new page in ${directory}, which "changelog-gate create" writes`}. ` +
    'If that release landed after your branch began, merge or rebase first: git puts your item there with no conflict.'
  );
}

/** `changed` are the paths that the change touches. `base` is absent for a new package. */
export function changesOfPages(
  head: Pages,
  base: Pages | undefined,
  date: string,
  changed: ReadonlySet<string>,
): EntryChanges {
  const touched = head.read.filter(({ source }) => changed.has(source.path));
  const parts = touched.map((page) => {
    const before = base && pageAt(base, page.source.path);
    if (before) return changesOfPage(page, before, date, changed);
    return base ? changesOfNewPage(page, base, date, changed) : changesOfNewFile(page, date, changed);
  });
  const added = parts.flatMap((part) => part.added);
  const receiving = head.coming.filter(({ source }) => added.some(({ path }) => path === source.path));
  return {
    added,
    isRelease:
      parts.some(({ isRelease }) => isRelease) || (!!base && !added.length && isReleaseStep(head, base, changed)),
    // A fix edits one file, and the item belongs in another.
    misfiled: parts
      .flatMap(({ misfiled }) => misfiled)
      .map(({ file, line, message }) => ({ file, line, message, hint: whereInstead(head) })),
    targetReleases:
      head.coming.length > 1 ? receiving.flatMap(({ releases }) => releases.slice(0, 1).map(nameOfRelease)) : [],
  };
}
