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

.. setting:: top_speed

.. include:: ../../parts.inc
`;
const PAGES = { 'docs/use/guide.rst': GUIDE, 'parts.inc': '.. _parts:\n\nParts\n-----\n' };
const SETTING = 'def setup(app):\n    app.add_object_type("setting", rolename="set")\n';
const SECTIONS = loading('sphinx.ext.autosectionlabel');
const MARKED_UP = { 'docs/more.rst': 'The *big* |wheel|\n=================\n' };
const GALLERY = `${loading('sphinx_gallery.gen_gallery')}import os
sphinx_gallery_conf = {"examples_dirs": os.path.join("..", "examples"), "gallery_dirs": "gallery"}`;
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
  [':term:`axle`', '', {}, 'fine'],
  [':term:`axles`', INTERSPHINX, {}, 'warning'],
  [':option:`rover run --fast` :option:`rover run -f`', '', {}, 'fine'],
  [':option:`--fast`', '', {}, 'error'],
  [':set:`top_speed`', NITPICKY + SETTING, {}, 'fine'],
  [':set:`speed`', NITPICKY + SETTING, {}, 'error'],
  [':set:`speed` :envvar:`HOME`', SETTING, {}, 'fine'],
])('%s with %j', async (text, conf, more, outcome) => {
  expect(await outcomeOf(documented(conf, { ...PAGES, ...more }), text)).toBe(outcome);
});
