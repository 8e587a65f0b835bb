import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UserError } from '../../../src/common/errors.js';
import { TEMPLATE_DATA, templateText } from '../../support/arbitraries/jinja.js';
import { render, renderTraced } from '../../support/jinja.js';

test.each([
  ['{% if 1 %}\na\n{% endif %}\n  {%- if 1 +%}\nb {{- 1 -}} c{% endif %}\n', 'a\n\nb1c'],
  ['{% raw %}{{ x }}{% endraw %}{# gone #}', '{{ x }}'],
  ["{{ '-' * 3 ~ 7 // 2 ~ 1 / 2 ~ -7 % 3 ~ none ~ missing }}", '---30.52None'],
  ["{{ {'10': 1, '2': 2}|list }} {{ [] or 'empty' }} {{ '😀a'|length }} {{ 'abc'[::-1] }}", "['10', '2'] empty 2 cba"],
  ["{{ table|dictsort(by='value')|map('first')|join }}", 'Cab'],
  ["{{ 'ffffffffffffffffff'|int(base=16) }} {{ 'x'|int(-1) }} {{ 2.5|round }}", '4722366482869645213695 -1 2.0'],
  [
    "{% for kind, some in rows|groupby('kind') %}{{ kind }}={{ some|map(attribute='id')|join }} {% endfor %}",
    'Doc=a fix=bc ',
  ],
  [
    '{% set n = 0 %}{% set ns = namespace(n=0) %}{% for w in words %}{% set n = n + 1 %}{% set ns.n = ns.n + 1 %}{% endfor %}{{ n }} {{ ns.n }}',
    '0 6',
  ],
  [
    "{% set seen = [] %}{% for w in 'abab' if w not in seen %}{{ seen.append(w) or w }}{% else %}none{% endfor %}",
    'ab',
  ],
  ["{% set comma = joiner() %}{% for w in 'ab' %}{{ comma() }}{{ w }}{{ '.' if loop.last }}{% endfor %}", 'a, b.'],
  [
    "{% macro box(a, b='!') %}[{{ caller(a) }}{{ b }}]{% endmacro %}{% call(x) box('hi') %}{{ x|upper }}{% endcall %}",
    '[HI!]',
  ],
  [
    '{% for n in [1, [2, [3]]] recursive %}{{ loop(n) if n is iterable else n ~ loop.depth }} {% endfor %}',
    '11 22 33   ',
  ],
  ["{{ 'a well-known long word'|wordwrap(8)|indent(2) }}", 'a well-\n  known\n  long\n  word'],
  ["{{ '%-3s|%03d'|format('a', 7) }} {{ '{:>3}{x:.1f}'.format('a', x=0.25) }}", 'a  |007   a0.2'],
  ["{{ (' x').zfill(3) }} {{ 'a b c'.rsplit(' ', 1) }}", "0 x ['a b', 'c']"],
])('%s', (template, expected) => {
  expect(render(template, TEMPLATE_DATA)).toBe(expected);
});

test.each([
  ['\n{{ missing.name }}', ':2: "missing" is undefined'],
  ["{% include 'other' %}", 'The tag {% include %} is not supported'],
  ['{{ words|random }}', 'The filter "random" is not supported'],
  ['\n\n{% for a in b %}', ':3: This block is not closed'],
  ['{{ 1 + "a" }}', 'cannot be joined by +'],
  ['{{ text.constructor("return 1")() }}', 'undefined'],
  ['{{ text.__class__ }}', 'not supported'],
  ["{{ '{0.real}'.format(1) }}", 'not supported'],
  ['{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}', '5,000,000 steps'],
  ["{{ 'x' * 10 ** 9 }}", '20,000,000 characters'],
  ["{{ 'x'|center(10 ** 9) }}", '20,000,000 characters'],
  ['{{ 9 ** 9 ** 9 ** 9 }}', '1024 bits'],
  ['{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}', '100 levels'],
  [`{{ ${'('.repeat(5000)}1${')'.repeat(5000)} }}`, '100 levels'],
  [`{{ 1${'|abs'.repeat(20_000)} }}`, '100 levels'],
  ['{% set a = [] %}{{ a.append(a) }}{{ a }}', '100 levels'],
  [
    '{% set ns = namespace(a=[1]) %}{% for _ in range(60) %}{% set ns.a = [ns.a, ns.a] %}{% endfor %}{{ ns.a }}',
    'limit',
  ],
])('refuses %#', (template, message) => {
  expect(() => render(template, TEMPLATE_DATA)).toThrow(/^template\.rst:\d+: /);
  expect(() => render(template, TEMPLATE_DATA)).toThrow(message);
});

test('no name of JavaScript’s is reachable', () => {
  const probes = ['constructor', 'prototype', 'toString', 'length', 'items', 'runs', 'text', 'budget', 'kind'].flatMap(
    (name) => ['text', 'words', 'range', 'namespace()'].map((subject) => `{{ ${subject}.${name} is defined }}`),
  );
  expect(render(`${probes.join('')}{{ process is defined }}`, TEMPLATE_DATA)).toBe('False'.repeat(probes.length + 1));
});

test('output remembers its place in the template', () => {
  const { source, offset } = renderTraced('{% for w in "ab" %}\n{{ w }}\n*{% endfor %}').originAt(5);
  expect(source.locate(offset)).toEqual({ line: 3, column: 1 });
});

test('any template renders, or is refused with its name and line', () => {
  const damaged = fc
    .tuple(templateText, fc.nat(200), fc.constantFrom('', '', '{', '%}', "'", '(', '|', '\\', '.', '-'))
    .map(([text, at, typed]) => text.slice(0, at) + typed + text.slice(at + 1));
  const isHandled = (template) => {
    try {
      return typeof render(template, TEMPLATE_DATA) === 'string';
    } catch (error) {
      return error instanceof UserError && /^template\.rst:\d+: /.test(error.message);
    }
  };
  fc.assert(fc.property(damaged, isHandled), { seed: 1, numRuns: 5000 });
});
