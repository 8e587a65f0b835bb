import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { openProject } from '../../src/formats/discovery/project.js';
import { withChanged } from '../../src/repository/overlay.js';
import { yamlScalar } from '../support/arbitraries/yaml.js';
import { snapshotOf } from '../support/snapshot.js';
import { ask, sampling } from './python.js';

const NOTE = 'releasenotes/notes/lid-0123456789abcdef.yaml';

// Each note has a sound item, since reno takes an empty note and the gate does not.
const note = fc
  .tuple(
    fc.constantFrom('', '---\n', '\uFEFF---\n'),
    fc.constantFrom('fixes:\n  - ', 'upgrade:\n  - ', 'prelude: '),
    yamlScalar,
    fc.boolean(),
  )
  .map(([opening, section, text, isCrlf]) =>
    `${opening}other: Sound.\n${section}${text}\n`.replaceAll('\n', isCrlf ? '\r\n' : '\n'),
  );

const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trimEnd())
    .filter((line) => line && !line.startsWith('.. _'));

test('a note is refused where reno fails on it, and otherwise gives reno’s text', async () => {
  const notes = fc.sample(note, sampling(600));
  const reports = ask('ask_reno.py', notes);
  expect(reports.filter((report) => report === null).length).toBeGreaterThan(notes.length / 5);
  expect(reports.filter(Boolean).length).toBeGreaterThan(notes.length / 5);
  const differences = [];
  for (const [index, text] of notes.entries()) {
    const snapshot = withChanged(snapshotOf({ [NOTE]: text }), [NOTE]);
    const changelog = await (await openProject(snapshot)).packages[0].open(snapshot);
    const [problem] = changelog.fragments[0].contentProblems;
    const ours = problem ? null : linesOf(changelog.compile({ date: '' }).entry.text).join('\n');
    const theirs = reports[index] && linesOf(reports[index]).slice(2).join('\n');
    // reno prints an empty bullet for a blank item, and leaves out a section that it does not know.
    const isStricter = /^This item is empty|is not a section/.test(problem?.message);
    if (ours !== theirs && !isStricter) differences.push({ text, ours, theirs, problem: problem?.message });
  }
  expect(differences.slice(0, 8)).toEqual([]);
}, 120_000);
