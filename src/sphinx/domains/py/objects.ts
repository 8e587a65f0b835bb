// The Python objects that a site documents. Source is read only as far as a question needs it.
import { groupBy, uniqueBy } from '../../../common/collections.js';
import { lazy } from '../../../common/lazy.js';
import type { Build } from '../../build.js';
import { type Likelihood, mayExist, mostLikely } from '../../likelihood.js';
import { type ModuleText, modulesIn } from '../../source/search.js';
import { SourceTree } from '../../source/tree.js';
import type { Description } from './descriptions.js';
import type { Project } from './member-filter.js';
import { type Documented, followMembers } from './members.js';

export interface PythonObject extends Documented {
  name: string;
}

export const firstPart = (name: string): string => name.split('.', 1)[0] ?? '';
export const lastPart = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
export const endsIn = (name: string, ending: string): boolean => `.${name}`.endsWith(`.${ending}`);

export class PythonObjects implements Project {
  readonly source: SourceTree;
  /** The top-level packages that it documents anything of. */
  readonly packages: ReadonlySet<string>;
  /** All the source that a generator may draw on. */
  readonly sources: () => Promise<ModuleText[]>;
  readonly #byName: Map<string, Description[]>;
  readonly #byLastPart: Map<string, Description[]>;
  readonly #generatedModules: () => string[];
  readonly #submodules = lazy(
    () =>
      new Set(
        this.descriptions.flatMap(({ name, type }) => name.split('.').slice(1, type === 'module' ? undefined : -1)),
      ),
  );
  readonly #entries = new Map<string, Promise<PythonObject>>();

  /** `hasGeneratedPages` tells whether the build writes pages that may document anything. */
  constructor(
    readonly build: Build,
    readonly descriptions: readonly Description[],
    private readonly hasGeneratedPages: () => boolean,
  ) {
    const { files, modules } = build;
    this.source = new SourceTree(files, modules);
    this.#byName = groupBy(descriptions, ({ name }) => name);
    this.#byLastPart = groupBy(descriptions, ({ name }) => lastPart(name));
    const generated = descriptions.filter(({ name, generator }) => generator && this.source.hasTopPackage(name));
    const byHand = descriptions.filter(
      ({ name, type, generator }) => !generator && (type === 'module' || name.includes('.')),
    );
    const topsOf = (some: readonly Description[]): Set<string> => new Set(some.map(({ name }) => firstPart(name)));
    this.packages = topsOf([...generated, ...byHand]);
    this.sources = lazy(() => modulesIn(files, modules, [...topsOf(generated)]));
    this.#generatedModules = lazy(() => [
      ...new Set(
        generated.flatMap(({ name, type }) => (type === 'module' || (!type && modules.fileOf(name)) ? name : [])),
      ),
    ]);
  }

  find(name: string): Promise<PythonObject> {
    const entry = this.#entries.get(name) ?? this.#find(name);
    this.#entries.set(name, entry);
    return entry;
  }

  isDescribed(name: string): boolean {
    return this.#byName.has(name);
  }

  isOnlyDescribedByHand(name: string): boolean {
    const isStated = this.#byName.get(name)?.every(({ generator }) => !generator) ?? false;
    return isStated && !this.hasGeneratedParent(name);
  }

  hasPageFor(module: string): boolean {
    return this.#byName.get(module)?.some(({ generator }) => generator) ?? false;
  }

  /** Whether the source has a say in whether the name is documented. */
  hasGeneratedParent(name: string): boolean {
    const parts = name.split('.');
    return parts.some((_, index) => this.hasPageFor(parts.slice(0, index).join('.')));
  }

  /** Whether a documented module has this name, somewhere below a top-level package. */
  hasSubmodule(part: string): boolean {
    return this.#submodules().has(part);
  }

  /** Those that may be there and whose names end in these parts. It looks no deeper than the members of modules. */
  async findBySuffix(ending: string): Promise<PythonObject[]> {
    const parts = ending.split('.');
    const overlapping = parts.flatMap((part, index) => {
      const [head, rest] = [parts.slice(0, index + 1).join('.'), parts.slice(index + 1)];
      const owners = (this.#byLastPart.get(part) ?? []).filter(({ name }) => endsIn(name, head));
      return owners.map(({ name }) => [name, ...rest].join('.'));
    });
    const [first = ''] = parts;
    const modules = this.#generatedModules();
    const holds = await Promise.all(modules.map((module) => this.source.mayHave(module, first)));
    return this.#present([
      ...overlapping,
      ...modules.filter((_, index) => holds[index]).map((module) => `${module}.${ending}`),
    ]);
  }

  /** The same for the members of classes. It reads all the source, so ask it last. */
  async findMembersBySuffix(ending: string): Promise<PythonObject[]> {
    const first = firstPart(ending);
    const binds = new RegExp(`(?:def|class) ${first}\\b|(?:^[ \\t]{0,40}|self\\.)${first} *[:=]`, 'm');
    const holders = (await this.sources()).filter(({ text }) => text.includes(first) && binds.test(text));
    const modules = await Promise.all(holders.map(({ name }) => this.source.module(name)));
    const homes = modules.flatMap((module) => (module?.kind === 'module' ? module : []));
    const classes = homes.flatMap((module) =>
      [...module.outline().bindings].flatMap(([name, binding]) =>
        binding.kind === 'class' && binding.members.has(first) ? `${module.name}.${name}` : [],
      ),
    );
    const found = await Promise.all([
      ...[...new Set(classes.map(lastPart))].map((name) => this.findBySuffix(`${name}.${ending}`)),
      this.#present([...homes.map(({ name }) => name), ...classes].map((owner) => `${owner}.${ending}`)),
    ]);
    // A subclass may show what its base does not.
    const inherits = this.descriptions.some(
      ({ generator, options }) => options.has('inherited-members') || generator === 'autosummary',
    );
    if (!found.flat().length && classes.length && inherits) return [{ name: ending, likelihood: 'possible' }];
    return uniqueBy(found.flat(), ({ name }) => name);
  }

  async #present(names: readonly string[]): Promise<PythonObject[]> {
    const entries = await Promise.all([...new Set(names)].map((name) => this.find(name)));
    return entries.filter(({ likelihood }) => mayExist(likelihood));
  }

  async #find(name: string): Promise<PythonObject> {
    const stated = this.#byName.get(name)?.find(({ generator }) => !generator || generator === 'autodoc');
    if (stated) return { name, likelihood: 'present', type: stated.type, isAlias: stated.isAlias };
    const parts = name.split('.');
    const generated = parts.flatMap((_, index) =>
      (this.#byName.get(parts.slice(0, index + 1).join('.')) ?? [])
        .filter(({ generator }) => generator)
        .map((description) => followMembers(this, description, parts.slice(index + 1))),
    );
    const entries = await Promise.all(generated);
    const likelihood = mostLikely(entries.map((entry) => entry.likelihood));
    if (!mayExist(likelihood) && this.hasGeneratedPages())
      return { name, likelihood: await this.#onGeneratedPage(name) };
    return { ...entries.find((entry) => entry.likelihood === likelihood), name, likelihood };
  }

  async #onGeneratedPage(name: string): Promise<Likelihood> {
    const { registry } = this.build;
    const showsPrivate =
      registry.loads('autoapi', 'autodoc2', 'pydoctor') || registry.code.some((text) => /private/i.test(text));
    if (/^_(?!_)/.test(lastPart(name)) && !showsPrivate) return 'unlikely';
    return this.source.hasTopPackage(name) && (await this.source.resolve(name)) ? 'possible' : 'unlikely';
  }
}
