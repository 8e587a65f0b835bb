import type { Edit } from '../../text/fix.js';
import type { Range } from '../../text/outline.js';

/** What kind of trouble a diagnostic is. Nothing should tell that from a message. */
export type Code =
  | `title-${'rule' | 'level' | 'misplaced'}`
  | `unclosed-${'code' | 'backquote' | 'emphasis' | 'bar'}`
  | `literal-block-${'missing' | 'quoting'}`
  | `directive${'' | '-empty' | '-blank-line'}`
  | `${'unknown' | 'ambiguous'}-target`
  | `${'unknown' | 'circular'}-substitution`
  | `duplicate-${'name' | 'link'}`
  | `${'anonymous' | 'footnote'}-count`
  | `mistyped-${'role' | 'directive'}`
  | `markdown-${'link' | 'fence'}`
  | `${'mispaired' | 'stray'}-backquotes`
  | 'indentation'
  | 'unindent'
  | 'line-block-end'
  | 'transition'
  | 'table'
  | 'role'
  | 'footnote-content'
  | 'malformed-definition'
  | 'nesting'
  | 'line-length'
  | 'nested-markup'
  | 'swallowed-bullet';

/** Offsets are indexes into the checked text, in UTF-16 code units. */
export interface Diagnostic<Codes extends string = Code> {
  code: Codes;
  /**
   * `error`: the newest docutils reports it at WARNING or above. `warning`: only some builds fail on it.
   * `slip`: it is accepted, but renders as nonsense.
   */
  kind: 'error' | 'warning' | 'slip';
  /** Where docutils reports it, the first line of its message. */
  message: string;
  /** Stands for the message in comparisons, where that holds a count that other text changes. */
  identity?: string;
  /** The line that docutils gives, or the offset's line where it gives none. */
  line: number;
  /** The very character at fault. */
  offset: number;
  /** The other place that takes part: the first of two targets, or the start of the block that this one ran into. */
  related?: number;
  hint?: string;
  /** Only where the correction has one reading. */
  fix?: Edit[];
  /** Set where the only trouble is that this normalised name is defined nowhere in the text. */
  unresolved?: { kind: 'target' | 'substitution' | 'role'; name: string };
}

/** One use of a role or directive that neither docutils, Sphinx nor the text itself defines. */
export interface ForeignName {
  kind: 'role' | 'directive';
  /** In lower case. */
  name: string;
  offset: number;
}

/** A normalised name through which one part of a text can affect another. */
export interface SharedName {
  name: string;
  /** A title's name matters only to what refers to it. */
  isTitle: boolean;
}

export interface CheckResult {
  diagnostics: Diagnostic[];
  foreignNames: ForeignName[];
  /** The normalised names that the text defines, for a text that includes it. */
  defined: Record<'target' | 'substitution' | 'role', string[]>;
  /** The arguments of its `include` directives. Those files are not read. */
  includes: string[];
  /** Where single backquotes have no role at all, and so give italics. */
  italicized: Range[];
  /** The targets and substitutions that it defines or uses. */
  sharedNames(): SharedName[];
}

export interface CheckOptions {
  /** Accept what Sphinx adds to docutils' own roles, directives and substitutions, such as an anchor in `:pep:`. */
  sphinx?: boolean;
}
