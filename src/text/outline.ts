// The parts of a marked-up text. rst/ and markdown/ both answer in this shape.

/** Offsets into the text that was given, in UTF-16 code units. `end` is past the last character. */
export interface Range {
  start: number;
  end: number;
}

/** Each list is in the order of the text. */
export interface Outline {
  roles: RoleUse[];
  links: Link[];
  labels: Label[];
  titles: Title[];
  /** The bullet items that lie in no other item, table or directive. */
  items: Item[];
  /** The outermost ones. `allDirectives` walks them all. */
  directives: Directive[];
  /** The arguments of `include` directives, at any depth. */
  includes: string[];
  /** The terms of glossaries, without markup. */
  terms: string[];
}

/** The range runs from the role's first character to the closing backquote. */
export interface RoleUse extends Range {
  /** As typed. Absent for single backquotes, which have the default role. */
  name?: string;
  /** What stands between the backquotes, less escapes and the indentation of further lines. */
  content: string;
  contentRange: Range;
  /** The innermost directive that holds it. */
  parent?: Directive;
}

export interface Link extends Range {
  text: string;
  /** Absent where it refers to a label. */
  url?: string;
  /** The normalised name of that label. */
  label?: string;
}

/** `.. _name:` or a `name` option; in Markdown `(name)=` or `[name]: URL`. */
export interface Label extends Range {
  /** In lower case, with single spaces. */
  name: string;
  /** Set where it leads elsewhere than to its own place: a URL, or another label's name and `_`. */
  destination?: string;
  /** The section that it stands before. */
  title?: Title;
  /** The directive that it stands before, or whose `name` it is. */
  directive?: Directive;
  /** Whether it stands before a definition list or a field list, whose first term Sphinx takes for a title. */
  precedesTerm?: boolean;
}

/** The range takes in the overline and the underline. */
export interface Title extends Range {
  /** Without markup. */
  text: string;
  /** The words as they are typed. */
  textRange: Range;
  /** The underline's character, twice where there is an overline too; or the `#` signs. */
  style: string;
  /** From 1. In reStructuredText it is the rank of the style's first use. */
  level: number;
}

/** The range runs from the bullet to the item's last visible character. */
export interface Item extends Range {
  bullet: string;
  /** Where the text after the bullet starts. */
  textStart: number;
  /** The number of its list, from 0. */
  list: number;
}

export interface Directive extends Range {
  /** In lower case. */
  name: string;
  /** Its lines are joined by line ends. */
  argument: string;
  options: ReadonlyMap<string, string>;
  /** Without its indentation. */
  content: string;
  contentRange: Range;
  /** False where neither docutils nor Sphinx defines it. Its content is read as markup, though it may be none. */
  isKnown: boolean;
  parent?: Directive;
  children: Directive[];
}

export function emptyOutline(): Outline {
  return { roles: [], links: [], labels: [], titles: [], items: [], directives: [], includes: [], terms: [] };
}

/** Each directive before those that it holds. */
export function allDirectives(directives: readonly Directive[]): Directive[] {
  return directives.flatMap((directive) => [directive, ...allDirectives(directive.children)]);
}

/** Rewrites every offset of an outline that was read from a part of a text, or from a copy with other widths. */
export function moveOutline(outline: Outline, move: (offset: number) => number): Outline {
  const { roles, links, labels, titles, items } = outline;
  const directives = allDirectives(outline.directives);
  const inner = [
    ...[...roles, ...directives].map((each) => each.contentRange),
    ...titles.map((each) => each.textRange),
  ];
  for (const range of [...roles, ...links, ...labels, ...titles, ...items, ...directives, ...inner]) {
    [range.start, range.end] = [move(range.start), move(range.end)];
  }
  for (const item of items) item.textStart = move(item.textStart);
  return outline;
}
