/** A file in a state of the repository. Equal ids mean equal contents. */
export interface Entry {
  kind: 'file' | 'symlink' | 'submodule';
  id: string;
  isExecutable?: boolean;
  /** In bytes, where the listing tells. */
  size?: number;
}

/** Every file of one state, by path. */
export type Tree = ReadonlyMap<string, Entry>;

export interface ReadRequest {
  path: string;
  entry: Entry;
  /** A larger file is not fetched. */
  limit: number;
}

/** A file's exact bytes (a symlink's are its target), or its size where that is over the limit. */
export type ReadResult = Buffer | { size: number };

/** Where contents come from: GitHub, or git and the work tree. */
export interface Store {
  /** One result a request, in order, from as few round trips as possible. */
  read(requests: readonly ReadRequest[]): Promise<ReadResult[]>;
  /**
   * When each of `paths`, all in `folder`, last landed on the base branch: a rank that is larger for later and equal
   * for files that landed together. A file that a merge brought landed with the merge.
   */
  landingOrder(folder: string, paths: readonly string[]): Promise<ReadonlyMap<string, number>>;
  /**
   * The names of the repository's tags. On GitHub it costs requests, so ask only where the answer decides. With `among`
   * it costs one, and the answer may lack the tags that are not named there.
   */
  tags(among?: readonly string[]): Promise<readonly string[]>;
}

/** A path that differs between the merge base and the head. A rename is two of these. */
export interface Change {
  path: string;
  before?: Entry;
  after?: Entry;
}

/** A proposed change, and the branch that it would land on. */
export interface Repository extends Store {
  /** The base branch's present tip. */
  base: Tree;
  changes: readonly Change[];
  /** For a work tree: the files in these folders that git would not commit. */
  uncommittedIn?(folders: readonly string[]): Promise<Uncommitted[]>;
}

export interface Uncommitted {
  path: string;
  reason: 'ignored' | 'unstaged';
}

/** What is known of the proposal besides its files. */
export interface Proposal {
  branch: string;
  /** The branch that it goes into. */
  baseBranch?: string;
  number?: number;
  title?: string;
  description?: string;
  /** The login, with `[bot]` for an app. */
  author?: string;
  labels: readonly string[];
  fromFork: boolean;
  /** Every label that a maintainer could set. It costs a request, so ask only for advice. */
  repositoryLabels?: () => Promise<readonly string[]>;
  /** For a local branch, which has no title. It starts git, so ask only where the answer decides. */
  localWork?: () => Promise<LocalWork>;
}

export interface LocalWork {
  /** Of the branch's own commits, the newest first. */
  subjects: readonly string[];
  /** `branch` is absent on a detached head. */
  author: { nick: string; branch?: string; time: Date };
}
