// Resolves references as one site's build would, and tells what comes of those that do not resolve.
import { lazy } from '../common/lazy.js';
import { outlineRst } from '../languages/rst/index.js';
import type { Build } from './build.js';
import type { BuildOptions } from './build-options.js';
import { type Domains, resolveAny, resolveLink } from './domains/any.js';
import { descriptionsIn } from './domains/py/descriptions.js';
import { PythonDomain, lookupOf, roleFor } from './domains/py/domain.js';
import { PythonObjects } from './domains/py/objects.js';
import { StandardDomain } from './domains/std/domain.js';
import { GeneratedContent } from './generated-content.js';
import { IgnoredWarnings } from './ignored-warnings.js';
import type { Intersphinx } from './intersphinx/mapping.js';
import { isMarkdown } from './pages/page.js';
import type { Pages } from './pages/pages.js';
import type { Reference, Suggestion, Unresolved } from './reference.js';
import { MYST_LINK, type ReferenceUse, referenceUsesIn } from './reference-uses.js';
import { referenceRole } from './roles.js';
import { isDottedName } from './source/modules.js';
import { looseSpelling } from './spelling.js';

export interface SphinxWarning extends Unresolved {
  /** The target as Sphinx names it in its warning. */
  target: string;
  /** Whether the build certainly fails on it. Otherwise Sphinx very likely warns. */
  breaksBuild: boolean;
  /** Whether it is a label that another project's inventory could hold. */
  mayBeExternalLabel: boolean;
}

/** Sphinx warns about these even when it is not nitpicky. */
const ALWAYS_REPORTED = ['any', 'std:ref', 'std:numref', 'std:doc', 'std:term', 'std:option', MYST_LINK];

export const needsNitpicky = (role: string): boolean => !ALWAYS_REPORTED.includes(role);

/** Beyond letter case and separators, the author may have meant another name, such as one that is not there yet. */
const isSafe = ({ reason, target }: Suggestion, typed: string): boolean =>
  reason !== 'spelling' || looseSpelling(target) === looseSpelling(typed);

function reportedTarget(reference: Reference): string {
  if (reference.role.startsWith('py:')) return lookupOf(reference).name;
  return reference.role === 'std:ref' ? reference.target.toLowerCase() : reference.target;
}

export class Resolver implements Domains {
  readonly generated: GeneratedContent;
  readonly standard: StandardDomain;
  readonly python: () => PythonDomain;
  readonly #ignored: IgnoredWarnings;

  constructor(
    readonly build: Build,
    private readonly pages: Pages,
    private readonly options: BuildOptions,
    readonly intersphinx: Intersphinx,
  ) {
    this.generated = new GeneratedContent(build, pages);
    this.#ignored = new IgnoredWarnings(build);
    this.python = lazy(() => {
      const descriptions = [...descriptionsIn(pages, build.registry), ...this.generated.autosummaryStubs()];
      const hasGeneratedPages = lazy(() => this.generated.generatesObjects(descriptions));
      return new PythonDomain(new PythonObjects(build, descriptions, hasGeneratedPages), this.intersphinx);
    });
    this.standard = new StandardDomain(build, pages, this.intersphinx, this.generated, () => this.python().objects);
  }

  /** Undefined where the reference resolves or may resolve, and where Sphinx keeps quiet about it. */
  async check(reference: Reference): Promise<SphinxWarning | undefined> {
    const { role } = reference;
    const { isNitpicky, failsOnWarning, failsOnNitpick } = this.options;
    const target = reportedTarget(reference);
    if ((needsNitpicky(role) && !isNitpicky) || this.intersphinx.has(role, target)) return undefined;
    const unresolved = await this.#resolve(reference);
    if (!unresolved || this.build.files.exceeded) return undefined;
    const isIgnored = this.#ignored.covers(unresolved.cause === 'ambiguous' ? 'python' : role, target, isNitpicky);
    if (
      isIgnored === 'yes' ||
      this.#mayBeResolvedByListener(reference, target, unresolved) ||
      this.#resolvesOnAnotherPage(reference, unresolved)
    )
      return undefined;
    const fails = needsNitpicky(role) ? failsOnNitpick : failsOnWarning;
    return {
      ...unresolved,
      suggestions: unresolved.suggestions.map((each) => ({ ...each, isSafe: isSafe(each, target) })),
      target,
      breaksBuild:
        unresolved.isCertain && fails && isIgnored === 'no' && reference.page !== undefined && this.generated.isEmpty,
      mayBeExternalLabel: role === 'std:ref' && this.intersphinx.hasUnread && !target.startsWith('sphx_glr_'),
    };
  }

  /** Code that listens for unresolved references resolves the names that it lists, and often the paths in the source. */
  #mayBeResolvedByListener({ role }: Reference, target: string, { suggestions }: Unresolved): boolean {
    const { events, code, resolvesMissingReferences } = this.build.registry;
    if (!resolvesMissingReferences && !events.has('missing-reference') && !events.has('warn-missing-reference'))
      return false;
    const isListed = code.some((text) => text.includes(`"${target}"`) || text.includes(`'${target}'`));
    return isListed || (resolvesMissingReferences && role.startsWith('py:') && suggestions[0]?.reason === 'path');
  }

  /**
   * A build that fails on warnings passes today, so what a page that the change leaves alone refers to is found
   * somewhere. It tells nothing where the change may have taken the target away, or where a module may complete it.
   */
  #resolvesOnAnotherPage({ role, target, file }: Reference, { isCertain, suggestions }: Unresolved): boolean {
    const { changed } = this.build.files.snapshot;
    const isFullName = !role.startsWith('py:') || this.python().objects.packages.has(target.replace(/^~|\..*/g, ''));
    if (isCertain || !isFullName || suggestions.length || role === 'any' || !this.options.failsOnWarning) return false;
    const name = target.replace(/^~/, '');
    const isSame = (use: ReferenceUse): boolean =>
      use.target.replace(/^~/, '') === name && referenceRole(this.build, use.name, {}) === role;
    return this.pages.all
      .filter(({ realPath, text }) => realPath !== file && !changed.has(realPath) && text.includes(name))
      .some((page) =>
        referenceUsesIn(page.text, isMarkdown(page.path) ? page.outline() : outlineRst(page.text), false).some(isSame),
      );
  }

  async #resolve(reference: Reference): Promise<Unresolved | undefined> {
    if (reference.role === MYST_LINK) return resolveLink(this, reference);
    if (reference.role === 'any') return resolveAny(this, reference);
    const unresolved = await (reference.role.startsWith('py:') ? this.python() : this.standard).resolve(reference);
    const others =
      unresolved?.cause === 'unknown' && !unresolved.suggestions.length ? await this.#otherRoles(reference) : [];
    return unresolved && others.length ? { ...unresolved, suggestions: others } : unresolved;
  }

  /** The roles of other kinds under which the target is found. */
  async #otherRoles(reference: Reference): Promise<Suggestion[]> {
    const { role, target } = reference;
    const entry =
      !role.startsWith('py:') && isDottedName(target) ? await this.python().objects.find(target) : undefined;
    const roles = [
      ...(entry?.likelihood === 'present' ? [roleFor(entry)] : []),
      ...this.standard.rolesFinding(reference),
    ];
    return roles.filter((other) => other !== role).map((other) => ({ target, role: other, reason: 'role' }));
  }
}
