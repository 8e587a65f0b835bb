import { isMap, isScalar, parseDocument } from 'yaml';
import type { Locator } from '../data-file.js';

export function locatorOf(text: string): Locator {
  // Under this schema every key is a string.
  const document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false });
  return (keys, isKey) => {
    const table = keys.length > 1 ? document.getIn(keys.slice(0, -1), true) : document.contents;
    const pair = isMap(table) ? table.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1)) : undefined;
    const node = isKey ? pair?.key : pair?.value;
    return isScalar(node) && node.range ? [node.range[0], node.range[1]] : undefined;
  };
}
