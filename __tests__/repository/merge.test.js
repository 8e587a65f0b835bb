import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { lineMapping, mergeTexts } from '../../src/repository/merge.js';
import { sampling } from '../oracles/python.js';

const LOG = ['Unreleased', '1.1.0', '1.0.0']
  .map(
    (version) =>
      `## ${version}\n\n### Added\n\n- A in ${version}.\n- B in ${version}.\n\n### Fixed\n\n- C in ${version}.\n`,
  )
  .join('\n');
const LINES = LOG.split('\n');

const edit = fc.record({
  at: fc.nat(LINES.length - 1),
  removed: fc.constantFrom(0, 0, 0, 1, 2),
  added: fc.constantFrom(
    [],
    ['- One.'],
    ['- Two,', '  and more.'],
    ['', '## 1.2.0'],
    ['## 1.2.0', ''],
    ['### Fixed', '', '- Three.', ''],
    [''],
  ),
});
const edited = fc
  .array(edit, { minLength: 1, maxLength: 2 })
  .map((edits) => edits.reduce((lines, { at, removed, added }) => lines.toSpliced(at, removed, ...added), LINES))
  .map((lines) => lines.join('\n'));

function mergedByGit(folder, ancestor, ours, theirs) {
  for (const [name, text] of Object.entries({ ours, ancestor, theirs })) writeFileSync(join(folder, name), text);
  const { status, stdout } = spawnSync('git', ['merge-file', '-p', 'ours', 'ancestor', 'theirs'], { cwd: folder });
  return status === 0 ? stdout.toString() : undefined;
}

test('edits to a changelog merge, or conflict, as in git', () => {
  const folder = mkdtempSync(join(process.env.TEST_SCRATCH, 'merge-'));
  const outcomes = fc.sample(fc.tuple(edited, edited), sampling(80)).map(([ours, theirs]) => {
    const wanted = mergedByGit(folder, LOG, ours, theirs);
    expect({ ours, theirs, merged: mergeTexts(LOG, ours, theirs) }).toEqual({ ours, theirs, merged: wanted });
    return wanted === undefined ? 'conflict' : 'clean';
  });
  expect(new Set(outcomes)).toEqual(new Set(['conflict', 'clean']));
});

test('an item stays with its neighbours, though the same lines stand elsewhere', () => {
  const ancestor = '## Unreleased\n\n- Tidied.\n- Tested.\n\n## 1.0\n\n- Tidied.\n- Tested.\n';
  const opened = '## Unreleased\n\n- Tidied.\n- Tested.\n\n## 1.2\n\n- New.\n\n## 1.1';
  const [released, added] = [(text) => text.replace('## Unreleased', opened), (text) => `${text}- Mine.\n`];
  expect(mergeTexts(ancestor, released(ancestor), added(ancestor))).toBe(added(released(ancestor)));
});

test('a file whose lines are all shuffled is one change', () => {
  const lines = Array.from({ length: 3000 }, (_, index) => `- ${index}\n`);
  const [ancestor, reversed] = [lines, lines.toReversed()].map((each) => `# Log\n\n${each.join('')}`);
  expect(mergeTexts(ancestor, reversed, `Top.\n${ancestor}`)).toBe(`Top.\n${reversed}`);
  expect(mergeTexts(ancestor, reversed, ancestor.replace('- 77\n', ''))).toBeUndefined();
});

test('a line of the merged text is found in the branch’s own', () => {
  const ownLine = lineMapping('a\ntheirs\ntheirs too\nb\nmine\nd\n', 'a\nb\nmine\nremoved by them\nd\n');
  expect([1, 2, 3, 4, 5, 6].map(ownLine)).toEqual([1, 1, 1, 2, 3, 5]);
});
