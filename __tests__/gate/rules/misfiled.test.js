import { expect, test } from '@jest/globals';
import { briefsOn, verdictOn } from '../../support/gate.js';

const LOG = '# Changelog\n\n## Unreleased\n\n- A mast.\n\n## 1.0.0 - 2026-01-02\n\n- Wheels.\n';
const ROVER = { 'CHANGELOG.md': LOG, 'main.py': '' };
const CODE = { 'main.py': 'speed = 2\n' };
const LATE = { 'CHANGELOG.md': `${LOG}- A camera.\n` };

test.each([
  ['the only new item is under a version that is out', { ...CODE, ...LATE }, ['error misfiled CHANGELOG.md:10']],
  [
    'another is under the coming release',
    { ...CODE, 'CHANGELOG.md': LATE['CHANGELOG.md'].replace('mast.', 'mast.\n- A drill.') },
    [],
  ],
  ['the change needs no entry', { ...LATE, 'uv.lock': '' }, []],
])('%s', async (_, changes, expected) => {
  expect(await briefsOn(ROVER, changes)).toEqual(expected);
});

test('a waiver says that no entry is needed, so the item is only added to the record', async () => {
  expect(await verdictOn(ROVER, { ...CODE, ...LATE }, { labels: ['no changelog'] })).toMatchObject({
    result: 'skipped',
    findings: [],
  });
});
