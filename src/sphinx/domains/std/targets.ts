// The labels, terms, options and other objects of Sphinx's standard domain that the pages define.
import { lazy } from '../../../common/lazy.js';
import { normalizeName } from '../../../languages/rst/index.js';
import type { Label } from '../../../text/outline.js';
import type { Build } from '../../build.js';
import { DirectiveWalker } from '../../pages/context.js';
import type { Page } from '../../pages/page.js';
import type { Pages } from '../../pages/pages.js';
import { roleName } from '../../reference.js';
import { closeMatches } from '../../spelling.js';
import type { Gallery } from './gallery.js';

const BUILT_IN_LABELS = ['genindex', 'modindex', 'py-modindex', 'search'];
/** A label before one of these has no title to show, as one before a paragraph has none. */
const UNTITLED = /^(note|warning|seealso|image|(py:|auto)(class|function|method|attribute|data|exception))$/;
const MAY_BE_LABEL = /\.\. _([^:\n]{1,200}):$|^\((.{1,200})\)=$/gm;
/** After so many searches of the text, it is quicker to parse every page. */
const MOST_SEARCHES = 40;

export interface Option {
  program?: string;
  name: string;
}

function hasTitle({ text }: Page, { title, directive, precedesTerm, destination, end }: Label): boolean {
  // What follows a label is not seen at the end of an included file, nor through a template's tag.
  const isHidden = /^\s*(\{[%{#]|$)/.test(text.slice(end, end + 200));
  return isHidden || Boolean(title ?? precedesTerm ?? destination ?? (directive && !UNTITLED.test(directive.name)));
}

/** A run of a target's characters that the text which defines it has too, whatever markup or line end it holds. */
function wordOf(target: string): string {
  const runs = target.slice(target.lastIndexOf(':') + 1).match(/[\w-]+/g) ?? [];
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest), '');
}

/** It holds what the pages that were parsed so far define. Call `parsePagesFor` before looking. */
export class Targets {
  /** Each label, and whether it has a title. */
  readonly labels: Map<string, boolean>;
  readonly terms = new Set<string>();
  /** In lower case: the arguments of directives that we do not follow, which may define them. */
  readonly otherNames = new Set<string>();
  readonly options = lazy(() => this.#findOptions());
  readonly #objects = new Map<string, Set<string>>();
  readonly #types: ReadonlySet<string>;
  readonly #unparsed: Set<Page>;
  readonly #sought = new Set<string>();

  constructor(
    private readonly build: Build,
    private readonly pages: Pages,
    { labels, untitledLabels }: Gallery,
  ) {
    this.labels = new Map([...BUILT_IN_LABELS, ...labels].map((name) => [name, true]));
    for (const name of untitledLabels) this.labels.set(name, false);
    this.#types = new Set(['confval', 'envvar', 'rst:role', 'rst:directive', ...build.registry.objectTypes.values()]);
    this.#unparsed = new Set([...pages.all, ...pages.unlistedDocuments()]);
  }

  /** Parses the pages that could define this target. Every page could define the empty one. */
  parsePagesFor(target: string): this {
    const word = wordOf(target);
    if (this.#sought.has(word)) return this;
    const mayDefine = this.#sought.add(word).size > MOST_SEARCHES ? /^/ : this.#definitionOf(word);
    for (const page of this.#unparsed) if (mayDefine.test(page.text)) this.#add(page);
    return this;
  }

  /** The labels that this may be a typo for. A look at the text finds the few that are worth parsing a page for. */
  labelsNear(name: string): string[] {
    if (this.build.registry.loads('sphinx.ext.autosectionlabel')) this.parsePagesFor('');
    const written = [...this.#unparsed].flatMap(({ text }) =>
      Array.from(text.matchAll(MAY_BE_LABEL), (match) => (match[1] ?? match[2] ?? '').toLowerCase()),
    );
    for (const near of closeMatches(name, written)) this.parsePagesFor(near);
    return closeMatches(name, this.labels.keys());
  }

  /** The directive that defines a role's targets. */
  directiveOf(role: string): string {
    if (role.startsWith('rst:')) return role === 'rst:dir' ? 'rst:directive' : role;
    return this.build.registry.objectTypes.get(roleName(role)) ?? roleName(role);
  }

  /** The objects that one directive describes, such as `confval`. */
  objects(type: string): Set<string> {
    const names = this.#objects.get(type) ?? new Set();
    this.#objects.set(type, names);
    return names;
  }

  /** A label or an argument has the word after some mark, or alone on a further line. A title may have it anywhere. */
  #definitionOf(word: string): RegExp {
    if (this.build.registry.loads('sphinx.ext.autosectionlabel')) return new RegExp(word, 'i');
    return new RegExp(
      `${word}(?<=(?:\\.\\. |_\`|name: |[\`:~]{3}\\{|^[ >]{0,40}\\()[^\\n]{0,300})|^ {1,40}[\\w.-]{0,100}${word}[\\w.-]{0,100}$`,
      'im',
    );
  }

  #add(page: Page): void {
    this.#unparsed.delete(page);
    const { labels, terms } = page.outline();
    for (const label of labels.filter(({ destination }) => destination === undefined || destination.endsWith('_'))) {
      this.labels.set(label.name, hasTitle(page, label) || this.labels.get(label.name) === true);
    }
    if (this.build.registry.loads('sphinx.ext.autosectionlabel')) this.#addSections(page);
    for (const term of terms) this.terms.add(normalizeName(term));
    for (const { name, isKnown, argument } of page.directives()) {
      const type = name.replace(/^std:/, '');
      if (this.#types.has(type)) this.#addObjects(type, argument);
      else if (/^(c|cpp|js):/.test(name) || (!isKnown && !name.startsWith('automod'))) {
        for (const word of argument.toLowerCase().split(/[\s,=(]+/)) this.otherNames.add(word);
      }
    }
  }

  #addSections(page: Page): void {
    const hasPrefix = this.build.conf.flag('autosectionlabel_prefix_document');
    const prefixes = [
      ...(hasPrefix === false ? [] : this.pages.docnamesIncluding(page).map((name) => `${name}:`)),
      ...(hasPrefix ? [] : ['']),
    ];
    for (const { textRange } of page.outline().titles) {
      // The label is the title as it is typed, with its markup.
      const typed = page.text.slice(textRange.start, textRange.end);
      for (const prefix of prefixes) this.labels.set(normalizeName(prefix + typed), true);
    }
  }

  /** A type's own code may take the name out of a longer signature. */
  #addObjects(type: string, argument: string): void {
    for (const line of argument.split('\n')) {
      const signature = line
        .trim()
        .replace(/^\.\. (\S+)::.*/, '$1')
        .replace(/\s+/g, ' ');
      this.objects(type)
        .add(signature)
        .add(signature.split(/[ (=]/, 1)[0] ?? '');
    }
  }

  #findOptions(): Option[] {
    const options: Option[] = [];
    for (const page of this.pages.where((text) => /option(::|\})/.test(text))) {
      const walker = new DirectiveWalker(this.pages, page, ({ name, argument }, { program }) => {
        const forms = /^(std:)?(cmd)?option$/.test(name) ? argument.split(/\n|, /) : [];
        for (const form of forms) options.push({ program, name: form.trim().split(/\s|\[?=/, 1)[0] ?? '' });
        return undefined;
      });
      walker.through(page.outline().directives);
    }
    return options;
  }
}
