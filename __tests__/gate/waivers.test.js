import { expect, test } from '@jest/globals';
import { ARM, CODE, CONFIG, FOLDER, GOOD, MINE, OLD, briefsOn, fixed, verdictOn } from '../support/gate.js';
import { towncrierPackage } from '../support/samples.js';

const POLICY = { [CONFIG]: 'exempt_descriptions = ["*[x] No entry*"]\nexempt_base_branches = ["stable/*"]' };

test.each([
  [{ description: 'Tidies.\r\n\r\n- [X] no entry\r\n- [ ] Tests' }, 'skipped'],
  [{ description: '- [ ] No entry' }, 'fail'],
  [{ description: '<!-- Write\n- [x] No entry\n-->' }, 'fail'],
  [{ description: 'Tidies.\n<!-- never closed\n- [x] No entry' }, 'fail'],
  [{ description: 'Handles `<!--` too.\n\n- [x] No entry' }, 'skipped'],
  [{ description: '<!-- a -->\n- [x] No entry\n<!-- b -->' }, 'skipped'],
  [{ baseBranch: 'stable/1.x' }, 'skipped'],
  [{ baseBranch: 'stable/1.x', fromFork: true }, 'skipped'],
  [{ baseBranch: 'main', branch: 'stable/1.x' }, 'fail'],
])('%j gives %s', async (proposal, result) => {
  expect((await verdictOn([ARM, POLICY], CODE, proposal)).result).toBe(result);
});

test('a waived change still has its fragments checked', async () => {
  const changes = { ...CODE, [MINE]: fixed('* Fixed ``it.') };
  expect(await briefsOn([ARM, POLICY], changes, { baseBranch: 'stable/1' })).toEqual([`error markup ${MINE}:4`]);
});

test.each([
  [['bug', 'needs changelog', 'No News'], 'No News'],
  [['no news', 'Skip-Changelog'], 'Skip-Changelog'],
  [['bug'], undefined],
])('of the labels %j, the advice names %s', async (labels, label) => {
  const proposal = { description: '', repositoryLabels: async () => labels };
  expect((await verdictOn([ARM, POLICY], CODE, proposal)).waiverAdvice).toEqual({ label, phrase: '[x] No entry' });
});

const EDIT = { 'main.py': 'speed = 2\n' };
const TOWNCRIER = { ...towncrierPackage(), 'news/3.feature.rst': 'Added a horn.\n' };
const WITHDRAWN = { ...EDIT, 'news/3.feature.rst': null };
const changelogWith = (...items) => ({
  'CHANGELOG.md': `# Changelog\n\n## Unreleased\n\n${items.join('\n')}\n\n## 1.0.0 - 2026-01-01\n\n- Wheels.\n`,
});
const REVERT = { title: 'Revert "Add a horn"' };

test.each([
  ['a fragment', TOWNCRIER, WITHDRAWN, REVERT, 'skipped'],
  [
    'a fragment, by its description',
    TOWNCRIER,
    WITHDRAWN,
    { title: 'Too loud', description: 'Reverts acme/rover#3' },
    'skipped',
  ],
  [
    'a fragment, on a local branch',
    TOWNCRIER,
    WITHDRAWN,
    { localWork: async () => ({ subjects: ['Tidy', 'revert: horn'] }) },
    'skipped',
  ],
  ['a fragment that may not be edited', [ARM, { [OLD]: GOOD }], { ...CODE, [OLD]: null }, REVERT, 'skipped'],
  ['a skip marker', [ARM, { [`${FOLDER}/x.skip`]: '' }], { ...CODE, [`${FOLDER}/x.skip`]: null }, REVERT, 'skipped'],
  ['an item', changelogWith('- A horn.', '- A mast.'), { ...EDIT, ...changelogWith('- A mast.') }, REVERT, 'skipped'],
  ['nothing', TOWNCRIER, EDIT, REVERT, 'fail'],
  ['a fragment, but is none', TOWNCRIER, WITHDRAWN, { title: 'Revertible moves' }, 'fail'],
  [
    'nothing, and edits another’s fragment',
    [ARM, { [OLD]: GOOD }],
    { ...CODE, [OLD]: fixed('* Mine.') },
    REVERT,
    'fail',
  ],
])('a revert that withdraws %s', async (_, base, changes, proposal, result) => {
  expect((await verdictOn(base, changes, proposal)).result).toBe(result);
});
