// The commit at which a release was complete: its entry and its version are there, and nothing later is pending.
import { compareVersions, isSameVersion, isVersion } from '../../common/versions.js';
import { counted, shortened } from '../../common/words.js';
import { isPlaceholder } from '../next-version.js';
import { fragmentsIn } from '../repeats.js';
import type { Mainline } from './mainline.js';
import { type PackageState, entryOf, pendingIn } from './states.js';

export interface Search {
  version: string;
  stateAt(commit: string): Promise<PackageState | undefined>;
  isTagged(version: string): boolean;
}

export type Outcome =
  | {
      kind: 'found';
      commit: string;
      /** What was pending before the release, and still is at that commit. */
      leftOut: readonly string[];
      /** Whether the entry came with the changelog itself, as in a package that was imported or moved. */
      isImported: boolean;
    }
  /** The entry was added below a later one, so the version was made elsewhere. */
  | { kind: 'record' }
  | { kind: 'incomplete'; reason: string };

/** These bound the requests, of which a repository has 1,000 an hour. */
const MOST_COMMITS = 2000;
const MOST_STATES = 60;
/** How many further commits may tidy up after a release, by removing its fragments or moving another manifest. */
const TIDYING_COMMITS = 5;

/** The version that the package would be built with, unless it is a placeholder or was left behind by earlier releases. */
export function keptVersion(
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
async function depthOfEntry(line: Mainline, path: string, search: Search): Promise<number | undefined> {
  for (let depth = 0, states = 0; depth < MOST_COMMITS && states < MOST_STATES; depth++) {
    const parent = await line.at(depth + 1);
    if (parent === undefined) return depth;
    if ((await line.fileId(path, depth)) === (await line.fileId(path, depth + 1))) continue;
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
function isTidy(state: PackageState, before: PackageState | undefined, version: string): boolean {
  const former = before?.versionFiles.stated?.version ?? version;
  const lags =
    !isSameVersion(former, version) &&
    state.versionFiles.stated?.version !== former &&
    state.versionFiles.all.some((each) => each.version === former);
  return !lags && !pendingIn(state).length;
}

/** Goes forward from the commit that brought the entry. */
async function completion(line: Mainline, entered: number, search: Search): Promise<Outcome> {
  const { version } = search;
  const parent = await line.at(entered + 1);
  const before = parent === undefined ? undefined : await search.stateAt(parent);
  const wasPending = before ? pendingIn(before) : [];
  let found: Extract<Outcome, { kind: 'found' }> | undefined;
  let outcome: Outcome = { kind: 'record' };
  for (
    let depth = entered, states = 0, tidying = 0;
    depth >= 0 && states < MOST_STATES && tidying <= TIDYING_COMMITS;
    states++
  ) {
    const commit = (await line.at(depth)) ?? '';
    const state = await search.stateAt(commit);
    const entry = state?.entries[0];
    if (!state || !entry || !isSameVersion(entry.version, version)) break;
    const [stated, file = ''] = [keptVersion(state, search), state.versionFiles.stated?.file];
    if (stated !== undefined && !isSameVersion(stated, version)) {
      if (found) break;
      if (!tidying)
        outcome = {
          kind: 'incomplete',
          reason: `no commit has both its entry and its version: ${file} states ${stated}`,
        };
      depth = await nextChange(line, file, depth);
      continue;
    }
    const kept = new Set(fragmentsIn(entry, state.changelog).map(({ path }) => path));
    const pending = new Set(pendingIn(state));
    const leftOut = [...pending].filter((each) => !kept.has(each));
    const isImported =
      !before?.changelog.documents.length && wasPending.every((each) => pending.has(each) && !kept.has(each));
    const later = isImported ? leftOut : leftOut.filter((each) => !wasPending.includes(each));
    if (later.length && found) break;
    if (later.length)
      outcome = {
        kind: 'incomplete',
        reason: `every commit that has it also has a later change, such as ${describePending(later)}`,
      };
    else if (isTidy(state, before, version)) return { kind: 'found', commit, leftOut, isImported };
    else found ??= { kind: 'found', commit, leftOut, isImported };
    depth--;
    tidying++;
  }
  return found ?? outcome;
}

export function describePending([first = '', ...rest]: readonly string[]): string {
  return `"${shortened(first, 80)}"${rest.length ? ` and ${counted(rest.length, 'other')}` : ''}`;
}

/** `path` is the changelog, which has the entry at the line's tip. */
export async function findReleaseCommit(line: Mainline, path: string, search: Search): Promise<Outcome> {
  const entered = await depthOfEntry(line, path, search);
  if (entered === undefined) return { kind: 'incomplete', reason: 'its entry lies too far back to find its commit' };
  const own = await completion(line, entered, search);
  if (own.kind === 'found' && !own.leftOut.length) return own;
  // A merge may have joined the release with changes that it does not have. The branch that it came from is without them.
  const [, ...merged] = await line.parentsOf((await line.at(entered)) ?? '');
  for (const tip of merged) {
    if (!entryOf(await search.stateAt(tip), search.version)) continue;
    const theirs = await findReleaseCommit(line.from(tip), path, search);
    if (theirs.kind === 'found' && (own.kind !== 'found' || theirs.leftOut.length < own.leftOut.length)) return theirs;
  }
  return own;
}
