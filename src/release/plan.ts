// What releasing one package would write, and what is wrong with it.
import { UserError } from '../common/errors.js';
import { lazy } from '../common/lazy.js';
import { builderOf } from '../formats/capabilities.js';
import type { Project } from '../formats/discovery/project.js';
import { type Changelog, type Package, hasEntries } from '../formats/format.js';
import { splitReleased } from '../formats/shared/released.js';
import type { BuiltRelease, ReleasedEntry } from '../formats/types.js';
import type { BumpLevel, PendingBump } from '../project/bump.js';
import { ownTags } from '../project/tags.js';
import { reviewRelease } from '../gate/review-release.js';
import type { Finding } from '../gate/verdict.js';
import type { Git } from '../repository/git/git.js';
import { snapshotAfter } from '../repository/overlay.js';
import { type Bump, type VersionState, type TaggedVersion, nextVersion } from '../project/next-version.js';
import { type VersionFiles, readVersionFiles } from '../project/version-files.js';

export interface BuildRequest {
  date: string;
  name?: string;
  version?: string;
  bump?: Bump;
}

export interface Plan {
  package: Package;
  changelog: Changelog;
  compiled: BuiltRelease;
  hasEntries: boolean;
  versionFiles: VersionFiles;
  /** The entries that are out, from the top down. */
  entries: readonly ReleasedEntry[];
  versionState: VersionState;
  findings(): Promise<Finding[]>;
}

interface TagNames {
  all: readonly string[];
  merged: ReadonlySet<string>;
}

async function readTagNames({ snapshot }: Project, git: Git): Promise<TagNames> {
  const [all, merged] = await Promise.all([snapshot.tags(), git.attempt('tag', '--no-column', '--merged', 'HEAD')]);
  return { all, merged: new Set(merged?.split('\n')) };
}

/** Where a changelog has several lines of releases, what is pending may all be for another line. */
async function takesAnyItem(
  { snapshot }: Project,
  current: Package,
  { documents, version }: BuiltRelease,
): Promise<boolean> {
  const built = await current.open(
    snapshotAfter(snapshot, new Map(documents.map(({ path, text }) => [path, text.text]))),
  );
  return [...built.releasedEntries()].find((entry) => entry.version === version)?.text.trim() !== '';
}

async function planRelease(
  project: Project,
  current: Package,
  { bump, ...given }: BuildRequest,
  tagNames: () => Promise<TagNames>,
): Promise<Plan> {
  const changelog = await current.open(project.snapshot);
  const builder = builderOf(changelog);
  const versionFiles = await readVersionFiles(project.snapshot, current, changelog);
  const { released: entries, unreleased } = splitReleased(changelog);
  const versionState: VersionState = {
    name: current.name,
    released: entries.map(({ version }) => version),
    announced: unreleased,
    stated: versionFiles.stated,
  };
  const bumpedBy = async (level: Bump): Promise<string> => {
    const { all, merged } = await tagNames();
    const tags = ownTags(all, current, project.packages, versionState.released).map(
      ({ name, version }): TaggedVersion => ({
        name,
        version,
        isMerged: merged.has(name),
      }),
    );
    const pending = builder.bumpLevel() as BumpLevel | PendingBump;
    return nextVersion(versionState, tags, level, typeof pending === 'string' ? pending : pending.level);
  };
  const options = {
    ...given,
    version: bump ? await bumpedBy(bump) : given.version,
    fallbackVersion: versionFiles.stated?.version,
  };
  const compiled = builder.build(options);
  const mayTakeNothing = bump !== undefined && changelog.history?.keptBy === 'changelog';
  return {
    package: current,
    changelog,
    compiled,
    hasEntries:
      hasEntries(changelog, compiled) && (!mayTakeNothing || (await takesAnyItem(project, current, compiled))),
    versionFiles,
    entries,
    versionState,
    findings: () => reviewRelease(project, current, { changelog, compiled, options }),
  };
}

export function planReleases(
  git: Git,
  project: Project,
  packages: readonly Package[],
  request: BuildRequest,
): Promise<Plan[]> {
  const tagNames = lazy(() => readTagNames(project, git));
  return Promise.all(packages.map((each) => planRelease(project, each, request, tagNames)));
}

function versionUnknown({ package: { name } }: Plan): never {
  throw new UserError(
    `The next version of ${name} is not known. Pass --bump auto to derive it from the last release, or name it with --version. The action’s inputs are "bump" and "version".`,
  );
}

export const requireVersion = (plan: Plan): string => plan.compiled.version ?? versionUnknown(plan);

/** Throws UserError where the format needs a version for it. */
export const draftOf = (plan: Plan): string => plan.compiled.draft ?? versionUnknown(plan);

export const shallowCloneWarning = (plans: readonly Plan[]): string | undefined =>
  plans.map(({ changelog }) => changelog.builder?.shallowCloneWarning).find(Boolean);
