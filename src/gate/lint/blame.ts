// Step four: turn a cause into a place and a severity.
import { uniqueBy } from '../../common/collections.js';
import type { Origin } from '../../text/traced.js';
import type { Severity } from '../verdict.js';
import type { Cause, DiagnosticWithCause } from './causes.js';
import type { Located } from './linter.js';
import { type Origins, describeOrigin, endsOf, pathOf } from './origins.js';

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
  place(located: Located, origins: Origins): Origin | undefined;
  /** For what breaks the build, and for what only may or reads badly. Absent: nothing is said. */
  error?: Severity;
  lesser?: Severity;
  isInherited: boolean;
}

const inOwnFragment: Treatment['place'] = (located, origins) =>
  endsOf(located).find(origins.isAdded) ?? origins.nearest(located, origins.isAdded);
const inEdit: Treatment['place'] = (located, origins) =>
  endsOf(located).find((end) => origins.isChanged(end) && !origins.inFragment(end)) ??
  (origins.inFragment(located.origin) && !origins.isAdded(located.origin) ? located.origin : undefined);
const inAnyFragment: Treatment['place'] = (located, origins) => endsOf(located).find(origins.inFragment);
const inSetup: Treatment['place'] = (located, origins) => origins.outsideFragments(located);

const TREATMENTS: Record<Cause, Treatment> = {
  'own-fragment': { place: inOwnFragment, error: 'error', lesser: 'warning', isInherited: false },
  'own-edit': { place: inEdit, error: 'error', lesser: 'warning', isInherited: false },
  'earlier-fragment': { place: inAnyFragment, error: 'warning', isInherited: true },
  setup: { place: inSetup, error: 'warning', isInherited: true },
  'setup-in-released': { place: inSetup, error: 'notice', isInherited: true },
  released: { place: inSetup, isInherited: true },
};

/** Says what else takes part, where the place alone does not show the trouble. */
function inContext(located: Located, place: Origin, origins: Origins): Pick<Blamed, 'located' | 'context'> {
  const { diagnostic } = located;
  if (origins.inName(place)) return { located, context: `It comes from "${place.source.text}" in the file’s name.` };
  const other = endsOf(located).find((end) => end && pathOf(end) !== pathOf(place));
  if (!other || !origins.inFragment(place)) return { located };
  if (!origins.inFragment(other))
    return { located, context: `The other text that takes part is at ${describeOrigin(other)}.` };
  const joined = `This happens only once it is joined with ${describeOrigin(other)}.`;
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
export function assignBlame(
  explained: readonly DiagnosticWithCause[],
  origins: Origins,
  settings: readonly string[],
): Blamed[] {
  const blamed = explained.flatMap(({ located, cause }): Blamed[] => {
    const treatment = TREATMENTS[cause];
    const severity = located.diagnostic.kind === 'error' ? treatment.error : treatment.lesser;
    if (!severity) return [];
    const place = treatment.place(located, origins) ?? origins.outsideFragments(located);
    const isElsewhere = cause === 'own-edit' && settings.length > 0 && !origins.isChanged(place);
    const context = isElsewhere && {
      context: `The next release meets this after the change to ${settings.join(' and ')}.`,
    };
    const isFixable = origins.inFragment(place) ? !origins.inName(place) : origins.inChangelog(place);
    return [
      {
        ...inContext(located, place, origins),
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
    return origins.isOldText(place) ? diagnostic.code : `${diagnostic.message} ${describeOrigin(place)}`;
  });
}
