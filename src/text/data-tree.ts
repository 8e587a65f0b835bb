// A YAML or JSON file as values that remember their place.
import type { Problem } from './decode.js';
import type { Edit } from './fix.js';
import { Source } from './source.js';
import type { Traced } from './traced.js';

export interface DataPair {
  key: string;
  /** Of the key as it is written, with any quotes. */
  start: number;
  end: number;
  value: DataNode;
}

/** `scalar` is a number, a date, a truth value or null. */
export type DataNode = { start: number } & (
  | { kind: 'string'; text: Traced }
  | { kind: 'scalar'; value: unknown }
  | { kind: 'list'; items: DataNode[] }
  | { kind: 'mapping'; pairs: DataPair[] }
);

export interface DataTree {
  /** Absent where the file cannot be parsed. An empty file gives null. */
  root?: DataNode;
  /** The first one. */
  problem?: Problem;
}

/** A file whose text lies in strings, so that a correction of the text must follow the rules of its string. */
export class QuotingSource extends Source {
  constructor(
    { path, text }: Source,
    /** `indent` is how much further right the text stands in the file. Undefined where the string cannot hold the edit. */
    readonly quote: (edit: Edit, indent: number) => Edit | undefined,
  ) {
    super(path, text);
  }
}

export function problemIn(source: Source, offset: number, message: string, hint?: string): Problem {
  const last = Math.max(0, source.text.trimEnd().length - 1);
  return { file: source.path, ...source.locate(Math.min(offset, last)), message, hint };
}

/** A parser keeps only one of the two values, or refuses the file. */
export function repeatedKey(source: Source, pairs: readonly DataPair[]): Problem | undefined {
  const seen = new Set<string>();
  const repeat = pairs.find(({ key }) => seen.size === seen.add(key).size);
  const hint = 'Write it once, with all that belongs under it.';
  return repeat && problemIn(source, repeat.start, `The key "${repeat.key.slice(0, 80)}" is given twice.`, hint);
}

export const isNull = (node: DataNode): boolean => node.kind === 'scalar' && node.value === null;

export const pairsOf = (node: DataNode | undefined): DataPair[] => (node?.kind === 'mapping' ? node.pairs : []);

export const childOf = (node: DataNode | undefined, key: string): DataNode | undefined =>
  pairsOf(node).findLast((pair) => pair.key === key)?.value;

/** As in "YAML reads this as a number". */
export function describeNode(node: DataNode): string {
  if (node.kind !== 'scalar') return `a ${node.kind}`;
  if (node.value === null) return 'nothing';
  return typeof node.value === 'boolean' ? 'true or false' : node.value instanceof Date ? 'a date' : 'a number';
}

/** With no places. */
export function plainData(node: DataNode): unknown {
  if (node.kind === 'mapping') return Object.fromEntries(node.pairs.map(({ key, value }) => [key, plainData(value)]));
  if (node.kind === 'list') return node.items.map(plainData);
  return node.kind === 'string' ? node.text.text : node.value;
}
