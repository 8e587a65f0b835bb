// What a run of `command: release` publishes. Everything is decided here, before the first write.
import { groupBy, uniqueBy } from '../../common/collections.js';
import { UserError } from '../../common/errors.js';
import { lazy } from '../../common/lazy.js';
import { openProject, packageNamed } from '../../formats/discovery/project.js';
import { isPrerelease } from '../../project/versions.js';
import { type GitHub, unlessMissing } from '../../repository/github/client.js';
import { mergeBaseOf } from './branches.js';
import { chooseOnBranch } from './choose.js';
import {
  type Choice,
  type Context,
  type Log,
  type OpenPackage,
  type ReleaseTarget,
  type Trigger,
  nameOfVersion,
} from './context.js';
import { type LatestSetting, chooseLatest } from './latest.js';
import { Mainline, parentReader } from './mainline.js';
import { notesOf } from './notes.js';
import { PackageTags } from './package-tags.js';
import { chooseForTag } from './pushed-tag.js';
import { readRemote } from './remote.js';
import { PackageStates, Snapshots, entryOf, whyNoChangelog } from './states.js';
import { type Asset, checkedAssets } from './upload.js';
import type { PlannedRelease, PublishPlan } from './write.js';

export { publish } from './write.js';

export interface PublishOptions extends Log {
  /** The newest commit that may be tagged. */
  tip: string;
  trigger: Trigger;
  today: string;
  configPath: string;
  package?: string;
  isDraft: boolean;
  latest: LatestSetting;
  /** Undefined where the files of that version are not at hand, so that it must wait. */
  assetsOf(target: ReleaseTarget, otherVersions: readonly string[]): readonly Asset[] | undefined;
}

async function effectiveTrigger(
  { trigger, warn }: PublishOptions,
  states: PackageStates,
  opened: readonly OpenPackage[],
): Promise<Trigger> {
  if (trigger.kind === 'tag') return trigger;
  if (trigger.kind === 'push') {
    // After a force push, GitHub may no longer have the commit that the branch was at.
    if (trigger.before === undefined || (await states.snapshots.at(trigger.before).catch(unlessMissing)))
      return trigger;
    warn(
      `GitHub no longer has ${trigger.before}, so it cannot be told what this push released. Run the workflow by hand to publish the newest version.`,
    );
    return { kind: 'push', before: undefined };
  }
  // A job that has pushed a release publishes that, and not the past of other packages with it.
  const { start = states.tip } = trigger;
  if (start === states.tip || opened.length === 1) return trigger;
  const isNew = async ({ package: current, state }: OpenPackage): Promise<boolean> =>
    state.entries[0] !== undefined && !entryOf(await states.at(start, current), state.entries[0].version);
  return (await Promise.all(opened.map(isNew))).includes(true) ? { kind: 'push', before: start } : trigger;
}

async function openContext(github: GitHub, options: PublishOptions): Promise<Context> {
  const { tip, configPath, say, warn } = options;
  const readOnce = lazy(() => readRemote(github));
  const snapshots = new Snapshots(github, async () => [...(await readOnce()).tags.keys()]);
  const snapshot = await snapshots.at(tip).catch(unlessMissing);
  if (!snapshot)
    throw new UserError(
      `GitHub does not have the commit ${tip}. Push it before this step, and check that the token’s permissions have "contents: write".`,
    );
  const [project, remote] = await Promise.all([openProject(snapshot, { configPath }), readOnce()]);
  const { packages } = project;
  const states = new PackageStates(snapshots, tip, packages, options.today);
  const wanted = options.package === undefined ? packages : [packageNamed(project, options.package)];
  const opened = await Promise.all(
    wanted.map(async (each): Promise<OpenPackage> => {
      const state = await states.atTip(each, options.trigger.kind === 'tag');
      return { package: each, state, tags: await PackageTags.read({ remote, states, packages }, each, state) };
    }),
  );
  const line = new Mainline(github, parentReader(github), tip);
  const trigger = await effectiveTrigger(options, states, opened);
  return { github, remote, states, line, trigger, opened, isNamed: options.package !== undefined, say, warn };
}

async function choose(context: Context): Promise<Choice> {
  const { trigger, opened } = context;
  if (trigger.kind === 'tag') return chooseForTag(context, trigger.name);
  const noChangelog = whyNoChangelog(opened.map(({ state }) => state));
  if (noChangelog !== undefined && trigger.kind === 'manual') throw new UserError(noChangelog);
  if (noChangelog !== undefined) context.warn(noChangelog);
  const choices: Choice[] = [];
  for (const each of opened) choices.push(await chooseOnBranch(context, each));
  return {
    targets: choices.flatMap(({ targets }) => targets),
    obsolete: uniqueBy(
      choices.flatMap(({ obsolete }) => obsolete),
      ({ id }) => String(id),
    ),
  };
}

/** Packages that share a tag may have been released one commit after another. */
async function lastCommitOf(
  github: GitHub,
  [first, ...others]: readonly [ReleaseTarget, ...ReleaseTarget[]],
): Promise<string> {
  let last = first.commit;
  for (const { commit } of others)
    if (commit !== last && (await mergeBaseOf(github, last, commit)) === last) last = commit;
  return last;
}

export async function planPublishing(github: GitHub, options: PublishOptions): Promise<PublishPlan> {
  const context = await openContext(github, options);
  const { targets, obsolete } = await choose(context);
  const latest = await chooseLatest(context, targets, options.latest);
  const assetsOf = (target: ReleaseTarget): readonly Asset[] | undefined =>
    options.assetsOf(
      target,
      targets.filter((other) => other !== target && other.package === target.package).map(({ entry }) => entry.version),
    );
  const planned: PlannedRelease[] = [];
  for (const [tag, group] of groupBy(targets, (target) => target.tag)) {
    const [{ package: current, entry, tags, isTagged, draft, isLeftOver }] = group;
    const assets = group.map(assetsOf);
    if (assets.includes(undefined)) continue;
    const isDraft = (isLeftOver ? draft?.marker.staysDraft : undefined) ?? options.isDraft;
    planned.push({
      versions: group.map(({ package: { name, root }, entry: { version } }) => ({
        package: name,
        path: root || '.',
        version,
      })),
      tag,
      commit: await lastCommitOf(github, group),
      isTagged,
      title: tags.isRepositoryWide(tag) ? entry.version : nameOfVersion(current, entry.version),
      notes: notesOf(group),
      assets: checkedAssets(assets.flatMap((each) => each ?? [])),
      isPrerelease: isPrerelease(entry.version),
      isLatest: !isDraft && group.some((each) => latest.includes(each)),
      isDraft,
      draft,
      isLeftOver,
    });
  }
  return { planned, obsolete };
}
