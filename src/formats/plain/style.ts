// How a changelog is written, learnt from its newest releases.
import { groupBy, isPresent, uniqueBy } from '../../common/collections.js';
import { columnWidth } from '../../languages/rst/index.js';
import { typeOfHeading } from '../shared/sections.js';
import type { Block, Title } from './blocks.js';
import { type Category, type Document, type Release, listsPeople } from './document.js';

export interface Style {
  /** A bullet with the spaces around it. */
  opening: string;
  /** Those that its items stand under, the most used first. Empty where most stand under none. */
  categories: readonly (Category & { title: Title })[];
  /** The line ends that part two blocks. */
  gaps: Record<
    'betweenItems' | 'belowCategory' | 'aboveCategory' | 'belowRelease' | 'aboveRelease' | 'belowLabel' | 'aboveStatus',
    string
  >;
}

const SAMPLED_RELEASES = 8;
const MOST_CATEGORIES = 20;
const LONGEST_CATEGORY = 40;

/** Of equally common ones, the first. */
function mostCommon(values: readonly string[]): string | undefined {
  return [...groupBy(values, (value) => value)].sort(([, left], [, right]) => right.length - left.length)[0]?.[0];
}

const itemsOf = ({ blocks }: Category): Block[] => blocks.filter(({ kind }) => kind === 'item');
const isTitled = (category: Category): category is Category & { title: Title } => category.title !== undefined;

type Part = Pick<Block, 'start'>;

/** The line ends above each release of the sample, and above each of its blocks. */
function gapsIn(documents: readonly Document[]): Map<Part | undefined, string> {
  const gaps = new Map<Part | undefined, string>();
  for (const { source, releases } of documents) {
    const parts = releases
      .slice(0, SAMPLED_RELEASES)
      .flatMap((release) => [
        release,
        ...[release.title, release.statusLine].filter(isPresent),
        ...release.categories.flatMap(({ title, blocks }) => [title ?? [], blocks].flat()),
      ]);
    for (const part of parts) {
      const before = source.text.slice(Math.max(0, part.start - 8), part.start);
      if (before.trim()) gaps.set(part, before.slice(before.trimEnd().length).replace(/[^\n]/g, ''));
    }
  }
  return gaps;
}

/** `documents` are the newest first. */
export function styleOf(...documents: readonly Document[]): Style {
  const sample = documents.flatMap(({ releases }) => releases).slice(0, SAMPLED_RELEASES);
  const used = sample
    .flatMap(({ categories }) => categories)
    .filter((category) => itemsOf(category).length && !listsPeople(category));
  const titled = used.filter(isTitled);
  const gaps = gapsIn(documents);
  const gapAbove = (parts: readonly (Part | undefined)[], fallback: string): string =>
    mostCommon(parts.flatMap((part) => gaps.get(part) ?? [])) ?? fallback;
  const firstBelow = ({ categories: [own, next] }: Release): Block | undefined => own.blocks[0] ?? next?.title;
  // A heading with a number or a whole phrase is one release's own.
  const lasting = titled.filter(({ name }) => !/\d/.test(name) && name.length <= LONGEST_CATEGORY);
  const byName = [...groupBy(lasting, ({ name }) => typeOfHeading(name).name).values()];
  const waiting = sample[0]?.isMarked ? sample[0].categories.filter(isTitled).filter((each) => !listsPeople(each)) : [];
  const ranked = [...byName.sort((left, right) => right.length - left.length).map(([first]) => first), ...waiting];
  const openings = used.flatMap(itemsOf).flatMap((item) => /^[ \t]*(?:[-*+•]|#\.)[ \t]+/.exec(item.text)?.[0] ?? []);
  return {
    opening: mostCommon(openings.slice(0, 30)) ?? '- ',
    categories:
      titled.length * 2 > used.length || waiting.length
        ? uniqueBy(ranked, ({ name }) => typeOfHeading(name).name).slice(0, MOST_CATEGORIES)
        : [],
    gaps: {
      betweenItems: gapAbove(
        used.flatMap(({ blocks }) =>
          blocks.filter((block, index) => block.kind === 'item' && blocks[index - 1]?.kind === 'item'),
        ),
        '\n',
      ),
      belowCategory: gapAbove(
        titled.map(({ blocks }) => blocks[0]),
        '\n\n',
      ),
      // With no blank line above it, a title can run into the item before.
      aboveCategory: gapAbove(
        sample.flatMap(({ categories }) => categories.slice(2).map(({ title }) => title)),
        '\n\n',
      ).padEnd(2, '\n'),
      belowRelease: gapAbove(sample.filter(({ title }) => title).map(firstBelow), '\n\n'),
      belowLabel: gapAbove(
        sample.map(({ label, title }) => label && title),
        '\n\n',
      ),
      aboveStatus: gapAbove(
        sample.map(({ statusLine }) => statusLine),
        '\n\n',
      ),
      aboveRelease: gapAbove(
        documents.flatMap(({ releases }) => releases.slice(1, SAMPLED_RELEASES)),
        '\n\n',
      ).padEnd(2, '\n'),
    },
  };
}

/** A title in the style of `model`, with other words. */
export function retitled(model: Title, words: string): string {
  const lines = model.text.split('\n');
  const rule = lines.length > 1 ? (lines.at(-1)?.trimEnd() ?? '') : undefined;
  if (rule === undefined) return model.text.slice(0, model.text.lastIndexOf(model.words)) + words;
  // An underline that is much longer than its title has a fixed length.
  const width = Math.max(columnWidth(words), rule.length > columnWidth(model.words) + 2 ? rule.length : 0);
  const redrawn = rule.charAt(0).repeat(width);
  return [...(lines.length > 2 ? [redrawn] : []), words, redrawn].join('\n');
}
