import { expect, test } from '@jest/globals';
import { ARM, CHANGELOG, MINE, OLD, findingsOn, fixed } from '../../support/gate.js';
import { TIERED_CHANGELOG } from '../../support/samples.js';

test.each([
  ['* See func:`grip`.', '* See :func:`grip`.'],
  ['* See :func`grip` now.', '* See :func:`grip` now.'],
  ['* See :func: `grip`.', '* See :func:`grip`.'],
  ['* See [it](https://example.org).', '* See `it <https://example.org>`__.'],
  ['* One.\n\n  .. note: Mind.', '  .. note:: Mind.'],
  ['* These:\n  * one', '* These:\n\n  * one'],
])('%j', async (body, correction) => {
  expect(await findingsOn(ARM, { [MINE]: fixed(body) })).toMatchObject([
    { rule: 'slip', severity: 'warning', correction },
  ]);
});

test.each([
  '* Note: `this` is fine.',
  '* ``[a](https://example.org)``',
  '* A range of 3\n  - 5 is fine.',
  '* One.\n\n  .. todo: later',
])('%j is none', async (body) => {
  expect(await findingsOn(ARM, { [MINE]: fixed(body) })).toEqual([]);
});

test('a bullet that a pending fragment swallows names that fragment', async () => {
  const findings = await findingsOn([ARM, { [OLD]: fixed('* One.\n\nProse.') }], { [MINE]: fixed('* Two.') });
  expect(findings).toMatchObject([{ rule: 'slip', file: MINE, line: 4, hint: expect.stringContaining(`${OLD}:6`) }]);
});

test.each([
  ['puts code in double ones', '``a``', {}, ['* Set ``max_speed``.']],
  ['uses them itself', '``a`` `b`', {}, []],
  ['has a default role', '``a``', { 'docs/conf.py': 'default_role = "literal"' }, []],
])('single backquotes, where the project %s', async (_, entry, docs, expected) => {
  const changelog = { [CHANGELOG]: `${TIERED_CHANGELOG}\n${`* ${entry}\n`.repeat(12)}` };
  const findings = await findingsOn([ARM, { ...changelog, ...docs }], { [MINE]: fixed('* Set `max_speed`.') });
  expect(findings.map(({ correction }) => correction)).toEqual(expected);
});
