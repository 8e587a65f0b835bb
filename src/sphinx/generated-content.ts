// The pages and targets that a build generates, and that the repository therefore does not hold.
import { lazy } from '../common/lazy.js';
import { folderOf, isInside, joinPath, nameOf } from '../common/paths.js';
import { holdsMarkup } from '../languages/rst/index.js';
import type { Build } from './build.js';
import type { Description } from './domains/py/descriptions.js';
import { galleryOf } from './domains/std/gallery.js';
import type { TargetKind } from './extensions/known.js';
import { nameKey } from './name-key.js';
import type { Pages } from './pages/pages.js';
import { missingToctreeEntries } from './pages/toctree.js';
import { isDottedName } from './source/modules.js';

const API_PAGE = /api|(^|\/)(ref|reference|modules?|source|code|pkg|lib|_?autosummary)\b/i;
const MAY_BE_DIRECTIVE = /(?:\.\. |[`:~]{3}\{)([\w:.-]{1,80}?)(?:::|\})/g;

export class GeneratedContent {
  readonly gallery = lazy(() => galleryOf(this.build));

  /** The entries of tables of contents that name no page of the repository or of a gallery. */
  readonly #missing = lazy(() => {
    const { files, folder } = this.build;
    const { folders } = this.gallery();
    const isNotebook = (name: string): boolean => files.has(joinPath(folder, `${name}.ipynb`));
    return missingToctreeEntries(this.pages).filter(
      (name) => !folders.some((each) => isInside(each, name)) && !isNotebook(name),
    );
  });

  readonly #hasNotebooks = lazy(() =>
    this.build.files.snapshot.filesBelow(this.build.folder).some((path) => path.endsWith('.ipynb')),
  );

  readonly #pages = lazy(() => this.#missing().filter((name) => !this.#isStub(name)));

  /** A directive that nothing is known to register shows that an extension does more than we know. */
  readonly #hasUnknownDirective = lazy(() => {
    const { conf, registry } = this.build;
    // A theme is an extension too.
    if (conf.value('html_theme') === undefined && [...registry.extensions].every((name) => name.startsWith('sphinx.')))
      return false;
    const isUnknown = (name: string): boolean =>
      holdsMarkup(name) === undefined && name !== 'eval-rst' && !registry.names.has(nameKey('directive', name));
    return this.pages.all.some(
      (page) =>
        [...page.text.matchAll(MAY_BE_DIRECTIVE)].some(([, name = '']) => isUnknown(name)) &&
        page.directives().some(({ name, isKnown }) => !isKnown && isUnknown(name)),
    );
  });

  constructor(
    private readonly build: Build,
    private readonly pages: Pages,
  ) {}

  /** Whether nothing runs or is written that could define a target. Only then is a target certainly missing. */
  get isEmpty(): boolean {
    const { runsUnknownCode, resolvesMissingReferences } = this.build.registry;
    const hasUnreadPages = this.pages.includesMissingFile || this.#pages().length > 0 || this.#hasNotebooks();
    return !runsUnknownCode && !resolvesMissingReferences && !hasUnreadPages && !this.#hasUnknownDirective();
  }

  /** The generated pages that a table of contents names. */
  get docnames(): readonly string[] {
    return this.#missing();
  }

  /** Autosummary finds its entries even in a comment. A table of contents then lists the pages that it writes. */
  autosummaryStubs(): Description[] {
    if (!this.build.registry.loads('sphinx.ext.autosummary')) return [];
    const stubs = this.#missing().filter((name) => this.#isStub(name));
    return stubs.map((name) => ({
      name: nameOf(name),
      generator: 'autosummary',
      options: new Map([['template', '']]),
    }));
  }

  /** Whether the build very likely generates targets of this kind. */
  generates(kind: Exclude<TargetKind, 'object'>): boolean {
    const { registry } = this.build;
    if (registry.generates.has(kind)) return true;
    if (kind === 'document') return this.#pages().length > 0;
    return kind === 'label' && registry.loads('myst_nb') && this.#hasNotebooks();
  }

  /** The same for Python objects, beyond those of these descriptions. */
  generatesObjects(descriptions: readonly Description[]): boolean {
    const { registry, modules } = this.build;
    // Code that writes descriptions mostly does so for a directive of its own, and that names what it describes.
    const isUndirected = registry.writesDescriptions && !descriptions.some(({ generator }) => generator === 'unknown');
    const isApiPage = (name: string): boolean =>
      API_PAGE.test(name) || name.split('/').some((part) => modules.fileOf(part));
    return registry.generates.has('object') || isUndirected || this.#pages().some(isApiPage);
  }

  #isStub(name: string): boolean {
    return isDottedName(nameOf(name)) && name.includes('.') && this.pages.stubFolders().includes(folderOf(name));
  }
}
