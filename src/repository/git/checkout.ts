import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { UserError } from '../../common/errors.js';
import { batching } from '../batching.js';
import type { Entry, ReadRequest, ReadResult, Store, Tree } from '../repository.js';
import { Snapshot } from '../snapshot.js';
import { entryOf } from '../trees.js';
import { UNTRACKED, diskEntry, inspect, isOnDisk, readFromDisk, stillReads, walk } from './disk.js';
import { Git, NotInGit } from './git.js';
import { Objects } from './objects.js';

const OUTSIDE = '(outside the project)';
const PROJECT_MARKS = ['.github/changelog-gate.toml', 'towncrier.toml', 'pyproject.toml'];

/** Whether the folder is plainly the top of a work tree. Asking git takes a process, which is a tenth of a check. */
function isTopOfClone(folder: string): boolean {
  const config = join(folder, '.git/config');
  const isRedirected = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_COMMON_DIR', 'GIT_SHALLOW_FILE'].some(
    (name) => name in process.env,
  );
  if (isRedirected || !existsSync(config) || !existsSync(join(folder, '.git/HEAD'))) return false;
  return !/worktree|bare\s*=\s*(?!\s|false)/i.test(readFileSync(config, 'utf8'));
}

/** A project on this machine. Close it when done: it may hold a git process. */
export class Checkout {
  readonly git: Git;
  readonly objects: Objects;
  readonly #included = new Map<string, Entry>();
  /** What the newest `workTree` has read from the disk. */
  #seen: { request: ReadRequest; result: ReadResult }[] = [];

  /** `here` is the working folder, as a path in the project. `gitFolder` is absent outside a repository. */
  private constructor(
    readonly root: string,
    readonly here: string,
    readonly gitFolder?: string,
    readonly isShallow = false,
  ) {
    this.git = new Git(root);
    this.objects = new Objects(this.git, gitFolder);
  }

  static async at(folder: string): Promise<Checkout> {
    if (isTopOfClone(folder)) {
      const root = realpathSync.native(folder);
      return new Checkout(root, '', join(root, '.git'), existsSync(join(root, '.git/shallow')));
    }
    try {
      const answer = await new Git(folder).text(
        'rev-parse',
        '--show-toplevel',
        '--absolute-git-dir',
        '--is-shallow-repository',
        '--show-prefix',
      );
      const [root = '', gitFolder = '', shallow, prefix = ''] = answer.split(/\r?\n/);
      return new Checkout(resolve(root), prefix.replace(/\/$/, ''), resolve(gitFolder), shallow === 'true');
    } catch (error) {
      if (!(error instanceof NotInGit)) throw error;
    }
    let root = folder;
    while (root !== dirname(root) && !PROJECT_MARKS.some((mark) => existsSync(join(root, mark)))) root = dirname(root);
    return root === dirname(root)
      ? new Checkout(folder, '')
      : new Checkout(root, relative(root, folder).replaceAll('\\', '/'));
  }

  requireGit(purpose: string): void {
    if (this.gitFolder === undefined)
      throw new UserError(`This folder is not in a git repository, and ${purpose}. Run it in a clone of the project.`);
  }

  /** Undefined where HEAD is detached. Reading the file spares a process, but a reftable keeps HEAD elsewhere. */
  async branch(): Promise<string | undefined> {
    if (this.gitFolder === undefined) return undefined;
    const name = /^ref: refs\/heads\/(.+)/.exec(readFileSync(join(this.gitFolder, 'HEAD'), 'utf8'))?.[1];
    return name === '.invalid' ? this.git.attempt('symbolic-ref', '--quiet', '--short', 'HEAD') : name;
  }

  /** Makes a file from elsewhere on the disk readable as one of the project's, and gives its path. */
  include(file: string): string {
    const path = `${OUTSIDE}/${basename(file)}`;
    this.#included.set(path, diskEntry(realpathSync(file), 'file'));
    return path;
  }

  withIncluded(files: Tree): Tree {
    return this.#included.size ? new Map([...files, ...this.#included]) : files;
  }

  #readFromDisk(request: ReadRequest): ReadResult {
    const result = readFromDisk(this.root, request);
    this.#seen.push({ request, result });
    return result;
  }

  /** The files that are no longer as the newest `workTree` read them. */
  changedSinceRead(): string[] {
    return this.#seen
      .filter(({ request, result }) => !stillReads(this.root, request, result))
      .map(({ request }) => request.path);
  }

  /** Reads from git and from the disk. Fragments are ordered as they landed on `branch`. */
  store(branch: string): Store {
    return {
      read: (requests) => {
        const stored = this.objects
          .read(requests.filter(({ entry }) => !isOnDisk(entry)).map(({ entry, limit }) => ({ id: entry.id, limit })))
          .reverse();
        return Promise.all(
          requests.map(
            async (request) => (isOnDisk(request.entry) ? undefined : stored.pop()) ?? this.#readFromDisk(request),
          ),
        );
      },
      tags: async () => (await this.git.attempt('tag', '--list', '--no-column'))?.split('\n').filter(Boolean) ?? [],
      landingOrder: async (folder, paths) => {
        const additions = [
          '--first-parent',
          '-m',
          '--no-renames',
          '--diff-filter=A',
          '--name-only',
          '-z',
          '--format=%x01',
        ];
        const log = (await this.git.attempt('log', ...additions, branch, '--', folder || '.')) ?? '';
        const commits = log.split('\x01\0').reverse();
        const ranks = new Map(
          commits.flatMap((names, rank) =>
            names
              .replace(/^\n/, '')
              .split('\0')
              .map((path) => [path, rank] as const),
          ),
        );
        // What is not committed yet comes last.
        return new Map(paths.map((path) => [path, ranks.get(path) ?? commits.length]));
      },
    };
  }

  /** The files as they are on disk, with those that git does not track yet but not those that it ignores. */
  async workTree(): Promise<Snapshot> {
    this.#seen = [];
    const store = batching(this.store('HEAD'));
    if (this.gitFolder === undefined) return new Snapshot(this.withIncluded(walk(this.root)), store);
    const [tracked, differing] = await Promise.all([
      this.git.fields('ls-files', '-z', '--stage', '-t'),
      this.git.fields('ls-files', '-z', '--modified', ...UNTRACKED),
    ]);
    const files = new Map<string, Entry>();
    for (const row of tracked) {
      const [status, mode = '', id = ''] = row.split(' ', 3);
      const [path, entry] = [row.slice(row.indexOf('\t') + 1), entryOf(mode, id)];
      // A sparse checkout leaves a file in git alone.
      if (entry) files.set(path, status === 'S' ? entry : diskEntry(path, entry.kind));
    }
    for (const path of differing.map((name) => name.replace(/\/$/, ''))) {
      const entry = inspect(this.root, path);
      if (entry) files.set(path, entry);
      else files.delete(path);
    }
    return new Snapshot(this.withIncluded(files), store);
  }

  close(): void {
    this.objects.close();
  }
}

export async function withCheckout<T>(folder: string, use: (checkout: Checkout) => Promise<T>): Promise<T> {
  const checkout = await Checkout.at(folder);
  try {
    return await use(checkout);
  } finally {
    checkout.close();
  }
}
