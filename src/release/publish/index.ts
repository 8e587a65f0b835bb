// What a run of `command: release` publishes. Everything is decided here, before the first write.
import { UserError } from '../../common/errors.js';
import { lazy } from '../../common/lazy.js';
import { isPrerelease } from '../../project/versions.js';
import type { Package } from '../../formats/format.js';
import { openProject, packageNamed } from '../../formats/discovery/project.js';
import { isRepositoryWide } from '../../project/tags.js';
import { type GitHub, unlessMissing } from '../../repository/github/client.js';
import { bodyOf } from './body.js';
import { type ReleaseTarget, type Context, type Trigger, chooseReleases } from './choose.js';
import { Mainline, parentReader } from './mainline.js';
import { type RemoteRelease, readRemote } from './remote.js';
import { type PackageState, States, entryOf } from './states.js';
import { type Asset, type Publication, Publisher } from './write.js';

export interface PublishOptions extends Pick<Context, 'say' | 'warn'> {
  /** The newest commit that may be tagged. */
  tip: string;
  trigger: Trigger;
  configPath: string;
  package?: string;
  /** Undefined where the files of that version are not at hand, so that it must wait. */
  assetsOf(choice: ReleaseTarget, otherVersions: readonly string[]): readonly Asset[] | undefined;
}

export interface Planned extends Publication {
  package: string;
  path: string;
  version: string;
}

export interface PublishPlan {
  planned: Planned[];
  /** Drafts of ours whose version came out in another way. */
  obsolete: RemoteRelease[];
}

/** After a force push, GitHub may no longer have the commit that the branch was at. */
async function comparable(states: States, { trigger, warn }: PublishOptions): Promise<Trigger> {
  if (trigger.kind !== 'push' || trigger.before === undefined) return trigger;
  if (await states.snapshotAt(trigger.before).catch(unlessMissing)) return trigger;
  warn(
    `GitHub no longer has ${trigger.before}, so it cannot be told what this push released. Run the workflow by hand to publish the newest version.`,
  );
  return { kind: 'push', before: undefined };
}

/** A job that has pushed a release publishes that, and not the past of other packages with it. */
async function narrowed(
  trigger: Trigger,
  states: States,
  opened: readonly (readonly [Package, PackageState])[],
): Promise<Trigger> {
  if (trigger.kind !== 'request' || trigger.start === undefined || trigger.start === states.tip) return trigger;
  const { start } = trigger;
  const isNew = async ([
    current,
    {
      entries: [newest],
    },
  ]: readonly [Package, PackageState]): Promise<boolean> =>
    newest !== undefined && !entryOf(await states.at(start, current), newest.version);
  return opened.length > 1 && (await Promise.all(opened.map(isNew))).includes(true)
    ? { kind: 'push', before: start }
    : trigger;
}

export async function planPublishing(github: GitHub, options: PublishOptions): Promise<PublishPlan> {
  const { tip, configPath, say, warn } = options;
  const remote = lazy(() => readRemote(github));
  const states = new States(github, tip, async () => [...(await remote()).tags.keys()]);
  const snapshot = await states.snapshotAt(tip).catch(unlessMissing);
  if (!snapshot)
    throw new UserError(
      `GitHub does not have the commit ${tip}. Push it before this step, and check that the token’s permissions have "contents: write".`,
    );
  const [project, trigger] = await Promise.all([
    openProject(snapshot, { configPath }),
    comparable(states, options),
    remote(),
  ]);
  const { packages } = project;
  const wanted = options.package === undefined ? packages : [packageNamed(project, options.package)];
  const opened = await Promise.all(wanted.map(async (each) => [each, await states.atTip(each)] as const));
  const line = new Mainline(github, parentReader(github), tip);
  const context = {
    remote: await remote(),
    states,
    line,
    packages,
    trigger: await narrowed(trigger, states, opened),
    say,
    warn,
  };
  const planned: Planned[] = [];
  const obsolete: RemoteRelease[] = [];
  for (const [current, state] of opened) {
    const chosen = await chooseReleases(context, current, state);
    obsolete.push(...chosen.obsolete);
    for (const choice of chosen.choices) {
      const { entry, tag, commit, isTagged, isLatest, draft } = choice;
      const { version } = entry;
      const assets = options.assetsOf(
        choice,
        chosen.choices.flatMap((other) => (other === choice ? [] : other.entry.version)),
      );
      if (!assets) continue;
      planned.push({
        package: current.name,
        path: current.root || '.',
        version,
        tag,
        commit,
        isTagged,
        isLatest,
        draft,
        assets,
        title: isRepositoryWide(current, packages) ? version : `${current.name} ${version}`,
        body: bodyOf(entry, state.changelog.documents),
        isPrerelease: isPrerelease(version),
      });
    }
  }
  return { planned, obsolete };
}

export async function publish(
  github: GitHub,
  { planned, obsolete }: PublishPlan,
  onPublished: (release: Planned, url: string) => void,
): Promise<void> {
  const publisher = new Publisher(github);
  for (const each of planned) onPublished(each, await publisher.publish(each));
  for (const draft of obsolete) await publisher.discard(draft);
}
