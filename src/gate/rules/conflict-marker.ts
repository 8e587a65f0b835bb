import { Source } from '../../text/source.js';
import { findingOf } from '../excerpt.js';
import type { Rule } from '../review.js';
import type { Finding } from '../verdict.js';

/** The middle marker is left out: a line of `=` underlines titles. */
const MARKER = /^(?:<{7}|>{7})(?: \S.*)?$/gm;
const FENCE = /^(?:```|~~~)/gm;

function markersIn({ text }: Source): { offset: number; line: string }[] {
  // A bare line of `<` or `>` is a marker only beside its opposite, since it can underline a title too.
  const found = Array.from(text.matchAll(MARKER), ({ index, 0: line }) => ({ offset: index, line }));
  const isPaired = found.some(({ line }) => line.startsWith('<')) && found.some(({ line }) => line.startsWith('>'));
  return found.filter(({ line }) => isPaired || line.includes(' '));
}

export const conflictMarker: Rule = (review) => {
  const { changelog, base, entryChanges } = review;
  const documents = new Set(changelog.documents.map(({ path }) => path));
  const files = [
    ...entryChanges.added.filter(({ path }) => !documents.has(path)).map(({ path, text }) => new Source(path, text)),
    ...changelog.documents.filter(({ path }) => review.isChanged(path)),
  ];
  return files.flatMap((source): Finding[] => {
    const markers = markersIn(source);
    const old = base?.documents.find(({ path }) => path === source.path);
    const [first] = markers;
    if (!first || (old && markersIn(old).length >= markers.length)) return [];
    // In a code block they may be an example.
    const isFenced =
      changelog.markup === 'markdown' && (source.text.slice(0, first.offset).match(FENCE)?.length ?? 0) % 2 === 1;
    const problem = {
      file: source.path,
      line: source.locate(first.offset).line,
      message: 'This is the marker of a merge conflict that was committed unresolved.',
      hint: 'Keep the text that is right, and remove the lines that start with <<<<<<<, ======= and >>>>>>>.',
    };
    return [findingOf('conflict-marker', isFenced ? 'warning' : 'error', problem, source)];
  });
};
