// Which pages are still to come. A mark or a date says so, and where a page has neither, only tags tell.
import { compareVersions, isPrerelease, numbersOf, releaseLineOf } from '../../project/versions.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { dayBefore } from '../../text/dates.js';
import type { Source } from '../../text/source.js';
import type { Release } from '../plain/document.js';
import type { Style } from '../plain/style.js';
import { type State, dateOf, tagSpellings } from '../plain/unreleased.js';
import type { PageFile } from './files.js';
import type { Page } from './page.js';

/** Its `tagged` releases are all that are known to be out: by a tag, a date or a later release. */
export type PageState = Page & State;

/** A folder of pages in one state of the repository. */
export interface Pages {
  directory: string;
  /** All that there are, the newest first. */
  files: readonly PageFile[];
  /** Those that were read. */
  read: readonly PageState[];
  /** Those whose coming release takes new items. */
  coming: readonly PageState[];
  /** The releases that are out, on the pages that were read. */
  out: readonly Release[];
  indexes: readonly Source[];
  style: Style;
  /** The version in the package's manifest. */
  stated: string | undefined;
  today: string;
}

/** It bounds the size of the query for tags. */
const MOST_IN_DOUBT = 8;

/** The page 3.2 may have the tag 3.2.0, and the page 3.2.0 the tag 3.2. A name in its title may be in the tag too. */
function spellingsOf({ version, lead }: Release, root: string): string[] {
  if (version === undefined) return [];
  const other =
    numbersOf(version).length === 2 && !isPrerelease(version) ? `${version}.0` : version.replace(/(?<=\.\d+)\.0$/, '');
  const names = /^[a-z]\w*$/.test(lead) ? [`${lead}-`, `${lead}-v`] : [];
  return [...new Set([version, other])].flatMap((each) => [
    ...tagSpellings(each, root),
    ...names.map((name) => name + each),
  ]);
}

/** A patch release waits for no later line, as 1.2.5 may still come after 1.3.0. */
export function isOvertaken({ version }: Release, out: readonly Release[]): boolean {
  if (version === undefined) return false;
  const isPatch = numbersOf(version).slice(2).some(Boolean);
  return out.some(
    ({ version: later }) =>
      later !== undefined &&
      compareVersions(later, version) > 0 &&
      (!isPatch || releaseLineOf(later) === releaseLineOf(version)),
  );
}

/** Asks for tags, in one request, only where no page says whether its version is out. */
export async function withTags(
  pages: readonly Page[],
  snapshot: Snapshot,
  root: string,
  today: string,
): Promise<PageState[]> {
  const unmarked = pages.flatMap(({ releases }) => releases).filter(({ isMarked }) => !isMarked);
  const dated = unmarked.filter((release) => (dateOf(release) ?? '9999') <= dayBefore(today));
  const doubtful = unmarked
    .filter((release) => !dated.includes(release) && !isOvertaken(release, dated))
    .slice(0, MOST_IN_DOUBT);
  const tags = new Set(doubtful.length ? await snapshot.tags(doubtful.flatMap((each) => spellingsOf(each, root))) : []);
  const tagged = doubtful.filter((release) => spellingsOf(release, root).some((name) => tags.has(name)));
  // With no date or tag to go by, as in a clone that lacks its tags, only the newest page can be told to be coming.
  const isTold = dated.length + tagged.length > 0;
  const newest = pages[0]?.releases[0];
  const isComing = (release: Release): boolean =>
    !tagged.includes(release) && !isOvertaken(release, tagged) && (isTold || release === newest);
  const coming = new Set(doubtful.filter(isComing));
  return pages.map((page) => ({
    ...page,
    tagged: new Set(page.releases.filter((release) => !release.isMarked && !coming.has(release))),
  }));
}

/** The page as the top of a plain changelog, so that the releases on other pages show how a heading is written. */
export function withEarlier(page: PageState, { out }: Pick<Pages, 'out'>): State {
  const earlier = out.filter((release) => !page.releases.includes(release));
  return { ...page, releases: [...page.releases, ...earlier], tagged: new Set([...page.tagged, ...earlier]) };
}
