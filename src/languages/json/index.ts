// Strict JSON from an untrusted file, with the place of each value.
import { type Node, type ParseError, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../../common/limits.js';
import { type DataNode, type DataPair, type DataTree, problemIn, repeatedKey } from '../../text/data-tree.js';
import type { Problem } from '../../text/decode.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';

const STRICT = { disallowComments: true };
const HINT = 'JSON takes double quotes, no comments, and no comma after the last value.';

class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** The parser recurses, and goes on after an error. This stops it at the first error, or where it gets too deep. */
function firstProblem(source: Source): Problem | undefined {
  let depth = 0;
  const refuse = (offset: number, message: string, hint: string): never => {
    throw new Refusal(problemIn(source, offset, message, hint));
  };
  const enter = (offset: number): void => {
    if (++depth > LIMITS.nesting) refuse(offset, `The JSON nests more than ${LIMITS.nesting} deep.`, 'Flatten it.');
  };
  const leave = (): void => {
    depth--;
  };
  const onError = (error: ParseError['error'], offset: number): void => {
    const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
    refuse(offset, `The file is not valid JSON: ${cause.toLowerCase()}.`, HINT);
  };
  try {
    const visitor = { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError };
    visit(source.text, visitor, STRICT);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.problem;
    throw error;
  }
}

export function readJson(source: Source): DataTree {
  let problem = firstProblem(source);
  const tree = problem ? undefined : parseTree(source.text);
  const pairOf = ({ children: [key, value] = [] }: Node): DataPair[] =>
    key && value
      ? [{ key: String(key.value), start: key.offset, end: key.offset + key.length, value: convert(value) }]
      : [];
  const convert = (node: Node): DataNode => {
    const { type, offset: start, children = [] } = node;
    if (type === 'array') return { kind: 'list', start, items: children.map(convert) };
    if (type === 'string')
      return { kind: 'string', start, text: Traced.at({ source, offset: start + 1 }, String(node.value)) };
    if (type !== 'object') return { kind: 'scalar', start, value: node.value };
    const pairs = children.flatMap(pairOf);
    problem ??= repeatedKey(source, pairs);
    return { kind: 'mapping', start, pairs };
  };
  const root = tree && convert(tree);
  return { root, problem };
}
