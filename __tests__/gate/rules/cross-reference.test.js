import { describe, expect, test } from '@jest/globals';
import { judge } from '../../../src/gate/gate.js';
import { findScope } from '../../../src/gate/scope.js';
import { applyEdits } from '../../../src/text/fix.js';
import { CONFIG } from '../../support/gate.js';
import { TOWNCRIER_NEWS, towncrierPackage } from '../../support/samples.js';
import {
  API,
  FRAGMENT,
  INTERSPHINX,
  NITPICKY,
  documented,
  loading,
  outcomeOf,
  referenceFindings,
} from '../../support/site.js';
import { repositoryOf } from '../../support/snapshot.js';

const OBJ = `${NITPICKY}default_role = "py:obj"\n`;
const on = async (files, text, path = FRAGMENT) => referenceFindings(files, { [path]: `${text}\n` });

test('a finding has Sphinx’s words, plain ones, the place and the correction', async () => {
  const text = 'Fixed the brakes\nof :class:`Wheel`.\n';
  const [finding] = await referenceFindings(documented(), { [FRAGMENT]: text });
  expect(finding).toMatchObject({
    severity: 'error',
    message: 'py:class reference target not found: Wheel',
    plainMessage: 'The docs have nothing named "Wheel" for this link to lead to.',
    hint: '"Wheel" is "rover.Wheel".',
    file: FRAGMENT,
    line: 2,
    excerpt: { column: 4 },
    correction: 'of :class:`rover.Wheel`.',
  });
  expect(applyEdits(text, finding.fix.edits)).toBe('Fixed the brakes\nof :class:`rover.Wheel`.\n');
});

test.each([
  [':meth:`~Wheel.turn`', ':meth:`~rover.Wheel.turn`', true],
  [':meth:`turning <Wheel.turn>`', ':meth:`turning <rover.Wheel.turn>`', true],
  [':class:`rover._wheel.Wheel`', ':class:`rover.Wheel`', true],
  [':class:`rover.wheel`', ':class:`rover.Wheel`', true],
  [':class:`a wheel <~rover.Wheel>`', ':class:`a wheel <rover.Wheel>`', true],
  [':func:`.Wheel`', ':class:`rover.Wheel`', true],
  [':ref:`rover.drive`', ':func:`rover.drive`', true],
  [':doc:`the guide <driving>`', ':ref:`the guide <driving>`', true],
  [':ref:`a guide <https://example.org/a>`', '`a guide <https://example.org/a>`__', true],
  [':doc:`https://example.org/a`', 'https://example.org/a', true],
  [':meth:`rover.Wheel.trun`', ':meth:`rover.Wheel.turn`', false],
  [':func:`rovr.drive`', ':func:`rover.drive`', false],
  [':ref:`drivng`', ':ref:`driving`', false],
  [':doc:`api.rst`', ':doc:`api`', false],
  [':func:`~rover.park`', ':func:`!park`', false],
  ['`speed`', '``speed``', false],
])('%s is corrected to %s, which resolves; applied unasked: %s', async (typed, corrected, isApplied) => {
  const [{ correction, fix }] = await on(documented(OBJ), `See ${typed}.`);
  expect([correction, fix !== undefined]).toEqual([`See ${corrected}.`, isApplied]);
  expect(await outcomeOf(documented(OBJ), correction)).toBe('fine');
});

test('a title’s label has the title’s markup, which the correction escapes', async () => {
  const files = documented(loading('sphinx.ext.autosectionlabel'), {
    'docs/more.rst': 'Use ``drive``\n=============\n',
  });
  const [{ correction }] = await on(files, ':ref:`use drive`');
  expect(correction).toBe(':ref:`use \\`\\`drive\\`\\``');
  expect(await outcomeOf(files, correction)).toBe('fine');
});

test('where two names fit, both are offered and neither is applied', async () => {
  const files = documented(NITPICKY, { 'docs/api.rst': `${API}\n.. class:: parts.Wheel\n` });
  const [{ hint, correction, fix }] = await on(files, ':class:`Wheel`');
  expect([hint, correction, fix]).toEqual(['Did you mean "rover.Wheel" or "rover.parts.Wheel"?', undefined, undefined]);
  expect((await on(files, ':class:`.Wheel`'))[0].message).toMatch(/^more than one target/);
});

describe('severity', () => {
  const noTox = { 'tox.ini': '' };
  test.each([
    ['nitpicky, with -W', NITPICKY, {}, 'error'],
    ['nitpicky, with no -W', NITPICKY, noTox, 'warning'],
    ['not nitpicky', '', {}, 'fine'],
    ['-n in a command', '', { 'tox.ini': 'commands = sphinx-build -nW docs out' }, 'error'],
    ['-n and -W in different runs', '', { 'docs/Makefile': 'check:\n\tsphinx-build -n . out' }, 'warning'],
    [
      'Read the Docs fails on warnings',
      NITPICKY,
      { ...noTox, '.readthedocs.yaml': 'sphinx:\n  fail_on_warning: true' },
      'error',
    ],
    ['nitpicky under a condition', 'import os\nif os.getenv("CI"):\n    nitpicky = True', {}, 'warning'],
    ['the configuration says so', '', { ...noTox, [CONFIG]: '[markup]\nnitpicky = true' }, 'error'],
    ['the configuration says not', NITPICKY, { [CONFIG]: '[markup]\nnitpicky = false' }, 'fine'],
    ['an extension that we do not know', NITPICKY + loading('mystery'), {}, 'warning'],
    ['excused', `${NITPICKY}nitpick_ignore = [("py:class", "rover.Axle")]`, {}, 'fine'],
    ['excused for another role', `${NITPICKY}nitpick_ignore = [("py:func", "rover.Axle")]`, {}, 'error'],
    ['excused by a pattern', `${NITPICKY}nitpick_ignore_regex = [("py:.*", r"rover\\.A\\w+")]`, {}, 'fine'],
    ['a pattern that only Python reads', `${NITPICKY}nitpick_ignore_regex = [("py:.*", "(?i:x")]`, {}, 'warning'],
    [
      'excused by a file',
      `${NITPICKY}nitpick_ignore = [tuple(line.split()) for line in open("excused") if line.strip()]`,
      { 'docs/excused': '\npy:class rover.Axle\n' },
      'fine',
    ],
    ['excuses that are computed', `${NITPICKY}from tools import EXCUSED as nitpick_ignore`, {}, 'warning'],
    ['suppressed', `${NITPICKY}suppress_warnings = ["ref.class"]`, {}, 'fine'],
    ['no page is seen to show the changelog', NITPICKY, { 'docs/news.rst': 'News\n====\n' }, 'warning'],
    ['the changelog is shown as code', NITPICKY, { 'docs/news.rst': '.. literalinclude:: ../NEWS.rst\n' }, 'warning'],
    ['a draft is shown', NITPICKY, { 'docs/news.rst': '.. towncrier-draft-entries::\n' }, 'error'],
    ['the pages lie elsewhere', NITPICKY, { 'docs/index.rst': null }, 'fine'],
  ])('%s', async (_, conf, more, outcome) => {
    const files = Object.fromEntries(Object.entries(documented(conf, more)).filter(([, text]) => text !== null));
    expect(await outcomeOf(files, 'Added :class:`rover.Axle`.')).toBe(outcome);
  });
});

describe('only what the change brings, and the release shows', () => {
  const BROKEN = 'Fixed :class:`Wheel`.\n';

  test('its own new docs count', async () => {
    const changes = { [FRAGMENT]: 'Added :func:`rover.park`.\n', 'docs/api.rst': `${API}\n.. function:: park()\n` };
    expect(await referenceFindings(documented(), changes)).toEqual([]);
  });

  test.each([
    ['a label of another fragment', { 'news/1.doc.rst': 'Read on.\n\n.. _more:\n\nMore.\n' }, ':ref:`this <more>`'],
    ['another fragment’s fault', { 'news/1.doc.rst': BROKEN }, ':class:`rover.Wheel`'],
    ['a released fault', { 'NEWS.rst': `${TOWNCRIER_NEWS}- ${BROKEN}` }, ':class:`rover.Wheel`'],
    [
      'the module of the including page',
      { 'docs/news.rst': '.. currentmodule:: rover\n\n.. include:: ../NEWS.rst\n' },
      BROKEN,
    ],
    ['the module of the changelog', { 'NEWS.rst': `.. currentmodule:: rover\n\n${TOWNCRIER_NEWS}` }, BROKEN],
    ['code', {}, 'Write ``:class:`Wheel```, or::\n\n    :class:`Wheel`'],
  ])('%s', async (_, more, text) => {
    expect(await outcomeOf(documented(NITPICKY, more), text)).toBe('fine');
  });

  test('a module that is set below the entry does not count', async () => {
    const files = documented(NITPICKY, { 'NEWS.rst': `${TOWNCRIER_NEWS}\n.. currentmodule:: rover\n` });
    expect(await outcomeOf(files, BROKEN)).toBe('error');
  });

  test('a type whose text is not shown', async () => {
    expect(await outcomeOf(documented(), BROKEN, 'news/7.misc.rst')).toBe('fine');
  });

  test('an edit does not answer for what the fragment said before', async () => {
    const findings = await on(documented(NITPICKY, { [FRAGMENT]: BROKEN }), 'Mended :class:`Wheel` and :func:`drive`.');
    expect(findings.map(({ severity, isInherited }) => [severity, isInherited])).toEqual([
      ['error', undefined],
      ['warning', true],
    ]);
  });

  test('an item that stands in the changelog itself', async () => {
    const log = (items) => `Changelog\n=========\n\n${items}- :bug:\`1\` ${BROKEN}- :release:\`1.0.0 <2026-01-01>\`\n`;
    const files = {
      ...documented(NITPICKY + loading('releases'), { 'docs/changelog.rst': log('') }),
      'pyproject.toml': '',
    };
    const findings = await referenceFindings(files, {
      'docs/changelog.rst': log('- :bug:`2` Mended\n  :func:`drive`.\n'),
    });
    expect(findings).toMatchObject([{ severity: 'error', line: 5, correction: '  :func:`rover.drive`.' }]);
  });
});

describe('a change that takes away what an earlier fragment refers to', () => {
  const files = documented(NITPICKY, {
    'news/1.feature.rst': 'Added :func:`rover.drive` and :class:`Wheel`; see :doc:`api`.\n',
  });

  test('is warned, where it has references of its own', async () => {
    const changes = {
      [FRAGMENT]: 'Added :func:`rover.go`.\n',
      'docs/api.rst': API.replace('drive()', 'go()').replace('Wheel', 'Tyre'),
    };
    expect(await referenceFindings(files, changes)).toMatchObject([
      { severity: 'warning', file: 'news/1.feature.rst', message: 'py:func reference target not found: rover.drive' },
    ]);
  });

  test('is warned, where it deletes a page', async () => {
    const findings = await referenceFindings(files, {
      [FRAGMENT]: 'Tidied.\n',
      'docs/api.rst': null,
      'docs/index.rst': '',
    });
    expect(findings.map(({ message }) => message)).toEqual(["unknown document: 'api'"]);
  });
});

describe('MyST', () => {
  const myst = (conf) => ({
    ...documented(conf, { 'docs/news.rst': 'Old\n===\n', 'docs/history.md': '```{include} ../NEWS.md\n```\n' }),
    ...towncrierPackage('', 'filename = "NEWS.md"\n'),
    'NEWS.md': '# News\n\n<!-- towncrier release notes start -->\n',
    'docs/guide.md': '(first-steps)=\n# Guide\n\n```{py:function} rover.stop()\n```\n',
  });
  const MYST = NITPICKY + loading('myst_parser');

  test.each([
    ['{func}`rover.stop`, {ref}`first-steps` and {doc}`guide`', undefined],
    ['`{class}Wheel` and [a page](https://example.org/guid.md)', undefined],
    ['[a](guide.md), [b](first-steps), [c](#first-steps), [d](#a-heading) and [e](../tox.ini)', undefined],
    ['[a](tox.ini)', '[a](../tox.ini)'],
    ['[a](docs/guide.md#top)', '[a](guide.md#top)'],
    ['{func}`stop`', '{func}`rover.stop`'],
    ['{func}`rover.park`', '{func}`!rover.park`'],
    ['{ref}`a guide <https://example.org/a>`', '[a guide](https://example.org/a)'],
    ['[a](guid.md#top)', '[a](guide.md#top)'],
    ['[a](#first_steps)', '[a](#first-steps)'],
  ])('%s', async (text, correction) => {
    const findings = await on(myst(MYST), text, 'news/7.bugfix.md');
    expect(findings.map((finding) => finding.correction)).toEqual(correction ? [correction] : []);
  });

  test('`relative-docs` makes the links with its prefix start at the changelog', async () => {
    const files = { ...myst(MYST), 'docs/history.md': '```{include} ../NEWS.md\n:relative-docs: docs/\n```\n' };
    expect(await on(files, '[a](docs/guide.md) and [b](guide.md)', 'news/7.bugfix.md')).toEqual([]);
    expect(await on(files, '[a](docs/guid.md)', 'news/7.bugfix.md')).toMatchObject([{ correction: '[a](guide.md)' }]);
  });

  test.each([
    ['HELPING.md', 'That file is no page of the docs. Link to its full URL.'],
    ['../HELPING.md', 'Correct the name, or add its target to the docs.'],
  ])('a link to %s, which is outside the docs, is reported', async (path, hint) => {
    const findings = await on({ ...myst(MYST), 'HELPING.md': '# Helping\n' }, `[a](${path})`, 'news/7.bugfix.md');
    expect(findings).toMatchObject([{ severity: 'warning', hint }]);
  });

  test('Markdown that Sphinx does not read has no references', async () => {
    expect(await outcomeOf(myst(NITPICKY), '{func}`stop` and [a](guid.md)', 'news/7.bugfix.md')).toBe('fine');
  });
});

describe('cost', () => {
  async function pathsRead(files, text) {
    const repository = repositoryOf([files], { [FRAGMENT]: `${text}\n`, 'main.py': '' });
    const paths = [];
    const read = (requests) => (paths.push(...requests.map(({ path }) => path)), repository.read(requests));
    await judge(await findScope({ ...repository, read }), {
      proposal: { branch: 'a', labels: [] },
      skipLabels: [],
      date: '2026-05-06',
    });
    return paths.sort();
  }
  const pending = { 'news/1.feature.rst': 'Added :func:`rover.drive`.\n' };

  test.each(['Fixed ``it``.', 'Fixed :class:`!Wheel`, see `this <https://example.org>`_ and :pep:`8`.'])(
    '%s reads nothing more than it would with no docs',
    async (text) => {
      const bare = await pathsRead({ ...towncrierPackage(), ...pending, 'docs/conf.py': '', 'tox.ini': '' }, 'Fixed.');
      expect(await pathsRead(documented(OBJ, pending), text)).toEqual(bare);
    },
  );

  test('no page is read where Sphinx would not report the role', async () => {
    expect(await pathsRead(documented(''), ':class:`Wheel`')).not.toContain('docs/api.rst');
  });

  test('source is read along the dotted name', async () => {
    const files = documented(NITPICKY + INTERSPHINX, {
      'docs/api.rst': '.. automodule:: rover\n   :members:\n   :imported-members:\n   :undoc-members:\n',
      'rover/other.py': 'x = 1\n',
    });
    const paths = await pathsRead(files, ':meth:`rover.Wheel.turn`');
    expect(paths.filter((path) => path.startsWith('rover/'))).toEqual(['rover/__init__.py', 'rover/_wheel.py']);
  });

  test.each([
    ['docs/big.rst is over 2 MiB', { 'docs/big.rst': 'x'.repeat(2 ** 21 + 1) }, ':class:`Wheel`', 0],
    [
      'the docs have more than 10,000 pages',
      Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`docs/${index}.rst`, ''])),
      ':class:`Wheel`',
      0,
    ],
    [
      'more than 50 of them do not resolve',
      {},
      Array.from({ length: 60 }, (_, index) => `:ref:\`a${index}\``).join('\n'),
      50,
    ],
    ['there are more than 2,000 references', {}, ':doc:`api`\n'.repeat(2001), 0],
  ])('a partial check is named: %s', async (reason, more, text, errors) => {
    const findings = await on(documented(NITPICKY, more), text);
    expect(findings.filter(({ severity }) => severity === 'error')).toHaveLength(errors);
    expect(findings.slice(errors)).toMatchObject([
      { severity: 'notice', message: `Not all cross-references were checked, because ${reason}.` },
    ]);
  });
});
