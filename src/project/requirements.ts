// A sibling's requirement on a package whose version moves.
import { countUp } from './bump.js';
import type { RequirementOptions } from './ecosystems/ecosystem.js';
import type { ManifestScheme } from './schemes/scheme.js';
import { isPrerelease, isSameVersion, numbersOf, partsOf, withoutBuild } from './versions.js';

/** One bound, such as `^1.2`, `== 1.0.*` or `<2`. */
const BOUND = /(?<operator>[<>=!~^]*)(?<gap> {0,9}v?)(?<version>\d[\w.!+*-]*)/g;

interface Bound {
  operator: string;
  gap: string;
  version: string;
}

const withBounds = (range: string, change: (bound: Bound) => Bound): string =>
  range.replace(BOUND, (_, operator: string, gap: string, version: string) =>
    Object.values(change({ operator, gap, version })).join(''),
  );

/** It keeps the count of numbers and the wildcards, as in `2` for `1` and `2.x` for `1.x`. */
function lowerBound({ operator, gap, version }: Bound, to: string): Bound {
  const wildcards = /(?:\.[x*])+$/i.exec(version)?.[0] ?? '';
  const isExact = operator.startsWith('=') && !wildcards;
  const numbers = to.split('.').slice(0, numbersOf(version).length).join('.');
  const keepsShape = !isExact && (wildcards !== '' || !partsOf(to).label);
  return { operator: operator === '>' ? '>=' : operator, gap, version: keepsShape ? numbers + wildcards : to };
}

/** `<2` stops at the next major version, and `<0.5` at the next minor one. */
function upperBound(bound: Bound, to: string): Bound {
  if (bound.operator === '<=') return { ...bound, version: to };
  const numbers = numbersOf(bound.version);
  const next = countUp(numbersOf(to), Math.max(0, numbers.findLastIndex(Boolean))).slice(0, numbers.length);
  return { ...bound, version: next.join('.') + partsOf(bound.version).label };
}

/**
 * The range as it is while it admits the new version, and else one of the same form that does. Undefined where there
 * is none. A range that names the old pre-release always follows, so that no final version depends on a candidate.
 */
export function moveRequirement(
  range: string,
  { from, to: full }: { from: string; to: string },
  scheme: ManifestScheme,
  { bare, isByPath }: RequirementOptions,
): string | undefined {
  // SemVer's ranges ignore build metadata, and Cargo warns of it.
  const to = withoutBuild(full);
  const admits = (text: string, version: string): boolean => {
    if (!bare) return scheme.admits(text, version);
    const explicit = withBounds(text, (bound) => ({
      ...bound,
      operator: bound.operator || (bound.version.includes('*') ? '' : bare),
    }));
    return scheme.admits(explicit.replaceAll(',', ' '), version);
  };
  const namesCandidate =
    isPrerelease(from) && [...range.matchAll(BOUND)].some(({ groups }) => isSameVersion(groups?.version ?? '', from));
  if (!namesCandidate && (admits(range, full) || !(isByPath || admits(range, from)))) return range;
  const [last = '', ...earlier] = range.split('||').reverse();
  const moved = withBounds(last, (bound) => {
    if (bound.operator === '!=') return bound;
    if (!bound.operator.startsWith('<')) return lowerBound(bound, to);
    return scheme.admits(bound.operator + bound.version, to.replace(partsOf(to).label, ''))
      ? bound
      : upperBound(bound, to);
  });
  // A list of choices, as peer dependencies have, gains one.
  const result =
    earlier.length && !namesCandidate ? `${range} || ${moved.trim()}` : [...earlier.reverse(), moved].join('||');
  return admits(result, full) && !last.includes(' - ') ? result : undefined;
}
