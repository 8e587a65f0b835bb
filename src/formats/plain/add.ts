// Where a new item goes, and what it takes to put it there.
import { groupBy } from '../../common/collections.js';
import type { Edit } from '../../text/fix.js';
import { matchHeading, typeOfHeading } from '../shared/sections.js';
import type { Block, Title } from './blocks.js';
import { sinceRelease } from './comparisons.js';
import {
  type Category,
  type Document,
  type Release,
  categoriesOfChanges,
  isEntry,
  isInstruction,
  isPlaceholderItem,
  nameOfRelease,
} from './document.js';
import { definitionOf, linkOf } from './links.js';
import { type Style, retitled } from './style.js';

export interface Addition {
  /** With its bullet. */
  item: string;
  /** Empty for none. */
  category: string;
}

export interface Placement {
  edits: [Edit, ...Edit[]];
  /** Such as `"Fixed" under "Unreleased"`, for the first item. */
  description: string;
}

const UNRELEASED = 'Unreleased';

const isNamed = (name: string) => (category: Category) =>
  typeOfHeading(category.name).name === typeOfHeading(name).name;

export const catchAll = (names: readonly string[]): string | undefined =>
  matchHeading('changed', names) ?? matchHeading('misc', names);

/** The category for an item that says nothing of its kind. */
export function usualCategory({ categories }: Style): string {
  const names = categories.map(({ name }) => name);
  return catchAll(names) ?? names[0] ?? '';
}

function categoryTitle(name: string, { categories }: Style): string | undefined {
  const known = categories.find(isNamed(name));
  const [model] = categories;
  if (known) return known.title.text;
  return (
    model &&
    retitled(
      model.title,
      model.title.words.replace(model.name, () => name),
    )
  );
}

/** The last block that shows, or else the last of any kind that lies close below the heading. */
function endOf({ title, blocks }: Category, fallback: number): number {
  const shown = blocks.findLast(({ kind }) => kind !== 'aside');
  const comment = blocks.findLast(({ text }) => text.startsWith('<!--'));
  return (shown ?? (comment === blocks[0] ? comment : undefined) ?? title)?.end ?? fallback;
}

const headingEnd = ({ statusLine, title, start }: Release): number => (statusLine ?? title)?.end ?? start;

function sectionText(category: string, items: readonly Addition[], style: Style): string {
  const title = category ? categoryTitle(category, style) : undefined;
  const list = items.map(({ item }) => item).join(style.gaps.betweenItems);
  return title === undefined ? list : title + style.gaps.belowCategory + list;
}

/** Text after `at`, which ends a line. */
function below({ source }: Document, at: number, text: string): Edit {
  // A title that followed at once must not run into the new item.
  const isTight =
    /^\n[^\n]/.test(source.text.slice(at, at + 2)) && !/^\n(<!--|\s*[-*+] )/.test(source.text.slice(at, at + 8));
  return { start: at, end: at, text: isTight ? `${text}\n` : text };
}

function addTo(
  document: Document,
  release: Release,
  style: Style,
  [name, items]: [string, Addition[]],
  isFirst: boolean,
): Edit {
  const { gaps } = style;
  const [opening] = release.categories;
  const category = name ? release.categories.find(isNamed(name)) : opening;
  const last = categoriesOfChanges(release).at(-1) ?? opening;
  const text = sectionText(category ? '' : name, items, style);
  const filler: Block | undefined = (category ?? last).blocks.find(isPlaceholderItem);
  if (filler && isFirst && (category ?? last === opening)) return { start: filler.start, end: filler.end, text };
  if (!category) {
    const at = endOf(last, headingEnd(release));
    return below(document, at, (at === headingEnd(release) ? gaps.belowRelease : gaps.aboveCategory) + text);
  }
  const item = category.blocks.findLast(({ kind }) => kind === 'item');
  // "Your contribution here" ends a list that has begun.
  if (item && isInstruction(item) && category.blocks.some(isEntry))
    return { start: item.start, end: item.start, text: text + gaps.betweenItems };
  if (item) return { start: item.end, end: item.end, text: gaps.betweenItems + text };
  const at = endOf(category, headingEnd(release));
  const gap = at === category.title?.end ? gaps.belowCategory : at === headingEnd(release) ? gaps.belowRelease : '\n\n';
  return below(document, at, gap + text);
}

/** "Unreleased" in the style of the newest version's heading, with its link. */
function comingHeading(document: Document, newest: Release & { title: Title }): { text: string; edits: Edit[] } {
  const { title } = newest;
  const titled = (words: string): string => retitled(title, title.style === 'bold' ? `**${words}**` : words);
  const inline = sinceRelease(title.words);
  if (inline) {
    const link = document.markup === 'rst' ? `\`${UNRELEASED} <${inline}>\`__` : `[${UNRELEASED}](${inline})`;
    return { text: titled(link), edits: [] };
  }
  if (!title.words.startsWith('[')) return { text: titled(UNRELEASED), edits: [] };
  const definition = linkOf(document, newest);
  const address =
    definition && !definitionOf(document.hiddenBlocks, UNRELEASED) ? sinceRelease(definition.address) : undefined;
  const edits =
    definition && address
      ? [{ start: definition.start, end: definition.start, text: `[${UNRELEASED}]: ${address}\n` }]
      : [];
  return { text: titled(`[${UNRELEASED}]`), edits };
}

/** A release's text above the first there is, or at the end of a file that has none. */
export function openRelease({ source, releases: [newest] }: Document, style: Style, text: string): Edit {
  if (newest) return { start: newest.start, end: newest.start, text: text + style.gaps.aboveRelease };
  const end = source.text.trimEnd().length;
  return { start: end, end: source.text.length, text: `${end ? '\n\n' : ''}${text}\n` };
}

/** A heading in a file that has none to follow. */
export const firstHeading = ({ markup }: Document, words: string): string =>
  markup === 'rst' ? `${words}\n${'-'.repeat(words.length)}` : `## ${words}`;

/** Adds the items to a coming release, or opens one where `release` is absent. */
export function place(
  document: Document,
  release: Release | undefined,
  style: Style,
  additions: readonly [Addition, ...Addition[]],
): Placement {
  const groups = [...groupBy(additions, ({ category }) => category)].sort(
    ([left], [right]) => Number(left !== '') - Number(right !== ''),
  );
  const [{ category }] = additions;
  const inCategory = category ? `"${category}" of ` : '';
  if (release) {
    // What joins a category must come before the new categories that start at the same place.
    const exists = ([name]: [string, unknown]): number => Number(!name || release.categories.some(isNamed(name)));
    const ordered = groups.toSorted((left, right) => exists(right) - exists(left));
    const edits = ordered.map((group, index) => addTo(document, release, style, group, index === 0));
    const description = release.title
      ? `under ${inCategory}"${nameOfRelease(release)}"`
      : 'to the list above the newest version';
    return { edits: edits as Placement['edits'], description };
  }
  const [newest] = document.releases;
  const heading = newest?.title
    ? comingHeading(document, { ...newest, title: newest.title })
    : { text: firstHeading(document, UNRELEASED), edits: [] };
  const body = groups.map(([name, items]) => sectionText(name, items, style)).join(style.gaps.aboveCategory);
  return {
    edits: [openRelease(document, style, heading.text + style.gaps.belowRelease + body), ...heading.edits],
    description: `under ${inCategory}a new heading "${UNRELEASED}" at the top`,
  };
}
