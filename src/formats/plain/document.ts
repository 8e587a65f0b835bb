// A changelog as its releases, each with its categories and items.
import type { Source } from '../../text/source.js';
import { normalizeItem } from '../shared/single-file.js';
import type { Markup } from '../types.js';
import { type Block, bareWords, mayBeTitle, readBlocks, titleLevels } from './blocks.js';
import { hasComparison } from './comparisons.js';
import { findHeadings } from './find-headings.js';
import { type Heading, readStatusLine } from './headings.js';
import { findUnmarkedSection } from './preamble.js';
import type { Category, Document, Release } from './types.js';

export type { Category, Document, Release };

const LABEL = /^(\.\. _[^:]+:|\(\S+\)=|<a .*)\s*$/;
const NOTHING_YET =
  /^[\W_]*(nothing( (changed|new|here|to report))?( (yet|so far))?|no (unreleased |new )?changes( (yet|so far))?|none( yet)?|n\/a|tb[ad]|todo|(unreleased changes\. )?release notes .{0,20}not .{0,20}written( yet)?)?[\W_]*$/i;
const INSTRUCTION =
  /^(\\?[[<]((short )?description|describe|add |your )[^\]>]*[\]>]|(add )?your (contribution|change|entry)s? here\W*)$/i;
const PEOPLE = /^\W*((new|code|list of) )?(contributors|authors|thanks|credits|acknowledge?ments)\W*$/i;
const LABEL_LINE = /^(\*\*[^*.!]{1,50}\*\*:?|__[^_.!]{1,50}__:?|\p{Lu}[^.:`*]{1,40}:)$/u;

/** As in "- Nothing yet." It gives way to the first real item. */
export const isPlaceholderItem = ({ kind, text }: Block): boolean =>
  kind !== 'aside' && text.length < 80 && !/[^\p{P}\p{S}\0-\x7f]/u.test(text) && NOTHING_YET.test(text);

/** As in "- [Describe your change.]" It stays for the next author. */
export const isInstruction = ({ kind, text }: Block): boolean =>
  kind === 'item' && text.length < 100 && INSTRUCTION.test(normalizeItem(text));

/** As in "[Full Changelog](…/compare/v1.0.0...main)". */
export const isComparisonLine = ({ kind, text }: Block): boolean =>
  kind === 'prose' && text.length < 300 && text.split(/\s+/).length <= 5 && hasComparison(text);

export const isEntry = (block: Block): boolean =>
  (block.kind === 'item' || block.kind === 'prose') &&
  !isPlaceholderItem(block) &&
  !isInstruction(block) &&
  !isComparisonLine(block);

export const listsPeople = ({ name }: Category): boolean => PEOPLE.test(name);

export const categoriesOfChanges = ({ categories }: Release): Category[] =>
  categories.filter((category) => !listsPeople(category));

export const entriesOf = (release: Release): Block[] =>
  categoriesOfChanges(release).flatMap(({ blocks }) => blocks.filter(isEntry));

export const nameOfRelease = ({ version, title }: Release): string =>
  version ?? bareWords(title?.words ?? 'Unreleased');

function addBlock(release: Release, block: Block, next: Block | undefined): void {
  const [opening] = release.categories;
  const isFirst =
    release.categories.length === 1 && !release.statusLine && !opening.blocks.some(({ kind }) => kind !== 'aside');
  const status = isFirst && block.kind === 'prose' && mayBeTitle(block) ? readStatusLine(block.words) : undefined;
  const isLabelLine =
    mayBeTitle(block) && LABEL_LINE.test(block.words) && (block.style === 'bold' || next?.kind !== 'prose');
  release.end = block.end;
  if (status && !release.dates.length)
    Object.assign(release, { statusLine: block, dates: status.dates, isMarked: status.isMarked || release.isMarked });
  else if (mayBeTitle(block) && (block.kind === 'title' || isLabelLine))
    release.categories.push({ title: block, name: bareWords(block.words).replace(/:$/, ''), blocks: [] });
  else release.categories.at(-1)?.blocks.push(block);
}

function releaseAt({ start, end }: Block, facts: Heading & Partial<Release>): Release {
  return { ...facts, categories: [{ name: '', blocks: [] }], start: facts.label?.start ?? start, end };
}

function releasesOf(blocks: readonly Block[], headings: ReadonlyMap<Block, Heading>): Release[] {
  const releases: Release[] = [];
  const levelOf = titleLevels(blocks);
  const labels = (block: Block | undefined, title: Block | undefined): boolean =>
    block?.kind === 'aside' && title !== undefined && headings.has(title) && LABEL.test(block.text);
  blocks.forEach((block, index) => {
    const [heading, before, next] = [headings.get(block), blocks[index - 1], blocks[index + 1]];
    const last = releases.at(-1);
    // "Unreleased" on a line of its own may head a release, or belong to the heading above it.
    const isStatus =
      block.kind === 'prose' && heading?.version === undefined && before === last?.title && last !== undefined;
    // Such as "Older releases", which stands above the next release and is no category of this one.
    const headsGroup = next !== undefined && headings.has(next) && levelOf(block) < levelOf(last?.title ?? block);
    if (heading && mayBeTitle(block) && !isStatus)
      releases.push(releaseAt(block, { ...heading, title: block, label: labels(before, block) ? before : undefined }));
    else if (last && !labels(block, next) && !headsGroup) addBlock(last, block, next);
  });
  return releases;
}

/** `findTitles` tells which blocks head a release. */
export function readDocument(
  source: Source,
  markup: Markup,
  findTitles: (blocks: readonly Block[]) => Map<Block, Heading> = findHeadings,
): Document {
  const blocks = [...readBlocks(source, markup)];
  const releases = releasesOf(blocks, findTitles(blocks));
  const document = { source, markup, releases, hiddenBlocks: blocks.filter(({ kind }) => kind === 'aside') };
  const preamble = blocks.filter(({ start }) => start < (releases[0]?.start ?? Infinity));
  const top = releases[0]?.isMarked ? undefined : findUnmarkedSection(preamble, document);
  const [first] = top?.blocks ?? [];
  if (!top || !first) return document;
  const section = releaseAt(top.title ?? first, { lead: '', dates: [], isMarked: true, title: top.title });
  for (const [index, block] of top.blocks.entries()) addBlock(section, block, top.blocks[index + 1]);
  return top.isCertain ? { ...document, releases: [section, ...releases] } : { ...document, unknownSection: section };
}
