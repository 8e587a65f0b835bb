import { type Source, lastAtOrBefore } from './source.js';

/** A character of a file. */
export interface Origin {
  source: Source;
  offset: number;
}

/** A stretch of traced text, from `start` to `end`, that came from `source` at `offset`. */
export interface Run extends Origin {
  start: number;
  end: number;
}

/** Immutable text whose characters remember the file that they came from. Text that we made up has no origin. */
export class Traced {
  private constructor(
    readonly text: string,
    readonly runs: readonly Run[],
  ) {}

  static of(source: Source, start = 0, end = source.text.length): Traced {
    return Traced.at({ source, offset: start }, source.text.slice(start, end));
  }

  /** Text that stands for what is at `origin`, though it may be spelled otherwise there. */
  static at(origin: Origin | undefined, text: string): Traced {
    if (!origin || !text) return new Traced(text, []);
    return new Traced(text, [{ source: origin.source, offset: origin.offset, start: 0, end: text.length }]);
  }

  static plain(text: string): Traced {
    return new Traced(text, []);
  }

  static join(parts: Iterable<Traced | string>, separator: Traced | string = ''): Traced {
    let text = '';
    const runs: Run[] = [];
    const append = (part: Traced | string): void => {
      const shift = text.length;
      text += typeof part === 'string' ? part : part.text;
      if (typeof part === 'string') return;
      for (const { source, offset, start, end } of part.runs) {
        const last = runs.at(-1);
        const continues =
          last?.source === source && last.end === start + shift && last.offset + last.end - last.start === offset;
        if (continues) last.end = end + shift;
        else runs.push({ source, offset, start: start + shift, end: end + shift });
      }
    };
    let first = true;
    for (const part of parts) {
      if (!first) append(separator);
      first = false;
      append(part);
    }
    return new Traced(text, runs);
  }

  get length(): number {
    return this.text.length;
  }

  /** Offsets are in UTF-16 code units and not negative. */
  slice(start: number, end = this.text.length): Traced {
    const runs = this.runsIn(start, end).map((run) => ({ ...run, start: run.start - start, end: run.end - start }));
    return new Traced(this.text.slice(start, end), runs);
  }

  split(separator: string): Traced[] {
    let start = 0;
    return this.text.split(separator).map((piece) => {
      const part = this.slice(start, start + piece.length);
      start += piece.length + separator.length;
      return part;
    });
  }

  trimEnd(): Traced {
    return this.slice(0, this.text.trimEnd().length);
  }

  trim(): Traced {
    return this.slice(this.text.length - this.text.trimStart().length).trimEnd();
  }

  /** The same place spelled otherwise, as after a change of case. */
  respelled(text: string): Traced {
    return text.length === this.text.length ? new Traced(text, this.runs) : Traced.at(this.runs[0], text);
  }

  originAt(offset: number): Origin | undefined {
    return this.runsIn(offset, offset + 1)[0];
  }

  /** The runs that overlap a range, cut to it. */
  runsIn(start: number, end: number): Run[] {
    const found: Run[] = [];
    let index = lastAtOrBefore(this.runs.length, (each) => this.runs[each]?.start ?? 0, start);
    for (let run = this.runs[index]; run && run.start < end; run = this.runs[++index]) {
      const [from, to] = [Math.max(start, run.start), Math.min(end, run.end)];
      if (from < to) found.push({ source: run.source, offset: run.offset + from - run.start, start: from, end: to });
    }
    return found;
  }
}
