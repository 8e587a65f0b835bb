import type { Document } from '../document.js';
import type { Reference } from './links.js';

const HINT = 'Each reference needs a footnote of its own, such as ".. [#] Text."';

/** Numbers the automatic footnotes and hands them out. Gives the references that are left to resolve by name. */
export function resolveFootnotes(document: Document): Reference[] {
  const { names, numbered, symbolic } = document.links;
  let number = 0;
  let unlabelled = 0;
  const labels = new Set<string>();
  for (const { name, place } of numbered.notes) {
    do number++;
    while (names.get(String(number)));
    if (name && names.get(name)?.target) labels.add(name);
    if (name) continue;
    unlabelled++;
    names.define({ name: String(number), place, origin: 'explicit', tag: 'footnote' });
  }

  const excess = numbered.references.filter(({ name }) => !labels.has(name)).slice(unlabelled);
  if (excess[0]) {
    const available = `${unlabelled} corresponding footnote${unlabelled > 1 ? 's' : ''}`;
    document.error(
      'footnote-count',
      excess[0].place,
      `Too many autonumbered footnote references: only ${available} available.`,
      {
        hint: HINT,
        identity: `# ${excess.length}`,
      },
    );
  }
  const unmatched = symbolic.references[symbolic.count];
  if (unmatched) {
    const message = `Too many symbol footnote references: only ${symbolic.count} corresponding footnotes available.`;
    document.error('footnote-count', unmatched, message, {
      hint: HINT,
      identity: `* ${symbolic.references.length - symbolic.count}`,
    });
  }
  return excess.filter(({ name, isDropped }) => name && !isDropped);
}
