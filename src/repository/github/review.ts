// Our suggestions on the lines of a pull request.
import { groupBy } from '../../common/collections.js';
import { type GitHub, ONCE, required, statusOf } from './client.js';

/** Stored in users' pull requests, so it never changes. */
const MARKER = '<!-- changelog-gate: suggestion -->';
/** More would bury the conversation, and may meet the limit on creating content. */
const MOST_SUGGESTIONS = 30;
const LONGEST_BLOCK = 30_000;

export interface Suggestion {
  path: string;
  /** In the head commit's file. */
  firstLine: number;
  lastLine: number;
  /** Markdown. */
  reason: string;
  /** The `suggestion` fence with the new lines. */
  block: string;
}

/** A suggestion that an earlier run posted. */
interface Thread {
  commentId: number;
  path: string;
  /** Null once a push has changed its lines. */
  line: number | null;
  body: string;
  isResolved: boolean;
  hasReplies: boolean;
}

interface Answer {
  review: {
    reviewThreads: {
      nodes: ({
        path: string;
        line: number | null;
        isResolved: boolean;
        comments: {
          totalCount: number;
          nodes: ({ fullDatabaseId: string; body: string; viewerDidAuthor: boolean } | null)[];
        };
      } | null)[];
      pageInfo: { hasNextPage: boolean; endCursor: string };
    };
  } | null;
}

const FIELDS = `review: pullRequest(number: $reviewed) {
  reviewThreads(first: 100, after: $afterThread) {
    nodes { path line isResolved comments(first: 1) { totalCount nodes { fullDatabaseId body viewerDidAuthor } } }
    pageInfo { hasNextPage endCursor }
  }
}`;

async function readOwnThreads(github: GitHub, number: number, after: string | null = null): Promise<Thread[]> {
  const { review } = await github.query<Answer>(FIELDS, { reviewed: ['Int!', number], afterThread: ['String', after] });
  const { nodes, pageInfo } = required(review, 'the review comments').reviewThreads;
  const threads = nodes.flatMap((node): Thread[] => {
    const [first] = node?.comments.nodes ?? [];
    if (!node || !first?.viewerDidAuthor || !first.body.startsWith(MARKER)) return [];
    const body = first.body.replaceAll('\r\n', '\n').trimEnd();
    return [{ ...node, commentId: Number(first.fullDatabaseId), body, hasReplies: node.comments.totalCount > 1 }];
  });
  return pageInfo.hasNextPage ? [...threads, ...(await readOwnThreads(github, number, pageInfo.endCursor))] : threads;
}

const proposes = (thread: Thread, { path, block }: Suggestion): boolean =>
  thread.path === path && thread.body.endsWith(`\n${block}`);

/** One that somebody resolved without accepting it was declined, and is not made again. */
const standsFor = (thread: Thread, suggestion: Suggestion): boolean =>
  proposes(thread, suggestion) && (thread.line === suggestion.lastLine || (thread.isResolved && thread.line !== null));

export interface ReviewTarget {
  number: number;
  commit: string;
  /** The review's own text, for this many suggestions. */
  summaryFor(count: number): string;
}

async function postReview(github: GitHub, target: ReviewTarget, suggestions: readonly Suggestion[]): Promise<void> {
  await github.octokit.request('POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews', {
    ...github.repository,
    pull_number: target.number,
    commit_id: target.commit,
    event: 'COMMENT',
    body: target.summaryFor(suggestions.length),
    comments: suggestions.map(({ path, firstLine, lastLine, reason, block }) => ({
      path,
      line: lastLine,
      side: 'RIGHT',
      ...(firstLine < lastLine && { start_line: firstLine, start_side: 'RIGHT' }),
      body: `${MARKER}\n${reason}\n\n${block}`,
    })),
    ...ONCE,
  });
}

/** One comment outside GitHub's diff, as in a file that it shows as renamed, refuses a whole review. */
async function postOrSplit(github: GitHub, target: ReviewTarget, suggestions: readonly Suggestion[]): Promise<void> {
  try {
    await postReview(github, target, suggestions);
  } catch (error) {
    const files = [...groupBy(suggestions, ({ path }) => path).values()];
    if (statusOf(error) !== 422 || files.length === 1) throw error;
    const refusals: unknown[] = [];
    for (const file of files) await postReview(github, target, file).catch((each: unknown) => refusals.push(each));
    if (refusals.length) throw refusals[0];
  }
}

/** Posts, as one review, those that the pull request does not have yet. */
export async function postSuggestions(github: GitHub, target: ReviewTarget, all: readonly Suggestion[]): Promise<void> {
  const wanted = all.filter(({ block }) => block.length <= LONGEST_BLOCK).slice(0, MOST_SUGGESTIONS);
  if (!wanted.length) return;
  const threads = await readOwnThreads(github, target.number);
  const standing = wanted.map((suggestion) => threads.find((thread) => standsFor(thread, suggestion)));
  const fresh = wanted.filter((_, index) => !standing[index]);
  if (fresh.length) await postOrSplit(github, target, fresh);
  // A push may have outdated a copy, or runs that raced may have left two.
  const isSurplus = (thread: Thread): boolean =>
    !standing.includes(thread) &&
    !thread.isResolved &&
    !thread.hasReplies &&
    wanted.some((each) => proposes(thread, each));
  for (const { commentId } of threads.filter(isSurplus))
    await github.octokit.request('DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}', {
      ...github.repository,
      comment_id: commentId,
    });
}
