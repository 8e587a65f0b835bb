import type { Document } from '../document.js';
import type { Reference, Substitution } from './links.js';

const SPHINX_SUBSTITUTIONS = new Set(['version', 'release', 'today', 'translation progress']);
/** How many of a definition's broken links are reported again at each use. */
const MOST_COPIES = 10;

/** The definitions that never finish expanding: what is left once those that do are peeled off. */
function circularAmong(
  all: readonly Substitution[],
  find: (name: string) => Substitution | undefined,
): Set<Substitution> {
  const waitingFor = new Map<Substitution, number>();
  const users = new Map(all.map((definition) => [definition, [] as Substitution[]]));
  const finished: Substitution[] = [];
  for (const definition of all) {
    const needed = definition.uses.flatMap(({ name }) => find(name) ?? []);
    for (const other of needed) users.get(other)?.push(definition);
    if (needed.length) waitingFor.set(definition, needed.length);
    else finished.push(definition);
  }
  for (const definition of finished) {
    for (const user of users.get(definition) ?? []) {
      const left = (waitingFor.get(user) ?? 0) - 1;
      if (left > 0) waitingFor.set(user, left);
      else if (waitingFor.delete(user)) finished.push(user);
    }
  }
  return new Set(waitingFor.keys());
}

/** Reports undefined and circular substitutions. Gives the broken links that their uses copy into the text. */
export function resolveSubstitutions(document: Document): Reference[] {
  const { substitutions, substitutionUses, names } = document.links;
  const all = [...substitutions.values()];
  const byLowerCase = new Map(all.map((definition) => [definition.name.toLowerCase(), definition]));
  const find = (name: string): Substitution | undefined =>
    substitutions.get(name) ?? byLowerCase.get(name.toLowerCase());

  for (const { name, place, asText } of [...substitutionUses, ...all.flatMap(({ uses }) => uses)]) {
    if (find(name) || (document.sphinx && SPHINX_SUBSTITUTIONS.has(name))) continue;
    document.error('unknown-substitution', place, `Undefined substitution referenced: "${name}".`, {
      hint: 'Text between two bars is a substitution. If it is code, put it in double backquotes; otherwise write the first bar as \\|.',
      fix: asText,
      unresolved: { kind: 'substitution', name: name.toLowerCase() },
    });
  }

  const circular = circularAmong(all, find);
  const hint = 'A substitution cannot use itself, directly or through others.';
  for (const { place } of circular)
    document.error('circular-substitution', place, 'Circular substitution definition detected:', { hint });
  const broken = new Map(
    all.map((each) => [each, each.references.filter(({ name }) => !names.get(name)?.target).slice(0, MOST_COPIES)]),
  );
  return substitutionUses.flatMap(({ name, place }) => {
    const definition = find(name);
    if (!definition) return [];
    if (circular.has(definition))
      document.error('circular-substitution', place, `Circular substitution definition referenced: "${name}".`, {
        hint,
      });
    return (broken.get(definition) ?? []).map((reference) => ({ ...reference, place, asText: undefined }));
  });
}
