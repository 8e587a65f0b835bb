import { expect, test } from '@jest/globals';
import { ARM, CODE, FOLDER, GOOD, MINE, OLD, briefsOn, fixed } from '../../support/gate.js';
import { towncrierPackage } from '../../support/samples.js';

const OTHER = fixed('* Reworded.');
const TARGET = fixed('* See _`grip`.');

test.each([
  ['an edit', GOOD, { [OLD]: OTHER }, [`error fragment-immutable ${OLD}:1`]],
  ['an edit beside code', GOOD, { ...CODE, [OLD]: OTHER }, [`error fragment-immutable ${OLD}:1`]],
  ['a deletion', GOOD, { [OLD]: null }, [`error fragment-immutable ${OLD}:1`]],
  [
    'a new tier',
    GOOD,
    { [OLD]: null, [`${FOLDER}/old.major.rst`]: GOOD },
    [`error fragment-immutable ${FOLDER}/old.major.rst:1`],
  ],
  ['new line ends', GOOD, { [OLD]: GOOD.replaceAll('\n', '\r\n') }, []],
  ['a repair of markup', fixed('* *open'), { [OLD]: OTHER }, []],
  ['a repair of a seam', fixed('* One.\n\nProse.'), { [OLD]: OTHER }, []],
  ['removing an invalid one', 'No title.', { [OLD]: null }, []],
  ['a repair of what clashes with the new fragment', TARGET, { [OLD]: OTHER, [MINE]: TARGET }, []],
])('%s', async (_, pending, changes, expected) => {
  expect(await briefsOn([ARM, { [OLD]: pending }], changes)).toEqual(expected);
});

test('towncrier’s fragments may be edited and deleted', async () => {
  const base = { ...towncrierPackage(), 'news/1.doc': 'One.', 'news/2.doc': 'Two.' };
  expect(await briefsOn(base, { 'main.py': '', 'news/1.doc': 'Better.', 'news/2.doc': null })).toEqual([]);
});
