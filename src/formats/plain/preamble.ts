// Coming items above the newest version, where no heading that we know announces them.
import { findVersion } from '../../project/find-version.js';
import { type Block, type Title, bareWords, mayBeTitle } from './blocks.js';
import { comparesWithBranch } from './comparisons.js';
import { definitionOf, labelIn } from './links.js';
import type { Document } from './types.js';

export interface UnmarkedSection {
  /** Absent where the items stand under no heading but the file's own. */
  title?: Title;
  blocks: readonly Block[];
  /** False where its title could as well head a note about the changelog. */
  isCertain: boolean;
}

const SAMPLED_RELEASES = 8;
const LINK_ALONE = /^\W*\[[^\]]{0,200}\]\((?:#|[^()]{0,200}\)\W*$)/;

const isItem = ({ kind }: Block): boolean => kind === 'item';
const isTitle = (block: Block): block is Title => block.kind === 'title' && mayBeTitle(block);

/** As in a table of contents. */
const isLinkAlone = ({ text }: Block): boolean => LINK_ALONE.test(text.slice(0, 500));

/** The list that ends `shown`, unless it explains or links what follows. */
function firstLooseItem(shown: readonly Block[]): Block | undefined {
  const start = shown.findLastIndex((block) => !isItem(block)) + 1;
  const [introduction, first] = [shown[start - 1], shown[start]];
  const isLegend = introduction?.text.trimEnd().endsWith(':') === true;
  return !first || isLegend || isLinkAlone(first) ? undefined : first;
}

/** Some projects start the file anew for each version. Others make each version an item, which we cannot read. */
function firstItemOfBareList([first, ...others]: readonly Block[]): Block | undefined {
  const opensWithVersion = (block: Block): boolean =>
    isItem(block) && findVersion(block.text.slice(0, 16)) !== undefined;
  const isList = first && isItem(first) && !isLinkAlone(first) && !opensWithVersion(first);
  return isList && !others.some(isTitle) ? first : undefined;
}

/** `preamble` is what stands above the first of the document's releases. */
export function findUnmarkedSection(
  preamble: readonly Block[],
  { releases, hiddenBlocks }: Document,
): UnmarkedSection | undefined {
  const shown = preamble.filter(({ kind }) => kind !== 'aside');
  const from = (first: Block | undefined): UnmarkedSection | undefined =>
    first && { blocks: preamble.slice(preamble.indexOf(first)), isCertain: true };
  const newest = releases[0]?.title;
  if (!newest) return from(firstItemOfBareList(shown));

  const sample = releases.slice(0, SAMPLED_RELEASES);
  const known = new Set(sample.flatMap(({ categories }) => categories.map(({ title }) => title?.text)));
  const titles = shown.filter(isTitle);
  const title = titles.findLast((each) => each.style === newest.style && !known.has(each.text));
  const below = titles.filter(({ start }) => start > (title?.start ?? -1));
  const category = below.find(({ text }) => known.has(text));
  const isInBrackets = title !== undefined && [title, newest].every(({ words }) => words.startsWith('['));
  // The file's own title may have the style of its releases.
  if (!title || (title === shown[0] && !isInBrackets && /change|history|news|release/i.test(bareWords(title.words))))
    return from(category ?? (titles.length > 1 ? undefined : firstLooseItem(shown)));

  const blocks = preamble.slice(preamble.indexOf(title) + 1);
  if (!blocks.some((block) => isItem(block) && !isLinkAlone(block))) return undefined;
  const link = definitionOf(hiddenBlocks, labelIn(title.words))?.address ?? title.words;
  const isCertain = category !== undefined || isInBrackets || comparesWithBranch(link);
  return isCertain || title !== shown[0] ? { title, blocks, isCertain } : from(firstLooseItem(shown));
}
