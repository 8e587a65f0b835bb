import { describe, expect, test } from '@jest/globals';
import { judge } from '../../src/gate/gate.js';
import { findScope } from '../../src/gate/scope.js';
import { briefsOn, findingsOn, verdictOn } from '../support/gate.js';
import { repositoryOf } from '../support/snapshot.js';
import { changelogOf, correctedOn } from '../support/tools.js';

const OLD = 'releasenotes/notes/first-fedcba9876543210.yaml';
const NOTE = 'releasenotes/notes/lid-0123456789abcdef.yaml';
const BASE = {
  [OLD]: 'features:\n  - |\n    First.\n\n    .. _the manual: https://example.org\n    .. _old-label:\n\n    More.\n',
  'docs/conf.py': 'extensions = ["reno.sphinxext"]\nnitpicky = True\n',
  'docs/index.rst': '.. _pumping:\n\nPump\n====\n\n.. release-notes::\n',
};
const CODE = { 'pump.py': 'flow = 2\n' };
const GOOD = 'fixes:\n  - Fixed the lid.\n';
const withNote = (text) => ({ ...CODE, [NOTE]: text });

test('a change needs a note, and the one that is advised passes', async () => {
  const [{ rule, create }] = await findingsOn(BASE, CODE);
  expect(rule).toBe('missing-fragment');
  expect(create.path).toMatch(/^releasenotes\/notes\/fix-grip-[\da-f]{16}\.yaml$/);
  expect((await verdictOn(BASE, { ...CODE, [create.path]: create.text })).result).toBe('pass');
});

test('the entry has the sections in reno’s order, and the project’s own', async () => {
  const settings =
    'notesdir: new\nprelude_section_name: in_short\nsections:\n  - [api, The API]\n  - [fixes, Mended, 2]\n';
  const note = 'fixes: One.\napi:\n  - |\n    Two\n    lines.\nin_short: Dry.\n';
  const { packages } = await verdictOn({ 'reno.yaml': settings }, { ...CODE, 'releasenotes/new/a.yaml': note });
  expect(packages[0].preview.text).toBe(
    'In Short\n--------\n\nDry.\n\nThe API\n-------\n\n- Two\n  lines.\n\nMended\n------\n\n- One.\n',
  );
});

describe.each([
  ['as typed', (text) => text],
  ['with a byte-order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
])('%s, a fault of markup is at its own line and column', (_, saved) => {
  test.each([
    ['plain', 'fixes:\n  - Fixed the\n    lid for *args.\n', 3, 13],
    ['in single quotes', "fixes:\n  - 'It''s\n    a lid''s *args.'\n", 3, 14],
    ['in double quotes', 'fixes:\n  - "A \\"lid\\"\n    \\u00e9 *args."\n', 3, 12],
    ['in quotes with no indent', 'fixes:\n  - "A lid\nfor *args."\n', 3, 5],
    ['literal', 'fixes:\n  - |\n    Fixed.\n\n    For *args.\n', 5, 9],
    ['folded', 'fixes:\n  - >\n    Fixed\n    the lid\n    for *args.\n', 5, 9],
    ['in brackets', 'fixes: [Fixed., For *args.]\n', 1, 21],
  ])('%s', async (_style, text, line, column) => {
    const findings = await findingsOn(BASE, withNote(saved(text)));
    expect(findings).toMatchObject([
      { rule: 'markup', severity: 'error', file: NOTE, line, excerpt: { line, column } },
    ]);
  });
});

test.each([
  ['an unknown section', 'fixes: A.\nnews: B.\n', 2],
  ['a section that comes twice', 'fixes: A.\nfixes: B.\n', 2],
  ['an item that is a mapping', 'fixes:\n  - A.\n  - Fixed: B.\n', 3],
  ['an item that is a truth value', 'fixes:\n  - no\n', 2],
  ['an empty item', 'fixes:\n  - A.\n  -\n', 3],
  ['a prelude that is a list', 'prelude:\n  - A.\n', 2],
  ['a list with no section', '---\n- A.\n', 2],
  ['an empty file', '', 1],
  ['no item at all', 'fixes: []\n', 1],
])('%s is an error', async (_, text, line) => {
  expect(await briefsOn(BASE, withNote(text))).toEqual([`error fragment-content ${NOTE}:${line}`]);
});

test.each([
  ['fixse:\n  - A.\n', 'fixes:\n  - A.\n'],
  ['fixes:\n  - ``Lid`` closes\n    now.\n  - B.\n', 'fixes:\n  - |\n    ``Lid`` closes\n    now.\n  - B.\n'],
  ['fixes:\n- Fixed: the lid.\n', 'fixes:\n- |\n  Fixed: the lid.\n'],
  [
    'fixes:\n  - "See [the \\"lid\\"](https://example.org)."\n',
    'fixes:\n  - "See `the \\"lid\\" <https://example.org>`__."\n',
  ],
  ['fixes:\n  - "[Lid](https://example.org) closes."\n', 'fixes:\n  - "`Lid <https://example.org>`__ closes."\n'],
  ['fixes:\n  - |\n    Lids:\n    * one\n    * two\n', 'fixes:\n  - |\n    Lids:\n\n    * one\n    * two\n'],
])('%j is corrected within its style', async (text, expected) => {
  expect(await correctedOn(BASE, withNote(text))).toBe(expected);
  expect(await briefsOn(BASE, withNote(expected))).toEqual([]);
});

test('references reach the docs and old notes, and a wrong one is found in the note', async () => {
  const note = (label) =>
    withNote(`fixes:\n  - >\n    See \`the manual\`_, :ref:\`this <old-label>\`\n    and :ref:\`${label}\`.\n`);
  expect(await briefsOn(BASE, note('pumping'))).toEqual([]);
  expect(await briefsOn(BASE, note('pumpng'))).toEqual([`warning cross-reference ${NOTE}:4`]);
});

test.each([
  ['releasenotes/notes/lid.yml', 'releasenotes/notes/lid.yaml'],
  ['releasenotes/lid-0123456789abcdef.yaml', NOTE],
  [`pump/${NOTE}`, NOTE],
])('reno passes over %s', async (path, right) => {
  expect(await briefsOn(BASE, { ...CODE, [path]: GOOD })).toEqual([`error fragment-name ${path}:1`]);
  expect(await correctedOn(BASE, { ...CODE, [path]: GOOD })).toBe(right);
});

test('two notes may not share their identifier, but a note may move with its old faults', async () => {
  const copy = 'releasenotes/notes/lid-fedcba9876543210.yaml';
  expect(await briefsOn(BASE, { ...CODE, [copy]: GOOD })).toEqual([`error duplicate-slug ${copy}:1`]);
  const broken = 'fixes:\n  - For *args.\n';
  const moved = { [OLD]: null, [OLD.replace('/notes/', '/notes/1.0/')]: broken };
  expect((await verdictOn({ ...BASE, [OLD]: broken }, moved)).result).toBe('pass');
});

test('old notes stay unread', async () => {
  const repository = repositoryOf([BASE], withNote(GOOD));
  const paths = [];
  const read = (requests) => (paths.push(...requests.map(({ path }) => path)), repository.read(requests));
  const proposal = { branch: 'lid', labels: [], fromFork: false };
  await judge(await findScope({ ...repository, read }), { proposal, skipLabels: [], date: '2026-05-06' });
  expect(paths.filter((path) => path.endsWith('.yaml'))).toEqual([NOTE]);
});

test('a type picks its section, and a name may have a folder only where the settings allow', async () => {
  const { writer } = await changelogOf(BASE);
  expect(writer.propose({ slug: 'a', type: 'fix', content: '``Lid``: #1' }).text).toBe(
    '---\nfixes:\n  - |\n    ``Lid``: #1\n',
  );
  expect(() => writer.propose({ slug: 'a', type: 'upgarde' })).toThrow('Did you mean "upgrade"?');
  expect(() => writer.propose({ slug: 'a', name: 'api/lid' })).toThrow('no folder');
  const nested = await changelogOf({ ...BASE, 'reno.yaml': 'allow_subdirectories: true\n' });
  expect(nested.writer.propose({ slug: 'a', name: 'api/lid' }).path).toMatch(/notes\/api\/lid-/);
  expect(() => nested.writer.propose({ slug: 'a', name: '../lid' })).toThrow('no folder');
});
