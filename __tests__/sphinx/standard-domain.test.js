import { expect, test } from '@jest/globals';
import { INTERSPHINX, NITPICKY, documented, loading, outcomeOf } from '../support/site.js';

const GUIDE = `Steering gear
=============

.. _loose:

Some words.

.. _web: https://example.org

.. glossary::

   Axle
      A rod.

.. program:: rover run

.. option:: -f, --fast=LEVEL

.. include:: ../../parts.inc
`;
const PAGES = { 'docs/use/guide.rst': GUIDE, 'parts.inc': '.. _parts:\n\nParts\n-----\n' };
const SETTING = 'def setup(app):\n    app.add_object_type("setting", rolename="set")\n';
const SETTINGS = { 'docs/more.rst': '.. setting:: top_speed\n' };
const SECTIONS = loading('sphinx.ext.autosectionlabel');
const MARKED_UP = { 'docs/more.rst': 'The *big* |wheel|\n=================\n' };
const GALLERY = `${loading('sphinx_gallery.gen_gallery')}import os
sphinx_gallery_conf = {"examples_dirs": os.path.join("..", "examples"), "gallery_dirs": "gallery"}`;
const COMMANDS = loading('sphinx_argparse_cli');
const GENERATED_PAGE = { 'docs/more.rst': '.. toctree::\n\n   made\n' };
const EXAMPLE = { 'examples/maps/plot_route.py': '' };
const autodoc = (source) => ({ 'docs/more.rst': '.. automodule:: rover\n', 'rover/_wheel.py': source });

test.each([
  [':ref:`Driving` :ref:`parts` :ref:`genindex` :ref:`these <loose>`', '', {}, 'fine'],
  [':ref:`loose`', '', {}, 'warning'],
  [':ref:`this <web>`', '', {}, 'error'],
  [':ref:`steering gear`', '', {}, 'error'],
  [':ref:`Steering\ngear`', SECTIONS, {}, 'fine'],
  [':ref:`the *big* |wheel|`', SECTIONS, MARKED_UP, 'fine'],
  [':ref:`the big wheel`', SECTIONS, MARKED_UP, 'error'],
  [':ref:`it <https://example.org>`', `${INTERSPHINX}${loading('sphinx_argparse_cli')}`, {}, 'error'],
  [':ref:`use/guide:Parts`', `${SECTIONS}autosectionlabel_prefix_document = True`, {}, 'fine'],
  [':ref:`steering gear`', `${SECTIONS}autosectionlabel_prefix_document = True`, {}, 'error'],
  [':ref:`parts`', 'exclude_patterns = ["use"]', {}, 'error'],
  [':ref:`parts`', 'exclude_patterns = ["*.rst.bak"]\nif release:\n    exclude_patterns += ["use"]', {}, 'fine'],
  [':ref:`brakes`', '', autodoc('"""\n.. _brakes:\n"""'), 'fine'],
  [':ref:`brakes`', '', autodoc(''), 'error'],
  [':ref:`brakes`', '', { 'docs/more.rst': '.. include:: made-by-the-build.rst\n' }, 'warning'],
  [':ref:`rover---fast`', loading('sphinx_argparse_cli'), {}, 'fine'],
  [':ref:`python:anything` :ref:`asyncio-streams` :term:`iterable`', INTERSPHINX, {}, 'fine'],
  [':ref:`brakes`', INTERSPHINX, {}, 'warning'],
  [':ref:`brakes`', INTERSPHINX, { 'docs/more.rst': 'See :ref:`brakes`.\n' }, 'fine'],
  [':ref:`brakes`', INTERSPHINX, { 'docs/more.rst': 'See ``:ref:`brakes```.\n' }, 'warning'],
  [':ref:`rover:brakes`', `${INTERSPHINX}intersphinx_resolve_self = "rover"`, {}, 'warning'],
  [':ref:`sphx_glr_gallery_maps_plot_route.py` :doc:`gallery/maps/plot_route`', GALLERY, EXAMPLE, 'fine'],
  [':ref:`sphx_glr_gallery_plot_route.py`', GALLERY, EXAMPLE, 'error'],
  [':ref:`brakes`', GALLERY, { 'examples/plot_stop.py': '# .. _brakes:\n' }, 'fine'],
  [':ref:`these <brakes>`', '', { 'docs/more.rst': 'The _`brakes` hold.\n' }, 'fine'],
  [':ref:`brakes`', loading('myst_parser'), { 'docs/more.md': '{#brakes}\n# Brakes\n' }, 'fine'],
  [':doc:`use/guide` :doc:`/api` :doc:`../api`', '', {}, 'fine'],
  [':doc:`guide`', '', {}, 'error'],
  [':doc:`made`', '', { 'docs/more.rst': '.. toctree::\n\n   made\n' }, 'fine'],
  [':doc:`tour`', loading('nbsphinx'), { 'docs/tour.ipynb': '{}' }, 'fine'],
  [':doc:`anything`', 'extlinks = {"doc": ("https://example.org/%s", None)}', {}, 'fine'],
  [
    ':ref:`compound` :ref:`nntp-objects` :term:`docstring`',
    INTERSPHINX,
    { 'docs/more.rst': '.. _compounds:\n' },
    'fine',
  ],
  [':ref:`brakes`', '', autodoc('__doc__ += "".join(f"* _`{name}`" for name in ["brakes"])'), 'fine'],
  [':ref:`brakes`', '', autodoc('__doc__ += "".join(f"* _`{name}`" for name in ["horn"])'), 'error'],
  [':ref:`/api.rst`', loading('nbsphinx'), {}, 'fine'],
  [':ref:`drivng`', COMMANDS, {}, 'warning'],
  [':ref:`use/guide`', COMMANDS, {}, 'warning'],
  [':ref:`rover-sted`', COMMANDS, { 'docs/more.rst': 'See :ref:`rover-stud`.\n' }, 'warning'],
  [
    ':ref:`rover-stud` :ref:`rover-v2` :ref:`roverstud`',
    COMMANDS,
    { 'docs/more.rst': ':ref:`rover-stud` :ref:`rover-v1`\n' },
    'fine',
  ],
  [':option:`rover --slaw`', COMMANDS, { 'docs/more.rst': 'See :option:`rover --slow`.\n' }, 'warning'],
  [':option:`rover --quiet`', COMMANDS, { 'docs/more.rst': 'See :option:`rover --slow`.\n' }, 'fine'],
  [':doc:`mode`', '', GENERATED_PAGE, 'warning'],
  [':doc:`driving`', '', GENERATED_PAGE, 'warning'],
  [':doc:`another`', '', GENERATED_PAGE, 'fine'],
  [':ref:`brakes`', loading('furo'), { 'docs/more.rst': '.. gadgets::\n' }, 'warning'],
  [':ref:`brakes`', loading('furo'), { 'docs/more.rst': '::\n\n   .. gadgets::\n' }, 'error'],
  [':term:`axle`', '', {}, 'fine'],
  [':term:`axles`', INTERSPHINX, {}, 'warning'],
  [':option:`rover run --fast` :option:`rover run -f`', '', {}, 'fine'],
  [':option:`--fast`', '', {}, 'error'],
  [':set:`top_speed`', NITPICKY + SETTING, SETTINGS, 'fine'],
  [':set:`speed`', NITPICKY + SETTING, SETTINGS, 'error'],
  [':set:`speed` :envvar:`HOME`', SETTING, SETTINGS, 'fine'],
])('%s with %j', async (text, conf, more, outcome) => {
  expect(await outcomeOf(documented(conf, { ...PAGES, ...more }), text)).toBe(outcome);
});

test('a label of the changelog counts though the docs show a copy of it that the build makes', async () => {
  const files = documented('', { 'docs/news.rst': '.. include:: ../NEWS-linked.rst\n' });
  files['NEWS.rst'] += '\n.. _upgrading:\n\nUpgrading\n=========\n';
  expect(await outcomeOf(files, 'See :ref:`upgrading`.')).toBe('fine');
  expect(await outcomeOf(files, 'See :ref:`downgrading`.')).toBe('warning');
});
