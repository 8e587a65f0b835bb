// What git remembers of some packages, from a fixed number of processes.
import { UserError } from '../common/errors.js';
import type { Package } from '../formats/format.js';
import type { Checkout } from '../repository/git/checkout.js';
import type { Snapshot } from '../repository/snapshot.js';
import { Graph, type Tag, readTags } from './graph.js';
import { LOG_OPTIONS, type FragmentLog, readFragmentLogs } from './fragment-logs.js';

export interface History {
  checkout: Checkout;
  tags: readonly Tag[];
  graph: Graph;
  logs: readonly FragmentLog[];
  /** The commits that changed a changelog. */
  changelogCommits: ReadonlySet<string>;
}

/** A command line has room for only so many paths. */
const MOST_CHANGELOGS = 500;

export function changelogPaths({ files }: Snapshot, packages: readonly Package[]): string[] {
  return [...files.keys()].filter((path) => packages.some((each) => each.roleOf(path) === 'changelog'));
}

export async function readHistory(
  checkout: Checkout,
  snapshot: Snapshot,
  packages: readonly Package[],
): Promise<History> {
  const { git } = checkout;
  checkout.requireGit('past fragments are read from git’s history');
  if (checkout.isShallow)
    throw new UserError(
      'This clone is shallow, so the list would be short. Run "git fetch --unshallow --tags", or give actions/checkout "fetch-depth: 0".',
    );
  const folders = packages.flatMap(({ fragmentFolders }) => fragmentFolders).map((folder) => folder || '.');
  const changelogs = changelogPaths(snapshot, packages);
  checkout.objects.warmUp();
  const [tags, head, revisions, log, writers] = await Promise.all([
    readTags(git),
    git.text('rev-parse', 'HEAD'),
    git.text('rev-list', '--topo-order', '--parents', '--tags', 'HEAD', '--'),
    git.text('log', ...LOG_OPTIONS, '--tags', 'HEAD', '--', ...folders),
    changelogs.length
      ? git.text(
          'rev-list',
          '--full-history',
          '--no-merges',
          '--tags',
          'HEAD',
          '--',
          ...changelogs.slice(-MOST_CHANGELOGS),
        )
      : '',
  ]);
  const graph = new Graph(revisions, [head.trim(), ...tags.map(({ commit }) => commit)]);
  return { checkout, tags, graph, logs: readFragmentLogs(log, graph), changelogCommits: new Set(writers.split('\n')) };
}
