// A contributor's Markdown, written out again from its syntax tree so that nothing in it is live.
import { type Node, Parser } from 'commonmark';
import { STYLES } from '../languages/markdown/from-rst.js';
import { codeBlock, codeSpan, inertText, linkTarget } from '../languages/markdown/inert.js';

const DEEPEST = 20;
const ZERO_WIDTH_SPACE = '\u200B';
/** GitHub draws a block in one of these languages, where it would colour any other. */
const DRAWN_LANGUAGE = /^(mermaid|math|geojson|topojson|stl|suggestion)$/i;

const ANCHOR_START = /^<a (?:id|name)=[^\s<>]+>$/;
const ANCHOR = /<a (?:id|name)=[^\s<>]+(?:><\/a>| ?\/>)/g;
const MYST_ROLE = /\{[\w:+-]+\}$/;
const MYST_LABEL = /^\([^()\s]+\)=$/;

/** From a heading's level in the entry to its level in the comment. */
type Levels = (level: number) => number;

class TooDeep extends Error {}

function childrenOf(node: Node, depth: number): Node[] {
  if (depth > DEEPEST) throw new TooDeep();
  const children: Node[] = [];
  for (let child = node.firstChild; child; child = child.next) children.push(child);
  return children;
}

/** HTML shows as its source, less its comments and anchors, which a reader does not see. */
function visibleHtml({ literal, prev, next }: Node): string {
  const isAnchorEnd = literal === '</a>' && ANCHOR_START.test(prev?.literal ?? '');
  const isAnchorStart = next?.literal === '</a>' && ANCHOR_START.test(literal ?? '');
  return isAnchorStart || isAnchorEnd
    ? ''
    : (literal ?? '')
        .replace(/<!--.*?(-->|$)/gs, '')
        .replace(ANCHOR, '')
        .trim();
}

/** What Sphinx shows of a role: its title if it has one, and after `~` only the last name. */
function roleText(content: string): string {
  const title = content.endsWith('>') && content.slice(0, Math.max(0, content.lastIndexOf('<'))).trim();
  if (title) return title;
  return content.startsWith('~') ? content.slice(Math.max(0, content.lastIndexOf('.')) + 1) : content;
}

function markedUp(node: Node, depth: number): string {
  const inner = inline(node, depth + 1);
  if (node.type === 'emph') return `*${inner}*`;
  if (node.type === 'strong') return `**${inner}**`;
  const address = node.destination ?? '';
  if (/^https?:\/\//i.test(address)) return `[${inner || 'link'}](${linkTarget(STYLES.preview.url(address))})`;
  return inner;
}

function inline(parent: Node, depth: number): string {
  let [written, prose] = ['', ''];
  const append = (markup: string): void => {
    written += inertText(prose);
    // Two runs of backquotes would join, and an exclamation mark would make an image of a link.
    const joins = /^(``|!\[)/.test(written.slice(-1) + markup.charAt(0));
    written += (joins ? ZERO_WIDTH_SPACE : '') + markup;
    prose = '';
  };
  const appendCode = (content: string): void => {
    const isRole = MYST_ROLE.test(prose);
    prose = prose.replace(MYST_ROLE, '');
    append(codeSpan(isRole ? roleText(content) : content));
  };
  for (const node of childrenOf(parent, depth)) {
    if (node.type === 'text') prose += node.literal ?? '';
    else if (node.type === 'softbreak' || node.type === 'linebreak') prose += ' ';
    else if (node.type === 'code') appendCode(node.literal ?? '');
    else if (node.type !== 'html_inline') append(markedUp(node, depth));
    else if (visibleHtml(node)) append(codeSpan(visibleHtml(node)));
  }
  return written + inertText(prose);
}

const indented = (text: string, first: string, rest: string): string => first + text.replaceAll('\n', `\n${rest}`);

function list(node: Node, depth: number, levels: Levels): string {
  const gap = node.listTight ? '\n' : '\n\n';
  const item = (child: Node, index: number): string => {
    const marker = node.listType === 'bullet' ? '- ' : `${Math.min(node.listStart + index, 999_999_999)}. `;
    const hasOnlyProse = childrenOf(child, depth).every(({ type }) => type === 'paragraph' || type === 'list');
    const text = blocks(child, depth + 1, levels).join(hasOnlyProse ? gap : '\n\n');
    return indented(text, marker, ' '.repeat(marker.length));
  };
  return childrenOf(node, depth).map(item).join(gap);
}

function block(node: Node, depth: number, levels: Levels): string {
  switch (node.type) {
    case 'heading':
      return `${'#'.repeat(levels(node.level))} ${inline(node, depth)}`;
    case 'list':
      return list(node, depth, levels);
    case 'block_quote':
      return indented(blocks(node, depth + 1, levels).join('\n\n'), '> ', '> ');
    case 'code_block': {
      const [language = ''] = /^[\w+-]*/.exec(node.info ?? '') ?? [];
      return codeBlock(node.literal ?? '', DRAWN_LANGUAGE.test(language) ? '' : language);
    }
    case 'html_block':
      return visibleHtml(node) && codeBlock(visibleHtml(node), 'html');
    case 'thematic_break':
      return '___';
    default:
      return inline(node, depth).trim().replace(MYST_LABEL, '');
  }
}

function blocks(parent: Node, depth: number, levels: Levels): string[] {
  return childrenOf(parent, depth)
    .map((node) => block(node, depth, levels))
    .filter(Boolean);
}

/** An image becomes a link. `topLevel` is the level that the outermost heading gets. */
export function inertMarkdown(text: string, topLevel: number): string {
  const document = new Parser().parse(text);
  const used = new Set(childrenOf(document, 0).flatMap((node) => (node.type === 'heading' ? node.level : [])));
  const levels: Levels = (level) => Math.min(6, topLevel + [...used].filter((other) => other < level).length);
  try {
    return blocks(document, 0, levels).join('\n\n');
  } catch (error) {
    if (error instanceof TooDeep) return codeBlock(text.trim(), 'markdown');
    throw error;
  }
}
