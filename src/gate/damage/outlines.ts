// The outlines to compare. Most of a long changelog is old releases that the change leaves alone, so where the format
// has not read them already, they stay unread until something is looked up in them.
import { groupBy } from '../../common/collections.js';
import type { Changelog } from '../../formats/format.js';
import type { Passage, ReleaseOutline } from '../../formats/outline.js';
import { readOutline } from '../../formats/shared/read-outline.js';
import { titlesOf } from '../../formats/shared/released.js';
import type { Markup } from '../../formats/types.js';
import { Source } from '../../text/source.js';

export interface Outlines {
  before: readonly ReleaseOutline[];
  after: readonly ReleaseOutline[];
  /** `after`, with the unread releases in which the pattern matches. */
  search: (pattern: RegExp) => readonly ReleaseOutline[];
}

/** From one version's title to the next. */
interface Section extends Passage {
  /** The numbers in its title, less zeros at the end. */
  numbers: string;
}

/** So much of the top is always read. It shows how the file writes its headings and categories. */
const TOP_LENGTH = 15_000;
/** So many sections on either side of a changed one are read too. */
const MARGIN = 2;

function sectionsOf({ text }: Source, markup: Markup): Section[] {
  const titles = [...titlesOf(text, markup)].filter((title) => /\d\.\d/.test(title.text));
  return titles
    .filter(({ style }) => style === titles[0]?.style)
    .map(({ start, text: title }, index, all) => {
      const end = all[index + 1]?.start ?? text.length;
      const numbers = /\d+(?:\.\d+)+/.exec(title.slice(0, 200))?.[0].replace(/(?:\.0)+$/, '') ?? '';
      return { start, end, text: text.slice(start, end), numbers };
    });
}

/** The texts of the sections that are alike on both sides, far from any change, and of no version that it concerns. */
function untouchedTexts(sides: readonly (readonly Section[])[]): Set<string> {
  const [old, now] = sides.map((sections) => groupBy(sections, ({ text }) => text));
  const isChanged = ({ text }: Section): boolean => old?.get(text)?.length !== now?.get(text)?.length;
  const concerned = new Set(sides.flatMap((sections) => sections.filter(isChanged).map(({ numbers }) => numbers)));
  const untouched = new Set(now?.keys());
  for (const sections of sides) {
    sections.forEach(({ text, start, numbers }, index) => {
      const isNear = sections.slice(Math.max(0, index - MARGIN), index + MARGIN + 1).some(isChanged);
      if (isNear || start < TOP_LENGTH || concerned.has(numbers)) untouched.delete(text);
    });
  }
  return untouched;
}

/** Blanks take the place of the skipped sections, so that offsets stay true. */
function readWithout(source: Source, markup: Markup, skipped: readonly Section[]): ReleaseOutline[] {
  const { path, text } = source;
  const parts = skipped.map(
    ({ start, end }, index) => text.slice(skipped[index - 1]?.end ?? 0, start) + '\n'.padStart(end - start),
  );
  const abridged = new Source(path, parts.join('') + text.slice(skipped.at(-1)?.end ?? 0));
  return readOutline({ documents: [abridged], markup }).map((release) => ({ ...release, source }));
}

function abridgedOutlines(old: Source, source: Source, markup: Markup): Outlines {
  const sections = sectionsOf(source, markup);
  const earlier = old.text === source.text ? sections : sectionsOf(old, markup);
  const untouched = untouchedTexts([earlier, sections]);
  const isUntouched = ({ text }: Section): boolean => untouched.has(text);
  const unread = sections.filter(isUntouched);
  const after = readWithout(source, markup, unread);
  const search = (pattern: RegExp): readonly ReleaseOutline[] => {
    const skipped = unread.filter(({ text }) => !pattern.test(text));
    if (skipped.length === unread.length) return after;
    const known = new Set(after.map(({ title }) => title?.start));
    return [...after, ...readWithout(source, markup, skipped).filter(({ title }) => !known.has(title?.start))];
  };
  return {
    before: earlier === sections ? after : readWithout(old, markup, earlier.filter(isUntouched)),
    after,
    search,
  };
}

export function readOutlines(base: Changelog, changelog: Changelog, isChanged: (path: string) => boolean): Outlines {
  const [[old, ...olderFiles], [source, ...otherFiles]] = [base.documents, changelog.documents];
  const isOneFile = old && source && old.path === source.path && !olderFiles.length && !otherFiles.length;
  if (isOneFile && !changelog.outline && source.text.length > TOP_LENGTH)
    return abridgedOutlines(old, source, changelog.markup);
  const outlineOf = (side: Changelog): ReleaseOutline[] => side.outline?.() ?? readOutline(side);
  const after = outlineOf(changelog);
  const isEdited = [...base.documents, ...changelog.documents].some(({ path }) => isChanged(path));
  return { before: isEdited ? outlineOf(base) : after, after, search: () => after };
}
