import { Fault, unsupported } from '../fault.js';
import { Cursor } from './cursor.js';
import { parseExpression, parseFilter, parseOr, parseTuple } from './expressions.js';
import { type Whitespace, tokenize } from './lexer.js';
import type { Application, Expression, Macro, Statement } from './tree.js';

export function parseTemplate(text: string, whitespace: Whitespace): Statement[] {
  return parseStatements(new Cursor(tokenize(text, whitespace)), []);
}

/** Stops at the end, or at the name of a tag in `enders`. */
function parseStatements(cursor: Cursor, enders: readonly string[]): Statement[] {
  const statements: Statement[] = [];
  while (cursor.token.kind !== 'end') {
    const { kind, text, offset } = cursor.next();
    if (kind === 'data') {
      statements.push({ kind, length: text.length, offset });
      continue;
    }
    if (kind === 'statement' && cursor.at(...enders)) break;
    statements.push(kind === 'print' ? { kind, value: parseTuple(cursor), offset } : parseTag(cursor, offset));
    cursor.expectClose();
  }
  return statements;
}

/** Parses from the end of the tag at `offset`, and gives the name of the tag that ended the body. */
function parseBody(cursor: Cursor, offset: number, ...enders: string[]): [Statement[], string] {
  cursor.take(':');
  cursor.expectClose();
  const body = cursor.nested(() => parseStatements(cursor, enders));
  if (cursor.token.kind === 'end')
    throw new Fault(`This block is not closed. End it with {% ${enders[0] ?? ''} %}.`, offset);
  return [body, cursor.expectName()];
}

function parseTarget(cursor: Cursor): Expression {
  const { offset } = cursor.token;
  if (cursor.take('(')) {
    const inner = cursor.nested(() => parseTuple(cursor, parseTarget));
    cursor.expect(')');
    return inner;
  }
  const subject: Expression = { kind: 'name', name: cursor.expectName(), offset };
  return cursor.take('.') ? { kind: 'attribute', subject, name: cursor.expectName(), offset } : subject;
}

function parseParameters(cursor: Cursor): Macro['parameters'] {
  if (!cursor.take('(')) return [];
  return cursor.separated(')', () => [cursor.expectName(), cursor.take('=') ? parseExpression(cursor) : undefined]);
}

function parseFurtherFilters(cursor: Cursor): Application[] {
  const filters: Application[] = [];
  while (cursor.take('|')) filters.push(parseFilter(cursor));
  return filters;
}

function parseIf(cursor: Cursor, offset: number): Statement {
  const branches: [Expression | undefined, Statement[]][] = [];
  for (let tag = 'if'; tag !== 'endif';) {
    const test = tag === 'else' ? undefined : parseTuple(cursor, parseOr);
    const [body, ender] = parseBody(cursor, offset, 'endif', ...(test ? ['elif', 'else'] : []));
    branches.push([test, body]);
    tag = ender;
  }
  return { kind: 'if', branches, offset };
}

function parseFor(cursor: Cursor, offset: number): Statement {
  const target = parseTuple(cursor, parseTarget);
  cursor.expect('in');
  const over = parseTuple(cursor, parseOr);
  const filter = cursor.take('if') ? parseExpression(cursor) : undefined;
  cursor.take('recursive');
  const [body, ender] = parseBody(cursor, offset, 'endfor', 'else');
  const [otherwise] = ender === 'else' ? parseBody(cursor, offset, 'endfor') : [[]];
  return { kind: 'for', target, over, filter, body, otherwise, offset };
}

function parseWith(cursor: Cursor, offset: number): Statement {
  const bindings: [Expression, Expression][] = [];
  while (cursor.token.kind !== 'close') {
    if (bindings.length) cursor.expect(',');
    const target = parseTuple(cursor, parseTarget);
    cursor.expect('=');
    bindings.push([target, parseExpression(cursor)]);
  }
  return { kind: 'with', bindings, body: parseBody(cursor, offset, 'endwith')[0], offset };
}

function parseTag(cursor: Cursor, offset: number): Statement {
  const tag = cursor.expectName();
  const body = (): Statement[] => parseBody(cursor, offset, `end${tag}`)[0];
  switch (tag) {
    case 'if':
      return parseIf(cursor, offset);
    case 'for':
      return parseFor(cursor, offset);
    case 'with':
      return parseWith(cursor, offset);
    case 'print':
      return { kind: 'print', value: parseExpression(cursor), offset };
    case 'set': {
      const target = parseTuple(cursor, parseTarget);
      if (cursor.take('=')) return { kind: 'set', target, value: parseTuple(cursor), offset };
      return { kind: 'capture', target, filters: parseFurtherFilters(cursor), body: body(), offset };
    }
    case 'filter':
      return { kind: 'capture', filters: [parseFilter(cursor), ...parseFurtherFilters(cursor)], body: body(), offset };
    case 'macro':
      return { kind: 'macro', name: cursor.expectName(), parameters: parseParameters(cursor), body: body(), offset };
    case 'call': {
      const parameters = parseParameters(cursor);
      const call = parseExpression(cursor);
      if (call.kind !== 'call') throw new Fault('A call block needs a call, as in {% call name() %}.', offset);
      return { ...call, caller: { name: 'caller', parameters, body: body() }, offset };
    }
    case 'block': {
      // With no other template to extend, a block is only a scope.
      const name = cursor.expectName();
      cursor.take('scoped');
      const statements = body();
      cursor.take(name);
      return { kind: 'with', bindings: [], body: statements, offset };
    }
  }
  if (/^(end|el(se|if)$)/.test(tag))
    throw new Fault(`{% ${tag} %} does not belong to the block that is open here.`, offset);
  throw unsupported(`The tag {% ${tag} %}`, offset);
}
