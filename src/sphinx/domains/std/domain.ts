// Resolves the roles of Sphinx's standard domain.
import { lazy } from '../../../common/lazy.js';
import { folderOf, isInside, joinPath, nameOf } from '../../../common/paths.js';
import { normalizeName } from '../../../languages/rst/index.js';
import type { Build } from '../../build.js';
import type { TargetKind } from '../../extensions/known.js';
import type { Inventories } from '../../intersphinx/mapping.js';
import { nameFrom, pageNamed } from '../../pages/toctree.js';
import type { Pages } from '../../pages/pages.js';
import { type Miss, type Reference, type Suggestion, roleName } from '../../reference.js';
import type { ModuleText } from '../../source/search.js';
import { bare, nearNames } from '../../spelling.js';
import type { Unseen } from '../../generated-content.js';
import { Targets } from './targets.js';

/** What speaks for and against a target that no page defines. */
interface Absence {
  kind: Exclude<TargetKind, 'object'>;
  near: readonly string[];
  /** What a docstring that defines it would hold. */
  definition?: RegExp;
  mayBeForeign?: boolean;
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
    private readonly inventories: Inventories,
    private readonly unseen: Unseen,
    private readonly sources: () => Promise<ModuleText[]>,
  ) {
    this.#targets = lazy(() => new Targets(build, pages, unseen.gallery()));
    this.#pageNames = lazy(() => new Set([...pages.names.values(), ...unseen.gallery().pages]));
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
      ...this.build.additions.objectTypes.keys(),
    ]);
    return [...names].map((name) => `std:${name}`).filter((role) => this.#has({ ...reference, role }));
  }

  async resolve(reference: Reference): Promise<Miss | undefined> {
    const { role, hasTitle } = reference;
    if (this.#has(reference)) return role === 'std:ref' && !hasTitle ? this.#untitled(reference.target) : undefined;
    if (ADDRESS.test(reference.target)) return { cause: 'address', isProven: true, suggestions: [] };
    const target = this.inventories.localTarget(reference.target);
    if (target === undefined) return undefined;
    if (target !== reference.target) return this.resolve({ ...reference, target });
    if (role === 'std:doc') return this.#missingPage(reference);
    if (this.#targets().seek(target).otherNames.has(target.toLowerCase())) return undefined;
    if (role === 'std:ref' || role === 'std:numref') return this.#missingLabel(normalizeName(target));
    if (role === 'std:term') return this.#missingTerm(normalizeName(target));
    return role === 'std:option' ? this.#missingOption(target) : this.#missingObject(reference);
  }

  /** Whether a docstring, or a directive that we do not follow, may define something of this name. */
  async mayHideAny(target: string): Promise<boolean> {
    if (this.#targets().seek(target).otherNames.has(target.toLowerCase())) return true;
    return this.#isInDocstrings(new RegExp(`\\.\\. +(_\`?|[\\w:-]{1,30}:: +)${escaped(target)}(?![\\w-])`, 'i'));
  }

  #has({ role, target, page, context }: Reference): boolean {
    if (role === 'std:doc') return this.#hasPage(target, page);
    if (role === 'std:option') return this.#hasOption(target, context.program, page === undefined);
    const targets = this.#targets().seek(role === 'std:term' ? 'glossary' : target);
    if (role === 'std:ref' || role === 'std:numref') return targets.labels.has(normalizeName(target));
    return role === 'std:term'
      ? targets.terms.has(normalizeName(target))
      : targets.objects(this.#directiveOf(role)).has(target);
  }

  #directiveOf(role: string): string {
    if (role.startsWith('rst:')) return role === 'rst:dir' ? 'rst:directive' : role;
    return this.build.additions.objectTypes.get(roleName(role)) ?? roleName(role);
  }

  #hasPage(target: string, from: string | undefined): boolean {
    if (from !== undefined || target.startsWith('/')) return this.#pageNames().has(pageNamed(from ?? '', target));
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

  #untitled(target: string): Miss | undefined {
    const name = normalizeName(target);
    if (this.#targets().labels.get(name)) return undefined;
    const example = name.replace('sphx_glr_download_', 'sphx_glr_');
    return { cause: 'untitled', isProven: false, suggestions: spelled(example === name ? [] : [example]) };
  }

  /** Those that autodoc may show, and the prose of a gallery's examples. */
  async #isInDocstrings(pattern: RegExp): Promise<boolean> {
    const texts = await Promise.all([this.sources(), this.build.files.readAll(this.unseen.gallery().sources)]);
    return texts.flat().some(({ text }) => pattern.test(text));
  }

  /** Where the target may lie out of sight, only its likeness to a known one speaks against it. */
  async #missing({ kind, near, definition, mayBeForeign = false }: Absence): Promise<Miss | undefined> {
    const isHidden = this.unseen.makes(kind);
    if (!near.length && (isHidden || (mayBeForeign && this.inventories.areUsed))) return undefined;
    if (definition && (await this.#isInDocstrings(definition))) return undefined;
    return { cause: 'unknown', isProven: !isHidden && !this.inventories.areUsed, suggestions: spelled(near) };
  }

  async #missingLabel(name: string): Promise<Miss | undefined> {
    const { isKnown, labels: examples, folders } = this.unseen.gallery();
    const isExample = name.startsWith('sphx_glr_');
    const isOfNotebook = /\.ipynb\b|#/.test(name);
    if (isOfNotebook || name.startsWith('sphx_glr_backref') || (isExample && !isKnown)) return undefined;
    // MyST can be set to take an element's attribute for a label.
    if (this.pages.all.some(({ text }) => text.includes(`{#${name}`))) return undefined;
    const script = /[^./]+\.py$/.exec(name.replace(/^sphx_glr_(examples_)?/, ''))?.[0];
    const ofScript = examples.filter((label) => script && label.endsWith(`_${script}`));
    if (folders.some((folder) => name.startsWith(`sphx_glr_${folder.replaceAll('/', '_').toLowerCase()}_`))) {
      const suggestions = spelled([...nearNames(name, examples), ...ofScript]);
      return { cause: 'unknown', isProven: !this.inventories.areUsed, suggestions };
    }
    const near = [...this.#targets().labelsNear(name), ...ofScript];
    return this.#missing({
      kind: 'label',
      // Generated labels come in families, whose members look like slips for each other.
      near: this.unseen.makes('label') ? near.filter((label) => bare(label) === bare(name)) : near,
      definition: new RegExp(`\\.\\. _\`?${escaped(name)}\`?:|:name: +${escaped(name)}$|\\(${escaped(name)}\\)=`, 'im'),
      mayBeForeign: isExample || this.inventories.mayHaveLabel(name),
    });
  }

  async #missingPage({ target, page = '' }: Reference): Promise<Miss | undefined> {
    const wanted = pageNamed(page, target);
    const { folder, files } = this.build;
    if (['.ipynb', '.py'].some((suffix) => files.has(joinPath(folder, wanted + suffix)))) return undefined;
    if (this.pages.stubFolders().some((stubs) => isInside(stubs, wanted))) return undefined;
    const names = [...this.#pageNames()];
    const plain = wanted.replace(/\.(rst|md|html)$/, '');
    const moved = names.filter((name) => [plain, `${plain}/index`, target].includes(name));
    const namesakes = names.filter((name) => nameOf(name) === nameOf(plain) && nameOf(name) !== 'index');
    const near = moved.length ? moved : [...nearNames(plain, names), ...namesakes];
    const written = (name: string): string =>
      target.startsWith('/') || !isInside(folderOf(page), name) ? `/${name}` : nameFrom(page, name);
    return this.#missing({ kind: 'document', near: near.map(written) });
  }

  #missingTerm(term: string): Promise<Miss | undefined> {
    const near = nearNames(term, this.#targets().seek('glossary').terms);
    return this.#missing({ kind: 'other', near, definition: /\.\. glossary::/, mayBeForeign: true });
  }

  #missingOption(target: string): Promise<Miss | undefined> {
    const name = /(?<=^| )-[^ =]+/.exec(target)?.[0] ?? target;
    const options = this.#targets().options();
    const known = options.map((option) => option.name);
    const names = known.includes(name) ? [name] : nearNames(name, known);
    const near = options.filter((option) => names.includes(option.name));
    // Python's own options are short, and need no program before them.
    const mayBePythons = this.inventories.areUsed && /^(-\w|--help|--version)$/.test(target);
    return this.#missing({
      kind: 'option',
      near: mayBePythons ? [] : near.map((option) => `${option.program ?? ''} ${option.name}`.trim()),
      definition: new RegExp(`option:: [^\\n]{0,200}${escaped(name)}`),
      mayBeForeign: mayBePythons || !options.length || !target.startsWith('--'),
    });
  }

  #missingObject({ role, target }: Reference): Promise<Miss | undefined> {
    const directive = this.#directiveOf(role);
    const known = this.#targets().seek(directive).objects(directive);
    // A directive's options are named after it. Of other types, a site that has none can only mean another's.
    const isOutOfSight = role.startsWith('rst:') ? known.size > 0 : known.size === 0;
    return this.#missing({
      kind: 'other',
      near: nearNames(target, known),
      definition: new RegExp(`${escaped(directive)}:: +${escaped(target)}`),
      mayBeForeign: directive === 'envvar' || isOutOfSight || this.inventories.suggests('sphinx-doc'),
    });
  }
}
