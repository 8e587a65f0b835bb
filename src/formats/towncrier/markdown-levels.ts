// The levels of a Markdown entry's headings. towncrier 24.8 had fixed ones, and later versions go by the title's.
import { titlesOf } from '../shared/released.js';
import type { Settings } from './settings.js';

export type MarkdownLevels = Record<'section' | 'type' | 'typeInSection', number>;

const FIXED: MarkdownLevels = { section: 2, type: 3, typeInSection: 3 };
/** Enough of the changelog to hold the headings of its last entry. */
const SAMPLE_LENGTH = 50_000;

/** That of the first heading in `title_format`. It is 0 where the entry has no title that is a heading. */
export function titleLevel({ titleFormat }: Settings): number {
  if (titleFormat === false) return 0;
  return titleFormat.length ? (/^#+(?= )/m.exec(titleFormat.text)?.[0].length ?? 0) : 1;
}

function levelsIn(released: string, { types, sections }: Settings): Partial<MarkdownLevels> {
  const typeNames = new Set(Array.from(types.values(), ({ name }) => name));
  const levels: Partial<MarkdownLevels> = {};
  let isInSection = false;
  for (const { text, style } of titlesOf(released.slice(0, SAMPLE_LENGTH), 'markdown')) {
    const name = text.trim();
    if (typeNames.has(name)) levels[isInSection ? 'typeInSection' : 'type'] ??= style.length;
    else if ((isInSection = name !== '' && sections.has(name))) levels.section ??= style.length;
  }
  return levels;
}

/** Where the two ways differ, the entries in `released` show which towncrier the project runs. */
export function markdownLevels(settings: Settings, released: string): MarkdownLevels {
  const title = titleLevel(settings);
  const seen = levelsIn(released, settings);
  const choose = (heading: keyof MarkdownLevels, later: number): number =>
    later === FIXED[heading] ? later : (seen[heading] ?? Math.max(later, FIXED[heading]));
  return {
    section: choose('section', title + 1),
    type: choose('type', title + 1),
    typeInSection: choose('typeInSection', title + 2),
  };
}
