// Checks the cross-references of a document, as the site that shows it reads them.
import { inChunks } from '../common/collections.js';
import { lazy } from '../common/lazy.js';
import { ancestorsOf, isInside } from '../common/paths.js';
import { counted } from '../common/words.js';
import type { Directive } from '../text/outline.js';
import { type Source, lastAtOrBefore } from '../text/source.js';
import type { Build } from './build.js';
import { type BuildOptions, readBuildOptions } from './build-options.js';
import type { SiteFiles } from './files.js';
import { Intersphinx } from './intersphinx/mapping.js';
import { SITE_LIMITS } from './limits.js';
import { DirectiveWalker, startingContext } from './pages/context.js';
import { CHANGELOG_PAGE, type Inclusion, inclusionsOf } from './pages/inclusion.js';
import { type Page, isMarkdown } from './pages/page.js';
import { Pages } from './pages/pages.js';
import type { Reference } from './reference.js';
import { MYST_LINK, type ReferenceUse } from './reference-uses.js';
import { Resolver, type SphinxWarning, needsNitpicky } from './resolver.js';
import { referenceRole } from './roles.js';

/** The part of a document whose references are checked. */
export interface DocumentPart {
  path: string;
  isMarkdown: boolean;
  /** The document's directives, as far as the last of the uses. */
  directives: readonly Directive[];
  uses: readonly ReferenceUse[];
}

export interface BrokenReference {
  use: ReferenceUse;
  reference: Reference;
  warning: SphinxWarning;
}

const MOST_SITES_SEARCHED = 4;
const MOST_INCLUSIONS = 3;
/** References that are followed together share their requests. */
const USES_AT_ONCE = 100;

/** One site, read in steps: conf.py, then how it is built and its pages, then the source. */
class SiteCheck {
  readonly #options: () => Promise<BuildOptions>;
  readonly #pages: () => Promise<Pages>;
  readonly #resolver: () => Promise<Resolver>;
  readonly #warnings = new Map<string, Promise<SphinxWarning | undefined>>();

  constructor(
    readonly build: Build,
    documents: readonly Source[],
    nitpicky: boolean | undefined,
  ) {
    this.#options = lazy(() => readBuildOptions(build, nitpicky));
    this.#pages = lazy(async () => (await Promise.all([Pages.read(build, documents), this.#options()]))[0]);
    this.#resolver = lazy(
      async () => new Resolver(build, await this.#pages(), await this.#options(), await Intersphinx.read(build)),
    );
  }

  /** Whether Sphinx could report any of the uses. It reads no page. */
  async mayReport(part: DocumentPart): Promise<boolean> {
    const { build } = this;
    if (part.isMarkdown && !build.registry.usesMyst) return false;
    const setsRole =
      part.directives.some(({ name }) => name === 'default-role') ||
      build.conf.prologAndEpilog().includes('default-role::');
    const roles = part.uses.flatMap(
      ({ name }) => referenceRole(build, name, setsRole ? { defaultRole: 'any' } : {}) ?? [],
    );
    if (!roles.length) return false;
    return !roles.every(needsNitpicky) || build.conf.flag('nitpicky') === true || (await this.#options()).isNitpicky;
  }

  /** Undefined where the pages do not lie in the folder of conf.py, so that we cannot tell which they are. */
  async inclusions(path: string): Promise<Inclusion[] | undefined> {
    const { conf, folder } = this.build;
    const pages = await this.#pages();
    const roots = [conf.likelyText('root_doc'), conf.likelyText('master_doc'), 'index', 'contents'];
    if (![...pages.docnames.values()].some((name) => roots.includes(name))) return undefined;
    return inclusionsOf(pages.sources, path, folder).slice(0, MOST_INCLUSIONS);
  }

  /** A reference is broken only if it is so on every page that shows it. */
  async checker(
    part: DocumentPart,
    inclusions: readonly Inclusion[],
  ): Promise<(use: ReferenceUse) => Promise<BrokenReference[]>> {
    const pages = await this.#pages();
    const readers = (inclusions.length ? inclusions : [undefined]).map((each) => this.#reader(pages, part, each));
    return async (use) => {
      const references = readers.map((read) => read(use));
      const warnings = await Promise.all(references.map(async (each) => each && this.#warningFor(each)));
      const [[reference], [warning]] = [references, warnings];
      return reference && warning && warnings.every(Boolean) ? [{ use, reference, warning }] : [];
    };
  }

  #warningFor(reference: Reference): Promise<SphinxWarning | undefined> {
    const key = JSON.stringify(reference);
    const warning = this.#warnings.get(key) ?? this.#resolver().then((resolver) => resolver.check(reference));
    this.#warnings.set(key, warning);
    return warning;
  }

  #reader(
    pages: Pages,
    part: DocumentPart,
    inclusion: Inclusion | undefined,
  ): (use: ReferenceUse) => Reference | undefined {
    if (inclusion && !keepsMarkup(inclusion, part)) return () => undefined;
    const { page = pages.prologAndEpilog, directive } = inclusion ?? {};
    const setsModule = ({ path, text }: Page): boolean => CHANGELOG_PAGE.test(path) && /module(::|\})/.test(text);
    const isModuleUnknown = !inclusion && pages.sources.some(setsModule);
    const walker = new DirectiveWalker(pages, page, undefined, { ...startingContext(pages), isModuleUnknown });
    if (directive) walker.through(page.outline().directives.filter(({ end }) => end <= directive.start));
    const steps = [{ from: 0, context: walker.context }];
    for (const each of part.directives) steps.push({ from: each.end, context: walker.through([each]).context });
    return ({ name, target, hasTitle, start }) => {
      const { context = {} } = steps[lastAtOrBefore(steps.length, (index) => steps[index]?.from ?? 0, start)] ?? {};
      const role = inclusion || isWrittenForSphinx(name, target) ? referenceRole(this.build, name, context) : undefined;
      return role
        ? {
            role,
            target,
            hasTitle,
            context,
            page: pages.docnames.get(page.path),
            file: part.path,
            relativeDocs: directive?.options.get('relative-docs')?.trim(),
          }
        : undefined;
    };
  }
}

/** Where no page is seen to show a document, only what is plainly written for Sphinx is checked. */
const isWrittenForSphinx = (name: string | undefined, target: string): boolean =>
  name === undefined ? target.startsWith('~') : name !== MYST_LINK;

/** A page reads what it includes by its own rules, unless the directive names a parser or lies in `eval-rst`. */
function keepsMarkup({ page, directive }: Inclusion, part: DocumentPart): boolean {
  if (directive?.name === 'mdinclude') return false;
  if (directive?.name !== 'include' || directive.options.has('parser') || directive.parent) return true;
  return isMarkdown(page.path) === part.isMarkdown;
}

export class ReferenceChecker {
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
  async brokenIn(part: DocumentPart): Promise<BrokenReference[] | undefined> {
    const check = await this.#checkerFor(part);
    if (!check) return undefined;
    const { references: most, brokenReferences: mostBroken } = SITE_LIMITS;
    const broken: BrokenReference[] = [];
    if (part.uses.length > most) this.#stoppedBecause = `there are more than ${counted(most, 'reference')}`;
    for (const uses of inChunks(part.uses.slice(0, most), USES_AT_ONCE)) {
      if (broken.length > mostBroken) break;
      broken.push(...(await Promise.all(uses.map(check))).flat());
    }
    if (broken.length > mostBroken) this.#stoppedBecause = `more than ${mostBroken} of them do not resolve`;
    return broken.slice(0, mostBroken);
  }

  /** That of the site which shows the document; or that of the only site, where no page is seen to. */
  async #checkerFor(part: DocumentPart): Promise<((use: ReferenceUse) => Promise<BrokenReference[]>) | undefined> {
    const reporting = await Promise.all(this.#sites.map((site) => site.mayReport(part)));
    const distance = ({ build }: SiteCheck): number =>
      [build.folder, ...ancestorsOf(build.folder)].findIndex((folder) => isInside(folder, part.path));
    const sites = this.#sites
      .filter((_, index) => reporting[index])
      .sort((left, right) => distance(left) - distance(right));
    for (const site of sites.slice(0, MOST_SITES_SEARCHED)) {
      const inclusions = await site.inclusions(part.path);
      if (inclusions && (inclusions.length || this.#sites.length === 1)) return site.checker(part, inclusions);
    }
    return undefined;
  }
}
