import { UserError } from '../common/errors.js';
import type { Project } from '../formats/discovery/project.js';
import { ownTags } from '../project/tags.js';
import { statesVersion } from '../project/versions.js';
import type { Git } from '../repository/git/git.js';
import type { Plan } from './plan.js';

/** A changelog may be built after its tag was made, but then only from the fragments that the tag has. */
export async function refuseLateFragments(git: Git, project: Project, plan: Plan, version: string): Promise<void> {
  const { package: current, changelog, versionState } = plan;
  const paths = changelog.fragments.filter(({ kind }) => kind === 'entry').map(({ path }) => path);
  if (!paths.length) return;
  const tags = ownTags(await project.snapshot.tags(), current, project.packages, versionState.released);
  const tag = tags.find((each) => statesVersion(each.version, version));
  if (!tag) return;
  const tagged = new Set(await git.fields('ls-tree', '-r', '-z', '--name-only', `refs/tags/${tag.name}`));
  const late = paths.find((path) => !tagged.has(path));
  if (late === undefined) return;
  throw new UserError(
    `${versionState.name} ${version} is out as ${tag.name}, which lacks ${late}. Pass --bump auto to derive the next version, or name it with --version. The action’s inputs are "bump" and "version".`,
  );
}
