// Works out what a module's names hold, from its text alone. Whatever would have to be run to be known is unknown.
import type { Namespace, Value } from '../values.js';
import { type Call, type Host, Interpreter, type Module, Scope, StepLimitExceeded } from './scope.js';
import { executeModule } from './statements.js';

export type { Call, Host, Module } from './scope.js';

export interface Evaluation {
  /** Partial where the module may bind others too, as after `import *` from one that was not read. */
  names: Namespace;
  /** The value that each name was last given, under whatever condition. */
  lastAssigned: ReadonlyMap<string, Value>;
  /** Also those in the functions that the host finds worth calling, where each parameter is a `Unknown` of its name. */
  calls: readonly Call[];
  /** False where the limit on steps ended the reading, so that any value may change further on. */
  isComplete: boolean;
}

export function evaluateModule(module: Module, host: Host): Evaluation {
  const interpreter = new Interpreter(host);
  const scope = new Scope(interpreter, module);
  let isComplete = true;
  try {
    executeModule(scope);
    interpreter.conditionalDepth++;
    for (const call of interpreter.uncalled.values()) call();
  } catch (error) {
    if (!(error instanceof StepLimitExceeded)) throw error;
    isComplete = false;
  }
  return { names: scope.names, lastAssigned: scope.lastAssigned, calls: interpreter.calls, isComplete };
}
