// What releasing one package would write, and what is wrong with it.
import { groupBy } from '../common/collections.js';
import { UserError, fallBackTo } from '../common/errors.js';
import { builderOf } from '../formats/capabilities.js';
import type { Project } from '../formats/discovery/project.js';
import { type Changelog, type Package, hasEntries } from '../formats/format.js';
import { splitReleased } from '../formats/shared/released.js';
import type { BuiltRelease } from '../formats/types.js';
import { reviewRelease } from '../gate/review-release.js';
import type { Finding } from '../gate/verdict.js';
import { placeKey } from '../project/data-file.js';
import { displayName } from '../project/package-names.js';
import { type VersionFiles, readVersionFiles } from '../project/version-files.js';
import { compareVersions, finalOf, isPrerelease, statesVersion } from '../project/versions.js';
import type { Git } from '../repository/git/git.js';
import { snapshotAfter } from '../repository/overlay.js';
import { type ChosenVersion, type Releasable, type VersionRequest, versionChooser } from './choose-version.js';

export interface BuildRequest extends VersionRequest {
  name?: string;
}

interface Opened extends Releasable {
  versionFiles: VersionFiles;
}

export interface Plan extends Opened {
  compiled: BuiltRelease;
  hasEntries: boolean;
  /** Why it gets its version, where that was derived. */
  reason?: string;
  findings(): Promise<Finding[]>;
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

async function open(project: Project, current: Package, changelog: Changelog): Promise<Opened> {
  const versionFiles = await readVersionFiles(project.snapshot, current, changelog, project.packages);
  const { released: entries, unreleased } = splitReleased(changelog);
  const versionState = {
    name: displayName(current),
    released: entries.map(({ version }) => version),
    announced: unreleased,
    stated: versionFiles.stated,
  };
  return { package: current, builder: builderOf(changelog), changelog, versionFiles, entries, versionState };
}

async function planRelease(
  project: Project,
  opened: Opened,
  { date, name, bump, pre }: BuildRequest,
  chosen: ChosenVersion | undefined,
): Promise<Plan> {
  const { package: current, changelog, builder, versionFiles } = opened;
  const options = { date, name, version: chosen?.version, fallbackVersion: versionFiles.stated?.version };
  const compiled = builder.build(options);
  const mayTakeNothing = (bump ?? pre) !== undefined && changelog.history?.keptBy === 'changelog';
  return {
    ...opened,
    compiled,
    hasEntries:
      hasEntries(changelog, compiled) && (!mayTakeNothing || (await takesAnyItem(project, current, compiled))),
    reason: chosen?.reason,
    findings: () => reviewRelease(project, current, { changelog, compiled, options }),
  };
}

/** Packages that read their version from one place, as crates do from their workspace, all get the highest. */
async function withSharedVersions(project: Project, plans: readonly Plan[], request: BuildRequest): Promise<Plan[]> {
  const keyOf = ({ versionFiles: { stated } }: Plan): string | undefined => stated && placeKey(stated.place);
  const groups = groupBy(
    plans.filter((plan) => plan.hasEntries && keyOf(plan) !== undefined),
    keyOf,
  );
  const versionOf = ({ compiled }: Plan): string => compiled.version ?? '';
  return Promise.all(
    plans.map(async (plan) => {
      const leader = groups
        .get(keyOf(plan))
        ?.toSorted((left, right) => compareVersions(versionOf(right), versionOf(left)))[0];
      if (!leader || !plan.hasEntries || versionOf(leader) === versionOf(plan)) return plan;
      const version = versionOf(leader);
      const reason = `${plan.versionState.name} goes to ${version}, since it shares its version with ${leader.versionState.name}.`;
      return planRelease(project, plan, request, { version, reason });
    }),
  );
}

async function planWithVersion(
  project: Project,
  opened: Opened,
  request: BuildRequest,
  choose: () => Promise<ChosenVersion | undefined>,
): Promise<Plan> {
  if ((request.version ?? request.bump ?? request.pre) !== undefined)
    return planRelease(project, opened, request, await choose());
  const plan = await planRelease(project, opened, request, undefined);
  // A format that bumps by itself knows neither calendars nor the settings.
  const chosen = plan.compiled.manifestVersion === undefined ? undefined : await choose();
  return chosen ? planRelease(project, opened, request, chosen) : plan;
}

/** A package that another tool releases is left out, and `warn` is told. Throws UserError where that leaves none. */
export async function planReleases(
  git: Git,
  project: Project,
  packages: readonly Package[],
  request: BuildRequest,
  warn: (message: string) => void,
): Promise<Plan[]> {
  const all = await Promise.all(
    packages.map(async (current) => ({ current, changelog: await current.open(project.snapshot) })),
  );
  const buildable = all.some(({ changelog }) => changelog.builder)
    ? all.filter(({ changelog }) => changelog.builder)
    : all;
  for (const { current, changelog } of all.filter((each) => !buildable.includes(each))) {
    const { name = 'the project’s own tool', instead } = changelog.tool ?? {};
    warn(`${displayName(current)} is not built: ${name} releases it. ${instead?.build ?? 'Use that'}.`);
  }
  const choose = versionChooser(git, project, request);
  const plans = await Promise.all(
    buildable.map(async ({ current, changelog }) => {
      const opened = await open(project, current, changelog);
      // A package with nothing to release does not hold up the others.
      const isIdle = all.length > 1 && !changelog.fragments.some(({ kind }) => kind === 'entry');
      return planWithVersion(project, opened, request, () =>
        choose(opened).catch(isIdle ? fallBackTo(undefined) : undefined),
      );
    }),
  );
  return (request.bump ?? request.pre) === undefined ? plans : withSharedVersions(project, plans, request);
}

/** Whether it makes the last pre-release final, which needs no new entry. */
export function finishesPrerelease({
  compiled: { version },
  versionState: {
    released: [last = ''],
  },
}: Plan): boolean {
  return version !== undefined && isPrerelease(last) && statesVersion(version, finalOf(last));
}

function versionUnknown({ versionState: { name } }: Plan): never {
  throw new UserError(
    `The next version of ${name} is not known. Pass --bump auto to derive it from the last release, or name it with --version. The action’s inputs are "bump" and "version".`,
  );
}

export const requireVersion = (plan: Plan): string => plan.compiled.version ?? versionUnknown(plan);

/** Throws UserError where the format needs a version for it. */
export const draftOf = (plan: Plan): string => plan.compiled.draft ?? versionUnknown(plan);

export const shallowCloneWarning = (plans: readonly Plan[]): string | undefined =>
  plans.map(({ changelog }) => changelog.builder?.shallowCloneWarning).find(Boolean);
