import type { Problem } from '../../text/decode.js';
import type { Source } from '../../text/source.js';
import { findingOf } from '../excerpt.js';
import { type Review, type Rule, isAddedBy, sourceOf } from '../review.js';
import type { Finding } from '../verdict.js';

const invalid = (problem: Problem, isOwn: boolean, source?: Source): Finding => ({
  ...findingOf('fragment-content', isOwn ? 'error' : 'warning', problem, source),
  isInherited: !isOwn,
});

/** Any changeset meets the requirement of every member, so one that was forgotten only gets a notice. */
function omitted({ entryChanges: { added, isRelease }, sourcePaths }: Review): Finding[] {
  const problem = added.every(({ omitsPackage }) => omitsPackage) ? added[0]?.omitsPackage : undefined;
  return problem && sourcePaths.length && !isRelease ? [findingOf('fragment-content', 'notice', problem)] : [];
}

export const fragmentContent: Rule = (review) => {
  const { changelog, compiled } = review;
  const isAdded = isAddedBy(review);
  const flawed = changelog.fragments.filter(
    ({ contentProblems, contentWarnings }) => contentProblems.length + contentWarnings.length,
  );
  const inFragments = flawed.flatMap((fragment) => {
    const [source, isOwn] = [sourceOf(review, fragment), isAdded(fragment)];
    // An old item is part of the released changelog, where nothing is reported.
    if (changelog.documents.includes(source) && !isOwn) return [];
    return [
      ...fragment.contentProblems.map((problem) => invalid(problem, isOwn, source)),
      ...(isOwn ? fragment.contentWarnings : []).map((problem) =>
        findingOf('fragment-content', 'warning', problem, source),
      ),
    ];
  });
  const obstacles = compiled.problems.filter(({ hidesEntry }) => !hidesEntry);
  return [
    ...inFragments,
    ...omitted(review),
    ...obstacles.map((problem) => invalid(problem, review.isChanged(problem.file))),
  ];
};
