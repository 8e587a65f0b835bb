// Small Python projects with Sphinx docs, and references that may or may not resolve in them.
import fc from 'fast-check';

const one = (...choices) => fc.constantFrom(...choices);
const joined = (separator, ...parts) => fc.tuple(...parts).map((all) => all.join(separator));
const some = (choices, separator = '') => fc.subarray(choices).map((chosen) => chosen.join(separator));
const perhaps = (text) => one(text, '');
const lines = (...parts) => joined('\n', ...parts.map((part) => (typeof part === 'string' ? one(part) : part)));

const body = (indent) => one(`${indent}"""Does it."""`, `${indent}pass`);
const method = (name, decorator = '') => lines(`${decorator}    def ${name}(self):`, body('        '));

const core = lines(
  'import abc\nfrom dataclasses import dataclass',
  one('', '__all__ = ["Wheel", "drive"]', '__all__ = ["Wheel"]\n__all__ += ["Part", "SPEED"]'),
  lines(perhaps('#: The top speed.'), 'SPEED = 3'),
  one('class Part:', 'class Part(abc.ABC):', 'class Part(dict):'),
  body('    '),
  method('weigh'),
  method('turn'),
  one('class Wheel:', 'class Wheel(Part):', '@dataclass\nclass Wheel(Part):'),
  one('    pass', '    """A wheel."""', '    """A wheel.\n\n    Attributes:\n        radius: Its size.\n    """'),
  one('    radius = 1', '    radius: int = 1  #: Its size.', '    radius: int\n    """Its size."""', ''),
  lines('    def __init__(self):', body('        '), perhaps('        #: Its grip.'), '        self.grip = 1'),
  ...['turn', '_skid', '__call__'].map((name) => method(name)),
  method('width', '    @property\n'),
  lines('    class Hub:', body('        ')),
  lines('def drive():', body('    '), 'def _stall():', body('    ')),
);

const init = lines(
  one('from .core import *', 'from .core import Wheel, drive', 'from rover.core import Part, Wheel, drive, SPEED'),
  one('', '', '__all__ = ["Wheel", "park"]', 'from . import core\n__all__ = ["park", *getattr(core, "__all__", [])]'),
  lines('def park():', body('    ')),
  one('', 'Tyre = Wheel', 'spare = Wheel()'),
);

const options = joined(
  '',
  one('', '   :members:\n', '   :members:\n', '   :members: turn, Wheel\n'),
  some(['   :undoc-members:\n', '   :inherited-members:\n']),
  one('', '', '', '   :private-members:\n', '   :special-members: __call__\n', '   :exclude-members: turn\n'),
);
const auto = (head, more = one('')) => joined('', one(`.. ${head}\n`), options, more);

const description = fc.oneof(
  auto('automodule:: rover', one('', '', '   :imported-members:\n', '   :ignore-module-all:\n')),
  auto('automodule:: rover.core', one('', '', '   :noindex:\n')),
  auto('autoclass:: rover.Wheel'),
  auto('autoclass:: rover.core.Part'),
  auto(
    'currentmodule:: rover\n\n.. autoclass:: Wheel',
    perhaps('\n   .. automethod:: _skid\n   .. attribute:: tread\n'),
  ),
  one(
    '.. autofunction:: rover.drive\n',
    '.. currentmodule:: rover.core\n\n.. automethod:: Wheel.turn\n\n.. autodata:: SPEED\n',
    '.. module:: rover\n\n.. class:: Wheel(size)\n\n   .. method:: turn()\n               Wheel.weigh()\n',
    '.. currentmodule:: None\n\n.. function:: drive()\n\n.. py:attribute:: Wheel.grip\n   :module: rover\n',
    '.. class:: Tyre\n   :module: rover\n   :canonical: rover.core.Tyre\n',
    '.. currentmodule:: rover\n\n.. autosummary::\n   :toctree: generated\n\n   Wheel\n   ~core.drive\n   core\n',
    '.. autosummary::\n\n   rover.park\n',
  ),
);

const guide = some(
  [
    '.. _Steering:\n\nSteering gear\n-------------\n',
    'The *big* one\n-------------\n',
    '.. _loose:\n\nSome words.\n',
    '.. _web: https://example.org\n',
    '.. glossary::\n\n   Axle\n      A rod.\n',
    '.. envvar:: ROVER_HOME\n',
    '.. setting:: speed\n',
    '.. option:: -q, --quiet\n',
    '.. program:: rover run\n\n.. option:: --fast=LEVEL\n',
  ],
  '\n',
);

const conf = lines(
  'extensions = ["sphinx.ext.autodoc", "sphinx.ext.autosummary", "myst_parser"]',
  one('nitpicky = True', 'nitpicky = True', 'nitpicky = True', ''),
  one('', 'default_role = "py:obj"', 'default_role = "any"'),
  one('', '', 'extensions.append("sphinx.ext.napoleon")'),
  one('', 'extensions += ["sphinx.ext.autosectionlabel"]'),
  perhaps('autosectionlabel_prefix_document = True'),
  one('', '', '', 'autodoc_default_options = {"members": True}', 'autodoc_default_options = {"undoc-members": None}'),
  one('', 'nitpick_ignore = [("py:" + role, "rover.Gone") for role in ("class", "obj")]'),
  one('', 'nitpick_ignore_regex = [(r"py:.*", r".*\\._s\\w+")]'),
  'def setup(app):\n    app.add_object_type("setting", "setting")',
);

const pythonTarget = joined(
  '',
  one('rover.', 'rover.', 'rover.', 'rover.core.', '~rover.', '', '.', '~.', 'core.', '!'),
  fc.oneof(
    one('Wheel', 'Part', 'drive', 'drive()', 'park', 'SPEED', '_stall', 'Tyre', 'spare', 'core', 'Gone', 'turn', 'int'),
    joined(
      '.',
      one('Wheel', 'Wheel', 'Wheel', 'Part', 'Tyre'),
      one('turn', 'weigh', 'radius', 'grip', 'width', '_skid', '__call__', '__init__', 'Hub', 'tread', 'trun', 'items'),
    ),
  ),
);
const STANDARD_TARGETS = {
  ref: [
    'steering',
    'Steering',
    'loose',
    'web',
    'steering gear',
    'guide:Steering gear',
    'brakes',
    'genindex',
    'more',
    'the *big* one',
    'the big one',
    'https://example.org',
  ],
  doc: ['api', '/api', '../api', 'guide', 'guide.rst', 'extra/more', 'more', 'generated/rover.Wheel'],
  term: ['axle', 'Axle', 'axles'],
  option: ['-q', '--quiet', '--fast', 'rover run --fast', 'rover-run --fast=2', '--slow'],
  envvar: ['ROVER_HOME', 'ROVER_PATH'],
  setting: ['speed', 'Speed'],
  any: ['steering', 'axle', 'api', 'speed', '--quiet', 'brakes'],
};

const reference = fc.record({
  use: fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(
        one('class', 'func', 'meth', 'attr', 'py:obj', 'mod', 'data', 'exc', 'any', ''),
        pythonTarget,
      ),
    },
    {
      weight: 1,
      arbitrary: one(...Object.entries(STANDARD_TARGETS).flatMap(([role, all]) => all.map((each) => [role, each]))),
    },
  ),
  hasTitle: one(false, false, false, true),
});

export const project = fc.record({
  files: fc.record({
    'rover/core.py': core,
    'rover/__init__.py': init,
    'docs/conf.py': conf,
    'docs/api.rst': fc.array(description, { minLength: 1, maxLength: 3 }).map((all) => `API\n===\n\n${all.join('\n')}`),
    'docs/guide.rst': guide.map((text) => `Guide\n=====\n\n${text}`),
    'docs/extra/more.md': one('# More\n', '(more)=\n# More\n\n```{py:function} rover.park()\n```\n'),
  }),
  module: one('', '', 'rover', 'rover.core'),
  isMarkdown: one(false, false, false, true),
  references: fc.array(reference, { minLength: 45, maxLength: 45 }),
});
