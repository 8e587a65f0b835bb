import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { abridged } from '../../src/gate/lint/abridge.js';
import { checkRst } from '../../src/rst/index.js';
import { Source } from '../../src/text/source.js';
import { Traced } from '../../src/text/traced.js';

const FILLER = '* An old entry that names nothing, and is only long.\n'.repeat(350);
const release = (version, body) => `${version}\n~~~~~\n\nFixed\n^^^^^\n\n${body}\n\n`;
const piece = fc.constantFrom(
  ...[
    '* Plain.',
    '* `docs <https://example.org/a>`_',
    '* `docs <https://example.org/b>`_',
    '* docs_',
    '* `the\n  docs`_',
    '* `the docs <https://example.org/c>`_',
  ],
  ...[
    '* Added_',
    '* `<https://example.org/a>`_',
    '* _`docs`',
    '* anon__',
    '__ https://example.org',
    '* [#]_',
    '.. [#] Note.',
    '.. _docs: https://example.org/d',
  ],
  ...[
    '* |name|',
    '.. |name| replace:: x',
    'Added\n^^^^^',
    'Deep\n""""',
    'Deep\n++++',
    '####\nDeep\n####',
    '* ``__init__``',
  ],
);
const text = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('\n\n'));
const messages = (whole) => checkRst(whole).diagnostics.map(({ message }) => message);

test('where the abridged changelog lints clean, the entry adds nothing to the whole one’s diagnostics', () => {
  let acquitted = 0;
  const agrees = (entry, near, far) => {
    const old = new Source(
      'NEWS.rst',
      `Log\n---\n\n${release('1.2.0', `${near}\n\n${FILLER}`)}${release('1.1.0', `${FILLER}\n${far}`)}`,
    );
    const whole = Traced.join([Traced.of(old, 0, 9), release('1.3.0', entry), Traced.of(old, 9)]);
    const short = abridged(whole, () => true);
    if (!short || messages(short.text).length) return;
    acquitted++;
    expect(short.length).toBeLessThan(whole.length * 0.6);
    expect(messages(old.text)).toEqual(expect.arrayContaining(messages(whole.text)));
  };
  fc.assert(fc.property(text, fc.oneof(fc.constant('* Plain.'), piece), text, agrees), { seed: 1, numRuns: 1500 });
  expect(acquitted).toBeGreaterThan(50);
});
