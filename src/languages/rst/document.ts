import type { OutlineBuilder } from '../../text/outline-builder.js';
import type { Range } from '../../text/outline.js';
import { lastAtOrBefore } from '../../text/source.js';
import type { Block } from './block.js';
import type { Code, Diagnostic, ForeignName } from './diagnostic.js';
import { Links } from './links/links.js';
import type { Container, Element, Reader } from './reader.js';
import type { Verbatim } from './verbatim.js';

/** Where docutils reports something, and the very character that is meant. */
export interface Place {
  line: number;
  offset: number;
}

export type Details = Pick<Diagnostic, 'hint' | 'fix' | 'related' | 'unresolved' | 'identity'>;

/** What is learned about one text while it is parsed. */
export class Document {
  readonly diagnostics: Diagnostic[] = [];
  readonly foreignNames: ForeignName[] = [];
  readonly includes: string[] = [];
  readonly italicized: Range[] = [];
  /** Collected only for an outline. */
  readonly verbatim: Verbatim[] = [];
  readonly links = new Links(this);
  /** The roles that `role` directives define, each with the standard role that it behaves like. */
  readonly roles = new Map<string, string>();
  defaultRole = '';
  /** Set where inline markup is wanted only for the labels in it and for the words of titles. */
  skipsSpans = false;
  /** The `class` directives that wait for the next visible element. */
  waitingClasses: { name: string; place: Place }[] = [];
  /** The line up to which the outermost level has been read. docutils gives it for what has no line of its own. */
  readLine = 1;
  /** In the order of the text, and apart from each other. */
  readonly #explained: (Range & Details)[] = [];

  /**
   * `parseNested` is handed in because the grammar is recursive, and its modules should not be.
   * `builder` is given where the text's outline is wanted.
   */
  constructor(
    readonly root: Block,
    readonly parseNested: (outer: Reader, block: Block, container: Container) => Element[],
    readonly sphinx: boolean,
    readonly builder?: OutlineBuilder,
  ) {}

  noteVerbatim(kind: Verbatim['kind'], range: Range, content = ''): void {
    if (this.builder) this.verbatim.push({ ...range, kind, content });
  }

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
