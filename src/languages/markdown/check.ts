// It loads commonmark, so import it with `await import()` where `check` does not always need it.
import type { Node } from 'commonmark';
import { type ForeignName, checkRst, isStandardRole } from '../rst/index.js';
import { type Range, allDirectives } from '../../text/outline.js';
import { Blocks } from './blocks.js';
import type { AuthorAt, MarkdownDiagnostic } from './diagnostic.js';
import { readDirective } from './directives.js';
import { outlineOf } from './outline.js';
import { findSlips } from './slips.js';
import { checkHeadings, findOpenBlocks, findSwallowedTitle } from './structure.js';

const MYST_NAMES = new Set(['sub-ref', 'figure-md']);

export interface MarkdownResult {
  diagnostics: MarkdownDiagnostic[];
  /** What neither Sphinx nor MyST defines. It is trouble only if MyST reads the text. */
  foreignNames: ForeignName[];
}

/** Links may lead out of such a block, so only its own syntax is judged. */
function checkEmbeddedRst(blocks: Blocks, node: Node): MarkdownDiagnostic[] {
  const fence = node.info?.startsWith('{eval-rst}') ? blocks.fenceOf(node) : undefined;
  const directive = fence?.isClosed ? readDirective(fence, blocks.rangeOf(node).end) : undefined;
  if (!directive) return [];
  return checkRst(directive.content, { sphinx: true })
    .diagnostics.filter(({ unresolved }) => !unresolved)
    .map(({ code, kind, message, hint, offset }) => ({
      code,
      kind,
      message,
      hint,
      offset: directive.offsetAt(offset),
      dialect: 'myst',
    }));
}

function outermostItem(node: Node): Node {
  return node.parent?.parent?.parent ? outermostItem(node.parent) : node;
}

function foreignNamesIn(blocks: Blocks): ForeignName[] {
  if (!/\}`|[`~:]\{/.test(blocks.text)) return [];
  const { roles, directives } = outlineOf(blocks);
  const names: ForeignName[] = [
    ...roles.flatMap(({ name, start, parent }) =>
      name && !isStandardRole(name.toLowerCase()) && parent?.isKnown !== false
        ? ({ kind: 'role', name: name.toLowerCase(), offset: start } as const)
        : [],
    ),
    ...allDirectives(directives).flatMap(({ name, start, isKnown, parent }) =>
      isKnown || parent?.isKnown === false ? [] : ({ kind: 'directive', name, offset: start } as const),
    ),
  ];
  return names.filter(({ name }) => !MYST_NAMES.has(name));
}

/** `added` is the range of a section that was put into an older document. */
export function checkMarkdown(text: string, authorAt: AuthorAt = () => undefined, added?: Range): MarkdownResult {
  const blocks = new Blocks(text, true);
  const headings: Node[] = [];
  const found: MarkdownDiagnostic[][] = [];
  // After a fence that ends at the wrong place, later ones pair up wrongly too: the host's, or those in the same item.
  let [isDerailed, cutUntil] = [false, 0];
  for (const node of blocks) {
    if (node.firstChild) continue;
    if (node.type === 'heading') headings.push(node);
    const isText = node.type === 'heading' || node.type === 'paragraph';
    const inside = isText
      ? [...findSlips(text, blocks.rangeOf(node)), ...findSwallowedTitle(blocks, node, authorAt)]
      : checkEmbeddedRst(blocks, node);
    const open = findOpenBlocks(blocks, node, authorAt);
    const { start } = blocks.rangeOf(node);
    const isGuest = open.some(({ offset }) => authorAt(offset)?.isGuest);
    const isConsequence = (isDerailed && !isGuest) || (start < cutUntil && node.parent !== blocks.root);
    if (open.length + inside.length) found.push(isConsequence ? [] : open, inside);
    isDerailed ||= isGuest && node.parent === blocks.root;
    if (open[0]?.code === 'short-fence') cutUntil = blocks.rangeOf(outermostItem(node)).end;
  }
  found.push(checkHeadings(blocks, headings, authorAt, added));
  return {
    diagnostics: found.flat().sort((left, right) => left.offset - right.offset),
    foreignNames: foreignNamesIn(blocks),
  };
}
