// The edits that one package's release makes in another's files, such as a requirement that follows the version.
import { isPresent } from '../common/collections.js';
import { fallBackTo } from '../common/errors.js';
import type { Package } from '../formats/format.js';
import { mayFollowVersion } from '../project/manifests.js';
import type { ReleaseState } from '../project/mentions.js';
import { gainsVersion } from './detect-release.js';
import type { Scope, TouchedPackage } from './scope.js';

/** Before and after the change. Undefined unless the change releases the package. */
async function statesOf(
  { base, head, packages }: Scope,
  { package: current, former }: TouchedPackage,
): Promise<[ReleaseState, ReleaseState] | undefined> {
  const [before, after] = await Promise.all([former?.open(base), current.open(head)]);
  if (!before || !gainsVersion({ before, after })) return undefined;
  const { readVersionFiles } = await import('../project/version-files.js');
  const stateOf = async (snapshot: typeof base, changelog: typeof after): Promise<ReleaseState> => ({
    snapshot,
    ...(await (await readVersionFiles(snapshot, current, changelog, packages)).lockstep()),
  });
  return Promise.all([stateOf(base, before), stateOf(head, after)]);
}

/** The changed files of a package, less those in which the change does only what building another package does. */
export async function withoutReleaseEdits(scope: Scope, current: Package, paths: string[]): Promise<string[]> {
  const others = scope.touched.filter(
    ({ package: other, paths: own }) => other !== current && own.some((path) => other.roleOf(path) === 'changelog'),
  );
  if (!others.length || !paths.some(mayFollowVersion)) return paths;
  const released = (
    await Promise.all(others.map((other) => statesOf(scope, other).catch(fallBackTo(undefined))))
  ).filter(isPresent);
  if (!released.length) return paths;
  const { onlyFollowsRelease } = await import('../project/mentions.js');
  const joined = (side: 0 | 1): ReleaseState => ({
    snapshot: side ? scope.head : scope.base,
    members: released.flatMap((states) => states[side].members),
    places: released.flatMap((states) => states[side].places),
  });
  const follows = await Promise.all(
    paths.map(
      async (path) =>
        mayFollowVersion(path) && onlyFollowsRelease(path, [joined(0), joined(1)]).catch(fallBackTo(false)),
    ),
  );
  return paths.filter((_, index) => !follows[index]);
}
