// Which of a run's releases become the repository's latest.
import { isPrerelease } from '../../project/versions.js';
import type { Context, ReleaseTarget } from './context.js';
import { latestReleaseTag } from './remote.js';

export type LatestSetting = 'auto' | 'true' | 'false';

/**
 * With `auto`, the latest release is the highest final version of the whole repository. A monorepo may have no such
 * thing. There it stays with the package that has it.
 */
export async function chooseLatest(
  { github, warn }: Context,
  targets: readonly ReleaseTarget[],
  setting: LatestSetting,
): Promise<readonly ReleaseTarget[]> {
  const finals = targets.filter(({ entry }) => !isPrerelease(entry.version));
  if (setting === 'false') return [];
  if (setting === 'true' && targets.length && !finals.length)
    warn('The input "latest" is true, but GitHub does not let a pre-release be the latest release.');
  const forced = setting === 'true' ? finals.filter(({ isLeftOver }) => !isLeftOver) : [];
  if (forced.length) return forced;
  const highest = finals.filter(({ tags, entry }) => tags.isHighest(entry.version));
  const wide = highest.filter(({ tags, tag }) => tags.isRepositoryWide(tag));
  if (wide.length || !highest.length) return wide;
  const present = await latestReleaseTag(github);
  return highest.filter(({ tags }) => present !== undefined && tags.owns(present));
}
