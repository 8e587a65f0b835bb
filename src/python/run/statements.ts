// Follows statements. Where a condition is not known, every branch is followed.
import {
  ERROR,
  type Import,
  type Node,
  absoluteModule,
  assignmentOf,
  clausesOf,
  importsOf,
  parse,
  splitAt,
  statementsOf,
} from '../syntax.js';
import {
  type Arguments,
  Dict,
  Foreign,
  List,
  Namespace,
  Routine,
  UNKNOWN,
  type Value,
  either,
  isText,
  iterated,
  truthOf,
} from '../values.js';
import { assign, evaluate, evaluateAll } from './expressions.js';
import { extend } from './library.js';
import { attributeOf, operate } from './operators.js';
import { type Module, Scope } from './scope.js';

/** How a statement ends. After `perhaps`, it is not known whether the next one is reached. */
type Ending = 'next' | 'continue' | 'break' | 'return' | 'perhaps';

/** No Python name has a space. */
const RESULT = 'the result';

function executeAll(scope: Scope, statements: readonly Node[]): Ending {
  for (const [index, statement] of statements.entries()) {
    const ending = scope.run.nested(() => STATEMENTS.get(statement.type)?.(scope, statement) ?? 'next');
    if (ending === 'perhaps') perhaps(scope, [() => executeAll(scope, statements.slice(index + 1))]);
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
  const { items, isOpen, isDoubtful } = iterated(source.length ? evaluateAll(scope, source) : UNKNOWN);
  const turn = (item: Value): Ending => {
    assign(scope, targets, item);
    return executeBody(scope, clause?.body);
  };
  let isInDoubt = isDoubtful;
  for (const item of [...items]) {
    const ending = isInDoubt ? perhaps(scope, [() => turn(item)]) : turn(item);
    if (ending === 'return') return ending;
    if (ending === 'break') return 'next';
    isInDoubt ||= ending === 'perhaps';
  }
  if (isOpen) perhaps(scope, [() => turn(UNKNOWN)]);
  return isInDoubt && scope.lastAssigned.has(RESULT) ? 'perhaps' : 'next';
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

function bindParameters(scope: Scope, parameters: readonly Node[], given?: Arguments): void {
  let isPlain = given !== undefined;
  for (const [index, parameter] of splitAt(parameters, ',').entries()) {
    const name = parameter.find(({ type }) => type === 'VariableName')?.text ?? '';
    isPlain &&= parameter[0].type === 'VariableName';
    const fallback = parameter.at(-2)?.type === 'AssignOp' ? evaluate(scope, parameter.at(-1)) : UNKNOWN;
    const passed = [given?.positional[index], given?.keywords.get(name)].find((each) => each !== undefined);
    scope.set(name, isPlain ? (passed === undefined ? fallback : passed) : new Foreign(name));
  }
}

function defineFunction(outer: Scope, definition: Node): undefined {
  const { run } = outer;
  const key = `${outer.module.path} ${definition.start}`;
  let isRunning = false;
  const call = (given?: Arguments): Value => {
    if (isRunning) return UNKNOWN;
    isRunning = true;
    run.uncalled.set(key, () => undefined);
    const scope = outer.inner();
    bindParameters(scope, definition.child('ParamList')?.children ?? [], given);
    executeBody(scope, definition.child('Body'));
    isRunning = false;
    return attributeOf(scope.names, RESULT);
  };
  if (!run.uncalled.has(key)) run.uncalled.set(key, call);
  outer.set(definition.child('VariableName')?.text ?? '', new Routine(call));
}

function defineClass(outer: Scope, definition: Node): undefined {
  const scope = outer.inner();
  executeBody(scope, definition.child('Body'));
  outer.set(definition.child('VariableName')?.text ?? '', scope.names);
}

function giveBack(scope: Scope, { children: [, ...result] }: Node): Ending {
  const value = result.length ? evaluateAll(scope, result) : null;
  const earlier = scope.names.entries.get(RESULT);
  scope.set(RESULT, earlier === undefined ? value : (either(earlier, value) ?? null));
  return 'return';
}

/** Follows a module's statements. The scope is the caller's, so that it keeps what was read if the steps run out. */
export function executeModule(scope: Scope): void {
  const { run, module } = scope;
  run.modules.set(module.name, scope.names);
  scope.set('__file__', module.path);
  scope.set('__name__', module.name);
  executeText(scope, module.text);
}

function executeText(scope: Scope, text: string): void {
  scope.run.spend(text.length >> 2);
  const { scripts } = scope.run.host;
  const script = scripts?.get(text) ?? parse(text);
  scripts?.set(text, script);
  // What cannot be read may bind anything.
  if (script.descendants(ERROR).length) scope.names.isOpen = true;
  executeBody(scope, script);
}

function load({ run }: Scope, name: string, isStar = false): Value {
  const module: Module | undefined = run.modules.has(name) ? undefined : run.host.module(name, isStar);
  if (module) executeModule(new Scope(run, module));
  return run.modules.get(name) ?? new Foreign(name);
}

function importOne(scope: Scope, { module: typed, name, alias }: Import): void {
  const { name: own, path } = scope.module;
  const module = absoluteModule(typed, path.endsWith('/__init__.py') ? own : own.replace(/\.?\w+$/, ''));
  const loaded = load(scope, module, name === '*');
  if (name === undefined) {
    const [top = ''] = module.split('.');
    scope.set(alias ?? top, alias || top === module ? loaded : new Foreign(top));
  } else if (name !== '*') {
    const isAttribute = loaded instanceof Namespace && loaded.entries.has(name);
    scope.set(
      alias ?? name,
      isAttribute ? attributeOf(loaded, name) : load(scope, [module, name].filter(Boolean).join('.')),
    );
  } else if (loaded instanceof Namespace) {
    scope.run.made(loaded);
    for (const [key, value] of loaded.entries) if (!key.startsWith('_')) scope.set(key, value);
    scope.names.isOpen ||= loaded.isOpen;
  } else scope.names.isOpen = true;
}

function update(scope: Scope, { children: [target, operator, ...rest] }: Node): undefined {
  const [current, more] = [evaluate(scope, target), evaluateAll(scope, rest)];
  if (current instanceof List && operator?.text === '+=') extend(current, more, scope.run);
  else if (target) assign(scope, [target], scope.run.made(operate(operator?.text.slice(0, -1) ?? '', current, more)));
}

function evaluateStatement(scope: Scope, { children }: Node): undefined {
  const [callee, list] = children[0]?.children ?? [];
  if (callee?.text !== 'exec') {
    evaluateAll(scope, children);
    return;
  }
  const [code, names = scope.names] = splitAt(list?.children ?? [], ',').map((each) => evaluateAll(scope, each));
  if (names === scope.names && isText(code)) executeText(scope, code);
  else if (names instanceof Dict) names.isOpen = true;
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
    if (isText(key) && !scope.run.doubts) dict.entries.delete(key);
    else dict.isDoubtful = true;
  }
}

const STATEMENTS = new Map<string, (scope: Scope, statement: Node) => Ending | undefined>([
  ['AssignStatement', setAll],
  ['UpdateStatement', update],
  ['DeleteStatement', deleteItems],
  ['ExpressionStatement', evaluateStatement],
  [
    'ImportStatement',
    (scope, statement) => {
      for (const each of importsOf(statement)) importOne(scope, each);
      return 'next';
    },
  ],
  ['IfStatement', choose],
  ['ForStatement', loop],
  ['WhileStatement', loop],
  ['TryStatement', attempt],
  ['WithStatement', within],
  [
    'MatchStatement',
    (scope, statement) =>
      perhaps(
        scope,
        (statement.child('MatchBody')?.children ?? []).map((clause) => () => executeBody(scope, clause.child('Body'))),
      ),
  ],
  ['FunctionDefinition', defineFunction],
  ['ClassDefinition', defineClass],
  ['DecoratedStatement', (scope, { children }) => executeAll(scope, children.slice(-1))],
  ['ReturnStatement', giveBack],
  ['ContinueStatement', () => 'continue'],
  ['BreakStatement', () => 'break'],
]);
