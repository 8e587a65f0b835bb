import { findingOf } from '../excerpt.js';
import { type Rule, broughtBy } from '../review.js';
import type { Finding } from '../verdict.js';

const wrongIssues: Rule = ({ config, proposal: { number }, contribution, base }) => {
  if (!config.issueMustMatchPullRequest || number === undefined || contribution.isRelease) return [];
  const pending = new Set(base?.fragments.map(({ path }) => path));
  return contribution.brought.flatMap(({ path, line, issue, counts }): Finding[] => {
    if (!issue || issue.id === String(number) || (issue.renamed ? pending.has(path) : !counts)) return [];
    const hint = issue.renamed ? `Rename it to ${issue.renamed(String(number))}.` : `Change the number to ${number}.`;
    return [
      {
        rule: 'fragment-name',
        severity: 'error',
        file: path,
        line,
        hint,
        message: `The fragment’s issue is "${issue.id}", but this project requires the pull request’s number, ${number}.`,
      },
    ];
  });
};

export const fragmentName: Rule = (review) => {
  const isBrought = broughtBy(review);
  return [
    // A stray file that was already there is worth a word, and no more.
    ...review.changelog.fragments.flatMap((fragment) =>
      fragment.nameProblem
        ? {
            ...findingOf('fragment-name', isBrought(fragment) ? 'error' : 'notice', fragment.nameProblem),
            isInherited: !isBrought(fragment),
          }
        : [],
    ),
    ...wrongIssues(review),
    ...review.changelog.advisories.map((advisory) => ({
      ...findingOf('fragment-name', 'warning', advisory),
      isInherited: !review.isChanged(advisory.file),
    })),
  ];
};
