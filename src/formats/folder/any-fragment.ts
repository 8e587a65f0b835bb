// A fragment of a script that we do not know. It must not be empty, and must be sound in its language.
import { readJson } from '../../languages/json/index.js';
import { readYaml } from '../../languages/yaml/index.js';
import { type DataNode, type DataTree, isNull, pairsOf, problemIn } from '../../text/data-tree.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { type Content, type Item, invalidContent } from '../shared/tool-fragments.js';
import type { EntryType, Markup } from '../types.js';

export const TEXT_KEY = /^(description|body|summary|note|title|message|text|entry|release_?notes?)$/i;
export const TYPE_KEY = /^(type|kind|change_?type)$/i;

/** Undefined for a fragment that is neither YAML nor JSON. */
export function readDataFragment(source: Source): DataTree | undefined {
  if (/\.json$/i.test(source.path)) return readJson(source);
  return /\.ya?ml$/i.test(source.path) ? readYaml(source, 'libyaml') : undefined;
}

/** Nothing says which markup such a text has, so it is shown and not linted. */
function itemsIn(node: DataNode, outer?: EntryType): Item[] {
  if (node.kind === 'list') return node.items.flatMap((item) => itemsIn(item, outer));
  const pairs = pairsOf(node);
  const given = pairs.find(({ key }) => TYPE_KEY.test(key))?.value;
  const type = given?.kind === 'string' ? { name: given.text.text, heading: given.text.text } : outer;
  const wording = pairs.find(({ key }) => TEXT_KEY.test(key))?.value;
  if (!wording) return pairs.flatMap(({ value }) => itemsIn(value, type));
  return (wording.kind === 'list' ? wording.items : [wording]).flatMap((each) =>
    each.kind === 'string' ? { type, text: each.text, isUnchecked: true } : [],
  );
}

const isEmpty = (node: DataNode): boolean =>
  isNull(node) || (node.kind === 'mapping' && !node.pairs.length) || (node.kind === 'list' && !node.items.length);

/** A text is linted where its name gives it this markup. */
export function readAnyFragment(source: Source, markup: Markup, template: Source | undefined): Content {
  const refuse = (message: string): Content =>
    invalidContent(problemIn(source, 0, message, 'Describe the change for its users, or remove the file.'));
  if (!source.text.trim()) return refuse('The fragment is empty.');
  if (source.text.trim() === template?.text.trim()) return refuse('The fragment holds nothing but its template.');
  const tree = readDataFragment(source);
  if (tree?.problem) return invalidContent(tree.problem);
  if (tree?.root)
    return isEmpty(tree.root) ? refuse('The fragment is empty.') : { items: itemsIn(tree.root), problems: [] };
  const isUnchecked = !source.path.toLowerCase().endsWith(markup === 'rst' ? '.rst' : '.md');
  return { items: [{ text: Traced.of(source), isProse: true, isUnchecked }], problems: [] };
}
