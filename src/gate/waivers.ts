// Why a pull request may need no fragment: a label, its author, its title, its description or its branches.
import type { Config } from '../config/config.js';
import type { Proposal } from '../repository/repository.js';
import type { Snapshot } from '../repository/snapshot.js';
import { starPattern } from '../text/wildcards.js';
import { AUTO, USUAL_SKIP_LABEL, chronographerLabel, isUsualSkipLabel } from './skip-labels.js';
import type { WaiverAdvice } from './verdict.js';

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

/** A template's comments may hold the very words, as an example. */
function withoutComments(description: string): string {
  return description.replace(/\r\n?/g, '\n').replace(/<!--.*?(-->|$)/gs, (comment, end, at: number, whole: string) => {
    if (end) return '';
    // One that never closes hides the rest only where it starts a line.
    const isBlock = !whole.slice(whole.lastIndexOf('\n', at) + 1, at).trim();
    return isBlock ? '' : comment.replace(/\n *<!--.*/s, '');
  });
}

/** The labels that waive a fragment. */
export interface SkipLabels {
  named: readonly string[];
  includes(label: string): boolean;
}

/** `base` is the base branch, whose settings a pull request cannot change for itself. */
export async function readSkipLabels(given: readonly string[], base: Snapshot): Promise<SkipLabels> {
  const isAuto = given.length === 1 && given[0] === AUTO;
  const named = isAuto ? [(await chronographerLabel(base)) ?? USUAL_SKIP_LABEL] : given;
  return { named, includes: (label) => isAmong(label, named) || (isAuto && isUsualSkipLabel(label)) };
}

/** Gives a reason such as `the label "skip-changelog"`, or undefined where nothing waives the fragment. */
export function findWaiver(proposal: Proposal, skipLabels: SkipLabels, config: Config): string | undefined {
  const { labels, author, title, description, branch, baseBranch, fromFork } = proposal;
  const label = labels.find((name) => skipLabels.includes(name));
  if (label !== undefined) return `the label "${label}"`;
  const { exemptAuthors } = config;
  if (author !== undefined && (exemptAuthors ? isAmong(author, exemptAuthors) : isHousekeepingBot(author)))
    return `the exempt author ${author}`;
  const exemptTitle = title === undefined ? undefined : config.exemptTitles.find((each) => starPattern(each)(title));
  if (exemptTitle !== undefined) return `the exempt title "${exemptTitle}"`;
  const shown = description === undefined ? undefined : withoutComments(description).trim();
  const pattern = shown === undefined ? undefined : config.exemptDescriptions.find((each) => starPattern(each)(shown));
  if (pattern !== undefined) return `"${phraseOf(pattern) ?? pattern}" in the description`;
  if (baseBranch !== undefined && config.exemptBaseBranches([baseBranch]).length)
    return `the exempt base branch ${baseBranch}`;
  // Anyone can give a fork's branch any name.
  return !fromFork && config.exemptBranches([branch]).length ? `the exempt branch ${branch}` : undefined;
}

/** The words of a pattern such as `*[x] No entry*`, which may stand anywhere in a description. */
const phraseOf = (pattern: string): string | undefined => /^\*([^*\n]+)\*$/.exec(pattern)?.[1]?.trim();

export async function adviseWaiver(
  { repositoryLabels, description }: Proposal,
  skipLabels: SkipLabels,
  config: Config,
): Promise<WaiverAdvice> {
  const existing = (await repositoryLabels?.())?.filter((label) => skipLabels.includes(label)) ?? [];
  const named = skipLabels.named.map((name) => existing.find((label) => isAmong(label, [name])));
  return {
    label: named.find(Boolean) ?? existing[0],
    phrase: description === undefined ? undefined : config.exemptDescriptions.map(phraseOf).find(Boolean),
  };
}
