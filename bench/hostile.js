// Inputs that are built to make a parser slow. Each takes a size, and is timed at two.
const lines = (make) => (size) => Array.from({ length: size / 20 }, (_, index) => make(index)).join('\n');
const run = (unit) => (size) => `${unit.repeat(4000 / unit.length)}\n`.repeat(size / 4000);

export const HOSTILE_RST = {
  ...Object.fromEntries(
    [
      '*',
      '* ',
      '*a ',
      '`',
      '`a ',
      '``a ',
      '|',
      '|a ',
      'a_',
      'a-',
      '[a',
      ':a',
      '\\',
      '<',
      '_`a ',
      '`a <',
      '[a](',
      '-a, ',
      '+-',
      '= ',
    ].map((unit) => [`runs of ${unit}`, run(unit)]),
  ),
  'deep quotes': lines((index) => `${' '.repeat(index % 30)}a\n`),
  targets: lines((index) => `.. _t${index}: t${index + 1}_`),
  'equal targets': lines(() => '.. _same: missing_'),
  substitutions: lines((index) => `.. |s${index}| replace:: |s${index + 1}| |s${index + 1}|`),
  footnotes: lines((index) => `.. [#] [#]_ [${index}]_`),
  titles: lines((index) => `T${index}\n${'=-'[index % 2].repeat(9)}\n`),
  'a grid table': lines((index) => (index % 2 ? '| a | b | c | d |' : '+---+---+---+---+')),
  'table borders': lines((index) => (index % 2 ? 'text' : '==  ==\n')),
};

export const HOSTILE_JINJA = {
  ...Object.fromEntries(
    ['{', '{{', '{#', '{% raw %}', '{{ "', '{{ 1 }}', ' ', '{{ 1|abs }}'].map((unit) => [`runs of ${unit}`, run(unit)]),
  ),
  'a long sum': (size) => `{{ 1${' ~ 1'.repeat(size / 4)} }}`,
  'a long word, wrapped': (size) => `{{ ('a-' * ${size / 2})|wordwrap(9) }}`,
  'spaces, stripped': (size) => `{{ (' ' * ${size} ~ 'a')|trim|title|int }}`,
};
