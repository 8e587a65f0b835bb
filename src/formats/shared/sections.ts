// Entries that stand under headings such as "Added" and "Fixed".
import { groupBy } from '../../common/collections.js';
import type { Source } from '../../text/source.js';
import type { Traced } from '../../text/traced.js';
import type { EntryType, Markup, Note } from '../types.js';
import { readOpeningFields } from './fields.js';
import { itemText, joinDefinitions, splitItems } from './items.js';
import { chooseType, matchType } from './change-types.js';

export interface Section {
  /** Empty for the text above the first heading. */
  title: Traced;
  body: Traced;
}

/** The sections of each title together: the titles of `order` first, then the others as they are met. */
export function groupSections(sections: readonly Section[], order: readonly string[]): [Section, ...Section[]][] {
  const byTitle = groupBy(sections, ({ title }) => title.text);
  const ranks = new Map([...new Set([...order, ...byTitle.keys()])].map((title, rank) => [title, rank]));
  return [...byTitle]
    .sort(([left], [right]) => (ranks.get(left) ?? 0) - (ranks.get(right) ?? 0))
    .map(([, group]) => group);
}

/** The type of what stands under no heading. */
export const UNCATEGORIZED: EntryType = { name: 'change', heading: 'Changes' };

const wordsOf = (heading: string): string[] => heading.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** `bug-fixes` for "Bug fixes". */
export const typeOfHeading = (heading: string): EntryType => ({ name: wordsOf(heading).join('-') || heading, heading });

/** The heading that a type's name stands for, or else one that holds a word like it: `fix` finds "Bug fixes". */
export function matchHeading(word: string, headings: readonly string[]): string | undefined {
  const { name } = typeOfHeading(word);
  const types = headings.map(typeOfHeading);
  const whole = types.find((type) => type.name === name);
  if (whole) return whole.heading;
  const key = matchType(name, headings.flatMap(wordsOf));
  // "Other changes" is a better home for a change than "Backwards-incompatible changes".
  const holders = headings.filter((heading) => key !== undefined && wordsOf(heading).includes(key));
  return holders.find((heading) => !/breaking|incompatible/i.test(heading)) ?? holders[0];
}

/** Throws UserError, with the choices, where none fits. */
export function chooseHeading(word: string, headings: readonly string[]): string {
  return (
    matchHeading(word, headings) ??
    chooseType(
      word,
      headings.map((heading) => typeOfHeading(heading).name),
    )
  );
}

/** One note for each item of a fragment's sections. */
export function notesOfSections(file: Source, sections: readonly Section[], markup: Markup): Note[] {
  const { values } = readOpeningFields(file);
  return sections.flatMap(({ title, body }) => {
    const { name, heading } = title.length ? typeOfHeading(title.text) : UNCATEGORIZED;
    return joinDefinitions(splitItems(body.text.trimStart().split('\n')).map(itemText)).map((text) => ({
      kind: name,
      heading: values.kind ? undefined : heading,
      issue: null,
      text,
      markup,
      ...values,
    }));
  });
}
