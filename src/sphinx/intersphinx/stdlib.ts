// References to Python's own manual. The list of its names may be older than the manual that a build fetches, so only
// a typo of a listed name and a role that does not fit are reported, and neither is certain.
import { lazy } from '../../common/lazy.js';
import type { Suggestion } from '../reference.js';
import { looseSpelling, typoCorrections } from '../spelling.js';
import { LOOKALIKES, MEMBERS, TARGETS } from './stdlib-names.generated.js';

/** In the order of the list's columns. `obj` holds what any role may find. */
const ROLES = ['mod', 'class', 'func', 'meth', 'attr', 'data', 'obj'] as const;
type Role = (typeof ROLES)[number];

/** Unlike Sphinx's own domain, intersphinx wants a role that fits. These fit in no version. */
const WRONG_ROLES: Record<Role, string[]> = {
  mod: ['class', 'exc', 'func', 'meth', 'attr', 'data'],
  class: ['mod', 'func', 'meth', 'attr', 'data'],
  func: ['mod', 'class', 'exc', 'meth', 'attr', 'data'],
  meth: ['mod', 'class', 'exc', 'func'],
  attr: ['mod', 'func'],
  data: ['mod', 'func', 'meth', 'attr'],
  obj: [],
};

/** Later manuals describe members of these, though nothing has such a name. */
const PSEUDO_CLASSES = ['function', 'method', 'module', 'sequence', 'traceback'];

function rowsOf(table: string): Map<string, string[]> {
  const rows = table.split('\n').map((line) => line.split('|'));
  return new Map(rows.map(([name = '', ...columns]) => [name, columns]));
}

const members = lazy(() => rowsOf(MEMBERS));
const targets = lazy(() => rowsOf(TARGETS));
const lookalikes = lazy(() => new Set(LOOKALIKES.split(' ')));

/** The empty name has the built-in names and the top-level modules. */
function membersOf(owner: string): Map<string, Role> {
  const columns = members().get(owner) ?? [];
  return new Map(ROLES.flatMap((role, index) => (columns[index]?.match(/\S+/g) ?? []).map((name) => [name, role])));
}

const topLevel = lazy(() => membersOf(''));
/** The last part of every listed name. */
const words = lazy(() => new Set([...members().values()].flat().flatMap((column) => column.split(' '))));

function roleOf(name: string): Role | undefined {
  const dot = name.lastIndexOf('.');
  return (dot < 0 ? topLevel() : membersOf(name.slice(0, dot))).get(name.slice(dot + 1));
}

/** Sphinx itself lets these pass as classes, with or without an inventory. */
export function isBuiltinType(name: string): boolean {
  const isDescribedAsFunction = /^(classmethod|enumerate|filter|map|reversed|staticmethod|zip)$/.test(name);
  const isTyping = name.startsWith('typing.') ? !respellings(name).length : roleOf(`typing.${name}`) !== undefined;
  return topLevel().get(name) === 'class' || name === 'None' || isDescribedAsFunction || isTyping;
}

/** Whether a name starts with a standard module that has no such member. */
export function lacksMember(name: string): boolean {
  const [module = '', member] = name.split('.');
  return member !== undefined && topLevel().get(module) === 'mod' && !roleOf(`${module}.${member}`);
}

/** Whether a name that starts with this may be the standard library's. */
export const isStdlibName = (top: string): boolean =>
  topLevel().has(top) || PSEUDO_CLASSES.includes(top) || /^__\w+__$/.test(top);

/** Labels and terms are in lower case. */
export const hasStdlibTarget = (type: 'label' | 'term' | 'envvar' | 'cmdoption', name: string): boolean =>
  targets().get(type)?.includes(name) ?? false;

/** The listed names that differ from this one by a typo in one part. */
function respellings(target: string): string[] {
  const parts = target.split('.');
  const index = parts.findIndex((_, at) => !roleOf(parts.slice(0, at + 1).join('.')));
  const typed = parts[index];
  // A name that is real elsewhere may be inherited, or documented by now.
  if (typed === undefined || lookalikes().has(typed) || words().has(typed)) return [];
  const siblings = [...membersOf(parts.slice(0, index).join('.')).keys()];
  // `configParser.ConfigParser` is no other project's, but `Queue` may be. In a module, letter case may tell two apart.
  const isModule = index === 0 && parts.length > 1;
  const plain = (name: string): string => (isModule ? looseSpelling(name) : name.replace(/(?<=[^_])_(?=[^_])/g, ''));
  const same = siblings.filter((each) => plain(each) === plain(typed));
  return (same.length ? same : typoCorrections(typed, siblings))
    .map((part) => parts.with(index, part).join('.'))
    .filter(roleOf);
}

/** What a reference should be, where it very likely does not resolve. `role` has no domain. */
export function stdlibCorrections(role: string, target: string): Suggestion[] {
  const fits = (name: string): boolean => !WRONG_ROLES[roleOf(name) ?? 'obj'].includes(role);
  const listed = roleOf(target);
  if (listed) return fits(target) ? [] : [{ target, role: `py:${listed}`, reason: 'role' }];
  const names = respellings(target);
  const fitting = names.filter(fits);
  if (fitting.length || !target.includes('.')) return fitting.map((name) => ({ target: name, reason: 'spelling' }));
  return names.map((name) => ({ target: name, role: `py:${roleOf(name) ?? 'obj'}`, reason: 'spelling' }));
}
