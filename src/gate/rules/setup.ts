import { fallBackTo } from '../../common/errors.js';
import { counted } from '../../common/words.js';
import type { SetupProblem } from '../../formats/types.js';
import { findingOf } from '../excerpt.js';
import type { Review, Rule } from '../review.js';
import type { Finding } from '../verdict.js';

function faultsOnBase({ base, options }: Review): readonly SetupProblem[] {
  try {
    return base?.compile(options).setupProblems ?? [];
  } catch (error) {
    return fallBackTo([])(error);
  }
}

function faults(review: Review): Finding[] {
  const { compiled, changedSettings } = review;
  const isConcerned = ({ file }: SetupProblem): boolean => review.isChanged(file) || changedSettings.length > 0;
  const earlier = compiled.setupProblems.some(isConcerned) ? faultsOnBase(review) : [];
  return compiled.setupProblems.map((fault) => {
    const isInherited = !isConcerned(fault) || earlier.some(({ message }) => message === fault.message);
    const ownSeverity = fault.isMinor ? 'warning' : 'error';
    return { ...findingOf('setup', isInherited ? 'notice' : ownSeverity, fault), isInherited };
  });
}

/** Pending entries that the changed settings no longer read. */
function unreadFragments(review: Review): Finding[] {
  const { base, changelog, snapshot, package: current } = review;
  const [file] = review.changedSettings;
  if (file === undefined || !current.fragmentFolders.length) return [];
  const read = new Set(changelog.fragments.filter(({ kind }) => kind !== 'misnamed').map(({ path }) => path));
  const lost =
    base?.fragments.filter(({ kind, path }) => kind === 'entry' && snapshot.files.has(path) && !read.has(path)) ?? [];
  const [first] = lost;
  if (!first) return [];
  const others = lost.length > 1 ? ` and ${counted(lost.length - 1, 'other pending fragment')}` : '';
  const message = `With these settings, the release would leave out ${first.path}${others}.`;
  return [
    findingOf('setup', 'error', {
      file,
      line: 1,
      message,
      hint: 'Rename or move the fragments to fit, in this same change.',
    }),
  ];
}

export const setup: Rule = (review) => [...faults(review), ...unreadFragments(review)];
