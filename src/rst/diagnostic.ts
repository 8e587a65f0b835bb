/** Replace the text from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Offsets are indexes into the checked text, in UTF-16 code units. */
export interface Diagnostic {
  /**
   * `error`: the newest docutils reports it at WARNING or above. `legacy`: only older versions do.
   * `slip`: docutils accepts it, but it renders as nonsense.
   */
  kind: 'error' | 'legacy' | 'slip';
  /** For `error` and `legacy`, the first line of docutils' message. */
  message: string;
  /** The line that docutils gives, or the offset's line where it gives none. */
  line: number;
  /** The very character at fault. */
  offset: number;
  /** The other place that takes part: the first of two targets, or the start of the block that this one ran into. */
  related?: number;
  hint?: string;
  /** Only where it is certain. */
  fix?: Edit;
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

export interface CheckResult {
  diagnostics: Diagnostic[];
  foreignNames: ForeignName[];
  /** The normalised names that the text defines, for a text that includes it. */
  defined: Record<'target' | 'substitution' | 'role', string[]>;
  /** The arguments of its `include` directives. Those files are not read. */
  includes: string[];
}

export interface CheckOptions {
  /** Accept what Sphinx adds to docutils' own roles, directives and substitutions, such as an anchor in `:pep:`. */
  sphinx?: boolean;
}
