import type { Range } from '../../text/outline.js';

/** A part of the text that holds no prose. */
export interface Verbatim extends Range {
  /** `literal` is inline. `block` is code, a doctest or a table. `hidden` is not shown, as a comment or a target is. */
  kind: 'literal' | 'block' | 'hidden';
  /** Without its delimiters and indentation. */
  content: string;
}
