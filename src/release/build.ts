// From plans to the changes of files, for the CLI and the action alike.
import { UserError } from '../common/errors.js';
import { bump } from '../project/bump.js';
import { isPlaceholder, isSameVersion, isVersion, statesVersion } from '../project/versions.js';

import type { Project } from '../formats/discovery/project.js';
import { type Finding, errorsFirst } from '../gate/verdict.js';
import type { Checkout } from '../repository/git/checkout.js';
import { isOnDisk } from '../repository/git/disk.js';
import { bytesOf, fileIn } from '../repository/writer/files.js';
import { refuseLateFragments } from './already-tagged.js';
import { gitkeepFiles } from './gitkeep.js';
import { withStoredLineEnds } from '../repository/writer/line-ends.js';
import { checkOrder } from '../project/next-version.js';
import { type VersionMove, someOf, versionEdits } from './version-edits.js';
import { type BuildRequest, type Plan, requireVersion } from './plan.js';
import { keptFragments } from './kept-fragments.js';
import type { Changes, Released } from '../repository/writer/transaction.js';

export interface Build extends Changes {
  /** What may be wrong with it, though it can be written. */
  warnings: string[];
}

export interface BuildOptions extends BuildRequest {
  /** Whether the version is written into the manifests also where the format leaves them alone. */
  movesVersion: boolean;
}

export async function findingsOf(plans: readonly Plan[]): Promise<Finding[]> {
  return errorsFirst((await Promise.all(plans.map((plan) => plan.findings()))).flat());
}

/** Covers every plan that `buildOf` takes files from: a fragment of which nothing compiles must not just vanish. */
export function findingsBeforeWriting(plans: readonly Plan[], releasing: readonly Plan[]): Promise<Finding[]> {
  return findingsOf(plans.filter((plan) => releasing.includes(plan) || plan.changelog.fragments.length));
}

function repeatWarnings({ entries: [newest], changelog }: Plan): string[] {
  const paths = newest ? keptFragments(newest, changelog).map(({ path }) => path) : [];
  if (!newest || !paths.length) return [];
  return [
    `The entry of ${newest.version} already has the text of ${someOf(paths)}, so this build releases it twice. A fragment that an earlier build kept should be deleted instead.`,
  ];
}

/** The new version of one package, and whether its files take it. */
function releaseOf(plan: Plan, options: BuildOptions): VersionMove & { movesFiles: boolean; warnings: string[] } {
  const { compiled, versionState } = plan;
  const { stated, released, name } = versionState;
  const version = requireVersion(plan);
  if (!/^\S(.*\S)?$/.test(version))
    throw new UserError(`"${version}" cannot be a version. Give one such as 1.2.0, or leave it out.`);
  const [document] = compiled.documents;
  if (compiled.alreadyReleased || released.some((each) => isSameVersion(each, version)))
    throw new UserError(
      `${document?.path ?? name} already has the version ${version}. Pass --bump auto to derive the next one, or name it with --version. The action’s inputs are "bump" and "version".`,
    );
  const isKept = stated !== undefined && !(released.length && isPlaceholder(stated.version));
  const bumpsItself = compiled.manifestVersion !== undefined;
  const movesFiles = bumpsItself || (options.movesVersion && (isKept || !stated));
  const warnings = [
    ...checkOrder(versionState, version, { isGiven: options.version !== undefined, movesFiles }),
    ...repeatWarnings(plan),
  ];
  if (isKept && !movesFiles && isVersion(version) && !statesVersion(stated.version, version))
    warnings.push(
      `${stated.file} still states ${stated.version}. Change it to ${version} before you release, or let --bump do both.`,
    );
  if (document && !`${document.path}\n${document.text.text}`.includes(version.replace(/^v/, '')))
    warnings.push(
      `The entry in ${document.path} does not show the version ${version}, so it cannot be told from others or published. Put the version in the format of its title.`,
    );
  if (bumpsItself && options.version !== undefined && bump(version, []) === undefined)
    warnings.push(`${version} is not X.Y.Z, so the next build will need --bump or --version.`);
  return { plan, version, movesFiles, warnings };
}

/** git would not see a change to such a file, so a released fragment would stay pending. */
function refuseSparse({ snapshot }: Project, paths: readonly string[]): void {
  const absent = paths.find((path) => {
    const entry = snapshot.files.get(path);
    return entry !== undefined && !isOnDisk(entry);
  });
  if (absent === undefined) return;
  throw new UserError(
    `${absent} is outside this sparse checkout, so git would not see the release change it. Run "git sparse-checkout disable", or add its folder.`,
  );
}

/** `releasing` get an entry. Of the other `plans`, only the skip markers go. */
export async function buildOf(
  project: Project,
  { root, git }: Checkout,
  plans: readonly Plan[],
  releasing: readonly Plan[],
  options: BuildOptions,
): Promise<Build> {
  const texts = new Map<string, string>();
  const releases = releasing.map((plan) => releaseOf(plan, options));
  if (options.version === undefined)
    for (const { plan, version } of releases) await refuseLateFragments(git, project, plan, version);
  const edits = await versionEdits(
    project,
    releases.filter(({ movesFiles }) => movesFiles),
  );
  const documents = releasing.flatMap(({ compiled, changelog }) =>
    compiled.documents
      .map(({ path, text }) => ({ path, text: text.text }))
      .filter(({ path, text }) => !changelog.documents.some((old) => old.path === path && old.text === text)),
  );
  for (const { path, text } of [...documents, ...edits.files]) {
    if (texts.has(path))
      throw new UserError(`Two packages write to ${path}. Build them one after the other, with --package.`);
    texts.set(path, text);
  }
  const warnings = [...releases.flatMap((release) => release.warnings), ...edits.warnings];
  const released = releases.map(({ plan, version }): Released => ({ package: plan.package.name, version }));
  const removals = plans.flatMap(({ compiled }) => compiled.consumed);
  for (const path of await gitkeepFiles(project, removals)) texts.set(path, '');
  refuseSparse(project, [...texts.keys(), ...removals]);
  const writes = new Map<string, Buffer>();
  for (const [path, text] of texts) {
    const stored = bytesOf(fileIn(root, path));
    const bytes = withStoredLineEnds(stored, text);
    if (stored?.equals(bytes)) continue;
    if (stored && project.snapshot.files.get(path)?.kind !== 'file')
      throw new UserError(
        `${path} exists, but git ignores it or it is a broken symlink, so it would be overwritten unread. Add it to git.`,
      );
    writes.set(path, bytes);
  }
  return { writes, released, removals, warnings };
}

/** The files that someone saved after the build read them. */
export function savedSince(checkout: Checkout, { snapshot }: Project, { writes }: Changes): string[] {
  const created = [...writes.keys()].filter(
    (path) => !snapshot.files.has(path) && bytesOf(fileIn(checkout.root, path)),
  );
  return [...new Set([...checkout.changedSinceRead(), ...created])];
}
