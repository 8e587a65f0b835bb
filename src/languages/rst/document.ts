import type { OutlineBuilder } from '../../text/outline-builder.js';
import type { Range } from '../../text/outline.js';
import type { Block } from './block.js';
import type { ForeignName } from './diagnostic.js';
import { Links } from './links/links.js';
import { type Place, Reporter } from './reporter.js';
import type { Verbatim } from './verbatim.js';

/** What is learned about one text while it is parsed. */
export class Document extends Reporter {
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

  /** `builder` is given where the text's outline is wanted. */
  constructor(
    readonly root: Block,
    readonly sphinx: boolean,
    readonly builder?: OutlineBuilder,
  ) {
    super();
  }

  noteVerbatim(kind: Verbatim['kind'], range: Range, content = ''): void {
    if (this.builder) this.verbatim.push({ ...range, kind, content });
  }
}
