// The pages of a site, and the files that they include.
import { isPresent } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import { ancestorsOf, isInside } from '../../common/paths.js';
import { counted } from '../../common/words.js';
import { List, isText, printed } from '../../languages/python/values.js';
import type { Source } from '../../text/source.js';
import { shellPattern } from '../../text/wildcards.js';
import type { Build } from '../build.js';
import { SITE_LIMITS } from '../limits.js';
import { type Outliner, Page, isMarkdown, outlinerFor, pathFrom } from './page.js';

/** Finding an included file takes about as long as looking at so many directives. */
const INCLUDE_COST = 10;
const MARKDOWN_PARSERS = ['myst_parser', 'myst_nb', 'recommonmark', 'm2r', 'm2r2'];

function suffixesOf({ conf, registry }: Build): string[] {
  const { texts, isPartial } = conf.texts('source_suffix');
  const hasMarkdown = isPartial || registry.partialKinds.has('directive') || registry.loads(...MARKDOWN_PARSERS);
  return [...texts, ...(isPartial || !texts.length ? ['.rst'] : []), ...(hasMarkdown ? ['.md'] : [])];
}

/** As `exclude_patterns` reads it: a `*` stays within a folder. Only what is certainly listed leaves a page out. */
function exclusionOf({ conf }: Build): (name: string) => boolean {
  const listed = conf.value('exclude_patterns');
  const patterns = listed instanceof List ? listed.unconditionalItems.filter(isText) : [];
  const depthOf = (name: string): number => name.split('/').length;
  const tests = patterns.slice(0, SITE_LIMITS.patterns).map((pattern) => {
    const matches = shellPattern(pattern);
    return (name: string) => (pattern.includes('**') || depthOf(name) === depthOf(pattern)) && matches(name);
  });
  return (name) => [name, ...ancestorsOf(name)].some((each) => each && tests.some((test) => test(each)));
}

export class Pages {
  /** Whether a page includes a file that the repository does not hold. */
  includesMissingFile = false;
  /** Each page's name in the site, which is its path less the folder and the suffix. */
  readonly docnames = new Map<string, string>();
  /** The pages that Sphinx builds. */
  readonly sources: Page[] = [];
  /** Those and the files that they include, by path. */
  readonly #files = new Map<string, Page>();
  /** What each page may include, at any depth. */
  readonly #parts = new Map<Page, Page[]>();
  /** The pages that may include each file. */
  readonly #includers = new Map<Page, Page[]>();
  #steps = 0;
  /** What conf.py puts around each page. */
  readonly prologAndEpilog: Page;
  readonly prolog: Page;
  /** The folders that autosummary and automodapi write their pages to. */
  readonly stubFolders = lazy(() => this.#findStubFolders());

  private constructor(
    private readonly build: Build,
    private readonly replaced: ReadonlyMap<string, string>,
    readonly outliner: Outliner,
  ) {
    this.prologAndEpilog = new Page(build.conf.source.path, build.conf.prologAndEpilog(), outliner);
    this.prolog = new Page(build.conf.source.path, printed(build.conf.value('rst_prolog') ?? ''), outliner);
  }

  /** `documents` stand in for the files of their paths. */
  static async read(build: Build, documents: readonly Source[]): Promise<Pages> {
    const { files, folder } = build;
    const replaced = new Map(documents.map(({ path, text }) => [path, text]));
    const [suffixes, isExcluded] = [suffixesOf(build), exclusionOf(build)];
    const inSite = (path: string): string => path.slice(folder ? folder.length + 1 : 0);
    const suffixOf = (path: string): string | undefined => suffixes.find((suffix) => path.endsWith(suffix));
    const all = new Set([
      ...files.snapshot.filesBelow(folder),
      ...[...replaced.keys()].filter((path) => isInside(folder, path)),
    ]);
    const paths = [...all].filter((path) => suffixOf(path) && !isExcluded(inSite(path)));
    if (paths.length > SITE_LIMITS.pages) {
      files.exceeded ??= `the docs have more than ${counted(SITE_LIMITS.pages, 'page')}`;
      paths.length = 0;
    }
    const [outliner] = await Promise.all([
      outlinerFor(suffixes.includes('.md') || documents.some(({ path }) => isMarkdown(path))),
      files.readAll(paths.filter((path) => !replaced.has(path) && !path.endsWith('.ipynb'))),
    ]);
    const pages = new Pages(build, replaced, outliner);
    for (const path of paths) pages.docnames.set(path, inSite(path).slice(0, -(suffixOf(path) ?? '').length));
    pages.sources.push(...(await pages.#open(paths.filter((path) => !path.endsWith('.ipynb')))));
    await Promise.all([...pages.sources, pages.prologAndEpilog].map((page) => pages.#gatherParts(page)));
    return pages;
  }

  get all(): Page[] {
    return [...this.#files.values(), this.prologAndEpilog];
  }

  /** The documents that no page is seen to show. The build may well show a copy of them. */
  unlistedDocuments(): Page[] {
    const listed = new Set(this.all.map(({ realPath }) => realPath));
    return [...this.replaced].flatMap(([path, text]) => (listed.has(path) ? [] : new Page(path, text, this.outliner)));
  }

  /** The targets of a role in the pages other than the documents. It takes a look at the text alone. */
  targetsReferredTo(role: 'ref' | 'option'): string[] {
    const use = new RegExp(`[:{]${role}[:}]\`(?:[^\`<]{0,300}<)?([^\`<>]{1,300})>?\``, 'g');
    const others = this.all.filter(({ realPath }) => !this.replaced.has(realPath));
    return others.flatMap(({ text }) => Array.from(text.matchAll(use), ([, target = '']) => target));
  }

  /** The file that a page's `include` names. Sphinx starts from the page, also in a file that the page includes. */
  included(page: Page, name: string): Page | undefined {
    return this.#files.get(pathFrom(page.path, name, this.build.folder));
  }

  /** The pages whose text, or that of a file which they include, passes a test. */
  where(test: (text: string) => boolean): Page[] {
    const passing = new Set(this.all.filter(({ text }) => test(text)));
    return this.sources.filter((page) => passing.has(page) || this.#parts.get(page)?.some((part) => passing.has(part)));
  }

  /** The names of the pages that are this file or include it. */
  docnamesIncluding(file: Page): string[] {
    return [file, ...(this.#includers.get(file) ?? [])].flatMap(({ path }) => this.docnames.get(path) ?? []);
  }

  /** Whether so many further directives may be looked at. Pages that all include one long file would have no end. */
  mayVisit(directives: number): boolean {
    this.#steps += directives;
    if (this.#steps <= SITE_LIMITS.directives) return true;
    this.build.files.exceeded ??= `the docs have more than ${counted(SITE_LIMITS.directives, 'directive')}`;
    return false;
  }

  #findStubFolders(): string[] {
    const { conf, registry } = this.build;
    const summaries = this.sources
      .filter(({ text }) => /[ \n]:?toctree:(?!:)/.test(text))
      .flatMap((page) =>
        page.directives().flatMap(({ name, options }) => {
          const folder = name === 'toctree' ? undefined : options.get('toctree');
          return folder === undefined ? [] : pathFrom(this.docnames.get(page.path) ?? '', folder.trim() || '.', '');
        }),
      );
    const ofApi = registry.loads('sphinx_automodapi') ? [conf.likelyText('automodapi_toctreedirnm') ?? 'api'] : [];
    return [...new Set([...summaries, ...ofApi])];
  }

  async #open(paths: readonly string[]): Promise<Page[]> {
    const open = async (path: string): Promise<Page | undefined> => {
      const stored = this.replaced.has(path) ? undefined : await this.build.files.read(path);
      const text = this.replaced.get(stored?.path ?? path) ?? stored?.text;
      if (text !== undefined && !this.#files.has(path))
        this.#files.set(path, new Page(path, text, this.outliner, stored?.path));
      return this.#files.get(path);
    };
    return (await Promise.all(paths.map(open))).filter(isPresent);
  }

  async #gatherParts(page: Page): Promise<void> {
    const parts = new Set<Page>();
    let latest = [page];
    for (let depth = 0; depth < SITE_LIMITS.includeDepth && latest.length; depth++) {
      if (!latest.every((part) => this.mayVisit(part.mayInclude().length * INCLUDE_COST))) return;
      const paths = [...new Set(latest.flatMap((part) => part.mayInclude()))].map((name) =>
        pathFrom(page.path, name, this.build.folder),
      );
      const opened = await this.#open(paths);
      this.includesMissingFile ||= opened.length < paths.length;
      latest = opened.filter((part) => !parts.has(part));
      for (const part of latest) parts.add(part);
    }
    this.includesMissingFile ||= latest.length > 0;
    this.#parts.set(page, [...parts]);
    for (const part of parts) {
      const includers = this.#includers.get(part) ?? [];
      this.#includers.set(part, includers);
      includers.push(page);
    }
  }
}
