// It loads commonmark, so import it with `await import()` where `check` does not always need it.
import { type Node, Parser } from 'commonmark';
import { holdsMarkup, normalizeName, outlineRst } from '../rst/index.js';
import { OutlineBuilder } from '../../text/outline-builder.js';
import { type Outline, type Range, moveOutline } from '../../text/outline.js';
import { Blocks } from './blocks.js';
import { readDirective } from './directives.js';
import { outsideSpans, pairBackquotes } from './spans.js';

const ROLE_NAME = /(?<!\\)\{([\w+:.-]{1,60})\}$/;
const LONGEST_ROLE = 64;
const INLINE_LINK = /(?<![!\\])\[([^[\]]{0,500})\]\(<?([^\s()<>]{1,2000})>?(?: +"[^"\n]{0,200}")?\)/g;
const DEFINITION = /^ {0,3}\[([^[\]\n]{1,999})\]:[ \t]*\n?[ \t]*<?([^\s>]+).*/gm;
const HEADING = /^(#{1,6})(?:[ \t]+|$)/;
/** The content of each is parsed anew. */
const DEEPEST_DIRECTIVE = 12;
const LONGEST_TITLE = 2000;

function withoutMarkup(title: string): string {
  if (!/[\\`*_[<&]/.test(title) || title.length > LONGEST_TITLE) return title;
  const walker = new Parser().parse(`# ${title.replace(/\{[\w+:.-]{1,60}\}(?=`)/g, '')}`).walker();
  let text = '';
  for (let step; (step = walker.next());) if (step.node.type !== 'html_inline') text += step.node.literal ?? '';
  return text.trim();
}

/** Reads the whole text, or the content of one directive. */
class Reading {
  private readonly text: string;

  constructor(
    private readonly blocks: Blocks,
    private readonly builder: OutlineBuilder,
    private readonly offsetAt: (index: number) => number,
    private readonly depth: number,
  ) {
    this.text = blocks.text;
  }

  read(): void {
    const lists = new Map<Node | null, number>();
    let covered = 0;
    for (const node of this.blocks) {
      const range = this.blocks.rangeOf(node);
      if (node.firstChild === null) {
        this.#readDefinitions(covered, range.start);
        covered = range.end;
      }
      if (node.type === 'heading') this.#readTitle(node, range);
      else if (node.type === 'thematic_break') this.#readLabel(range);
      else if (node.type === 'code_block') this.#readFence(node, range);
      else this.builder.settleLabels();
      if (node.type === 'heading' || node.type === 'paragraph') this.#readSpans(range);
      if (node.type !== 'item' || node.listType !== 'bullet' || this.depth || node.parent?.parent?.parent) continue;
      if (!lists.has(node.parent)) lists.set(node.parent, this.builder.nextList());
      const [bullet, list] = [this.text.charAt(range.start), lists.get(node.parent) ?? 0];
      const textStart = node.firstChild ? this.blocks.rangeOf(node.firstChild).start : range.end;
      this.builder.outline.items.push({ ...range, bullet, textStart, list });
    }
    this.#readDefinitions(covered, this.text.length);
  }

  #placed(start: number, end: number): Range {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  /** commonmark takes link definitions out of its tree, so they are what lies between its blocks. */
  #readDefinitions(from: number, to: number): void {
    for (const { index, 0: whole, 1: name = '', 2: destination } of this.text.slice(from, to).matchAll(DEFINITION)) {
      const range = this.#placed(from + index + whole.indexOf('['), from + index + whole.length);
      this.builder.addLabel({ ...range, name: normalizeName(name), destination });
    }
  }

  #readLabel({ start, end }: Range): void {
    const name = /^\((.+)\)=$/.exec(this.text.slice(start, end))?.[1];
    if (name) this.builder.addLabel({ ...this.#placed(start, end), name: normalizeName(name) });
  }

  #readTitle({ level }: Node, { start, end }: Range): void {
    const typed = this.text.slice(start, end);
    const [opening = '', hashes] = HEADING.exec(typed) ?? [];
    const rest = hashes ? typed.slice(opening.length).replace(/(?<=^|[ \t])#+$/, '') : typed.replace(/\n.*$/, '');
    const words = rest.trimEnd();
    this.builder.addTitle({
      ...this.#placed(start, end),
      text: withoutMarkup(words.replaceAll('\n', ' ')),
      textRange: this.#placed(start + opening.length, start + opening.length + words.length),
      style: hashes ?? typed.slice(-1),
      level,
    });
  }

  #readSpans(range: Range): void {
    const { text, builder } = this;
    const { spans } = pairBackquotes(text, range);
    for (const { start, end, inner } of this.blocks.myst ? spans : []) {
      const [typed, name] = ROLE_NAME.exec(text.slice(Math.max(range.start, start - LONGEST_ROLE), start)) ?? [];
      if (!typed) continue;
      const content = text.slice(inner.start, inner.end).replace(/\n[ \t>]*/g, '\n');
      const contentRange = this.#placed(inner.start, inner.end);
      builder.addRole({ ...this.#placed(start - typed.length, end), name, content, contentRange });
    }
    const prose = outsideSpans(range, spans)
      .map(({ start, end }, index) => text.slice(start, end).padEnd((spans[index]?.end ?? end) - start, '`'))
      .join('');
    for (const { index, 0: whole, 1: label = '', 2: url } of prose.matchAll(INLINE_LINK)) {
      const start = range.start + index;
      const shown = text.slice(start + 1, start + 1 + label.length);
      builder.outline.links.push({ ...this.#placed(start, start + whole.length), text: shown, url });
    }
  }

  #readFence(node: Node, { start, end }: Range): void {
    const { builder } = this;
    const fence = this.blocks.myst ? this.blocks.fenceOf(node) : undefined;
    const directive = fence && readDirective(fence, end);
    if (!directive) {
      builder.settleLabels();
      return;
    }
    const { name, argument, options, content } = directive;
    const offsetAt = (index: number): number => this.offsetAt(directive.offsetAt(index));
    const contentRange = { start: offsetAt(0), end: offsetAt(content.length) };
    const isKnown = name === 'eval-rst' || holdsMarkup(name) !== undefined;
    builder.inDirective(
      { ...this.#placed(start, end), name, argument, options, content, contentRange, isKnown },
      () => {
        if (name === 'eval-rst') builder.adopt(moveOutline(outlineRst(content), offsetAt));
        if (name === 'eval-rst' || holdsMarkup(name) === false || this.depth >= DEEPEST_DIRECTIVE) return;
        const openingEnd = start + (this.text.slice(start, end).split('\n', 1)[0] ?? '').trimEnd().length;
        this.#readSpans({ start: openingEnd - argument.length, end: openingEnd });
        for (const [term] of name === 'glossary' ? content.matchAll(/^[^\s:%(].*/gm) : []) {
          builder.outline.terms.push(withoutMarkup(term.split(' : ', 1)[0] ?? '').trim());
        }
        const body = name === 'glossary' ? content.replace(/^ {4}/gm, '\n\n  ') : content;
        new Reading(new Blocks(body, true), builder, offsetAt, this.depth + 1).read();
      },
    );
  }
}

/** A text's titles, bullet items, links and link definitions. With `myst`, its roles, labels and directives too. */
export function outlineMarkdown(text: string, { myst = true } = {}): Outline {
  return outlineOf(new Blocks(text, myst));
}

export function outlineOf(blocks: Blocks): Outline {
  const builder = new OutlineBuilder();
  new Reading(blocks, builder, (index) => index, 0).read();
  return builder.outline;
}
