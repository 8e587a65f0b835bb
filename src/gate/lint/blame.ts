// Step four: turn a cause into a place and a severity.
import { uniqueBy } from '../../common/collections.js';
import type { Origin } from '../../text/traced.js';
import type { Severity } from '../verdict.js';
import type { Cause, Explained } from './causes.js';
import type { Located } from './linter.js';
import { type Places, describePlace, endsOf, pathOf } from './origins.js';

export interface Blamed {
  located: Located;
  place: Origin;
  severity: Severity;
  /** Whether the change at hand does not cause it. */
  isInherited: boolean;
  /** Whether the place is in a file's own text, and not in its name or in a setting that was filled in. */
  isFixable: boolean;
  /** Goes before the checker's own hint. */
  context?: string;
}

interface Treatment {
  place(located: Located, places: Places): Origin | undefined;
  /** For what breaks the build, and for what only may or reads badly. Absent: nothing is said. */
  error?: Severity;
  lesser?: Severity;
  isInherited: boolean;
}

const inOwnFragment: Treatment['place'] = (located, places) =>
  endsOf(located).find(places.isBrought) ?? places.nearest(located, places.isBrought);
const inEdit: Treatment['place'] = (located, places) =>
  endsOf(located).find((end) => places.isChanged(end) && !places.inFragment(end)) ??
  (places.inFragment(located.origin) && !places.isBrought(located.origin) ? located.origin : undefined);
const inAnyFragment: Treatment['place'] = (located, places) => endsOf(located).find(places.inFragment);
const inSetUp: Treatment['place'] = (located, places) => places.outsideFragments(located);

const TREATMENTS: Record<Cause, Treatment> = {
  'own-fragment': { place: inOwnFragment, error: 'error', lesser: 'warning', isInherited: false },
  'own-edit': { place: inEdit, error: 'error', lesser: 'warning', isInherited: false },
  'earlier-fragment': { place: inAnyFragment, error: 'warning', isInherited: true },
  'set-up': { place: inSetUp, error: 'warning', isInherited: true },
  misfit: { place: inSetUp, error: 'notice', isInherited: true },
  released: { place: inSetUp, isInherited: true },
};

/** Says what else takes part, where the place alone does not show the trouble. */
function inContext(located: Located, place: Origin, places: Places): Pick<Blamed, 'located' | 'context'> {
  const { diagnostic } = located;
  if (places.inName(place)) return { located, context: `It comes from "${place.source.text}" in the file’s name.` };
  const other = endsOf(located).find((end) => end && pathOf(end) !== pathOf(place));
  if (!other || !places.inFragment(place)) return { located };
  if (!places.inFragment(other))
    return { located, context: `The other text that takes part is at ${describePlace(other)}.` };
  const joined = `This happens only once it is joined with ${describePlace(other)}.`;
  if (diagnostic.code.startsWith('duplicate-') || diagnostic.code === 'ambiguous-target') {
    return { located, context: `${joined} Either may be changed.` };
  }
  // The checker's own hint assumes one author, and its blank line would not survive the join.
  return {
    located: { ...located, diagnostic: { ...diagnostic, hint: undefined, fix: undefined } },
    context: `${joined} You may mend that file in this change: indent its closing text by two spaces, or make it a bullet.`,
  };
}

/** `settings` are the settings and templates that the change wrote to. */
export function placeAll(explained: readonly Explained[], places: Places, settings: readonly string[]): Blamed[] {
  const blamed = explained.flatMap(({ located, cause }): Blamed[] => {
    const treatment = TREATMENTS[cause];
    const severity = located.diagnostic.kind === 'error' ? treatment.error : treatment.lesser;
    if (!severity) return [];
    const place = treatment.place(located, places) ?? places.outsideFragments(located);
    const isElsewhere = cause === 'own-edit' && settings.length > 0 && !places.isChanged(place);
    const context = isElsewhere && {
      context: `The next release meets this after the change to ${settings.join(' and ')}.`,
    };
    const isFixable = places.inFragment(place) ? !places.inName(place) : places.inChangelog(place);
    return [
      {
        ...inContext(located, place, places),
        ...context,
        place,
        severity,
        isFixable,
        isInherited: treatment.isInherited,
      },
    ];
  });
  // One cause can upset every title of a long changelog, and a template repeats its fault for each entry.
  return uniqueBy(blamed, ({ located: { diagnostic }, place, isInherited }) => {
    if (isInherited) return pathOf(place);
    return places.isSettled(place) ? diagnostic.code : `${diagnostic.message} ${describePlace(place)}`;
  });
}
