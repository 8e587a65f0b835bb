import { type AST, getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import type { Keys, Locator, Range } from '../data-file.js';

export function locatorOf(text: string): Locator {
  const ranges = new Map<string, Range>();
  const visit = (node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode, keys: Keys): void => {
    if (node.type === 'TOMLValue') ranges.set(JSON.stringify(keys), node.range);
    else if (node.type === 'TOMLKeyValue') visit(node.value, [...keys, ...getStaticTOMLValue(node.key)]);
    else if (node.type === 'TOMLArray')
      for (const [index, item] of node.elements.entries()) visit(item, [...keys, index]);
    else for (const pair of node.body) visit(pair, node.type === 'TOMLTable' ? node.resolvedKey : keys);
  };
  for (const node of parseTOML(text, { tomlVersion: '1.1' }).body[0].body) visit(node, []);
  return (keys) => ranges.get(JSON.stringify(keys));
}
