// Which releases each change lands in.
import type { Conf } from './conf.js';
import type { Change, ReleaseItem, ListItem } from './list.js';

export interface Bucket {
  name: string;
  /** Absent for a release that is yet to come. */
  cut?: ReleaseItem;
  changes: Change[];
}

/** A minor version that is out. */
interface Line {
  /** How many of its family's `history` it has been offered. */
  seen: number;
  /** What a limited release gave it ahead of that. */
  taken: Set<Change>;
}

/** What waits to be released in one major version. */
class Family {
  /** By minor version. */
  readonly lines = new Map<number, Line>();
  /** Every fix, oldest first. The lines share it, since a copy for each would grow with the square of the changelog. */
  readonly history: Change[] = [];
  /** The fixes that no line has had. */
  readonly fixes = new Set<Change>();
  readonly features = new Set<Change>();
}

function drain(waiting: Set<Change>): Change[] {
  const changes = [...waiting];
  waiting.clear();
  return changes;
}

/** Follows the changelog from its oldest item to its newest. */
class Timeline {
  readonly families = new Map<number, Family>();
  readonly prehistory = new Set<Change>();
  readonly #byIssue = new Map<string | null, Change[]>();

  /** Major versions. */
  #newest = -1;
  #newestReleased = -1;

  constructor(private readonly conf: Conf) {}

  /** Until a first stable release, everything goes into the very next one. */
  get isPrehistoric(): boolean {
    return this.conf.unstablePrehistory && this.families.has(0) && this.#newestReleased <= 0;
  }

  family(major: number): Family {
    const family = this.families.get(major) ?? new Family();
    this.families.set(major, family);
    this.#newest = Math.max(this.#newest, major);
    return family;
  }

  add(change: Change): void {
    const { kind = 'bug', keyword, spec, issue } = change;
    const namesakes = this.#byIssue.get(issue) ?? [];
    this.#byIssue.set(issue, namesakes);
    namesakes.push(change);
    if (this.isPrehistoric) {
      this.prehistory.add(change);
      return;
    }
    const isFix = kind === 'bug' ? keyword !== 'major' : keyword === 'backported';
    // With no spec, a fix is for the newest major version that is out, and a feature for the one being prepared.
    const oldest = isFix ? this.#newestReleased : this.#newest;
    for (const [major, { lines, history, fixes, features }] of this.families) {
      if (spec ? !spec([major]) : major < oldest) continue;
      const fitsLine = (): boolean => !spec || [...lines.keys()].some((minor) => spec([major, minor]));
      if (isFix && lines.size && fitsLine()) {
        history.push(change);
        fixes.add(change);
      }
      if (!isFix || keyword === 'backported' || this.#newestReleased < 0) features.add(change);
    }
  }

  release({ major, minor, only }: ReleaseItem): Change[] {
    const wasPrehistoric = this.isPrehistoric;
    const { lines, history, fixes, features } = this.family(major);
    const line = lines.get(minor);
    if (only) {
      const chosen = only.flatMap((issue) => this.#byIssue.get(issue) ?? []);
      for (const change of chosen) {
        const isPlainBug = change.kind === 'bug' && change.keyword !== 'major';
        (isPlainBug ? fixes : features).delete(change);
        line?.taken.add(change);
      }
      return chosen;
    }
    if (!line && (major > 0 || !wasPrehistoric)) {
      lines.set(minor, { seen: history.length, taken: new Set() });
      this.#newestReleased = Math.max(this.#newestReleased, major);
    }
    if (wasPrehistoric) return drain(this.prehistory);
    if (!line) return drain(features);
    const due = history
      .slice(line.seen)
      .filter((change) => !line.taken.has(change) && (change.spec?.([major, minor]) ?? true));
    line.seen = history.length;
    for (const change of due) fixes.delete(change);
    return due;
  }

  coming(): Bucket[] {
    if (this.isPrehistoric) return [{ name: 'Next release', changes: [...this.prehistory] }];
    const shown = [...this.families].filter(([major]) => this.conf.supportedVersions?.includes(major) ?? true);
    return shown.flatMap(([major, { fixes, features }]) => {
      const family = shown.length > 1 ? `${major}.x ` : '';
      return [
        { name: `Next ${family}bugfix release`, changes: [...fixes] },
        { name: `Next ${family}feature release`, changes: [...features] },
      ];
    });
  }
}

/** `items` and the buckets are both newest first. */
export function bucketsOf(items: readonly ListItem[], conf: Conf): Bucket[] {
  const timeline = new Timeline(conf);
  const oldestFirst = items.filter(({ cut, change }) => cut ?? change).reverse();
  timeline.family(oldestFirst.find(({ cut }) => cut)?.cut?.major ?? 0);
  const released: Bucket[] = [];
  oldestFirst.forEach(({ cut, change }, index) => {
    if (change) timeline.add(change);
    if (!cut) return;
    released.push({ name: cut.version, cut, changes: timeline.release(cut) });
    // A major version that the next run of releases brings is being prepared from here on.
    if (oldestFirst[index - 1]?.cut && oldestFirst[index + 1]?.cut) return;
    let next = index + 1;
    while (oldestFirst[next]?.change) next++;
    for (let coming; (coming = oldestFirst[next]?.cut); next++) if (coming.isMajor) timeline.family(coming.major);
  });
  return [...released, ...timeline.coming().filter(({ changes }) => changes.length)].reverse();
}
