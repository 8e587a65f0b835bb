// When files landed on a branch, from GraphQL's history.
import { inChunks } from '../../common/collections.js';
import { type GitHub, required } from './client.js';
import { objectIds } from './object-ids.js';

interface Commit {
  oid: string;
  committedDate: string;
}

interface Page {
  nodes: (Commit & { parents: { nodes: { oid: string }[] } })[];
  pageInfo: { hasNextPage: boolean; endCursor: string };
}

const FILES_A_QUERY = 50;
const EDITS_A_FILE = 10;
/** How far back merges are followed. Before that, a file landed when it was committed. */
const MOST_PAGES = 5;

/** The commits that changed each path, newest first. */
async function historiesOf(github: GitHub, tip: string, paths: readonly string[]): Promise<[string, Commit[]][]> {
  const field = (path: string): string =>
    `history(path: ${path}, first: ${EDITS_A_FILE}) { nodes { oid committedDate } }`;
  const histories = await github.queryEach<{ nodes: Commit[] }>(
    { alias: 'p', type: 'String!', field, commit: tip },
    paths,
  );
  return paths.map((path, index) => [path, required(histories[index], `the history of ${path}`).nodes]);
}

/** The commit that added each path. A name may be used again after a release removed it, so older ones do not count. */
async function additions(
  github: GitHub,
  histories: readonly [string, Commit[]][],
): Promise<Map<string, Commit | undefined>> {
  const doubtful = histories.flatMap(([path, commits]) =>
    commits.length > 2 ? commits.map(({ oid }) => `${oid}:${path}`) : [],
  );
  const ids = (
    await Promise.all(inChunks(doubtful, FILES_A_QUERY * 4).map((names) => objectIds(github, names)))
  ).flat();
  const removals = new Set(doubtful.filter((_, index) => !ids[index]));
  return new Map(
    histories.map(([path, commits]) => {
      const removal = commits.findIndex(({ oid }) => removals.has(`${oid}:${path}`));
      return [path, commits.at(removal < 0 ? -1 : removal - 1)];
    }),
  );
}

/** For each commit in reach, how many steps back on the branch itself it arrived: with itself, or with a merge. */
function arrivals(tip: string, commits: Page['nodes']): Map<string, number> {
  const parentsOf = new Map(commits.map(({ oid, parents }) => [oid, parents.nodes.map((parent) => parent.oid)]));
  const mainline: string[] = [];
  for (let oid: string | undefined = tip; oid !== undefined && parentsOf.has(oid); oid = parentsOf.get(oid)?.[0])
    mainline.push(oid);
  const steps = new Map<string, number>();
  for (const [step, start] of [...mainline.entries()].reverse()) {
    const brought = [start];
    for (const oid of brought) {
      if (steps.has(oid) || !parentsOf.has(oid)) continue;
      steps.set(oid, step);
      brought.push(...(parentsOf.get(oid) ?? []));
    }
  }
  return steps;
}

export async function landingOrder(
  github: GitHub,
  tip: string,
  paths: readonly string[],
): Promise<Map<string, number>> {
  const fields =
    'history(first: 100, after: $after) { nodes { oid committedDate parents(first: 10) { nodes { oid } } } pageInfo { hasNextPage endCursor } }';
  const pageAfter = async (cursor: string | null): Promise<Page> =>
    (await github.queryCommit<{ history: Page }>(tip, fields, { after: ['String', cursor] })).history;
  const [first, ...histories] = await Promise.all([
    pageAfter(null),
    ...inChunks(paths, FILES_A_QUERY).map((chunk) => historiesOf(github, tip, chunk)),
  ]);
  const added = await additions(github, histories.flat());

  const recent = [...first.nodes];
  let steps = arrivals(tip, recent);
  const mayHideMerges = (): boolean =>
    recent.some(({ parents }) => parents.nodes.length > 1) &&
    [...added.values()].some((commit) => commit && !steps.has(commit.oid));
  for (let page = first, pages = 1; page.pageInfo.hasNextPage && pages < MOST_PAGES && mayHideMerges(); pages++) {
    page = await pageAfter(page.pageInfo.endCursor);
    recent.push(...page.nodes);
    steps = arrivals(tip, recent);
  }
  const rankOf = (commit: Commit | undefined): number => {
    const step = commit && steps.get(commit.oid);
    return step === undefined ? Date.parse(commit?.committedDate ?? '') || 0 : Number.MAX_SAFE_INTEGER - step;
  };
  return new Map([...added].map(([path, commit]) => [path, rankOf(commit)]));
}
