// Where lock files and siblings name a member's version. `build` edits these places, and the gate excuses them.
import { groupBy } from '../common/collections.js';
import { UserError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { folderOf, nameOf } from '../common/paths.js';
import type { Snapshot } from '../repository/snapshot.js';
import { type Keys, type Place, readData } from './data-file.js';
import type { Mention } from './ecosystems/ecosystem.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { isLockFile, normalizedName } from './manifests.js';
import type { LinkedMember, Lockstep } from './version-files.js';

/** Every manifest and lock file of the members' ecosystems. */
export function filesThatMayMention(snapshot: Snapshot, members: readonly LinkedMember[]): string[] {
  return [...groupBy(members, ({ ecosystem }) => ecosystem).keys()]
    .flatMap(({ manifest, lockFiles }) => [manifest, ...lockFiles].flatMap((name) => snapshot.named(name)))
    .filter((path) => snapshot.files.get(path)?.kind === 'file' && !path.includes('node_modules/'));
}

/** Throws UserError for a malformed file, unless it does not even hold a member's name. */
export async function mentionsIn(snapshot: Snapshot, path: string, all: readonly LinkedMember[]): Promise<Mention[]> {
  const ecosystem = ECOSYSTEMS.find(({ manifest, lockFiles }) => [manifest, ...lockFiles].includes(nameOf(path)));
  const members = all.filter((member) => member.ecosystem === ecosystem);
  if (!ecosystem || !members.length) return [];
  const text = normalizedName((await snapshot.read(path)).toString());
  const mayBeNamed = ({ name, folder }: LinkedMember): boolean =>
    folder === folderOf(path) || text.includes(normalizedName(name ?? nameOf(folder)));
  return members.some(mayBeNamed) ? ecosystem.mentionsIn(snapshot, path, members) : [];
}

function withoutKeys(value: unknown, paths: readonly Keys[], depth = 0): unknown {
  if (depth > LIMITS.nesting) throw new UserError('The manifest nests too deeply.');
  if (paths.some((keys) => !keys.length)) return null;
  if (typeof value !== 'object' || value === null || value instanceof Date) return `${typeof value} ${String(value)}`;
  return Object.entries(value).map(([key, child]) => [
    key,
    withoutKeys(
      child,
      paths.filter(([first]) => String(first) === key).map((keys) => keys.slice(1)),
      depth + 1,
    ),
  ]);
}

/** What a file says apart from these places. */
async function restOf(snapshot: Snapshot, path: string, places: readonly Place[]): Promise<string> {
  const keys = places.flatMap(({ at }) => (typeof at === 'number' ? [] : [at]));
  if (keys.length) return JSON.stringify(withoutKeys((await readData(snapshot, path))?.value, keys));
  return places
    .toSorted((left, right) => Number(right.at) - Number(left.at))
    .reduce(
      (rest, { at, text }) => rest.slice(0, Number(at)) + rest.slice(Number(at) + text.length),
      places[0]?.source.text ?? '',
    );
}

/** One state of the repository, with what takes the version of the packages that a change releases. */
export interface ReleaseState extends Lockstep {
  snapshot: Snapshot;
}

/** Whether a change to a file touches only places that a build would. A lock file is its tool's to rewrite. */
export async function onlyFollowsRelease(
  path: string,
  states: readonly [ReleaseState, ReleaseState],
): Promise<boolean> {
  const [before, after] = await Promise.all(
    states.map(async ({ snapshot, members, places: own }) => {
      if (snapshot.files.get(path)?.kind !== 'file') return undefined;
      const mentions = await mentionsIn(snapshot, path, members);
      const places = [...own.filter(({ source }) => source.path === path), ...mentions.map(({ place }) => place)];
      if (!places.length) return undefined;
      return isLockFile(path) ? '' : restOf(snapshot, path, places);
    }),
  );
  return before !== undefined && before === after;
}
