import { expect, test } from '@jest/globals';
import { openSite } from '../../src/sphinx/index.js';
import { sphinxCommands } from '../../src/sphinx/build-options.js';
import { snapshotOf } from '../support/snapshot.js';

const vocabularyOf = (conf, more = {}, document = 'NEWS.rst') =>
  openSite(snapshotOf({ 'docs/conf.py': conf, ...more }), { documents: [document], isNear: () => true }).vocabulary([]);
const own = (code) => ({ 'docs/_ext/mine.py': code });
const MINE = 'extensions = ["mine"]';

test.each([
  ['extlinks = {name: (URL, None) for name in "bug pr".split()}', {}, 'role bug', []],
  ['extlinks = dict(bug=(URL, None), **MORE)', {}, 'role bug', ['role']],
  ['extensions = ["sphinx_issues", "sphinx.ext.todo", "some_theme"]', {}, 'role user', []],
  ['extensions = ["sphinx_design", "mystery"]', {}, 'directive card', ['directive', 'role', 'substitution']],
  ['rst_epilog = f".. |v| replace:: {version}"', {}, 'substitution v', []],
  [
    'rst_epilog = ".. _a: b\\n" + "".join(f".. |{k}| replace:: x\\n" for k in KEYS)',
    {},
    'target a',
    ['role', 'substitution', 'target'],
  ],
  ['rst_epilog = f".. _a: b\\n.. |{key}| replace:: x"', {}, 'target a', ['substitution']],
  [
    'from words import WORDS\nrst_prolog = "\\n".join(".. |%s| replace:: x" % w for w in WORDS)',
    { 'docs/words.py': 'WORDS = ["tea"]' },
    'substitution tea',
    [],
  ],
  [
    'from pathlib import Path\nwith (Path(__file__).parent / "links.txt").open() as f:\n    rst_epilog = f.read()',
    { 'docs/links.txt': '.. _a: b' },
    'target a',
    [],
  ],
  ['rst_prolog = ".. include:: /links.txt"', { 'docs/links.txt': '.. role:: red' }, 'role red', []],
  ['extensions = ["sphinxcontrib.globalsubs"]\nglobal_substitutions = {"Tea": "x"}', {}, 'substitution tea', []],
  ['from sphinx_astropy.conf.v2 import *', {}, 'directive automodapi', []],
  ['from shared import *', { 'shared.py': 'extlinks = {"bug": 1}' }, 'role bug', []],
  [
    'from elsewhere import *\nextensions.append("releases")',
    {},
    'role bug',
    ['directive', 'role', 'substitution', 'target'],
  ],
  [MINE, own('def setup(app):\n    for name in ("a", "b"):\n        app.add_role(name, link)'), 'role b', []],
  [
    MINE,
    own('def setup(app):\n    app.add_directive("a", A)\n    app.add_role(name(), link)'),
    'directive a',
    ['role'],
  ],
  [MINE, own('def setup(app):\n    app.setup_extension("sphinx_issues")'), 'role pr', []],
  [
    MINE,
    own(
      'class D(Domain):\n    name = "bb"\n    roles = {"cfg": 1}\n    directives = {}\ndef setup(app):\n    app.add_domain(D)',
    ),
    'role bb:cfg',
    [],
  ],
  [
    MINE,
    { 'docs/mine/__init__.py': 'from .roles import setup', 'docs/mine/roles.py': 'def setup(a): a.add_role("x", 1)' },
    'role x',
    [],
  ],
])('%j defines what it shows, and leaves open what it computes', async (conf, more, name, open) => {
  const vocabulary = await vocabularyOf(conf, more);
  expect([...vocabulary.names]).toContain(name);
  expect([...vocabulary.open].sort()).toEqual(open);
});

test.each([
  ['extensions = ["myst_parser"]', { 'docs/news.md': '```{include} ../NEWS.md\n```' }, true],
  ['extensions = ["myst_parser"]', { 'docs/news.md': 'See NEWS.md.' }, false],
  ['# extensions = ["myst_parser"]', { 'docs/news.md': '```{include} ../NEWS.md\n```' }, false],
])('%j with %j builds the changelog with MyST: %s', async (conf, more, usesMyst) => {
  expect(await vocabularyOf(conf, more, 'NEWS.md')).toMatchObject({ usesMyst });
});

test.each([
  ['default_role = "any"', true],
  ['rst_prolog = ".. default-role:: code"', true],
  ['from elsewhere import *', true],
  ['# default_role = "any"\ndefault_role = None', false],
])('%j has a default role: %s', async (conf, hasDefaultRole) => {
  expect(await vocabularyOf(conf)).toMatchObject({ hasDefaultRole });
});

test.each([
  ['commands =\n  python -m sphinx \\\n    -n docs out\n  pytest -W error', ['-n']],
  ['SPHINXOPTS ?= -W --keep-going # -n', ['-W']],
  ['session.run(\n    "sphinx-build",\n    "-n",\n    "docs",\n)\nsession.run("pytest", "-W")', ['-n']],
  ['run: >-\n  sphinx-build docs out\n  -W', ['-W']],
  ['run: pytest -n 2 && sphinx-build docs out && python -W x', []],
  ['sphinx-build -W -b linkcheck docs out', []],
])('%j runs Sphinx with %j', (text, flags) => {
  expect(
    sphinxCommands(text)
      .join(' ')
      .match(/(?<![\w-])-[nW]\b/g) ?? [],
  ).toEqual(flags);
});
