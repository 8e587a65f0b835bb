// Resolves the roles of Sphinx's Python domain.
import type { Intersphinx } from '../../intersphinx/mapping.js';
import { isBuiltinType, isStdlibName, stdlibCorrections } from '../../intersphinx/stdlib.js';
import { mayExist } from '../../likelihood.js';
import { type Reference, type Suggestion, type Unresolved, roleName } from '../../reference.js';
import { isBound } from '../../source/definition.js';
import { isDottedName } from '../../source/modules.js';
import { endsCanonicalName, isIgnoredAsPrivate, resolvesAsCanonicalName } from './canonical-names.js';
import type { ObjectType } from './descriptions.js';
import { type NameOrigin, isInRepository, originOf } from './name-origin.js';
import { type PythonObject, type PythonObjects, firstPart } from './objects.js';
import { suggestionsFor } from './suggest.js';

/**
 * The objects that each role accepts. It matters only after a leading dot: a full name is found with any role.
 * Some roles fall back on others, in one version of Sphinx or another.
 */
const ACCEPTS: Record<string, ObjectType[] | undefined> = {
  mod: ['module'],
  class: ['class', 'data', 'attribute'],
  exc: ['class'],
  func: ['function'],
  meth: ['method', 'attribute'],
  attr: ['attribute', 'method'],
  data: ['data'],
};
const ROLE_OF: Record<ObjectType, string> = {
  module: 'py:mod',
  class: 'py:class',
  function: 'py:func',
  method: 'py:meth',
  attribute: 'py:attr',
  data: 'py:data',
};

/** Docs invent modules such as `shell-commands` for what is not Python. */
const IN_PSEUDO_MODULE = /^\w+-[\w-]+\.[\w.]+$/;

export const roleFor = ({ type }: PythonObject): string => (type ? ROLE_OF[type] : 'py:obj');

/** What Sphinx looks up, and whether it also searches the ends of names. */
export function lookupOf({ role, target, hasTitle }: Reference): { name: string; isSearch: boolean } {
  if (role === 'any') return { name: target, isSearch: true };
  const typed = hasTitle ? target : target.replace(/^~+/, '');
  const name = role === 'py:func' || role === 'py:meth' ? typed.replace(/\(\)$/, '') : typed;
  return { name: name.replace(/^\./, ''), isSearch: name.startsWith('.') };
}

/** The name, and what it is in the current class and module. */
function inContext(name: string, { context: { module, class: owner } }: Reference): string[] {
  const prefixes = [owner, module, module && owner && `${module}.${owner}`];
  return [name, ...prefixes.flatMap((prefix) => (prefix ? `${prefix}.${name}` : []))];
}

function ambiguityAmong(found: readonly PythonObject[], role: string): Unresolved | undefined {
  const sure = found.filter(
    ({ likelihood, isAlias, type }) => likelihood === 'present' && !isAlias && type !== undefined,
  );
  const types = new Set(sure.map(({ type }) => type));
  // A role falls back on a second type only where it finds none of its first.
  if (sure.length < 2 || role === 'any' || (role !== 'obj' && types.size > 1)) return undefined;
  return {
    cause: 'ambiguous',
    isCertain: false,
    suggestions: sure.slice(0, 3).map(({ name }) => ({ target: name, reason: 'prefix' })),
  };
}

export class PythonDomain {
  constructor(
    readonly objects: PythonObjects,
    private readonly intersphinx: Intersphinx,
  ) {}

  async resolve(reference: Reference): Promise<Unresolved | undefined> {
    const { objects } = this;
    const role = roleName(reference.role);
    const { name: typed, isSearch } = lookupOf(reference);
    const name = this.intersphinx.localTarget(typed)?.replace(/\(\)$/, '');
    if (name === undefined || isIgnoredAsPrivate(objects, role, name)) return undefined;
    const names = role === 'mod' && !isSearch ? [name] : inContext(name, reference);
    if (!isDottedName(name))
      return names.some((each) => objects.isDescribed(each)) ? undefined : this.#malformed(name, reference);
    const exact = await Promise.all(names.map((each) => objects.find(each)));
    const fits = ({ type }: PythonObject): boolean =>
      !isSearch || role === 'mod' || !type || (ACCEPTS[role]?.includes(type) ?? true);
    if (exact.some((entry) => mayExist(entry.likelihood) && fits(entry))) return undefined;
    if (['class', 'obj', 'exc'].includes(role) && isBuiltinType(name)) return undefined;
    // Where the current module is not known, any ending may be a whole name.
    const found = isSearch || reference.context.isModuleUnknown ? await this.#search(name, fits) : [];
    if (found.some(fits)) return isSearch ? ambiguityAmong(found.filter(fits), role) : undefined;
    if (await resolvesAsCanonicalName(objects, role, names)) return undefined;
    if (
      isSearch &&
      fits({ name, likelihood: 'present', type: 'class' }) &&
      !this.#isClearlyExternal(name) &&
      (await endsCanonicalName(objects, name))
    )
      return undefined;
    const isAbsent = exact.every(({ likelihood }) => likelihood === 'absent');
    const unresolved = await this.#unresolved(
      role,
      names,
      isAbsent && (!isSearch || !objects.descriptions.some(({ generator }) => generator)),
    );
    const ofOtherTypes = found.map((entry): Suggestion => ({
      target: entry.name,
      role: roleFor(entry),
      reason: 'role',
    }));
    return unresolved && ofOtherTypes.length
      ? { ...unresolved, cause: 'unknown', suggestions: ofOtherTypes.slice(0, 3) }
      : unresolved;
  }

  /** Such a name is not worth a search of all the source. */
  #isClearlyExternal(name: string): boolean {
    const { objects, intersphinx } = this;
    const top = firstPart(name);
    const isListed = intersphinx.hasUnread && (isStdlibName(top) || intersphinx.isNamed(top));
    return isListed && !objects.packages.has(top) && !objects.hasSubmodule(top);
  }

  async #search(name: string, fits: (entry: PythonObject) => boolean): Promise<PythonObject[]> {
    const { objects } = this;
    if (this.#isClearlyExternal(name)) return [];
    const found = await objects.findBySuffix(name);
    return found.some(fits) ? found : [...found, ...(await objects.findMembersBySuffix(name))];
  }

  /** For a name that Python would not accept. `any` also finds labels and terms. */
  async #malformed(name: string, reference: Reference): Promise<Unresolved | undefined> {
    const hasUnreadNames =
      this.intersphinx.hasUnread || this.objects.descriptions.some(({ generator }) => generator === 'unknown');
    if (hasUnreadNames && IN_PSEUDO_MODULE.test(name)) return undefined;
    const mended = name.replace(/^[~.]+|\(.*$|\s+/gs, '').replaceAll('/', '.');
    const entries = await Promise.all(
      (isDottedName(mended) ? inContext(mended, reference) : []).map((each) => this.objects.find(each)),
    );
    const suggestions = entries.flatMap(({ name: target, likelihood }): Suggestion[] =>
      likelihood === 'present' ? [{ target, reason: 'spelling' }] : [],
    );
    return { cause: 'unknown', isCertain: reference.role !== 'any' || !this.intersphinx.hasUnread, suggestions };
  }

  /** `names` starts with the name as typed. Another project's is left alone, where intersphinx may find it. */
  async #unresolved(role: string, names: readonly string[], isAbsent: boolean): Promise<Unresolved | undefined> {
    const { objects, intersphinx } = this;
    const [name = ''] = names;
    const definitions = await Promise.all(names.map((each) => objects.source.resolve(each)));
    const definition = definitions.find((each) => isBound(each) || each?.kind === 'module');
    const origin = intersphinx.hasUnread ? await originOf(objects, intersphinx, name, role) : 'local';
    const isExternal = origin === 'stdlib' || origin === 'external';
    const suggestions = isExternal ? [] : await suggestionsFor(objects, role, name, definition);
    const corrections =
      suggestions.length || (definition && !isExternal) ? [] : this.#externalCorrections(role, name, origin);
    if (corrections.length) return { cause: 'unknown', isCertain: false, suggestions: corrections };
    if (isExternal && !intersphinx.coversPackage(firstPart(name))) return undefined;
    // The project's released docs may still have what its source has lost.
    if (origin === 'local and external' && !definition && !suggestions.length) return undefined;
    const isCertain = origin === 'local' && isAbsent && !(await this.#mayBePatched(names, definition !== undefined));
    if (suggestions.length || definition)
      return { cause: suggestions.length ? 'unknown' : 'undocumented', isCertain, suggestions };
    const needsInventory =
      isStdlibName(firstPart(name)) ||
      (name.includes('.') && !objects.packages.has(firstPart(name)) && !(await isInRepository(objects, name)));
    return { cause: needsInventory && intersphinx.isEmpty ? 'external' : 'unknown', isCertain, suggestions };
  }

  /** What was meant in an inventory of the repository, or in Python's manual. */
  #externalCorrections(role: string, name: string, origin: NameOrigin): Suggestion[] {
    const { intersphinx } = this;
    const inInventory = intersphinx.corrections(role === 'any' ? role : `py:${role}`, name);
    if (inInventory.length) return inInventory;
    const mayBePythons = origin === 'stdlib' || (!origin.startsWith('local') && !intersphinx.suggests(firstPart(name)));
    return mayBePythons && intersphinx.mayMapPython3 ? stdlibCorrections(role, name) : [];
  }

  /** Whether some docstring may describe the object, or code elsewhere may give a documented class the member. */
  async #mayBePatched(names: readonly string[], isInSource: boolean): Promise<boolean> {
    const [member = '', owner = member] = (names.at(-1) ?? '').split('.').reverse();
    if (!names.some((name) => this.objects.hasGeneratedParent(name))) return false;
    const described = `:: +[\\w.]{0,200}\\b${member}\\b`;
    const patched = `\\b${owner}\\.${member} *=|setattr\\(\\s*[\\w.]{0,200}\\b${owner}\\b`;
    const sign = new RegExp(isInSource ? described : `${described}|${patched}`);
    return (await this.objects.sources()).some(({ text }) => sign.test(text));
  }
}
