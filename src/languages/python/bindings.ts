// The names that the statements of a module or a class body bind.
import { LIMITS } from '../../common/limits.js';
import { cleanDocstring, isString, textOf } from './strings.js';
import { type Import, type Node, assignmentOf, importsOf, splitAt, statementsOf } from './syntax.js';

interface Documented {
  /** Its docstring, or the comment or string that documents a variable. */
  doc?: string;
  /** Whether a decorator, a call or a later statement may make it other than it looks. */
  isComputed: boolean;
}

export interface ClassBinding extends Documented {
  kind: 'class';
  /** As typed, less any subscript. */
  bases: string[];
  hasMetaclass: boolean;
  /** Whether its body may bind names that its text does not show. */
  isDynamic: boolean;
  members: Bindings;
}

export interface FunctionBinding extends Documented {
  kind: 'function';
  isProperty: boolean;
}

export interface VariableBinding extends Documented {
  kind: 'variable';
  /** The dotted name that it is assigned, or that is called to make it. */
  alias?: string;
  callee?: string;
}

export type Binding = ClassBinding | FunctionBinding | VariableBinding | (Documented & Import & { kind: 'import' });
export type Bindings = Map<string, Binding>;

const DOTTED = /^[\w.]+$/;
const PROPERTY = /property$|\.(setter|getter|deleter)$|^reify$/;
const PLAIN_DECORATOR =
  /(^|\.)(property|setter|getter|deleter|cached_property|staticmethod|classmethod|abstractmethod|overload|final)$/;
const LITERAL = /^(Number|Boolean|None|(Format|Continued)?String|(Array|Tuple|Set|Dictionary|Unary)Expression)$/;
const COMPOUND = /^(If|Try|With|For|While)Statement$/;
const RANK = { variable: 0, import: 1, function: 2, class: 3 };

export const DEFINITION = /^(Function|Class)Definition$|^DecoratedStatement$/;
export const BINDS_IN_PLACE = /\b(locals|vars|exec|setattr)\(/;

export const bindsDynamically = ({ type, text }: Node): boolean => !DEFINITION.test(type) && BINDS_IN_PLACE.test(text);

/** The statements of a block, and of every branch in it. */
export function flattenStatements(block: Node | undefined, depth = 0): Node[] {
  return statementsOf(block).flatMap((statement) => {
    if (!COMPOUND.test(statement.type) || depth > LIMITS.nesting) return statement;
    return statement.children.flatMap((part) => (part.type === 'Body' ? flattenStatements(part, depth + 1) : part));
  });
}

export function docstringOf(statement: Node | undefined): string | undefined {
  const [literal] = statement?.type === 'ExpressionStatement' ? statement.children : [];
  return literal && isString(literal) ? cleanDocstring(textOf(literal, () => '')) || undefined : undefined;
}

/** Of several bindings of a name, the one that says most is kept. */
function bind(bindings: Bindings, name: string, binding: Binding): void {
  const earlier = bindings.get(name);
  if (!earlier) bindings.set(name, binding);
  else {
    const isOverload = earlier.kind === 'function' && binding.kind === 'function';
    const kept = RANK[earlier.kind] > RANK[binding.kind] ? earlier : binding;
    kept.doc = binding.doc ?? earlier.doc;
    kept.isComputed = !isOverload || earlier.isComputed || binding.isComputed;
    bindings.set(name, kept);
  }
}

function variableOf(statement: Node, next: Node | undefined): VariableBinding {
  const [value, comma] = assignmentOf(statement).value ?? [];
  const dotted = (node: Node | undefined): string | undefined =>
    node && !comma && DOTTED.test(node.text) ? node.text : undefined;
  return {
    kind: 'variable',
    doc: docstringOf(next),
    isComputed: value !== undefined && !LITERAL.test(value.type),
    alias: value && !LITERAL.test(value.type) ? dotted(value) : undefined,
    callee: value?.type === 'CallExpression' ? dotted(value.children[0]) : undefined,
  };
}

/** `a, (b, c.d) = ...` has `a`, `b` and `c.d`. */
const targetsOf = (statement: Node): string[] =>
  assignmentOf(statement)
    .targets.flat()
    .flatMap(({ type, text }) =>
      type === 'MemberExpression' && !DOTTED.test(text) ? [] : (text.match(/[\p{ID_Continue}.]+/gu) ?? []),
    );

function bindAssignment(bindings: Bindings, statement: Node, next: Node | undefined): void {
  const targets = targetsOf(statement);
  const variable = variableOf(statement, next);
  for (const [name = '', attribute] of targets.map((target) => target.split('.'))) {
    const owner = bindings.get(name);
    if (attribute === undefined) bind(bindings, name, { ...variable });
    else if (owner && attribute.startsWith('__')) owner.isComputed = true;
    else if (owner?.kind === 'class') bind(owner.members, attribute, { kind: 'variable', isComputed: true });
  }
  if (targets[0] !== '__slots__') return;
  for (const slot of statement.descendants('String')) {
    bind(
      bindings,
      textOf(slot, () => ''),
      { kind: 'variable', isComputed: statement.text.includes('{') },
    );
  }
}

/** Of the methods, only a constructor still has its assignments. */
function bindInstanceVariables(bindings: Bindings, method: Node): void {
  const statements = flattenStatements(method.child('Body'));
  for (const [index, statement] of statements.entries()) {
    for (const target of statement.type === 'AssignStatement' ? targetsOf(statement) : []) {
      const name = /^self\.(\w+)$/.exec(target)?.[1] ?? '';
      const doc = docstringOf(statements[index + 1]);
      const earlier = bindings.get(name);
      if (earlier) earlier.doc ??= doc;
      else if (name) bindings.set(name, { kind: 'variable', doc, isComputed: false });
    }
  }
}

function definitionOf(definition: Node, decorators: readonly string[], depth: number): Binding {
  const body = definition.child('Body');
  const doc = docstringOf(statementsOf(body)[0]);
  const isComputed = !decorators.every((name) => PLAIN_DECORATOR.test(name));
  if (definition.type === 'FunctionDefinition') {
    return { kind: 'function', doc, isComputed, isProperty: decorators.some((name) => PROPERTY.test(name)) };
  }
  const items = splitAt(definition.child('ArgList')?.children ?? [], ',');
  const statements = depth > LIMITS.nesting ? [] : flattenStatements(body);
  return {
    kind: 'class',
    doc,
    isComputed,
    bases: items.filter((item) => item.length === 1).map(([{ text }]) => text.split('[', 1)[0] ?? ''),
    hasMetaclass: items.some(([key, , value]) => key.text === 'metaclass' && !value?.text.endsWith('ABCMeta')),
    isDynamic: statements.some(bindsDynamically),
    members: bindingsOf(statements, depth + 1),
  };
}

export function bindingsOf(statements: readonly Node[], depth = 0): Bindings {
  const bindings: Bindings = new Map();
  const methods = [];
  for (const [index, statement] of statements.entries()) {
    const definition = statement.type === 'DecoratedStatement' ? statement.children.at(-1) : statement;
    const name = (): string => definition?.child('VariableName')?.text ?? '';
    if (definition?.type === 'FunctionDefinition' || definition?.type === 'ClassDefinition') {
      const decorators = statement.children.flatMap(({ type, text }) =>
        type === 'Decorator' ? (/[\w.]+/.exec(text) ?? '') : [],
      );
      bind(bindings, name(), definitionOf(definition, decorators, depth));
      if (depth && definition.type === 'FunctionDefinition') methods.push(definition);
    } else if (statement.type === 'AssignStatement') bindAssignment(bindings, statement, statements[index + 1]);
    else if (statement.type === 'TypeDefinition') bind(bindings, name(), { kind: 'variable', isComputed: true });
    else if (statement.type === 'ImportStatement') {
      for (const each of importsOf(statement)) {
        const [top = ''] = each.module.split('.');
        const module = each.name === undefined && each.alias === undefined ? top : each.module;
        bind(bindings, each.alias ?? each.name ?? top, { kind: 'import', isComputed: false, ...each, module });
      }
    }
  }
  for (const method of methods) bindInstanceVariables(bindings, method);
  return bindings;
}
