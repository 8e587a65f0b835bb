// YAML from an untrusted file, with the place of each value and character. Import it with `await import()`.
import { Composer, type ParsedNode, isAlias, isMap, isScalar, isSeq, stringify } from 'yaml';
import { UserError } from '../../common/errors.js';
import { shortened } from '../../common/words.js';
import {
  type DataNode,
  type DataPair,
  type DataTree,
  QuotingSource,
  plainData,
  problemIn,
  repeatedKey,
} from '../../text/data-tree.js';
import { type Problem, describeProblem } from '../../text/decode.js';
import { type Source, lastAtOrBefore } from '../../text/source.js';
import { type WrittenScalar, quoteEdit, traceScalar } from './scalars.js';
import { tokensOf } from './tokens.js';

/** libyaml and PyYAML read YAML 1.1, where `yes` is no text. PyYAML takes a tab only in quotes, blocks and comments. */
export type YamlDialect = 'pyyaml' | 'libyaml' | 'standard';

/** How many characters and values the aliases of one file may stand for. */
const MOST_ALIASED = 100_000;
const STANDARD_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|seq|map))$/;
// eslint-disable-next-line no-control-regex -- These are what it looks for.
const CONTROL_CHARACTER = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/;

/** Turns the library's nodes into ours. An alias shares the node of its anchor, and is paid for as a copy. */
class Converter {
  /** One that leaves no usable value. */
  refusal: Problem | undefined;
  repeat: Problem | undefined;
  readonly #source: QuotingSource;
  readonly #scalars: WrittenScalar[] = [];
  readonly #anchors = new Map<string, { node: DataNode; size: number }>();
  #size = 0;
  #aliased = 0;

  constructor(source: Source) {
    const scalars = this.#scalars;
    this.#source = new QuotingSource(source, (edit, indent) => {
      const scalar = scalars[lastAtOrBefore(scalars.length, (index) => scalars[index]?.start ?? 0, edit.start)];
      return scalar && edit.end <= scalar.end ? quoteEdit(source.text, scalar, edit, indent) : undefined;
    });
  }

  convert(node: ParsedNode | null, place: number, isInBrackets = false): DataNode {
    const start = node?.range[0] ?? place;
    if (!node || this.refusal) return { kind: 'scalar', start, value: null };
    if (isAlias(node)) return this.#resolve(node.source, start);
    if (node.tag !== undefined && !STANDARD_TAG.test(node.tag)) {
      const tag = shortened(node.tag.replace('tag:yaml.org,2002:', '!!'), 60);
      const offset = this.#source.text.lastIndexOf('!', start - 1);
      return this.#refuse(offset, `The YAML tag ${tag} is not allowed.`, 'Remove it, or put the text in quotes.');
    }
    const before = this.#size++;
    const converted = this.#valueOf(node, start, isInBrackets);
    if (node.anchor) this.#anchors.set(node.anchor, { node: converted, size: this.#size - before });
    return converted;
  }

  #valueOf(node: ParsedNode, start: number, isInBrackets: boolean): DataNode {
    if (isSeq(node)) {
      return { kind: 'list', start, items: node.items.map((item) => this.convert(item, start, node.flow)) };
    }
    if (isMap(node)) {
      const pairs = node.items.map(({ key, value }): DataPair => {
        const [from, end] = key.range;
        const name = this.convert(key, from, node.flow);
        const text = name.kind === 'string' ? name.text.text : this.#source.text.slice(from, end);
        return { key: text, start: from, end, value: this.convert(value, end, node.flow) };
      });
      this.repeat ??= repeatedKey(this.#source, pairs);
      return { kind: 'mapping', start, pairs };
    }
    const value = isScalar(node) ? node.value : null;
    if (!isScalar(node) || typeof value !== 'string') return { kind: 'scalar', start, value };
    const scalar = { style: node.type ?? 'PLAIN', start, end: node.range[1], isInBrackets };
    this.#scalars.push(scalar);
    this.#size += value.length;
    return { kind: 'string', start, text: traceScalar(this.#source, scalar, value) };
  }

  #resolve(name: string, start: number): DataNode {
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      const message = `YAML reads *${shortened(name, 60)} as an alias, and no finished anchor has that name.`;
      return this.#refuse(start, message, 'Put the text in quotes.');
    }
    this.#size += anchor.size;
    this.#aliased += anchor.size;
    return this.#aliased > MOST_ALIASED
      ? this.#refuse(start, 'The YAML aliases multiply into too much text.', 'Write the values out.')
      : anchor.node;
  }

  #refuse(start: number, message: string, hint: string): DataNode {
    this.refusal = problemIn(this.#source, start, message, hint);
    return { kind: 'scalar', start, value: null };
  }
}

/** It reads `text`, which is the file with whatever is not YAML cut off the end or blanked. */
export function readYaml(source: Source, dialect: YamlDialect = 'standard', text = source.text): DataTree {
  const refused = (offset: number, message: string, hint?: string): DataTree => ({
    problem: problemIn(source, offset, message, hint),
  });
  const control = text.search(CONTROL_CHARACTER);
  if (control >= 0) return refused(control, 'YAML allows no control character.', 'Remove it.');
  const tokens = tokensOf(text, dialect === 'pyyaml');
  if (!Array.isArray(tokens)) return refused(tokens.offset, tokens.message, tokens.hint);
  // The library compares each key with all the others.
  const composer = new Composer({ version: dialect === 'standard' ? '1.2' : '1.1', uniqueKeys: false, merge: false });
  const [document, second] = composer.compose(tokens, true, text.length);
  const [error] = document?.errors.toSorted((left, right) => left.pos[0] - right.pos[0]) ?? [];
  if (error) return refused(error.pos[0], `The YAML is not valid: ${shortened(error.message, 200)}.`);
  if (second) return refused(second.range[0], 'A second YAML document starts here.', 'Remove this line.');
  const converter = new Converter(source);
  const root = converter.convert(document?.contents ?? null, 0);
  return converter.refusal ? { problem: converter.refusal } : { root, problem: converter.repeat };
}

/** For settings, where the last of two equal keys wins. Throws UserError. */
export function yamlData(source: Source): unknown {
  const { root, problem } = readYaml(source);
  if (problem && !root) throw new UserError(describeProblem(problem));
  return root && plainData(root);
}

/** Text that every version of YAML reads back as `data`. */
export const writeYaml = (data: unknown): string =>
  stringify(data, { compat: 'yaml-1.1', lineWidth: 0, blockQuote: 'literal' });
