// What the directives above a place in a page have set: the current module, class, program and default role.
import type { Directive } from '../../text/outline.js';
import { SITE_LIMITS } from '../limits.js';
import type { Page } from './page.js';
import type { Pages } from './pages.js';

export interface Context {
  module?: string;
  /** Set where a page that we do not see may have set one. */
  isModuleUnknown?: boolean;
  /** Without its module. */
  class?: string;
  program?: string;
  /** Empty where a directive has put docutils' own back. */
  defaultRole?: string;
  defaultDomain?: string;
}

/** Gives the context for the directive's content, where that is one of its own. */
export type Visitor = (directive: Directive, context: Readonly<Context>) => Context | undefined;

const SETS_MODULE = /^(py:)?(current)?module$|^automodule$|^automodapi$/;

/** What a directive changes for all that follows it. */
function changeOf({ name, argument, options }: Directive): Context | undefined {
  const word = argument.trim();
  if (SETS_MODULE.test(name) && !options.has('no-main-docstr')) return { module: word === 'None' ? undefined : word };
  if (/^(std:)?program$/.test(name)) return { program: word === 'None' ? undefined : word.replace(/\s+/g, '-') };
  if (name === 'default-role') return { defaultRole: word };
  return name === 'default-domain' ? { defaultDomain: word.toLowerCase() } : undefined;
}

/** What `rst_prolog` sets for every page. */
export function startingContext(pages: Pages): Context {
  return new DirectiveWalker(pages, pages.prolog).through(pages.prolog.outline().directives).context;
}

/** Goes through a page's directives in order, and through the files that it includes. */
export class DirectiveWalker {
  readonly #included = new Set<Page>();
  #depth = 0;

  constructor(
    private readonly pages: Pages,
    private readonly page: Page,
    private readonly visit: Visitor = () => undefined,
    public context: Context = {},
  ) {}

  through(directives: readonly Directive[]): this {
    for (const directive of this.pages.mayVisit(directives.length) ? directives : []) {
      const inner = this.visit(directive, this.context);
      const outer = { ...this.context, ...changeOf(directive) };
      this.context = { ...outer, ...inner };
      if (directive.name === 'include') this.#include(directive);
      this.through(directive.children);
      if (inner) this.context = { ...this.context, class: outer.class };
      if (inner && 'module' in inner) this.context.module = outer.module;
    }
    return this;
  }

  #include({ argument }: Directive): void {
    const part = this.pages.included(this.page, argument.trim());
    if (!part || this.#included.has(part) || this.#depth >= SITE_LIMITS.includeDepth) return;
    this.#included.add(part);
    this.#depth++;
    // A long changelog is often included, and seldom worth parsing.
    if (part.mayDescribe()) this.through(part.outline().directives);
    this.#depth--;
  }
}
