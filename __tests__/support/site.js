// A towncrier package with Sphinx docs, in memory.
import { findingsOn } from './gate.js';
import { towncrierPackage } from './samples.js';

export const FRAGMENT = 'news/7.bugfix.rst';
export const NITPICKY = 'nitpicky = True\n';
export const INTERSPHINX = `extensions += ["sphinx.ext.intersphinx"]
intersphinx_mapping = {"python": ("https://docs.python.org/3", None), "numpy": ("https://numpy.org/doc", None)}\n`;
export const loading = (...names) => `extensions += ${JSON.stringify(names)}\n`;

export const API = `.. _driving:

Driving
=======

.. module:: rover

.. class:: Wheel

   .. method:: turn(angle)

   .. attribute:: radius

.. function:: drive()
`;

/** Its build fails on warnings. `conf` follows an empty list of extensions. */
export const documented = (conf = NITPICKY, more = {}) => ({
  ...towncrierPackage(),
  'tox.ini': '[testenv:docs]\ncommands = sphinx-build -W docs out\n',
  'docs/conf.py': `extensions = []\n${conf}`,
  'docs/index.rst': 'Rover\n=====\n\n.. toctree::\n\n   api\n   news\n',
  'docs/news.rst': '.. include:: ../NEWS.rst\n',
  'docs/api.rst': API,
  'rover/__init__.py': 'from ._wheel import Wheel\n\ndef drive(): ...\ndef park(): ...\n',
  'rover/_wheel.py': 'class Wheel:\n    def turn(self, angle): ...\n',
  ...more,
});

export async function referenceFindings(files, changes) {
  return (await findingsOn(files, changes)).filter(({ rule }) => rule === 'cross-reference');
}

/** `error`, `warning` or `fine` for a fragment with this text. */
export async function outcomeOf(files, text, path = FRAGMENT) {
  const findings = await referenceFindings(files, { [path]: `${text}\n` });
  return findings.map(({ severity }) => severity).join() || 'fine';
}
