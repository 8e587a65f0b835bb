// Resolves the roles of Sphinx's standard domain.
import { lazy } from '../../../common/lazy.js';
import { folderOf, isInside, joinPath, nameOf } from '../../../common/paths.js';
import { normalizeName } from '../../../languages/rst/index.js';
import type { Build } from '../../build.js';
import type { TargetKind } from '../../extensions/known.js';
import type { Intersphinx } from '../../intersphinx/mapping.js';
import { relativeDocname, resolveDocname } from '../../pages/toctree.js';
import type { Pages } from '../../pages/pages.js';
import { type Unresolved, type Reference, type Suggestion, roleName } from '../../reference.js';
import type { ModuleText } from '../../source/search.js';
import { looseSpelling, closeMatches } from '../../spelling.js';
import type { GeneratedContent } from '../../generated-content.js';
import { Targets } from './targets.js';

/** A target that no page defines, and where else it may be. */
interface MissingTarget {
  kind: Exclude<TargetKind, 'object'>;
  near: readonly string[];
  /** What a docstring that defines it would hold. */
  definition?: RegExp;
  mayBeExternal?: boolean;
}

const MOST_SUGGESTIONS = 3;
const ADDRESS = /^https?:\/\/\S+$/;
const escaped = (text: string): string => text.replace(/\W/g, '\\$&').replaceAll('\\ ', '\\s+');
const spelled = (targets: readonly string[]): Suggestion[] =>
  [...new Set(targets)].slice(0, MOST_SUGGESTIONS).map((target) => ({ target, reason: 'spelling' }));

export class StandardDomain {
  readonly #targets: () => Targets;
  readonly #pageNames: () => ReadonlySet<string>;

  /** `sources` gives the modules whose docstrings autodoc may show. */
  constructor(
    private readonly build: Build,
    private readonly pages: Pages,
    private readonly intersphinx: Intersphinx,
    private readonly generated: GeneratedContent,
    private readonly sources: () => Promise<ModuleText[]>,
  ) {
    this.#targets = lazy(() => new Targets(build, pages, generated.gallery()));
    this.#pageNames = lazy(() => new Set([...pages.docnames.values(), ...generated.gallery().pages]));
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
    if (ADDRESS.test(reference.target)) return { cause: 'url', isCertain: true, suggestions: [] };
    const target = this.intersphinx.localTarget(reference.target);
    if (target === undefined) return undefined;
    if (target !== reference.target) return this.resolve({ ...reference, target });
    if (role === 'std:doc') return this.#missingPage(reference);
    if (this.#targets().parsePagesFor(target).otherNames.has(target.toLowerCase())) return undefined;
    if (role === 'std:ref' || role === 'std:numref') return this.#missingLabel(normalizeName(target));
    if (role === 'std:term') return this.#missingTerm(normalizeName(target));
    return role === 'std:option' ? this.#missingOption(target) : this.#missingObject(reference);
  }

  /** Whether a docstring, or a directive that we do not follow, may define something of this name. */
  async mayHideAny(target: string): Promise<boolean> {
    if (this.#targets().parsePagesFor(target).otherNames.has(target.toLowerCase())) return true;
    return this.#isInDocstrings(new RegExp(`\\.\\. +(_\`?|[\\w:-]{1,30}:: +)${escaped(target)}(?![\\w-])`, 'i'));
  }

  #has({ role, target, page, context }: Reference): boolean {
    if (role === 'std:doc') return this.#hasPage(target, page);
    if (role === 'std:option') return this.#hasOption(target, context.program, page === undefined);
    const targets = this.#targets().parsePagesFor(role === 'std:term' ? 'glossary' : target);
    if (role === 'std:ref' || role === 'std:numref') return targets.labels.has(normalizeName(target));
    return role === 'std:term'
      ? targets.terms.has(normalizeName(target))
      : targets.objects(this.#directiveOf(role)).has(target);
  }

  #directiveOf(role: string): string {
    if (role.startsWith('rst:')) return role === 'rst:dir' ? 'rst:directive' : role;
    return this.build.registry.objectTypes.get(roleName(role)) ?? roleName(role);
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
    return { cause: 'untitled', isCertain: false, suggestions: spelled(example === name ? [] : [example]) };
  }

  /** Those that autodoc may show, and the prose of a gallery's examples. */
  async #isInDocstrings(pattern: RegExp): Promise<boolean> {
    const texts = await Promise.all([this.sources(), this.build.files.readAll(this.generated.gallery().sources)]);
    return texts.flat().some(({ text }) => pattern.test(text));
  }

  /** A target that may be generated or external is reported only if it is a close match of a known one. */
  async #missing({ kind, near, definition, mayBeExternal = false }: MissingTarget): Promise<Unresolved | undefined> {
    const isHidden = this.generated.generates(kind);
    if (!near.length && (isHidden || (mayBeExternal && this.intersphinx.isEnabled))) return undefined;
    if (definition && (await this.#isInDocstrings(definition))) return undefined;
    return { cause: 'unknown', isCertain: !isHidden && !this.intersphinx.isEnabled, suggestions: spelled(near) };
  }

  async #missingLabel(name: string): Promise<Unresolved | undefined> {
    const { isKnown, labels: examples, folders } = this.generated.gallery();
    const isExample = name.startsWith('sphx_glr_');
    const isOfNotebook = /\.ipynb\b|#/.test(name);
    if (isOfNotebook || name.startsWith('sphx_glr_backref') || (isExample && !isKnown)) return undefined;
    // MyST can be set to take an element's attribute for a label.
    if (this.pages.all.some(({ text }) => text.includes(`{#${name}`))) return undefined;
    const script = /[^./]+\.py$/.exec(name.replace(/^sphx_glr_(examples_)?/, ''))?.[0];
    const ofScript = examples.filter((label) => script && label.endsWith(`_${script}`));
    if (folders.some((folder) => name.startsWith(`sphx_glr_${folder.replaceAll('/', '_').toLowerCase()}_`))) {
      const suggestions = spelled([...closeMatches(name, examples), ...ofScript]);
      return { cause: 'unknown', isCertain: !this.intersphinx.isEnabled, suggestions };
    }
    const near = [...this.#targets().labelsNear(name), ...ofScript];
    return this.#missing({
      kind: 'label',
      // Generated labels come in families, whose members look like typos for each other.
      near: this.generated.generates('label')
        ? near.filter((label) => looseSpelling(label) === looseSpelling(name))
        : near,
      definition: new RegExp(`\\.\\. _\`?${escaped(name)}\`?:|:name: +${escaped(name)}$|\\(${escaped(name)}\\)=`, 'im'),
      mayBeExternal: isExample || this.intersphinx.mayHaveLabel(name),
    });
  }

  async #missingPage({ target, page = '' }: Reference): Promise<Unresolved | undefined> {
    const wanted = resolveDocname(page, target);
    const { folder, files } = this.build;
    if (['.ipynb', '.py'].some((suffix) => files.has(joinPath(folder, wanted + suffix)))) return undefined;
    if (this.pages.stubFolders().some((stubs) => isInside(stubs, wanted))) return undefined;
    const names = [...this.#pageNames()];
    const plain = wanted.replace(/\.(rst|md|html)$/, '');
    const moved = names.filter((name) => [plain, `${plain}/index`, target].includes(name));
    const namesakes = names.filter((name) => nameOf(name) === nameOf(plain) && nameOf(name) !== 'index');
    const near = moved.length ? moved : [...closeMatches(plain, names), ...namesakes];
    const written = (name: string): string =>
      target.startsWith('/') || !isInside(folderOf(page), name) ? `/${name}` : relativeDocname(page, name);
    return this.#missing({ kind: 'document', near: near.map(written) });
  }

  #missingTerm(term: string): Promise<Unresolved | undefined> {
    const near = closeMatches(term, this.#targets().parsePagesFor('glossary').terms);
    return this.#missing({ kind: 'other', near, definition: /\.\. glossary::/, mayBeExternal: true });
  }

  #missingOption(target: string): Promise<Unresolved | undefined> {
    const name = /(?<=^| )-[^ =]+/.exec(target)?.[0] ?? target;
    const options = this.#targets().options();
    const known = options.map((option) => option.name);
    const names = known.includes(name) ? [name] : closeMatches(name, known);
    const near = options.filter((option) => names.includes(option.name));
    // Python's own options are short, and need no program before them.
    const mayBePythons = this.intersphinx.isEnabled && /^(-\w|--help|--version)$/.test(target);
    return this.#missing({
      kind: 'option',
      near: mayBePythons ? [] : near.map((option) => `${option.program ?? ''} ${option.name}`.trim()),
      definition: new RegExp(`option:: [^\\n]{0,200}${escaped(name)}`),
      mayBeExternal: mayBePythons || !options.length || !target.startsWith('--'),
    });
  }

  #missingObject({ role, target }: Reference): Promise<Unresolved | undefined> {
    const directive = this.#directiveOf(role);
    const known = this.#targets().parsePagesFor(directive).objects(directive);
    // A directive's options are named after it. Of other types, a site that has none can only mean another's.
    const isOutOfSight = role.startsWith('rst:') ? known.size > 0 : known.size === 0;
    return this.#missing({
      kind: 'other',
      near: closeMatches(target, known),
      definition: new RegExp(`${escaped(directive)}:: +${escaped(target)}`),
      mayBeExternal: directive === 'envvar' || isOutOfSight || this.intersphinx.suggests('sphinx-doc'),
    });
  }
}
