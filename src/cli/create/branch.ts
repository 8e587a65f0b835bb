// What git tells of the change that a fragment is for. Outside git, or with no base, it tells less.
import { fallBackTo } from '../../common/errors.js';
import { defaultBase, openBranch } from '../../repository/git/branch.js';
import type { Checkout } from '../../repository/git/checkout.js';
import type { Proposal } from '../../repository/repository.js';
import { localProposal } from '../local-proposal.js';

export interface Branch {
  proposal: Proposal;
  /** The files that it changes. */
  paths: string[];
}

/** `given` is the base that the user named, which must work. */
export async function readBranch(checkout: Checkout, given: string | undefined): Promise<Branch> {
  if (checkout.gitFolder === undefined) return { paths: [], proposal: await localProposal(checkout, undefined) };
  const base = given ?? (await defaultBase(checkout).catch(fallBackTo(undefined)));
  const opening = base === undefined ? undefined : openBranch(checkout, base, false);
  const [proposal, repository] = await Promise.all([
    localProposal(checkout, base),
    given === undefined ? opening?.catch(fallBackTo(undefined)) : opening,
  ]);
  return { proposal, paths: repository?.changes.map(({ path }) => path) ?? [] };
}
