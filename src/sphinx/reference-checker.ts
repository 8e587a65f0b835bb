// Checks the cross-references of a document, as the site that shows it reads them.
import { inChunks } from '../common/collections.js';
import { lazy } from '../common/lazy.js';
import { ancestorsOf, isInside } from '../common/paths.js';
import { counted } from '../common/words.js';
import type { Directive } from '../text/outline.js';
import { type Source, lastAtOrBefore } from '../text/source.js';
import type { Build } from './build.js';
import type { SiteFiles } from './files.js';
import { SITE_LIMITS } from './limits.js';
import { Walk, startingContext } from './pages/context.js';
import { type Page, isMarkdown } from './pages/page.js';
import { Pages } from './pages/pages.js';
import { LIKELY_PAGE, type Placement, placementsAmong } from './pages/inclusion.js';
import type { Reference } from './reference.js';
import { type Failure, Resolver, needsNitpicky } from './resolver.js';
import { referenceRole } from './roles.js';
import { type Strictness, strictnessOf } from './build-options.js';
import { LINK, type Use } from './reference-uses.js';

/** The uses in one document that are asked about. */
export interface Passage {
  path: string;
  isMarkdown: boolean;
  /** The document's directives, as far as the last of the uses. */
  directives: readonly Directive[];
  uses: readonly Use[];
}

export interface BrokenReference {
  use: Use;
  reference: Reference;
  failure: Failure;
}

const MOST_SITES_SEARCHED = 4;
const MOST_PLACEMENTS = 3;
/** References that are followed together share their requests. */
const USES_AT_ONCE = 100;

/** One site, read in steps: conf.py, then how it is built and its pages, then the source. */
class SiteCheck {
  readonly #strictness: () => Promise<Strictness>;
  readonly #pages: () => Promise<Pages>;
  readonly #resolver: () => Promise<Resolver>;
  readonly #failures = new Map<string, Promise<Failure | undefined>>();

  constructor(
    readonly build: Build,
    documents: readonly Source[],
    nitpicky: boolean | undefined,
  ) {
    this.#strictness = lazy(() => strictnessOf(build, nitpicky));
    this.#pages = lazy(async () => (await Promise.all([Pages.read(build, documents), this.#strictness()]))[0]);
    this.#resolver = lazy(async () => new Resolver(build, await this.#pages(), await this.#strictness()));
  }

  /** Whether Sphinx could report any of the uses. It reads no page. */
  async mayReport(passage: Passage): Promise<boolean> {
    const { build } = this;
    if (passage.isMarkdown && !build.additions.loads('myst_parser', 'myst_nb')) return false;
    const setsRole =
      passage.directives.some(({ name }) => name === 'default-role') ||
      build.conf.prologAndEpilog().includes('default-role::');
    const roles = passage.uses.flatMap(
      ({ name }) => referenceRole(build, name, setsRole ? { defaultRole: 'any' } : {}) ?? [],
    );
    if (!roles.length) return false;
    return !roles.every(needsNitpicky) || build.conf.flag('nitpicky') === true || (await this.#strictness()).isNitpicky;
  }

  /** Undefined where the pages do not lie in the folder of conf.py, so that we cannot tell which they are. */
  async placements(path: string): Promise<Placement[] | undefined> {
    const { conf, folder } = this.build;
    const pages = await this.#pages();
    const roots = [conf.likelyText('root_doc'), conf.likelyText('master_doc'), 'index', 'contents'];
    if (![...pages.names.values()].some((name) => roots.includes(name))) return undefined;
    return placementsAmong(pages.sources, path, folder).slice(0, MOST_PLACEMENTS);
  }

  /** A reference is broken only if it is so on every page that shows it. */
  async checker(passage: Passage, placements: readonly Placement[]): Promise<(use: Use) => Promise<BrokenReference[]>> {
    const pages = await this.#pages();
    const readers = (placements.length ? placements : [undefined]).map((each) => this.#reader(pages, passage, each));
    return async (use) => {
      const references = readers.map((read) => read(use));
      const failures = await Promise.all(references.map(async (each) => each && this.#failureOf(each)));
      const [[reference], [failure]] = [references, failures];
      return reference && failure && failures.every(Boolean) ? [{ use, reference, failure }] : [];
    };
  }

  #failureOf(reference: Reference): Promise<Failure | undefined> {
    const key = JSON.stringify(reference);
    const failure = this.#failures.get(key) ?? this.#resolver().then((resolver) => resolver.check(reference));
    this.#failures.set(key, failure);
    return failure;
  }

  #reader(pages: Pages, passage: Passage, placement: Placement | undefined): (use: Use) => Reference | undefined {
    if (placement && !keepsMarkup(placement, passage)) return () => undefined;
    const { page = pages.around, directive } = placement ?? {};
    const setsModule = ({ path, text }: Page): boolean => LIKELY_PAGE.test(path) && /module(::|\})/.test(text);
    const isModuleUnknown = !placement && pages.sources.some(setsModule);
    const walk = new Walk(pages, page, undefined, { ...startingContext(pages), isModuleUnknown });
    if (directive) walk.through(page.outline().directives.filter(({ end }) => end <= directive.start));
    const steps = [{ from: 0, context: walk.context }];
    for (const each of passage.directives) steps.push({ from: each.end, context: walk.through([each]).context });
    return ({ name, target, hasTitle, start }) => {
      const { context = {} } = steps[lastAtOrBefore(steps.length, (index) => steps[index]?.from ?? 0, start)] ?? {};
      const role = placement || countsOnSphinx(name, target) ? referenceRole(this.build, name, context) : undefined;
      return role
        ? { role, target, hasTitle, context, page: pages.names.get(page.path), file: passage.path }
        : undefined;
    };
  }
}

/** Where no page is seen to show a document, only what is plainly written for Sphinx is checked. */
const countsOnSphinx = (name: string | undefined, target: string): boolean =>
  name === undefined ? target.startsWith('~') : name !== LINK;

/** A page reads what it includes by its own rules, unless the directive names a parser or lies in `eval-rst`. */
function keepsMarkup({ page, directive }: Placement, passage: Passage): boolean {
  if (directive?.name === 'mdinclude') return false;
  if (directive?.name !== 'include' || directive.options.has('parser') || directive.parent) return true;
  return isMarkdown(page.path) === passage.isMarkdown;
}

export class References {
  readonly #sites: SiteCheck[];
  #stoppedBecause: string | undefined;

  constructor(
    private readonly files: SiteFiles,
    builds: readonly Build[],
    documents: readonly Source[],
    nitpicky: boolean | undefined,
  ) {
    this.#sites = builds.map((build) => new SiteCheck(build, documents, nitpicky));
  }

  /** The limit that kept some references from being checked, as a clause. */
  get exceeded(): string | undefined {
    return this.files.exceeded ?? this.#stoppedBecause;
  }

  /** Undefined where no site would report any of the uses, and its pages are then not read. */
  async brokenIn(passage: Passage): Promise<BrokenReference[] | undefined> {
    const check = await this.#checkerFor(passage);
    if (!check) return undefined;
    const { references: most, brokenReferences: mostBroken } = SITE_LIMITS;
    const broken: BrokenReference[] = [];
    if (passage.uses.length > most) this.#stoppedBecause = `there are more than ${counted(most, 'reference')}`;
    for (const uses of inChunks(passage.uses.slice(0, most), USES_AT_ONCE)) {
      if (broken.length > mostBroken) break;
      broken.push(...(await Promise.all(uses.map(check))).flat());
    }
    if (broken.length > mostBroken) this.#stoppedBecause = `more than ${mostBroken} of them do not resolve`;
    return broken.slice(0, mostBroken);
  }

  /** That of the site which shows the document; or that of the only site, where no page is seen to. */
  async #checkerFor(passage: Passage): Promise<((use: Use) => Promise<BrokenReference[]>) | undefined> {
    const reporting = await Promise.all(this.#sites.map((site) => site.mayReport(passage)));
    const distance = ({ build }: SiteCheck): number =>
      [build.folder, ...ancestorsOf(build.folder)].findIndex((folder) => isInside(folder, passage.path));
    const sites = this.#sites
      .filter((_, index) => reporting[index])
      .sort((left, right) => distance(left) - distance(right));
    for (const site of sites.slice(0, MOST_SITES_SEARCHED)) {
      const placements = await site.placements(passage.path);
      if (placements && (placements.length || this.#sites.length === 1)) return site.checker(passage, placements);
    }
    return undefined;
  }
}
