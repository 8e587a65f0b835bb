// Which version a build gives a package, and why.
import { UserError } from '../common/errors.js';
import { lazy } from '../common/lazy.js';
import { joinPath } from '../common/paths.js';
import { listed } from '../common/words.js';
import type { Project } from '../formats/discovery/project.js';
import type { Changelog, Package, ReleaseBuilder } from '../formats/format.js';
import type { Release, ReleasedEntry } from '../formats/types.js';
import type { Bump, BumpLevel, PendingBump } from '../project/bump.js';
import { schemeOfFile } from '../project/manifests.js';
import {
  type Step,
  type TaggedVersion,
  type VersionState,
  lastVersion,
  nextPrerelease,
  nextVersion,
  refuseIfTagged,
} from '../project/next-version.js';
import type { SchemeEvidence } from '../project/schemes/index.js';
import { isCalendarPattern } from '../project/schemes/names.js';
import { ownTags } from '../project/tags.js';
import { isDevelopment, isVersion, versionKey } from '../project/versions.js';
import type { Git } from '../repository/git/git.js';
import { parseDate } from '../text/dates.js';

export interface VersionRequest {
  date: string;
  version?: string;
  bump?: Bump;
  /** The label of a pre-release. */
  pre?: string;
}

/** A package before its build. */
export interface Releasable {
  package: Package;
  changelog: Changelog;
  builder: ReleaseBuilder;
  /** The entries that are out, from the top down. */
  entries: readonly ReleasedEntry[];
  versionState: VersionState;
}

export interface ChosenVersion {
  version: string;
  /** For the log. Empty where the user has said it all. */
  reason: string;
}

interface Tags {
  all: readonly string[];
  merged: ReadonlySet<string>;
  /** Each tag's name, and its date as YYYY-MM-DD. */
  dates: ReadonlyMap<string, string>;
}

const MOST_RELEASES = 300;
const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg', 'package.json', 'Cargo.toml', 'go.mod'];

const dayOf = (date: string | undefined): Date | undefined => (date === undefined ? undefined : new Date(date));

const releasesOf = ({ history }: Changelog): Release[] => (history?.keptBy === 'changelog' ? history.releases() : []);

/** A heading that announces a version counts for `auto` only if its items are the ones that wait. */
function stateForAuto({ changelog, versionState }: Releasable): VersionState {
  const { name, announced, released } = versionState;
  if (announced === undefined) return versionState;
  const waiting = releasesOf(changelog)
    .filter((each) => each.date === null && each.entries.length && !released.includes(each.name))
    .map((each) => each.name);
  if (waiting.every(isVersion)) return { ...versionState, announced: waiting[0] ?? announced };
  if (waiting.length === 1) return { ...versionState, announced: undefined };
  throw new UserError(
    `${name} has items under ${listed(waiting.map((each) => `"${each}"`))}, so --bump auto cannot tell which release you mean. Name the level or the version.`,
  );
}

async function readTags({ snapshot }: Project, git: Git): Promise<Tags> {
  const format = '--format=%(refname:strip=2) %(creatordate:short)';
  const [all, merged = ''] = await Promise.all([
    snapshot.tags(),
    git.attempt('tag', '--no-column', '--merged', 'HEAD', format),
  ]);
  const rows = merged.split('\n').map((line) => line.split(' '));
  return {
    all,
    merged: new Set(rows.map(([name = '']) => name)),
    dates: new Map(rows.flatMap(([name, date]) => (name && date ? [[name, date]] : []))),
  };
}

/** The changelog's versions, or else those of the tags. A heading's date is better than a tag's, which may have been made anew. */
function evidenceOf(
  { snapshot, config }: Project,
  { package: { root }, changelog, entries, versionState }: Releasable,
  tags: readonly (TaggedVersion & { date?: string })[],
  today: Date,
): SchemeEvidence {
  const last = lastVersion(versionState, tags);
  const tagged = tags
    .filter(({ isMerged, version }) => isMerged && !isDevelopment(version))
    .toReversed()
    .slice(0, MOST_RELEASES);
  const datesOf = (
    rows: (readonly [version: string, text: string | null | undefined])[],
  ): Map<string, string | undefined> =>
    new Map(rows.toReversed().map(([version, text]) => [versionKey(version), parseDate(text ?? '')[0]?.iso]));
  const titled = entries.filter(({ version }) => isVersion(version)).slice(0, MOST_RELEASES);
  const sources = [
    datesOf(
      releasesOf(changelog)
        .slice(0, MOST_RELEASES)
        .map(({ name, date }) => [name, date]),
    ),
    datesOf(titled.map(({ version, title }) => [version, title?.replace(version, '')])),
    datesOf(tagged.map(({ version, date }) => [version, date])),
  ];
  const versions = (titled.length ? titled : tagged).map(({ version }) => version);
  const history = (last === undefined || versions.includes(last) ? versions : [last, ...versions]).map((version) => ({
    version,
    day: dayOf(sources.map((dates) => dates.get(versionKey(version))).find(Boolean)),
  }));
  const manifests = MANIFESTS.filter((name) => snapshot.files.has(joinPath(root, name)));
  const native = [versionState.stated?.file ?? '', ...manifests].map(schemeOfFile).find(Boolean);
  return { configured: config.release.scheme, native, history, today };
}

function levelOf({ level: asked, cause }: PendingBump, level: BumpLevel): string {
  const because = cause ? `${cause.path}:${cause.line} ${cause.reason}` : 'no entry asks for more';
  return `at the level ${level}, since ${because}${asked === level ? '' : ' and release.stay_below_1 is set'}`;
}

/** `tags` are the package's own. */
function derive(
  releasable: Releasable,
  tags: readonly TaggedVersion[],
  step: Omit<Step, 'pending'>,
  isSchemeLearned: boolean,
): ChosenVersion {
  const { bump, scheme } = step;
  const pending = releasable.builder.bumpLevel();
  const versionState = bump === 'auto' ? stateForAuto(releasable) : releasable.versionState;
  const { version, level, decidedBy } = nextVersion(versionState, tags, { ...step, pending: pending.level });
  const calendar = `by the calendar ${scheme.name}${isSchemeLearned ? ' (release.scheme can name another)' : ''}`;
  const reasons = [isCalendarPattern(scheme.name) && calendar, bump === 'auto' && levelOf(pending, level)];
  return { version, reason: decidedBy ? `as ${decidedBy} states` : reasons.filter(Boolean).join(', ') };
}

/** Gives the chooser for one build. With no level, version or label, it gives undefined where three numbers will do. */
export function versionChooser(
  git: Git,
  project: Project,
  { date, version: given, bump, pre }: VersionRequest,
): (releasable: Releasable) => Promise<ChosenVersion | undefined> {
  const allTags = lazy(() => readTags(project, git));
  const { staysBelow1, scheme: configured } = project.config.release;
  // A date may be any text.
  const day = dayOf(parseDate(date)[0]?.iso) ?? new Date();
  return async (releasable) => {
    const { package: current, versionState } = releasable;
    if (given !== undefined && pre === undefined) return { version: given, reason: '' };
    const [{ all, merged, dates }, { calendarOf, schemeOf }] = await Promise.all([
      allTags(),
      import('../project/schemes/index.js'),
    ]);
    const tags = ownTags(all, current, project.packages, versionState.released).map(({ name, version }) => ({
      name,
      version,
      isMerged: merged.has(name),
      date: dates.get(name),
    }));
    const evidence = evidenceOf(project, releasable, tags, day);
    if ((bump ?? pre) === undefined && !staysBelow1 && !calendarOf(evidence)) return undefined;

    const step = { bump: bump ?? 'auto', staysBelow1, scheme: schemeOf(evidence), day };
    const final = given === undefined ? derive(releasable, tags, step, !configured) : { version: given, reason: '' };
    const out = [...versionState.released, ...tags.map((tag) => tag.version)];
    const version = pre === undefined ? final.version : nextPrerelease(final.version, pre, step.scheme, out);
    for (const each of [final.version, version]) refuseIfTagged(versionState, each, tags);
    return { version, reason: final.reason && `${versionState.name} goes to ${version}, ${final.reason}.` };
  };
}
