// The project's Python source, read on demand along a dotted name.
import { isPresent } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import { describeSize } from '../../common/limits.js';
import type { Binding, VariableBinding } from '../../languages/python/bindings.js';
import { type ModuleOutline, mayBind, mayExport, outlineModule } from '../../languages/python/outline.js';
import { absoluteModule } from '../../languages/python/syntax.js';
import type { SiteFiles } from '../files.js';
import { SITE_LIMITS } from '../limits.js';
import type { ClassDefinition, ClassHierarchy, Definition, ModuleDefinition } from './definition.js';
import type { Modules } from './modules.js';

const UNKNOWN: Definition = { kind: 'unknown' };
const EXTERNAL: Definition = { kind: 'external' };
const MOST_CLASSES = 60;
/** Bases that bring no member which anyone would refer to. */
const EMPTY_BASE = /(^|\.)(object|Generic|Protocol|ABC)$/;

/** The names that one search has asked for. It ends the circles that imports can make. */
type Visited = Set<string>;

export class SourceTree {
  readonly #modules = new Map<string, Promise<Definition | undefined>>();
  readonly #hierarchies = new Map<string, Promise<ClassHierarchy>>();
  #parsedBytes = 0;

  constructor(
    private readonly files: SiteFiles,
    private readonly modules: Modules,
  ) {}

  /** Undefined where the repository has no such module. */
  module(name: string): Promise<Definition | undefined> {
    const module = this.#modules.get(name) ?? this.#load(name);
    this.#modules.set(name, module);
    return module;
  }

  /** Whether the repository has the package that a name starts with. */
  hasTopPackage(name: string): boolean {
    const [top = ''] = name.split('.', 1);
    return this.#exists(top) || (this.modules.isInstalled(top) && this.modules.foldersOf(top).length > 0);
  }

  /** False where a look at a module's text shows that it has no such attribute. */
  async mayHave(name: string, attribute: string): Promise<boolean> {
    const module = await this.module(name);
    return module?.kind !== 'module' || mayBind(module.text, attribute) || this.#exists(`${name}.${attribute}`);
  }

  /** What importing the name would give. Undefined where the project certainly has no such thing. */
  async resolve(name: string, visited: Visited = new Set()): Promise<Definition | undefined> {
    const parts = name.split('.');
    const depth = parts.findLastIndex((_, index) => this.#exists(parts.slice(0, index + 1).join('.'))) + 1;
    if (!depth) return EXTERNAL;
    return this.#follow(await this.module(parts.slice(0, depth).join('.')), parts.slice(depth), visited);
  }

  /** An attribute of a module, or one that a class has of its own or from its bases. */
  async member(owner: Definition, name: string, visited: Visited = new Set()): Promise<Definition | undefined> {
    if (owner.kind === 'module')
      return (await this.#global(owner, name, visited)) ?? this.module(`${owner.name}.${name}`);
    if (owner.kind !== 'class') return owner.kind === 'external' ? owner : UNKNOWN;
    const own = this.ownMember(owner, name);
    if (own) return own;
    const { classes, hasExternalBase } = await this.hierarchy(owner);
    return classes.map((each) => this.ownMember(each, name)).find(isPresent) ?? (hasExternalBase ? UNKNOWN : undefined);
  }

  /** The names that the source shows a class to have, with those of its bases, or a module, with those of `import *`. */
  async namesIn(owner: ModuleDefinition | ClassDefinition): Promise<string[]> {
    if (owner.kind === 'module') return this.#globalsOf(owner, new Set());
    return (await this.hierarchy(owner)).classes.flatMap(({ binding }) => [...binding.members.keys()]);
  }

  async #globalsOf(module: ModuleDefinition, visited: Visited): Promise<string[]> {
    if (visited.has(module.name)) return [];
    visited.add(module.name);
    const { bindings, exports, stars } = module.outline();
    const starred = stars.map(async (star) => {
      const other = await this.module(absoluteModule(star, module.package));
      return other?.kind === 'module' ? this.#globalsOf(other, visited) : [];
    });
    return [...bindings.keys(), ...(exports?.names ?? []), ...(await Promise.all(starred)).flat()];
  }

  ownMember({ name: owner, module, binding: { members } }: ClassDefinition, name: string): Definition | undefined {
    const binding = members.get(name);
    return binding && bound(`${owner}.${name}`, module, binding);
  }

  hierarchy(start: ClassDefinition): Promise<ClassHierarchy> {
    const hierarchy = this.#hierarchies.get(start.name) ?? this.#trace(start);
    this.#hierarchies.set(start.name, hierarchy);
    return hierarchy;
  }

  async #trace(start: ClassDefinition): Promise<ClassHierarchy> {
    const classes = new Map([[start.name, start]]);
    let hasExternalBase = false;
    for (let generation = [start]; generation.length && classes.size < MOST_CLASSES;) {
      const bases = await Promise.all(generation.flatMap((each) => this.#basesOf(each)));
      generation = [];
      for (const base of bases) {
        if (base?.kind !== 'class') hasExternalBase = true;
        else if (!classes.has(base.name)) generation.push(base);
        if (base?.kind === 'class') classes.set(base.name, base);
      }
    }
    return { classes: [...classes.values()], hasExternalBase: hasExternalBase || classes.size >= MOST_CLASSES };
  }

  #basesOf({ name, module, binding }: ClassDefinition): Promise<Definition | undefined>[] {
    // In `class A(A)`, the base is an earlier binding, which is not kept.
    const resolve = async (base: string): Promise<Definition | undefined> =>
      `${module.name}.${base}` === name ? UNKNOWN : this.#named(module, base, new Set());
    return binding.bases.filter((base) => !EMPTY_BASE.test(base)).map(resolve);
  }

  #exists(name: string): boolean {
    return this.modules.fileOf(name) !== undefined || this.modules.isCompiled(name);
  }

  async #load(name: string): Promise<Definition | undefined> {
    const path = this.modules.fileOf(name);
    if (path === undefined)
      return this.modules.isCompiled(name) || this.modules.foldersOf(name).length ? UNKNOWN : undefined;
    const [source, stub] = await Promise.all([this.files.read(path), this.files.read(`${path}i`)]);
    if (!source) return UNKNOWN;
    // A package that loads its parts lazily lists them in its stub.
    const isLazy = stub && /\battach_stub\(/.test(source.text);
    const text = isLazy ? `${source.text.replace(/^.*\battach_stub\(.*$/m, '')}\n${stub.text}` : source.text;
    return {
      kind: 'module',
      name,
      package: /(^|\/)__init__\.pyi?$/.test(path) ? name : name.replace(/\.?[^.]+$/, ''),
      text,
      isStub: path.endsWith('.pyi'),
      outline: lazy(() => this.#outline(text)),
    };
  }

  #outline(text: string): ModuleOutline {
    this.#parsedBytes += text.length;
    if (this.#parsedBytes <= SITE_LIMITS.parsedBytes) return outlineModule(text);
    this.files.exceeded ??= `they lead through more than ${describeSize(SITE_LIMITS.parsedBytes)} of Python`;
    return { bindings: new Map(), stars: [], isDynamic: true };
  }

  async #follow(
    start: Definition | undefined,
    names: readonly string[],
    visited: Visited,
  ): Promise<Definition | undefined> {
    let definition = start;
    for (const name of names) definition &&= await this.member(definition, name, visited);
    return definition;
  }

  /** What a dotted name means in the code of a module. */
  async #named(module: ModuleDefinition, name: string, visited: Visited): Promise<Definition | undefined> {
    const [first = '', ...rest] = name.split('.');
    return this.#follow((await this.#global(module, first, visited)) ?? EXTERNAL, rest, visited);
  }

  async #global(module: ModuleDefinition, name: string, visited: Visited): Promise<Definition | undefined> {
    const key = `${module.name}.${name}`;
    if (visited.has(key) || !mayBind(module.text, name)) return undefined;
    visited.add(key);
    const { bindings, stars, isDynamic, exports } = module.outline();
    const binding = bindings.get(name);
    if (binding?.kind === 'import') {
      const from = absoluteModule(binding.module, module.package);
      const owner = await this.resolve(from, visited);
      return (
        (binding.name === undefined ? owner : owner && (await this.member(owner, binding.name, visited))) ?? UNKNOWN
      );
    }
    if (binding)
      return binding.kind === 'variable' ? this.#variable(module, key, binding, visited) : bound(key, module, binding);
    const starred = await Promise.all(
      stars.map((star) => this.#exported(absoluteModule(star, module.package), name, visited)),
    );
    const found = starred.findLast((each) => each && each.kind !== 'unknown');
    const mayExist = isDynamic || starred.some(isPresent) || exports?.names.has(name);
    return found ?? (mayExist && !this.#exists(key) ? UNKNOWN : undefined);
  }

  /** What `from MODULE import *` brings under a name. */
  async #exported(from: string, name: string, visited: Visited): Promise<Definition | undefined> {
    const module = await this.module(from);
    if (module?.kind !== 'module') return UNKNOWN;
    if (!mayExport(module.text, name)) return undefined;
    const { exports } = module.outline();
    const isExported = exports ? exports.isPartial || exports.names.has(name) : !name.startsWith('_');
    return isExported ? this.#global(module, name, visited) : undefined;
  }

  async #variable(
    module: ModuleDefinition,
    name: string,
    binding: VariableBinding,
    visited: Visited,
  ): Promise<Definition> {
    const origin = binding.alias ?? binding.callee;
    const made = origin === undefined ? undefined : await this.#named(module, origin, visited);
    if (binding.alias && (made?.kind === 'class' || made?.kind === 'function')) return made;
    const makesClasses = made?.kind === 'class' && made.binding.bases.some((base) => /(^type|Meta)$/.test(base));
    const isInstance = !binding.isComputed || (made?.kind === 'class' && !makesClasses);
    return { kind: isInstance ? 'instance' : 'variable', name, module, binding };
  }
}

function bound(name: string, module: ModuleDefinition, binding: Binding): Definition {
  switch (binding.kind) {
    case 'import':
      return UNKNOWN;
    case 'class':
      return { kind: 'class', name, module, binding };
    case 'function':
      return { kind: 'function', name, module, binding };
    case 'variable':
      return { kind: 'variable', name, module, binding };
  }
}
