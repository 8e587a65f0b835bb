// A changelog as its releases, each with its categories and items.
import { groupBy } from '../../common/collections.js';
import type { Source } from '../../text/source.js';
import type { Markup } from '../format.js';
import { wordingOf } from '../item-file.js';
import { type Block, type Title, bareWords, mayBeTitle, readBlocks } from './blocks.js';
import { type Heading, readHeading, readStatusLine } from './headings.js';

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
  asides: Block[];
}

const LABEL = /^(\.\. _[^:]+:|\(\S+\)=|<a .*)\s*$/;
const NOTHING_YET =
  /^\W*(nothing( (changed|new|here|to report))?( (yet|so far))?|no (unreleased |new )?changes( (yet|so far))?|none( yet)?|n\/a|tb[ad]|todo)?\W*$/i;
const INSTRUCTION = /^\\?[[<]((short )?description|describe|add |your )[^\]>]*[\]>]$/i;
const LABEL_LINE = /^(\*\*[^*]{1,50}\*\*:?|__[^_]{1,50}__:?|\p{Lu}[^.:`*]{1,40}:)$/u;

const isUnderlinedOrHashed = ({ kind }: Block): boolean => kind === 'title';

/** As in "- Nothing yet." It gives way to the first real item. */
export const saysNothing = ({ kind, text }: Block): boolean =>
  kind !== 'aside' && text.length < 60 && !/[^\p{P}\p{S}\0-\x7f]/u.test(text) && NOTHING_YET.test(text);

/** As in "- [Describe your change.]" It stays for the next author. */
export const isInstruction = ({ kind, text }: Block): boolean =>
  kind === 'item' && text.length < 100 && INSTRUCTION.test(wordingOf(text));

export const isEntry = (block: Block): boolean =>
  (block.kind === 'item' || block.kind === 'prose') && !saysNothing(block) && !isInstruction(block);

export const entriesOf = ({ categories }: Release): Block[] =>
  categories.flatMap(({ blocks }) => blocks.filter(isEntry));

export const nameOfRelease = ({ version, title }: Release): string =>
  version ?? bareWords(title?.words ?? 'Unreleased');

/**
 * The titles that head a release. "Python 3.9" has a version too, and any line can start with one, so a heading with
 * other words, or one that is no real title, must be written as most of them are.
 */
function findHeadings(blocks: readonly Block[]): Map<Block, Heading> {
  const candidates = blocks.filter(mayBeTitle).flatMap((title) => {
    const heading = readHeading(title.words);
    const isSentence = !isUnderlinedOrHashed(title) && (/[.,]$/.test(title.words) || title.words.length > 80);
    return heading && !isSentence ? [{ title, heading, form: `${title.style} ${heading.lead}` }] : [];
  });
  const versioned = candidates.filter(({ heading }) => heading.version !== undefined);
  const rank = ({ title, heading }: (typeof candidates)[number]): number =>
    2 * Number(heading.lead !== 'date') + Number(title.style !== 'line');
  const best = versioned.reduce((most, each) => Math.max(most, rank(each)), 0);
  const forms = groupBy(
    versioned.filter((each) => rank(each) === best),
    ({ form }) => form,
  );
  const [[usual] = []] = [...forms.values()].sort((left, right) => right.length - left.length);
  const styles = new Set(versioned.filter(({ heading }) => !heading.lead).map(({ title }) => title.style));
  let isAtTop = true;
  const kept = candidates.filter(({ title, heading, form }) => {
    const isTitle = isUnderlinedOrHashed(title) || title.style === usual?.title.style;
    if (heading.version === undefined) {
      const isPlain = /unreleased/i.test(title.words);
      return isAtTop ? isTitle || (isPlain && title.words.length < 25) : isPlain && isTitle && styles.has(title.style);
    }
    const isRenamed =
      isAtTop && title.style === usual?.title.style && heading.dates.length > 0 && heading.lead !== 'date';
    const fits = form === usual?.form || (isTitle && !heading.lead) || isRenamed;
    isAtTop &&= !fits;
    return fits;
  });
  return new Map(kept.map(({ title, heading }) => [title, heading]));
}

/** Some projects list what is coming right above the newest version. */
function firstLooseItem(preamble: readonly Block[], style: string | undefined): number | undefined {
  const shown = preamble.filter(({ kind }) => kind !== 'aside');
  const [title, ...rest] = shown.slice(shown.findLastIndex(isUnderlinedOrHashed) + 1).reverse();
  if (title?.kind !== 'item') return undefined;
  const list = rest.findIndex(({ kind }) => kind !== 'item');
  const [first = title, before] = list < 0 ? [rest.at(-1)] : [rest[list - 1], rest[list]];
  const titles = shown.filter(isUnderlinedOrHashed);
  const isLegend = before?.text.trimEnd().endsWith(':') === true || /^\W*\[[^\]]*\]\(#/.test(first.text);
  return isLegend || titles.length > 1 || style === undefined ? undefined : preamble.indexOf(first);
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

export function readDocument(source: Source, markup: Markup): Document {
  const blocks = [...readBlocks(source, markup)];
  const headings = findHeadings(blocks);
  const [top] = headings;
  const preamble = blocks.slice(0, top ? blocks.indexOf(top[0]) : 0);
  const loose = top?.[1].isMarked ? undefined : firstLooseItem(preamble, top?.[1].version);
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
    if (index === loose) open(block, { lead: '', dates: [], isMarked: true });
    if (heading && mayBeTitle(block) && !isStatus)
      open(block, { ...heading, title: block, label: labels(before, block) ? before : undefined });
    else if (!labels(block, next)) {
      const current = releases.at(-1);
      if (current) addBlock(current, block, next);
    }
  });
  return { source, markup, releases, asides: blocks.filter(({ kind }) => kind === 'aside') };
}
