import { expect, test } from '@jest/globals';
import { ARM, GOOD, briefsOn } from '../../support/gate.js';
import { TOWNCRIER_NEWS, towncrierPackage } from '../../support/samples.js';

const ROVER = towncrierPackage();
const ENTRY = { 'news/1.doc.rst': 'Text.' };
const UNMARKED = { 'NEWS.rst': TOWNCRIER_NEWS.replace('.. towncrier release notes start\n\n', '') };
const settings = (more) => ({ 'pyproject.toml': towncrierPackage('', more)['pyproject.toml'] });
const faultsIn = async (...args) => (await briefsOn(...args)).filter((brief) => brief.includes(' setup '));

test.each([
  ['the start marker is removed', ROVER, UNMARKED, ['error setup NEWS.rst:1']],
  [
    'it is mistyped',
    ROVER,
    { 'NEWS.rst': TOWNCRIER_NEWS.replace('notes start', 'notes  start') },
    ['error setup NEWS.rst:4'],
  ],
  ['the settings name another', ROVER, settings('start_string = ".. here"'), ['error setup NEWS.rst:4']],
  [
    'it was gone before',
    [ROVER, UNMARKED],
    { ...ENTRY, 'NEWS.rst': `${UNMARKED['NEWS.rst']}\nMore.\n` },
    ['notice setup NEWS.rst:1'],
  ],
  ['a changelog with no title needs none', ROVER, { 'NEWS.rst': '0.9.0\n=====\n\n- Turns.\n' }, []],
  ['the changelog is deleted while fragments wait', [ROVER, ENTRY], { 'NEWS.rst': null }, ['warning setup NEWS.rst:1']],
  [
    'a pending fragment’s type is dropped',
    [ROVER, ENTRY],
    settings('[tool.towncrier.fragment.fix]'),
    ['error setup pyproject.toml:1'],
  ],
  [
    'it is renamed along',
    [ROVER, ENTRY],
    { ...settings('[tool.towncrier.fragment.fix]'), 'news/1.doc.rst': null, 'news/1.fix.rst': 'Text.' },
    [],
  ],
  [
    'the folder moves without its fragments',
    [ROVER, ENTRY],
    { 'pyproject.toml': ROVER['pyproject.toml'].replace('"news"', '"changes"') },
    ['error setup pyproject.toml:1'],
  ],
  [
    'a tiered package has fragments and no changelog',
    { ...ARM, 'leg/setup.py': '' },
    { 'leg/changelog.d/a.rst': GOOD },
    ['notice setup leg/CHANGELOG.rst:1'],
  ],
])('%s', async (_, base, changes, expected) => {
  expect(await faultsIn(base, changes)).toEqual(expected);
});
