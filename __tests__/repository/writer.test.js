import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { commit, finishInterrupted, resume } from '../../src/repository/writer/transaction.js';
import { withStoredLineEnds } from '../../src/repository/writer/line-ends.js';
import { scratchFolder } from '../support/git.js';

const BEFORE = {
  'arm/LOG': 'Old.\n',
  'arm/VERSION': '1\n',
  'arm/a': 'First text.\n',
  'leg/LOG': 'Old.\n',
  'leg/b': 'Second text.\n',
};
const AFTER = { 'arm/LOG': 'First text.\nOld.\n', 'arm/VERSION': '2\n', 'leg/LOG': 'Second text.\nOld.\n' };
const CHANGES = {
  writes: new Map(Object.entries(AFTER).map(([path, text]) => [path, Buffer.from(text)])),
  removals: ['arm/a', 'leg/b'],
  released: [{ package: 'arm', version: '2' }],
};

function placeWith(files) {
  const root = scratchFolder();
  fs.mkdirSync(join(root, '.git'));
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  }
  return { root, gitFolder: join(root, '.git') };
}

function filesIn({ root }) {
  const paths = fs.readdirSync(root, { recursive: true }).filter((path) => fs.statSync(join(root, path)).isFile());
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll('\\', '/'), fs.readFileSync(join(root, path), 'utf8')]),
  );
}

/** Gives the message of the failure. After a kill, no later write happens either. */
function commitFailing(place, failing, how, job = [CHANGES]) {
  let writes = 0;
  for (const name of ['openSync', 'writeFileSync', 'fsyncSync', 'renameSync', 'rmSync']) {
    const real = fs[name];
    jest.spyOn(fs, name).mockImplementation((...args) => {
      if (name === 'openSync' && args[1] !== 'wx') return real(...args);
      if (++writes !== failing && !(how === 'a kill' && writes > failing)) return real(...args);
      if (name === 'writeFileSync' && writes === failing) real(args[0], args[1].subarray(0, 5));
      throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
    });
  }
  try {
    return commit(place, ...job);
  } catch (error) {
    return error.message;
  } finally {
    jest.restoreAllMocks();
  }
}

afterEach(() => jest.restoreAllMocks());

test.each(['a full disk', 'a kill'])('after %s at any write, no text is lost and the next build finishes', (how) => {
  let write = 1;
  for (; ; write++) {
    const place = placeWith(BEFORE);
    const message = commitFailing(place, write, how);
    if (message === undefined) break;
    const files = filesIn(place);
    const isUntouched = JSON.stringify(files) === JSON.stringify(filesIn(placeWith(BEFORE)));
    if (how !== 'a kill') expect(message).toMatch(isUntouched ? /No file was changed/ : /Nothing is lost/);
    expect(`${files['arm/a']}${files['arm/LOG']}`).toContain('First text.');
    expect(`${files['leg/b']}${files['leg/LOG']}`).toContain('Second text.');
    if (!resume(place)) commit(place, CHANGES);
    expect([write, filesIn(place)]).toEqual([write, AFTER]);
  }
  expect(write).toBeGreaterThan(20);
});

const hash = (text) => createHash('sha256').update(text).digest('hex');

/** As version 0.1.0 left a build that stopped after its first rename. */
const INTERRUPTED = {
  ...BEFORE,
  'arm/LOG': AFTER['arm/LOG'],
  'arm/VERSION.changelog-gate-new': AFTER['arm/VERSION'],
  'leg/LOG.changelog-gate-new': AFTER['leg/LOG'],
  '.git/changelog-gate-build.json':
    `{"writes":[${Object.keys(AFTER).map((path) => `{"path":"${path}","before":"${hash(BEFORE[path])}","after":"${hash(AFTER[path])}"}`)}],` +
    `"removals":[{"path":"arm/a","before":"${hash(BEFORE['arm/a'])}"},{"path":"leg/b","before":"${hash(BEFORE['leg/b'])}"}],` +
    '"released":[{"package":"arm","version":"2"}]}',
};

test('a journal that version 0.1.0 wrote is resumed', () => {
  const place = placeWith(INTERRUPTED);
  expect([resume(place), filesIn(place)]).toEqual([CHANGES.released, AFTER]);
});

test('a changelog that was edited after an interrupted build stops the next, which says what to do', () => {
  const edited = { ...INTERRUPTED, 'leg/LOG': 'Edited.\n' };
  const place = placeWith(edited);
  expect(() => resume(place)).toThrow(/leg\/LOG has changed since.*git restore/);
  expect(filesIn(place)).toEqual(edited);
});

test('a fragment that was edited after an interrupted build stays', () => {
  const place = placeWith({ ...INTERRUPTED, 'leg/b': 'Edited.\n' });
  resume(place);
  expect(filesIn(place)).toEqual({ ...AFTER, 'leg/b': 'Edited.\n' });
});

const bytesOf = (files) => new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
const JOBS = {
  create: [
    { writes: bytesOf({ 'arm/c': 'Third text.\n', 'eye/d': 'Fourth text.\n' }) },
    { 'arm/c': 'Third text.\n', 'eye/d': 'Fourth text.\n' },
  ],
  init: [
    { writes: bytesOf({ 'arm/LOG': 'Marker.\nOld.\n', 'ci/gate': 'on: pull_request' }) },
    { 'arm/LOG': 'Marker.\nOld.\n', 'ci/gate': 'on: pull_request' },
  ],
  fix: [
    {
      writes: bytesOf({ 'arm/a': 'Mended text.\n' }),
      renames: [
        { from: 'arm/a', to: 'arm/c' },
        { from: 'leg/b', to: 'eye/b' },
      ],
    },
    { 'arm/a': undefined, 'arm/c': 'Mended text.\n', 'leg/b': undefined, 'eye/b': 'Second text.\n' },
  ],
};

test.each(Object.keys(JOBS).flatMap((command) => ['a full disk', 'a kill'].map((how) => [command, how])))(
  'the second run of %s finishes the job after %s at any write',
  (command, how) => {
    const [changes, result] = JOBS[command];
    let write = 1;
    for (; ; write++) {
      const place = placeWith(BEFORE);
      const message = commitFailing(place, write, how, [changes, command]);
      if (message === undefined) break;
      if (how !== 'a kill' && message.includes('No file was changed')) expect(filesIn(place)).toEqual(BEFORE);
      expect(resume(place)).toBeUndefined();
      if (!finishInterrupted(place, command)) commit(place, changes, command);
      expect([write, filesIn(place)]).toEqual([write, { ...BEFORE, ...result }]);
    }
    expect(write).toBeGreaterThan(10);
  },
);

test('a file keeps its mode', () => {
  const place = placeWith(BEFORE);
  const file = join(place.root, 'arm/LOG');
  fs.chmodSync(file, 0o776);
  const { mode } = fs.statSync(file);
  commit(place, CHANGES);
  expect(fs.statSync(file).mode).toBe(mode);
});

test('each line that stays keeps its own line end', () => {
  const line = fc.record({ end: fc.constantFrom('\n', '\r\n'), isKept: fc.boolean(), isFollowed: fc.boolean() });
  const property = fc.property(fc.array(line), (lines) => {
    const stored = lines.map(({ end }, index) => `old ${index}${end}`);
    const text = lines
      .map(({ isKept, isFollowed }, index) => `${isKept ? `old ${index}\n` : ''}${isFollowed ? 'new\n' : ''}`)
      .join('');
    const written = withStoredLineEnds(Buffer.from(stored.join('')), text).toString();
    expect(written.replaceAll('\r', '')).toBe(text);
    expect(written.match(/old .*\r?\n/g) ?? []).toEqual(stored.filter((_, index) => lines[index].isKept));
  });
  fc.assert(property, { seed: 1 });
});
