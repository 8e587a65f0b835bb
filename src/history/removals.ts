// Why fragments were removed: by the release of some version, or because they were withdrawn.
import { groupBy } from '../common/collections.js';
import { lazy } from '../common/lazy.js';
import type { Note, ReleasedEntry } from '../formats/types.js';
import { compareVersions, finalOf, isPrerelease, isSameVersion, releaseLineOf } from '../project/versions.js';
import { EntryText } from '../formats/shared/entry-text.js';
import type { Graph } from './graph.js';
import type { FragmentLog, Removal } from './fragment-logs.js';
import type { Version } from './range.js';

/** `versions` are those whose entries have what the release removed, the likeliest first. None where that is not known. */
export type Reason = { kind: 'withdrawal' } | { kind: 'release'; versions: readonly Version[] };

export interface RemovalContext {
  graph: Graph;
  /** From the oldest to the newest. */
  versions: readonly Version[];
  entries: readonly ReleasedEntry[];
  /** The commits that changed the changelog. */
  changelogCommits: ReadonlySet<string>;
  logs: readonly FragmentLog[];
  /** Empty for a fragment that was not read. */
  notesOf(log: FragmentLog): readonly Note[];
}

interface Entry {
  name: string;
  /** Absent where it has no tag. */
  version: Version | undefined;
  text: () => EntryText;
}

/** So many of a commit's fragments show which entry took them. */
const SAMPLE = 40;
const SOME_RELEASE: Reason = { kind: 'release', versions: [] };
const WITHDRAWAL: Reason = { kind: 'withdrawal' };

export class RemovalReasons {
  readonly #removedBy: ReadonlyMap<string, readonly { log: FragmentLog }[]>;
  readonly #adding: ReadonlySet<string>;
  readonly #entries: readonly Entry[];
  readonly #known = new Map<string, Reason>();
  readonly #families = new Map<Version, Entry[]>();

  constructor(private readonly evidence: RemovalContext) {
    const { logs, entries, versions } = evidence;
    const removals = logs.flatMap((log) => log.removals.map(({ commit }) => ({ log, commit })));
    this.#removedBy = groupBy(removals, ({ commit }) => commit);
    this.#adding = new Set(logs.flatMap(({ additions }) => additions));
    const byLine = groupBy(versions, ({ version }) => releaseLineOf(version));
    this.#entries = entries.map(({ version: name, text }) => ({
      name,
      version: byLine.get(releaseLineOf(name))?.find(({ version }) => isSameVersion(version, name)),
      text: lazy(() => new EntryText(text)),
    }));
  }

  of(removal: Removal): Reason {
    const reason = this.#known.get(removal.commit) ?? this.#find(removal);
    this.#known.set(removal.commit, reason);
    return reason;
  }

  /** Whether the entries of a version and its pre-releases have the fragment's text or issue. Undefined where there are none. */
  isListed(log: FragmentLog, version: Version): boolean | undefined {
    return this.#inEntries(log, version, (text, note) => text.has(note) || text.hasIssue(note));
  }

  /** Whether those entries have nothing that could be the fragment, even in other words. */
  isOmitted(log: FragmentLog, version: Version): boolean {
    // With no issue, a text that an editor rewrote could not be told from one that was left out.
    const couldBe = (text: EntryText, note: Note): boolean => note.issue === null || text.hasRewording(note);
    return this.isListed(log, version) === false && !this.#inEntries(log, version, couldBe);
  }

  #inEntries(log: FragmentLog, version: Version, holds: (text: EntryText, note: Note) => boolean): boolean | undefined {
    const isOfFamily = ({ name }: Entry): boolean => isSameVersion(finalOf(name), finalOf(version.version));
    const family = this.#families.get(version) ?? this.#entries.filter(isOfFamily);
    this.#families.set(version, family);
    const notes = this.evidence.notesOf(log);
    return family.length ? family.some(({ text }) => notes.some((note) => holds(text(), note))) : undefined;
  }

  #find({ commit, isRevert }: Removal): Reason {
    const { graph, versions, changelogCommits } = this.evidence;
    const containing = versions.filter(({ bit }) => graph.tipsContaining(commit) & bit);
    const final = containing.find(({ version }) => !isPrerelease(version));
    const writes = changelogCommits.has(commit);
    // A fragment that was renamed and reworded at once looks removed, and the entry has its successor.
    const isOrdinary = !writes && (isRevert || this.#adding.has(commit));
    const releasedIn = isOrdinary ? [] : this.#entriesThatTook(commit, final, writes);
    if (releasedIn.length)
      return {
        kind: 'release',
        versions: releasedIn[0]?.version ? releasedIn.flatMap(({ version }) => version ?? []) : [],
      };
    if (isRevert) return WITHDRAWAL;
    const [next] = containing;
    const hasEntry = this.#entries.some(
      ({ version }) => version !== undefined && (version === next || version === final),
    );
    if (writes || containing.some((tag) => tag.commit === commit)) return SOME_RELEASE;
    // Some projects keep their changelog elsewhere. Then a release is the last removal before its tag.
    return next && !hasEntry && this.#isLastBefore(commit, next) ? SOME_RELEASE : WITHDRAWAL;
  }

  /** The entries of their time that have these fragments, if they have most. An issue alone counts where the commit `writes` one. */
  #entriesThatTook(commit: string, last: Version | undefined, writes: boolean): Entry[] {
    const removed = (this.#removedBy.get(commit) ?? []).map(({ log }) => log);
    const notes = removed
      .flatMap((log) => this.evidence.notesOf(log))
      .filter(({ text }) => text)
      .slice(0, SAMPLE);
    const [since = ''] = removed.map(({ added }) => added ?? '').sort();
    const firstTagged = this.#entries.findIndex(({ version }) => version);
    const isOfTheTime = ({ name, version }: Entry, index: number): boolean =>
      version
        ? version.date >= since && (!last || compareVersions(name, last.version) <= 0)
        : firstTagged < 0 || index < firstTagged;
    const countIn = ({ text }: Entry): number =>
      notes.filter((note) => text().has(note) || (writes && text().hasIssue(note))).length;
    const counted = this.#entries
      .filter(isOfTheTime)
      .map((entry) => ({ entry, count: countIn(entry) }))
      .filter(({ count }) => count)
      .sort((left, right) => right.count - left.count);
    const found = counted.reduce((sum, { count }) => sum + count, 0);
    return found * 2 >= notes.length ? counted.map(({ entry }) => entry) : [];
  }

  #isLastBefore(commit: string, { bit }: Version): boolean {
    const { graph } = this.evidence;
    const isLater = (other: string): boolean =>
      other !== commit && (graph.tipsContaining(other) & bit) !== 0n && graph.contains(other, commit);
    return ![...this.#removedBy.keys()].some(isLater);
  }
}
