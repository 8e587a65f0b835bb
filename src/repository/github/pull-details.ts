// What GitHub says of a pull request now. A re-run replays the old event, with the labels and the state of that time.
import { ReadFailure } from '../../common/errors.js';
import { lazy } from '../../common/lazy.js';
import type { Proposal } from '../repository.js';
import { type GitHub, required } from './client.js';

export interface PullDetails {
  proposal: Proposal & { number: number };
  state: 'open' | 'closed' | 'merged';
  /** The branch's newest commit. */
  newest: string;
  /** The base branch's tip. */
  tip: string;
  /** Whether the tip was seen among the ancestors of the commit that was asked about. */
  containsTip: boolean;
  /** `owner/name` of the repository that holds the branch. Absent once that is deleted. */
  headRepository?: string;
}

interface Labels {
  nodes: { name: string }[];
  pageInfo: { hasNextPage: boolean; endCursor: string };
}

interface Answer {
  pullRequest: {
    author: { __typename: string; login: string } | null;
    title: string;
    body: string;
    baseRefName: string;
    closed: boolean;
    merged: boolean;
    isCrossRepository: boolean;
    headRefName: string;
    headRefOid: string;
    headRepository: { nameWithOwner: string } | null;
    baseRef: { target: { oid: string } } | null;
    baseRefOid: string;
    labels: Labels | null;
  } | null;
  head?: { history?: { nodes: { oid: string }[] } } | null;
}

const LABELS = 'labels(first: 100, after: $afterLabel) { nodes { name } pageInfo { hasNextPage endCursor } }';
const PULL_REQUEST = `pullRequest(number: $number) {
  title body author { __typename login } closed merged isCrossRepository headRefName headRefOid
  headRepository { nameWithOwner } baseRefName baseRef { target { oid } } baseRefOid ${LABELS}
}`;
const ANCESTORS = 'head: object(oid: $head) { ... on Commit { history(first: 100) { nodes { oid } } } }';

async function labelsFrom(github: GitHub, number: number, page: Labels | null | undefined): Promise<string[]> {
  const { nodes, pageInfo } = required(page, 'the labels');
  const names = nodes.map(({ name }) => name);
  if (!pageInfo.hasNextPage) return names;
  const { pullRequest } = await github.query<Answer>(`pullRequest(number: $number) { ${LABELS} }`, {
    number: ['Int!', number],
    afterLabel: ['String', pageInfo.endCursor],
  });
  return [...names, ...(await labelsFrom(github, number, pullRequest?.labels))];
}

/** They serve only as advice, so a failure gives those that were read until then. */
async function readRepositoryLabels(github: GitHub, after: string | null = null): Promise<string[]> {
  const { labels } = await github
    .query<{ labels?: Labels | null }>(LABELS, { afterLabel: ['String', after] })
    .catch((error: unknown) => {
      if (error instanceof ReadFailure) return { labels: null };
      throw error;
    });
  const names = labels?.nodes.map(({ name }) => name) ?? [];
  return labels?.pageInfo.hasNextPage
    ? [...names, ...(await readRepositoryLabels(github, labels.pageInfo.endCursor))]
    : names;
}

export async function readPullDetails(github: GitHub, number: number, head?: string): Promise<PullDetails> {
  const answer = await github.query<Answer>(head ? `${PULL_REQUEST} ${ANCESTORS}` : PULL_REQUEST, {
    number: ['Int!', number],
    afterLabel: ['String', null],
    ...(head && { head: ['GitObjectID!', head] }),
  });
  const pull = required(answer.pullRequest, `pull request ${number}`);
  const { title, body: description, author, headRefName: branch, baseRefName: baseBranch } = pull;
  const login = author?.__typename === 'Bot' ? `${author.login}[bot]` : author?.login;
  const labels = await labelsFrom(github, number, pull.labels);
  const tip = pull.baseRef?.target.oid ?? pull.baseRefOid;
  const ending = pull.merged ? 'merged' : 'closed';
  return {
    proposal: {
      number,
      title,
      description,
      branch,
      baseBranch,
      author: login,
      labels,
      fromFork: pull.isCrossRepository,
      repositoryLabels: lazy(() => readRepositoryLabels(github)),
    },
    state: pull.closed ? ending : 'open',
    newest: pull.headRefOid,
    tip,
    containsTip: answer.head?.history?.nodes.some(({ oid }) => oid === tip) ?? false,
    headRepository: pull.headRepository?.nameWithOwner,
  };
}

export interface Head {
  /** `owner/name` */
  repository: string;
  branch: string;
  commit: string;
}

/** The open pull requests with this head. For a fork, GitHub lists none with a run or a commit. */
export async function pullsWithHead({ octokit, repository }: GitHub, head: Head): Promise<number[]> {
  const [owner = ''] = head.repository.split('/');
  const { data } = await octokit.request('GET /repos/{owner}/{repo}/pulls', {
    ...repository,
    state: 'open',
    head: `${owner}:${head.branch}`,
    per_page: 100,
  });
  // The published types leave out that a deleted fork is null.
  const nameOf = (repo: { full_name: string } | null): string | undefined => repo?.full_name;
  return data
    .filter(
      ({ head: { sha, ref, repo } }) => sha === head.commit && ref === head.branch && nameOf(repo) === head.repository,
    )
    .map(({ number }) => number);
}
