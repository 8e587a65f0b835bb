/** A place in a file. Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** A file's decoded text, with no byte-order mark and with `\n` for every line end. */
export class Source {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get lineCount(): number {
    return this.#starts().length - Number(this.text.endsWith('\n'));
  }

  locate(offset: number): Position {
    const starts = this.#starts();
    const index = lastAtOrBefore(starts.length, (each) => starts[each] ?? 0, offset);
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  }

  /** The offset at which a line starts; the text's length for a line past the end. */
  lineStart(line: number): number {
    return this.#starts()[Math.max(0, line - 1)] ?? this.text.length;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineStart(line + 1)).replace(/\n$/, '');
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let at = 0; (at = this.text.indexOf('\n', at) + 1);) this.#lineStarts.push(at);
    }
    return this.#lineStarts;
  }
}

/** The last index whose ascending `key` is at most `value`, or 0. */
export function lastAtOrBefore(count: number, key: (index: number) => number, value: number): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (key(middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
