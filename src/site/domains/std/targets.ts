// The labels, terms, options and other objects of Sphinx's standard domain that the pages define.
import { lazy } from '../../../common/lazy.js';
import { normalizeName } from '../../../rst/index.js';
import type { Label } from '../../../text/outline.js';
import type { Build } from '../../build.js';
import { Walk } from '../../pages/context.js';
import type { Page } from '../../pages/page.js';
import type { Pages } from '../../pages/pages.js';
import { type Gallery, galleryOf } from './gallery.js';

const BUILT_IN_LABELS = ['genindex', 'modindex', 'py-modindex', 'search'];
/** A label before one of these has no title to show, as one before a paragraph has none. */
const UNTITLED = /^(note|warning|seealso|image|(py:|auto)(class|function|method|attribute|data|exception))$/;

export interface Option {
  program?: string;
  name: string;
}

function hasTitle({ title, directive, precedesTerm, destination }: Label): boolean {
  return Boolean(title ?? precedesTerm ?? destination ?? (directive && !UNTITLED.test(directive.name)));
}

/** Each list takes a word that the wanted target holds, to parse only the pages that have it. With none it is whole. */
export class Targets {
  readonly gallery: () => Gallery;
  readonly #lowerCase = new Map<Page, string>();

  constructor(
    private readonly build: Build,
    private readonly pages: Pages,
  ) {
    this.gallery = lazy(() => galleryOf(build));
  }

  /** Each label, and whether it has a title. */
  labels(word = ''): Map<string, boolean> {
    const { conf, additions } = this.build;
    const { labels: titled, untitledLabels } = this.gallery();
    const labels = new Map([...BUILT_IN_LABELS, ...titled].map((name) => [name, true]));
    for (const name of untitledLabels) labels.set(name, false);
    const labelsSections = additions.loads('sphinx.ext.autosectionlabel');
    const hasPrefix = conf.flag('autosectionlabel_prefix_document');
    for (const page of this.#holding(word)) {
      const outline = page.outline();
      // What follows a label is not seen at the end of an included file, nor through a template's tag.
      const mayGoOn = ({ end }: Label): boolean => /^\s*(\{[%{#]|$)/.test(page.text.slice(end, end + 200));
      for (const label of outline.labels.filter(
        ({ destination }) => destination === undefined || destination.endsWith('_'),
      )) {
        labels.set(label.name, hasTitle(label) || mayGoOn(label) || labels.get(label.name) === true);
      }
      for (const { text } of labelsSections ? outline.titles : []) {
        const prefixed = hasPrefix === false ? [] : this.pages.namesShowing(page).map((name) => `${name}:${text}`);
        for (const name of [...prefixed, ...(hasPrefix ? [] : [text])]) labels.set(normalizeName(name), true);
      }
    }
    return labels;
  }

  terms(word = ''): string[] {
    return this.#holding(word)
      .filter(({ text }) => text.includes('glossary'))
      .flatMap((page) => page.outline().terms.map(normalizeName));
  }

  /** The objects that one directive describes, such as `confval`. */
  objects(type: string, word = ''): string[] {
    return this.#holding(word)
      .filter(({ text }) => text.includes(type))
      .flatMap((page) => page.directives())
      .filter(({ name }) => name.replace(/^std:/, '') === type)
      .flatMap(({ argument }) =>
        argument.split('\n').map((line) =>
          line
            .trim()
            .replace(/^\.\. (\S+)::.*/, '$1')
            .replace(/\s+/g, ' '),
        ),
      );
  }

  options(word = ''): Option[] {
    const options: Option[] = [];
    for (const page of this.pages.where((text) => /option(::|\})/.test(text) && text.includes(word))) {
      const walk = new Walk(this.pages, page, ({ name, argument }, { program }) => {
        const forms = /^(std:)?(cmd)?option$/.test(name) ? argument.split(/\n|, /) : [];
        for (const form of forms)
          options.push({ program, name: /^[^\s=]*/.exec(form.trim())?.[0].replace(/\[$/, '') ?? '' });
        return undefined;
      });
      walk.through(page.outline().directives);
    }
    return options;
  }

  /** Whether a directive that we do not follow has this in its argument, and so may define it. */
  isArgumentElsewhere(target: string, word: string): boolean {
    return this.#holding(word).some((page) =>
      page.directives().some(
        ({ name, isKnown, argument }) =>
          (!isKnown || /^(c|cpp|js|rst):/.test(name)) &&
          !this.#isFollowed(name) &&
          argument
            .toLowerCase()
            .split(/[\s,=(]+/)
            .includes(target.toLowerCase()),
      ),
    );
  }

  #isFollowed(directive: string): boolean {
    return directive.startsWith('automod') || [...this.build.additions.objectTypes.values()].includes(directive);
  }

  #holding(word: string): Page[] {
    const wanted = word.toLowerCase();
    return this.pages.all.filter((page) => {
      if (!this.#lowerCase.has(page)) this.#lowerCase.set(page, page.text.toLowerCase());
      return this.#lowerCase.get(page)?.includes(wanted);
    });
  }
}

/** A run of a target's characters that the text which defines it has too, whatever markup or line end it holds. */
export function wordOf(target: string): string {
  const runs = target.slice(target.lastIndexOf(':') + 1).match(/[\w.-]+/g) ?? [];
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest), '');
}
