// A pull request, read by commit id throughout, so that a push during the run cannot mix two commits. Its changes come
// from comparing trees: GitHub's own lists of changed files are capped, and follow the branch.
import type { Proposal, Repository, Store } from '../repository.js';
import { changesBetween } from '../trees.js';
import { readBlobs } from './blobs.js';
import { type GitHub, required } from './client.js';
import { landingOrder } from './landing.js';
import { readTagNames } from './tags.js';
import { treeReader } from './trees.js';

export interface PullRequest {
  repository: Repository;
  proposal: Proposal & { number: number };
  /** The commit that is judged. */
  head: string;
  /** Whether the branch has moved past it. */
  isOutdated: boolean;
  /** `owner/name` of the repository that holds the branch. */
  headRepository?: string;
}

interface Facts {
  author: { __typename: string; login: string } | null;
  title: string;
  isCrossRepository: boolean;
  headRefName: string;
  headRefOid: string;
  headRepository: { nameWithOwner: string } | null;
  baseRef: { target: { oid: string } } | null;
  baseRefOid: string;
  labels: { nodes: { name: string }[] } | null;
}

/** Read live: a re-run replays the old event, with the labels of that time. */
async function factsOf(github: GitHub, number: number): Promise<Facts> {
  const { pullRequest } = await github.query<{ pullRequest: Facts | null }>(
    `pullRequest(number: $number) {
      title author { __typename login } isCrossRepository headRefName headRefOid headRepository { nameWithOwner }
      baseRef { target { oid } } baseRefOid labels(first: 100) { nodes { name } }
    }`,
    { number: ['Int!', number] },
  );
  return required(pullRequest, `pull request ${number}`);
}

function describe(number: number, facts: Facts, head: string): Omit<PullRequest, 'repository'> {
  const { title, author, headRefName: branch, isCrossRepository: fromFork } = facts;
  const labels = required(facts.labels, 'the labels').nodes.map(({ name }) => name);
  const login = author?.__typename === 'Bot' ? `${author.login}[bot]` : author?.login;
  return {
    proposal: { number, title, branch, author: login, labels, fromFork },
    head,
    isOutdated: head !== facts.headRefOid,
    headRepository: facts.headRepository?.nameWithOwner,
  };
}

export function storeAt(github: GitHub, tip: string): Store {
  return {
    read: (requests) => readBlobs(github, requests),
    landingOrder: (_folder, paths) => landingOrder(github, tip, paths),
    tags: () => readTagNames(github),
  };
}

async function compare(
  { octokit, repository }: GitHub,
  base: string,
  head: string,
): Promise<{ tip: string; ancestor: string }> {
  const { data } = await octokit.request('GET /repos/{owner}/{repo}/compare/{basehead}', {
    ...repository,
    basehead: `${base}...${head}`,
    per_page: 1,
  });
  return {
    tip: required(data.base_commit, 'the base commit').sha,
    ancestor: required(data.merge_base_commit, 'the merge base').sha,
  };
}

/** `known` comes from the event. It names the commit to judge, and saves a round trip. */
export async function openPullRequest(
  github: GitHub,
  number: number,
  known?: { head: string; baseBranch: string },
): Promise<PullRequest> {
  const treeOf = treeReader(github);
  const [facts, guess] = await Promise.all([
    factsOf(github, number),
    // The event's base branch may be gone since. If the failure has another cause, the second try shows it.
    known && compare(github, known.baseBranch, known.head).catch(() => undefined),
    known && treeOf(known.head),
  ]);
  const head = known?.head ?? facts.headRefOid;
  const tip = facts.baseRef?.target.oid ?? facts.baseRefOid;
  const { ancestor } = guess?.tip === tip ? guess : await compare(github, tip, head);
  const [base, before, after] = await Promise.all([treeOf(tip), treeOf(ancestor), treeOf(head)]);
  return {
    ...describe(number, facts, head),
    repository: { ...storeAt(github, tip), base, changes: changesBetween(before, after) },
  };
}

/** A pull request in the merge queue: `head` is `base` with its changes. */
export async function openQueued(
  github: GitHub,
  number: number,
  commits: { base: string; head: string },
): Promise<PullRequest> {
  const treeOf = treeReader(github);
  const [facts, base, merged] = await Promise.all([
    factsOf(github, number),
    treeOf(commits.base),
    treeOf(commits.head),
  ]);
  return {
    ...describe(number, facts, commits.head),
    repository: { ...storeAt(github, commits.base), base, changes: changesBetween(base, merged) },
  };
}
