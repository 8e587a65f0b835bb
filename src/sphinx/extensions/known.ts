// What well-known Sphinx extensions add, from their manuals. Those that ship with Sphinx are in rst/ already.

/** What a reference can lead to. */
export type TargetKind = 'object' | 'label' | 'document' | 'option' | 'other';

export interface KnownExtension {
  /** Separated by spaces. */
  roles?: string;
  directives?: string;
  /** The targets that it makes during the build, in ways that we do not follow. */
  generates?: readonly TargetKind[];
  /** Whether it defines substitutions that we cannot list. */
  computesSubstitutions?: boolean;
  /** Whether it may link a reference that Sphinx could not. */
  resolvesMissingReferences?: boolean;
}

const API_PAGES = ['object', 'label', 'document'] as const;
const COMMAND_PAGES = ['label', 'option', 'other'] as const;
const MYST = { roles: 'sub-ref', directives: 'eval-rst figure-md' };
const prefixed = (prefix: string, names: string): string => names.replace(/\S+/g, `${prefix}$&`);
const CITATIONS = 'p ps t ts ct cts alp alps author authors authorpar authorpars year yearpar label labelpar empty';
const COLOURS = 'primary secondary success info warning danger light dark muted white black';
const BADGES = COLOURS.replace(/\S+/g, 'bdg-$& bdg-$&-line bdg-link-$& bdg-link-$&-line bdg-ref-$& bdg-ref-$&-line');
const HTTP_METHODS = 'get post put patch delete head options trace connect copy any';

/** They add nothing that a changelog could name. */
const PLAIN = `alabaster furo notfound sphinx_copybutton sphinx_autodoc_typehints sphinx_reredirects sphinx_sitemap
  sphinx_favicon sphinx_last_updated_by_git sphinx_llm sphinx_lfs_content sphinx_search sphinx_multiversion
  sphinx_gallery.load_style sphinxext.opengraph sphinxext.rediraffe sphinxcontrib.jquery sphinxcontrib.log_cabinet
  sphinxcontrib.katex sphinxcontrib.restbuilder sphinxcontrib.inkscapeconverter sphinxcontrib.rsvgconverter
  sphinxcontrib.cairosvgconverter sphinxcontrib.googleanalytics sphinxcontrib.napoleon sphinxcontrib_trio
  pygments_pytest versionwarning recommonmark sphinx_markdown_tables rst.linker jaraco.tidelift
  IPython.sphinxext.ipython_console_highlighting readthedocs_ext sphinx_github_style openstackdocstheme`;

const EXTENSIONS = new Map<string, KnownExtension>([
  ...PLAIN.split(/\s+/).map((name): [string, KnownExtension] => [name, {}]),
  ...Object.entries<KnownExtension>({
    'sphinx.ext': {},
    'sphinx.ext.apidoc': { generates: API_PAGES },
    'sphinx.ext.autosummary': { roles: 'autolink' },
    'sphinxcontrib.apidoc': { generates: API_PAGES },
    autoapi: { directives: prefixed('autoapi', 'module class function summary'), generates: API_PAGES },
    autodoc2: { directives: prefixed('autodoc2-', 'object summary docstring'), generates: API_PAGES },
    'pydoctor.sphinx_ext': { generates: API_PAGES },
    autodocsumm: { directives: 'autoclasssumm automodulesumm autoexceptionsumm' },
    'sphinxcontrib.autodoc_pydantic': { directives: prefixed('autopydantic_', 'model settings field validator') },
    'sphinxcontrib.asyncio': { directives: 'cofunction comethod corofunction coroutinefunction coroutinemethod' },
    sphinx_automodapi: { directives: 'automodapi automodsumm automod-diagram' },
    'sphinx_astropy.ext': { directives: 'generate_config example' },
    scanpydoc: { resolvesMissingReferences: true },
    numpydoc: {},
    myst_parser: MYST,
    myst_nb: { ...MYST, roles: `${MYST.roles} eval glue ${prefixed('glue:', 'any text md')}` },
    m2r: { directives: 'mdinclude' },
    m2r2: { directives: 'mdinclude' },
    sphinx_mdinclude: { directives: 'mdinclude' },
    nbsphinx: { directives: 'nbinput nboutput nbinfo nbwarning nbgallery nblinkgallery' },
    jupyter_sphinx: { roles: prefixed('jupyter-download-', 'script notebook nb'), directives: 'jupyter-execute' },
    'sphinx_gallery.gen_gallery': { directives: 'minigallery image-sg' },
    releases: { roles: 'release bug feature support issue' },
    sphinx_issues: { roles: 'issue pr commit user pypi cve cwe' },
    sphinx_changelog: { directives: 'changelog' },
    'sphinxcontrib.towncrier': { directives: 'towncrier-draft-entries' },
    'reno.sphinxext': { directives: 'release-notes', generates: ['label'] },
    sphinx_removed_in: { directives: 'versionremoved removed-in' },
    sphinx_paramlinks: { roles: 'paramref' },
    pallets_sphinx_themes: { roles: 'gh', directives: 'click:example click:run' },
    'jaraco.packaging.sphinx': { directives: 'sidebar-links' },
    'hoverxref.extension': { roles: 'hoverxref hoverxreftooltip hoverxrefmodal' },
    sphinx_codeautolink: { directives: prefixed('autolink-', 'examples preface concat skip') },
    sphinx_inline_tabs: { directives: 'tab' },
    sphinx_tabs: { directives: 'tabs tab group-tab code-tab' },
    sphinx_code_tabs: { directives: 'tabs tab code-tabs code-tab' },
    sphinx_togglebutton: { directives: 'toggle' },
    sphinx_design: {
      roles: `octicon fa fas fab far bdg ${BADGES} ${prefixed('material-', 'regular outlined round sharp twotone')}`,
      directives: `grid grid-item grid-item-card card card-carousel dropdown tab-set tab-item tab-set-code button-link
        button-ref article-info div`,
    },
    'sphinxcontrib.bibtex': {
      roles: `cite footcite ${prefixed('cite:', CITATIONS)} ${prefixed('footcite:', 'p ps t ts ct cts')}`,
      directives: 'bibliography footbibliography',
    },
    'sphinxcontrib.httpdomain': {
      roles: prefixed('http:', `${HTTP_METHODS} statuscode method header`),
      directives: prefixed('http:', HTTP_METHODS),
    },
    'sphinxcontrib.spelling': { roles: 'spelling:word spelling:ignore', directives: 'spelling spelling:word-list' },
    'sphinxcontrib.programoutput': { directives: 'program-output command-output' },
    'sphinxcontrib.mermaid': { directives: 'mermaid autoclasstree' },
    'sphinxcontrib.plantuml': { directives: 'uml plantuml' },
    'sphinxcontrib.blockdiag': { directives: 'blockdiag' },
    'sphinxcontrib.video': { directives: 'video' },
    'sphinxcontrib.youtube': { directives: 'youtube vimeo peertube' },
    'sphinxcontrib.globalsubs': {},
    'sphinxcontrib.autoprogram': { directives: 'autoprogram', generates: COMMAND_PAGES },
    sphinx_argparse_cli: { directives: 'sphinx_argparse_cli', generates: COMMAND_PAGES },
    'sphinxarg.ext': { directives: 'argparse', generates: COMMAND_PAGES },
    sphinx_click: { directives: 'click', generates: COMMAND_PAGES },
    sphinx_jinja: { directives: 'jinja', generates: ['object', 'label', 'option', 'other'] },
    sphinxemoji: { directives: 'sphinxemojitable', computesSubstitutions: true },
    sphinx_substitution_extensions: { roles: 'substitution-code substitution-download' },
    'matplotlib.sphinxext.plot_directive': { directives: 'plot' },
    'matplotlib.sphinxext.roles': { roles: 'rc mpltype' },
    'IPython.sphinxext.ipython_directive': { directives: 'ipython' },
    pytest_doctestplus: { directives: prefixed('doctest-', 'skip skip-all requires remote-data remote-data-all') },
  }),
]);

/** A module is known by its own name or by that of a package above it. */
export function knownExtension(module: string): KnownExtension | undefined {
  const parts = module.split('.');
  const names = parts.map((_, index) => parts.slice(0, parts.length - index).join('.'));
  const found = names.map((name) => EXTENSIONS.get(name)).find((each) => each !== undefined);
  return found ?? (module.endsWith('_theme') ? {} : undefined);
}
