import type { Document } from '../document.js';
import { type Target, identifierOf } from './names.js';

/** The ids that docutils gives to targets, which its messages quote. */
function identifiersOf(targets: readonly Target[]): Map<Target, string> {
  const identifiers = new Map<Target, string>();
  const taken = new Set<string>();
  const counters = new Map<string, number>();
  for (const target of targets) {
    const plain = identifierOf(target.name ?? '');
    const stem = plain || target.tag;
    let identifier = plain;
    while (!identifier || taken.has(identifier)) {
      const count = (counters.get(stem) ?? 0) + 1;
      counters.set(stem, count);
      identifier = `${stem}-${count}`;
    }
    taken.add(identifier);
    identifiers.set(target, identifier);
  }
  return identifiers;
}

/** Follows the targets that lead to other targets, and reports those that lead nowhere. */
export function resolveAliases(document: Document): void {
  const { names } = document.links;
  let identifiers: Map<Target, string> | undefined;
  const fail = (target: Target, reason: string, missing?: string): void => {
    identifiers ??= identifiersOf(names.targets);
    const keepsName = target.name !== undefined && names.get(target.name)?.target === target;
    const naming = `${keepsName ? `"${target.name ?? ''}" ` : ''}(id="${identifiers.get(target) ?? ''}")`;
    document.error(
      missing === undefined ? 'ambiguous-target' : 'unknown-target',
      target.place,
      `Indirect hyperlink target ${naming} refers to target "${target.alias ?? ''}", ${reason}.`,
      {
        hint: 'A link that ends in an underscore names another target. If it is a URL, write the underscore as \\_.',
        identity: `${target.name ?? ''} ${target.alias ?? ''} ${reason}`,
        unresolved: missing === undefined ? undefined : { kind: 'target', name: missing },
      },
    );
  };
  const settled = new Set<Target>();
  for (const first of names.targets) {
    const path = new Set<Target>();
    for (let target: Target | undefined = first; target?.alias !== undefined && !settled.has(target);) {
      settled.add(target);
      path.add(target);
      const meaning = names.get(target.alias);
      if (!meaning) fail(target, 'which does not exist', target.alias);
      else if (!meaning.target) fail(target, 'which is a duplicate, and cannot be used as a unique reference');
      else if (path.has(meaning.target)) fail(meaning.target, 'forming a circular reference');
      target = meaning?.target;
    }
  }
}
