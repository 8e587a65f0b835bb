import { describe, expect, test } from '@jest/globals';
import { FORMATS, changesBetween, item, release } from '../../support/changelogs.js';
import { CONFIG, findingsOn } from '../../support/gate.js';

const HOSE = item(22, 'The hose no longer kinks in frost.');
const V1 = release('1.0.1', '2026-02-01', item(11, 'Filters last a whole seasn.'));
const V0 = release('1.0.0', '2026-01-01', item(1, 'Water comes out.'));
const START = { version: '1.0.1', pending: [HOSE], releases: [V1, V0] };
const MENDED = { ...V1, items: [item(11, 'Filters last a whole season.')] };

describe.each(Object.keys(FORMATS).filter((name) => name !== 'reno'))('%s', (format) => {
  async function said(log, rules = '[rules]\nreleased-text = "error"\n') {
    const [before, after] = [START, { ...START, ...log }].map(FORMATS[format]);
    const findings = await findingsOn(
      { ...before, [CONFIG]: rules + (before[CONFIG] ?? '') },
      changesBetween(before, after),
    );
    return findings.map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);
  }

  test('an edit to a version that is out is refused only where the rule is on', async () => {
    expect(await said({ releases: [MENDED, V0] }, '')).toEqual([]);
    expect(await said({ releases: [MENDED, V0] })).toEqual([
      'error released-text: This change edits the text of 1.0.1, which is out.',
    ]);
  });

  test('a lost version is said once', async () => {
    expect(await said({ releases: [V0] })).toEqual([
      'error released-text: This change removes 1.0.1 from the changelog.',
    ]);
  });

  test('a release, and a new entry, pass', async () => {
    const releases = [release('1.0.2', '2026-03-01', HOSE), MENDED, V0];
    expect(await said({ version: '1.0.2', pending: [], releases })).toEqual([]);
    expect(await said({ pending: [item(23, 'Doubled the flow.'), HOSE] })).toEqual([]);
  });
});
