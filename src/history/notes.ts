// Entries grouped by release, whatever the format.
import { groupBy } from '../common/collections.js';
import { compareVersions } from '../common/versions.js';
import type { Note, Release } from '../formats/format.js';
import { matchType } from '../formats/kinds.js';
import { type Range, UnknownVersion } from './range.js';
import type { FragmentRecord } from './records.js';

export interface Filters {
  kinds: readonly string[];
  /** A name, or false for the entries that have none. */
  epic?: string | false;
  releaseNotes?: boolean;
}

export interface PackageRelease extends Release {
  package: string;
  entries: (Note & { path?: string })[];
}

export function passes({ kind, epic, releaseNotes }: Note, filters: Filters, types: readonly string[]): boolean {
  const isKind = (wanted: string): boolean =>
    [wanted, matchType(wanted, types)].some((each) => each?.toLowerCase() === kind.toLowerCase());
  const fitsEpic =
    filters.epic === undefined ||
    (filters.epic === false ? epic === undefined : epic?.toLowerCase() === filters.epic.toLowerCase());
  return (
    (!filters.kinds.length || filters.kinds.some(isKind)) &&
    fitsEpic &&
    (!filters.releaseNotes || releaseNotes === true)
  );
}

/** Newest first, each with its entries in the order of the project's types. */
export function releasesFrom(records: readonly FragmentRecord[], types: readonly string[]): Release[] {
  const rank = ({ kind }: Note): number => (types.includes(kind) ? types.indexOf(kind) : types.length);
  return [...groupBy(records, ({ version }) => version).entries()]
    .sort(([left], [right]) =>
      left && right ? compareVersions(right.version, left.version) : Number(!right) - Number(!left),
    )
    .map(([version, group]) => ({
      name: version?.version ?? 'Unreleased',
      date: version?.date ?? null,
      entries: group
        .flatMap(({ notes, path }) => notes.map((note) => ({ ...note, path })))
        .sort((left, right) => rank(left) - rank(right)),
    }));
}

/** The part of a changelog's own releases that a range covers. */
export function releasesIn(releases: readonly Release[], range: Range): Release[] {
  const known = releases
    .filter(({ date }) => date !== null)
    .map(({ name }) => name)
    .sort(compareVersions);
  const [only, from, to] = [range.in, range.from, range.to === 'HEAD' ? undefined : range.to].map((given) => {
    const version = given?.replace(/^v/i, '');
    if (version === undefined || known.includes(version)) return version;
    throw new UnknownVersion(version, known);
  });
  return releases.filter(({ name, date }) => {
    if (only !== undefined) return name === only;
    if (date === null) return to === undefined;
    if (from === undefined && to === undefined) return range.all;
    return (
      (from === undefined || compareVersions(name, from) > 0) && (to === undefined || compareVersions(name, to) <= 0)
    );
  });
}
