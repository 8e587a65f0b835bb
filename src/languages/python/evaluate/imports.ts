import { type Import, absoluteModule } from '../syntax.js';
import { Namespace, Unknown, type Value } from '../values.js';
import { attributeOf } from './operators.js';
import { Scope } from './scope.js';

type Execute = (module: Scope) => void;

function load({ interpreter }: Scope, execute: Execute, name: string, isStar = false): Value {
  const module = interpreter.modules.has(name) ? undefined : interpreter.host.module(name, isStar);
  if (module) execute(new Scope(interpreter, module));
  return interpreter.modules.get(name) ?? new Unknown(name);
}

/** `execute` follows the statements of a module that the host gives. */
export function bindImport(scope: Scope, { module: typed, name, alias }: Import, execute: Execute): void {
  const { name: own, path } = scope.module;
  const module = absoluteModule(typed, path.endsWith('/__init__.py') ? own : own.replace(/\.?\w+$/, ''));
  const loaded = load(scope, execute, module, name === '*');
  if (name === undefined) {
    const [top = ''] = module.split('.');
    scope.set(alias ?? top, alias || top === module ? loaded : new Unknown(top));
  } else if (name !== '*') {
    const isAttribute = loaded instanceof Namespace && loaded.entries.has(name);
    const submodule = module ? `${module}.${name}` : name;
    scope.set(alias ?? name, isAttribute ? attributeOf(loaded, name) : load(scope, execute, submodule));
  } else if (loaded instanceof Namespace) {
    scope.interpreter.made(loaded);
    for (const [key, value] of [...loaded.entries]) if (!key.startsWith('_')) scope.set(key, value);
    scope.names.isPartial ||= loaded.isPartial;
  } else scope.names.isPartial = true;
}
