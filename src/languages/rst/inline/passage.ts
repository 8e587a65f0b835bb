import type { Edit } from '../../../text/fix.js';
import type { Range } from '../../../text/outline.js';
import type { Block } from '../block.js';
import type { Document } from '../document.js';
import type { Place } from '../reporter.js';
import { isAscii, markEscapes } from './characters.js';

/** The text of one paragraph, title or the like, whose escapes are marked. */
export class Passage {
  readonly text: string;
  readonly inAscii: boolean;
  readonly offsetAt: (index: number) => number;

  /** docutils reports all that is in it at `line`, and names that do not resolve at `referenceLine`. */
  constructor(
    readonly document: Document,
    block: Block,
    private readonly line: number,
    private readonly referenceLine: number,
  ) {
    const joined = block.joined();
    this.text = markEscapes(joined.text);
    this.inAscii = isAscii(this.text);
    this.offsetAt = joined.offsetAt;
  }

  place(index: number): Place {
    return { line: this.line, offset: this.offsetAt(index) };
  }

  referencePlace(index: number): Place {
    return { line: this.referenceLine, offset: this.offsetAt(index) };
  }

  range(from: number, to: number): Range {
    return { start: this.offsetAt(from), end: this.offsetAt(to) };
  }

  edit(from: number, to: number, text: string): Edit {
    return { ...this.range(from, to), text };
  }

  /** The part as it was typed. */
  written(from: number, to: number): string {
    return this.text.slice(from, to).replaceAll('\0', '\\');
  }
}
