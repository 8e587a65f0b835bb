import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { lintAbridged } from '../../src/gate/lint/abridge.js';
import { loadLinter } from '../../src/gate/lint/linter.js';
import { Source } from '../../src/text/source.js';
import { Traced } from '../../src/text/traced.js';

const FILLER = `* An old entry that names nothing, ${'and is only long, '.repeat(20)}really.\n`.repeat(3).trimEnd();
const release = (version, body) => `${version}\n~~~~~\n\nFixed\n^^^^^\n\n${body}\n\n`;
const piece = fc.constantFrom(
  ...['* Plain.', '* ``__init__``', '* *open', 'Code::', '> quoted', '* :ticket:`1`', '* ``:ticket:`1` ``'],
  ...['* `docs <https://example.org/a>`_', '* `docs <https://example.org/b>`_', '* `<https://example.org/a>`_'],
  ...['* docs_', '* `the\n  docs`_', '* `the docs <https://example.org/c>`_', '* Added_', '* _`docs`'],
  ...['.. _docs: https://example.org/d', '.. _alias: docs_', '* alias_', '.. note::\n   :name: docs\n\n   Mind.'],
  ...['* anon__', '__ https://example.org', '* [#]_', '.. [#] Note.', '* [1]_', '.. [1] Note.'],
  ...['* |name|', '.. |name| replace:: x'],
  ...['Added\n^^^^^', 'Deep\n""""', 'Deep\n++++', 'Docs\n++++', '####\nDeep\n####', '=  =\na  b\n\nc  d\n=  ='],
);
const text = fc
  .array(piece, { maxLength: 2 })
  .map((pieces) => pieces.join('\n\n').replace(/^(\* .*)\n\n\* /, '$1\n* '));
const lint = await loadLinter('rst', { sphinx: true, isFragment: () => false, isOwn: () => false });
const documentOf = (text) => ({ path: 'NEWS.rst', text });

/** Old text is known by its distance from the end. */
const placeOf = ({ source, offset }) => `${source.path} ${source.text.length - offset}`;

/** What a lint has that the earlier one lacks. */
function news({ diagnostics }, earlier) {
  const keyOf = ({ diagnostic: { code, identity, message }, origin }) =>
    `${code} ${identity ?? message} ${code === 'anonymous-count' ? '' : placeOf(origin)}`;
  const old = new Set(earlier.diagnostics.map(keyOf));
  const fresh = diagnostics.filter((each) => !old.has(keyOf(each)));
  // A title of the wrong style may upset many old ones and the links to them. One of them tells it.
  return fresh.some(({ diagnostic }) => diagnostic.code === 'title-level') ? ['title-level'] : fresh.map(keyOf).sort();
}

test('the abridged lint blames a change for what the whole lint does', () => {
  const counts = { abridged: 0, faulty: 0, whole: 0, read: 0 };
  const agrees = (entry, removed, bodies) => {
    const tail = bodies.map((body, index) => release(`1.${9 - index}.0`, `${FILLER}\n\n${body}`)).join('');
    const top = 'Log\n---\n\n';
    const old = new Source('NEWS.rst', top + removed + tail);
    const kept = removed ? new Source('NEWS.rst', top + tail) : old;
    const added = Traced.of(new Source('1.rst', release('2.0.0', entry)));
    const [before, after] = [
      Traced.of(old),
      Traced.join([Traced.of(kept, 0, top.length), added, Traced.of(kept, top.length)]),
    ];
    let read = 0;
    const counting = (document) => ((read = Math.max(read, document.text.length)), lint(document));
    const short = lintAbridged(counting, 'rst', documentOf(after), documentOf(before), () => true);
    if (!short) return;
    const [whole, wholeBefore] = [lint(documentOf(after)), lint(documentOf(before))];
    const expected = news(whole, wholeBefore);
    expect(news(short.linted, short.lintAlike(documentOf(before)))).toEqual(expected);
    expect(short.linted.diagnostics.filter(({ origin }) => !origin)).toEqual([]);
    const rolesOf = ({ foreignNames }) =>
      new Set(foreignNames.map(({ name, origin }) => `${name} ${origin.source.path}`));
    if (entry.startsWith('* :ticket:')) expect(rolesOf(short.linted)).toEqual(rolesOf(whole));
    counts.abridged++;
    counts.faulty += Number(expected.length > 0);
    counts.whole += after.length;
    counts.read += read;
  };
  const removed = fc.oneof(
    fc.constant(''),
    piece.map((each) => `${each}\n\n`),
  );
  const bodies = fc.array(fc.oneof(fc.constant(''), text), { minLength: 6, maxLength: 6 });
  fc.assert(fc.property(text, removed, bodies, agrees), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.ROUNDS ?? 500),
  });
  expect(counts.abridged).toBeGreaterThan(300);
  expect(counts.faulty).toBeGreaterThan(100);
  expect(counts.read / counts.whole).toBeLessThan(0.4);
});
