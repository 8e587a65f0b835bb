import { Source } from '../../text/source.js';
import type { Origin } from '../../text/traced.js';
import type { Comparison } from './comparison.js';
import type { Located } from './compiled.js';
import { type Blamed, describePlace } from './present.js';

export const pathOf = (origin: Origin | undefined): string => origin?.source.path ?? '';

/** Tells what kind of file each place is in. */
export class Places {
  readonly #fragments: ReadonlySet<string>;
  readonly #documents: ReadonlySet<string>;

  constructor(private readonly comparison: Comparison) {
    this.#documents = new Set(comparison.compiled.documents.map(({ path }) => path));
    this.#fragments = new Set(
      comparison.changelog.fragments.map(({ path }) => path).filter((path) => !this.#documents.has(path)),
    );
  }

  readonly isFragmentPath = (path: string): boolean => this.#fragments.has(path);
  readonly inFragment = (origin: Origin | undefined): boolean => this.#fragments.has(pathOf(origin));
  readonly inChangelog = (origin: Origin | undefined): boolean => this.#documents.has(pathOf(origin));
  readonly isChanged = (origin: Origin | undefined): boolean =>
    origin !== undefined && this.comparison.isChanged(origin.source.path);
  readonly isSettled = (origin: Origin | undefined): boolean => this.inChangelog(origin) && !this.isChanged(origin);
  readonly isBrought = (origin: Origin | undefined): boolean => this.inFragment(origin) && this.isChanged(origin);

  /** The text that fits, nearest to a diagnostic. What comes before it is the likelier cause. */
  nearest({ document, diagnostic }: Located, fits: (origin: Origin) => boolean): Origin | undefined {
    const before = document.runs.findLast((run) => run.start <= diagnostic.offset && fits(run));
    return before
      ? { source: before.source, offset: before.offset + before.end - before.start - 1 }
      : document.runs.find(fits);
  }

  /** Where to show what no fragment causes. Text that the compiler made up has no place, so its neighbour's is taken. */
  outsideFragments(located: Located): Origin {
    const own = [located.origin, located.related].find((each) => each && !this.inFragment(each));
    return (
      own ??
      this.nearest(located, (run) => !this.inFragment(run)) ?? {
        source: new Source(located.compiled.path, ''),
        offset: 0,
      }
    );
  }

  /** Names the other file that takes part. */
  blamed(located: Located, place: Origin, isNew: boolean): Blamed {
    const other = [located.origin, located.related].find((each) => each && pathOf(each) !== pathOf(place));
    if (!other || !this.inFragment(place)) return { located, place, isNew };
    if (!this.inFragment(other))
      return { located, place, isNew, context: `The other text that takes part is at ${describePlace(other)}.` };
    const remedy = located.diagnostic.message.startsWith('Duplicate')
      ? 'Either may be changed.'
      : 'You may mend that file in this change: indent its closing text by two spaces, or make it a bullet.';
    const context = `This happens only once it is joined with ${describePlace(other)}. ${remedy}`;
    // The checker's own hint assumes one author, and its blank line would not survive the join.
    const diagnostic = located.diagnostic.message.startsWith('Duplicate')
      ? located.diagnostic
      : { ...located.diagnostic, hint: undefined, fix: undefined };
    return { located: { ...located, diagnostic }, place, isNew, context };
  }
}
