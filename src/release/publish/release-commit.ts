// The commit at which a release was complete: its entry and its version are there, and nothing later is pending.
import { compareVersions, isPlaceholder, isSameVersion, isVersion, statesVersion } from '../../project/versions.js';
import { counted, shortened } from '../../common/words.js';
import { keptFragments } from '../kept-fragments.js';
import type { Mainline } from './mainline.js';
import { type PackageState, entryOf, pendingIn } from './states.js';

/** The release whose commit is sought. */
export interface Search {
  version: string;
  /** The file that has its entry. */
  path: string;
  stateAt(commit: string): Promise<PackageState | undefined>;
  isTagged(version: string): boolean;
}

interface Found {
  kind: 'found';
  commit: string;
  /** What was pending before the release, and still is at that commit. */
  leftOut: readonly string[];
  /** Whether the entry came with the changelog itself, as in a package that was imported or moved. */
  isImported: boolean;
}

/** A `backfilled` entry was added below a later one, so its version was made elsewhere. */
export type Outcome = Found | { kind: 'backfilled' } | { kind: 'incomplete'; reason: string };

/** These bound the requests, of which a repository has 1,000 an hour. */
const MOST_COMMITS = 2000;
const MOST_STATES = 60;
/** The commits after a release may tidy up, by removing its fragments or moving another manifest. */
const MOST_CANDIDATES = 6;

/** The version that the package would be built with, unless it is a placeholder or was left behind by earlier releases. */
export function manifestVersion(
  { versionFiles: { stated }, entries }: PackageState,
  search: Pick<Search, 'isTagged' | 'version'>,
): string | undefined {
  if (!stated || !isVersion(stated.version) || isPlaceholder(stated.version)) return undefined;
  const previous = entries.find(
    ({ version }) => compareVersions(version, search.version) < 0 && search.isTagged(version),
  );
  return previous && compareVersions(stated.version, previous.version) < 0 ? undefined : stated.version;
}

/** The depth of the commit that last brought the entry. The tip has it. */
async function depthOfEntry(line: Mainline, search: Search): Promise<number | undefined> {
  for (let depth = 0, states = 0; depth < MOST_COMMITS && states < MOST_STATES; depth++) {
    const parent = await line.at(depth + 1);
    if (parent === undefined) return depth;
    if ((await line.fileId(search.path, depth)) === (await line.fileId(search.path, depth + 1))) continue;
    if (!entryOf(await search.stateAt(parent), search.version)) return depth;
    states++;
  }
  return undefined;
}

/** The depth of the next commit that changes the file, or -1. */
async function nextChange(line: Mainline, path: string, from: number): Promise<number> {
  let depth = from - 1;
  while (depth >= 0 && (await line.fileId(path, depth)) === (await line.fileId(path, from))) depth--;
  return depth;
}

/** Whether nothing is pending, and no file still has the version that the package had before. */
function isCleanedUp(state: PackageState, before: PackageState | undefined, version: string): boolean {
  const former = before?.versionFiles.stated?.version ?? version;
  const lags =
    !isSameVersion(former, version) &&
    state.versionFiles.stated?.version !== former &&
    state.versionFiles.all.some((each) => each.version === former);
  return !lags && !pendingIn(state).length;
}

/** Whether a commit that has the entry and the version can take the tag. `before` is the state before the entry. */
function judgeCommit(commit: string, state: PackageState, before: PackageState | undefined): Outcome {
  const kept = new Set(
    state.entries.slice(0, 1).flatMap((entry) => keptFragments(entry, state.changelog).map(({ path }) => path)),
  );
  const leftOut = pendingIn(state).filter((each) => !kept.has(each));
  const wasPending = before ? pendingIn(before) : [];
  const isImported = !before?.changelog.documents.length && wasPending.every((each) => leftOut.includes(each));
  const later = isImported ? leftOut : leftOut.filter((each) => !wasPending.includes(each));
  if (!later.length) return { kind: 'found', commit, leftOut, isImported };
  return { kind: 'incomplete', reason: `its commits also have later changes: ${describePending(later)}` };
}

/** Goes forward from the commit that brought the entry, while that entry is the newest. */
async function firstCompleteCommit(line: Mainline, entered: number, search: Search): Promise<Outcome> {
  const { version } = search;
  const parent = await line.at(entered + 1);
  const before = parent === undefined ? undefined : await search.stateAt(parent);
  let best: Outcome = { kind: 'backfilled' };
  let [depth, candidates] = [entered, 0];
  for (let states = 0; depth >= 0 && states < MOST_STATES && candidates < MOST_CANDIDATES; states++) {
    const commit = (await line.at(depth)) ?? '';
    const state = await search.stateAt(commit);
    if (!state || !isSameVersion(state.entries[0]?.version ?? '', version)) break;
    const stated = manifestVersion(state, search) ?? version;
    if (!statesVersion(stated, version)) {
      if (candidates) break;
      const file = state.versionFiles.stated?.file ?? '';
      best = { kind: 'incomplete', reason: `no commit has both its entry and its version: ${file} states ${stated}` };
      depth = await nextChange(line, file, depth);
      continue;
    }
    const outcome = judgeCommit(commit, state, before);
    if (outcome.kind === 'found' && isCleanedUp(state, before, version)) return outcome;
    if (best.kind !== 'found') best = outcome;
    else if (outcome.kind !== 'found') break;
    depth--;
    candidates++;
  }
  return best;
}

export function describePending([first = '', ...rest]: readonly string[]): string {
  return `"${shortened(first, 80)}"${rest.length ? ` and ${counted(rest.length, 'other')}` : ''}`;
}

/** The line's tip has the entry. */
export async function findReleaseCommit(line: Mainline, search: Search): Promise<Outcome> {
  const entered = await depthOfEntry(line, search);
  if (entered === undefined) return { kind: 'incomplete', reason: 'its entry lies too far back to find its commit' };
  const own = await firstCompleteCommit(line, entered, search);
  if (own.kind === 'found' && !own.leftOut.length) return own;
  // A merge may have joined the release with changes that it does not have. The branch that it came from is without them.
  const [, ...merged] = await line.parentsOf((await line.at(entered)) ?? '');
  for (const tip of merged) {
    if (!entryOf(await search.stateAt(tip), search.version)) continue;
    const theirs = await findReleaseCommit(line.from(tip), search);
    if (theirs.kind === 'found' && (own.kind !== 'found' || theirs.leftOut.length < own.leftOut.length)) return theirs;
  }
  return own;
}

/** The versions that are opened above its entry, and what is pending. Undefined unless it is the package's version. */
function laterWork(state: PackageState | undefined, search: Search): string[] | undefined {
  const [newest] = state?.entries ?? [];
  if (!state || !newest || !isSameVersion(newest.version, search.version)) return undefined;
  if (!statesVersion(manifestVersion(state, search) ?? search.version, search.version)) return undefined;
  const opened = state.allEntries.slice(0, state.allEntries.indexOf(newest));
  return [...opened.map(({ version }) => version), ...pendingIn(state)];
}

/** Prefers the line's tip, with its last fixes, unless work on a later version has begun since the release. */
export async function findManualReleaseCommit(line: Mainline, search: Search): Promise<Outcome> {
  const commit = (await line.at(0)) ?? '';
  const atTip = laterWork(await search.stateAt(commit), search);
  if (atTip?.length === 0) return { kind: 'found', commit, leftOut: [], isImported: false };
  const first = await findReleaseCommit(line, search);
  if (first.kind !== 'found' || !atTip) return first;
  const atFirst = new Set(laterWork(await search.stateAt(first.commit), search));
  return atTip.every((each) => atFirst.has(each)) ? { ...first, commit } : first;
}
