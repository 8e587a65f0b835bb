// The syntax tree of @lezer/python, in a shape that is easy to take apart.
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/python';
import { lazy } from '../../common/lazy.js';
import { joinLines, logicalLines, splitAtFunctions, withoutBodies } from './lines.js';

/** The type of a node that the parser could not read. */
export const ERROR = '⚠';

const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ';']);

export class Node {
  #children: Node[] | undefined;

  constructor(
    private readonly node: SyntaxNode,
    readonly source: string,
  ) {}

  /** The grammar's name for it. A keyword or a mark is its own name. */
  get type(): string {
    return this.node.name;
  }

  get start(): number {
    return this.node.from;
  }

  get end(): number {
    return this.node.to;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** Without brackets. */
  get children(): readonly Node[] {
    if (this.#children) return this.#children;
    const children = [];
    for (let child = this.node.firstChild; child; child = child.nextSibling) {
      if (!PUNCTUATION.has(child.name)) children.push(new Node(child, this.source));
    }
    return (this.#children = children);
  }

  child(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  /** The nodes of a type at any depth, in the order of the text. */
  descendants(type: string): Node[] {
    const found = [];
    for (const cursor = this.node.cursor(); cursor.next() && cursor.from < this.end;) {
      if (cursor.name === type) found.push(new Node(cursor.node, this.source));
    }
    return found;
  }
}

const parseSource = (source: string): Node => new Node(parser.parse(source).topNode, source);

export const parse = (text: string): Node => parseSource(joinLines(logicalLines(text)));

/** Several times as fast, for what a module defines. */
export const parseDefinitions = (text: string): Node => parseSource(joinLines(withoutBodies(logicalLines(text))));

/** A function at the top of a module, or the statements between two. */
export interface Chunk {
  functionName?: string;
  text: string;
  script(): Node;
  hasSyntaxError(): boolean;
}

/** Most functions of a conf.py are never called, and so need not be parsed. */
export function chunksOf(text: string): Chunk[] {
  return splitAtFunctions(logicalLines(text)).map(({ functionName, lines }) => {
    const source = joinLines(lines);
    const script = lazy(() => parseSource(source));
    return { functionName, text: source, script, hasSyntaxError: lazy(() => script().descendants(ERROR).length > 0) };
  });
}

export function withoutParentheses(expression: Node): Node {
  let inner = expression;
  while (inner.type === 'ParenthesizedExpression' && inner.children[0]) inner = inner.children[0];
  return inner;
}

/** The runs of nodes between the separators. Empty runs are left out. */
export function splitAt(nodes: readonly Node[], separator: string): [Node, ...Node[]][] {
  const runs: [Node, ...Node[]][] = [];
  let run: [Node, ...Node[]] | undefined;
  for (const node of nodes) {
    if (node.type === separator) run = undefined;
    else if (run) run.push(node);
    else runs.push((run = [node]));
  }
  return runs;
}

/** The statements of a script or a body, with those that share a line taken apart. */
export function statementsOf(block: Node | undefined): Node[] {
  return (block?.children ?? []).flatMap((child) => {
    if (child.type === ':') return [];
    return child.type === 'StatementGroup' ? child.children : child;
  });
}

/** One part of a compound statement, such as `elif HEAD: BODY`. */
export interface Clause {
  keyword: string;
  head: Node[];
  body: Node;
}

export function clausesOf(statement: Node): Clause[] {
  const clauses: Clause[] = [];
  let pending: Node[] = [];
  for (const child of statement.children) {
    if (child.type === 'Body') {
      clauses.push({ keyword: pending[0]?.type ?? '', head: pending.slice(1), body: child });
      pending = [];
    } else if (child.type !== 'async') pending.push(child);
  }
  return clauses;
}

/** Each target and the value are lists of expressions with their commas. A bare annotation has no value. */
export function assignmentOf(statement: Node): { targets: Node[][]; value?: Node[] } {
  const sides = splitAt(
    statement.children.filter(({ type }) => type !== 'TypeDef'),
    'AssignOp',
  );
  return sides.length > 1 ? { targets: sides.slice(0, -1), value: sides.at(-1) } : { targets: sides };
}

/** `import a.b as c` has no `name`. In `from .a import b`, the module keeps its dots. */
export interface Import {
  module: string;
  /** `*` for all. */
  name?: string;
  alias?: string;
}

export function importsOf({ children }: Node): Import[] {
  const spelled = (nodes: readonly Node[]): string => nodes.map(({ text }) => text).join('');
  const keyword = children.findIndex(({ type }) => type === 'import');
  const from = keyword > 0 ? spelled(children.slice(1, keyword)) : undefined;
  return splitAt(children.slice(keyword + 1), ',').map((item) => {
    const [path = [], alias] = splitAt(item, 'as');
    const imported = from === undefined ? { module: spelled(path) } : { module: from, name: spelled(path) };
    return { ...imported, alias: alias?.[0].text };
  });
}

/** The module that `from MODULE import` means in a file of the package `within`. */
export function absoluteModule(module: string, within: string): string {
  const name = module.replace(/^\.+/, '');
  const dots = module.length - name.length;
  if (!dots) return name;
  const parents = within.split('.');
  return [...parents.slice(0, Math.max(0, parents.length - dots + 1)), name].filter(Boolean).join('.');
}
