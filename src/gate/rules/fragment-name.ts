import { findingOf } from '../excerpt.js';
import { type Rule, isAddedBy } from '../review.js';
import type { Finding } from '../verdict.js';

const wrongIssues: Rule = ({ config, proposal: { number }, entryChanges, base }) => {
  if (!config.issueMustMatchPullRequest || number === undefined || entryChanges.isRelease) return [];
  const pending = new Set(base?.fragments.map(({ path }) => path));
  return entryChanges.added.flatMap(({ path, line, issue, counts }): Finding[] => {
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
  const isAdded = isAddedBy(review);
  return [
    // A stray file that was already there is worth a word, and no more.
    ...review.changelog.fragments.flatMap((fragment) =>
      fragment.nameProblem
        ? {
            ...findingOf('fragment-name', isAdded(fragment) ? 'error' : 'notice', fragment.nameProblem),
            isInherited: !isAdded(fragment),
          }
        : [],
    ),
    ...wrongIssues(review),
    ...(review.compiled.folderWarnings ?? []).map((warning) => ({
      ...findingOf('fragment-name', 'warning', warning),
      isInherited: !review.isChanged(warning.file),
    })),
  ];
};
