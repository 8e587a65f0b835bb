// Resolves references as one site's build would, and tells what comes of those that do not resolve.
import { lazy } from '../common/lazy.js';
import { outlineRst } from '../languages/rst/index.js';
import type { Build } from './build.js';
import { type Domains, resolveAny, resolveLink } from './domains/any.js';
import { descriptionsIn } from './domains/py/descriptions.js';
import { PythonDomain, lookupOf, roleFor } from './domains/py/domain.js';
import { Objects } from './domains/py/objects.js';
import { StandardDomain } from './domains/std/domain.js';
import { Excuses } from './ignored-warnings.js';
import { Inventories } from './intersphinx/mapping.js';
import { isDottedName } from './source/modules.js';
import { isMarkdown } from './pages/page.js';
import type { Pages } from './pages/pages.js';
import type { Miss, Reference, Suggestion } from './reference.js';
import { referenceRole } from './roles.js';
import { bare } from './spelling.js';
import type { Strictness } from './build-options.js';
import { Unseen } from './generated-content.js';
import { LINK, type Use, usesIn } from './reference-uses.js';

export interface Failure extends Miss {
  /** The target as Sphinx names it in its warning. */
  target: string;
  /** Whether the build certainly fails on it. Otherwise Sphinx very likely warns. */
  breaksBuild: boolean;
  /** Whether it is a label that another project's inventory could hold. */
  mayBeForeignLabel: boolean;
}

/** Sphinx warns about these even when it is not nitpicky. */
const ALWAYS_REPORTED = ['any', 'std:ref', 'std:numref', 'std:doc', 'std:term', 'std:option', LINK];

export const needsNitpicky = (role: string): boolean => !ALWAYS_REPORTED.includes(role);

/** A slip of more than letter case or a separator could be one for some other name, such as one that is not there yet. */
const isSure = ({ reason, target }: Suggestion, typed: string): boolean =>
  reason !== 'spelling' || bare(target) === bare(typed);

function reportedTarget(reference: Reference): string {
  if (reference.role.startsWith('py:')) return lookupOf(reference).name;
  return reference.role === 'std:ref' ? reference.target.toLowerCase() : reference.target;
}

export class Resolver implements Domains {
  readonly inventories: Inventories;
  readonly unseen: Unseen;
  readonly standard: StandardDomain;
  readonly python: () => PythonDomain;
  readonly #excuses: Excuses;

  constructor(
    readonly build: Build,
    private readonly pages: Pages,
    private readonly strictness: Strictness,
  ) {
    this.inventories = new Inventories(build);
    this.unseen = new Unseen(build, pages);
    this.#excuses = new Excuses(build);
    this.python = lazy(() => {
      const descriptions = [...descriptionsIn(pages, build.additions), ...this.unseen.listedStubs()];
      const hasUnseenPages = lazy(() => this.unseen.makesObjects(descriptions));
      return new PythonDomain(new Objects(build, descriptions, hasUnseenPages), this.inventories);
    });
    this.standard = new StandardDomain(build, pages, this.inventories, this.unseen, () =>
      this.python().objects.sources(),
    );
  }

  /** Undefined where the reference resolves or may resolve, and where Sphinx keeps quiet about it. */
  async check(reference: Reference): Promise<Failure | undefined> {
    const { role } = reference;
    const { isNitpicky, failsOnWarning, failsOnNitpick } = this.strictness;
    const target = reportedTarget(reference);
    const miss = needsNitpicky(role) && !isNitpicky ? undefined : await this.#resolve(reference);
    if (!miss || this.build.files.exceeded) return undefined;
    const excuse = this.#excuses.of(miss.cause === 'ambiguous' ? 'python' : role, target, isNitpicky);
    if (excuse === 'yes' || this.#mayBeMended(reference, target, miss) || this.#hasPrecedent(reference, miss))
      return undefined;
    const fails = needsNitpicky(role) ? failsOnNitpick : failsOnWarning;
    return {
      ...miss,
      suggestions: miss.suggestions.map((each) => ({ ...each, isSure: isSure(each, target) })),
      target,
      breaksBuild: miss.isProven && fails && excuse === 'no' && reference.page !== undefined && this.unseen.isNothing,
      mayBeForeignLabel: role === 'std:ref' && this.inventories.areUsed && !target.startsWith('sphx_glr_'),
    };
  }

  /** Code that listens for unresolved references mends the names that it lists, and often the paths in the source. */
  #mayBeMended({ role }: Reference, target: string, { suggestions }: Miss): boolean {
    const { events, code, mendsReferences } = this.build.additions;
    if (!mendsReferences && !events.has('missing-reference') && !events.has('warn-missing-reference')) return false;
    const isListed = code.some((text) => text.includes(`"${target}"`) || text.includes(`'${target}'`));
    return isListed || (mendsReferences && role.startsWith('py:') && suggestions[0]?.reason === 'path');
  }

  /**
   * A build that fails on warnings passes today, so what a page that the change leaves alone refers to is found
   * somewhere. It tells nothing where the change may have taken the target away, or where a module may complete it.
   */
  #hasPrecedent({ role, target, file }: Reference, { isProven, suggestions }: Miss): boolean {
    const { changed } = this.build.files.snapshot;
    const isFullName = !role.startsWith('py:') || this.python().objects.packages.has(target.replace(/^~|\..*/g, ''));
    if (isProven || !isFullName || suggestions.length || role === 'any' || !this.strictness.failsOnWarning)
      return false;
    const name = target.replace(/^~/, '');
    const isSame = (use: Use): boolean =>
      use.target.replace(/^~/, '') === name && referenceRole(this.build, use.name, {}) === role;
    return this.pages.all
      .filter(({ realPath, text }) => realPath !== file && !changed.has(realPath) && text.includes(name))
      .some((page) =>
        usesIn(page.text, isMarkdown(page.path) ? page.outline() : outlineRst(page.text), false).some(isSame),
      );
  }

  async #resolve(reference: Reference): Promise<Miss | undefined> {
    if (reference.role === LINK) return resolveLink(this, reference);
    if (reference.role === 'any') return resolveAny(this, reference);
    const miss = await (reference.role.startsWith('py:') ? this.python() : this.standard).resolve(reference);
    const others = miss?.cause === 'unknown' && !miss.suggestions.length ? await this.#otherRoles(reference) : [];
    return miss && others.length ? { ...miss, suggestions: others } : miss;
  }

  /** The roles of other kinds under which the target is found. */
  async #otherRoles(reference: Reference): Promise<Suggestion[]> {
    const { role, target } = reference;
    const entry =
      !role.startsWith('py:') && isDottedName(target) ? await this.python().objects.find(target) : undefined;
    const roles = [
      ...(entry?.presence === 'present' ? [roleFor(entry)] : []),
      ...this.standard.rolesFinding(reference),
    ];
    return roles.filter((other) => other !== role).map((other) => ({ target, role: other, reason: 'role' }));
  }
}
