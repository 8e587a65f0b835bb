import type { Git } from '../repository/git/git.js';

/** The commits that some tips contain. A set of tips is a bigint, with one bit for each. */
export class Graph {
  /** Children come before their parents. */
  readonly #positions = new Map<string, number>();
  readonly #parents: number[][];
  readonly #tips: bigint[];

  constructor(revisionList: string, tips: readonly string[]) {
    const rows = revisionList
      .split('\n')
      .filter(Boolean)
      .map((row) => row.split(' '));
    rows.forEach(([commit = ''], position) => this.#positions.set(commit, position));
    this.#parents = rows.map((row) => row.slice(1).map((parent) => this.positionOf(parent)));
    this.#tips = rows.map(() => 0n);
    const mark = (position: number, bits: bigint): void => {
      const known = this.#tips[position];
      if (known !== undefined) this.#tips[position] = known ? known | bits : bits;
    };
    tips.forEach((commit, index) => {
      mark(this.positionOf(commit), 1n << BigInt(index));
    });
    for (const [position, parents] of this.#parents.entries())
      for (const parent of parents) mark(parent, this.#tips[position] ?? 0n);
  }

  /** Larger for an older commit. */
  positionOf(commit: string): number {
    return this.#positions.get(commit) ?? -1;
  }

  tipsContaining(commit: string): bigint {
    return this.#tips[this.positionOf(commit)] ?? 0n;
  }

  contains(descendant: string, ancestor: string): boolean {
    // Whatever contains the descendant contains its ancestors, which settles most questions at once.
    if (this.tipsContaining(descendant) & ~this.tipsContaining(ancestor)) return false;
    const wanted = this.positionOf(ancestor);
    const reached = new Set([this.positionOf(descendant)]);
    for (const position of reached) {
      if (position === wanted) return true;
      for (const parent of this.#parents[position] ?? []) if (parent <= wanted) reached.add(parent);
    }
    return false;
  }
}

export interface Tag {
  name: string;
  commit: string;
  date: string;
}

export async function readTags(git: Git): Promise<Tag[]> {
  const rows = await git.text(
    'for-each-ref',
    '--format=%(refname:strip=2) %(creatordate:short) %(objectname) %(*objectname)',
    'refs/tags',
  );
  return rows
    .split('\n')
    .filter(Boolean)
    .map((row) => {
      const [name = '', date = '', object = '', peeled] = row.split(' ');
      return { name, date, commit: peeled === '' || peeled === undefined ? object : peeled };
    });
}
