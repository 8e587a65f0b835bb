// Resolves the roles of Sphinx's standard domain.
import { folderOf, isInside, joinPath, nameOf } from '../../../common/paths.js';
import { normalizeName } from '../../../rst/index.js';
import type { Build } from '../../build.js';
import type { TargetKind } from '../../extensions/known.js';
import type { Inventories } from '../../inventories.js';
import { nameFrom, pageNamed } from '../../pages/generated.js';
import type { Pages } from '../../pages/pages.js';
import { type Miss, type Reference, type Suggestion, roleName } from '../../reference.js';
import type { ModuleText } from '../../source/search.js';
import { bare, nearNames } from '../../spelling.js';
import type { Unseen } from '../../unseen.js';
import { Targets, wordOf } from './targets.js';

const escaped = (text: string): string => text.replace(/\W/g, '\\$&').replaceAll('\\ ', '\\s+');
const spelled = (targets: readonly string[]): Suggestion[] => targets.map((target) => ({ target, reason: 'spelling' }));

export class StandardDomain {
  readonly #targets: Targets;

  constructor(
    private readonly build: Build,
    private readonly pages: Pages,
    private readonly inventories: Inventories,
    private readonly unseen: Unseen,
    private readonly sources: () => Promise<ModuleText[]>,
  ) {
    this.#targets = new Targets(build, pages);
  }

  /** The roles that find this target on the pages. */
  rolesFinding(reference: Reference): string[] {
    const types = [...this.build.additions.objectTypes.keys(), 'confval', 'envvar'];
    return ['ref', 'doc', 'term', 'option', ...new Set(types)]
      .map((name) => `std:${name}`)
      .filter((role) => this.#has({ ...reference, role }));
  }

  async resolve(given: Reference): Promise<Miss | undefined> {
    if (this.#has(given)) return given.role === 'std:ref' && !given.hasTitle ? this.#untitled(given.target) : undefined;
    const target = this.inventories.localTarget(given.target);
    if (target === undefined) return undefined;
    if (target !== given.target) return this.resolve({ ...given, target });
    if (given.role !== 'std:doc' && this.#targets.isArgumentElsewhere(target, wordOf(target))) return undefined;
    switch (given.role) {
      case 'std:ref':
      case 'std:numref':
        return this.#missingLabel(normalizeName(target));
      case 'std:doc':
        return this.#missingPage(given);
      case 'std:term':
        return this.#missing(
          'other',
          nearNames(normalizeName(target), this.#targets.terms()),
          new RegExp(`glossary::[^]{0,20000}${escaped(target)}`, 'i'),
          true,
        );
      case 'std:option':
        return this.#missingOption(target);
      default:
        return this.#missingObject(given);
    }
  }

  /** Whether the build may have a label, page, term or object of this name that we cannot see. */
  async mayHideAny(target: string): Promise<boolean> {
    if (this.#targets.isArgumentElsewhere(target, wordOf(target))) return true;
    return this.#isInDocstrings(new RegExp(`\\.\\. +(_\`?|[\\w:-]{1,30}:: +)${escaped(target)}(?![\\w-])`, 'i'));
  }

  #has({ role, target, page, context }: Reference): boolean {
    const word = wordOf(target);
    if (role === 'std:ref' || role === 'std:numref') return this.#targets.labels(word).has(normalizeName(target));
    if (role === 'std:doc') return this.#hasPage(target, page);
    if (role === 'std:term') return this.#targets.terms(word).includes(normalizeName(target));
    if (role === 'std:option') return this.#hasOption(target, context.program, page === undefined);
    // A type's own code may take the name out of a longer signature.
    const names = this.#targets.objects(this.#directiveOf(role), word);
    return names.some((name) => name === target || name.split(/[\s(=]/, 1)[0] === target);
  }

  /** Whether a docstring that autodoc may show has a match. */
  async #isInDocstrings(pattern: RegExp): Promise<boolean> {
    return (await this.sources()).some(({ text }) => pattern.test(text));
  }

  #directiveOf(role: string): string {
    if (role.startsWith('rst:')) return role === 'rst:dir' ? 'rst:directive' : role;
    return this.build.additions.objectTypes.get(roleName(role)) ?? roleName(role);
  }

  #pageNames(): string[] {
    return [...this.pages.names.values(), ...this.#targets.gallery().pages];
  }

  #hasPage(target: string, from: string | undefined): boolean {
    const names = this.#pageNames();
    if (from !== undefined || target.startsWith('/')) return names.includes(pageNamed(from ?? '', target));
    const ending = `/${target.replace(/^(\.\.?\/)+/, '')}`;
    return names.some((name) => `/${name}`.endsWith(ending));
  }

  /** The target may start with its program, and may end in a value. */
  #hasOption(target: string, current: string | undefined, isAnyProgram: boolean): boolean {
    const words = target.trim().split(/\s+/);
    const options = this.#targets.options();
    return words.some((word, index) => {
      const program = index ? words.slice(0, index).join('-') : current;
      const names = [word, word.split(/\[?=/, 1)[0]];
      return options.some(
        (option) =>
          names.includes(option.name) && (option.program === program || (!index && (isAnyProgram || !option.program))),
      );
    });
  }

  #untitled(target: string): Miss | undefined {
    const name = normalizeName(target);
    if (this.#targets.labels(wordOf(target)).get(name)) return undefined;
    const example = name.replace('sphx_glr_download_', 'sphx_glr_');
    return { cause: 'untitled', isProven: false, suggestions: spelled(example === name ? [] : [example]) };
  }

  /** Where the target may lie out of sight, only its likeness to a known one speaks against it. */
  async #missing(
    kind: Exclude<TargetKind, 'object'>,
    near: readonly string[],
    inDocstring: RegExp | undefined,
    mayBeForeign: boolean,
  ): Promise<Miss | undefined> {
    const isHidden = this.unseen.makes(kind);
    if (!near.length && (isHidden || (mayBeForeign && this.inventories.areUsed))) return undefined;
    if (inDocstring && (await this.#isInDocstrings(inDocstring))) return undefined;
    return { cause: 'unknown', isProven: !isHidden && !this.inventories.areUsed, suggestions: spelled(near) };
  }

  async #missingLabel(name: string): Promise<Miss | undefined> {
    const { isKnown, labels: examples, folders } = this.#targets.gallery();
    const labels = [...this.#targets.labels().keys()];
    if (/\.ipynb\b|#/.test(name) || name.startsWith('sphx_glr_backref') || (name.startsWith('sphx_glr_') && !isKnown))
      return undefined;
    const isOwnExample = folders.some((folder) =>
      name.startsWith(`sphx_glr_${folder.replaceAll('/', '_').toLowerCase()}_`),
    );
    const script = /[^./]+\.py$/.exec(name.replace(/^sphx_glr_(examples_)?/, ''))?.[0];
    const near = [...nearNames(name, labels), ...examples.filter((label) => script && label.endsWith(`_${script}`))];
    const definition = new RegExp(
      `\\.\\. _\`?${escaped(name)}\`?:|:name: +${escaped(name)}$|\\(${escaped(name)}\\)=`,
      'im',
    );
    if (isOwnExample)
      return { cause: 'unknown', isProven: !this.inventories.areUsed, suggestions: spelled([...new Set(near)]) };
    // Generated labels come in families, whose members look like slips for each other.
    const slips = this.unseen.makes('label') ? near.filter((label) => bare(label) === bare(name)) : near;
    return this.#missing(
      'label',
      [...new Set(slips)],
      definition,
      name.startsWith('sphx_glr_') || this.inventories.mayHaveLabel(name),
    );
  }

  async #missingPage({ target, page = '' }: Reference): Promise<Miss | undefined> {
    const wanted = pageNamed(page, target);
    const names = this.#pageNames();
    const { folder, files } = this.build;
    if (['.ipynb', '.py'].some((suffix) => files.has(joinPath(folder, wanted + suffix)))) return undefined;
    if (this.pages.stubFolders().some((stubs) => isInside(stubs, wanted))) return undefined;
    const plain = wanted.replace(/\.(rst|md|html)$/, '');
    const moved = names.filter((name) => [plain, `${plain}/index`, target].includes(name));
    const near = moved.length
      ? moved
      : [
          ...nearNames(plain, names),
          ...names.filter((name) => nameOf(name) === nameOf(plain) && nameOf(name) !== 'index'),
        ];
    const written = (name: string): string =>
      target.startsWith('/') || !isInside(folderOf(page), name) ? `/${name}` : nameFrom(page, name);
    return this.#missing('document', [...new Set(near)].slice(0, 3).map(written), undefined, false);
  }

  #missingOption(target: string): Promise<Miss | undefined> {
    const name =
      target
        .split(/\s+/)
        .find((word) => word.startsWith('-'))
        ?.split('=', 1)[0] ?? target;
    const options = this.#targets.options();
    const names = options.some((option) => option.name === name)
      ? [name]
      : nearNames(
          name,
          options.map((option) => option.name),
        );
    const near = options
      .filter((option) => names.includes(option.name))
      .map((option) => `${option.program ?? ''} ${option.name}`.trim());
    const mayBeForeign = !options.length || !/^--(?!help$|version$)/.test(target);
    return this.#missing(
      'option',
      /^-\w$/.test(target) && this.inventories.areUsed ? [] : near.slice(0, 3),
      new RegExp(`option:: [^\\n]{0,200}${escaped(name)}`),
      mayBeForeign,
    );
  }

  #missingObject({ role, target }: Reference): Promise<Miss | undefined> {
    const directive = this.#directiveOf(role);
    const isUsedHere = this.#targets.objects(directive).length > 0;
    // A directive's options are named after it, and a site with no objects of a type can only mean another's.
    const mayBeForeign =
      directive === 'envvar' ||
      this.inventories.suggests('sphinx-doc') ||
      (role.startsWith('rst:') ? isUsedHere : !isUsedHere);
    return this.#missing(
      'other',
      nearNames(target, this.#targets.objects(directive)),
      new RegExp(`${escaped(directive)}:: +${escaped(target)}`),
      mayBeForeign,
    );
  }
}
