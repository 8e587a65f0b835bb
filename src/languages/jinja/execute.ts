import { Traced } from '../../text/traced.js';
import { evaluate, evaluateArguments } from './evaluate.js';
import { Fault } from './fault.js';
import { apply } from './library/filters.js';
import { loopVariables } from './loop.js';
import type { Scope } from './scope.js';
import type { Expression, Loop, Macro, Statement } from './syntax/tree.js';
import { given } from './values/operations.js';
import { print } from './values/printing.js';
import {
  Attributes,
  Call,
  Dict,
  type Native,
  Sequence,
  Undefined,
  type Value,
  isTrue,
  itemsOf,
} from './values/value.js';

/** The text that the statements write. */
export function capture(statements: readonly Statement[], scope: Scope): Traced {
  const output: Traced[] = [];
  executeAll(statements, scope, output);
  return scope.budget.join(output);
}

function executeAll(statements: readonly Statement[], scope: Scope, output: Traced[]): void {
  for (const statement of statements) {
    const written = scope.rendering.step(statement.offset, () => execute(statement, scope, output));
    if (written?.length) output.push(written);
  }
}

/** Gives the text that the statement writes itself. Those inside it write to `output`. */
function execute(statement: Statement, scope: Scope, output: Traced[]): Traced | undefined {
  const { budget, rendering } = scope;
  switch (statement.kind) {
    case 'data':
      budget.spendOnValues(1);
      return Traced.of(rendering.template, statement.offset, statement.offset + statement.length);
    case 'print': {
      budget.spendOnValues(1);
      const text = print(evaluate(statement.value, scope), budget);
      return text.runs.length ? text : Traced.at({ source: rendering.template, offset: statement.offset }, text.text);
    }
    case 'if':
      executeAll(statement.branches.find(([test]) => !test || isTrue(evaluate(test, scope)))?.[1] ?? [], scope, output);
      break;
    case 'for':
      runLoop(statement, evaluate(statement.over, scope), 1, scope, output);
      break;
    case 'set':
      assign(statement.target, evaluate(statement.value, scope), scope);
      break;
    case 'capture': {
      const value = statement.filters.reduce<Value>(
        (subject, { name, args }) => apply('filter', name, subject, evaluateArguments(args, scope)),
        capture(statement.body, scope.inner()),
      );
      if (!statement.target) return print(value, budget);
      assign(statement.target, value, scope);
      break;
    }
    case 'with': {
      const inner = scope.inner();
      for (const [target, value] of statement.bindings) assign(target, evaluate(value, scope), inner);
      executeAll(statement.body, inner, output);
      break;
    }
    case 'macro':
      scope.set(statement.name, defineMacro(statement, scope));
      break;
    case 'call': {
      const { positional, named } = evaluateArguments(statement.args, scope);
      const call = new Call(budget, positional, new Map(named).set('caller', defineMacro(statement.caller, scope)));
      return print(call.invoke(evaluate(statement.subject, scope)), budget);
    }
  }
  return undefined;
}

function assign(target: Expression, value: Value, scope: Scope): void {
  if (target.kind === 'name') scope.set(target.name, value);
  else if (target.kind === 'tuple') {
    const items = itemsOf(value, scope.budget);
    if (items.length !== target.items.length)
      throw new Fault(`${items.length} values cannot fill ${target.items.length} names.`);
    for (const [index, inner] of target.items.entries()) assign(inner, items[index] ?? null, scope);
  } else if (target.kind === 'attribute') {
    const owner = evaluate(target.subject, scope);
    if (!(owner instanceof Attributes) || !owner.values.set)
      throw new Fault('Only the attributes of a namespace() can be set.');
    owner.values.set(target.name, value);
  }
}

function runLoop(loop: Loop, over: Value, depth: number, scope: Scope, output: Traced[]): void {
  const { target, filter } = loop;
  const turn = (item: Value): Scope => {
    const inner = scope.inner();
    assign(target, item, inner);
    return inner;
  };
  const kept = (item: Value): boolean => !filter || isTrue(evaluate(filter, turn(item)));
  const recurse: Native = (call) => {
    const nested: Traced[] = [];
    runLoop(loop, given(call.bind('items')[0]), depth + 1, scope, nested);
    return scope.budget.join(nested);
  };
  // A filter may read what earlier turns changed, so it runs ahead only as far as the body asks.
  const pending = itemsOf(over, scope.budget).reverse();
  const chosen: Value[] = [];
  const chooseNext = (): boolean => {
    for (let item; (item = pending.pop()) !== undefined;) if (kept(item)) return chosen.push(item) > 0;
    return false;
  };
  const variableAt = loopVariables(chosen, chooseNext, depth, recurse);
  for (let index = 0; index < chosen.length || chooseNext(); index++) {
    const inner = turn(chosen[index] ?? null);
    inner.set('loop', variableAt(index));
    executeAll(loop.body, inner, output);
  }
  if (!chosen.length) executeAll(loop.otherwise, scope.inner(), output);
}

function defineMacro({ name: macro, parameters, body }: Macro, scope: Scope): Native {
  return ({ positional, named, budget }) => {
    budget.spendOnValues(2 + parameters.length + named.size + positional.length / 4);
    const inner = scope.inner();
    const rest = new Map(named);
    inner.set('caller', rest.get('caller') ?? new Undefined(`The caller of "${macro}"`));
    rest.delete('caller');
    parameters.forEach(([name, fallback], index) => {
      const value = index < positional.length ? positional[index] : rest.get(name);
      rest.delete(name);
      inner.set(name, value !== undefined ? value : fallback ? evaluate(fallback, inner) : new Undefined(`"${name}"`));
    });
    inner.set('varargs', new Sequence('tuple', positional.slice(parameters.length)));
    inner.set('kwargs', new Dict(budget, new Call(budget, [], rest).namedPairs()));
    return capture(body, inner);
  };
}
