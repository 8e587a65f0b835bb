// From a reference that does not resolve to a finding, with its correction.
import { listed, shortened } from '../../common/words.js';
import type { BrokenReference, Suggestion } from '../../sphinx/index.js';
import type { Edit } from '../../text/fix.js';
import { excerptOf } from '../excerpt.js';
import { correctedLines, editsIn } from '../lint/corrections.js';
import type { Finding } from '../verdict.js';
import type { CompiledPart } from './entry-references.js';

const LONGEST_TARGET = 200;

const NOT_FOUND: Record<string, ((target: string) => string) | undefined> = {
  'std:ref': (target) => `undefined label: '${target}'`,
  'std:numref': (target) => `undefined label: '${target}'`,
  'std:doc': (target) => `unknown document: '${target}'`,
  'std:term': (target) => `term not in glossary: '${target}'`,
  'std:option': (target) => `unknown option: '${target}'`,
  any: (target) => `'any' reference target not found: ${target}`,
  'myst link': (target) => `'myst' cross-reference target not found: '${target}'`,
};

/** Sphinx's own words. */
function messageOf({ reference: { role }, warning }: BrokenReference): string {
  const target = shortened(warning.target, LONGEST_TARGET);
  if (warning.cause === 'untitled')
    return `Failed to create a cross reference. A title or caption not found: '${target}'`;
  if (warning.cause === 'ambiguous') return `more than one target found for cross-reference '${target}'`;
  return NOT_FOUND[role]?.(target) ?? `${role} reference target not found: ${target}`;
}

function plainMessageOf({ use, warning }: BrokenReference): string {
  const name = `"${shortened(warning.target, LONGEST_TARGET)}"`;
  const sentences = {
    unknown: `The docs have nothing named ${name} for this link to lead to.`,
    undocumented: `${name} is in the source, but no page documents it, so this link leads nowhere.`,
    external: `${name} is not in these docs, and intersphinx links to no other project's.`,
    untitled: `The label ${name} does not stand before a title, so the link has no text to show.`,
    url: `${name} is an address, but this role takes a name from the docs.`,
    relative: `Sphinx follows ${name} from the page that includes the changelog, and finds nothing there.`,
    ambiguous: `Several documented names end in ${name}.`,
  };
  return `${use.name === undefined ? 'Single backquotes make a link in these docs. ' : ''}${sentences[warning.cause]}`;
}

const shortRole = (role: string, typed: string | undefined): string =>
  typed?.startsWith('py:') && role.startsWith('py:') ? role : role.replace(/^(py|std):/, '');

class Advice {
  constructor(
    private readonly broken: BrokenReference,
    private readonly part: CompiledPart,
  ) {}

  hint(): string {
    const { target, suggestions, cause } = this.broken.warning;
    const [only] = suggestions.length === 1 ? suggestions : [];
    if (only?.reason === 'prefix') return `"${target}" is "${only.target}".`;
    if (only?.reason === 'path') return `"${target}" is documented as "${only.target}".`;
    if (only?.role) return `Write ${this.#written(only.role, only.target)}.`;
    const options = suggestions.map(({ target: name, role }) => (role ? this.#written(role, name) : `"${name}"`));
    if (options.length) return `Did you mean ${listed(options, 'or')}?`;
    if (cause === 'url') return `Write ${this.#link()}.`;
    if (cause === 'relative') return 'That file is no page of the docs. Link to its full URL.';
    if (cause === 'untitled') return `Give the link a text, as in ${this.#written('ref', `some words <${target}>`)}.`;
    if (this.broken.warning.mayBeExternalLabel)
      return `Correct it. If it is another project's label, say whose, as in "python:${target}".`;
    if (!this.#namesCode()) return 'Correct the name, or add its target to the docs.';
    const unlinked =
      this.broken.use.name === undefined ? [] : [this.#written(this.broken.reference.role, `!${this.#shown()}`)];
    return `${cause === 'undocumented' ? 'Document it' : 'Correct the name'}, or write ${listed([...unlinked, this.#literal()], 'or')} for no link.`;
  }

  /** The edit of the compiled text, where one stands out. `isSafe` tells that there is no other right answer. */
  correction(): { edit: Edit; isSafe: boolean } | undefined {
    const { use, warning } = this.broken;
    const [only] = warning.suggestions.length === 1 ? warning.suggestions : [];
    if (warning.cause === 'url') return { edit: { start: use.start, end: use.end, text: this.#link() }, isSafe: true };
    // MyST has no escape for a backquote in a role.
    if (only && this.part.isMarkdown && only.target.includes('`')) return undefined;
    if (only) return { edit: this.#editFor(only), isSafe: only.isSafe === true };
    if (warning.suggestions.length || !this.#namesCode()) return undefined;
    if (warning.cause !== 'undocumented' && use.name !== undefined) return undefined;
    const text =
      use.name === undefined ? this.#literal() : this.#written(this.broken.reference.role, `!${this.#shown()}`);
    return { edit: { start: use.start, end: use.end, text }, isSafe: false };
  }

  #editFor({ target: name, role }: Suggestion): Edit {
    const { use } = this.broken;
    const target = this.part.isMarkdown ? name : name.replace(/[\\`]/g, '\\$&');
    const kept =
      !use.hasTitle && use.target.startsWith('~') && this.#namesCode() && this.broken.reference.role !== 'any'
        ? '~'
        : '';
    const { text } = this.part.document;
    if (!role) return { ...use.targetRange, text: kept + target };
    const title = use.hasTitle ? text.slice(text.indexOf('`', use.start) + 1, use.targetRange.start) : '';
    return { start: use.start, end: use.end, text: this.#written(role, title ? `${title}${target}>` : kept + target) };
  }

  #namesCode(): boolean {
    return /^(py:|any$)/.test(this.broken.reference.role);
  }

  /** The text that the link would have shown. */
  #shown(): string {
    const { use } = this.broken;
    const { text } = this.part.document;
    if (use.hasTitle)
      return text
        .slice(text.indexOf('`', use.start) + 1, use.targetRange.start - 1)
        .replace(/\s+/g, ' ')
        .trim();
    return use.target.startsWith('~')
      ? use.target.slice(Math.max(use.target.lastIndexOf('.'), 0) + 1)
      : use.target.replace(/^\./, '');
  }

  #link(): string {
    const { hasTitle, target } = this.broken.use;
    if (this.part.isMarkdown) return hasTitle ? `[${this.#shown()}](${target})` : `<${target}>`;
    return hasTitle ? `\`${this.#shown()} <${target}>\`__` : target;
  }

  #literal(): string {
    const quotes = this.part.isMarkdown ? '`' : '``';
    return quotes + this.#shown() + quotes;
  }

  #written(role: string, content: string): string {
    const name = shortRole(role, this.broken.use.name);
    return `${this.part.isMarkdown ? `{${name}}` : `:${name}:`}\`${content}\``;
  }
}

/** Undefined where the reference stands in no file. */
export function findingFor(broken: BrokenReference, part: CompiledPart): Finding | undefined {
  const { document } = part;
  const origin = document.originAt(broken.use.start) ?? document.originAt(broken.use.targetRange.start);
  if (!origin) return undefined;
  const { source } = origin;
  const at = source.locate(origin.offset);
  const advice = new Advice(broken, part);
  const correction = advice.correction();
  const edits = correction && editsIn(source, document, [correction.edit]);
  return {
    rule: 'cross-reference',
    severity: broken.warning.breaksBuild ? 'error' : 'warning',
    message: messageOf(broken),
    plainMessage: plainMessageOf(broken),
    hint: advice.hint(),
    file: source.path,
    line: at.line,
    excerpt: excerptOf(source, at.line, at),
    correction: edits && correctedLines(source, edits),
    fix: edits && correction.isSafe ? { kind: 'edit', source, edits } : undefined,
  };
}
