// Which blocks of a long text can matter to what stands above them. These searches only tell where to look: they
// find too much rather than too little, and what they find is then parsed like any text.
import { groupBy, isPresent, uniqueBy } from '../../common/collections.js';
import type { Range } from '../../text/outline.js';
import { lastAtOrBefore } from '../../text/source.js';
import type { SharedName } from './diagnostic.js';

/** A bullet at the margin starts a block, and so does any line there after a blank one, unless `::` announced it. */
const BOUNDARY = /\n(?:\n(?=\S)|(?=[-*] ))(?<!::\s{1,9})/g;
const ADORNMENT = /\n([!-/:-@[-`{-~])\1*[ \t]*(?=\n|$)/g;
/** A simple table may hold blank lines, and a change of roles holds for all that follows. */
const FAR_REACHING = /\n(?:=+ +=|\.\. +(?:default-)?role ?::)/;
const COUNTED_LINK = /(?<!>`|_)__(?![\w`])|\]_|\.\. \[|\S<[^\s<>]{1,500}>`__/g;

const LINK_END = '_(?!\\w)';
/** After a name: an address, a substitution's bar, a note's bracket, an underline, or the end of a target's name. */
const OTHER_ENDS = '[<|\\]]|\\n([!-/:-@[-`{-~])\\2*[ \\t]*\\n|[:`\\n](?<=(?:\\.\\. +_|\\b_`|:name:)[^]{1,120})';
const LONGEST_WORD = 20;
const NAME_REACH = 300;

interface Ending {
  last: string;
  previous: string;
}

/** The start of the first block at or after an offset. */
export function nextBlock(text: string, offset: number): number {
  BOUNDARY.lastIndex = Math.max(0, offset - 1);
  return BOUNDARY.test(text) ? BOUNDARY.lastIndex : text.length;
}

function startsBlock(text: string, offset: number): boolean {
  const isBoundary =
    text[offset - 2] === '\n' ? /\S/.test(text.charAt(offset)) : /^[-*] /.test(text.slice(offset, offset + 2));
  return isBoundary && !/::\s{1,9}$/.test(text.slice(Math.max(0, offset - 11), offset));
}

/** The blocks that hold these ascending offsets, each once. The text starts with a block. */
export function blocksAt(text: string, offsets: Iterable<number>): Range[] {
  const blocks: Range[] = [];
  for (const offset of offsets) {
    const floor = blocks.at(-1)?.end ?? 0;
    if (offset < floor) continue;
    let start = text.lastIndexOf('\n', offset - 1) + 1;
    while (start > floor + 1 && !startsBlock(text, start)) start = text.lastIndexOf('\n', start - 2) + 1;
    blocks.push({ start: start > floor + 1 ? start : floor, end: nextBlock(text, offset + 1) });
  }
  return blocks;
}

const offsetsOf = (text: string, pattern: RegExp): number[] => Array.from(text.matchAll(pattern), ({ index }) => index);

/** Whether the text can be read block by block. */
export function isSeparable(text: string): boolean {
  return !FAR_REACHING.test(`\n${text.slice(0, 40)}`) && !FAR_REACHING.test(text);
}

/** A name's last word, and the one before it. */
function endingOf({ name }: SharedName): Ending | undefined {
  const words = name.match(/[a-z\d]+/g) ?? [];
  const last = words.at(-1);
  return last === undefined ? undefined : { last: last.slice(-LONGEST_WORD), previous: words.at(-2) ?? '' };
}

/** Where a name's last word stands before one of the signs, with no other word between. */
function mentions(text: string, endings: readonly Ending[], signs: string): { offset: number; endings: Ending[] }[] {
  const byWord = groupBy(endings, ({ last }) => last);
  if (!byWord.size) return [];
  const pattern = new RegExp(`(${[...byWord.keys()].join('|')})(?=[^a-z\\d]{0,40}?(?:${signs}))`, 'gi');
  return Array.from(text.matchAll(pattern), ({ index, 1: word = '' }) => {
    const before = text.slice(Math.max(0, index - NAME_REACH), index).toLowerCase();
    const isWhole = word.length === LONGEST_WORD || !/[a-z\d]/.test(before.slice(-1));
    const fitting = isWhole ? byWord.get(word.toLowerCase())?.filter(({ previous }) => before.includes(previous)) : [];
    return { offset: index, endings: fitting ?? [] };
  }).filter((mention) => mention.endings.length > 0);
}

/** The blocks that may name one of these. Undefined where a name cannot be searched for. */
export function blocksNaming(text: string, names: readonly SharedName[]): Range[] | undefined {
  const titles = names.flatMap((each) => (each.isTitle ? (endingOf(each) ?? []) : []));
  const others = names.filter(({ isTitle }) => !isTitle).map(endingOf);
  if (!others.every(isPresent)) return undefined;
  const linkedTitles = new Set(mentions(text, titles, LINK_END).flatMap(({ endings }) => endings));
  const found = mentions(text, [...others, ...linkedTitles], `${LINK_END}|${OTHER_ENDS}`);
  return blocksAt(
    text,
    found.map(({ offset }) => offset),
  );
}

/** The blocks that may hold anonymous links or footnotes, which are matched up by counting. */
export function countedBlocks(text: string): Range[] {
  return blocksAt(text, offsetsOf(text, COUNTED_LINK));
}

interface TitleRun {
  /** The styles that it goes through. */
  styles: string;
  last?: string;
  /** Of its underlines. */
  offsets: number[];
}

/** The lines that may belong to titles, in runs that each last until the first style comes again. */
function titleRuns(text: string): TitleRun[] {
  const runs: TitleRun[] = [];
  let run: TitleRun | undefined;
  let first: string | undefined;
  // There may be thousands, and this runs once: `exec` is quicker than an iterator until the code is warm.
  ADORNMENT.lastIndex = 0;
  for (let match; (match = ADORNMENT.exec(text));) {
    const { index } = match;
    const rule = match[0];
    const above = text.lastIndexOf('\n', index - 1) + 1;
    if (above === index) continue;
    const isOverlined = above >= rule.length && text.startsWith(rule.slice(1), above - rule.length);
    const fits = rule.length > 4 || index - above < rule.length;
    const style = rule.charAt(1) + (isOverlined ? 'o' : '') + (fits ? '' : 's');
    if (!run || style === first) runs.push((run = { styles: '', offsets: [] }));
    first ??= style;
    if (style !== run.last) run.styles += run.last = style;
    run.offsets.push(index + 1);
  }
  return runs;
}

/**
 * The blocks that any lint needs: includes, and titles. A run of titles that goes through the same styles as an
 * earlier one can show nothing new, so it is left out unless it leads to a block that is `needed`.
 */
export function standingBlocks(text: string): (needed: readonly Range[]) => Range[] {
  const runs = titleRuns(text);
  const distinct = new Set(uniqueBy(runs, ({ styles }) => styles));
  const includes = blocksAt(text, offsetsOf(text, /\.\. +include ?::/g));
  const runAt = (offset: number): TitleRun | undefined =>
    runs[lastAtOrBefore(runs.length, (each) => runs[each]?.offsets[0] ?? 0, offset)];
  return (needed) => {
    const withTitles = [...needed, ...includes].filter(
      ({ start, end }) => text.slice(start, end).search(ADORNMENT) >= 0,
    );
    const kept = new Set([...distinct, ...withTitles.flatMap(({ start, end }) => [runAt(start), runAt(end - 1)])]);
    return [
      ...includes,
      ...blocksAt(
        text,
        runs.flatMap((run) => (kept.has(run) ? run.offsets : [])),
      ),
    ];
  };
}
