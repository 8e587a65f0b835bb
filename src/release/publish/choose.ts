// Which versions of a package a run on a branch publishes, under which tags, and at which commits.
import type { ReleasedEntry } from '../../formats/types.js';
import { compareVersions, isSameVersion, statesVersion } from '../../project/versions.js';
import { type Choice, type Context, type OpenPackage, nameOfVersion } from './context.js';
import { refusePersonsDraft, waitsAsDraft } from './drafts.js';
import {
  type Search,
  describePending,
  findManualReleaseCommit,
  findReleaseCommit,
  manifestVersion,
} from './release-commit.js';
import { isPublished, isUnfinished } from './remote.js';
import { type PackageState, entryOf, fileOf } from './states.js';
import { isLeftUntagged } from './untagged.js';

/** A push that brings more entries than this imports a history. */
const MOST_A_PUSH = 10;

/** Whether the entry and the version were both there before the push. Where that cannot be read, they may have been. */
function wasReleased(before: PackageState | undefined, now: PackageState, search: Search): boolean {
  if (!before) return true;
  if (!entryOf(before, search.version)) return false;
  const [then, stated] = [manifestVersion(before, search), manifestVersion(now, search)];
  if (then === undefined || statesVersion(then, search.version)) return true;
  return compareVersions(then, search.version) > 0 && !statesVersion(stated ?? '', search.version);
}

/** Whether it is this run's job to publish the version. */
async function isDue({ trigger }: Context, state: PackageState, search: Search): Promise<boolean> {
  if (trigger.kind !== 'push') return state.entries[0]?.version === search.version;
  return trigger.before !== undefined && !wasReleased(await search.stateAt(trigger.before), state, search);
}

const notOfThisPush = (name: string): string =>
  `${name} has no tag, but this push did not release it. A manual run of the workflow publishes it.`;

async function commitToTag(
  context: Context,
  name: string,
  search: Search,
  hasDraft: boolean,
): Promise<string | undefined> {
  const { line, trigger, states } = context;
  const outcome = await (trigger.kind === 'manual' ? findManualReleaseCommit : findReleaseCommit)(line, search);
  if (outcome.kind === 'incomplete')
    context.warn(
      `${name} is not published, because ${outcome.reason}. Once a commit has the whole release and no more, run the workflow again.`,
    );
  if (outcome.kind !== 'found') return undefined;
  if (outcome.isImported && !hasDraft && trigger.kind === 'push') {
    context.say(notOfThisPush(name));
    return undefined;
  }
  if (outcome.leftOut.length)
    context.warn(
      `${name} holds changes that landed before its entry and are not in it: ${describePending(outcome.leftOut)}.`,
    );
  if (trigger.kind === 'manual' && outcome.commit !== states.tip)
    context.say(`The run’s commit has work for a version after ${name}, so the tag goes on ${outcome.commit}.`);
  return outcome.commit;
}

async function chooseVersion(
  context: Context,
  opened: OpenPackage,
  entry: ReleasedEntry,
  choice: Choice,
): Promise<void> {
  const { github, remote, states, say } = context;
  const { package: current, state, tags } = opened;
  const { version } = entry;
  const [name, isCurrent] = [nameOfVersion(current, version), entry === state.entries[0]];
  const drafts = tags.draftsOf(version);
  const [draft, ...copies] = drafts.filter(isUnfinished);
  choice.obsolete.push(...copies);
  if (waitsAsDraft(context, name, drafts)) return;
  const existing = draft && remote.tags.has(draft.tag) ? draft.tag : await tags.find(version);
  if (existing !== undefined && (existing !== draft?.tag || (await isPublished(github, remote, existing)))) {
    if (draft) choice.obsolete.push(draft);
    if (isCurrent) say(`${name} is out as ${existing}.`);
    return;
  }
  const search: Search = {
    version,
    path: fileOf(state, entry),
    stateAt: (commit) => states.at(commit, current),
    isTagged: (each) => tags.has(each),
  };
  const isLeftOver = !(await isDue(context, state, search));
  if (isLeftOver && !draft) {
    if (isCurrent) say(notOfThisPush(name));
    return;
  }
  if (!draft && (await isLeftUntagged(context, opened, search))) return;
  const tag = draft?.tag ?? tags.nameFor(version);
  if (existing === undefined && remote.tags.has(tag)) {
    context.warn(
      `${name} is not published, because the tag ${tag} exists, and its commit lacks the entry. Push a tag of another name, or release the next version.`,
    );
    return;
  }
  const known = remote.tags.get(tag) ?? (isLeftOver ? draft?.marker.commit : undefined);
  const commit = known ?? (await commitToTag(context, name, search, draft !== undefined));
  if (commit === undefined) return;
  refusePersonsDraft(drafts);
  choice.targets.push({
    ...opened,
    entry,
    tag,
    commit,
    isTagged: existing !== undefined,
    isCurrent,
    draft,
    isLeftOver,
  });
}

/** Tells why the newest entry, if it has no tag, stays unpublished. */
function explainWithheld({ say }: Context, { package: current, state, tags }: OpenPackage): void {
  const [top] = state.allEntries;
  const withheld = top && !tags.has(top.version) && state.withheld.get(top);
  if (!withheld) return;
  const advice = withheld.isDoubtful ? ' If the entry is finished, push the tag yourself.' : '';
  say(`${nameOfVersion(current, top.version)} is not published, because ${withheld.reason}.${advice}`);
}

/** From the oldest version to the newest. */
export async function chooseOnBranch(context: Context, opened: OpenPackage): Promise<Choice> {
  const choice: Choice = { targets: [], obsolete: [] };
  const { state, tags } = opened;
  explainWithheld(context, opened);
  for (const [index, entry] of state.entries.entries()) {
    const mayBeDue = index < (context.trigger.kind === 'push' ? MOST_A_PUSH : 1);
    const isRepeated = choice.targets.some((each) => isSameVersion(each.entry.version, entry.version));
    if (!isRepeated && (mayBeDue || tags.draftsOf(entry.version).some(isUnfinished)))
      await chooseVersion(context, opened, entry, choice);
  }
  choice.targets.sort((left, right) => compareVersions(left.entry.version, right.entry.version));
  return choice;
}
