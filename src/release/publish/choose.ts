// Which versions of a package a run publishes, under which tags, and at which commits.
import { UserError } from '../../common/errors.js';
import type { Package } from '../../formats/format.js';
import type { ReleasedEntry } from '../../formats/types.js';
import { compareVersions, isSameVersion } from '../../project/versions.js';
import type { Mainline } from './mainline.js';
import { PackageTags } from './package-tags.js';
import { type Search, describePending, findReleaseCommit, keptVersion } from './release-commit.js';
import type { Remote, RemoteRelease } from './remote.js';
import { type PackageState, type States, entryOf } from './states.js';

/** A push publishes what is new since the commit `before`, and nothing where there is none to compare with. */
export type Trigger =
  | { kind: 'push'; before: string | undefined }
  /** A manual or scheduled run. `start` is the commit that it began at. */
  | { kind: 'request'; start?: string };

export interface Context {
  remote: Remote;
  states: States;
  line: Mainline;
  packages: readonly Package[];
  trigger: Trigger;
  say: (message: string) => void;
  warn: (message: string) => void;
}

export interface ReleaseTarget {
  package: Package;
  state: PackageState;
  entry: ReleasedEntry;
  tag: string;
  commit: string;
  isTagged: boolean;
  /** Whether no later final version of the package is out. */
  isLatest: boolean;
  /** What an earlier run began. */
  draft?: RemoteRelease;
}

/** A push that brings more entries than this imports a history. */
const MOST_A_PUSH = 10;

/** Whether the entry and the version were both there before the push. Where that cannot be read, they may have been. */
function wasReleased(before: PackageState | undefined, now: PackageState, search: Search): boolean {
  if (!before) return true;
  if (!entryOf(before, search.version)) return false;
  const [then, stated] = [keptVersion(before, search), keptVersion(now, search)];
  if (then === undefined || isSameVersion(then, search.version)) return true;
  return compareVersions(then, search.version) > 0 && !isSameVersion(stated ?? '', search.version);
}

async function isDue({ trigger }: Context, state: PackageState, search: Search): Promise<boolean> {
  if (trigger.kind === 'request') return state.entries[0]?.version === search.version;
  return trigger.before !== undefined && !wasReleased(await search.stateAt(trigger.before), state, search);
}

async function commitToTag(
  context: Context,
  current: Package,
  state: PackageState,
  search: Search,
  isBegun: boolean,
): Promise<string | undefined> {
  const name = `${current.name} ${search.version}`;
  const isNewest = state.entries[0]?.version === search.version;
  const notOfThisPush = `${name} has no tag, but this push did not release it. A manual run of the workflow publishes it.`;
  if (!isBegun && !(await isDue(context, state, search))) {
    if (isNewest) context.say(notOfThisPush);
    return undefined;
  }
  const outcome = await findReleaseCommit(context.line, state.changelog.documents[0]?.path ?? '', search);
  if (outcome.kind === 'incomplete')
    context.warn(
      `${name} is not published, because ${outcome.reason}. Once a commit has the whole release and no more, run the workflow again.`,
    );
  if (outcome.kind !== 'found') return undefined;
  if (outcome.isImported && !isBegun && context.trigger.kind === 'push') {
    context.say(notOfThisPush);
    return undefined;
  }
  if (outcome.leftOut.length)
    context.warn(
      `${name} holds changes that landed before its entry and are not in it: ${describePending(outcome.leftOut)}.`,
    );
  return outcome.commit;
}

/** From the oldest version to the newest. `obsolete` are our drafts of versions that came out in another way. */
export async function chooseReleases(
  context: Context,
  current: Package,
  state: PackageState,
): Promise<{ choices: ReleaseTarget[]; obsolete: RemoteRelease[] }> {
  const { remote, packages, states, trigger } = context;
  const tags = new PackageTags(
    remote,
    current,
    packages,
    state.entries.map(({ version }) => version),
  );
  const stateAt = (commit: string): Promise<PackageState | undefined> => states.at(commit, current);
  const choices: ReleaseTarget[] = [];
  const obsolete: RemoteRelease[] = [];
  for (const [index, entry] of state.entries.entries()) {
    const { version } = entry;
    const drafts = tags.draftsOf(version);
    const [draft, ...copies] = drafts.filter(({ isOurs }) => isOurs);
    const mayBeDue = index < (trigger.kind === 'push' ? MOST_A_PUSH : 1);
    if ((!draft && !mayBeDue) || choices.some((each) => isSameVersion(each.entry.version, version))) continue;
    obsolete.push(...copies);
    const existing = draft && remote.tags.has(draft.tag) ? draft.tag : await tags.find(version, stateAt);
    const isPublished = remote.releases.some(({ tag, isDraft }) => !isDraft && tag === existing);
    if (existing !== undefined && (existing !== draft?.tag || isPublished)) {
      if (draft) obsolete.push(draft);
      if (index === 0) context.say(`${current.name} ${version} is out as ${existing}.`);
      continue;
    }
    const search = { version, stateAt, isTagged: (each: string) => tags.has(each) };
    const commit =
      remote.tags.get(existing ?? '') ?? (await commitToTag(context, current, state, search, draft !== undefined));
    if (commit === undefined) continue;
    if (drafts[0] && !draft)
      throw new UserError(
        `Someone is drafting a release for ${drafts[0].tag}. Publish or delete that draft, and run this again.`,
      );
    const tag = draft?.tag ?? tags.nameFor(version);
    choices.push({
      package: current,
      state,
      entry,
      tag,
      commit,
      isTagged: existing !== undefined,
      isLatest: tags.isLatest(version),
      draft,
    });
  }
  return { choices: choices.sort((left, right) => compareVersions(left.entry.version, right.entry.version)), obsolete };
}
