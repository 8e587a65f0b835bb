import { expect, test } from '@jest/globals';
import { verdictOn } from '../support/gate.js';
import { TOWNCRIER_NEWS, towncrierPackage } from '../support/samples.js';

const PENDING = {
  'news/21.bugfix.rst': 'The left wheel no longer squeaks on sand.\n',
  'news/22.feature.rst': 'Added a second camera to the mast.\n',
};
const STATIC = {
  ...towncrierPackage(),
  ...PENDING,
  'docs/guide.rst': 'Guide\n',
  'rover/__init__.py': '__version__ = "0.9.0"\n',
};
const DYNAMIC = { ...STATIC, 'pyproject.toml': STATIC['pyproject.toml'].replace('version = "0.9.0"\n', '') };
const CLEARED = { 'news/21.bugfix.rst': null, 'news/22.feature.rst': null };
const CODE = { 'main.py': 'speed = 2\n' };
const COPIED = Object.values(PENDING)
  .map((text) => `- ${text}`)
  .join('');
const withEntry = (text) => ({
  'NEWS.rst': TOWNCRIER_NEWS.replace(
    'Rover 0',
    `Rover 1.0.0 (2026-05-06)\n========================\n\n${text}\nRover 0`,
  ),
});
const stating = (version) => ({ 'pyproject.toml': STATIC['pyproject.toml'].replace('0.9.0', version) });
const statusOf = async (base, changes) => (await verdictOn(base, changes)).packages[0].status;

test.each([
  ['the text goes to a page of its own', STATIC, { ...CODE, ...CLEARED, 'docs/releases/next.md': COPIED }],
  ['a new page of any name has it', STATIC, { ...CODE, ...CLEARED, 'docs/announce/latest.md': COPIED }],
  ['that page is reworded', STATIC, { ...CODE, ...CLEARED, 'docs/whatsnew.rst': '- Quieter (#21)\n- Sharper (#22)\n' }],
  ['the changelog’s entry is reworded', STATIC, { ...CODE, ...CLEARED, ...withEntry('- All is better.\n') }],
  ['the entries join a pre-release’s', STATIC, { ...CODE, ...CLEARED, 'NEWS.rst': TOWNCRIER_NEWS + COPIED }],
  ['the next version opens in the manifest', STATIC, { ...CODE, ...CLEARED, ...stating('1.1.0.dev0') }],
  ['it opens in the source', DYNAMIC, { ...CLEARED, 'rover/__init__.py': '__version__ = "1.1.dev0"\n' }],
  ['it opens with a page', DYNAMIC, { ...CODE, ...CLEARED, 'docs/whatsnew/1.1.rst': 'To come.\n' }],
  ['nothing was pending', [STATIC, CLEARED], { ...stating('1.0.0'), ...withEntry('No changes.\n') }],
])('a release: %s', async (_, base, changes) => {
  expect(await statusOf(base, changes)).toBe('release');
});

test.each([
  ['the fragments are only deleted', { ...CODE, ...CLEARED }],
  ['some page changes too', { ...CODE, ...CLEARED, 'docs/releasing.rst': 'Run the script.\n' }],
  ['a guide has the same words', { ...CODE, ...CLEARED, 'docs/guide.rst': COPIED }],
  ['the changelog gains a line', { ...CODE, ...CLEARED, 'NEWS.rst': `${TOWNCRIER_NEWS}- And stop.\n` }],
  ['the version goes back', { ...CODE, ...CLEARED, ...stating('0.8.0') }],
  ['the version moves and one fragment goes', { ...CODE, 'news/21.bugfix.rst': null, ...stating('1.0.0') }],
  ['a version is typed in beside code', { ...CODE, ...stating('1.0.0'), ...withEntry('- Faster.\n') }],
])('no release: %s', async (_, changes) => {
  expect(await statusOf(STATIC, changes)).toBe('fail');
});
