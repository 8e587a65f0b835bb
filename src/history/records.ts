// A package's fragments, past and pending, from a fixed number of git processes.
import { groupBy } from '../common/collections.js';
import { UserError } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { folderOf, isInside, joinPath } from '../common/paths.js';
import type { Note, Package } from '../formats/format.js';
import type { Project } from '../formats/project.js';
import { versionTags } from '../formats/tags.js';
import type { Checkout } from '../repository/git/checkout.js';
import type { ReadResult } from '../repository/repository.js';
import { FileTooLarge, type Snapshot } from '../repository/snapshot.js';
import { decode, describeProblem } from '../text/decode.js';
import { Source } from '../text/source.js';
import { Graph, type Tag, readTags } from './graph.js';
import { LOG_OPTIONS, type Life, readLives } from './lives.js';
import { HEAD_BIT, type Range, type Version, firstVersions, lineOf, select } from './range.js';

export interface FragmentRecord {
  package: string;
  path: string;
  /** Null where it is not committed yet. */
  added: string | null;
  changed: string | null;
  /** The first version in the range that has it. Absent where none has. */
  version?: Pick<Version, 'version' | 'date'>;
  /** The first version of each release line that has it. */
  since: string[];
  notes: Note[];
}

export interface History {
  checkout: Checkout;
  tags: readonly Tag[];
  graph: Graph;
  lives: readonly Life[];
}

export async function readHistory(checkout: Checkout, packages: readonly Package[]): Promise<History> {
  const { git } = checkout;
  checkout.requireGit('past fragments are read from git’s history');
  if (checkout.isShallow)
    throw new UserError(
      'This clone is shallow, so the list would be short. Run "git fetch --unshallow --tags", or give actions/checkout "fetch-depth: 0".',
    );
  const folders = packages.flatMap(({ fragmentFolders }) => fragmentFolders).map((folder) => folder || '.');
  checkout.objects.warmUp();
  const [tags, head, revisions, log] = await Promise.all([
    readTags(git),
    git.text('rev-parse', 'HEAD'),
    git.text('rev-list', '--topo-order', '--parents', '--tags', 'HEAD', '--'),
    git.text('log', ...LOG_OPTIONS, '--tags', 'HEAD', '--', ...folders),
  ]);
  const graph = new Graph(revisions, [head.trim(), ...tags.map(({ commit }) => commit)]);
  return { checkout, tags, graph, lives: readLives(log, graph) };
}

/** With the fragments that are not committed yet. Each comes with whether the work tree has it. */
function livesOf({ lives, graph }: History, snapshot: Snapshot, { fragmentFolders }: Package): [Life, boolean][] {
  const inHead = (commits: readonly string[]): boolean =>
    commits.some((commit) => graph.tipsContaining(commit) & HEAD_BIT);
  const own = lives.filter(({ path }) => fragmentFolders.some((folder) => isInside(folder, path)));
  const pending = new Set(
    own.filter(({ additions, removals, path }) => inHead(additions) && !inHead(removals) && snapshot.files.has(path)),
  );
  const committed = new Set(Array.from(pending, ({ path }) => path));
  const fresh = fragmentFolders.flatMap((folder) => snapshot.filesBelow(folder)).filter((path) => !committed.has(path));
  return [
    ...own.map((life): [Life, boolean] => [life, pending.has(life)]),
    ...fresh.map((path): [Life, boolean] => [
      {
        path,
        additions: [],
        removals: [],
        blob: '',
        isSymlink: snapshot.files.get(path)?.kind === 'symlink',
        added: null,
        changed: null,
      },
      true,
    ]),
  ];
}

/** Each life's last bytes. A symlink has those of the sibling that it names. */
function contentReader(
  { checkout }: History,
  snapshot: Snapshot,
  lives: readonly [Life, boolean][],
): (wanted: readonly [Life, boolean][]) => Promise<ReadResult[]> {
  const byPath = new Map(lives.map((pair) => [pair[0].path, pair]));
  const read = (wanted: readonly [Life, boolean][]): Promise<ReadResult[]> => {
    const stored = checkout.objects
      .read(wanted.filter(([, isOnDisk]) => !isOnDisk).map(([{ blob }]) => ({ id: blob, limit: LIMITS.fragmentBytes })))
      .reverse();
    const fromDisk = (path: string): Promise<ReadResult> =>
      snapshot
        .read(path, LIMITS.fragmentBytes)
        .catch((error: unknown) =>
          error instanceof FileTooLarge ? { size: error.size } : Promise.reject(error as Error),
        );
    return Promise.all(wanted.map(([{ path }, isOnDisk]) => (isOnDisk ? undefined : stored.pop()) ?? fromDisk(path)));
  };
  return async (wanted) => {
    const follow = async (bytes: ReadResult, index: number): Promise<ReadResult> => {
      const [life] = wanted[index] ?? [];
      if (!life?.isSymlink || !Buffer.isBuffer(bytes)) return bytes;
      const target = byPath.get(joinPath(folderOf(life.path), bytes.toString()));
      return (target && !target[0].isSymlink ? (await read([target]))[0] : undefined) ?? Buffer.alloc(0);
    };
    return Promise.all((await read(wanted)).map(follow));
  };
}

/** Oldest first. `warn` hears of what may make the list incomplete. */
export async function recordsOf(
  history: History,
  project: Project,
  current: Package,
  notesOf: (file: Source) => Note[] | undefined,
  range: Range,
  warn: (message: string) => void,
): Promise<FragmentRecord[]> {
  const { graph, tags } = history;
  const places = new Map(tags.map((tag, index) => [tag.name, { ...tag, bit: 2n << BigInt(index) }]));
  const versions = versionTags([...places.keys()], current, project.packages).flatMap((tag): Version[] => {
    const place = places.get(tag.name);
    return place ? [{ ...tag, ...place }] : [];
  });
  const lives = livesOf(history, project.snapshot, current);
  const selection = select(range, versions, (commit) => graph.tipsContaining(commit));
  const tipsOf = ({ additions }: Life): bigint[] =>
    additions.length ? additions.map((commit) => graph.tipsContaining(commit)) : [HEAD_BIT];
  const inRange = (life: Life): bigint[] =>
    tipsOf(life).filter((tips) => tips & selection.within && !(tips & selection.without));
  const wanted = lives.filter(([life]) => inRange(life).length);
  const contents = await contentReader(history, project.snapshot, lives)(wanted);
  const lines = [...groupBy(versions, lineOf).values()];
  const sameText = groupBy(
    lives.map(([life]) => life),
    ({ blob }) => blob,
  );
  const union = (sets: readonly bigint[]): bigint => sets.reduce((all, tips) => all | tips, 0n);

  const records = wanted.flatMap(([life], index): (FragmentRecord & { isGone: boolean })[] => {
    const { path, added, changed } = life;
    const bytes = contents[index];
    const { source, problem } = Buffer.isBuffer(bytes)
      ? decode(path, bytes)
      : {
          source: new Source(path, ''),
          problem: { file: path, line: 1, message: 'The fragment is over the size limit, so its text is left out.' },
        };
    const notes = current.roleOf(path) === 'fragment' ? notesOf(source) : undefined;
    if (!notes) return [];
    if (problem) warn(describeProblem(problem));
    const tips = union(inRange(life));
    // A backport may have another name: its pull request's number. Then it has the same text, in other versions.
    const own = union(tipsOf(life));
    const twins = source.text.trim()
      ? (sameText.get(life.blob) ?? [])
          .slice(0, 20)
          .map((twin) => union(tipsOf(twin)))
          .filter((other) => !(other & own))
      : [];
    const since = firstVersions(own | union(twins), lines);
    return [
      {
        package: current.name,
        path,
        added,
        changed,
        notes,
        since,
        version: selection.versions.find(({ bit }) => tips & bit),
        isGone: life.removals.length > 0,
      },
    ];
  });
  if (versions.length) return records;
  const advice = 'Run "git fetch --tags". A version tag reads 1.2.0, v1.2.0 or NAME-v1.2.0.';
  if (records.some(({ isGone }) => isGone))
    throw new UserError(`Fragments of ${current.name} were released, but no version tag tells when. ${advice}`);
  warn(`${current.name} has no version tags, so every fragment counts as unreleased. ${advice}`);
  return records;
}
