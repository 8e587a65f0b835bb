// A package's fragments, past and pending, with the versions that have them.
import { groupBy } from '../common/collections.js';
import { UserError } from '../common/errors.js';
import { isInside, nameOf } from '../common/paths.js';
import type { Package } from '../formats/format.js';
import type { Markup, Note, ReleasedEntry } from '../formats/types.js';
import { finalOf, isDevelopment, isSameVersion } from '../project/versions.js';
import type { Project } from '../formats/discovery/project.js';
import { versionTags } from '../project/tags.js';
import type { Snapshot } from '../repository/snapshot.js';
import { describeProblem } from '../text/decode.js';
import type { Source } from '../text/source.js';
import { readContents } from './contents.js';
import type { FragmentLog, Removal } from './fragment-logs.js';
import { containingVersions, tipsOf, union, versionIn } from './containing-versions.js';
import { HEAD_BIT, type Range, type Version, firstVersions, lineOf, select } from './range.js';
import type { History } from './read.js';
import { RemovalReasons } from './removals.js';

export interface FragmentRecord {
  package: string;
  path: string;
  /** Null where it is not committed yet. */
  added: string | null;
  changed: string | null;
  /** The first version in the range that has it. Absent where none has. */
  version?: Pick<Version, 'version' | 'date'>;
  /** The first version of each release line that has it. */
  since: string[];
  notes: Note[];
  /** Whether its release used it up, but that version's entry has neither its text nor its issue. */
  isUnlisted: boolean;
}

/** What a package's format knows of its past. */
export interface PackageHistory {
  package: Package;
  entries: readonly ReleasedEntry[];
  markup: Markup;
  notesOf(file: Source): Note[] | undefined;
}

const MOST_TWINS = 20;

/** With the fragments that are not committed yet. `pending` are those that the work tree has. */
function logsOf(
  { logs, graph }: History,
  snapshot: Snapshot,
  current: Package,
): { logs: FragmentLog[]; pending: Set<FragmentLog> } {
  const isFragment = (path: string): boolean =>
    current.fragmentFolders.some((folder) => path === folder || isInside(folder, path)) &&
    current.roleOf(path) === 'fragment';
  const inHead = (commit: string): boolean => (graph.tipsContaining(commit) & HEAD_BIT) !== 0n;
  // Its type may have been dropped from the settings since its release.
  const mayHaveBeenOne = ({ path, removals }: FragmentLog): boolean =>
    removals.length > 0 && current.roleOf(path) === 'misnamed';
  const own = logs.filter((log) => isFragment(log.path) || mayHaveBeenOne(log));
  const committed = own.filter(
    ({ additions, removals, path }) =>
      additions.some(inHead) && !removals.some(({ commit }) => inHead(commit)) && snapshot.files.has(path),
  );
  const known = new Set(committed.map(({ path }) => path));
  const fresh = current.fragmentFolders
    .flatMap((folder) => (snapshot.files.has(folder) ? folder : snapshot.filesBelow(folder)))
    .filter((path) => !known.has(path) && isFragment(path))
    .map((path): FragmentLog => {
      const isSymlink = snapshot.files.get(path)?.kind === 'symlink';
      return { path, additions: [], removals: [], blob: '', isSymlink, added: null, changed: null };
    });
  return { logs: [...own, ...fresh], pending: new Set([...committed, ...fresh]) };
}

/** A tag such as 2.0.dev only opens work on a version, unless the changelog or the range says otherwise. */
function versionsOf(
  { tags }: History,
  { packages }: Project,
  { package: current, entries }: PackageHistory,
  range: Range,
): Version[] {
  const places = new Map(tags.map((tag, index) => [tag.name, { ...tag, bit: 2n << BigInt(index) }]));
  const released = entries.map(({ version }) => version);
  const named = [...released, range.in ?? '', range.from ?? '', range.to ?? ''];
  return versionTags([...places.keys()], current, packages, released)
    .filter(
      ({ name, version }) =>
        !isDevelopment(version) || named.some((each) => each === name || isSameVersion(each, version)),
    )
    .flatMap((tag): Version[] => {
      const place = places.get(tag.name);
      return place ? [{ ...tag, ...place }] : [];
    });
}

/** For a file whose name today's settings do not know. It counts only where an entry has it. */
function formerNotes({ path, text }: Source, { markup }: PackageHistory): Note[] {
  const issue = /^\d+(?=\.)/.exec(nameOf(path))?.[0] ?? null;
  return text.trim() ? [{ kind: 'other', heading: 'Other', issue, text: text.trim(), markup }] : [];
}

/** Oldest first. `warn` hears of what may make the list incomplete. */
export async function recordsOf(
  history: History,
  project: Project,
  subject: PackageHistory,
  range: Range,
  warn: (message: string) => void,
): Promise<FragmentRecord[]> {
  const { graph, checkout, changelogCommits } = history;
  const { snapshot } = project;
  const { name } = subject.package;
  const versions = versionsOf(history, project, subject, range);
  const { logs, pending } = logsOf(history, snapshot, subject.package);
  const advice = 'Run "git fetch --tags". A version tag reads 1.2.0, v1.2.0 or NAME-v1.2.0.';
  const selection = select(range, versions, (commit) => graph.tipsContaining(commit));
  // One that was there before the range may have missed a release, so those that are removed in the range count too.
  const isInRange = (tips: bigint): boolean => (tips & selection.within) !== 0n && !(tips & selection.without);
  const touched = logs.filter((log) =>
    [...tipsOf(log, graph), ...log.removals.map(({ commit }) => graph.tipsContaining(commit))].some(isInRange),
  );
  const commits = new Set(touched.flatMap(({ removals }) => removals.map(({ commit }) => commit)));
  const siblings = logs.filter(({ removals }) => removals.some(({ commit }) => commits.has(commit)));
  const contents = await readContents({ objects: checkout.objects, snapshot, logs, pending }, [
    ...new Set([...touched, ...siblings]),
  ]);
  const isFormer = ({ path }: FragmentLog): boolean => subject.package.roleOf(path) !== 'fragment';
  const notes = new Map(
    Array.from(contents, ([log, { source }]) => [
      log,
      isFormer(log) ? formerNotes(source, subject) : subject.notesOf(source),
    ]),
  );
  const reasons = new RemovalReasons({
    graph,
    versions,
    entries: subject.entries,
    changelogCommits,
    logs,
    notesOf: (log) => notes.get(log) ?? [],
  });
  const mayBeRelease = (removal: Removal): boolean =>
    reasons.of(removal).kind === 'release' || (subject.entries.length > 0 && !removal.isRevert);
  // A workspace's folder also holds the other members' fragments, and a private member is released with no tag.
  const { workspace, isPrivate } = subject.package;
  const wanted =
    workspace === undefined
      ? touched
      : touched.filter((log) => notes.get(log) && (!isPrivate || versions.length || pending.has(log)));
  if (workspace !== undefined && !wanted.length) return [];
  if (!versions.length && wanted.some(({ removals }) => removals.some(mayBeRelease)))
    throw new UserError(`Fragments of ${name} were released, but no version tag tells when. ${advice}`);
  if (!versions.length) warn(`${name} has no version tags, so every fragment counts as unreleased. ${advice}`);

  const lines = [...groupBy(versions, lineOf).values()];
  const sameText = groupBy(logs, ({ blob }) => blob);
  /** A backport may have another name: its pull request's number. Then it has the same text, in other versions. */
  const backportsOf = (log: FragmentLog): bigint => {
    const own = union(tipsOf(log, graph));
    const copies = contents.get(log)?.source.text.trim() ? (sameText.get(log.blob) ?? []).slice(0, MOST_TWINS) : [];
    return union(copies.map((twin) => union(tipsOf(twin, graph))).filter((other) => !(other & own)));
  };
  return wanted.flatMap((log): FragmentRecord[] => {
    const { path, added, changed } = log;
    const [own, problem] = [notes.get(log), contents.get(log)?.problem];
    const { tips, releasedIn } = containingVersions(log, graph, versions, reasons);
    const inRange = union(tips.filter(isInRange));
    const version = versionIn(selection, inRange);
    // A release on another branch may have taken it, though this branch does not contain that tag.
    const ownReleases = releasedIn.filter(
      ({ commit }) => version && !(graph.tipsContaining(commit) & selection.without),
    );
    const listing = releasedIn.filter((release) => reasons.isListed(log, release));
    const isReleasedEarlier =
      releasedIn.length > 0 &&
      !(listing.length ? listing : releasedIn).some((release) => ownReleases.includes(release));
    if (!own || !inRange || (isReleasedEarlier && !pending.has(log))) return [];
    if (isFormer(log) && !listing.length) return [];
    if (problem) warn(describeProblem(problem));
    const isItsRelease = (release: Version): boolean =>
      isSameVersion(finalOf(release.version), finalOf(version?.version ?? ''));
    const isUnlisted = version !== undefined && ownReleases.some(isItsRelease) && reasons.isOmitted(log, version);
    const since = firstVersions(union(tips) | backportsOf(log), lines);
    return [{ package: name, path, added, changed, notes: own, version, since, isUnlisted }];
  });
}
