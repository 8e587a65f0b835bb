// Resolves the roles of Sphinx's standard domain.
import { lazy } from '../../../common/lazy.js';
import { normalizeName } from '../../../languages/rst/index.js';
import type { Build } from '../../build.js';
import type { GeneratedContent } from '../../generated-content.js';
import type { Intersphinx } from '../../intersphinx/mapping.js';
import type { Pages } from '../../pages/pages.js';
import { resolveDocname } from '../../pages/toctree.js';
import type { Reference, Unresolved } from '../../reference.js';
import type { PythonObjects } from '../py/objects.js';
import { MissingTargets, spellings } from './missing.js';
import { Targets } from './targets.js';

const URL_TARGET = /^https?:\/\/\S+$/;

export class StandardDomain {
  readonly #targets: () => Targets;
  readonly #pageNames: () => ReadonlySet<string>;
  readonly #missing: MissingTargets;

  constructor(
    private readonly build: Build,
    pages: Pages,
    private readonly intersphinx: Intersphinx,
    generated: GeneratedContent,
    objects: () => PythonObjects,
  ) {
    this.#targets = lazy(() => new Targets(build, pages, generated.gallery()));
    this.#pageNames = lazy(() => new Set([...pages.docnames.values(), ...generated.gallery().pages]));
    const defined = { targets: this.#targets, pageNames: this.#pageNames, objects };
    this.#missing = new MissingTargets(build, pages, intersphinx, generated, defined);
  }

  /** The roles that find this target on the pages. */
  rolesFinding(reference: Reference): string[] {
    const names = new Set([
      'ref',
      'doc',
      'term',
      'option',
      'confval',
      'envvar',
      ...this.build.registry.objectTypes.keys(),
    ]);
    return [...names].map((name) => `std:${name}`).filter((role) => this.#has({ ...reference, role }));
  }

  async resolve(reference: Reference): Promise<Unresolved | undefined> {
    const { role, hasTitle } = reference;
    if (this.#has(reference)) return role === 'std:ref' && !hasTitle ? this.#untitled(reference.target) : undefined;
    if (URL_TARGET.test(reference.target)) return { cause: 'url', isCertain: true, suggestions: [] };
    const target = this.intersphinx.localTarget(reference.target);
    if (target === undefined) return undefined;
    if (target !== reference.target) return this.resolve({ ...reference, target });
    return this.#missing.explain(reference);
  }

  /** Whether a docstring, or a directive that we do not follow, may define something of this name. */
  mayHideAny(target: string): Promise<boolean> {
    return this.#missing.mayBeHidden(target);
  }

  #has({ role, target, page, context }: Reference): boolean {
    if (role === 'std:doc') return this.#hasPage(target, page);
    if (role === 'std:option') return this.#hasOption(target, context.program, page === undefined);
    const targets = this.#targets().parsePagesFor(role === 'std:term' ? 'glossary' : target);
    if (role === 'std:ref' || role === 'std:numref') return targets.labels.has(normalizeName(target));
    return role === 'std:term'
      ? targets.terms.has(normalizeName(target))
      : targets.objects(targets.directiveOf(role)).has(target);
  }

  #hasPage(target: string, from: string | undefined): boolean {
    if (from !== undefined || target.startsWith('/')) return this.#pageNames().has(resolveDocname(from ?? '', target));
    const ending = `/${target.replace(/^(\.\.?\/)+/, '')}`;
    return [...this.#pageNames()].some((name) => `/${name}`.endsWith(ending));
  }

  /** The target may start with its program, and may end in a value. */
  #hasOption(target: string, current: string | undefined, isAnyProgram: boolean): boolean {
    const words = target.trim().split(/\s+/, 10);
    return words.some((word, index) => {
      const name = word.split(/\[?=/, 1)[0];
      const programs = index ? [words.slice(0, index).join('-')] : [current, undefined];
      return this.#targets()
        .options()
        .some((option) => option.name === name && (programs.includes(option.program) || isAnyProgram));
    });
  }

  #untitled(target: string): Unresolved | undefined {
    const name = normalizeName(target);
    if (this.#targets().labels.get(name)) return undefined;
    const example = name.replace('sphx_glr_download_', 'sphx_glr_');
    return { cause: 'untitled', isCertain: false, suggestions: spellings(example === name ? [] : [example]) };
  }
}
