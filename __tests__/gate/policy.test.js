// What needs no fragment, and what the configuration makes of a finding.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { judge } from '../../src/gate/gate.js';
import { findScope } from '../../src/gate/scope.js';
import { isUsualSkipLabel } from '../../src/gate/skip-labels.js';
import { shellPattern, starPattern } from '../../src/text/wildcards.js';
import { CONFIG, briefsOn, findingsOn, verdictOn } from '../support/gate.js';
import { towncrierPackage } from '../support/samples.js';
import { repositoryOf } from '../support/snapshot.js';

const ROVER = towncrierPackage();
const EDIT = { 'main.py': 'speed = 2\n' };
const resultOf = async (files, proposal, changes = EDIT) =>
  (await verdictOn({ ...ROVER, ...files }, changes, proposal)).result;
const lines = (text) => text.trim().split(/\s*[\n|]\s*/);

test('the usual spellings of a skip label waive, and a label that asks for an entry does not', () => {
  const waiving = lines(`
    skip-changelog | Skip Changelog | SKIP_CHANGELOG | skipchangelog | no changelog | No Changelog Entry Needed
    ci:skip-news | skip news | no-news | no news fragment | skip-release-notes | release-note-none | release-notes: no
    changelog: skip | changelog/not-required | :fast_forward: skip changelog | 🚫 no changelog | bot:chronographer:skip
    doesn't need changelog | exclude from changelog | skip-changelog-checks`);
  const others = lines(`
    changelog | needs changelog | needs-news | changelog required | missing changelog | no changelog yet | skip ci
    blocked: no changelog | do not skip changelog | don't merge: no changelog | no newsletter | piano news | news`);
  expect([waiving.filter((label) => !isUsualSkipLabel(label)), others.filter(isUsualSkipLabel)]).toEqual([[], []]);
});

test.each([
  ['labels:\n  skip-changelog: small fry # Why not.\n', 'Small Fry'],
  ['labels:\r\n  skip-changelog: "bot: #skip"\r\n', 'bot: #skip'],
  ["labels: { skip-changelog: 'tiny' }", 'tiny'],
  ['labels:\n  skip-changelog: >-\n    folded\n', 'folded'],
])('chronographer’s label in %j waives', async (text, label) => {
  const verdict = await verdictOn({ ...ROVER, '.github/chronographer.yml': text }, EDIT, { labels: [label] });
  expect(verdict).toMatchObject({ result: 'skipped', waiver: `the label "${label}"` });
});

test('a pull request cannot name a skip label for itself', async () => {
  const changes = { ...EDIT, '.github/chronographer.yml': 'labels:\n  skip-changelog: bug\n' };
  expect(await resultOf({}, { labels: ['bug'] }, changes)).toBe('fail');
});

test('labels that are named are the only ones', async () => {
  const resultWith = async (label) => {
    const proposal = { branch: 'x', labels: [label], fromFork: false };
    const scope = await findScope(repositoryOf([ROVER], EDIT));
    return (await judge(scope, { proposal, skipLabels: ['trivial'], date: '2026-05-06' })).result;
  };
  expect([await resultWith('Trivial'), await resultWith('skip-changelog')]).toEqual(['skipped', 'fail']);
});

test.each([
  ['', { author: 'dependabot[bot]' }, 'skipped'],
  ['', { author: 'pre-commit-ci[bot]' }, 'skipped'],
  ['', { author: 'acme-renovate[bot]' }, 'skipped'],
  ['', { author: 'dependabot-fan' }, 'fail'],
  ['', { author: 'copilot-swe-agent[bot]' }, 'fail'],
  ['', { author: 'github-actions[bot]' }, 'fail'],
  ['exempt_authors = []', { author: 'dependabot[bot]' }, 'fail'],
  ['exempt_titles = ["chore(*):*"]', { title: 'CHORE(a/b): tidy' }, 'skipped'],
  ['exempt_titles = ["[docs]*"]', { title: 'd: not a class of characters' }, 'fail'],
  ['exempt_titles = ["typo"]', { title: 'typo and a feature' }, 'fail'],
  ['exempt_titles = ["*"]', {}, 'fail'],
])('with %j, %j gives %s', async (config, proposal, result) => {
  expect(await resultOf({ [CONFIG]: config }, proposal)).toBe(result);
});

test('a waiver hides no broken fragment', async () => {
  const findings = await briefsOn(ROVER, { ...EDIT, 'news/1.bugfx.rst': 'Fixed.' }, { author: 'renovate[bot]' });
  expect(findings).toEqual(['error fragment-name news/1.bugfx.rst:1']);
});

test('tooling needs no fragment until "ignore" is set; source, tests, docs and manifests do', async () => {
  const tooling = lines(`
    .github/workflows/ci.yml | .pre-commit-config.yaml | .vscode/settings.json | .circleci/config.yml | tox.ini | noxfile.py
    uv.lock | web/package-lock.json | web/.eslintrc.json | ruff.toml | codecov.yml | .readthedocs.yaml | .gitignore`);
  const others = lines(`
    src/lock.py | tests/test_a.py | tests/data/uv.lock | docs/index.rst | README.md | setup.cfg | requirements.txt
    web/package.json | src/ci/run.py | Dockerfile`);
  const failing = async (files, paths) => {
    const results = await Promise.all(paths.map((path) => resultOf(files, {}, { [path]: 'changed' })));
    return paths.filter((_, index) => results[index] === 'fail');
  };
  expect(await failing({}, [...tooling, ...others])).toEqual(others);
  expect(await failing({ [CONFIG]: 'ignore = []' }, tooling)).toEqual(tooling);
});

test('[rules] raises, lowers and turns off what the change causes, and raises nothing else', async () => {
  const under = (rules, changes, files) => briefsOn({ ...ROVER, ...files, [CONFIG]: `[rules]\n${rules}` }, changes);
  const standIn = { 'news/xxxx.doc.rst': 'Text.' };
  expect(await under('placeholder = "error"', standIn)).toEqual(['error placeholder news/xxxx.doc.rst:1']);
  expect(await under('placeholder = "off"', standIn)).toEqual([]);
  expect(await under('missing-fragment = "notice"', EDIT)).toEqual(['notice missing-fragment main.py:1']);
  expect(await under('fragment-name = "error"', { 'news/1.doc': 'A.' }, { 'news/2.dco': 'B.' })).toEqual([
    'notice fragment-name news/2.dco:1',
  ]);
  await expect(under('markpu = "off"', EDIT)).rejects.toThrow('Did you mean "markup"?');
  await expect(under('markup = "fatal"', EDIT)).rejects.toThrow('"error", "warning", "notice" or "off"');
});

test('what is wrong in files that the change leaves alone is one notice, over all packages', async () => {
  const strays = { 'news/1.dco': 'A.', 'news/2': 'B.', 'lid/news/3.fixx': 'C.' };
  const changes = { 'news/4.doc': 'D.', 'lid/news/5.doc': 'E.' };
  expect(await findingsOn({ ...ROVER, ...towncrierPackage('lid/'), ...strays }, changes)).toMatchObject([
    { severity: 'notice', file: 'news/1.dco', hint: expect.stringContaining('news/2 and lid/news/3.fixx') },
  ]);
});

test('a pattern with stars agrees with the regular expression that it stands for', () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
  const agrees = (pattern, name) => {
    const source = pattern.replaceAll('.', '\\.').replaceAll('*', '.*');
    expect(starPattern(pattern)(name)).toBe(new RegExp(`^${source.replace(/[?[\]]/g, '\\$&')}$`, 'i').test(name));
    expect(shellPattern(pattern)(name)).toBe(
      new RegExp(`^${source.replaceAll('?', '.').replaceAll('[!', '[^')}$`).test(name),
    );
  };
  fc.assert(fc.property(text('a', 'b', '*', '*', '.', '?', '[a-b]', '[!a]'), text('a', 'A', 'b', '.', '?'), agrees), {
    seed: 1,
    numRuns: 2000,
  });
});
