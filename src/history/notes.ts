// Entries grouped by release, whatever the format.
import { groupBy } from '../common/collections.js';
import type { Note, Release } from '../formats/types.js';
import { compareVersions, finalOf, isSameVersion } from '../project/versions.js';
import { matchType } from '../formats/shared/change-types.js';
import { parseTags } from '../project/tags.js';
import { type Range, UnknownVersion, refuseBackwards } from './range.js';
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

/** The part of a changelog's own releases that a range covers. Those that are not among `out` are still to come. */
export function releasesIn(releases: readonly Release[], out: readonly string[], range: Range): Release[] {
  const [only, from, to] = [range.in, range.from, range.to === 'HEAD' ? undefined : range.to].map((given) => {
    const version =
      given === undefined
        ? undefined
        : out.find((each) => isSameVersion(each, parseTags([given], out)[0]?.version ?? given));
    if (given === undefined || version !== undefined) return version;
    throw new UnknownVersion(given, out.toSorted(compareVersions));
  });
  refuseBackwards(from, to);
  return releases.filter(({ name }) => {
    if (!out.includes(name)) return only === undefined && to === undefined;
    // A final release includes its pre-releases.
    if (only !== undefined) return name === only || isSameVersion(finalOf(name), only);
    if (from === undefined && to === undefined) return range.all;
    return (
      (from === undefined || compareVersions(name, from) > 0) && (to === undefined || compareVersions(name, to) <= 0)
    );
  });
}
