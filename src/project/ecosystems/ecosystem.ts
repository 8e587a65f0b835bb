// What Python, npm, Cargo and Go each say about their packages.
import { posix } from 'node:path';
import { isPresent } from '../../common/collections.js';
import { fallBackTo } from '../../common/errors.js';
import { ancestorsOf, folderOf, isInside, joinPath } from '../../common/paths.js';
import { globMatcher } from '../../config/globs.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Place } from '../data-file.js';

/** A package as its manifest describes it. */
export interface Member {
  folder: string;
  /** The path of its manifest. */
  manifest: string;
  name: string | undefined;
  /** Where its version is written. That may be another file, such as the workspace's manifest. */
  version: Place | undefined;
  /** Whether its manifest says that it is never published. */
  isPrivate: boolean;
}

/** A member's new version, as each kind of place takes it. */
export interface Move {
  /** For a place that states the version itself. */
  version(text: string): string;
  /** The range as it is if it admits the new version, and else one that does. Throws UserError where there is none. */
  requirement(range: string, options: RequirementOptions): string;
}

export interface RequirementOptions {
  /** What a version with no operator means. */
  bare?: '^';
  /** Whether it names the member by its folder. Otherwise a range that excludes the member means a published copy. */
  isByPath: boolean;
}

/** A place that names a member's version: a lock file's entry, or a sibling's requirement. */
export interface Mention {
  member: Member;
  place: Place;
  /** The text of the place after the move. */
  rewrite(move: Move): string;
}

/** Each function throws UserError for a malformed file. */
export interface Ecosystem {
  /** The name of a member's manifest. */
  manifest: string;
  lockFiles: readonly string[];
  memberAt(snapshot: Snapshot, folder: string): Promise<Member | undefined>;
  /** Undefined where no workspace has its root there. */
  membersOf(snapshot: Snapshot, root: string): Promise<Member[] | undefined>;
  /** The member's other files that may repeat its version. */
  copiesOf?(snapshot: Snapshot, member: Member): Promise<Place[]>;
  /** What a manifest or a lock file says of these members. */
  mentionsIn(snapshot: Snapshot, path: string, members: readonly Member[]): Promise<Mention[]>;
  /** What the maintainers have to do for this version, which no edit of ours can. */
  warningFor?(member: Member, version: string): string | undefined;
}

export interface Workspace {
  root: string;
  members: readonly Member[];
}

/** The nearest workspace at or above a folder. */
export async function workspaceAround(
  ecosystem: Ecosystem,
  snapshot: Snapshot,
  folder: string,
): Promise<Workspace | undefined> {
  for (const root of upFrom(folder)) {
    const members = await ecosystem.membersOf(snapshot, root);
    if (members) return { root, members };
  }
  return undefined;
}

/** The members in the folders below `root` that the globs match, less those with a broken manifest. */
export async function membersMatching(
  ecosystem: Ecosystem,
  snapshot: Snapshot,
  root: string,
  globs: readonly string[],
): Promise<Member[]> {
  const folders = snapshot
    .named(ecosystem.manifest)
    .filter((path) => isInside(root, path) && !path.includes('node_modules/'))
    .map((path) => folderOf(root ? path.slice(root.length + 1) : path));
  // A final `/**` also matches the folder before it.
  const widened = globs.flatMap((glob) => [glob, ...(glob.endsWith('/**') ? [glob.slice(0, -3)] : [])]);
  const matching = globMatcher(`the list of members of the workspace at ${root || 'the root'}`, widened)(folders);
  const members = matching.map((each) =>
    ecosystem.memberAt(snapshot, joinPath(root, each)).catch(fallBackTo(undefined)),
  );
  return (await Promise.all(members)).filter(isPresent);
}

/** The folder itself, and then those that hold it. */
export const upFrom = (folder: string): string[] => [folder, ...ancestorsOf(folder)];

/** The member that a path in a file of the folder `from` leads to. */
export function memberByPath(members: readonly Member[], from: string, path: string | undefined): Member | undefined {
  if (path === undefined || posix.isAbsolute(path)) return undefined;
  const target = joinPath(from, path.replaceAll('\\', '/'));
  return members.find(({ folder }) => folder === target);
}

/** A lock file's entry for a member. */
export function versionMention(member: Member | undefined, place: Place | undefined): Mention[] {
  return member && place ? [{ member, place, rewrite: (move) => move.version(place.text) }] : [];
}
