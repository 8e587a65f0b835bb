// Our one comment on a pull request.
import { UserError } from '../../common/errors.js';
import { type GitHub, ONCE, required, statusOf } from './client.js';

/** Stored in users' pull requests, so it never changes. */
export const MARKER = '<!-- changelog-gate -->';
export const LONGEST_COMMENT = 65_000;

export interface Comment {
  id: number;
  body: string;
}

/** Our comments, and the pull request as it was when they were read. */
export interface Conversation {
  comments: Comment[];
  head: string;
  isClosed: boolean;
}

interface Answer {
  conversation: {
    headRefOid: string;
    closed: boolean;
    comments: {
      nodes: ({ fullDatabaseId: string; body: string; viewerDidAuthor: boolean } | null)[];
      pageInfo: { hasNextPage: boolean; endCursor: string };
    };
  } | null;
}

const FIELDS = `conversation: pullRequest(number: $pull) {
  headRefOid closed
  comments(first: 100, after: $afterComment) { nodes { fullDatabaseId body viewerDidAuthor } pageInfo { hasNextPage endCursor } }
}`;

/** The first page travels with the next query. Anyone can paste the marker, so the author must be this token too. */
export function deferConversation(github: GitHub, number: number): () => Promise<Conversation> {
  const pageAfter = (cursor: string | null): (() => Promise<Answer>) =>
    github.defer(FIELDS, { pull: ['Int!', number], afterComment: ['String', cursor] });
  const firstPage = pageAfter(null);
  return async () => {
    const found: Comment[] = [];
    for (let page = firstPage; ;) {
      const { comments, headRefOid, closed } = required((await page()).conversation, 'the comments');
      for (const node of comments.nodes)
        if (node?.viewerDidAuthor && node.body.startsWith(MARKER))
          found.push({ id: Number(node.fullDatabaseId), body: node.body });
      if (!comments.pageInfo.hasNextPage) return { comments: found, head: headRefOid, isClosed: closed };
      page = pageAfter(comments.pageInfo.endCursor);
    }
  };
}

async function create(github: GitHub, number: number, body: string): Promise<void> {
  const post = (): Promise<unknown> =>
    github.octokit.request('POST /repos/{owner}/{repo}/issues/{issue_number}/comments', {
      ...github.repository,
      issue_number: number,
      body,
      ...ONCE,
    });
  try {
    await post();
  } catch (error) {
    if (!(error instanceof UserError) || (statusOf(error) ?? 0) < 500) throw error;
    // The comment may have been posted though the answer was lost.
    if (!(await deferConversation(github, number)()).comments.length) await post();
  }
}

/** Edits the first of `existing`, or posts one. Runs that raced may have left others, which are removed. */
export async function writeComment(
  github: GitHub,
  number: number,
  existing: readonly Comment[],
  text: string,
): Promise<void> {
  const { octokit, repository } = github;
  const [kept, ...surplus] = existing;
  const body = `${MARKER}\n${text}`;
  if (!kept) await create(github, number, body);
  else if (kept.body.trim() !== body.trim())
    await octokit.request('PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}', {
      ...repository,
      comment_id: kept.id,
      body,
    });
  for (const { id } of surplus)
    await octokit.request('DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}', {
      ...repository,
      comment_id: id,
    });
}
