// restructured misreads roles with a domain, links with a URL, and blocks inside list items. So rst/ finds those, and
// they are converted here and hidden behind placeholders before it sees the text.
import { normalizeName, outlineRst } from '../rst/index.js';
import type { Directive, Link, Range } from '../../text/outline.js';
import { codeBlock, codeSpan, linkTarget } from './inert.js';
import { type Style, directiveAsMarkdown, flat, roleAsMarkdown } from './roles.js';

interface Replacement extends Range {
  /** Gives what restructured sees instead. */
  mask(): string;
}

const PLACEHOLDER = /\uE000(\d+)\uE001/g;
/** Brackets belong to it in pairs, and closing punctuation does not. */
const URL = /\bhttps?:\/\/(?:[^\s<>"`\\()]|\([^\s<>"`\\()]{0,200}\)){1,2000}(?<![.,;:!?'*])/;
const E_MAIL = /(?<![\w.+-])[a-z\d][\w.+-]{0,63}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){1,8}/;
/** Of a footnote or a substitution. */
const REFERENCE = /\[#?[\w.-]{1,200}\]_|\|[^|\s][^|]{0,200}\|_{0,2}/;
const SPECIAL_PROSE = new RegExp(`\\\\([^])|(${REFERENCE.source})|${URL.source}|${E_MAIL.source}`, 'gi');
const FOOTNOTE = /^\.\. (\[#?([\w.-]{1,200})\])\s+(\S[^]*)/;
/** Each use repeats it, so a long one stays as it is typed. */
const REPLACEMENT = /^\.\. (\|[^|]{1,200}\|) +replace::\s+(\S[^]{0,500})$/;

const unindented = (text: string): string => text.replace(/\n +/g, '\n').trim();

export class Masks {
  readonly #hidden: string[] = [];
  readonly #targets = new Map<string, string | undefined>();
  /** What each footnote and substitution, as it is named in prose, is shown as. */
  readonly #references = new Map<string, string>();

  /** `convert` turns the text inside a directive into Markdown. */
  constructor(
    private readonly style: Style,
    private readonly convert: (inner: string) => string,
  ) {}

  apply(given: string): string {
    const text = given.replace(/[\uE000\uE001]/g, '');
    let masked = '';
    let at = 0;
    for (const replacement of this.#replacementsIn(text)) {
      if (replacement.start < at) continue;
      masked += this.#maskProse(text.slice(at, replacement.start)) + replacement.mask();
      at = replacement.end;
    }
    const lines = (masked + this.#maskProse(text.slice(at))).replaceAll('\t', '        ').split('\n');
    return `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
  }

  restore(markdown: string): string {
    return markdown.replace(PLACEHOLDER, (_, index: string) => this.#hidden[Number(index)] ?? '');
  }

  #hide(markdown: string): string {
    return `\uE000${this.#hidden.push(markdown) - 1}\uE001`;
  }

  /** Each before those that it holds. */
  #replacementsIn(text: string): Replacement[] {
    const { roles, links, labels, directives, verbatim } = outlineRst(text);
    for (const { name, destination } of labels) this.#targets.set(name, destination);
    for (const { text: name, url } of links) if (url) this.#targets.set(normalizeName(name), url);
    const inline = ({ start, end }: Range, markdown: () => string): Replacement => ({
      start,
      end,
      mask: () => this.#hide(markdown()),
    });
    const block = ({ start, end }: Range, markdown: () => string): Replacement => ({
      start,
      end,
      mask: () => `${this.#hide(markdown())}\n`,
    });
    return [
      ...verbatim.map((part) => {
        if (part.kind === 'hidden') {
          const footnote = this.#define(text.slice(part.start, part.end).trim());
          return footnote === undefined ? { ...part, mask: () => '' } : block(part, () => footnote);
        }
        return part.kind === 'block'
          ? block(part, () => codeBlock(part.content))
          : inline(part, () => codeSpan(part.content));
      }),
      ...directives.map((directive) => block(directive, () => this.#directive(directive))),
      ...roles.map((use) => inline(use, () => roleAsMarkdown(use, this.style))),
      ...links.map((link) => inline(link, () => this.#link(link, text.slice(link.start, link.end)))),
    ].sort((left, right) => left.start - right.start || right.end - left.end);
  }

  /** Remembers a substitution or a footnote. Gives the footnote as GitHub writes it. */
  #define(typed: string): string | undefined {
    const [, name, replacement = ''] = REPLACEMENT.exec(typed) ?? [];
    if (name) this.#references.set(normalizeName(name), flat(this.convert(unindented(replacement))));
    const [, label, id = '', body = ''] = FOOTNOTE.exec(typed) ?? [];
    if (!label) return undefined;
    this.#references.set(normalizeName(label), `[^${id}]`);
    return `[^${id}]: ${this.convert(unindented(body)).replace(/\n(?=.)/g, '\n    ')}`;
  }

  #maskProse(prose: string): string {
    return prose.replace(SPECIAL_PROSE, (typed, escaped?: string, reference?: string) => {
      if (escaped !== undefined) return this.#hide(this.style.text(escaped.trim()));
      if (reference === undefined) return this.#hide(this.style.address(typed));
      const shown = this.#references.get(normalizeName(reference.replace(/_+$/, '')));
      return shown === undefined ? typed.charAt(0) + this.#maskProse(typed.slice(1)) : this.#hide(shown);
    });
  }

  #directive(directive: Directive): string {
    const { name, argument, content } = directive;
    return directiveAsMarkdown(directive, this.convert) ?? codeBlock(`.. ${name}:: ${argument}\n${content}`, 'rst');
  }

  #link({ text, url: own, label }: Link, typed: string): string {
    const url = own ?? this.#targets.get(label ?? '');
    const address = url && (/^(https?:\/\/|mailto:)/i.test(url) ? this.style.url(url) : this.style.relativeUrl?.(url));
    if (address) return `[${this.style.text(flat(text))}](${linkTarget(address)})`;
    // A bare word that leads nowhere more likely ends in its underscore.
    return this.style.text(url || typed.startsWith('`') ? flat(text) : typed);
  }
}
