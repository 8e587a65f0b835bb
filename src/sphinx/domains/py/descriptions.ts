// What the pages say of Python objects: those that they describe, and those that they leave to autodoc.
import type { Directive } from '../../../text/outline.js';
import type { Registry } from '../../extensions/registry.js';
import { type Context, DirectiveWalker, startingContext } from '../../pages/context.js';
import type { Pages } from '../../pages/pages.js';
import { isDottedName } from '../../source/modules.js';

export type ObjectType = 'module' | 'class' | 'function' | 'method' | 'attribute' | 'data';

export interface Description {
  name: string;
  /** Absent where only the source can tell. */
  type?: ObjectType;
  /** What documents it from the source, with its members. Absent where the page describes it by hand. */
  generator?: 'autodoc' | 'autosummary' | 'automodapi' | 'unknown';
  options: ReadonlyMap<string, string>;
  /** Whether it is only an alias, which is not the one to recommend. */
  isAlias?: boolean;
}

/** Whether a text is worth parsing for descriptions. */
const MAY_DESCRIBE =
  /(?:\.\. +|[`:~]\{)(?:py:)?(?:auto|[\w-]{0,20}(?:module|class|exception|function|method|attribute|property|data|decorator|type)(?:::|\})|[\w:-]{1,60}(?:::|\}) +\w+\.\w+\.\w)/;

/** By their endings, which also take in extensions' directives such as `comethod`. */
const TYPES: [RegExp, ObjectType][] = [
  [/module$/, 'module'],
  [/(class|exception)$/, 'class'],
  [/(function|decorator)$/, 'function'],
  [/method$/, 'method'],
  [/(attribute|property)$/, 'attribute'],
  [/(data|^type)$/, 'data'],
];
const AUTODOC = /^auto(module|class|exception|function|decorator|method|attribute|property|data)$/;
const PARTS_BELOW_MODULE = { module: 0, class: 1, function: 1, data: 1, method: 2, attribute: 2 };
const SIGNATURE = /^(?:async +|@)?((?:\p{ID_Continue}+(?:\.|::))*\p{ID_Continue}+)/u;

const typeOf = (name: string): ObjectType | undefined => TYPES.find(([ending]) => ending.test(name))?.[1];
const dotted = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('.');

/** automodapi reads its options itself and lets one be repeated. docutils would refuse that, so they are content. */
function optionsOf({ options, content }: Directive): ReadonlyMap<string, string> {
  if (options.size || !content.startsWith(':')) return options;
  const all = new Map<string, string>();
  for (const [, name = '', value = ''] of content.matchAll(/^:([\w-]+):(.*)/gm))
    all.set(name, `${all.get(name) ?? ''} ${value}`);
  return all;
}

function signaturesOf({ argument }: Directive): string[] {
  return argument.split(/(?<!\\)\n/).flatMap((line) => SIGNATURE.exec(line.trim().slice(0, 500))?.[1] ?? []);
}

/** Within a class, a name may or may not repeat the class's. */
const inClass = (name: string, owner: string | undefined): string =>
  owner && !name.startsWith(`${owner}.`) ? `${owner}.${name}` : name;

class DescriptionCollector {
  readonly descriptions: Description[] = [];

  constructor(private readonly registry: Registry) {}

  visit(directive: Directive, context: Readonly<Context>): Context | undefined {
    const name = directive.name.replace(/^py:/, '');
    const type = name.includes(':') ? undefined : typeOf(name);
    if (name === 'currentmodule') return undefined;
    if (AUTODOC.test(name)) return this.#automatic(directive, context, type);
    if (name === 'autosummary') this.#summary(directive, context);
    else if (name === 'automodapi' || name === 'automodsumm')
      this.#addAll(directive, signaturesOf(directive), {
        generator: this.registry.loads('sphinx_automodapi') ? 'automodapi' : 'unknown',
        type: 'module',
      });
    else if (type === 'module' && !name.startsWith('auto'))
      this.#addAll(directive, [directive.argument.trim()], { type });
    else if (type && !name.startsWith('auto')) return this.#byHand(directive, context, type);
    else if (this.registry.objectDirectives.has(name)) return this.#byHand(directive, context, 'class');
    else if (!directive.isKnown && !name.endsWith('diagram')) this.#unknown(directive, context);
    return undefined;
  }

  #addAll(directive: Directive, names: readonly string[], more: Partial<Description>): void {
    const options = optionsOf(directive);
    if (options.has('noindex') || options.has('no-index')) return;
    for (const name of names) this.descriptions.push({ name, options, ...more });
  }

  #byHand(directive: Directive, context: Readonly<Context>, type: ObjectType): Context {
    const module = directive.options.get('module')?.trim() ?? context.module;
    const names = signaturesOf(directive).map((name) => inClass(name, context.class));
    const alias = directive.options.get('canonical')?.trim();
    this.#addAll(
      directive,
      names.map((name) => dotted(module, name)),
      { type },
    );
    this.#addAll(directive, alias ? [alias] : [], { type, isAlias: true });
    const last = names.at(-1) ?? '';
    const owner = type === 'class' ? last : last.replace(/\.?[^.]*$/, '');
    return { class: owner || context.class, ...(directive.options.has('module') && { module }) };
  }

  #automatic(directive: Directive, context: Readonly<Context>, type?: ObjectType): Context {
    const [typed = ''] = signaturesOf(directive);
    const parts = typed.split(/\.|::/);
    const depth = PARTS_BELOW_MODULE[type ?? 'class'];
    const inner = parts.length < depth ? [context.class ?? '', ...parts] : parts.slice(parts.length - depth);
    const module = parts.length > depth ? parts.slice(0, parts.length - depth).join('.') : context.module;
    const name = dotted(module, ...inner);
    this.#addAll(directive, [name], { type, generator: 'autodoc' });
    // The dots may part classes rather than modules, and a class around the directive puts its own name first.
    const others = depth
      ? [dotted(context.module, typed), dotted(module, inClass(dotted(...inner), context.class))]
      : [];
    this.#addAll(
      directive,
      others.filter((other) => other !== name && (context.class ?? /^[A-Z]/.test(typed))),
      { type, generator: 'autodoc', isAlias: true },
    );
    if (type === 'module') return { class: undefined };
    return { module, class: type === 'class' ? inner[0] : context.class };
  }

  /** Only with `toctree` does each entry get a page, which is what documents it. */
  #summary(directive: Directive, { module, class: owner }: Readonly<Context>): void {
    if (!optionsOf(directive).has('toctree')) return;
    const entries = directive.content
      .split('\n')
      .flatMap((line) => SIGNATURE.exec(line.trim().replace(/^~/, '').slice(0, 500))?.[1] ?? []);
    const candidates = entries.flatMap((entry) => [entry, dotted(module, entry), dotted(module, owner, entry)]);
    this.#addAll(directive, [...new Set(candidates)], { generator: 'autosummary' });
  }

  /** A directive that we do not know may document what its argument names. */
  #unknown(directive: Directive, { module }: Readonly<Context>): void {
    const name = directive.argument.trim();
    const isAutomatic = directive.name.startsWith('auto');
    const mayDocument = isAutomatic || (name.includes('.') && !this.registry.knownDirectives.has(directive.name));
    if (!isDottedName(name) || !mayDocument) return;
    // One that is not modelled on autodoc may also list what is beside it, such as its subclasses.
    const parent = isAutomatic ? [] : [name.slice(0, name.lastIndexOf('.'))].filter((each) => each.includes('.'));
    this.#addAll(directive, [...new Set([name, dotted(module, name), ...parent])], { generator: 'unknown' });
  }
}

export function descriptionsIn(pages: Pages, registry: Registry): Description[] {
  const collector = new DescriptionCollector(registry);
  const start = startingContext(pages);
  const own = [...registry.objectDirectives];
  for (const page of pages.where((text) => MAY_DESCRIBE.test(text) || own.some((name) => text.includes(`${name}::`)))) {
    new DirectiveWalker(pages, page, (directive, context) => collector.visit(directive, context), start).through(
      page.outline().directives,
    );
  }
  return collector.descriptions;
}
