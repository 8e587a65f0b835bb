// Which versions of a package a run publishes, under which tags, and at which commits.
import { UserError } from '../../common/errors.js';
import { compareVersions, isPrerelease, isSameScheme, isSameVersion } from '../../common/versions.js';
import type { Package, ReleasedEntry } from '../../formats/format.js';
import { type VersionTag, isAnothers, ownTags, parseTag, respell, speaksForRepository } from '../../formats/tags.js';
import type { Mainline } from './mainline.js';
import { type Search, describePending, findReleaseCommit, keptVersion } from './release-commit.js';
import type { Remote, RemoteRelease } from './remote.js';
import { type PackageState, type States, entryOf } from './states.js';

/** A push publishes what is new since the commit `before`, and nothing where there is none to compare with. */
export type Occasion = { kind: 'push'; before: string | undefined } | { kind: 'request' };

export interface Context {
  remote: Remote;
  states: States;
  line: Mainline;
  packages: readonly Package[];
  occasion: Occasion;
  say: (message: string) => void;
  warn: (message: string) => void;
}

export interface Choice {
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

/** A tag in an unknown style is this release if its commit has the entry. */
async function tagOf(
  context: Context,
  current: Package,
  own: readonly VersionTag[],
  version: string,
): Promise<string | undefined> {
  const { remote, states, packages } = context;
  const known = own.find((tag) => isSameVersion(tag.version, version));
  if (known) return known.name;
  const mayBePlain = !own.length;
  for (const [name, commit] of remote.tags) {
    const tag = parseTag(name);
    if (!tag || !isSameVersion(tag.version, version) || isAnothers(tag, current, packages)) continue;
    if ((tag.owner || mayBePlain) && entryOf(await states.at(commit, current), version)) return name;
  }
  return undefined;
}

function newTag(
  current: Package,
  packages: readonly Package[],
  own: readonly VersionTag[],
  { entries }: PackageState,
  version: string,
): string {
  const [model = own.at(-1)] = entries.flatMap(
    (entry) => own.findLast((tag) => isSameVersion(tag.version, entry.version)) ?? [],
  );
  if (model) return respell(model, version);
  const name = current.name.replace(/[^\w./-]+/g, '-').replace(/^[./-]+/, '');
  return `${speaksForRepository(current, packages) ? '' : `${name}-`}v${version}`;
}

/** Whether the entry and the version were both there before the push. */
function wasReleased(before: PackageState | undefined, now: PackageState, search: Search): boolean {
  if (!before || !entryOf(before, search.version)) return false;
  const [then, stated] = [keptVersion(before, search), keptVersion(now, search)];
  if (then === undefined || isSameVersion(then, search.version)) return true;
  return compareVersions(then, search.version) > 0 && !isSameVersion(stated ?? '', search.version);
}

async function isDue({ occasion }: Context, state: PackageState, search: Search): Promise<boolean> {
  if (occasion.kind === 'request') return state.entries[0]?.version === search.version;
  return occasion.before !== undefined && !wasReleased(await search.stateAt(occasion.before), state, search);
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
  if (outcome.isImported && !isBegun && context.occasion.kind === 'push') {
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
export async function choose(
  context: Context,
  current: Package,
  state: PackageState,
): Promise<{ choices: Choice[]; obsolete: RemoteRelease[] }> {
  const { remote, packages, states, occasion } = context;
  const versions = state.entries.map(({ version }) => version);
  const tagsAmong = (names: readonly string[]): VersionTag[] => ownTags(names, current, packages, versions);
  const own = tagsAmong([...remote.tags.keys()]);
  const drafts = remote.releases.filter(({ isDraft }) => isDraft);
  const drafted = tagsAmong([...remote.tags.keys(), ...drafts.map(({ tag }) => tag)]);
  const isTagged = (version: string): boolean => own.some((tag) => isSameVersion(tag.version, version));
  const choices: Choice[] = [];
  const obsolete: RemoteRelease[] = [];
  for (const [index, entry] of state.entries.entries()) {
    const { version } = entry;
    const spellings = drafted.filter((tag) => isSameVersion(tag.version, version)).map(({ name }) => name);
    const [draft, ...copies] = drafts.filter(({ tag, isOurs }) => isOurs && spellings.includes(tag));
    if (!draft && index >= (occasion.kind === 'push' ? MOST_A_PUSH : 1)) continue;
    if (choices.some((each) => isSameVersion(each.entry.version, version))) continue;
    const existing = draft && remote.tags.has(draft.tag) ? draft.tag : await tagOf(context, current, own, version);
    const isPublished = remote.releases.some(({ tag, isDraft }) => !isDraft && tag === existing);
    const isOut = existing !== undefined && (existing !== draft?.tag || isPublished);
    obsolete.push(...copies, ...(isOut && draft ? [draft] : []));
    if (isOut && index === 0) context.say(`${current.name} ${version} is out as ${existing}.`);
    if (isOut) continue;
    const search = { version, isTagged, stateAt: (commit: string) => states.at(commit, current) };
    const commit =
      remote.tags.get(existing ?? '') ?? (await commitToTag(context, current, state, search, draft !== undefined));
    if (commit === undefined) continue;
    const tag = draft?.tag ?? newTag(current, packages, own, state, version);
    const theirs = drafts.find((each) => !each.isOurs && [tag, ...spellings].includes(each.tag));
    if (theirs && !draft)
      throw new UserError(
        `Someone is drafting a release for ${theirs.tag}. Publish or delete that draft, and run this again.`,
      );
    const outranks = (other: string): boolean =>
      !isPrerelease(other) && isSameScheme(other, version) && compareVersions(other, version) > 0;
    const isLatest = !isPrerelease(version) && !own.some((each) => outranks(each.version));
    choices.push({ package: current, state, entry, tag, commit, isTagged: existing !== undefined, isLatest, draft });
  }
  return { choices: choices.sort((left, right) => compareVersions(left.entry.version, right.entry.version)), obsolete };
}
