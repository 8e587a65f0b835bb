// References to the standard library. Its documentation is not at hand, so only a role that cannot match and a near
// misspelling are told, and neither is a proof.
import { lazy } from '../../../common/lazy.js';
import type { Suggestion } from '../../reference.js';
import { looseSpelling } from '../../spelling.js';
import { LISTED, UNLISTED } from './stdlib-names.js';

type Kind = 'class' | 'function' | 'data';
const KINDS: Kind[] = ['class', 'function', 'data'];

const modules = lazy(
  () =>
    new Map(
      LISTED.split('\n').map((line) => {
        const [name = '', ...lists] = line.split('|');
        const members = KINDS.flatMap((kind, index) =>
          (lists[index]?.match(/\S+/g) ?? []).map((each): [string, Kind] => [each, kind]),
        );
        return [name, new Map(members)];
      }),
    ),
);

/** Python's manual describes members of these, though nothing has such a name. */
const NOTIONAL =
  `agen class codeobject container contextmanager coroutine definition frame frozendict function generator
  genericalias instance iterator method module sequence traceback NotImplemented PythonFinalizationError sentinel
  WindowsError`.split(/\s+/);
/** Built-in classes that the manual describes as classes. Most others it describes as functions. */
const BUILTIN_TYPES =
  'bool bytearray bytes complex dict float frozenset int list memoryview object set str tuple type'.split(' ');
/** Their manuals describe things as what they are not. */
const IRREGULAR =
  /^(typing|types|ctypes|multiprocessing|threading|xml|select|hashlib|tempfile|decimal|calendar|code|doctest|sys\.monitoring)\b/;

const builtin = (name: string): Kind | undefined => modules().get('builtins')?.get(name);

/** Sphinx itself lets these pass as classes, with or without an inventory. */
export function isAlwaysKnown(name: string): boolean {
  return (
    builtin(name) === 'class' ||
    name === 'None' ||
    name.startsWith('typing.') ||
    modules().get('typing')?.has(name) === true
  );
}

/** Whether a listed module has no such member. */
export function lacksMember(name: string): boolean {
  const [module = '', member = ''] = name.split('.');
  return member !== '' && modules().get(module)?.has(member) === false && !modules().has(`${module}.${member}`);
}

const isModule = (name: string): boolean => modules().has(name) || UNLISTED.split(' ').includes(name);

/** Whether a name that starts with this may be the standard library's. */
export const isStdlibName = (top: string): boolean =>
  isModule(top) || builtin(top) !== undefined || NOTIONAL.includes(top) || /^__\w+__$/.test(top);

/** The role that a name needs, where the given one certainly does not find it. */
function fittingRole(role: string, owner: string, name: string, kind: Kind): string | undefined {
  const isCapitalised = /^[A-Z]/.test(name);
  if (kind === 'function')
    return !isCapitalised && ['class', 'exc', 'meth', 'attr', 'mod'].includes(role) ? 'func' : undefined;
  if (kind === 'data')
    return owner === 'sys' && ['attr', 'class', 'func', 'meth', 'mod'].includes(role) ? 'data' : undefined;
  const isDescribedAsClass = owner === 'builtins' ? isCapitalised || BUILTIN_TYPES.includes(name) : isCapitalised;
  return isDescribedAsClass && ['func', 'meth', 'attr', 'mod'].includes(role) ? 'class' : undefined;
}

function suggestionsIn(
  role: string,
  owner: string,
  [name = '', ...rest]: readonly string[],
  target: string,
): Suggestion[] {
  const members = modules().get(owner) ?? new Map<string, Kind>();
  const kind = members.get(name);
  const withRole = (other: string | undefined): Suggestion[] =>
    other ? [{ target, role: `py:${other}`, reason: 'role' }] : [];
  if (rest.length)
    return withRole(
      role === 'func' && (kind === 'class' || `${owner}.${name}` === 'asyncio.loop') ? 'meth' : undefined,
    );
  if (kind) return withRole(fittingRole(role, owner, name, kind));
  // Other versions have other names, so only what differs by an underscore is taken for a typo.
  const same = [...members.keys()].filter(
    (each) => each.replaceAll('_', '') === name.replaceAll('_', '') && !name.startsWith('_'),
  );
  return same.map((each) => ({ target: `${owner}.${each}`, reason: 'spelling' }));
}

/** What a reference should be, where it very likely does not resolve. `role` has no domain. */
export function stdlibCorrections(role: string, target: string): Suggestion[] {
  const parts = target.split('.');
  const [top = ''] = parts;
  if (!isStdlibName(top)) {
    const module =
      parts.length > 1 ? [...modules().keys()].find((name) => looseSpelling(name) === looseSpelling(top)) : undefined;
    const isThere =
      module !== undefined &&
      modules()
        .get(module)
        ?.has(parts[1] ?? '');
    return isThere ? [{ target: [module, ...parts.slice(1)].join('.'), reason: 'spelling' }] : [];
  }
  if (IRREGULAR.test(target)) return [];
  if (modules().has(target))
    return ['mod', 'obj', 'any'].includes(role) || builtin(target) ? [] : [{ target, role: 'py:mod', reason: 'role' }];
  const depth = parts.findLastIndex((_, index) => modules().has(parts.slice(0, index + 1).join('.'))) + 1;
  return suggestionsIn(role, parts.slice(0, depth).join('.') || 'builtins', parts.slice(depth), target);
}
