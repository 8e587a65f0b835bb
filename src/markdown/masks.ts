// restructured misreads roles with a domain, links with a URL, and blocks inside list items. So those are converted
// here and hidden behind placeholders before it sees the text.
import { codeBlock, codeSpan, linkTarget } from './inert.js';

export interface Style {
  /** Makes prose safe. */
  text(prose: string): string;
  url(address: string): string;
}

const PLACEHOLDER = /\uE000(\d+)\uE001/g;
const SPAN =
  /``(?<literal>\S[^]{0,2000}?)``(?!`)|(?<![\p{L}\p{N}])(?::(?<role>[\w.+-]{1,40}(?::[\w.+-]{1,40}){0,2}):)?`(?<phrase>[^`]{1,2000})`(?<link>__?)?|\\(?<escaped>[^])|(?<![\w.-])(?<word>[\w.-]{1,80}?)_(?![\w])/gu;
const OPENS_BLOCK =
  /^(?<margin> *(?:[-*+] +)?)(?:\.\. +(?<directive>[\w:-]+)::(?<argument>.*)|(?<comment>\.\.(?: .*)?)|(?<table>\+-[-+]+|=+ +=[ =]*|>>> .*)|(?<lead>.*)::)$/;
const CODE_DIRECTIVES = ['code', 'code-block', 'sourcecode'];
const PROSE_ROLES = ['ref', 'doc', 'term', 'guilabel', 'menuselection', 'abbr'];
const PREFIXES: Record<string, string> = {
  issue: '#',
  pr: '#',
  pull: '#',
  user: '@',
  pep: 'PEP ',
  rfc: 'RFC ',
  cve: 'CVE-',
};

const indentOf = (line: string): number => line.length - line.trimStart().length;
const nameKey = (name: string): string => name.replace(/\s+/g, ' ').trim().toLowerCase();

function dedented(lines: readonly string[]): string {
  const margin = lines.reduce((least, line) => (line ? Math.min(least, indentOf(line)) : least), Infinity);
  return lines
    .map((line) => line.slice(margin))
    .join('\n')
    .replace(/^\n+/, '');
}

export class Masks {
  readonly #hidden: string[] = [];
  readonly #targets = new Map<string, string>();

  constructor(private readonly style: Style) {}

  /** `convert` turns the text inside a directive into Markdown. */
  apply(text: string, convert: (inner: string) => string): string {
    for (const [, name = '', url = ''] of text.matchAll(/^ *\.\. _`?([^:`\n]+)`?:\s+(\S+)$/gm))
      this.#targets.set(nameKey(name), url);
    const lines = text
      .replace(/[\uE000\uE001]/g, '')
      .replaceAll('\t', '        ')
      .split('\n')
      .map((line) => line.trimEnd());
    const paragraphs = this.#maskBlocks(lines, convert).join('\n').split('\n\n');
    return `${paragraphs.map((paragraph) => this.#maskSpans(paragraph)).join('\n\n')}\n`;
  }

  restore(markdown: string): string {
    return markdown.replace(PLACEHOLDER, (_, index: string) => this.#hidden[Number(index)] ?? '');
  }

  #hide(markdown: string): string {
    return `\uE000${this.#hidden.push(markdown) - 1}\uE001`;
  }

  #maskBlocks(lines: readonly string[], convert: (inner: string) => string): string[] {
    const masked: string[] = [];
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index] ?? '';
      const { margin, directive, argument = '', comment, table, lead } = OPENS_BLOCK.exec(line)?.groups ?? {};
      let end = index + 1;
      if (table) while (lines[end]) end++;
      else if (margin !== undefined)
        while (end < lines.length && (!lines[end] || indentOf(lines[end] ?? '') > margin.length)) end++;
      const body = dedented(lines.slice(index + 1, end)).trimEnd();
      if (margin === undefined || (lead !== undefined && !body)) {
        masked.push(line);
        continue;
      }
      const indent = ' '.repeat(margin.length);
      if (lead === undefined && masked.at(-1)) masked.push('');
      if (lead !== undefined)
        masked.push(margin + (/\S$/.test(lead) ? `${lead}:` : lead), '', indent + this.#hide(codeBlock(body)));
      else if (table)
        masked.push(margin + this.#hide(codeBlock(dedented([indent + table, ...lines.slice(index + 1, end)]))));
      else if (!comment)
        masked.push(margin + this.#hide(this.#directive(directive ?? '', argument.trim(), body, convert)));
      masked.push('');
      index = end - 1;
    }
    return masked;
  }

  #directive(name: string, argument: string, body: string, convert: (inner: string) => string): string {
    if (CODE_DIRECTIVES.includes(name))
      return codeBlock(body.replace(/^(:[\w-]+:.*\n)+\n/, ''), /^[\w+-]*/.exec(argument)?.[0]);
    if (!/^(note|warning|tip|important|caution|attention|danger|hint|seealso|deprecated|version\w+)$/.test(name))
      return codeBlock(`.. ${name}:: ${argument}\n${body}`, 'rst');
    const label = name.replace(/^(version|see)/, '$1 ').replace(/^./, (first) => first.toUpperCase());
    return `**${label}:** ${convert(`${argument}\n${body}`.trim())}`.trimEnd().replace(/^/gm, '> ');
  }

  #link(label: string, url: string | undefined): string {
    const text = this.style.text(label);
    return url && /^(https?:\/\/|mailto:)/i.test(url) ? `[${text}](${linkTarget(this.style.url(url))})` : text;
  }

  #phrase(phrase: string, role: string | undefined, isLink: boolean): string {
    const [, label = '', target] = /^([^<]*)<([^<>]+)>$/.exec(phrase) ?? [];
    const shown = target === undefined ? phrase : label.trim() || target;
    if (isLink) return this.#link(shown, target?.replace(/\s/g, '') ?? this.#targets.get(nameKey(phrase)));
    const name = role?.split(':').at(-1) ?? '';
    if (Object.hasOwn(PREFIXES, name))
      return this.style.text(label ? shown : (PREFIXES[name] ?? '') + shown.replace(/^[#@]/, ''));
    if (PROSE_ROLES.includes(name)) return this.style.text(shown);
    return codeSpan(
      shown.startsWith('~') ? (shown.slice(1).split('.').at(-1) ?? '') : shown.replace(/^[!.](?=\w)/, ''),
    );
  }

  #maskSpans(paragraph: string): string {
    let masked = '';
    let at = 0;
    for (const { index, 0: whole, groups = {} } of paragraph.matchAll(SPAN)) {
      const { literal, role, phrase, link, escaped, word = '' } = groups;
      const flat = (text: string): string => text.replace(/\s*\n\s*/g, ' ');
      const url = this.#targets.get(nameKey(word));
      const markdown =
        literal !== undefined
          ? codeSpan(flat(literal))
          : phrase !== undefined
            ? this.#phrase(flat(phrase), role, link !== undefined)
            : escaped !== undefined
              ? this.style.text(escaped.trim())
              : this.#link(url ? word : whole, url);
      masked += paragraph.slice(at, index) + this.#hide(markdown);
      at = index + whole.length;
    }
    return masked + paragraph.slice(at);
  }
}
