// Changelog-like reStructuredText, and the slips that people make in it.
import fc from 'fast-check';

const word = fc.constantFrom(
  ...'Fixed the parser when a value is set, and now. (see) x=1 foo.bar e.g. café 日本 "quoted" 50% a/b –'.split(' '),
);
const span = fc.constantFrom(
  ...[
    '``None``',
    '``a*b``',
    '``x``s',
    '*new*',
    '**bold**',
    '*args',
    '**kwargs',
    '`default`',
    ':code:`f(x)`',
    ':sub:`2`',
    ':pep:`8`',
    ':rfc:`x`',
  ],
  ...[
    '`docs <https://example.org/a>`_',
    '`docs <https://example.org/b>`__',
    '`guide`_',
    'guide_',
    'other_',
    'anon__',
    '_`inline`',
    '`see <guide_>`_',
  ],
  ...[
    '|name|',
    '|other|_',
    '[1]_',
    '[#]_',
    '[#note]_',
    '[*]_',
    '[CIT]_',
    'https://example.org/a_b',
    'a@example.org',
    '\\*',
    '``',
    '*',
    '|',
    '__init__',
    '«*a*»',
    '(*)',
    '[text](https://example.org)',
  ],
);
const sentence = fc
  .array(fc.oneof({ arbitrary: word, weight: 5 }, { arbitrary: span, weight: 1 }), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(' '));
const paragraph = fc.array(sentence, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n'));
const under = (marker, text) => marker + text.replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`);

const fixed = fc.constantFrom(
  ...[
    '.. _guide: https://example.org',
    '.. _other: guide_',
    '.. _label:',
    '__ https://example.org',
    '.. |name| replace:: *text*',
    '.. |other| image:: a.png',
  ],
  ...[
    '.. [1] One.',
    '.. [#] Auto.',
    '.. [#note] Named.',
    '.. [*] Star.',
    '.. [CIT] Cited.',
    '.. a comment',
    '..',
    '----',
    '>>> 1 + 1\n2',
    '| one\n|   two',
  ],
  ...[
    '-v, --verbose  Talk more.\n--file=NAME    Read it.',
    '```\ncode\n```',
    '.. code:: python\n\n   x = *y',
    '.. image:: a.png\n   :width: 10px',
  ],
  ...[
    '=====  =====\nA      B\n=====  =====\none    *two*\n=====  =====',
    '+-----+-----+\n| A   | B   |\n+=====+=====+\n| one | two |\n+-----+-----+',
  ],
  '.. list-table::\n   :header-rows: 1\n\n   * - A\n     - B\n   * - one\n     - two',
);
const title = fc
  .tuple(fc.constantFrom('Fixed', 'Added', '1.2.0 (2026-01-01)', 'Guide', '``api``'), fc.constantFrom(...'=-~^'))
  .map(([text, rule]) => `${text}\n${rule.repeat(text.length)}`);

const { block } = fc.letrec((tie) => {
  const body = fc.array(tie('block'), { minLength: 1, maxLength: 2 }).map((blocks) => blocks.join('\n\n'));
  const item = fc.oneof(
    paragraph,
    fc.tuple(paragraph, body).map((parts) => parts.join('\n\n')),
  );
  const list = (markerAt) =>
    fc
      .array(item, { minLength: 1, maxLength: 3 })
      .map((items) => items.map((text, index) => under(markerAt(index), text)).join('\n'));
  return {
    block: fc.oneof(
      { maxDepth: 2 },
      paragraph,
      fixed,
      fixed,
      list(() => '* '),
      list(() => '- '),
      list((index) => `${index + 1}. `),
      list((index) => `:field${index}: `),
      paragraph.map((text) => `${text}::\n\n    code *here`),
      fc.tuple(sentence, body).map(([term, text]) => `${term}\n${under('  ', text)}`),
      body.map((text) => `.. note::\n\n${under('   ', text)}`),
      fc.tuple(body, fc.constantFrom('', '\n\n-- Someone')).map((parts) => under('  ', parts.join(''))),
    ),
  };
});

const SLIPS = [
  (text, at) => text.slice(0, at) + text.slice(at + 1),
  (text, at) => text.slice(0, at) + text.slice(at).replace('\n\n', '\n'),
  (text, at) => text.slice(0, at) + text.slice(at).replace('\n', '\n '),
  (text, at) => text.slice(0, at) + text.slice(at).replace('\n ', '\n'),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/\n +/, '\n\t'),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/[`*:|_]/, ''),
  (text, at) => text.slice(0, at) + text.slice(at).replace(/[`*:|_]/, ' $&'),
  (text, at) => text.slice(0, at) + text.slice(at).replace(' ', '\n'),
];

export const changelogText = fc
  .tuple(
    fc.array(fc.oneof({ arbitrary: block, weight: 4 }, { arbitrary: title, weight: 1 }), {
      minLength: 1,
      maxLength: 4,
    }),
    fc.array(fc.tuple(fc.constantFrom(...SLIPS), fc.nat(5000)), { maxLength: 2 }),
  )
  .map(([blocks, slips]) =>
    slips.reduce((text, [slip, at]) => slip(text, at % text.length), `${blocks.join('\n\n')}\n`),
  );
