import type { OutlineBuilder } from '../text/outline-builder.js';
import type { Diagnostic, ForeignName } from './diagnostic.js';
import { Links } from './links/links.js';

/** Where docutils reports something, and the very character that is meant. */
export interface Place {
  line: number;
  offset: number;
}

export type Details = Pick<Diagnostic, 'hint' | 'fix' | 'related' | 'unresolved'>;

/** What is learned about one text while it is parsed. */
export class Document {
  readonly diagnostics: Diagnostic[] = [];
  readonly foreignNames: ForeignName[] = [];
  readonly includes: string[] = [];
  readonly links = new Links(this);
  /** The roles that `role` directives define, each with the standard role that it behaves like. */
  readonly roles = new Map<string, string>();
  defaultRole = '';
  /** The `class` directives that wait for the next visible element. */
  waitingClasses: { name: string; place: Place }[] = [];
  /** The line up to which the outermost level has been read. docutils gives it for what has no line of its own. */
  readLine = 1;

  /** `builder` is given where the text's outline is wanted. */
  constructor(
    readonly sphinx: boolean,
    readonly builder?: OutlineBuilder,
  ) {}

  error(place: Place, message: string, details?: Details): void {
    this.report('error', place, message, details);
  }

  report(kind: Diagnostic['kind'], { line, offset }: Place, message: string, details?: Details): void {
    const [firstLine = ''] = message.split('\n', 1);
    this.diagnostics.push({ kind, message: firstLine, line, offset, ...details });
  }
}
