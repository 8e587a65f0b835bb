// Which of the names that the compiled text does not define are defined by the docs build.
import type { Config, NameKind } from '../../config/config.js';
import type { Compiled } from '../../formats/format.js';
import { nameKey } from '../../site/index.js';
import type { Origin } from '../../text/traced.js';
import type { Comparison } from './comparison.js';
import type { Linted } from './compiled.js';

interface Use {
  kind: NameKind;
  name: string;
  origin?: Origin;
}

function usesIn({ diagnostics, foreignNames }: Linted): Use[] {
  return [
    ...foreignNames,
    ...diagnostics.flatMap(({ diagnostic: { unresolved }, origin }) => (unresolved ? { ...unresolved, origin } : [])),
  ];
}

/** What is left of a lint once these names count as defined. */
export function withoutKnown({ diagnostics, foreignNames, includes }: Linted, known: ReadonlySet<string>): Linted {
  const isUnknown = ({ kind, name }: Use): boolean => !known.has(nameKey(kind, name));
  return {
    diagnostics: diagnostics.filter(({ diagnostic: { unresolved } }) => !unresolved || isUnknown(unresolved)),
    foreignNames: foreignNames.filter(isUnknown),
    includes,
  };
}

export function configuredNames(markup: Config['markup']): Set<string> {
  return new Set(
    Object.entries(markup).flatMap(([kind, names = []]) =>
      names.map((name) => nameKey(kind as NameKind, name.replace(/^[:|]|[:|]+$/g, ''))),
    ),
  );
}

/** The released changelog builds, so what it uses is defined somewhere. The same goes for a template's roles. */
export function namesInUse(linted: Linted, { documents }: Compiled, isSettled: (path: string) => boolean): string[] {
  return usesIn(linted).flatMap(({ kind, name, origin }) => {
    const path = origin?.source.path ?? '';
    const counts = kind === 'role' || kind === 'directive' || documents.some((document) => document.path === path);
    return counts && isSettled(path) ? nameKey(kind, name) : [];
  });
}

/** The names that need no further file to be known. */
export function evidentNames(
  comparison: Comparison,
  linted: Linted,
  isFragment: (path: string) => boolean,
): Set<string> {
  const { changelog, compiled, markup } = comparison;
  return new Set([
    ...configuredNames(markup),
    ...changelog.roles.map((role) => nameKey('role', role)),
    ...namesInUse(linted, compiled, (path) => !isFragment(path) && !comparison.isChanged(path)),
  ]);
}

export async function knownNames(
  comparison: Comparison,
  linted: Linted,
  isFragment: (path: string) => boolean,
): Promise<Set<string>> {
  const { changelog, compiled } = comparison;
  const known = evidentNames(comparison, linted, isFragment);
  const inDoubt = (): Use[] =>
    usesIn(withoutKnown(linted, known)).filter(
      ({ kind, origin }) =>
        kind === 'target' || kind === 'substitution' || comparison.isChanged(origin?.source.path ?? ''),
    );

  if (inDoubt().length && changelog.documents.some(({ path }) => comparison.isChanged(path))) {
    const baseline = await comparison.baseline();
    for (const name of namesInUse(baseline.linted, compiled, (path) => !baseline.fragments.has(path))) known.add(name);
  }
  if (inDoubt().length) for (const name of await comparison.namesFromDocs(linted)) known.add(name);
  return known;
}
