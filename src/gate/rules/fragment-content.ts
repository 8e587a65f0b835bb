import { Source } from '../../text/source.js';
import { findingOf } from '../excerpt.js';
import { type Rule, broughtBy } from '../review.js';

export const fragmentContent: Rule = (review) => {
  const { changelog, compiled } = review;
  const isBrought = broughtBy(review);
  const inFragments = changelog.fragments.flatMap((fragment) => {
    const { path, text, contentProblems, doubts } = fragment;
    const holder = changelog.documents.find((document) => document.path === path);
    // An old item is part of the released changelog, where nothing is reported.
    if (holder && !isBrought(fragment)) return [];
    const source = holder ?? new Source(path, text);
    return [
      ...contentProblems.map((problem) =>
        findingOf('fragment-content', isBrought(fragment) ? 'error' : 'warning', problem, source),
      ),
      ...(isBrought(fragment) ? doubts : []).map((problem) =>
        findingOf('fragment-content', 'warning', problem, source),
      ),
    ];
  });
  const obstacles = compiled.problems.filter(({ hidesEntry }) => !hidesEntry);
  return [
    ...inFragments,
    ...obstacles.map((problem) =>
      findingOf('fragment-content', review.isChanged(problem.file) ? 'error' : 'warning', problem),
    ),
  ];
};
