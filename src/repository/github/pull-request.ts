// A pull request, read by commit id throughout, so that a push during the run cannot mix two commits. Its changes come
// from comparing trees: GitHub's own lists of changed files are capped, and follow the branch.
import { batching } from '../batching.js';
import type { Repository, Store } from '../repository.js';
import { changesBetween } from '../trees.js';
import { readBlobs } from './blobs.js';
import { type GitHub, required } from './client.js';
import { landingOrder } from './landing.js';
import { type PullDetails, readPullDetails } from './pull-details.js';
import { readTagNames } from './tags.js';
import { treeReader } from './trees.js';

export interface PullRequest extends Pick<PullDetails, 'proposal' | 'tip' | 'newest' | 'headRepository'> {
  repository: Repository;
  /** The commit that is judged. */
  head: string;
}

/** There is nothing to judge. */
export interface Skipped {
  /** A sentence. */
  reason: string;
}

export function storeAt(github: GitHub, tip: string): Store {
  return {
    read: (requests) => readBlobs(github, requests),
    landingOrder: (_folder, paths) => landingOrder(github, tip, paths),
    tags: (among?: readonly string[]) => readTagNames(github, among),
  };
}

async function mergeBase({ octokit, repository }: GitHub, base: string, head: string): Promise<string> {
  const { data } = await octokit.request('GET /repos/{owner}/{repo}/compare/{basehead}', {
    ...repository,
    basehead: `${base}...${head}`,
    per_page: 1,
    // The first page carries every patch, and times out on a large diff.
    page: 2,
  });
  return required(data.merge_base_commit, 'the merge base').sha;
}

async function changeAt(github: GitHub, tip: string, head: string, ancestor: Promise<string>): Promise<Repository> {
  const treeOf = treeReader(github);
  const [base, before, after] = await Promise.all([treeOf(tip), ancestor.then(treeOf), treeOf(head)]);
  // The change is judged again with its corrections, which must not fetch anything twice.
  return { ...batching(storeAt(github, tip)), base, changes: changesBetween(before, after) };
}

/** `commit` is the one to judge. Absent: the branch's newest. */
export async function openPullRequest(github: GitHub, number: number, commit?: string): Promise<PullRequest | Skipped> {
  const facts = await readPullDetails(github, number, commit);
  const { state, tip, newest, containsTip } = facts;
  if (state !== 'open') return { reason: `Pull request ${number} is ${state}, so it is left as it is.` };
  const head = commit ?? newest;
  const ancestor = containsTip ? Promise.resolve(tip) : mergeBase(github, tip, head);
  return { ...facts, head, repository: await changeAt(github, tip, head, ancestor) };
}

/** A pull request in the merge queue: `head` is `base` with its changes. */
export async function openQueued(
  github: GitHub,
  number: number,
  { base, head }: { base: string; head: string },
): Promise<PullRequest> {
  const [facts, repository] = await Promise.all([
    readPullDetails(github, number),
    changeAt(github, base, head, Promise.resolve(base)),
  ]);
  return { ...facts, tip: base, head, repository };
}
