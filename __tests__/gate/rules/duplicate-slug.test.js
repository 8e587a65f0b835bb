import { expect, test } from '@jest/globals';
import { ARM, FOLDER, GOOD, MINE, briefsOn, findingsOn } from '../../support/gate.js';
import { towncrierPackage } from '../../support/samples.js';

test.each(['mine.minor.rst', 'mine.skip', 'MINE.rst'])('tiered: beside %s', async (name) => {
  const findings = await findingsOn([ARM, { [`${FOLDER}/${name}`]: GOOD, [`${FOLDER}/mine-2.skip`]: '' }], {
    [MINE]: GOOD,
  });
  expect(findings).toMatchObject([
    { rule: 'duplicate-slug', severity: 'error', file: MINE, hint: `Rename this file to ${FOLDER}/mine-3.rst.` },
  ]);
});

test('two that were there before are a warning', async () => {
  const base = [ARM, { [`${FOLDER}/a.rst`]: GOOD }, { [`${FOLDER}/a.minor.rst`]: GOOD }];
  expect(await briefsOn(base, { [MINE]: GOOD })).toEqual([`warning duplicate-slug ${FOLDER}/a.minor.rst:1`]);
});

test('towncrier: the next counter is offered, and other types and orphans are free', async () => {
  const base = { ...towncrierPackage(), 'news/7.doc': 'A.', 'news/7.doc.1': 'B.', 'news/+x.doc': 'C.' };
  const findings = await findingsOn(base, { 'news/07.doc.rst': 'D.', 'news/7.bugfix': 'E.', 'news/+x.doc.rst': 'F.' });
  expect(findings).toMatchObject([{ rule: 'duplicate-slug', hint: 'Rename this file to news/07.doc.2.rst.' }]);
});
