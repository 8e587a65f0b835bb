// The files that take the new versions of a build, and warnings about those that do not.
import { isSampleData } from '../common/paths.js';
import { counted, listed } from '../common/words.js';
import type { Project } from '../formats/discovery/project.js';
import { filesLeftBehind } from '../project/left-behind.js';
import type { VersionChange } from '../project/move-versions.js';
import { lastVersion } from '../project/next-version.js';
import { displayName } from '../project/package-names.js';
import { isSameVersion, isVersion, numbersOf, statesVersion } from '../project/versions.js';
import type { Source } from '../text/source.js';
import type { Plan } from './plan.js';

export interface VersionMove {
  plan: Plan;
  version: string;
}

type Change = VersionChange & { plan: Plan };

const MOST_NAMED = 5;

/** `a, b, c, d, e and 3 others` */
export function someOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return listed(rest > 0 ? [...names.slice(0, MOST_NAMED), counted(rest, 'other')] : names);
}

async function warningsOf(
  { snapshot, packages }: Project,
  { plan, name, from, to, members }: Change,
  all: readonly Change[],
  written: ReadonlySet<string>,
): Promise<string[]> {
  const { stated, released } = plan.versionState;
  const isMoved = stated !== undefined && !statesVersion(stated.version, to);
  const old = isMoved ? stated.version : from;
  if (old === undefined || !isVersion(to) || isSameVersion(old, to)) return [];
  const left = await filesLeftBehind(snapshot, plan.package.root, packages, old, written);
  // Some workspaces release only the members that changed, so theirs is an earlier version of the same series.
  const isEarlier = (version: string): boolean =>
    numbersOf(version)[0] === numbersOf(old)[0] && !statesVersion(version, old) && released.includes(version);
  const lagging = (await plan.versionFiles.innerMembers())
    .filter(({ version }) => version && (!stated || isEarlier(version.text)))
    .map(({ manifest }) => manifest)
    .filter((path) => !isSampleData(path));
  const carried = packages
    .filter((other) => isMoved && !all.some((each) => each.plan.package === other))
    .filter(({ root }) => members.some(({ folder }) => folder === root))
    .map(displayName);
  const warnings: [string[], string][] = [
    [left, `The build cannot change the version in ${someOf(left)}. Set it to ${to} before you release ${name}.`],
    [
      lagging,
      `Another version than ${old} stays in ${someOf(lagging)}. Set it to ${to} in those that this release changes.`,
    ],
    [carried, `The version of ${name} is also that of ${someOf(carried)}, whose changelog gets no entry for ${to}.`],
  ];
  return warnings.flatMap(([names, warning]) => (names.length ? warning : []));
}

export async function versionEdits(
  project: Project,
  moves: readonly VersionMove[],
): Promise<{ files: Source[]; warnings: string[] }> {
  if (!moves.length) return { files: [], warnings: [] };
  const changes = await Promise.all(
    moves.map(async ({ plan, version }): Promise<Change> => {
      const { versionFiles, versionState } = plan;
      const from = lastVersion(versionState, []);
      return { ...(await versionFiles.lockstep()), plan, name: versionState.name, from, to: version };
    }),
  );
  const { moveVersions } = await import('../project/move-versions.js');
  const { files, warnings } = await moveVersions(project.snapshot, changes);
  const written = new Set(files.map(({ path }) => path));
  const unmoved = await Promise.all(changes.map((change) => warningsOf(project, change, changes, written)));
  return { files, warnings: [...warnings, ...unmoved.flat()] };
}
