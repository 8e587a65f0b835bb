import { type Import, absoluteModule } from '../syntax.js';
import { Foreign, Namespace, type Value } from '../values.js';
import { attributeOf } from './operators.js';
import { Scope } from './scope.js';

type Execute = (module: Scope) => void;

function load({ run }: Scope, execute: Execute, name: string, isStar = false): Value {
  const module = run.modules.has(name) ? undefined : run.host.module(name, isStar);
  if (module) execute(new Scope(run, module));
  return run.modules.get(name) ?? new Foreign(name);
}

/** `execute` follows the statements of a module that the host gives. */
export function bindImport(scope: Scope, { module: typed, name, alias }: Import, execute: Execute): void {
  const { name: own, path } = scope.module;
  const module = absoluteModule(typed, path.endsWith('/__init__.py') ? own : own.replace(/\.?\w+$/, ''));
  const loaded = load(scope, execute, module, name === '*');
  if (name === undefined) {
    const [top = ''] = module.split('.');
    scope.set(alias ?? top, alias || top === module ? loaded : new Foreign(top));
  } else if (name !== '*') {
    const isAttribute = loaded instanceof Namespace && loaded.entries.has(name);
    const submodule = module ? `${module}.${name}` : name;
    scope.set(alias ?? name, isAttribute ? attributeOf(loaded, name) : load(scope, execute, submodule));
  } else if (loaded instanceof Namespace) {
    scope.run.made(loaded);
    for (const [key, value] of [...loaded.entries]) if (!key.startsWith('_')) scope.set(key, value);
    scope.names.isOpen ||= loaded.isOpen;
  } else scope.names.isOpen = true;
}
