// Templates made of the constructs that a changelog template could use, put together at random.
import fc from 'fast-check';

export const TEMPLATE_DATA = {
  text: 'Fixed the well-known  bug--at last.\n  More: é😀\n\nEnd',
  words: ['pear', 'Apple', 'fig', 'apple', '#10', '#9'],
  table: { b: ['#2'], a: ['#10', '#1'], C: [] },
  rows: [
    { kind: 'fix', id: 'b' },
    { kind: 'Doc', id: 'a' },
    { kind: 'fix', id: 'c' },
  ],
  yes: true,
};

const split = (text) => text.trim().split(/\s*;\s*/);
const atom = fc.constantFrom(
  ...split(
    `text; words; table; rows; yes; missing; none; 0; 1; 3; -2; 2.5; ''; 'a b'; "it's"; '12'; 'ff'; ' x\\n'; '%s!'; '{}-{}'; []; [3, 1, 2]; (1, 'a'); {'z': 1, '2': 0}; table.a; rows[0]; words[-1]; range(3)|list`,
  ),
);
const suffix = fc.constantFrom(
  ...split(`|length; |list; |first; |last; |sort; |sort(reverse=true); |sort(attribute='id'); |reverse|list; |unique|list; |join(', '); |join('-', 'kind'); |string; |upper; |lower; |title;
    |capitalize; |trim; |trim('Fd'); |indent; |indent(2, true); |indent(1, blank=true); |wordwrap(12); |wordwrap(5, false); |wordwrap(9, break_on_hyphens=false); |truncate(12); |center(9); |wordcount;
    |replace('e', 'EE'); |replace(' ', '', 1); |format(1); |default('d'); |default('d', true); |int; |int(base=16); |float; |abs; |round; |round(1, 'floor'); |min; |max; |sum; |batch(2)|list; |items|list;
    |dictsort; |dictsort(by='value'); |dictsort(true, reverse=true); |groupby('kind')|map('first')|list; |groupby('kind')|map(attribute='list')|list; |map('upper')|list; |map(attribute='id')|list; |select|list; |reject('eq', 'fig')|list;
    |select('in', words)|list; |selectattr('kind', 'eq', 'fix')|list; |rejectattr('id')|list; [0]; [1:]; [:-1]; [::-1]; [1::2]; ['a']; .kind; .split(); .split('e', 1); .rsplit(' ', 1); .rsplit(none, 1); .splitlines(); .strip();
    .lstrip('#'); .title(); .startswith('F'); .endswith(('d', 'e')); .partition(' '); .find('e'); .count('e'); .zfill(4); .ljust(5, '.'); .center(6, '*'); .isdigit(); .islower(); .removeprefix('#'); .format(1, 'x');
    .join(words); .items()|list; .keys()|list; .values()|list; .get('a'); .get('q', 5); .index(1)`),
);
const test = fc.constantFrom(
  ...split(
    'defined; none; string; number; mapping; sequence; iterable; odd; divisibleby 3; lower; not defined; in words; gt 1',
  ),
);
const operator = fc.constantFrom(...split('+; -; *; //; %; /; ~; and; or; ==; !=; <; >=; in; not in'));

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    atom,
    fc.tuple(tie('expression'), suffix).map(([subject, applied]) => `(${subject})${applied}`),
    fc.tuple(atom, suffix).map(([subject, applied]) => `(${subject})${applied}`),
    fc.tuple(tie('expression'), operator, tie('expression')).map((parts) => parts.join(' ')),
    fc.tuple(tie('expression'), test).map(([subject, name]) => `(${subject} is ${name})`),
    fc
      .tuple(atom, tie('expression'), atom)
      .map(([then, condition, otherwise]) => `(${then} if not ${condition} else ${otherwise})`),
  ),
}));

const data = fc.constantFrom(
  '',
  '\n',
  ' - ',
  '\n  x \n\n',
  '{# note #}\n',
  ' {#- note -#} ',
  '{% raw %}\n{{ x }}{% endraw %}\n',
  '{{ v }}',
  '{{- v -}}',
);
const inLoop = fc.constantFrom(
  ...split(
    `{{ loop.index }}; {{ loop.last }}; {{ loop.revindex0 }}; {{ loop.previtem }}; {{ loop.cycle('a', 'b') }}; {{ loop.changed(v) }}; {% set v = 7 %}`,
  ),
);
const { statement } = fc.letrec((tie) => {
  const body = fc.tuple(data, tie('statement'), data).map((parts) => parts.join(''));
  return {
    statement: fc.oneof(
      { maxDepth: 2 },
      expression.map((value) => `{{ ${value} }}`),
      atom.map((value) => `{% set v = ${value} %}`),
      fc
        .tuple(expression, body, data)
        .map(([condition, then, otherwise]) => `{% if ${condition} %}${then}{%- else +%}${otherwise}{% endif -%}`),
      fc
        .tuple(atom, fc.constantFrom('', ' if v'), inLoop, body)
        .map(
          ([over, filter, loop, inner]) => `{% for v in ${over}${filter} %}${loop}${inner}{% else %}none{% endfor %}`,
        ),
      fc.tuple(atom, body).map(([value, inner]) => `{% with v = ${value} %}${inner}{% endwith %}`),
      body.map((inner) => `{% set v | upper %}${inner}{% endset %}{{ v }}`),
      body.map((inner) => `{% filter indent(2) %}${inner}{% endfilter %}`),
      fc
        .tuple(body, atom)
        .map(([inner, value]) => `{% macro m(v, w=2) %}${inner}{{ w }}{% endmacro %}{{ m(${value}) }}`),
    ),
  };
});

export const templateText = fc.oneof(
  expression.map((value) => `{{ ${value} }}`),
  fc.tuple(data, statement, data).map((parts) => parts.join('')),
);
