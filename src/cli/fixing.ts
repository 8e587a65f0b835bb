// `check --fix`. Loaded only then.
import { fixWorkTree, stage } from '../fix/work-tree.js';
import type { Verdict } from '../gate/verdict.js';
import type { Checkout } from '../repository/git/checkout.js';
import type { Repository } from '../repository/repository.js';
import type { Outcome } from './findings.js';

export async function fixBranch(
  checkout: Checkout,
  repository: Repository,
  judge: (repository: Repository) => Promise<Verdict>,
  isStaged: boolean,
): Promise<Outcome> {
  const { verdict, corrections, differing } = await fixWorkTree(checkout, repository, judge);
  // pre-commit has put unstaged edits aside, and can lose them if the index changes under it.
  const isStaging = isStaged && !process.env.PRE_COMMIT;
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
