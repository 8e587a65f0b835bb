// Which of the names that the compiled text does not define are defined by the docs build.
import type { Config, NameKind } from '../../config/config.js';
import type { Origin } from '../../text/traced.js';
import type { Comparison } from './comparison.js';
import type { Linted } from './compiled.js';
import { nameKey } from './definitions.js';

export interface Use {
  kind: NameKind;
  name: string;
  origin?: Origin;
}

export function usesIn({ diagnostics, foreignNames }: Linted): Use[] {
  return [
    ...foreignNames,
    ...diagnostics.flatMap(({ diagnostic: { unresolved }, origin }) => (unresolved ? { ...unresolved, origin } : [])),
  ];
}

export function configuredNames(markup: Config['markup']): Set<string> {
  return new Set(
    Object.entries(markup).flatMap(([kind, names = []]) =>
      names.map((name) => nameKey(kind as NameKind, name.replace(/^[:|]|[:|]+$/g, ''))),
    ),
  );
}

/** The released changelog builds, so what it uses is defined somewhere. */
export async function knownNames(
  comparison: Comparison,
  linted: Linted,
  isFragment: (path: string) => boolean,
): Promise<Set<string>> {
  const { changelog, compiled, markup } = comparison;
  const known = configuredNames(markup);
  for (const role of changelog.roles ?? []) known.add(nameKey('role', role));
  const isDocument = (path: string): boolean => compiled.documents.some((document) => document.path === path);
  const learn = (from: Linted, isSettled: (path: string) => boolean): void => {
    for (const { kind, name, origin } of usesIn(from)) {
      const path = origin?.source.path ?? '';
      // The roles of a template are its maintainers' too.
      if (isSettled(path) && !isFragment(path) && (isDocument(path) || kind === 'role' || kind === 'directive'))
        known.add(nameKey(kind, name));
    }
  };
  const inDoubt = (): Use[] =>
    usesIn(linted).filter(
      ({ kind, name, origin }) =>
        !known.has(nameKey(kind, name)) &&
        (kind === 'target' || kind === 'substitution' || comparison.isChanged(origin?.source.path ?? '')),
    );

  learn(linted, (path) => !comparison.isChanged(path));
  if (inDoubt().length && changelog.documents.some(({ path }) => comparison.isChanged(path))) {
    const baseline = await comparison.baseline();
    learn(baseline.linted, (path) => !baseline.fragments.has(path));
  }
  if (inDoubt().length) for (const name of await comparison.namesFromDocs(linted)) known.add(name);
  return known;
}
