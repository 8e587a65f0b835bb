// What the gate would have said of changes that were merged.
import { fallBackTo } from '../common/errors.js';
import type { Config } from '../config/config.js';
import { judge } from '../gate/gate.js';
import { findScope } from '../gate/scope.js';
import type { RuleName } from '../gate/verdict.js';
import type { Checkout } from '../repository/git/checkout.js';
import { type MergedChange, openMerged } from '../repository/git/merged.js';

export interface Replayed {
  change: MergedChange;
  /** The rule that would have failed it. */
  failedBy?: RuleName;
}

export interface ReplayOptions {
  policy: Config;
  date: string;
  onProgress(done: number, total: number): void;
}

/** Leaves out those that would have had no verdict, as before the project had its changelog. */
export async function replay(
  checkout: Checkout,
  merged: readonly MergedChange[],
  options: ReplayOptions,
): Promise<Replayed[]> {
  const replayed: Replayed[] = [];
  const judgeOne = async (change: MergedChange): Promise<Replayed[]> => {
    const scope = await findScope(await openMerged(checkout, change), { policy: options.policy });
    const proposal = { branch: 'merged', title: change.title, author: change.author, labels: [], fromFork: true };
    const { findings } = await judge(scope, { proposal, skipLabels: [], date: options.date, skipsPreview: true });
    return [{ change, failedBy: findings.find(({ severity }) => severity === 'error')?.rule }];
  };
  for (const [index, change] of merged.entries()) {
    replayed.push(...(await judgeOne(change).catch(fallBackTo([]))));
    options.onProgress(index + 1, merged.length);
  }
  return replayed;
}
