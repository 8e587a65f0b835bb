// What the shared configurations that projects import set, as far as it bears on names and references.

const ASTROPY = `
extensions = ["sphinx.ext.autodoc", "sphinx.ext.intersphinx", "numpydoc", "sphinx_automodapi.automodapi",
    "sphinx_automodapi.smart_resolver", "sphinx_astropy.ext", "pytest_doctestplus.sphinx.doctestplus",
    "matplotlib.sphinxext.plot_directive"]
intersphinx_mapping = {name: UNKNOWN for name in ["python", "numpy", "scipy", "matplotlib", "astropy", "h5py"]}
default_role = "obj"
exclude_patterns = ["_build"]
rst_epilog = ".. _Astropy: https://www.astropy.org\\n"
`;

/** It takes further settings from a file of its own, so all that is not named here is unknown. */
const DOCUMENTEER = `
from documenteer import *
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.intersphinx", "sphinx_automodapi.automodapi",
    "sphinx_automodapi.smart_resolver", "sphinx_design", UNKNOWN]
default_role = "py:obj"
`;

export function sharedConfigText(module: string): string | undefined {
  if (/^sphinx_astropy\.conf(\.v\d+)?$/.test(module)) return ASTROPY;
  if (module.endsWith('_theme.conf')) return '';
  return module === 'documenteer.conf.guide' ? DOCUMENTEER : undefined;
}
