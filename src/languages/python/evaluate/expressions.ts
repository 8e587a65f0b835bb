// The value of an expression, as far as it can be known.
import { textOf } from '../strings.js';
import { type Node, splitAt, withoutParentheses } from '../syntax.js';
import {
  type Arguments,
  Dict,
  List,
  Namespace,
  PythonFunction,
  UNKNOWN,
  UNKNOWN_TEXT,
  Unknown,
  type Value,
  isKnown,
  itemsOf,
  mergeBranches,
  printed,
  truthOf,
} from '../values.js';
import { callFunction, callMethod, collectionChangedBy, extend } from './library.js';
import { attributeOf, itemOf, mergeDicts, operate, sliceOf } from './operators.js';
import type { Scope } from './scope.js';

const LISTS = ['ArrayExpression', 'TupleExpression', 'SetExpression'];

export function evaluate(scope: Scope, node: Node | undefined): Value {
  const read = node && EXPRESSIONS.get(node.type);
  return read ? scope.interpreter.nested(() => read(scope, node)) : UNKNOWN;
}

/** One expression, or a tuple that has no brackets. */
export function evaluateAll(scope: Scope, nodes: readonly Node[]): Value {
  return nodes.length === 1 ? evaluate(scope, nodes[0]) : listOf(scope, nodes);
}

function listOf(scope: Scope, nodes: readonly Node[]): List {
  const list = new List();
  for (const [first, starred] of splitAt(nodes, ',')) {
    const more = starred
      ? itemsOf(scope.interpreter.made(evaluate(scope, starred)))
      : new List([evaluate(scope, first)]);
    for (const item of more.items) list.items.push(item);
    list.madeFrom(more);
  }
  return list;
}

function dictOf(scope: Scope, { children }: Node): Dict {
  const parts = splitAt(children, ',').map(([key, spread, value]) => {
    if (key.type === '**') return scope.interpreter.made(evaluate(scope, spread));
    const pair = new Dict();
    pair.set(evaluate(scope, key), evaluate(scope, value));
    return pair;
  });
  return mergeDicts(parts);
}

/** Binds the target of an assignment or a loop. */
export function assign(scope: Scope, targets: readonly Node[], value: Value): void {
  const [only] = targets;
  if (!only || targets.length > 1) {
    const parts = splitAt(targets, ',');
    const fits = parts.every((part) => part.length === 1);
    for (const [index, part] of parts.entries()) assign(scope, part.slice(-1), fits ? itemOf(value, index) : UNKNOWN);
    return;
  }
  const target = withoutParentheses(only);
  if (target.type === 'VariableName') scope.set(target.text, value);
  else if (LISTS.includes(target.type)) {
    scope.interpreter.nested(() => {
      assign(scope, target.children, value);
    });
  } else assignPart(scope, target, value);
}

function assignPart(scope: Scope, { children: [owner, part, attribute] }: Node, value: Value): void {
  const container = attribute ? evaluate(scope, owner) : toBeChanged(scope, owner, 'update');
  if (container instanceof List) container.isPartial = true;
  if (!(container instanceof Dict)) return;
  scope.interpreter.changes(container);
  container.set(attribute?.text ?? evaluateAll(scope, part?.children ?? []), value);
}

/** A name whose value is not known is a collection all the same, once something is added to it. */
function toBeChanged(scope: Scope, owner: Node | undefined, method: string): Value {
  const value = evaluate(scope, owner);
  const collection = owner?.type === 'VariableName' && !isKnown(value) && collectionChangedBy(method);
  if (!collection) return value;
  scope.set(owner.text, collection);
  return collection;
}

/** Goes through the `for` and `if` clauses of a comprehension, and notes in `result` whether it is partial or conditional. */
function comprehend(scope: Scope, clauses: readonly Node[], result: List | Dict, emit: () => void): void {
  const [keyword, ...rest] = clauses;
  const proceed = (from: number): void => {
    scope.interpreter.nested(() => {
      comprehend(scope, rest.slice(from), result, emit);
    });
  };
  if (!keyword) emit();
  else if (keyword.type === 'if') {
    const truth = truthOf(evaluate(scope, rest[0]));
    result.isConditional ||= truth === undefined;
    if (truth !== false) proceed(1);
  } else {
    const at = rest.findIndex(({ type }) => type === 'in');
    const source = itemsOf(evaluate(scope, rest[at + 1]));
    result.madeFrom(source);
    for (const item of source.isPartial ? [...source.items, UNKNOWN] : [...source.items]) {
      assign(scope, rest.slice(0, at), item);
      proceed(at + 2);
    }
  }
}

function listComprehension(outer: Scope, [element, ...clauses]: readonly Node[]): List {
  const [scope, list] = [outer.inner(), new List()];
  comprehend(scope, clauses, list, () => list.items.push(evaluate(scope, element)));
  return list;
}

function dictComprehension(outer: Scope, { children: [key, , value, ...clauses] }: Node): Dict {
  const [scope, dict] = [outer.inner(), new Dict()];
  comprehend(scope, clauses, dict, () => {
    dict.set(evaluate(scope, key), evaluate(scope, value));
  });
  return dict;
}

/** A keyword that is a gap stands for those that are not known. */
function argumentsOf(scope: Scope, nodes: readonly Node[]): Arguments {
  const keywords = new Map<string, Value>();
  if (nodes[1]?.type === 'for') return { positional: [listComprehension(scope, nodes)], keywords };
  const positional = new List();
  for (const item of splitAt(nodes, ',')) {
    const [first, second, third] = item;
    if (second?.type === 'AssignOp') keywords.set(first.text, evaluate(scope, third));
    else if (first.type === '**') {
      const more = mergeDicts([scope.interpreter.made(evaluate(scope, second))]);
      for (const [key, value] of more.entries) keywords.set(key, value);
      if (more.isPartial) keywords.set(UNKNOWN_TEXT, UNKNOWN);
    } else extend(positional, listOf(scope, item), scope.interpreter);
  }
  return { positional: positional.isPartial ? [...positional.items, UNKNOWN] : positional.items, keywords };
}

function call(scope: Scope, { children: [callee, list] }: Node): Value {
  const { interpreter } = scope;
  const method = callee?.child('PropertyName')?.text;
  const owner = method === undefined ? evaluate(scope, callee) : toBeChanged(scope, callee?.children[0], method);
  const target = method === undefined ? owner : attributeOf(owner, method);
  const given = argumentsOf(scope, list?.children ?? []);
  if (target instanceof PythonFunction) return target.call(given);
  const name = target instanceof Unknown && target.name ? target.name : `.${method ?? ''}`;
  if (['globals', 'locals', 'vars'].includes(name) && !given.positional.length) return scope.globals.names;
  const result =
    owner instanceof Unknown
      ? callFunction(name, given, interpreter)
      : callMethod(owner, method ?? '', given, interpreter);
  if (result !== undefined) return interpreter.made(result);
  interpreter.calls.push({ callee: name, ...given });
  // What we cannot see into may add to what it is given.
  for (const value of [owner, ...given.positional, ...given.keywords.values()]) {
    const isClass = value instanceof Namespace && value !== scope.globals.names;
    if ((value instanceof List || value instanceof Dict) && !isClass) value.isPartial = true;
  }
  return UNKNOWN;
}

function member(scope: Scope, { children: [owner, part, attribute] }: Node): Value {
  const container = evaluate(scope, owner);
  if (attribute) return attributeOf(container, attribute.text);
  const slice = part?.child('Slice')?.children;
  if (!slice) return itemOf(container, evaluateAll(scope, part?.children ?? []));
  const colon = slice.findIndex(({ type }) => type === ':');
  const bound = (nodes: readonly Node[]): Value => (nodes.length ? evaluateAll(scope, nodes) : null);
  return scope.interpreter.made(sliceOf(container, bound(slice.slice(0, colon)), bound(slice.slice(colon + 1))));
}

function oneOf(scope: Scope, first: Value, second: Value): Value {
  const [value = UNKNOWN] = [mergeBranches(first, second)];
  return scope.interpreter.made(value);
}

function binary(scope: Scope, { children }: Node): Value {
  const operator = children
    .slice(1, -1)
    .map(({ text }) => text)
    .join(' ');
  const left = evaluate(scope, children[0]);
  const right = (): Value => evaluate(scope, children.at(-1));
  if (operator !== 'and' && operator !== 'or')
    return scope.interpreter.made(operate(operator, scope.interpreter.made(left), scope.interpreter.made(right())));
  const truth = truthOf(left);
  if (truth === undefined) return oneOf(scope, left, right());
  return truth === (operator === 'or') ? left : right();
}

function unary(scope: Scope, { children: [operator, operand] }: Node): Value {
  const value = evaluate(scope, operand);
  // `parse` puts this sign before a bracket that follows `with`.
  if (operator?.text === '+') return value;
  if (operator?.text === '-' && typeof value === 'number') return -value;
  const truth = operator?.type === 'not' ? truthOf(value) : undefined;
  return truth === undefined ? UNKNOWN : !truth;
}

function conditional(scope: Scope, { children: [yes, , test, , no] }: Node): Value {
  const truth = truthOf(evaluate(scope, test));
  return truth === undefined
    ? oneOf(scope, evaluate(scope, yes), evaluate(scope, no))
    : evaluate(scope, truth ? yes : no);
}

function text(scope: Scope, literal: Node): Value {
  const shown = ({ children }: Node): string =>
    children.length === 1 ? printed(scope.interpreter.made(evaluate(scope, children[0]))) : UNKNOWN_TEXT;
  return scope.interpreter.made(textOf(literal, shown));
}

function walrus(scope: Scope, { children: [name, , expression] }: Node): Value {
  const value = evaluate(scope, expression);
  if (name) scope.set(name.text, value);
  return value;
}

type Reader = (scope: Scope, node: Node) => Value;
const each = (types: string[], read: Reader): [string, Reader][] => types.map((type) => [type, read]);

const EXPRESSIONS = new Map<string, Reader>([
  ['VariableName', (scope, node) => scope.get(node.text)],
  ['Number', (_, node) => (/^[\d.]+$/.test(node.text) ? Number(node.text) : UNKNOWN)],
  ['Boolean', (_, node) => node.text === 'True'],
  ['None', () => null],
  ...each(['String', 'FormatString', 'ContinuedString'], text),
  ...each(LISTS, (scope, node) => listOf(scope, node.children)),
  ...each(['ComprehensionExpression', 'ArrayComprehensionExpression', 'SetComprehensionExpression'], (scope, node) =>
    listComprehension(scope, node.children),
  ),
  ['DictionaryExpression', dictOf],
  ['DictionaryComprehensionExpression', dictComprehension],
  ['ParenthesizedExpression', (scope, node) => evaluate(scope, node.children[0])],
  ['NamedExpression', walrus],
  ['CallExpression', call],
  ['MemberExpression', member],
  ['BinaryExpression', binary],
  ['UnaryExpression', unary],
  ['ConditionalExpression', conditional],
]);
