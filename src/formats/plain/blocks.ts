// A changelog's top-level blocks, as its authors see them. A file that is kept by hand is often not valid markup, or
// has none, and its items must be found all the same: so this goes by the look of each line.
import type { Source } from '../../text/source.js';
import type { Markup } from '../types.js';

export interface Block {
  /** An `aside` shows nothing of a change: a comment, a label, a link's definition or a rule. */
  kind: 'title' | 'item' | 'prose' | 'aside';
  /** Its whole lines, less the last line end. */
  text: string;
  start: number;
  end: number;
}

export interface Title extends Block {
  /** As typed, without the `#` signs or the lines around it. */
  words: string;
  /** The `#` signs, or the underline's character, twice with an overline. For a line that only looks like a title, `bold` or `line`. */
  style: string;
}

export const BULLET = /^[ \t]*(?:[-*+•]|\d{1,3}[.)]|#\.)(?:[ \t]+|$)/;
const RULE = /^([-=~^*+#"'`_.:])\1+[ \t]*$/;
const HASHES = /^ {0,3}(#{1,6})(?:[ \t]+|$)/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,}(?!~|\s*$)|~~~$)/;
const MARKDOWN_ASIDE = /^ {0,3}(\[[^\]]+\]:\s*\S|\(\S+\)=\s*$|<a (id|name)=[^>]*>\s*(<\/a>\s*)?$|([-*_] ?){3,}\s*$)/;
const EXPLICIT = /^\s*(\.\.|__)(\s|$)/;
const FIELD = /^:[\w -]{1,30}: /;
const SHOWN_DIRECTIVE = /^\s*\.\. (?!(current)?module|py:|include|contents|toctree|default-|role|highlight|_|\|)\S+::/;
const LONGEST_TITLE = 400;

const indentOf = (line: string): number => line.search(/\S/);

class Scanner {
  readonly #lines: string[];
  /** The closers that are known not to come any more. */
  readonly #exhausted = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly isRst: boolean,
  ) {
    this.#lines = source.text.split('\n');
  }

  *blocks(): Generator<Block | Title> {
    for (let index = 0; index < this.#lines.length; index++) {
      if (!this.#line(index).trim()) continue;
      const { last, ...block } = this.#titleAt(index) ?? this.#asideAt(index) ?? this.#bodyAt(index);
      const [start, end] = [
        this.source.lineStart(index + 1),
        this.source.lineStart(last + 1) + this.#line(last).length,
      ];
      yield { ...block, text: this.source.text.slice(start, end), start, end };
      index = last;
    }
  }

  #line(index: number): string {
    return this.#lines[index] ?? '';
  }

  #titleAt(index: number): (Pick<Title, 'kind' | 'words' | 'style'> & { last: number }) | undefined {
    const [line, next] = [this.#line(index), this.#line(index + 1)];
    const [opening, hashes] = (!this.isRst && HASHES.exec(line)) || [];
    if (opening && hashes)
      return { kind: 'title', words: line.slice(opening.length).trim(), style: hashes, last: index };
    const over = RULE.exec(line)?.[1];
    if (over) {
      const isFramed = next.trim() !== '' && RULE.exec(this.#line(index + 2))?.[1] === over;
      // In Markdown these three lines may be a code block, or front matter.
      const isOther = !this.isRst && (FENCE.test(line) || (index === 0 && over === '-'));
      if (!isFramed || isOther) return undefined;
      return { kind: 'title', words: next.trim(), style: over + over, last: index + 2 };
    }
    const under = RULE.exec(next)?.[1];
    // Markdown lets a title be indented a little.
    const isIndented = this.isRst ? /^\s/.test(line) : /^( {4}| *\t)/.test(line);
    const isLong = next.trim().length >= Math.min(3, line.trim().length);
    if (!under || !isLong || isIndented || BULLET.test(line) || EXPLICIT.test(line)) return undefined;
    if (!this.isRst && (FENCE.test(next) || FENCE.test(line) || line.startsWith('<!--'))) return undefined;
    return { kind: 'title', words: line.trim(), style: under, last: index + 1 };
  }

  /** The line that closes what opens at `from`. One that is left open takes just its own line. */
  #closerOf(from: number, closer: string, closes: (line: string) => boolean): number {
    for (let index = from + 1; index < this.#lines.length && !this.#exhausted.has(closer); index++)
      if (closes(this.#line(index))) return index;
    this.#exhausted.add(closer);
    return from;
  }

  #asideAt(index: number): { kind: Block['kind']; last: number } | undefined {
    const line = this.#line(index);
    if (this.isRst && EXPLICIT.test(line))
      return {
        kind: SHOWN_DIRECTIVE.test(line) ? 'prose' : 'aside',
        last: this.#lastIndented(index, indentOf(line) + 1),
      };
    if (!this.isRst) {
      const fence = FENCE.exec(line)?.[1]?.slice(0, 3);
      if (fence)
        return { kind: 'prose', last: this.#closerOf(index, fence, (each) => each.trimStart().startsWith(fence)) };
      if (!index && line === '---') return { kind: 'aside', last: this.#closerOf(0, '---', (each) => each === '---') };
      if (line.trimStart().startsWith('<!--')) {
        const closes = (each: string): boolean => each.includes('-->');
        return { kind: 'aside', last: closes(line) ? index : this.#closerOf(index, '-->', closes) };
      }
    }
    return RULE.test(line) || (!this.isRst && MARKDOWN_ASIDE.test(line)) ? { kind: 'aside', last: index } : undefined;
  }

  #startsBlock(index: number): boolean {
    const line = this.#line(index);
    const opensOther = this.isRst
      ? EXPLICIT.test(line) || FIELD.test(line)
      : FENCE.test(line) || MARKDOWN_ASIDE.test(line) || line.startsWith('<!--');
    return opensOther || BULLET.test(line) || RULE.test(line) || this.#titleAt(index) !== undefined;
  }

  /** With `isLazy`, an unindented line that goes on a sentence belongs too. */
  #lastIndented(first: number, margin: number, isLazy = false): number {
    let last = first;
    for (let index = first + 1; index < this.#lines.length; index++) {
      const line = this.#line(index);
      const indent = line.startsWith('\t') && line.trim() ? Infinity : indentOf(line);
      if (indent < 0) continue;
      const isSibling = indent === Infinity && this.#line(first).startsWith(BULLET.exec(line)?.[0] ?? '\n');
      const goesOn = isLazy && index === last + 1 && !this.#startsBlock(index);
      if (isSibling || (indent < margin && !goesOn)) break;
      last = index;
    }
    return last;
  }

  #bodyAt(index: number): (Pick<Block, 'kind'> | Pick<Title, 'kind' | 'words' | 'style'>) & { last: number } {
    const line = this.#line(index);
    if (BULLET.test(line)) return { kind: 'item', last: this.#lastIndented(index, indentOf(line) + 2, true) };
    let last = index;
    while (this.#line(last + 1).trim() && !this.#startsBlock(last + 1)) last++;
    if (last > index || /^\s/.test(line) || line.length > LONGEST_TITLE) return { kind: 'prose', last };
    return { kind: 'prose', words: line.trim(), style: /^(\*\*|__)/.test(line) ? 'bold' : 'line', last };
  }
}

/** A paragraph of one line is prose, but comes with what it would be as a title. */
export function readBlocks(source: Source, markup: Markup): Generator<Block | Title> {
  return new Scanner(source, markup === 'rst').blocks();
}

export const isDivider = ({ kind, text }: Block): boolean => kind === 'aside' && RULE.test(text);

export const mayBeTitle = (block: Block): block is Title =>
  'words' in block && (block as Title).words.length <= LONGEST_TITLE;

/** Gives a lower number for a title that stands further out, and NaN for any other block. */
export function titleLevels(blocks: readonly Block[]): (block: Block) => number {
  const styleOf = (block: Block): string => (block.kind === 'title' && mayBeTitle(block) ? block.style : '');
  const styles = [...new Set(blocks.map(styleOf))];
  return (block) => (styleOf(block) ? styles.indexOf(styleOf(block)) : NaN);
}

/** What a title says, less its links and emphasis. */
export function bareWords(words: string): string {
  return words
    .replace(/\]\([^()]*\)|\]\[[^[\]]*\]|<[^<>]*>|\{[#:][^{}]*\}|`__?|:[\w-]+:(?=`)/g, '')
    .replace(/[[\]*`\\#]|(?<![\p{L}\p{N}])_+|_+(?![\p{L}\p{N}])/gu, '')
    .trim();
}
