// Whether the job's workspace is this run's. A self-hosted runner keeps the one that another job left.
import { UserError } from '../common/errors.js';
import { mergeBaseOf } from '../release/publish/branches.js';
import { type Checkout, withCheckout } from '../repository/git/checkout.js';
import type { GitHub } from '../repository/github/client.js';

export interface Workspace {
  folder: string;
  /** Absent where there is no checkout. */
  head?: string;
  /** Whether `head` is the run's commit, or follows from it on the run's branch. */
  belongsToRun: boolean;
}

export interface Run {
  commit: string;
  /** Absent on a tag or a pull request. */
  branch?: string;
  tag?: string;
}

async function followsOnBranch(
  checkout: Checkout,
  github: GitHub,
  head: string,
  { commit, branch }: Run,
): Promise<boolean> {
  const { git, isShallow } = checkout;
  const contains = async (descendant: string, ancestor: string): Promise<boolean> =>
    (await git.attempt('merge-base', '--is-ancestor', ancestor, descendant)) !== undefined;
  const follows = (await contains(head, commit)) || (isShallow && (await mergeBaseOf(github, commit, head)) === commit);
  if (branch === undefined || !follows) return false;
  const pushed = await git.attempt('rev-parse', '--verify', '--quiet', `refs/remotes/origin/${branch}`);
  const isCheckedOut = (await git.attempt('symbolic-ref', '--quiet', 'HEAD')) === `refs/heads/${branch}`;
  if (pushed === undefined ? isCheckedOut : await contains(pushed, head)) return true;
  // A push to an address, and not to a named remote, leaves no trace in the clone.
  if ((await mergeBaseOf(github, head, branch)) === head) return true;
  if (!isCheckedOut) return false;
  throw new UserError(
    `The workspace’s commit ${head} is not on GitHub’s branch ${branch}. Push it there before this step.`,
  );
}

export function inspectWorkspace(folder: string, github: GitHub, run: Run): Promise<Workspace> {
  return withCheckout(folder, async (checkout) => {
    const head =
      checkout.gitFolder === undefined ? undefined : await checkout.git.attempt('rev-parse', '--verify', 'HEAD');
    const belongsToRun =
      head !== undefined && (head === run.commit || (await followsOnBranch(checkout, github, head, run)));
    return { folder, head, belongsToRun };
  });
}
