// Which diagnostics a change causes, and where its author should look.
import { uniqueBy } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import { nameKey } from '../../site/index.js';
import type { Origin } from '../../text/traced.js';
import { abridged } from './abridge.js';
import type { Comparison } from './comparison.js';
import { type Linted, type Located, type NameUse, lintCompiled, lintDocuments } from './compiled.js';
import { evidentNames, knownNames, withoutKnown } from './known-names.js';
import { arisesIn, inherited } from './matching.js';
import { Places, pathOf } from './places.js';
import { type Blamed, describePlace } from './present.js';

export interface Blame {
  diagnostics: Blamed[];
  /** The roles and directives that the change brings and that nothing is known to define. */
  unknownNames: (NameUse & { origin: Origin })[];
  known: ReadonlySet<string>;
}

/** What the template, the settings or the changelog cause whatever the fragments say. */
function blameSetUp(located: Located, places: Places): Blamed {
  return {
    located,
    place: places.outsideFragments(located),
    isNew: false,
    isAside: places.inChangelog(located.origin),
  };
}

/** One that was there before is shown in a pending fragment or a template, but not in the released changelog. */
function blameOld(located: Located, places: Places, isShown = false): Blamed[] {
  if (located.diagnostic.kind !== 'error') return [];
  const fragment = [located.origin, located.related].find(places.inFragment);
  if (fragment) return [places.blamed(located, fragment, false)];
  return isShown || !places.inChangelog(located.origin) ? [blameSetUp(located, places)] : [];
}

/** A slip, or what only an older docutils rejects. */
function blameAdvice(located: Located, places: Places): Blamed[] {
  const ends = [located.origin, located.related];
  const neighbour = ends.some((each) => each && !places.inFragment(each) && !places.inChangelog(each))
    ? places.nearest(located, places.inFragment)
    : undefined;
  const place =
    ends.find(places.isBrought) ??
    ends.find((each) => places.inChangelog(each) && places.isChanged(each)) ??
    (places.isBrought(neighbour) ? neighbour : undefined);
  return place ? [places.blamed(located, place, true)] : [];
}

async function blameErrors(
  fresh: readonly Located[],
  comparison: Comparison,
  places: Places,
  placeOf: (path: string | undefined) => string,
): Promise<Blamed[]> {
  const isInFragment = ({ origin }: Located): boolean => places.inFragment(origin);
  const isPlainly = ({ origin, related, diagnostic }: Located): boolean =>
    [origin, related].some(places.isBrought) &&
    places.inFragment(origin) &&
    (diagnostic.related === undefined || places.inFragment(related) || places.inChangelog(related));
  const unavoidable = fresh.every(isPlainly) ? undefined : await comparison.unavoidable();
  const isUnavoidable = arisesIn(unavoidable?.diagnostics ?? [], placeOf, isInFragment);
  const survivesBlanking = lazy(() => arisesIn(comparison.blanked().diagnostics, placeOf, isInFragment));
  return fresh.flatMap((located) => {
    const brought = [located.origin, located.related].find(places.isBrought);
    if (brought && isPlainly(located)) return [places.blamed(located, brought, true)];
    if (isUnavoidable(located)) return brought ? [blameSetUp(located, places)] : blameOld(located, places, true);
    const cause = survivesBlanking()(located) ? undefined : (brought ?? places.nearest(located, places.isBrought));
    const place = cause ?? (located.origin && !brought ? located.origin : places.outsideFragments(located));
    return [places.blamed(located, place, true)];
  });
}

/** What is left to explain once the known names are set aside. */
function sift(
  linted: Linted,
  known: ReadonlySet<string>,
  places: Places,
): { suspects: Located[]; unknownNames: Blame['unknownNames'] } {
  const { diagnostics, foreignNames } = withoutKnown(linted, known);
  // Most changelogs hold something that needs no second lint to be dismissed.
  const suspects = diagnostics.filter(
    ({ diagnostic: { kind }, origin, related }) =>
      kind === 'error' ||
      [origin, related ?? origin].some((each) =>
        places.inFragment(each) ? places.isChanged(each) : !places.isSettled(each),
      ),
  );
  const strangers = foreignNames.flatMap(({ kind, name, origin }) =>
    origin && places.isChanged(origin) ? { kind, name, origin } : [],
  );
  const unknownNames = uniqueBy(strangers, ({ kind, name, origin }) => `${pathOf(origin)} ${nameKey(kind, name)}`);
  return { suspects, unknownNames };
}

/** The usual case, a sound entry above a long changelog, is told from an abridged one. */
function quickAcquittal(comparison: Comparison, places: Places): Blame | undefined {
  const { documents, markup } = comparison.compiled;
  const [only, other] = documents;
  const text =
    only && !other && markup === 'rst'
      ? abridged(only.text, (path) => path === only.path && !comparison.isChanged(path))
      : undefined;
  if (!only || !text) return undefined;
  const linted = lintDocuments([{ path: only.path, text }], markup);
  const known = evidentNames(comparison, linted, places.isFragmentPath);
  const { suspects, unknownNames } = sift(linted, known, places);
  return suspects.length + unknownNames.length ? undefined : { diagnostics: [], unknownNames, known };
}

export async function blame(comparison: Comparison): Promise<Blame> {
  const { compiled } = comparison;
  const places = new Places(comparison);
  const acquittal = quickAcquittal(comparison, places);
  if (acquittal) return acquittal;
  const linted = lintCompiled(compiled);
  const known = await knownNames(comparison, linted, places.isFragmentPath);
  const { suspects, unknownNames } = sift(linted, known, places);
  if (!suspects.length) return { diagnostics: [], unknownNames, known };

  const baseline = await comparison.baseline();
  const placeOf = (path = ''): string =>
    places.isFragmentPath(path) || baseline.fragments.has(path) ? 'a fragment' : path;
  const touchesChange = ({ origin, related }: Located): boolean =>
    places.isChanged(origin) || places.isChanged(related);
  const old = inherited(suspects, baseline.linted.diagnostics, placeOf, touchesChange);
  // Where the base's fragments could not be compiled, those that the change leaves alone are still not its fault.
  const isOld = (located: Located): boolean =>
    old.has(located) || (!baseline.compiledFragments && places.inFragment(located.origin) && !touchesChange(located));
  const fresh = suspects.filter((located) => !isOld(located));
  const diagnostics = [
    ...(await blameErrors(
      fresh.filter(({ diagnostic }) => diagnostic.kind === 'error'),
      comparison,
      places,
      placeOf,
    )),
    ...fresh.flatMap((located) => (located.diagnostic.kind === 'error' ? [] : blameAdvice(located, places))),
    ...suspects.filter(isOld).flatMap((located) => blameOld(located, places)),
  ];
  // One cause can upset every title of a long changelog, and a template repeats its fault for each entry.
  const sameness = ({ located, place, isNew }: Blamed): string =>
    `${located.diagnostic.message} ${!isNew && places.inChangelog(place) ? '' : describePlace(place)}`;
  return { diagnostics: uniqueBy(diagnostics, sameness), unknownNames, known };
}
