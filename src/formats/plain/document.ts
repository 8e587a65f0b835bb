// A changelog as its releases, each with its categories and items.
import type { Source } from '../../text/source.js';
import { normalizeItem } from '../shared/single-file.js';
import type { Markup } from '../types.js';
import { type Block, type Title, bareWords, mayBeTitle, readBlocks } from './blocks.js';
import { findHeadings } from './find-headings.js';
import { type Heading, readStatusLine } from './headings.js';

export interface Category {
  /** Absent for what stands right below the release's heading. */
  title?: Title;
  name: string;
  blocks: Block[];
}

export interface Release extends Heading {
  /** Absent where the coming items stand at the top with no heading. */
  title?: Title;
  /** Above the title. */
  label?: Block;
  /** The line below the title that gives the date, or says that there is none yet. */
  statusLine?: Block;
  /** The first has no title. */
  categories: [Category, ...Category[]];
  /** From its label or title to the end of its last block. */
  start: number;
  end: number;
}

export interface Document {
  source: Source;
  markup: Markup;
  /** From the top down. */
  releases: Release[];
  hiddenBlocks: Block[];
}

const LABEL = /^(\.\. _[^:]+:|\(\S+\)=|<a .*)\s*$/;
const NOTHING_YET =
  /^\W*(nothing( (changed|new|here|to report))?( (yet|so far))?|no (unreleased |new )?changes( (yet|so far))?|none( yet)?|n\/a|tb[ad]|todo)?\W*$/i;
const INSTRUCTION = /^\\?[[<]((short )?description|describe|add |your )[^\]>]*[\]>]$/i;
const LABEL_LINE = /^(\*\*[^*.!]{1,50}\*\*:?|__[^_.!]{1,50}__:?|\p{Lu}[^.:`*]{1,40}:)$/u;

/** As in "- Nothing yet." It gives way to the first real item. */
export const isPlaceholderItem = ({ kind, text }: Block): boolean =>
  kind !== 'aside' && text.length < 60 && !/[^\p{P}\p{S}\0-\x7f]/u.test(text) && NOTHING_YET.test(text);

/** As in "- [Describe your change.]" It stays for the next author. */
export const isInstruction = ({ kind, text }: Block): boolean =>
  kind === 'item' && text.length < 100 && INSTRUCTION.test(normalizeItem(text));

export const isEntry = (block: Block): boolean =>
  (block.kind === 'item' || block.kind === 'prose') && !isPlaceholderItem(block) && !isInstruction(block);

export const entriesOf = ({ categories }: Release): Block[] =>
  categories.flatMap(({ blocks }) => blocks.filter(isEntry));

export const nameOfRelease = ({ version, title }: Release): string =>
  version ?? bareWords(title?.words ?? 'Unreleased');

/** Some projects list what is coming right above the newest version, under no heading but the file's own. */
function firstLooseItem(preamble: readonly Block[]): Block | undefined {
  const shown = preamble.filter(({ kind }) => kind !== 'aside');
  const start = shown.findLastIndex(({ kind }) => kind !== 'item') + 1;
  const [introduction, first] = [shown[start - 1], shown[start]];
  const isLegend = introduction?.text.trimEnd().endsWith(':') === true;
  const isContents = /^\W*\[[^\]]{0,200}\]\(#/.test(first?.text.slice(0, 300) ?? '');
  return isLegend || isContents || shown.filter(({ kind }) => kind === 'title').length > 1 ? undefined : first;
}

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

/** `findTitles` tells which blocks head a release. */
export function readDocument(
  source: Source,
  markup: Markup,
  findTitles: (blocks: readonly Block[]) => Map<Block, Heading> = findHeadings,
): Document {
  const blocks = [...readBlocks(source, markup)];
  const headings = findTitles(blocks);
  const [top] = headings;
  const preamble = blocks.slice(0, top ? blocks.indexOf(top[0]) : 0);
  const loose = top?.[1].isMarked ? undefined : firstLooseItem(preamble);
  const releases: Release[] = [];
  const open = ({ start, end }: Block, facts: Heading & Partial<Release>): void => {
    releases.push({ ...facts, categories: [{ name: '', blocks: [] }], start: facts.label?.start ?? start, end });
  };
  const labels = (block: Block | undefined, title: Block | undefined): boolean =>
    block?.kind === 'aside' && title !== undefined && headings.has(title) && LABEL.test(block.text);
  blocks.forEach((block, index) => {
    const [heading, before, next] = [headings.get(block), blocks[index - 1], blocks[index + 1]];
    const last = releases.at(-1);
    // "Unreleased" on a line of its own may head a release, or belong to the heading above it.
    const isStatus =
      block.kind === 'prose' && heading?.version === undefined && before === last?.title && last !== undefined;
    if (block === loose) open(block, { lead: '', dates: [], isMarked: true });
    if (heading && mayBeTitle(block) && !isStatus)
      open(block, { ...heading, title: block, label: labels(before, block) ? before : undefined });
    else if (!labels(block, next)) {
      const current = releases.at(-1);
      if (current) addBlock(current, block, next);
    }
  });
  return { source, markup, releases, hiddenBlocks: blocks.filter(({ kind }) => kind === 'aside') };
}
