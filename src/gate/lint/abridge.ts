// Most of a changelog is old entries that the change leaves alone. New text meets them only through title styles,
// names and counts, so only the blocks that may hold one of those are linted. Every lint of one review leaves out
// the same blocks, so that their diagnostics compare.
import { uniqueBy } from '../../common/collections.js';
import type { Markup } from '../../formats/types.js';
import { landmarks } from '../../languages/rst/index.js';
import type { Range } from '../../text/outline.js';
import { Traced } from '../../text/traced.js';
import { type Checked, type Document, type Linted, type Linter, type NameUse, merged } from './linter.js';

/** So much of the old text stays below the last difference, for what runs on into it. */
const MARGIN = 500;
/** With less to leave out, or more to search for, the whole is as quick. */
const SHORTEST_TAIL = 4000;
const MOST_NAMES = 2000;
/** How many roles are looked up in the old entries, and in how many of its blocks each. */
const MOST_ROLES = 100;
const MOST_USES = 5;
/** An empty comment, which keeps two blocks apart. */
const GAP = '\n..\n\n';

export interface Abridged {
  linted: Linted;
  /** Lints another version of the document, without the same blocks. */
  lintAlike(document: Document): Linted;
}

function sharedEnding(left: string, right: string): number {
  let length = 0;
  for (let step = 2 ** 25; step >= 1; step /= 2) {
    const [from, to] = [-length - step, -length || undefined];
    if (-from <= Math.min(left.length, right.length) && left.slice(from, to) === right.slice(from, to)) length += step;
  }
  return length;
}

const inOrder = (blocks: readonly Range[]): Range[] =>
  uniqueBy(blocks, ({ start }) => String(start)).sort((left, right) => left.start - right.start);

/** The end of a document, which its earlier version has too. */
class Tail {
  private readonly standing: (needed: readonly Range[]) => Range[];

  constructor(
    readonly text: string,
    private readonly markup: Markup,
  ) {
    this.standing = markup === 'rst' ? landmarks.standingBlocks(text) : () => [];
  }

  /** The document with only these blocks of the tail, and those that are always needed. */
  keeping(blocks: readonly Range[]): (document: Document) => Document {
    const kept = inOrder([...blocks, ...this.standing(blocks)]);
    return (document) => {
      if (!document.text.text.endsWith(this.text)) return document;
      const head = document.text.slice(0, document.text.length - this.text.length);
      return { ...document, text: Traced.join([head, this.only(document, kept)]) };
    };
  }

  only({ text }: Document, blocks: readonly Range[]): Traced {
    const cut = text.length - this.text.length;
    const parts = blocks.flatMap(({ start, end }, index) => [
      start === (blocks[index - 1]?.end ?? 0) ? '' : GAP,
      text.slice(cut + start, cut + end),
    ]);
    return Traced.join([...parts, blocks.at(-1)?.end === this.text.length ? '' : GAP]);
  }

  /** The first blocks that seem to use a role or a directive. */
  blocksUsing({ kind, name }: NameUse): Range[] {
    const typed = this.markup === 'markdown' ? `{${name}}` : kind === 'role' ? `:${name}:\`` : `.. ${name}::`;
    const offsets: number[] = [];
    for (let at = -1; offsets.length < MOST_USES && (at = this.text.indexOf(typed, at + 1)) >= 0;) offsets.push(at);
    return landmarks.blocksAt(this.text, offsets);
  }
}

/** A reference to a footnote's number may mean one that is numbered automatically. */
const isCounted = ({ diagnostics }: Linted): boolean =>
  diagnostics.some(
    ({ diagnostic: { code, unresolved } }) => code.endsWith('-count') || /^\d+$/.test(unresolved?.name ?? ''),
  );

/**
 * `earlier` is the document as it was stored. The old entries are searched for the roles that are `isNew`.
 * Undefined where nothing can be left out.
 */
export function lintAbridged(
  lint: Linter,
  markup: Markup,
  document: Document,
  earlier: Document,
  isNew: (use: NameUse) => boolean,
): Abridged | undefined {
  const { text } = document.text;
  const settled = Math.max(text.length - sharedEnding(text, earlier.text.text), document.entry?.end ?? 0);
  const tail = new Tail(text.slice(landmarks.nextBlock(text, settled + MARGIN)), markup);
  if (tail.text.length < SHORTEST_TAIL || (markup === 'rst' && !landmarks.isSeparable(tail.text))) return undefined;

  let abridge = tail.keeping([]);
  let checked: Checked = lint(abridge(document));
  // What the change takes out of the changelog may be missed further down.
  const isEdited = document.text.runs.at(-1)?.source.text !== earlier.text.text;
  const heads = isEdited ? [checked, lint(abridge(earlier))] : [checked];
  const names = heads.flatMap((head) => head.sharedNames());
  const naming = names.length <= MOST_NAMES ? landmarks.blocksNaming(tail.text, names) : undefined;
  if (!naming) return undefined;
  const roles = uniqueBy(checked.foreignNames.filter(isNew), ({ kind, name }) => `${kind} ${name}`);
  if (naming.length) checked = lint((abridge = tail.keeping(naming))(document));
  if ([...heads, checked].some(isCounted)) {
    checked = lint((abridge = tail.keeping([...naming, ...landmarks.countedBlocks(tail.text)]))(document));
  }

  // A block that was kept may refer to one that was not.
  const searched = new Set(names.map(({ name }) => name));
  const diagnostics = checked.diagnostics.filter(
    ({ diagnostic: { unresolved } }) => !unresolved || unresolved.kind === 'role' || searched.has(unresolved.name),
  );
  const uses = inOrder(roles.slice(0, MOST_ROLES).flatMap((use) => tail.blocksUsing(use)));
  const foreignNames = uses.length ? lint({ ...document, text: tail.only(document, uses) }).foreignNames : [];
  const withUses = (linted: Linted): Linted => merged([linted, { diagnostics: [], foreignNames, includes: [] }]);
  return { linted: withUses({ ...checked, diagnostics }), lintAlike: (other) => withUses(lint(abridge(other))) };
}
