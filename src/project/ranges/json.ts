import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { Locator } from '../data-file.js';

export function locatorOf(text: string): Locator {
  const tree = parseTree(text);
  return (keys) => {
    const node = tree && findNodeAtLocation(tree, [...keys]);
    return node && [node.offset, node.offset + node.length];
  };
}
