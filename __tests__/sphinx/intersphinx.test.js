import { deflateSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseEntries } from '../../src/sphinx/intersphinx/inventory.js';
import { FRAGMENT, INTERSPHINX, NITPICKY, documented, loading, outcomeOf, referenceFindings } from '../support/site.js';

const mapping = (entries) => `${NITPICKY}${loading('sphinx.ext.intersphinx')}intersphinx_mapping = {${entries}}\n`;
const correctionsOf = async (files, text) =>
  (await referenceFindings(files, { [FRAGMENT]: `${text}\n` })).map(({ severity, correction }) => [
    severity,
    correction,
  ]);

describe('the standard library', () => {
  const files = documented(NITPICKY + INTERSPHINX);

  test.each([
    [':func:`sys.settraoe`', ':func:`sys.settrace`'],
    [':meth:`~contextlib.ExitStack.cose`', ':meth:`~contextlib.ExitStack.close`'],
    [':meth:`pathlib.Paht.exists`', ':meth:`pathlib.Path.exists`'],
    [':class:`colections.OrderedDict`', ':class:`collections.OrderedDict`'],
    [':class:`typing.Generatoe`', ':class:`typing.Generator`'],
    [':exc:`FileotFoundError`', ':exc:`FileNotFoundError`'],
    [':mod:`asyncoi`', ':mod:`asyncio`'],
    [':func:`itertools.batchd`', ':func:`itertools.batched`'],
    [':class:`os.getcwt`', ':func:`os.getcwd`'],
    [':func:`pathlib.Path.exists`', ':meth:`pathlib.Path.exists`'],
  ])('%s is corrected to %s', async (text, correction) => {
    expect(await correctionsOf(files, text)).toEqual([['warning', correction]]);
  });

  test.each([
    ['names of later versions', ':func:`itertools.batched` :func:`base64.z85encode` :mod:`compression.zstd`'],
    [
      'names that no version has yet',
      ':func:`uuid.uuid9` :func:`os.getpids` :func:`sys.resettrace` :class:`typing.Zeal`',
    ],
    ['names that are real but not in the manual', ':data:`socket.AF_INET` :attr:`pathlib.Path.name`'],
    ['other projects with similar names', ':mod:`httpx` :mod:`ujson` :func:`pathlib2.Path`'],
  ])('%s are left alone', async (_, text) => {
    expect(await outcomeOf(files, text)).toBe('fine');
  });

  test.each([
    ['the build is not nitpicky', INTERSPHINX],
    ['the manual is that of Python 2', mapping('"python": ("https://docs.python.org/2.7", None)')],
  ])('a typo is left alone where %s', async (_, conf) => {
    expect(await outcomeOf(documented(conf), ':func:`sys.settraoe`')).toBe('fine');
  });
});

const HEADER = '# Sphinx inventory version 2\n# Project: Kettle\n# Version: 1\n# The rest is compressed using zlib.\n';
const inventoryOf = (text) => Buffer.concat([Buffer.from(HEADER), deflateSync(text)]);
const KETTLE = inventoryOf(`kettle py:module 0 api.html#$ -
kettle.Handle py:class 1 api.html#$ -
kettle.boil py:function 1 api.html#$ -
rover.Legacy py:class 1 old.html -
making tea std:label -1 tea.html Making tea
`);

describe('an inventory in the repository', () => {
  const PYTHON = '"python": ("https://docs.python.org/3", None), ';
  const withKettle = (entries, bytes = KETTLE) => documented(mapping(entries), { 'docs/inv/objects.inv': bytes });
  const FIRST = '"kettle": ("https://kettle.example", "inv/objects.inv")';
  const FALLBACK = '"kettle": ("https://kettle.example", (None, "inv/objects.inv"))';

  test.each([
    [':class:`~kettle.Handle` :func:`kettle:kettle.boil()` :ref:`Making Tea` :class:`rover.Legacy`', FIRST, 'fine'],
    [':ref:`making tea`', '"kettle": ("inv", None)', 'fine'],
    [':ref:`making tea`', FALLBACK, 'fine'],
    [':class:`kettle.Spout`', FIRST, 'error'],
    [':ref:`kettle:pouring`', FIRST, 'error'],
    [':class:`kettle.Spout`', PYTHON + FIRST, 'warning'],
    [':class:`pathlib.Path` :class:`teapot.Lid`', PYTHON + FIRST, 'fine'],
    [':class:`kettle.Spout` :ref:`kettle:pouring`', FALLBACK, 'fine'],
    [':class:`kettle.Spout`', '"kettle": ("https://kettle.example", "missing.inv")', 'fine'],
  ])('%s with %s', async (text, entries, outcome) => {
    expect(await outcomeOf(withKettle(entries), text)).toBe(outcome);
  });

  test.each([
    [':class:`kettle.Hendle`', ':class:`kettle.Handle`'],
    [':class:`kettle.boil`', ':func:`kettle.boil`'],
    [':ref:`makng tea`', ':ref:`making tea`'],
  ])('%s is corrected to %s, also from a fallback', async (text, correction) => {
    expect(await correctionsOf(withKettle(FALLBACK), text)).toEqual([['warning', correction]]);
  });

  test.each([
    ['is no inventory', 'version https://git-lfs.github.com/spec/v1\n'],
    ['is cut off', KETTLE.subarray(0, -20)],
    ['unpacks to more than the limit', inventoryOf(' '.repeat(9 << 20))],
  ])('one that %s counts as not read', async (_, bytes) => {
    expect(await outcomeOf(withKettle(FIRST, bytes), ':class:`kettle.Spout` :class:`kettle.Handle`')).toBe('fine');
  });

  test('every name that is written is read back, whatever other lines there are', () => {
    const names = fc.array(fc.stringMatching(/^[a-z_.-]{1,12}( [a-z]{1,5})?$/), { minLength: 1 });
    fc.assert(
      fc.property(names, fc.string(), (labels, noise) => {
        const lines = labels.map((name) => `${name} std:label -1 a.html#$ std:doc 1 ${noise}\n${noise}\n`);
        expect([...parseEntries(lines.join('')).get('std:ref')]).toEqual(expect.arrayContaining(labels));
      }),
      { seed: 21, numRuns: 50 },
    );
  });
});
