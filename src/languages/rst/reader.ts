import { type Block, indentOf } from './block.js';
import type { Document } from './document.js';
import type { Place } from './reporter.js';

/** As much of the parsed tree as directives need to judge their content. */
export interface Element {
  /** `invisible` is a target or definition; `problem` stands where a construct failed. */
  kind:
    | 'paragraph'
    | 'bullets'
    | 'table'
    | 'empty-comment'
    | 'invisible'
    | 'inline'
    | 'problem'
    | 'title'
    | 'transition'
    | 'other';
  /** Of a bullet list: what each item holds. */
  items?: Element[][];
  /** Of a table. */
  columns?: number;
}

export const OTHER: Element = { kind: 'other' };
export const INVISIBLE: Element = { kind: 'invisible' };
export const PROBLEM: Element = { kind: 'problem' };

/** What holds a block. It decides whether titles, topics and sidebars may stand there. */
export type Container = 'document' | 'sections' | 'sidebar' | 'quote' | 'body';

/** What all the readers of one text share. */
interface Parser {
  document: Document;
  /** It is handed in because the grammar is recursive, and its modules should not be. */
  parseBlock: (outer: Reader, block: Block, container: Container) => Element[];
}

/** A position in a block, moved forward by the function that parses each construct. */
export class Reader implements Parser {
  readonly document: Document;
  readonly parseBlock: Parser['parseBlock'];
  index = 0;
  /** Whether the construct last taken ended at a blank line or the block's end. */
  endedCleanly = true;
  /** Whether `Document.readLine` follows this reader: it stays behind after the first item of a list. */
  leads: boolean;
  /** Whether its block lies in no list item, table or directive. */
  isOutermost: boolean;
  #flushUntil = 0;

  constructor(
    { document, parseBlock }: Parser,
    readonly block: Block,
    readonly container: Container,
    readonly depth: number,
  ) {
    this.document = document;
    this.parseBlock = parseBlock;
    this.leads = this.isOutermost = container === 'document';
  }

  get line(): string {
    return this.block.at(this.index);
  }

  get atEnd(): boolean {
    return this.index >= this.block.length;
  }

  get allowsTitles(): boolean {
    return this.container === 'document' || this.container === 'sections';
  }

  peek(ahead = 1): string {
    return this.block.at(this.index + ahead);
  }

  place(index = this.index): Place {
    return { line: this.block.firstLine + index, offset: this.block.textStart(index) };
  }

  moveTo(index: number): void {
    this.index = index;
    if (this.leads) this.document.readLine = this.block.firstLine + index - 1;
  }

  /** Notes that the lines from `start` up to the reader hold no prose. */
  noteVerbatim(kind: 'block' | 'hidden', start: number): void {
    if (!this.document.builder) return;
    const lines = this.block.slice(start, this.index).trimmed();
    const range = { start: lines.offsetOf(0), end: lines.range().end };
    if (lines.length) this.document.noteVerbatim(kind, range, lines.dedent().lines.join('\n'));
  }

  /** Parses a block that lies inside this one. */
  parseNested(block: Block, container: Container = 'body'): Element[] {
    return this.parseBlock(this, block, container);
  }

  /** The index of the first line after this one that is blank or indented. */
  endOfFlushText(): number {
    let end = Math.max(this.index + 1, this.#flushUntil);
    while (this.block.at(end) && !this.block.at(end).startsWith(' ')) end++;
    return (this.#flushUntil = end);
  }

  /** Takes the indented and blank lines from here on. */
  takeIndented(): Block {
    return this.#take(this.index, 1, false).dedent().withoutLeadingBlanks();
  }

  /** Takes what follows a marker, and the lines below it that are indented at all. */
  takeAfterMarker(width: number, { untilBlank = false } = {}): Block {
    return this.#take(this.index + 1, 1, untilBlank)
      .cut(0, width)
      .dedent(1);
  }

  /** Takes a list item, whose lines line up with the text after its marker. */
  takeItem(width: number): Block {
    if (this.line.length <= width) return this.takeAfterMarker(width).withoutLeadingBlanks();
    const item = this.#take(this.index + 1, width, false);
    for (let index = 0; index < item.length; index++) item.cut(index, width);
    return item;
  }

  #take(from: number, indent: number, untilBlank: boolean): Block {
    const { lines } = this.block;
    let end = from;
    for (; end < lines.length; end++) {
      const line = lines[end];
      if (line ? !line.startsWith(' ') || (indent > 1 && indentOf(line) < indent) : untilBlank) break;
    }
    this.endedCleanly = !lines[end] || (end > this.index && !lines[end - 1]);
    const taken = this.block.slice(this.index, end);
    this.moveTo(end);
    return taken;
  }
}
