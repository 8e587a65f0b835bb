import { describe, expect, test } from '@jest/globals';
import { INTERSPHINX, NITPICKY, documented, loading, outcomeOf } from '../support/site.js';

/** Each row is a reference and what comes of it. */
const table = (title, files, rows) =>
  describe(title, () => {
    test.each(Object.entries(rows))('%s is %s', async (text, outcome) => {
      expect(await outcomeOf(files, text)).toBe(outcome);
    });
  });

const SOURCE = {
  'src/rover/__init__.py': `from .parts import *
from ._motor import Motor as Engine
from json import dumps
__all__ = ["Wheel", "Engine", "spare", "LIMIT", "drive", "undocumented"]
def drive():
    """Go."""
def undocumented(): ...
def unlisted():
    """Stay."""
`,
  'src/rover/parts.py': `from ._motor import Motor
#: The most.
LIMIT = 3
class Part:
    def weigh(self):
        """In grams."""
    def turn(self):
        """Round."""
class Wheel(Part):
    """A wheel.

    .. attribute:: tread
    """
    size = 1  #: Across.
    bare = 2
    def __init__(self):
        self.grip = 1
        """How much."""
    def turn(self): ...
    def stop(self): ...
    def _skid(self):
        """Slide."""
spare = Wheel()
`,
  'src/rover/_motor.py': 'class Motor(dict):\n    """It hums."""\n',
  'rover/__init__.py': null,
  'rover/_wheel.py': null,
};
const site = (conf, api, more) =>
  Object.fromEntries(
    Object.entries(documented(NITPICKY + conf, { ...SOURCE, 'docs/api.rst': api, ...more })).filter(
      ([, text]) => text !== null,
    ),
  );

table('descriptions by hand', documented(), {
  ':func:`rover.drive()`': 'fine',
  ':func:`rover.Wheel`': 'fine',
  ':mod:`rover`': 'fine',
  ':py:attr:`~.radius`': 'fine',
  ':class:`int`': 'fine',
  ':class:`Any`': 'fine',
  ':c:func:`nothing`': 'fine',
  ':class:`.radius.x`': 'error',
  ':func:`.Wheel`': 'error',
  ':func:`rover.drive(fast=True)`': 'error',
  ':class:`pathlib.Path`': 'error',
});

table('automodule', site('', '.. automodule:: rover\n   :members:\n'), {
  ':func:`rover.drive`': 'fine',
  ':class:`rover.Engine`': 'fine',
  ':class:`rover.parts.Wheel`': 'fine',
  ':data:`rover.LIMIT`': 'fine',
  ':attr:`rover.Wheel.size` :attr:`rover.Wheel.grip` :attr:`rover.Wheel.tread`': 'fine',
  ':meth:`rover.Wheel.turn`': 'fine',
  ':meth:`.turn`': 'fine',
  ':func:`rover.undocumented`': 'error',
  ':func:`rover.unlisted`': 'error',
  ':func:`rover.dumps`': 'error',
  ':meth:`rover.parts.Wheel.turn`': 'error',
  ':meth:`rover.Wheel.stop`': 'error',
  ':meth:`rover.Wheel.weigh`': 'error',
  ':meth:`rover.Wheel._skid`': 'error',
  ':attr:`rover.Wheel.bare`': 'error',
  ':meth:`.stop`': 'warning',
});

table(
  'options, also those of conf.py',
  site(
    'autodoc_default_options = {"members": True, "inherited-members": True}',
    '.. autoclass:: rover.Wheel\n   :undoc-members:\n   :private-members: _skid\n   :exclude-members: turn\n\n.. autoclass:: rover.Engine\n',
  ),
  {
    ':meth:`rover.Wheel.stop` :meth:`rover.Wheel.weigh` :meth:`rover.Wheel._skid`': 'fine',
    ':meth:`rover.Engine.items`': 'fine',
    ':meth:`rover.Wheel.turn`': 'error',
    ':meth:`rover.Wheel.__init__`': 'error',
  },
);

table('options that conf.py computes', site('autodoc_default_options = options()', '.. automodule:: rover\n'), {
  ':meth:`rover.Wheel.stop` :meth:`rover.Wheel.weigh`': 'fine',
  ':func:`rover.unlisted`': 'warning',
});

describe('what the text does not show is no error', () => {
  const API = '.. automodule:: rover\n   :members:\n\n.. automodule:: rover.more\n   :members:\n';
  test.each([
    ['names are made in a loop', { 'src/rover/more.py': 'for name in NAMES:\n    globals()[name] = make(name)\n' }],
    ['a decorator may give a docstring', { 'src/rover/more.py': '@documented\ndef go(): ...\n' }],
    ['the module is compiled', { 'src/rover/more.pyx': 'def go(): pass\n' }],
    ['only a stub is there', { 'src/rover/more.pyi': 'def go(): ...\n' }],
    ['it does not parse', { 'src/rover/more.py': 'def go(:\n' }],
    ['another project’s names are imported', { 'src/rover/more.py': 'from others import *\n' }],
    ['its docstring describes it', { 'src/rover/more.py': '"""\n.. function:: go()\n"""\n' }],
    [
      'it loads its parts lazily',
      {
        'src/rover/more/__init__.py': '__getattr__, __dir__, __all__ = lazy.attach_stub(__name__, __file__)\n',
        'src/rover/more/__init__.pyi': '__all__ = ["go"]\nfrom .. import drive as go\n',
      },
    ],
  ])('%s', async (_, more) => {
    expect(await outcomeOf(site('', API, more), ':func:`rover.more.go`')).toBe('fine');
  });

  test('a name that is a letter away from one that such a module spells out is doubted', async () => {
    const more = { 'src/rover/more.py': 'globals().update(NAMES)\nclass Gearbox: ...\n' };
    expect(await outcomeOf(site('', API, more), ':class:`rover.more.Gearbux`')).toBe('warning');
  });

  test('but not one that its text holds too, nor does a name act as a pattern', async () => {
    const more = { 'src/rover/more.py': 'globals().update(make("Gearbux"))\nclass Gearbox: ...\n' };
    expect(await outcomeOf(site('', API, more), ':class:`rover.more.Gearbux`')).toBe('fine');
    expect(await outcomeOf(site('', API, more), ':class:`rover.more.Gearb[x`')).not.toBe('fine');
  });

  test('an extension that is not known may load Napoleon, which describes a docstring’s attributes', async () => {
    const more = {
      'src/rover/more.py': 'class Gear:\n    """A gear.\n\n    Attributes:\n        teeth (int): Many.\n    """\n',
    };
    const outcomes = ['', loading('house_style')].map((conf) =>
      outcomeOf(site(conf, API, more), ':attr:`rover.more.Gear.teeth`'),
    );
    expect(await Promise.all(outcomes)).toEqual(['error', 'fine']);
  });

  test('imports that go round in a circle end', async () => {
    const more = { 'src/rover/more.py': 'from .less import *\n', 'src/rover/less.py': 'from .more import *\n' };
    expect(await outcomeOf(site('', API, more), ':func:`rover.more.go`')).toBe('error');
  });

  test('a member that other code may add is only doubted', async () => {
    const more = { 'src/rover/more.py': 'from .parts import Wheel\nWheel.spin = spin\n' };
    expect(await outcomeOf(site('', API, more), ':meth:`rover.Wheel.spin`')).toBe('warning');
  });
});

const SUMMARY = '.. currentmodule:: rover\n\n.. autosummary::\n   :toctree: generated\n\n   Wheel\n   ~rover.drive\n';
table('autosummary', site(loading('sphinx.ext.autosummary'), `${SUMMARY}\n.. autosummary::\n\n   Engine\n`), {
  ':class:`rover.Wheel` :func:`rover.drive` :doc:`generated/rover.Wheel`': 'fine',
  ':meth:`rover.Wheel.turn`': 'error',
  ':class:`rover.Engine`': 'error',
  ':doc:`generated/rover.Wheal`': 'warning',
});

table(
  'autosummary with a template',
  site('templates_path = ["_templates"]', SUMMARY, { 'docs/_templates/autosummary/class.rst': '' }),
  { ':meth:`rover.Wheel.weigh`': 'fine', ':meth:`rover.Wheel.spin`': 'warning' },
);

table(
  'automodapi',
  site(
    loading('sphinx_automodapi.automodapi', 'sphinx_automodapi.smart_resolver'),
    '.. automodapi:: rover\n   :skip: drive\n   :skip: Engine\n',
  ),
  {
    ':func:`rover.undocumented` :meth:`rover.Wheel.stop`': 'fine',
    ':meth:`rover.parts.Wheel.stop` :meth:`rover.Wheel._gone`': 'fine',
    ':func:`rover.drive`': 'error',
    ':class:`rover.Engine`': 'error',
    ':meth:`rover.Wheel.weigh`': 'error',
    ':meth:`rover.spare.stop`': 'warning',
  },
);

table('pages that the build writes', site(loading('sphinxcontrib.apidoc'), ''), {
  ':meth:`rover.parts.Part.weigh`': 'fine',
  ':meth:`rover.parts.Part.spin`': 'warning',
  ':meth:`rover.parts.Wheel._skid`': 'warning',
});

table(
  'a directive of the project’s own',
  site(
    'class Interface(PyClasslike): ...\ndef setup(app):\n    app.add_directive("interface", Interface)',
    '.. interface:: rover.Rolling\n\n   .. method:: roll()\n',
  ),
  { ':meth:`rover.Rolling.roll`': 'fine', ':meth:`rover.Rolling.spin`': 'warning' },
);

table(
  'a directive that a well-known extension is not known to have',
  site(loading('furo'), '.. family:tree:: rover.parts.Part\n'),
  {
    ':class:`rover.parts.Wheel` :func:`rover-commands.start`': 'fine',
    ':class:`rover.parts.Axle`': 'warning',
  },
);

table('a module whose name Python would not accept', site('', '.. module:: rover-shell\n\n.. function:: start\n'), {
  ':mod:`rover-shell` :func:`rover-shell.start`': 'fine',
  ':func:`rover-shell.stop`': 'error',
});

table(
  'members that a class gains as it loads',
  site('', '.. automodule:: rover.more\n   :members:\n   :undoc-members:\n   :inherited-members:\n', {
    'src/rover/more.py': `from others import Base
class Modes:
    for name in NAMES:
        vars()[name] = 1
class Horn(Base):
    def getpitch(self): ...
`,
  }),
  {
    ':attr:`rover.more.Modes.FAST`': 'fine',
    ':meth:`rover.more.Horn.honk` :meth:`rover.more.Horn.setpitch` :meth:`rover.more.Horn.get_pitch`': 'fine',
    ':meth:`rover.more.Horn.getpotch`': 'warning',
  },
);

table(
  'members that `setattr` adds',
  site('', '.. autoclass:: rover.more.Horn\n   :members:\n\n.. autoclass:: rover.more.Siren\n   :members:\n', {
    'src/rover/more.py':
      'from .base import Tool\nclass Horn: ...\nclass Siren(Tool): ...\nsetattr(Horn, name, sound)\n',
    'src/rover/base.py': 'class Tool:\n    def register(cls, name):\n        setattr(cls, name, sound)\n',
  }),
  { ':meth:`rover.more.Horn.honk` :meth:`rover.more.Horn.beep` :meth:`rover.more.Siren.wail`': 'fine' },
);

table(
  'a class that is documented as an attribute of another',
  site('', '.. autoclass:: rover.more.Trip\n   :members:\n   :undoc-members:\n', {
    'src/rover/more.py':
      'class Stalled(Exception): ...\nclass Lost(Exception): ...\nclass Trip:\n    Stalled = Stalled\n',
  }),
  { ':exc:`rover.more.Stalled`': 'fine', ':exc:`rover.more.Lost`': 'error' },
);

table('with intersphinx', documented(NITPICKY + INTERSPHINX), {
  ':class:`pathlib.Path` :func:`print` :func:`functools.partial` :meth:`object.__eq__`': 'fine',
  ':func:`os.added_in_a_later_version`': 'fine',
  ':class:`numpy.ndarray` :class:`PIL.Image.Image` :class:`kettle.Handle` :class:`python:Thing`': 'fine',
  ':class:`rover.Axle`': 'error',
  ':class:`Wheel`': 'warning',
  ':meth:`Wheel.spin`': 'warning',
  ':meth:`Read.all`': 'warning',
  ':class:`os.getcwd`': 'warning',
  ':func:`dict.items`': 'warning',
  ':func:`int`': 'warning',
  ':attr:`sys.path`': 'warning',
  ':class:`datetime`': 'warning',
  ':func:`abc.abstract_method`': 'warning',
});

table('default_role = "any"', documented(`default_role = "any"\n${INTERSPHINX}`), {
  '`Wheel.turn` `drive()` `driving` `api` `None` `with` `file object` `os.path`': 'fine',
  '`top_speed`': 'warning',
  '`drive(fast)`': 'warning',
  '`rover.park`': 'error',
});

table('default_role = "literal"', documented(`${NITPICKY}default_role = "literal"`), { '`speed`': 'fine' });
table('another primary domain', documented(`${NITPICKY}primary_domain = "js"`), {
  ':class:`Wheel`': 'fine',
  ':py:class:`Wheel`': 'error',
});
