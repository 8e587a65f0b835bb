import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { literalAssignedTo } from '../../../src/languages/python/index.js';
import { outlineModule } from '../../../src/languages/python/outline.js';
import { evaluateModule } from '../../../src/languages/python/evaluate/index.js';
import { Dict, Unknown, UNKNOWN_TEXT, List } from '../../../src/languages/python/values.js';

const host = { workingFolder: '/docs', file: (path) => ({ '/docs/a.txt': 'one 1\n# two\n' })[path], module() {} };
const evaluated = (text) => evaluateModule({ name: 'conf', path: '/docs/conf.py', text }, host);

/** `?` is unknown, `...` stands for more, and `perhaps` marks what may hold less. */
function shown(value) {
  if (value instanceof Unknown) return '?';
  if (!(value instanceof List || value instanceof Dict))
    return typeof value === 'string' ? value.replaceAll(UNKNOWN_TEXT, '?') : value;
  const items =
    value instanceof List ? value.items.map(shown) : [...value.entries].map(([key, each]) => `${key}=${shown(each)}`);
  return [...items, ...(value.isPartial ? ['...'] : []), ...(value.isConditional ? ['perhaps'] : [])];
}

describe('evaluation', () => {
  test.each([
    [
      String.raw`x = "a\tb" r'\n' """\x41\
\u00e9"""`,
      'a\tb\\nAé',
    ],
    ['n = 2\nx = f"{n}{{{other}}}" + "%s-%d" % ("a", n) + "{0}{k}".format("b", k="c")', '2{?}a-2bc'],
    ['x: list = [1, *(True, None)] + [-2]', [1, true, null, -2]],
    ['a, (b, x) = 1, (2, 3)', 3],
    [
      'x = [(a, b) for a in "p q".split() for b in (1, 2) if b != 1]',
      [
        ['p', 2],
        ['q', 2],
      ],
    ],
    ['x = {"a": 1, **dict(b=2)} | {k: 3 for k in ["c"]}\nx["d"] = 4\ndel x["a"]', ['b=2', 'c=3', 'd=4']],
    [
      'x = []\nfor line in open("a.txt"):\n    if line.startswith("#"):\n        continue\n    x.append(line.split(None, 1)[0])',
      ['one'],
    ],
    ['import os.path as p\nx = p.join(p.dirname(__file__), "..", "b")', '/b'],
    ['def f(a, b="c"):\n    if a:\n        return a + b\n    return None\nx = f("a")', 'ac'],
    ['exec("x = 1")', 1],
    ['with (\n    a() as b,\n    c() as d,\n):\n    x = 1', 1],
    ['x = 1\nif False:\n    x = 2\nelif True:\n    x = 3', 3],
    ['x = 1\nif ci:\n    x = 2', '?'],
    ['x = ["a"]\nif ci:\n    x.append("b")', ['a', 'b', 'perhaps']],
    ['try:\n    x = ["a"]\nexcept ImportError:\n    x = ["b"]', ['b', 'a', 'perhaps']],
    ['x = ["a"] + more()', ['a', '...']],
    ['x = ["a"]\nfill(x)', ['a', '...']],
    ['x = ["a"]\nfor each in more():\n    x += [each]', ['a', '?', 'perhaps']],
    ['from other import x\nx.update(a=1)', ['a=1', '...']],
    ['x = 1\ndef f():\n    global x\n    x = 2\nf()', '?'],
    ['def f():\n    return f()\nx = f()', '?'],
  ])('%j', (text, expected) => {
    expect(shown(evaluated(text).names.entries.get('x'))).toEqual(expected);
  });

  test.each([
    ['from other import *', true],
    ['globals().update(more())', true],
    ['exec(read())', true],
    ['def (:', true],
    ['if "x" not in locals():\n    y = 1', false],
  ])('%j may bind any name: %s', (text, isPartial) => {
    expect(evaluated(text).names.isPartial).toBe(isPartial);
  });

  test.each([
    ['a string', `x = "ab"\n${'x = x + x\n'.repeat(60)}`],
    ['a list', `x = [1]\n${'x += x\n'.repeat(60)}`],
    ['a replacement', `x = "aaaaaaaa"\n${'x = x.replace("a", x)\n'.repeat(9)}`],
    ['a format', `x = "%(a)s%(a)s%(a)s"\n${'x = x % {"a": x}\n'.repeat(9)}`],
    ['a nest of loops', `x = [1, 2, 3, 4, 5, 6, 7, 8]\ny = [1 ${'for a in x '.repeat(12)}]`],
    ['a chain of exits', 'if a: return\n'.repeat(3000)],
    ['a nest of brackets', `x = ${'['.repeat(400)}${']'.repeat(400)}`],
  ])('%s that grows without end is given up', (_, text) => {
    const { isComplete, names } = evaluated(text);
    expect(!isComplete || names.isPartial || names.entries.get('x').includes(UNKNOWN_TEXT)).toBe(true);
  });

  test('any literal is read back', () => {
    const literal = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, fc.string({ unit: 'grapheme' }), fc.integer(), fc.array(tie('value'))),
    })).value;
    const readsBack = (value) =>
      expect(shown(evaluated(`x = ${JSON.stringify(value, null, 1)}`).names.entries.get('x'))).toEqual(value);
    fc.assert(fc.property(literal, readsBack), { seed: 1 });
  });
});

test('no text makes a reader throw', () => {
  const chunks = `x = y , ( ) [ ] { } : . * ** + % / if else for in def class return import from with as lambda not del
    "a" 'b f"{x}" """ # 1 None __all__ self.x append join format split open exec @ -> \\`.split(/\s+/);
  const text = fc
    .array(fc.constantFrom(...chunks, '\n', '\n    ', '\n'), { maxLength: 40 })
    .map((all) => all.join(' '));
  const isRead = (each) => {
    expect(outlineModule(each).bindings).toBeInstanceOf(Map);
    expect(evaluated(each).names.entries.has('__file__')).toBe(true);
  };
  fc.assert(fc.property(text, isRead), { seed: 1, numRuns: 300 });
});

describe('the outline of a module', () => {
  const { doc, bindings, stars, exports, isDynamic } = outlineModule(`"""Wheels."""
from .parts import *
import os.path, json as j
__all__ = ["Wheel"]
__all__.append("go")
try:
    from ._fast import go
except ImportError:
    def go():
        "Go."
        text = """
class NotOne: ...
"""
        yield
class Wheel(Base[T], metaclass=ABCMeta):
    #: Across.
    size = 1
    def __init__(self):
        with (a if b else c):
            self.grip = 1  #: How much.
    @property
    def width(self):
        """Wide."""
    @width.setter
    def width(self, value): self.other = value
`);

  test('has its names', () => {
    expect([doc, stars, exports, isDynamic]).toEqual([
      'Wheels.',
      ['.parts'],
      { names: new Set(['Wheel', 'go']), isPartial: false },
      false,
    ]);
    expect(Object.fromEntries(bindings)).toMatchObject({
      os: { module: 'os' },
      j: { module: 'json' },
      go: { kind: 'function', doc: 'Go.' },
      Wheel: { bases: ['Base'], hasMetaclass: false },
    });
    expect(bindings.has('NotOne')).toBe(false);
  });

  test('has the members of its classes, and whether each is documented', () => {
    const { members } = bindings.get('Wheel');
    const documented = [...members].flatMap(([name, member]) => (member.doc === undefined ? [] : name));
    expect(documented).toEqual(['size', 'width', 'grip']);
    expect(members.get('width').isProperty).toBe(true);
  });

  test.each(['__all__ = ["a"] + b.__all__', '__all__ = []\ndef f(g):\n    __all__.append(g.__name__)'])(
    '%j is open',
    (text) => {
      expect(outlineModule(text).exports.isPartial).toBe(true);
    },
  );
});

test.each([
  ['__version__ = "1.0"\nif True:\n    __version__: str = ("1" ".1")', '1.1'],
  ['a = __version__ = \'2\'\n# __version__ = "3"', '2'],
  ['__version__ = f"{major}.0"\nx.__version__ = "1"', undefined],
])('the literal in %j is %s', (text, expected) => {
  expect(literalAssignedTo('__version__', text)).toBe(expected);
});
