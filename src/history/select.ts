// The entries of some packages in a range of versions.
import { historyOf } from '../formats/capabilities.js';
import type { Project } from '../formats/discovery/project.js';
import { type Changelog, type Package, typeNames } from '../formats/format.js';
import { splitReleased } from '../formats/shared/released.js';
import type { Note } from '../formats/types.js';
import type { Checkout } from '../repository/git/checkout.js';
import { withChanged } from '../repository/overlay.js';
import { type Filters, type PackageRelease, passes, releasesFrom, releasesIn } from './notes.js';
import { type Range, UnknownVersion } from './range.js';
import { type History, changelogPaths, readHistory } from './read.js';
import { type FragmentRecord, recordsOf } from './records.js';

export interface Query {
  packages: readonly Package[];
  range: Range;
  filters: Filters;
  /** Hears of what may make the result incomplete. */
  warn: (message: string) => void;
}

export interface Selected {
  /** Absent where no package keeps fragment files. */
  records?: FragmentRecord[];
  releases: PackageRelease[];
}

/** Where each release has a file of its own, a format reads only the newest and those that are marked as changed. */
export async function openWhole({ snapshot }: Project, current: Package): Promise<Changelog> {
  const opened = await current.open(withChanged(snapshot, changelogPaths(snapshot, [current])));
  return (await opened.withAllReleases?.()) ?? opened;
}

async function selectIn(
  current: Package,
  project: Project,
  reading: Promise<History> | undefined,
  { range, filters, warn }: Query,
): Promise<Required<Selected>> {
  const [changelog, history] = await Promise.all([openWhole(project, current), reading]);
  const isFiltered = filters.kinds.length > 0 || filters.epic !== undefined || filters.releaseNotes === true;
  const [types, kept, out] = [typeNames(changelog), historyOf(changelog), splitReleased(changelog).released];
  const passing = (notes: readonly Note[]): Note[] => notes.filter((note) => passes(note, filters, types));
  const all =
    history && kept.keptBy === 'git'
      ? await recordsOf(
          history,
          project,
          { package: current, entries: out, markup: changelog.markup, notesOf: (file) => kept.notesOf(file) },
          range,
          warn,
        )
      : [];
  const records = all
    .map((record) => ({ ...record, notes: passing(record.notes) }))
    .filter(({ notes }) => notes.length || !isFiltered);
  const releases =
    kept.keptBy === 'changelog'
      ? releasesIn(
          kept.releases(),
          out.map(({ version }) => version),
          range,
        ).map((release) => ({ ...release, entries: passing(release.entries) }))
      : releasesFrom(
          records.filter(({ isUnlisted }) => !isUnlisted || filters.kinds.length),
          types,
        );
  return {
    records,
    releases: releases
      .filter(({ entries }) => entries.length || !isFiltered)
      .map((release) => ({ package: current.name, ...release })),
  };
}

export async function selectEntries(checkout: Checkout, project: Project, query: Query): Promise<Selected> {
  const withFiles = query.packages.filter(({ fragmentFolders }) => fragmentFolders.length);
  const history = withFiles.length ? readHistory(checkout, project.snapshot, withFiles) : undefined;
  const refusals: UnknownVersion[] = [];
  // In a monorepo, a version may be one package's alone.
  const unlessUnknown = (error: unknown): Required<Selected> => {
    if (!(error instanceof UnknownVersion)) throw error;
    refusals.push(error);
    return { records: [], releases: [] };
  };
  const parts = await Promise.all(
    query.packages.map((each) => selectIn(each, project, history, query).catch(unlessUnknown)),
  );
  if (refusals[0] && refusals.length === parts.length) throw refusals[0];
  return {
    records: history && parts.flatMap(({ records }) => records),
    releases: parts.flatMap(({ releases }) => releases),
  };
}
