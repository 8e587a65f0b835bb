// Step three: give each diagnostic one cause. All further lints are made here, and only where one is needed.
import { uniqueBy } from '../../common/collections.js';
import { fallBackTo } from '../../common/errors.js';
import { lazy } from '../../common/lazy.js';
import type { Changelog } from '../../formats/format.js';
import type { Fragment, NewFragment } from '../../formats/types.js';
import { nameKey } from '../../sphinx/index.js';
import type { Origin } from '../../text/traced.js';
import { type NextRelease, compileNext } from '../candidate.js';
import type { Linted, Located, NameUse } from './linter.js';
import { type PlaceOf, arisesIn, inherited } from './matching.js';
import { type Origins, endsOf, pathOf } from './origins.js';
import { type Proposed, SAMPLE_ISSUE } from './proposed.js';

export type Cause =
  /** A fragment that the change brings, by its text or its name. */
  | 'own-fragment'
  /** What else the change does: to the changelog, the settings or the template. */
  | 'own-edit'
  | 'earlier-fragment'
  /** The settings or the template, whatever the fragments say. */
  | 'setup'
  /** The same, where it shows in the released text. */
  | 'setup-in-released'
  | 'released';

export interface DiagnosticWithCause {
  located: Located;
  cause: Cause;
}

export type UnknownName = NameUse & { origin: Origin };

const HARMLESS_ISSUE = /^(?:[\w+-]*[a-z\d])?$/i;

/** The same file under a name that cannot disturb any markup. */
function standInFor({ path, text, issue }: Fragment, index: number): NewFragment {
  const isHarmless = HARMLESS_ISSUE.test(issue?.id ?? '');
  return { path: (isHarmless ? undefined : issue?.renamed?.(String(SAMPLE_ISSUE + index))) ?? path, text };
}

export class Causes {
  /** The base's fragments compiled into its changelog. Undefined where they cannot be. */
  readonly #baseline = lazy(() => this.#lint(this.proposed.before));
  readonly #stored = lazy(() => this.#arisesIn(this.proposed.lintStored()));
  /** All fragments are one place, so that a renamed one keeps what it had. */
  readonly #placeOf: PlaceOf = (path = '') => (this.origins.isFragmentPath(path) ? 'a fragment' : path);

  constructor(
    private readonly nextRelease: NextRelease,
    private readonly proposed: Proposed,
    private readonly origins: Origins,
  ) {}

  async of(diagnostics: readonly Located[]): Promise<DiagnosticWithCause[]> {
    const suspects = diagnostics.filter((located) => this.#mayMatter(located));
    const old = this.#old(suspects);
    const needsTrial = suspects.some((located) => !old.has(located) && !this.#isPlainlyOwn(located));
    const isUnavoidable = this.#arisesIn(needsTrial ? await this.#lintAnyChange() : undefined);
    const survivesBlanking = lazy(() => this.#arisesIn(this.#lint(this.proposed.after, this.#broughtFiles())));
    const causeOf = (located: Located): Cause => {
      if (old.has(located))
        return this.#otherCause(located, this.#isReleased(located) ? 'released' : 'setup-in-released', true);
      if (this.#isPlainlyOwn(located)) return 'own-fragment';
      if (isUnavoidable(located))
        return this.#otherCause(located, 'setup-in-released', !endsOf(located).some(this.origins.isAdded));
      if (!this.#broughtFiles().length) return 'own-edit';
      return this.#editsMore() && survivesBlanking()(located) ? 'own-edit' : 'own-fragment';
    };
    return suspects.map((located) => ({ located, cause: causeOf(located) }));
  }

  /** The unknown roles and directives that the change brings, once for each file. */
  unknownNames(uses: readonly NameUse[]): UnknownName[] {
    const keyOf = ({ kind, name, origin }: NameUse): string => `${pathOf(origin)} ${nameKey(kind, name)}`;
    const earlier = lazy(() => new Set(this.#baseline()?.foreignNames.map(keyOf)));
    const own = uses.filter((use): use is UnknownName => this.origins.isChanged(use.origin));
    return uniqueBy(own, keyOf).filter((use) => this.origins.inFragment(use.origin) || !earlier().has(keyOf(use)));
  }

  /** Most changelogs hold some old slip that needs no second lint to be dismissed. */
  #mayMatter(located: Located): boolean {
    const { inFragment, isChanged, isOldText } = this.origins;
    const { diagnostic, origin, related = origin } = located;
    return (
      diagnostic.kind === 'error' ||
      [origin, related].some((end) => (inFragment(end) ? isChanged(end) : !isOldText(end)))
    );
  }

  /** Those that the base has too. */
  #old(suspects: readonly Located[]): Set<Located> {
    const { origins } = this;
    const touchesChange = (located: Located): boolean => endsOf(located).some(origins.isChanged);
    if (this.#isAllNew(suspects)) return new Set();
    const baseline = this.#baseline();
    const old = inherited(suspects, (baseline ?? this.proposed.lintStored()).diagnostics, this.#placeOf, touchesChange);
    // Where the base's fragments cannot be compiled, those that the change leaves alone are still not its fault.
    if (!baseline)
      for (const each of suspects) if (origins.inFragment(each.origin) && !touchesChange(each)) old.add(each);
    return old;
  }

  /** Whether the changelog has it as it stands. Otherwise it is the next release that brings it about. */
  #isReleased(located: Located): boolean {
    return !this.origins.isOldText(located.origin) || this.#stored()(located);
  }

  /** A change that only adds fragments cannot have taken over their faults from the base. */
  #isAllNew(suspects: readonly Located[]): boolean {
    const { nextRelease } = this;
    const onlyAdds = nextRelease.before.changelog?.fragments.every(({ path }) => !nextRelease.isChanged(path)) ?? false;
    return suspects.every(
      (each) => onlyAdds && this.origins.isAdded(each.origin) && each.diagnostic.identity === undefined,
    );
  }

  /** It lies in a fragment, one of the change's takes part, and no template does. */
  #isPlainlyOwn(located: Located): boolean {
    const { inFragment, inChangelog, isAdded } = this.origins;
    const { origin, related, diagnostic } = located;
    const isBetweenTexts = diagnostic.related === undefined || inFragment(related) || inChangelog(related);
    return inFragment(origin) && isBetweenTexts && endsOf(located).some(isAdded);
  }

  #otherCause(located: Located, inChangelog: Cause, mayBeFragment: boolean): Cause {
    if (mayBeFragment && endsOf(located).some(this.origins.inFragment)) return 'earlier-fragment';
    return this.origins.inChangelog(located.origin) ? inChangelog : 'setup';
  }

  readonly #broughtFiles = lazy(() =>
    this.nextRelease.added.filter(({ path, kind }) => kind !== 'misnamed' && this.origins.isFragmentPath(path)),
  );

  /** Whether the change does more than bring fragments. For a build, the set-up is as new as they are. */
  #editsMore(): boolean {
    const { changedSettings, compiled, before } = this.nextRelease;
    const isEdited = compiled.documents.some(({ path }) => this.nextRelease.isChanged(path));
    return !before.changelog || changedSettings.length > 0 || isEdited;
  }

  /** The base with harmless fragments in the place of the change's: what any such change would meet. */
  async #lintAnyChange(): Promise<Linted | undefined> {
    const standIns = this.#broughtFiles().map(standInFor);
    if (!standIns.length && !this.proposed.isDryRun) return undefined;
    this.origins.addSamples(standIns);
    const opening = this.nextRelease.before.withFragments([...this.proposed.samples, ...standIns]);
    return this.#lint(await opening.catch(fallBackTo(undefined)), standIns);
  }

  /** Compiles a state with a harmless sentence in each of `blank`. */
  #lint(changelog: Changelog | undefined, blank: readonly { path: string }[] = []): Linted | undefined {
    const withSampleText = new Set(blank.map(({ path }) => path));
    try {
      return changelog && this.proposed.lint(compileNext(changelog, { ...this.nextRelease.options, withSampleText }));
    } catch (error) {
      return fallBackTo<Linted | undefined>(undefined)(error);
    }
  }

  #arisesIn(other: Linted | undefined): (located: Located) => boolean {
    return arisesIn(other?.diagnostics ?? [], this.#placeOf, ({ origin }) =>
      this.origins.isFragmentPath(pathOf(origin)),
    );
  }
}
