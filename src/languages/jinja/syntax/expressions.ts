import type { Cursor } from './cursor.js';
import { parseAtom } from './literals.js';
import type { Application, Arguments, Expression } from './tree.js';

type Parse = (cursor: Cursor) => Expression;

function leftToRight(operators: string[], parseOperand: Parse): Parse {
  return (cursor) => {
    let left = parseOperand(cursor);
    while (cursor.at(...operators)) {
      const { text: operator, offset } = cursor.next();
      left = { kind: 'binary', operator, left, right: parseOperand(cursor), offset };
    }
    return left;
  };
}

// From the tightest binding to the loosest.
const parsePower = leftToRight(['**'], (cursor) => parseApplications(cursor, parseSigned(cursor)));
const parseProduct = leftToRight(['*', '/', '//', '%'], parsePower);
const parseSum = leftToRight(['+', '-'], parseConcatenation);
const parseAnd = leftToRight(['and'], parseNot);
/** An expression with no `if` at its top, for where an `if` that follows means something else. */
export const parseOr = leftToRight(['or'], parseAnd);

export function parseExpression(cursor: Cursor): Expression {
  return cursor.nested(() => {
    let then = parseOr(cursor);
    while (cursor.take('if')) {
      const test = parseOr(cursor);
      const otherwise = cursor.take('else') ? parseExpression(cursor) : undefined;
      then = { kind: 'conditional', test, then, otherwise, offset: then.offset };
    }
    return then;
  });
}

/** One expression, or several with commas, which make a tuple. */
export function parseTuple(cursor: Cursor, parseItem: Parse = parseExpression): Expression {
  const first = parseItem(cursor);
  if (!cursor.at(',')) return first;
  const items = [first];
  while (cursor.take(',') && cursor.token.kind !== 'close' && !cursor.at(')', 'in')) items.push(parseItem(cursor));
  return { kind: 'tuple', items, offset: first.offset };
}

function parseNot(cursor: Cursor): Expression {
  const { offset } = cursor.token;
  if (cursor.take('not'))
    return { kind: 'unary', operator: 'not', subject: cursor.nested(() => parseNot(cursor)), offset };
  const first = parseSum(cursor);
  const rest: [string, Expression][] = [];
  for (;;) {
    const negated = cursor.peek(1).text === 'in' && cursor.take('not');
    const operator = cursor.take('==', '!=', '<', '<=', '>', '>=', 'in');
    if (!operator) return rest.length ? { kind: 'comparison', first, rest, offset } : first;
    rest.push([negated ? 'not in' : operator, parseSum(cursor)]);
  }
}

function parseConcatenation(cursor: Cursor): Expression {
  const first = parseProduct(cursor);
  const items = [first];
  while (cursor.take('~')) items.push(parseProduct(cursor));
  return items.length > 1 ? { kind: 'concat', items, offset: first.offset } : first;
}

function parseSigned(cursor: Cursor): Expression {
  const { offset } = cursor.token;
  const operator = cursor.take('-', '+');
  if (!operator) return parsePostfixes(cursor, parsePrimary(cursor));
  return { kind: 'unary', operator, subject: cursor.nested(() => parseSigned(cursor)), offset };
}

function parsePrimary(cursor: Cursor): Expression {
  const { offset } = cursor.token;
  if (cursor.take('(')) {
    const inner: Expression = cursor.at(')') ? { kind: 'tuple', items: [], offset } : parseTuple(cursor);
    cursor.expect(')');
    return inner;
  }
  if (cursor.take('[')) return { kind: 'list', items: cursor.separated(']', () => parseExpression(cursor)), offset };
  if (!cursor.take('{')) return parseAtom(cursor);
  const pairs = cursor.separated('}', (): [Expression, Expression] => {
    const key = parseExpression(cursor);
    cursor.expect(':');
    return [key, parseExpression(cursor)];
  });
  return { kind: 'dict', pairs, offset };
}

function parsePostfixes(cursor: Cursor, primary: Expression): Expression {
  for (let subject = primary; ;) {
    const { offset } = cursor.token;
    if (cursor.at('(')) subject = { kind: 'call', subject, args: parseArguments(cursor), offset };
    else if (cursor.take('[')) subject = parseSubscript(cursor, subject, offset);
    else if (!cursor.take('.')) return subject;
    else if (cursor.token.kind === 'integer') subject = { kind: 'item', subject, key: parseAtom(cursor), offset };
    else subject = { kind: 'attribute', subject, name: cursor.expectName(), offset };
  }
}

function parseSubscript(cursor: Cursor, subject: Expression, offset: number): Expression {
  const bounds: (Expression | undefined)[] = [];
  do bounds.push(cursor.at(':', ']') ? undefined : parseTuple(cursor));
  while (bounds.length < 3 && cursor.take(':'));
  const [key] = bounds;
  if (bounds.length === 1 && !key) throw cursor.unexpected('an index');
  cursor.expect(']');
  return key && bounds.length === 1
    ? { kind: 'item', subject, key, offset }
    : { kind: 'slice', subject, bounds, offset };
}

function parseArguments(cursor: Cursor): Arguments {
  const args: Arguments = { positional: [], named: [] };
  if (!cursor.take('(')) return args;
  cursor.separated(')', () => {
    if (cursor.take('*')) args.spread = parseExpression(cursor);
    else if (cursor.take('**')) args.spreadNamed = parseExpression(cursor);
    else if (cursor.token.kind === 'name' && cursor.peek(1).text === '=') {
      const name = cursor.expectName();
      cursor.next();
      args.named.push([name, parseExpression(cursor)]);
    } else args.positional.push(parseExpression(cursor));
  });
  return args;
}

export function parseFilter(cursor: Cursor): Application {
  const { offset } = cursor.token;
  return { name: cursor.expectName(), args: parseArguments(cursor), offset };
}

function parseApplications(cursor: Cursor, first: Expression): Expression {
  for (let subject = first; ;) {
    const { offset } = cursor.token;
    if (cursor.take('|')) subject = { kind: 'filter', subject, applied: parseFilter(cursor), offset };
    else if (cursor.take('is')) subject = parseTest(cursor, subject, offset);
    else if (cursor.at('(')) subject = { kind: 'call', subject, args: parseArguments(cursor), offset };
    else return subject;
  }
}

function parseTest(cursor: Cursor, subject: Expression, offset: number): Expression {
  const negated = cursor.take('not');
  const hasBrackets = cursor.peek(1).text === '(';
  const applied = parseFilter(cursor);
  // One argument needs no brackets, as in `is divisibleby 3`.
  const startsValue = ['name', 'string', 'integer', 'float'].includes(cursor.token.kind) || cursor.at('[', '{');
  if (!hasBrackets && startsValue && !cursor.at('else', 'or', 'and')) {
    applied.args.positional.push(parsePostfixes(cursor, parsePrimary(cursor)));
  }
  const test: Expression = { kind: 'test', subject, applied, offset };
  return negated ? { kind: 'unary', operator: 'not', subject: test, offset } : test;
}
