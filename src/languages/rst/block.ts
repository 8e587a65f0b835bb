import type { Range } from '../../text/outline.js';
import { lastAtOrBefore } from '../../text/source.js';

/** Consecutive lines with their shared indentation removed, which still know where they are in the text. */
export class Block {
  /** `ends` holds the offset at which each line ends; `firstLine` is the number of the first. */
  constructor(
    readonly lines: string[],
    readonly ends: number[],
    readonly firstLine: number,
  ) {}

  get length(): number {
    return this.lines.length;
  }

  /** Empty past either end. */
  at(index: number): string {
    return this.lines[index] ?? '';
  }

  offsetOf(index: number, column = 0): number {
    const end = this.ends[index];
    return end === undefined ? (this.ends.at(-1) ?? 0) : end - this.at(index).length + column;
  }

  /** The offset of a line's first visible character. */
  textStart(index: number): number {
    return this.offsetOf(index, indentOf(this.at(index)));
  }

  /** From the first visible character of these lines to the last. */
  range(from = 0, to = this.length): Range {
    let last = Math.min(to, this.length) - 1;
    while (last > from && !this.lines[last]) last--;
    const start = this.textStart(Math.min(this.nextText(from), Math.max(from, last)));
    return { start, end: Math.max(start, this.ends[last] ?? 0) };
  }

  slice(from: number, to = this.length): Block {
    return new Block(this.lines.slice(from, to), this.ends.slice(from, to), this.firstLine + from);
  }

  concat(other: Block): Block {
    return new Block(this.lines.concat(other.lines), this.ends.concat(other.ends), this.firstLine);
  }

  /** The index of the first blank line at or after `from`, or the length. */
  nextBlank(from: number): number {
    const index = this.lines.indexOf('', from);
    return index < 0 ? this.length : index;
  }

  nextText(from: number): number {
    let index = from;
    while (index < this.length && !this.lines[index]) index++;
    return index;
  }

  withoutLeadingBlanks(): Block {
    const first = this.nextText(0);
    return first ? this.slice(first) : this;
  }

  trimmed(): Block {
    let end = this.length;
    while (end > 0 && !this.lines[end - 1]) end--;
    return this.slice(Math.min(end, this.nextText(0)), end);
  }

  /** Removes the indentation that the lines from `from` on share. It changes this block. */
  dedent(from = 0): this {
    let shared = Infinity;
    for (let index = from; index < this.length && shared > 0; index++) {
      if (this.lines[index]) shared = Math.min(shared, indentOf(this.at(index)));
    }
    if (shared > 0) for (let index = from; index < this.length; index++) this.cut(index, shared);
    return this;
  }

  /** Drops a line's first columns. It changes this block. */
  cut(index: number, columns: number): this {
    const line = this.lines[index];
    if (line) this.lines[index] = line.slice(columns);
    return this;
  }

  /** The lines as one text, with a way back from an index in it to an offset. */
  joined(): { text: string; offsetAt: (index: number) => number } {
    let starts: number[] | undefined;
    const offsetAt = (index: number): number => {
      let next = 0;
      const known = (starts ??= this.lines.map((line) => (next += line.length + 1) - line.length - 1));
      const row = lastAtOrBefore(known.length, (each) => known[each] ?? 0, index);
      return this.offsetOf(row, index - (known[row] ?? 0));
    };
    return { text: this.lines.join('\n'), offsetAt };
  }
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}
