// Whether a run writes the comment, and what it says when it cannot.
import { explain } from '../common/errors.js';
import { lazy } from '../common/lazy.js';
import { type GitHub, statusOf } from '../repository/github/client.js';
import { deferConversation, writeComment } from '../repository/github/comment.js';
import type { PullRequest } from '../repository/github/pull-request.js';
import { announce } from './runner.js';

export interface Commenter {
  /** Looks for our comment with the next query. That is late, so that a run which began just before has posted it. */
  prepare(): void;
  /** An existing comment is always brought up to date; `isWorthPosting` says whether to post a first one. */
  write(text: () => string, isWorthPosting: boolean): Promise<void>;
}

export const NO_COMMENT: Commenter = { prepare: () => undefined, write: () => Promise.resolve() };

const READ_ONLY =
  'This run has a read-only token, so it posts no comment: a workflow_run job can do that. The job summary has the report.';

export function commenter(github: GitHub, { proposal, head }: PullRequest, isFollowUp: boolean): Commenter {
  const { number, fromFork, author } = proposal;
  const deferred = lazy(() => deferConversation(github, number));
  return {
    prepare: deferred,
    write: async (text, isWorthPosting) => {
      try {
        const { comments, head: newest, isClosed } = await deferred()();
        // The run for the newer commit has the last word. A first comment does no harm until then.
        const isSuperseded = newest !== head && (isFollowUp || comments.length > 0);
        if (!isClosed && !isSuperseded && (comments.length || isWorthPosting))
          await writeComment(github, number, comments, text());
      } catch (error) {
        const isReadOnly = statusOf(error) === 403 && !isFollowUp && (fromFork || author === 'dependabot[bot]');
        if (isReadOnly) announce('notice', READ_ONLY);
        else
          announce(
            'warning',
            `The comment could not be posted, which does not change the verdict. The job summary has the report. ${explain(error)}`,
          );
      }
    },
  };
}
