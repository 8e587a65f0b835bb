import type { Range } from '../../text/outline.js';
import { lastAtOrBefore } from '../../text/source.js';
import type { Code, Diagnostic } from './diagnostic.js';

/** Where docutils reports something, and the very character that is meant. */
export interface Place {
  line: number;
  offset: number;
}

export type Details = Pick<Diagnostic, 'hint' | 'fix' | 'related' | 'unresolved' | 'identity'>;

/** Collects the diagnostics of one text. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** In the order of the text, and apart from each other. */
  readonly #explained: (Range & Details)[] = [];

  error(code: Code, place: Place, message: string, details?: Details): void {
    this.#report('error', code, place, message, details);
  }

  warn(code: Code, place: Place, message: string, details?: Details): void {
    this.#report('warning', code, place, message, details);
  }

  slip(code: Code, place: Place, message: string, details?: Details): void {
    this.#report('slip', code, place, message, details);
  }

  /** Whatever is reported in this range has one cause, with this hint, if any, and no correction but this. */
  explain(range: Range, details: Details): void {
    if (!this.isExplained(range.start)) this.#explained.push({ ...range, ...details });
  }

  isExplained(offset: number): boolean {
    return offset < (this.#explained.at(-1)?.end ?? 0);
  }

  /** The diagnostics in the order of the text. Of those with one cause, the first has the correction. */
  finish(): Diagnostic[] {
    const explained = this.#explained;
    let corrected: Range | undefined;
    return this.diagnostics
      .toSorted((left, right) => left.offset - right.offset)
      .map((diagnostic) => {
        const { offset } = diagnostic;
        const cause = explained[lastAtOrBefore(explained.length, (each) => explained[each]?.start ?? 0, offset)];
        if (!cause || offset < cause.start || offset >= cause.end) return diagnostic;
        const fix = corrected === cause ? undefined : cause.fix;
        corrected = cause;
        return { ...diagnostic, hint: cause.hint ?? diagnostic.hint, fix };
      });
  }

  #report(kind: Diagnostic['kind'], code: Code, { line, offset }: Place, message: string, details?: Details): void {
    const [firstLine = ''] = message.split('\n', 1);
    this.diagnostics.push({ code, kind, message: firstLine, line, offset, ...details });
  }
}
