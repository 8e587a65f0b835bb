// Which titles head a release. "Python 3.9" has a version too, a category may be called "Development", and any line
// can start with a number: so whatever is in doubt must be written as most of the file's headings are.
import { groupBy } from '../../common/collections.js';
import { type Block, type Title, bareWords, mayBeTitle } from './blocks.js';
import { type Heading, readHeading } from './headings.js';
import { isUnmistakable } from './marks.js';

interface Candidate {
  title: Title;
  heading: Heading;
}

const LONGEST_LINE = 80;

const isWeak = ({ lead }: Heading): boolean => lead === 'date' || lead === 'number';

const formOf = ({ title, heading }: Candidate): string => `${title.style} ${heading.lead}`;

function candidateOf(title: Title): Candidate[] {
  const isSentence = title.kind !== 'title' && (/[.,]$/.test(title.words) || title.words.length > LONGEST_LINE);
  const heading = isSentence ? undefined : readHeading(title.words);
  return heading ? [{ title, heading }] : [];
}

/** One of the most common form. Versions go before mere dates or numbers, and titles before mere lines. */
function usualOf(versioned: readonly Candidate[]): Candidate | undefined {
  const rank = ({ title, heading }: Candidate): number => 2 * Number(!isWeak(heading)) + Number(title.style !== 'line');
  const forms = [...groupBy(versioned, formOf).values()];
  return forms.sort((left, right) => rank(right[0]) - rank(left[0]) || right.length - left.length)[0]?.[0];
}

function headsVersion(candidate: Candidate, usual: Candidate, isAtTop: boolean): boolean {
  const { title, heading } = candidate;
  const isDated = heading.dates.length > 0 || heading.isMarked;
  if (formOf(candidate) === formOf(usual)) return true;
  // The project may have a new name.
  if (title.style === usual.title.style) return !heading.lead || (isAtTop && isDated && !isWeak(heading));
  return title.kind === 'title' && !heading.lead && (isDated || bareWords(title.words).endsWith(heading.version ?? ''));
}

/** `above` is the heading before it, and `below` the block that follows it. */
function headsComing(
  { title }: Candidate,
  usual: Candidate | undefined,
  above: Candidate | undefined,
  below: Block | undefined,
): boolean {
  const isUsual = title.style === usual?.title.style;
  const isClear = isUnmistakable(bareWords(title.words));
  if (above) return (isUsual || title.style === above.title.style) && isClear;
  // "Latest changes" or "Current release" may be the title above the headings.
  const isOuter =
    !isUsual &&
    below !== undefined &&
    mayBeTitle(below) &&
    below.style === usual?.title.style &&
    readHeading(below.words) !== undefined;
  if (isOuter && !isClear) return false;
  return title.kind === 'title' || isUsual || /^\W*unreleased\W*$/i.test(title.words);
}

export function findHeadings(blocks: readonly Block[]): Map<Block, Heading> {
  const candidates = blocks.filter(mayBeTitle).flatMap(candidateOf);
  const usual = usualOf(candidates.filter(({ heading }) => heading.version !== undefined));
  const found: Candidate[] = [];
  const shown = blocks.filter(({ kind }) => kind !== 'aside');
  const following = new Map(shown.map((block, index) => [block, shown[index + 1]]));
  for (const candidate of candidates) {
    const above = found.at(-1);
    const isHeading =
      usual && candidate.heading.version !== undefined
        ? headsVersion(candidate, usual, above?.heading.version === undefined)
        : headsComing(candidate, usual, above, following.get(candidate.title));
    if (isHeading) found.push(candidate);
  }
  return new Map(found.map(({ title, heading }) => [title, heading]));
}
