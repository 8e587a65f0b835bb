// The files that take the new versions of a build, and warnings about those that cannot.
import { listed } from '../common/words.js';
import type { Project } from '../formats/discovery/project.js';
import { filesLeftBehind } from '../project/left-behind.js';
import { lastVersion } from '../project/next-version.js';
import { displayName } from '../project/package-names.js';
import { isSameVersion, isVersion } from '../project/versions.js';
import type { Source } from '../text/source.js';
import type { Plan } from './plan.js';

export interface VersionMove {
  plan: Plan;
  version: string;
}

export async function versionEdits(
  { snapshot, packages }: Project,
  moves: readonly VersionMove[],
): Promise<{ files: Source[]; warnings: string[] }> {
  if (!moves.length) return { files: [], warnings: [] };
  const changes = await Promise.all(
    moves.map(async ({ plan: { package: current, versionFiles, versionState }, version }) => ({
      ...(await versionFiles.lockstep()),
      root: current.root,
      name: versionState.name,
      from: lastVersion(versionState, []),
      stated: versionState.stated?.version,
      to: version,
    })),
  );
  const { moveVersions } = await import('../project/move-versions.js');
  const { files, warnings } = await moveVersions(snapshot, changes);
  const written = new Set(files.map(({ path }) => path));
  for (const { root, name, from, stated, to, members } of changes) {
    const old = stated === undefined || isSameVersion(stated, to) ? from : stated;
    const left =
      old && isVersion(to) && !isSameVersion(old, to)
        ? await filesLeftBehind(snapshot, root, packages, old, written)
        : [];
    if (left.length)
      warnings.push(
        `The build cannot change the version in ${listed(left)}. Set it to ${to} before you release ${name}.`,
      );
    const carried = packages.filter(
      (other) =>
        !changes.some((each) => each.root === other.root) &&
        members.some(({ folder, version }) => version && folder === other.root),
    );
    if (carried.length && stated !== undefined && !isSameVersion(stated, to))
      warnings.push(
        `The version of ${name} is also that of ${listed(carried.map(displayName))}, whose changelog gets no entry for ${to}.`,
      );
  }
  return { files, warnings };
}
