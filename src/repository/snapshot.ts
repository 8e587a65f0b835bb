import { UserError } from '../common/errors.js';
import { LIMITS, describeSize } from '../common/limits.js';
import { ancestorsOf, compareText, folderOf, nameOf } from '../common/paths.js';
import type { Entry, ReadRequest, ReadResult, Store, Tree } from './repository.js';

export class FileTooLarge extends UserError {
  constructor(
    path: string,
    readonly size: number,
    limit: number,
  ) {
    super(
      `${path} is ${describeSize(size)}, over the limit of ${describeSize(limit)}. ` +
        'Make it smaller: old changelog entries can move to a file of their own.',
    );
  }
}

/** One state of the repository, to list and read. Reads that start together are fetched together. */
export class Snapshot {
  #byName: Map<string, string[]> | undefined;
  #folders: Map<string, { files: string[]; folders: string[] }> | undefined;

  /** `changed` holds the paths that the proposal changes, and `unlanded` those that the base branch lacks. */
  constructor(
    readonly files: Tree,
    private readonly store: Store,
    readonly changed: ReadonlySet<string> = new Set(),
    private readonly unlanded: ReadonlySet<string> = new Set(),
  ) {}

  /** The paths of the files with this name, in any folder, sorted. */
  named(name: string): string[] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const path of this.files.keys()) {
        const paths = this.#byName.get(nameOf(path));
        if (paths) paths.push(path);
        else this.#byName.set(nameOf(path), [path]);
      }
    }
    return (this.#byName.get(name) ?? []).toSorted(compareText);
  }

  /** Whether any file lies in or below this folder. */
  hasFolder(folder: string): boolean {
    return this.#index().has(folder);
  }

  folders(): string[] {
    return [...this.#index().keys()];
  }

  /** The paths of the files directly in a folder, sorted. */
  filesIn(folder: string): string[] {
    return (this.#index().get(folder)?.files ?? []).toSorted(compareText);
  }

  /** The paths of the files in and below a folder, sorted. */
  filesBelow(folder: string): string[] {
    const { files = [], folders = [] } = this.#index().get(folder) ?? {};
    return [...files, ...folders.flatMap((each) => this.filesBelow(each))].sort(compareText);
  }

  /** A symlink is not followed: its bytes are its target. Throws FileTooLarge, unread, past the limit. */
  async read(path: string, limit: number = LIMITS.fileBytes): Promise<Buffer> {
    const entry = this.files.get(path);
    if (!entry || entry.kind === 'submodule') throw new UserError(`${path} is not a file in the repository.`);
    const { size = 0 } = entry;
    const [result = { size }] = size > limit ? [] : await this.store.read([{ path, entry, limit }]);
    if (!Buffer.isBuffer(result)) throw new FileTooLarge(path, result.size, limit);
    return result;
  }

  /** `paths`, all in `folder`, in the order in which they landed, then by name. Those yet to land come last. */
  async inLandingOrder(folder: string, paths: readonly string[]): Promise<string[]> {
    const landed = paths.filter((path) => !this.unlanded.has(path));
    const ranks = landed.length > 1 ? await this.store.landingOrder(folder, landed) : new Map<string, number>();
    const rank = (path: string): number => (this.unlanded.has(path) ? Number.MAX_VALUE : (ranks.get(path) ?? -1));
    return paths.toSorted((left, right) => rank(left) - rank(right) || compareText(left, right));
  }

  tags(among?: readonly string[]): Promise<readonly string[]> {
    return this.store.tags(among);
  }

  /** This state with further files, which come last in the order of landing. */
  withFiles(added: readonly { path: string; text: string }[]): Snapshot {
    const contents = new Map(added.map(({ path, text }) => [path, Buffer.from(text)]));
    const entries = added.map(({ path }): [string, Entry] => [path, { kind: 'file', id: `added:${path}` }]);
    const readOne = async (request: ReadRequest): Promise<ReadResult[]> => {
      const bytes = contents.get(request.path);
      return bytes ? [bytes] : this.store.read([request]);
    };
    const store: Store = { ...this.store, read: async (requests) => (await Promise.all(requests.map(readOne))).flat() };
    return new Snapshot(
      new Map([...this.files, ...entries]),
      store,
      this.changed,
      new Set([...this.unlanded, ...contents.keys()]),
    );
  }

  #index(): Map<string, { files: string[]; folders: string[] }> {
    if (this.#folders) return this.#folders;
    const index = new Map<string, { files: string[]; folders: string[] }>();
    for (const path of this.files.keys()) {
      if (!index.has(folderOf(path))) {
        let child: string | undefined;
        for (const folder of ancestorsOf(path)) {
          const known = index.get(folder);
          const node = known ?? { files: [], folders: [] };
          index.set(folder, node);
          if (child !== undefined) node.folders.push(child);
          if (known) break;
          child = folder;
        }
      }
      index.get(folderOf(path))?.files.push(path);
    }
    return (this.#folders = index);
  }
}
