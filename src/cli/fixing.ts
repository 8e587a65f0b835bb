// `check --fix`. Loaded only then.
import { finishFixing, fixWorkTree, stage } from '../fix/work-tree.js';
import type { Verdict } from '../gate/verdict.js';
import type { Checkout } from '../repository/git/checkout.js';
import type { Repository } from '../repository/repository.js';
import type { Outcome } from './findings.js';

/** pre-commit has put unstaged edits aside, and can lose them if the index changes under it. */
const mayStage = (isStaged: boolean): boolean => isStaged && !process.env.PRE_COMMIT;

/** Call it before the branch is read. */
export async function finishInterruptedFix(checkout: Checkout, isStaged: boolean): Promise<void> {
  const corrected = finishFixing(checkout);
  if (mayStage(isStaged)) await stage(checkout, corrected);
}

export async function fixBranch(
  checkout: Checkout,
  repository: Repository,
  judge: (repository: Repository) => Promise<Verdict>,
  isStaged: boolean,
): Promise<Outcome> {
  const { verdict, corrections, differing } = await fixWorkTree(checkout, repository, judge);
  const isStaging = mayStage(isStaged);
  if (isStaging) await stage(checkout, corrections);
  const reason = isStaged ? 'it has edits that are not staged' : 'it is not a plain UTF-8 file in the work tree';
  const remarks = [
    ...differing.map((path) => `${path} was not corrected, since ${reason}.`),
    ...(corrections.length
      ? [isStaging ? 'The corrections are staged.' : 'Stage the corrections with "git add".']
      : []),
  ];
  return { verdict: { ...verdict, remarks: [...verdict.remarks, ...remarks] }, corrections };
}
