// Judges a target of the standard domain that no page defines: is it a mistake, or may it be generated or external?
import { lazy } from '../../../common/lazy.js';
import { folderOf, isInside, joinPath, nameOf } from '../../../common/paths.js';
import { normalizeName } from '../../../languages/rst/index.js';
import type { Build } from '../../build.js';
import type { TargetKind } from '../../extensions/known.js';
import type { GeneratedContent } from '../../generated-content.js';
import type { Intersphinx } from '../../intersphinx/mapping.js';
import { mayExist } from '../../likelihood.js';
import type { Pages } from '../../pages/pages.js';
import { relativeDocname, resolveDocname } from '../../pages/toctree.js';
import type { Reference, Suggestion, Unresolved } from '../../reference.js';
import { isDottedName } from '../../source/modules.js';
import { closeMatches, looseSpelling, typoCorrections } from '../../spelling.js';
import type { PythonObjects } from '../py/objects.js';
import { suggestionsFor } from '../py/suggest.js';
import type { Targets } from './targets.js';

/** What the repository shows the build to have. */
interface Defined {
  targets(): Targets;
  pageNames(): ReadonlySet<string>;
  objects(): PythonObjects;
}

/** A target that no page defines, and where else it may be. */
interface MissingTarget {
  kind: Exclude<TargetKind, 'object'>;
  near: readonly string[];
  /** What a docstring that defines it would hold. */
  definition?: RegExp;
  mayBeExternal?: boolean;
  /** Whether another role finds it, so that it is hardly a generated target of this one too. */
  fitsOtherRole?: boolean;
}

const MOST_SUGGESTIONS = 3;
const escaped = (text: string): string => text.replace(/\W/g, '\\$&').replaceAll('\\ ', '\\s+');
export const spellings = (targets: readonly string[]): Suggestion[] =>
  [...new Set(targets)].slice(0, MOST_SUGGESTIONS).map((target) => ({ target, reason: 'spelling' }));

/** A label or a citation in a docstring, or its name as a string in a module that computes labels. */
function labelDefinition(label: string): RegExp {
  const name = escaped(label);
  const literal = `(?:\\.\\. _\`?${name}\`?:|_\`${name}\`|\\.\\. \\[${name}\\]|:name: +${name}$|\\(${name}\\)=)`;
  const computed = `(?<![^])(?=[^]*?(?:\\.\\. _| _\`)[{%])(?=[^]*?["']${name}["'])`;
  return new RegExp(`${literal}|${computed}`, 'im');
}

export class MissingTargets {
  readonly #labelsInUse = lazy(() => this.pages.targetsReferredTo('ref').map(normalizeName));
  readonly #optionsInUse = lazy(() => this.pages.targetsReferredTo('option'));

  constructor(
    private readonly build: Build,
    private readonly pages: Pages,
    private readonly intersphinx: Intersphinx,
    private readonly generated: GeneratedContent,
    private readonly defined: Defined,
  ) {}

  /** Undefined where the reference may resolve all the same. */
  async explain(reference: Reference): Promise<Unresolved | undefined> {
    const { role, target } = reference;
    const inInventory = this.intersphinx.corrections(role, target);
    if (inInventory.length) return { cause: 'unknown', isCertain: false, suggestions: inInventory };
    if (role === 'std:doc') return this.#missingPage(reference);
    if (this.#isDirectiveArgument(target)) return undefined;
    if (role === 'std:ref' || role === 'std:numref') return this.#missingLabel(normalizeName(target));
    if (role === 'std:term') return this.#missingTerm(normalizeName(target));
    return role === 'std:option' ? this.#missingOption(target) : this.#missingObject(reference);
  }

  async mayBeHidden(target: string): Promise<boolean> {
    const definition = new RegExp(`\\.\\. +(_\`?|[\\w:-]{1,30}:: +)${escaped(target)}(?![\\w-])`, 'i');
    return this.#isDirectiveArgument(target) || this.#isInDocstrings(definition);
  }

  /** A directive that we do not follow may define what its argument names. */
  #isDirectiveArgument(target: string): boolean {
    return this.defined.targets().parsePagesFor(target).otherNames.has(target.toLowerCase());
  }

  /** Those that autodoc may show, and the prose of a gallery's examples. */
  async #isInDocstrings(pattern: RegExp): Promise<boolean> {
    const texts = await Promise.all([
      this.defined.objects().sources(),
      this.build.files.readAll(this.generated.gallery().sources),
    ]);
    return texts.flat().some(({ text }) => pattern.test(text));
  }

  /** A target that may be generated or external is reported only if it is a close match of a known one. */
  async #missing({
    kind,
    near,
    definition,
    mayBeExternal = false,
    fitsOtherRole,
  }: MissingTarget): Promise<Unresolved | undefined> {
    const isHidden = this.generated.generates(kind);
    if (!near.length && !fitsOtherRole && (isHidden || (mayBeExternal && this.intersphinx.hasUnread))) return undefined;
    if (definition && (await this.#isInDocstrings(definition))) return undefined;
    return { cause: 'unknown', isCertain: !isHidden && !this.intersphinx.hasUnread, suggestions: spellings(near) };
  }

  async #missingLabel(name: string): Promise<Unresolved | undefined> {
    const { isKnown, labels: examples, folders } = this.generated.gallery();
    const isExample = name.startsWith('sphx_glr_');
    // nbsphinx labels every page and section by its path.
    const isOfNotebook = /\.ipynb\b|#/.test(name) || (name.startsWith('/') && this.build.registry.loads('nbsphinx'));
    // numpydoc labels each citation by a hash.
    if (this.intersphinx.isPythonTarget('label', name) || /^r[\da-f]{12}-/.test(name)) return undefined;
    if (isOfNotebook || name.startsWith('sphx_glr_backref') || (isExample && !isKnown)) return undefined;
    // MyST can be set to take an element's attribute for a label.
    if (this.pages.all.some(({ text }) => text.includes(`{#${name}`))) return undefined;
    const script = /[^./]+\.py$/.exec(name.replace(/^sphx_glr_(examples_)?/, ''))?.[0];
    const ofScript = examples.filter((label) => script && label.endsWith(`_${script}`));
    if (folders.some((folder) => name.startsWith(`sphx_glr_${folder.replaceAll('/', '_').toLowerCase()}_`))) {
      const suggestions = spellings([...closeMatches(name, examples), ...ofScript]);
      return { cause: 'unknown', isCertain: !this.intersphinx.hasUnread, suggestions };
    }
    const near = [...this.defined.targets().labelsNear(name), ...ofScript];
    return this.#missing({
      kind: 'label',
      near: this.generated.generates('label') ? this.#generatedLabelsNear(name, near) : near,
      definition: labelDefinition(name),
      fitsOtherRole: name.includes('/') && this.defined.pageNames().has(name),
      mayBeExternal: isExample || this.intersphinx.mayHaveLabel(name),
    });
  }

  /** Generated labels come in families, whose members are close matches. Those that other pages use are known too. */
  #generatedLabelsNear(name: string, near: readonly string[]): string[] {
    const same = near.filter((label) => looseSpelling(label) === looseSpelling(name));
    return [...same, ...typoCorrections(name, [...near, ...this.#labelsInUse()])];
  }

  async #missingPage({ target, page = '' }: Reference): Promise<Unresolved | undefined> {
    const wanted = resolveDocname(page, target);
    const { folder, files } = this.build;
    if (['.ipynb', '.py'].some((suffix) => files.has(joinPath(folder, wanted + suffix)))) return undefined;
    if (this.generated.docnames.includes(wanted)) return undefined;
    if (this.pages.stubFolders().some((stubs) => isInside(stubs, wanted))) return this.#missingStub(target);
    const names = [...this.defined.pageNames()];
    const plain = wanted.replace(/\.(rst|md|html)$/, '');
    const moved = names.filter((name) => [plain, `${plain}/index`, target].includes(name));
    const namesakes = names.filter((name) => nameOf(name) === nameOf(plain) && nameOf(name) !== 'index');
    const near = moved.length
      ? moved
      : [...closeMatches(plain, names), ...namesakes, ...typoCorrections(plain, this.generated.docnames)];
    const written = (name: string): string =>
      target.startsWith('/') || !isInside(folderOf(page), name) ? `/${name}` : relativeDocname(page, name);
    const fitsOtherRole = this.defined.targets().parsePagesFor(target).labels.has(normalizeName(target));
    return this.#missing({ kind: 'document', near: near.map(written), fitsOtherRole });
  }

  /** Autosummary names each page after its object. */
  async #missingStub(target: string): Promise<Unresolved | undefined> {
    const [objects, name] = [this.defined.objects(), nameOf(target)];
    if (!isDottedName(name) || !name.includes('.') || mayExist((await objects.find(name)).likelihood)) return undefined;
    const names = (await suggestionsFor(objects, 'obj', name, undefined)).map((each) => each.target);
    const near = typoCorrections(name, names).map((each) => target.slice(0, -name.length) + each);
    return near.length ? { cause: 'unknown', isCertain: false, suggestions: spellings(near) } : undefined;
  }

  async #missingTerm(term: string): Promise<Unresolved | undefined> {
    if (this.intersphinx.isPythonTarget('term', term)) return undefined;
    const near = closeMatches(term, this.defined.targets().parsePagesFor('glossary').terms);
    return this.#missing({ kind: 'other', near, definition: /\.\. glossary::/, mayBeExternal: true });
  }

  #missingOption(target: string): Promise<Unresolved | undefined> {
    const name = /(?<=^| )-[^ =]+/.exec(target)?.[0] ?? target;
    const options = this.defined.targets().options();
    const known = options.map((option) => option.name);
    const names = known.includes(name) ? [name] : closeMatches(name, known);
    const near = options.filter((option) => names.includes(option.name));
    const generated = this.generated.generates('option') ? typoCorrections(target, this.#optionsInUse()) : [];
    // Python's own options are short, and need no program before them.
    const mayBePythons =
      this.intersphinx.isPythonTarget('cmdoption', target) || (this.intersphinx.hasUnread && /^-\w$/.test(target));
    return this.#missing({
      kind: 'option',
      near: mayBePythons
        ? []
        : [...near.map((option) => `${option.program ?? ''} ${option.name}`.trim()), ...generated],
      definition: new RegExp(`option:: [^\\n]{0,200}${escaped(name)}`),
      mayBeExternal: mayBePythons || !options.length || !target.startsWith('--'),
    });
  }

  async #missingObject({ role, target }: Reference): Promise<Unresolved | undefined> {
    if (role === 'std:envvar' && this.intersphinx.isPythonTarget('envvar', target)) return undefined;
    const directive = this.defined.targets().directiveOf(role);
    const known = this.defined.targets().parsePagesFor(directive).objects(directive);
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
