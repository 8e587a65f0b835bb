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

interface Page {
  nodes: ({ fullDatabaseId: string; body: string; viewerDidAuthor: boolean } | null)[];
  pageInfo: { hasNextPage: boolean; endCursor: string };
}

/** Anyone can paste the marker, so the author must be this token too. */
export async function findOwnComments(github: GitHub, number: number): Promise<Comment[]> {
  const found: Comment[] = [];
  const fields =
    'pullRequest(number: $number) { comments(first: 100, after: $after) { nodes { fullDatabaseId body viewerDidAuthor } pageInfo { hasNextPage endCursor } } }';
  for (let after: string | null = null; ;) {
    const answer: { pullRequest: { comments: Page } | null } = await github.query(fields, {
      number: ['Int!', number],
      after: ['String', after],
    });
    const { nodes, pageInfo } = required(answer.pullRequest, 'the comments').comments;
    for (const node of nodes)
      if (node?.viewerDidAuthor && node.body.startsWith(MARKER))
        found.push({ id: Number(node.fullDatabaseId), body: node.body });
    if (!pageInfo.hasNextPage) return found;
    after = pageInfo.endCursor;
  }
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
    if (!(await findOwnComments(github, number)).length) await post();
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
