import { expect, test } from '@jest/globals';
import { ARM, MINE, OLD, briefsOn, fixed } from '../../support/gate.js';

test.each([
  ['* One.\n\nA closing\nremark.', [`warning seam ${MINE}:6`]],
  ['* One.\n\n.. note::\n\n   Mind this.', [`warning seam ${MINE}:6`]],
  ['* One.\n\n  A remark of the bullet’s.', []],
  ['An opening remark:\n\n* One.', []],
])('%j', async (body, expected) => {
  expect(await briefsOn(ARM, { [MINE]: fixed(body) })).toEqual(expected);
});

test('another author’s seam is no finding until something runs into it', async () => {
  expect(
    await briefsOn([ARM, { [OLD]: fixed('* One.\n\nProse.') }], { [MINE]: 'Added\n^^^^^\n\n* Two\n  lines.\n' }),
  ).toEqual([]);
});
