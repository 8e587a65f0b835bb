import { Parser } from 'commonmark';
import restructured, { type Node } from 'restructured';
import { withDeadline } from '../../common/deadline.js';
import { codeBlock, escapeMarkup, inertText, withoutMentions } from './inert.js';
import { Masks } from './masks.js';
import type { Style } from './roles.js';

/** Between angle brackets, nothing in an address is markup. */
const autolink = (address: string): string => `<${address}>`;

export const STYLES = {
  /** For a file. */
  plain: { text: escapeMarkup, url: (address) => address, address: autolink },
  /** For a release: issue numbers link, but nobody is notified. */
  published: { text: (prose) => withoutMentions(escapeMarkup(prose)), url: (address) => address, address: autolink },
  /** For a comment. A link through the redirect leaves no trace in the issue that it names. */
  preview: {
    text: inertText,
    address: inertText,
    url: (address) => address.replace(/^https?:\/\/(www\.)?github\.com\//i, 'https://redirect.github.com/'),
  },
} satisfies Record<string, Style>;

/** restructured backtracks, so some texts would take it for ever. */
const PARSE_MILLISECONDS = 5000;
const WRAPPERS: Record<string, string> = { emphasis: '*', strong: '**', term: '**' };
const SOURCES: Record<string, (text: string) => string> = {
  substitution_reference: (name) => `|${name}|`,
  footnote_reference: (label) => `[${label}]`,
  citation_reference: (label) => `[${label}]`,
};

class Converter {
  readonly #masks: Masks;

  constructor(
    private readonly style: Style,
    private readonly topLevel: number,
  ) {
    this.#masks = new Masks(style, (inner) => new Converter(style, topLevel).convert(inner));
  }

  convert(text: string): string {
    const parser = 'default' in restructured ? restructured.default : restructured;
    return this.#block(parser.parse(this.#masks.apply(text)), 0);
  }

  #inline({ type, value, children = [] }: Node): string {
    if (type.startsWith('unknown')) throw new SyntaxError('restructured does not know this construct.');
    const source = SOURCES[type]?.(children.map((child) => child.value).join('')) ?? value;
    if (source !== undefined) return this.style.text(source.replaceAll('\n', ' '));
    const wrapper = WRAPPERS[type] ?? '';
    return wrapper + children.map((child) => this.#inline(child)).join('') + wrapper;
  }

  #block(node: Node, depth: number): string {
    const { type, children = [] } = node;
    const inner = (): string[] => children.map((child) => this.#block(child, node.depth ?? depth)).filter(Boolean);
    const line = (): string => this.#masks.restore(this.#inline(node).trim());
    switch (type) {
      case 'title':
        return `${'#'.repeat(Math.min(6, this.topLevel + depth - 1))} ${line()}`;
      case 'paragraph':
      case 'term':
      case 'line':
      case 'attribution':
      case 'unknown':
      case 'unknown_line':
        return line();
      case 'bullet_list':
      case 'enumerated_list':
        return inner()
          .map((item) =>
            type === 'bullet_list'
              ? `- ${item.replace(/\n(?=.)/g, '\n  ')}`
              : `1. ${item.replace(/\n(?=.)/g, '\n   ')}`,
          )
          .join('\n');
      case 'block_quote':
        return inner().join('\n\n').replace(/^/gm, '> ');
      case 'line_block':
        return inner().join('\\\n');
      case 'transition':
        return '---';
      case 'text':
        return codeBlock(this.#masks.restore(node.value ?? ''));
      default:
        return inner().join('\n\n');
    }
  }
}

/** A last guard against a conversion that lets a contributor's HTML, image or mention come alive. */
function isLive(markdown: string, style: Style): boolean {
  const walker = new Parser().parse(markdown).walker();
  let prose = '';
  for (let step; (step = walker.next());) {
    if (/^(html|image)/.test(step.node.type)) return true;
    const { type, literal, parent } = step.node;
    const isAddress = parent?.type === 'link' && parent.destination?.replace(/^mailto:/, '') === literal;
    prose += type === 'text' && !isAddress ? (literal ?? '') : ' ';
  }
  return style !== STYLES.plain && /@\w/.test(prose);
}

/** What cannot be converted is shown as its source. `topLevel` is the level of the outermost heading. */
export function rstToMarkdown(text: string, style: Style, topLevel = 1): string {
  const source = codeBlock(text.trim(), 'rst');
  try {
    const markdown = withDeadline(PARSE_MILLISECONDS, () => new Converter(style, topLevel).convert(text));
    return isLive(markdown, style) ? source : markdown;
  } catch {
    return source;
  }
}
