// Why a pull request may need no fragment: a label, its author, its title or its branch.
import type { Config } from '../config/config.js';
import type { Proposal } from '../repository/repository.js';
import type { Snapshot } from '../repository/snapshot.js';
import { starPattern } from '../text/wildcards.js';
import { AUTO, USUAL_SKIP_LABEL, chronographerLabel, isUsualSkipLabel } from './skip-labels.js';

/** Bots that update dependencies or tidy up. One that writes code is not among them. */
const HOUSEKEEPING_BOT = new RegExp(
  `^(${[
    'dependabot(-preview)?',
    '([\\w-]+-)?renovate(-[\\w-]+)?',
    'pre-commit-ci(-lite)?',
    'pyup(-bot)?',
    'depfu',
    'greenkeeper(io)?',
    'snyk(-io)?',
    'mend-for-github-com',
    'allcontributors',
    'imgbot',
    'weblate',
    'transifex-integration',
    'scala-steward',
    'stepsecurity-app',
  ].join('|')})\\[bot\\]$`,
  'i',
);
/** Services that open their pull requests from an ordinary account, whose name nobody else can have. */
const HOUSEKEEPING_ACCOUNTS = ['renovate-bot', 'pyup-bot', 'snyk-bot', 'weblate', 'step-security-bot', 'requires'];

const isAmong = (name: string, names: readonly string[]): boolean =>
  names.some((each) => each.toLowerCase() === name.toLowerCase());

export const isHousekeepingBot = (login: string): boolean =>
  HOUSEKEEPING_BOT.test(login) || isAmong(login, HOUSEKEEPING_ACCOUNTS);

export interface Waiver {
  /** Such as `the label "skip-changelog"`. Absent where nothing waives the fragment. */
  reason?: string;
  /** A label that would. */
  skipLabel?: string;
}

/** `base` is the base branch, whose settings a pull request cannot change for itself. */
export async function findWaiver(
  { labels, author, title, branch, fromFork }: Proposal,
  skipLabels: readonly string[],
  config: Config,
  base: Snapshot,
): Promise<Waiver> {
  const isAuto = skipLabels.length === 1 && skipLabels[0] === AUTO;
  const named = isAuto ? [(await chronographerLabel(base)) ?? USUAL_SKIP_LABEL] : skipLabels;
  const because = (reason?: string): Waiver => ({ reason, skipLabel: named[0] });

  const label = labels.find((name) => isAmong(name, named) || (isAuto && isUsualSkipLabel(name)));
  if (label !== undefined) return because(`the label "${label}"`);
  const { exemptAuthors } = config;
  if (author !== undefined && (exemptAuthors ? isAmong(author, exemptAuthors) : isHousekeepingBot(author)))
    return because(`the exempt author ${author}`);
  const exemptTitle = title === undefined ? undefined : config.exemptTitles.find((each) => starPattern(each)(title));
  if (exemptTitle !== undefined) return because(`the exempt title "${exemptTitle}"`);
  // Anyone can give a fork's branch any name.
  return because(!fromFork && config.exemptBranches([branch]).length ? `the exempt branch ${branch}` : undefined);
}
