import { type Directive, type Label, type Outline, type RoleUse, type Title, emptyOutline } from './outline.js';

/** What Sphinx looks past when it finds the element that a label stands before. */
const UNSEEN_DIRECTIVES = /^(index|highlight|(py:)?(current)?module|program|default-\w+|role|rst-class|cssclass)$/;

/** Collects an outline from a parser that goes through the text in order. */
export class OutlineBuilder {
  readonly outline = emptyOutline();
  /** The innermost directive that is being read. */
  parent: Directive | undefined;
  #waiting: Label[] = [];
  #lists = 0;

  addRole(use: Omit<RoleUse, 'parent'>): void {
    this.outline.roles.push({ ...use, parent: this.parent });
  }

  /** One with no destination waits for the next element. */
  addLabel(label: Label): void {
    this.outline.labels.push(label);
    if (label.destination === undefined) this.#waiting.push(label);
  }

  addTitle(title: Title): void {
    this.outline.titles.push(title);
    this.settleLabels({ title });
  }

  nextList(): number {
    return this.#lists++;
  }

  /** Tells the waiting labels what they stand before. */
  settleLabels(next?: Pick<Label, 'title' | 'directive' | 'precedesTerm'>): void {
    if (!this.#waiting.length) return;
    for (const label of this.#waiting) Object.assign(label, next);
    this.#waiting = [];
  }

  /** `read` goes through the directive's content. */
  inDirective<T>(parts: Omit<Directive, 'parent' | 'children'>, read: () => T): T {
    const { parent, outline } = this;
    const directive: Directive = { ...parts, parent, children: [] };
    (parent?.children ?? outline.directives).push(directive);
    if (!UNSEEN_DIRECTIVES.test(directive.name)) this.settleLabels({ directive });
    const name = directive.options.get('name')?.trim().replace(/\s+/g, ' ').toLowerCase();
    if (name) outline.labels.push({ name, start: directive.start, end: directive.end, directive });
    if (directive.name === 'include') outline.includes.push(directive.argument.replace(/ *\n */g, ''));
    this.parent = directive;
    const result = read();
    this.parent = parent;
    return result;
  }

  /** Takes in the outline of a part in another markup, which lies in the present directive. */
  adopt(inner: Outline): void {
    const { outline, parent } = this;
    for (const each of [...inner.directives, ...inner.roles]) each.parent ??= parent;
    for (const directive of inner.directives) (parent?.children ?? outline.directives).push(directive);
    for (const key of ['roles', 'links', 'labels', 'titles', 'includes', 'terms'] as const) {
      for (const each of inner[key]) (outline[key] as unknown[]).push(each);
    }
  }
}
