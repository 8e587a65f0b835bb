// Which releases are still to come.
import { nameOf } from '../../common/paths.js';
import { releaseLineOf } from '../../project/versions.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { dayBefore } from '../../text/dates.js';
import type { Document, Release } from './document.js';

/** A changelog, and those of its versions that are known to have a tag. */
export interface State extends Document {
  tagged: ReadonlySet<Release>;
}

const MOST_COMING = 5;

const isUndated = ({ dates }: Release): boolean => !dates.length;

/** The earlier, where there are two ways to read it. */
export const dateOf = ({ dates }: Release): string | undefined => dates.map(({ iso }) => iso).sort()[0];

/** One with no date may be later too. */
const isDatedAfter = (release: Release, day: string): boolean => (dateOf(release) ?? '9999') > day;

/**
 * The versions that may be coming though nothing marks them: the topmost, and where the file dates its releases, those
 * of other maintained lines right below it.
 */
function unmarkedAtTop({ releases }: Document): Release[] {
  const firstDated = releases.findIndex((release) => !release.isMarked && !isUndated(release));
  const top = releases.slice(0, firstDated > 0 && firstDated <= MOST_COMING ? firstDated : 1);
  const lines = new Set(top.map(({ version }) => version && releaseLineOf(version)));
  const areLines = lines.size === top.length && !lines.has(undefined);
  return (areLines ? top : top.slice(0, 1)).filter(({ isMarked }) => !isMarked);
}

/** In a monorepo, a tag with no name says nothing of one package. */
export function tagSpellings(version: string, root: string): string[] {
  const names = root ? [...new Set([nameOf(root), root])] : ['release', 'rel', 'version'];
  const prefixes = names.flatMap((name) => ['-', '-v', '/', '/v', '@', '_', '_v'].map((sign) => name + sign));
  const spelt = [...prefixes, ...(root ? [] : ['', 'v', 'V', 'v.', 'r'])].map((prefix) => prefix + version);
  // Git allows none of these in a tag, and would read them as more than a name.
  return spelt.filter((name) => !/[\p{Cc} ~^:?*[\\]|\.\.|@\{/u.test(name));
}

/** Those of `releases` that have a tag, in one request. */
async function taggedAmong(releases: readonly Release[], snapshot: Snapshot, root: string): Promise<Set<Release>> {
  const spellingsOf = ({ version = '' }: Release): string[] => tagSpellings(version, root);
  const tags = new Set(releases.length ? await snapshot.tags(releases.flatMap(spellingsOf)) : []);
  return new Set(releases.filter((release) => spellingsOf(release).some((name) => tags.has(name))));
}

/** Asks for tags only where nothing in the file says whether a version is out. */
export async function withTags(document: Document, snapshot: Snapshot, root: string, today: string): Promise<State> {
  const doubtful = unmarkedAtTop(document).filter((release) => isDatedAfter(release, dayBefore(today)));
  return { ...document, tagged: await taggedAmong(doubtful, snapshot, root) };
}

/**
 * The newest version below the coming headings, where it has neither a date that is past nor a tag, though the one
 * before it has a tag. It is being prepared, as during its release candidates, and still takes items.
 */
export async function findUntagged(
  { releases }: Document,
  snapshot: Snapshot,
  root: string,
  today: string,
): Promise<Release | undefined> {
  const [newest, previous] = releases.filter(({ isMarked }) => !isMarked);
  if (!newest || !previous || newest === releases[0] || !isDatedAfter(newest, dayBefore(today))) return undefined;
  const tagged = await taggedAmong([newest, previous], snapshot, root);
  return tagged.has(previous) && !tagged.has(newest) ? newest : undefined;
}

/** From the top down. */
export function unreleasedOn(state: State, today: string): Release[] {
  const unmarked = unmarkedAtTop(state).filter((release) => !state.tagged.has(release) && isDatedAfter(release, today));
  return state.releases.filter((release) => release.isMarked || unmarked.includes(release));
}

/** Those above the newest version that is out. One further down may have been given up long ago. */
export function upcomingOn(state: State, today: string): Release[] {
  return unreleasedOn(state, today).filter((release, index) => state.releases[index] === release);
}

/**
 * Whether the file itself shows that a coming release is not ready. In a file with no dates, a bare version is all
 * that a finished one looks like, and its tag is made afterwards.
 */
export function looksUnfinished(release: Release, { releases }: Document, today: string): boolean {
  if (release.isMarked) return true;
  const date = dateOf(release);
  // The maintainer's today may be the runner's tomorrow.
  if (date !== undefined) return dayBefore(date) > today;
  const previous = releases[releases.indexOf(release) + 1];
  return previous !== undefined && !isUndated(previous);
}
