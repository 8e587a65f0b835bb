import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { editBytes } from '../../src/repository/writer/edit-bytes.js';
import { correct } from '../../src/fix/correct.js';
import { rebaser } from '../../src/fix/rebase.js';
import { judge } from '../../src/gate/gate.js';
import { findScope } from '../../src/gate/scope.js';
import { decode } from '../../src/text/decode.js';
import { applyEdits } from '../../src/text/fix.js';
import { Source } from '../../src/text/source.js';
import { towncrierPackage } from '../support/samples.js';
import { repositoryOf } from '../support/snapshot.js';

const OPTIONS = { proposal: { branch: 'lid', labels: [], fromFork: false }, skipLabels: [], date: '2026-05-06' };
const gate = async (repository) => judge(await findScope(repository), OPTIONS);

/** The corrected files by their new names. */
async function corrected(landed, changes, judgeChange = gate) {
  const repository = repositoryOf([towncrierPackage(), landed], changes);
  const { corrections } = await correct(repository, await judgeChange(repository), { judge: judgeChange });
  return Object.fromEntries(
    corrections.map(({ newPath, original, rounds }) => [newPath, rounds.reduce(applyEdits, original)]),
  );
}

test.each([
  ['\uFEFFa\r\nb\nc', [{ start: 2, end: 3, text: 'x\ny' }], '\uFEFFa\r\nx\ny\nc'],
  ['a\r\nb\nc', [{ start: 1, end: 1, text: '\n' }], 'a\r\n\r\nb\nc'],
  ['a\r\né\r\nc', [{ start: 1, end: 4, text: ' ' }], 'a c'],
  ['a\rb', [{ start: 3, end: 3, text: '\n' }], 'a\rb\r'],
])('%j keeps its other bytes', (stored, edits, expected) => {
  expect(editBytes(Buffer.from(stored), edits).toString()).toBe(expected);
});

test('editing bytes is editing their text, and an edit that changes nothing keeps every byte', () => {
  const stored = fc.array(fc.constantFrom('a', 'é', '\n', '\r\n'), { maxLength: 12 }).map((parts) => parts.join(''));
  const agrees = (text, at, length, inserted) => {
    const bytes = Buffer.from(`\uFEFF${text}`);
    const decoded = decode('', bytes).source.text;
    const start = at % (decoded.length + 1);
    const edits = [{ start, end: Math.min(decoded.length, start + length), text: inserted }];
    expect(decode('', editBytes(bytes, edits)).source.text).toBe(applyEdits(decoded, edits));
    expect(editBytes(bytes, [{ start, end: start, text: '' }])).toEqual(bytes);
  };
  fc.assert(fc.property(stored, fc.nat(), fc.nat(3), fc.constantFrom('', 'x', 'x\n'), agrees), { seed: 1 });
});

test.each([
  ['a line of the branch’s', 'mine', 'MINE', 'top\nMINE\nend\nlast\n'],
  ['a line of the base’s', 'landed', 'x', undefined],
  ['lines of both', 'landed\nmine', 'x', undefined],
  ['a line break beside the base’s line', 'mine', '\nmine', undefined],
  ['a line break away from it', 'last', '\nlast', 'top\nmine\nend\n\nlast\n'],
])('an edit to %s of a merged file', (_, old, text, expected) => {
  const [merged, own] = ['top\nlanded\nmine\nend\nlast\n', 'top\nmine\nend\nlast\n'];
  const start = merged.indexOf(old);
  const edits = rebaser(merged, own)([{ start, end: start + old.length, text }]);
  expect(edits && applyEdits(own, edits)).toBe(expected);
});

test('a file is renamed, then corrected in as many rounds as it takes, and no other is touched', async () => {
  const changes = { 'news/2.bugfx.rst': 'Fixed ``Lid``s that take *args.\n' };
  expect(await corrected({ 'news/1.bugfix.rst': 'Takes *old.\n' }, changes)).toEqual({
    'news/2.bugfix.rst': 'Fixed ``Lid``\\ s that take ``*args``.\n',
  });
});

test('in a file that the change edits, what was wrong before stays', async () => {
  const news = (last) => `${towncrierPackage()['NEWS.rst']}- Takes *old.\n${last}`;
  expect(await corrected({ 'NEWS.rst': news('') }, { 'NEWS.rst': news('- Takes *args.\n') })).toEqual({
    'NEWS.rst': news('- Takes ``*args``.\n'),
  });
});

test.each([
  ['is not UTF-8', { 'news/2.bugfx.rst': Buffer.from('Café *args.', 'latin1') }],
  ['a symlink leads to', { 'news/2.bugfx.rst': 'A.', 'news/3.bugfix.rst': { link: '2.bugfx.rst' } }],
  ['is a symlink', { 'news/2.bugfx.rst': { link: '1.bugfix.rst' } }],
])('a file that %s is left alone', async (_, changes) => {
  expect(await corrected({ 'news/1.bugfix.rst': 'Old.' }, changes)).toEqual({});
});

test('two files that want one name do not replace each other', async () => {
  const files = await corrected({}, { 'news/2.bugfx.rst': 'A.', 'news/2.bugfixx.rst': 'B.' });
  expect(new Set(Object.values(files)).size).toBe(Object.keys(files).length);
  expect(Object.keys(files)).toContain('news/2.bugfix.rst');
});

/** A gate whose findings are the edits that `editsOf` wants in the one changed file. */
const wanting = (editsOf) => async (repository) => {
  const [{ path, after }] = repository.changes;
  const source = new Source(path, String((await repository.read([{ path, entry: after }]))[0]));
  return { findings: editsOf(source.text).map((edit) => ({ fix: { kind: 'edit', source, edits: [edit] } })) };
};

test('a fix that two findings share is made once, and one that never settles is not made', async () => {
  const close = { start: 1, end: 1, text: '!' };
  const twice = wanting((text) => (text === 'a' ? [close, close] : []));
  expect(await corrected({}, { file: 'a' }, twice)).toEqual({ file: 'a!' });
  const endless = wanting(() => [close]);
  expect(await corrected({}, { file: 'a' }, endless)).toEqual({});
});

test('fixing twice equals fixing once', async () => {
  const pieces = [
    'word',
    ' ',
    ' ',
    '``Lid``',
    's',
    '*args',
    '**kw',
    '`',
    '``',
    '[a](https://x.example)',
    'x_',
    '\n',
    '\n- ',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => `Fixed ${parts.join('')}.\n`);
  let changed = 0;
  const settles = async (typed) => {
    const once = await corrected({}, { 'news/2.bugfix.rst': typed });
    if (!Object.keys(once).length) return;
    changed++;
    expect(await corrected({}, once)).toEqual({});
  };
  await fc.assert(fc.asyncProperty(text, settles), { seed: 1, numRuns: 100 });
  expect(changed).toBeGreaterThan(10);
});
