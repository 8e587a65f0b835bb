// Whether a run writes the comment and the suggestions, and what it says when it cannot.
import { explain } from '../common/errors.js';
import { lazy } from '../common/lazy.js';
import { replacementsFor } from '../fix/replacements.js';
import type { Correction } from '../gate/correction.js';
import { asSuggestion, reviewSummary } from '../report/suggestions.js';
import { type GitHub, statusOf } from '../repository/github/client.js';
import { deferConversation, writeComment } from '../repository/github/comment.js';
import type { PullRequest } from '../repository/github/pull-request.js';
import { postSuggestions } from '../repository/github/review.js';
import { announce } from './runner.js';

export interface Commenter {
  /** Looks for our comment with the next query. That is late, so that a run which began just before has posted it. */
  prepare(): void;
  /**
   * An existing comment is always brought up to date; `isWorthPosting` says whether to post anything new. The
   * corrections follow it as review suggestions.
   */
  write(text: () => string, isWorthPosting: boolean, corrections?: readonly Correction[]): Promise<void>;
}

export const NO_COMMENT: Commenter = { prepare: () => undefined, write: () => Promise.resolve() };

const READ_ONLY =
  'A fork’s run has a read-only token, so it posts no comment and no suggestions: a workflow_run job can do that. The job summary has the report.';

export function commenter(github: GitHub, pull: PullRequest, isFollowUp: boolean): Commenter {
  const { proposal, head, repository } = pull;
  const { number, fromFork } = proposal;
  const deferred = lazy(() => deferConversation(github, number));
  const suggest = async (corrections: readonly Correction[]): Promise<void> => {
    const suggestions = (await replacementsFor(repository, corrections)).map(asSuggestion);
    await postSuggestions(github, { number, commit: head, summaryFor: reviewSummary }, suggestions);
  };
  const reportRefusal = (what: string, error: unknown): void => {
    if (statusOf(error) === 403 && fromFork && !isFollowUp) announce('notice', READ_ONLY);
    else
      announce(
        'warning',
        `${what} could not be posted, which does not change the verdict. The job summary has the report. ${explain(error)}`,
      );
  };
  return {
    prepare: deferred,
    write: async (text, isWorthPosting, corrections = []) => {
      try {
        const { comments, head: newest, isClosed } = await deferred()();
        // The run for the newer commit has the last word. A first comment does no harm until then.
        const isSuperseded = newest !== head && (isFollowUp || comments.length > 0);
        if (isClosed || isSuperseded || !(comments.length || isWorthPosting)) return;
        await writeComment(github, number, comments, text());
        if (corrections.length && isWorthPosting && newest === head)
          await suggest(corrections).catch((error: unknown) => {
            reportRefusal('The suggestions', error);
          });
      } catch (error) {
        reportRefusal('The comment', error);
      }
    },
  };
}
