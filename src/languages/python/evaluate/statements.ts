// Follows statements. Where a condition is not known, every branch is followed.
import { type Node, assignmentOf, chunksOf, clausesOf, importsOf, splitAt, statementsOf } from '../syntax.js';
import { Dict, List, UNKNOWN, type Value, isText, itemsOf, truthOf } from '../values.js';
import { assign, evaluate, evaluateAll } from './expressions.js';
import { defineFunction, mayHaveReturned, setResult } from './functions.js';
import { bindImport } from './imports.js';
import { extend } from './library.js';
import { operate } from './operators.js';
import type { Scope } from './scope.js';

/** How a statement ends. After `perhaps`, it is not known whether the next one is reached. */
type Ending = 'next' | 'continue' | 'break' | 'return' | 'perhaps';

function executeAll(scope: Scope, statements: readonly Node[]): Ending {
  for (const [index, statement] of statements.entries()) {
    const ending = scope.interpreter.nested(() => STATEMENTS.get(statement.type)?.(scope, statement) ?? 'next');
    if (ending === 'perhaps')
      scope.interpreter.nested(() => perhaps(scope, [() => executeAll(scope, statements.slice(index + 1))]));
    if (ending !== 'next') return ending;
  }
  return 'next';
}

const executeBody = (scope: Scope, body: Node | undefined): Ending => executeAll(scope, statementsOf(body));

function oneOf(scope: Scope, ways: readonly (() => Ending)[]): Ending {
  const endings: Ending[] = [];
  scope.branch(ways.map((way) => () => endings.push(way())));
  return endings.every((ending) => ending === 'next') ? 'next' : 'perhaps';
}

/** One of these ways, or none. */
const perhaps = (scope: Scope, ways: readonly (() => Ending)[]): Ending => oneOf(scope, [() => 'next', ...ways]);

function choose(scope: Scope, statement: Node): Ending {
  const ways: (() => Ending)[] = [];
  for (const { keyword, head, body } of clausesOf(statement)) {
    const truth = keyword === 'else' || truthOf(evaluate(scope, head[0]));
    if (truth === true && !ways.length) return executeBody(scope, body);
    if (truth !== false) ways.push(() => executeBody(scope, body));
    if (truth === true) return oneOf(scope, ways);
  }
  return perhaps(scope, ways);
}

function loop(scope: Scope, statement: Node): Ending {
  const [clause] = clausesOf(statement);
  const [targets = [], source = []] = clause?.keyword === 'for' ? splitAt(clause.head, 'in') : [];
  const { items, isPartial, isConditional } = itemsOf(source.length ? evaluateAll(scope, source) : UNKNOWN);
  const turn = (item: Value): Ending => {
    assign(scope, targets, item);
    return executeBody(scope, clause?.body);
  };
  let isInDoubt = isConditional;
  for (const item of [...items]) {
    const ending = isInDoubt ? perhaps(scope, [() => turn(item)]) : turn(item);
    if (ending === 'return') return ending;
    if (ending === 'break') return 'next';
    isInDoubt ||= ending === 'perhaps';
  }
  if (isPartial) perhaps(scope, [() => turn(UNKNOWN)]);
  return isInDoubt && mayHaveReturned(scope) ? 'perhaps' : 'next';
}

function attempt(scope: Scope, statement: Node): Ending {
  const clauses = clausesOf(statement);
  const under = (...keywords: string[]): Node[] =>
    clauses.flatMap(({ keyword, body }) => (keywords.includes(keyword) ? statementsOf(body) : []));
  const handlers = clauses
    .filter(({ keyword }) => keyword === 'except')
    .map(
      ({ body }) =>
        () =>
          executeBody(scope, body),
    );
  const ending = oneOf(scope, [...handlers, () => executeAll(scope, under('try', 'else'))]);
  executeAll(scope, under('finally'));
  return ending;
}

function within(scope: Scope, statement: Node): Ending {
  const [clause] = clausesOf(statement);
  for (const [resource, , ...name] of splitAt(clause?.head ?? [], ',')) assign(scope, name, evaluate(scope, resource));
  return executeBody(scope, clause?.body);
}

function defineInPlace(scope: Scope, definition: Node): undefined {
  const name = definition.child('VariableName')?.text ?? '';
  defineFunction(scope, { name, text: definition.text, definition: () => definition }, executeBody);
}

function defineClass(outer: Scope, definition: Node): undefined {
  const scope = outer.inner();
  executeBody(scope, definition.child('Body'));
  outer.set(definition.child('VariableName')?.text ?? '', scope.names);
}

function giveBack(scope: Scope, { children: [, ...result] }: Node): Ending {
  setResult(scope, result.length ? evaluateAll(scope, result) : null);
  return 'return';
}

/** Follows a module's statements. The scope is the caller's, so that it keeps what was read if the steps run out. */
export function executeModule(scope: Scope): void {
  const { interpreter, module } = scope;
  interpreter.modules.set(module.name, scope.names);
  scope.set('__file__', module.path);
  scope.set('__name__', module.name);
  executeText(scope, module.text);
}

function executeText(scope: Scope, text: string): void {
  const { scripts } = scope.interpreter.host;
  const chunks = scripts?.get(text) ?? chunksOf(text);
  scope.interpreter.spend(text.length >> 2);
  scripts?.set(text, chunks);
  for (const chunk of chunks) {
    const read = (): Node => {
      // What cannot be read may bind anything.
      scope.names.isPartial ||= chunk.hasSyntaxError();
      return chunk.script();
    };
    if (chunk.functionName === undefined) executeBody(scope, read());
    else
      defineFunction(
        scope,
        { name: chunk.functionName, text: chunk.text, definition: () => read().children[0] },
        executeBody,
      );
  }
}

function importAll(scope: Scope, statement: Node): undefined {
  for (const each of importsOf(statement)) bindImport(scope, each, executeModule);
}

/** What a function gives to a global name is not followed. */
function shareNames({ globals }: Scope, { children: [keyword, ...names] }: Node): undefined {
  for (const [name] of keyword?.type === 'global' ? splitAt(names, ',') : []) globals.set(name.text, UNKNOWN);
}

function match(scope: Scope, statement: Node): Ending {
  const clauses = statement.child('MatchBody')?.children ?? [];
  return perhaps(
    scope,
    clauses.map((clause) => () => executeBody(scope, clause.child('Body'))),
  );
}

function update(scope: Scope, { children: [target, operator, ...rest] }: Node): undefined {
  const [current, more] = [evaluate(scope, target), evaluateAll(scope, rest)];
  if (current instanceof List && operator?.text === '+=') extend(current, more, scope.interpreter);
  else if (target)
    assign(scope, [target], scope.interpreter.made(operate(operator?.text.slice(0, -1) ?? '', current, more)));
}

function evaluateStatement(scope: Scope, { children }: Node): undefined {
  const [callee, list] = children[0]?.children ?? [];
  if (callee?.text !== 'exec') {
    evaluateAll(scope, children);
    return;
  }
  const [code, names = scope.names] = splitAt(list?.children ?? [], ',').map((each) => evaluateAll(scope, each));
  if (names === scope.names && isText(code)) executeText(scope, code);
  else if (names instanceof Dict) names.isPartial = true;
}

function setAll(scope: Scope, statement: Node): undefined {
  const { targets, value } = assignmentOf(statement);
  if (!value) return;
  const result = evaluateAll(scope, value);
  for (const target of targets) assign(scope, target, result);
}

function deleteItems(scope: Scope, { children }: Node): undefined {
  for (const [owner, subscript] of children.map((target) => target.children)) {
    const [dict, key] = [evaluate(scope, owner), evaluate(scope, subscript?.children[0])];
    if (!(dict instanceof Dict)) continue;
    if (isText(key) && !scope.interpreter.conditionalDepth) dict.entries.delete(key);
    else dict.isConditional = true;
  }
}

const STATEMENTS = new Map<string, (scope: Scope, statement: Node) => Ending | undefined>([
  ['AssignStatement', setAll],
  ['UpdateStatement', update],
  ['DeleteStatement', deleteItems],
  ['ExpressionStatement', evaluateStatement],
  ['ImportStatement', importAll],
  ['ScopeStatement', shareNames],
  ['IfStatement', choose],
  ['ForStatement', loop],
  ['WhileStatement', loop],
  ['TryStatement', attempt],
  ['WithStatement', within],
  ['MatchStatement', match],
  ['FunctionDefinition', defineInPlace],
  ['ClassDefinition', defineClass],
  ['DecoratedStatement', (scope, { children }) => executeAll(scope, children.slice(-1))],
  ['ReturnStatement', giveBack],
  ['ContinueStatement', () => 'continue'],
  ['BreakStatement', () => 'break'],
]);
