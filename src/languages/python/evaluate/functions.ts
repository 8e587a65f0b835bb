// Functions, which are followed when they are called.
import { type Node, splitAt } from '../syntax.js';
import { type Arguments, PythonFunction, UNKNOWN, Unknown, type Value, mergeBranches } from '../values.js';
import { evaluate } from './expressions.js';
import { attributeOf } from './operators.js';
import type { Scope } from './scope.js';

/** No Python name has a space. */
const RESULT = 'the result';

export interface FunctionSource {
  name: string;
  text: string;
  definition(): Node | undefined;
}

/** With no arguments, each parameter is a `Unknown` of its name. */
function bindParameters(scope: Scope, parameters: readonly Node[], given?: Arguments): void {
  let isPlain = given !== undefined;
  for (const [index, parameter] of splitAt(parameters, ',').entries()) {
    const name = parameter.find(({ type }) => type === 'VariableName')?.text ?? '';
    isPlain &&= parameter[0].type === 'VariableName';
    const fallback = parameter.at(-2)?.type === 'AssignOp' ? evaluate(scope, parameter.at(-1)) : UNKNOWN;
    const [passed = fallback] = [given?.positional[index], given?.keywords.get(name)].filter(
      (each) => each !== undefined,
    );
    scope.set(name, isPlain ? passed : new Unknown(name));
  }
}

export function defineFunction(
  outer: Scope,
  source: FunctionSource,
  execute: (scope: Scope, body: Node | undefined) => unknown,
): void {
  const { interpreter } = outer;
  const key = `${outer.module.path} ${source.text}`;
  let isRunning = false;
  const call = (given?: Arguments): Value => {
    if (isRunning) return UNKNOWN;
    isRunning = true;
    interpreter.uncalled.set(key, () => undefined);
    const [scope, definition] = [outer.inner(), source.definition()];
    bindParameters(scope, definition?.child('ParamList')?.children ?? [], given);
    execute(scope, definition?.child('Body'));
    isRunning = false;
    return attributeOf(scope.names, RESULT);
  };
  interpreter.made(source.text);
  if (!interpreter.uncalled.has(key) && interpreter.host.worthCalling?.test(source.text))
    interpreter.uncalled.set(key, call);
  outer.set(source.name, new PythonFunction(call));
}

export function setResult(scope: Scope, value: Value): void {
  const [earlier = value] = [scope.names.entries.get(RESULT)];
  scope.set(RESULT, mergeBranches(earlier, value) ?? null);
}

/** Whether some way through the function has reached a `return`. */
export const mayHaveReturned = ({ lastAssigned }: Scope): boolean => lastAssigned.has(RESULT);
