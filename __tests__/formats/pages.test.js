import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { openProject } from '../../src/formats/discovery/project.js';
import { pageFileOf } from '../../src/formats/pages/files.js';
import { mentionsIn } from '../../src/formats/pages/index-page.js';
import { pages } from '../../src/formats/pages/index.js';
import { readPage } from '../../src/formats/pages/page.js';
import { judge } from '../../src/gate/gate.js';
import { findScope } from '../../src/gate/scope.js';
import { Snapshot } from '../../src/repository/snapshot.js';
import { Source } from '../../src/text/source.js';
import { repositoryOf } from '../support/snapshot.js';

const DIR = 'docs/whatsnew';
const CODE = { 'main.py': 'speed = 2\n' };
const MISSING = ['error missing-fragment main.py:1'];
const titled = (words, rule = '-') => `${words}\n${rule.repeat(words.length)}\n`;
const page = (title, item = `* Of ${title}.`) => `${titled(title)}\n${titled('Fixes', '~')}\n${item}\n`;
const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${DIR}/${name}`, text]));
const including = (...names) => `${titled('News', '=')}\n${names.map((name) => `.. include:: ${name}.rst\n`).join('')}`;
const toctree = (...names) => `${titled('News', '=')}\n.. toctree::\n\n${names.map((name) => `   ${name}\n`).join('')}`;

const COMING = page('v1.2.0 (unreleased)', '* A horn.');
const OUT = { 'v1.1.0.rst': page('v1.1.0 (2026-02-01)'), 'v1.0.0.rst': page('v1.0.0 (2026-01-01)') };
const RELEASED = inFolder({ ...OUT, 'index.rst': toctree('v1.1.0', 'v1.0.0') });
const PROJECT = inFolder({ ...OUT, 'v1.2.0.rst': COMING, 'index.rst': including('v1.2.0', 'v1.1.0', 'v1.0.0') });
const FIXED = inFolder({
  ...OUT,
  'latest.rst': page('What is new', '* A horn.\n* A bell.'),
  'index.rst': including('latest', 'v1.1.0', 'v1.0.0'),
});

const verdictFor = async (repository) =>
  judge(await findScope(repository), {
    proposal: { branch: 'mast', labels: [], fromFork: false },
    skipLabels: [],
    date: '2026-05-06',
  });
const briefsOf = ({ findings }) =>
  findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file.replace(`${DIR}/`, '')}:${line}`);
const briefs = async (files, changes, tags) => briefsOf(await verdictFor(repositoryOf([files], changes, tags)));
const adding = (files, name, text = '* A mast.\n') => ({ ...CODE, [`${DIR}/${name}`]: files[`${DIR}/${name}`] + text });

async function open(files, tags) {
  const repository = repositoryOf([files], {}, tags);
  const snapshot = new Snapshot(repository.base, repository);
  return (await openProject(snapshot)).packages[0].open(snapshot);
}

test.each([
  ['12.3.0.rst', '12.3.0'],
  ['version0.15.0.rst', '0.15.0'],
  ['release_3.6.rst', '3.6'],
  ['1.18.0-notes.rst', '1.18.0'],
  ['v0-6-5.txt', '0.6.5'],
  ['CHANGELOG-1.30.md', '1.30'],
  ['v2.0.0rc1.md', '2.0.0rc1'],
  ['v0.4.x.rst', '0.4'],
  ['latest.rst', 'fixed'],
  ['release_dev.rst', 'fixed'],
  ['v0.X.Y-example.rst', undefined],
  ['123.bugfix.rst', undefined],
  ['names.rst', undefined],
])('the file %s is the page %s', (name, expected) => {
  const file = pageFileOf(`${DIR}/${name}`);
  expect(file && (file.version ?? 'fixed')).toBe(expected);
});

test.each([
  [`${titled('Pump 3.2 release notes', '=')}\n${titled('What is new in Pump 3.2?')}\n${titled('Python 3.9')}`, ['3.2']],
  [`${titled('Pump 3.2', '=')}\n${titled('Release 3.2.1')}\n* A.\n\n${titled('Release 3.2.0')}`, ['3.2.1', '3.2.0']],
  [`${titled('Version 3.2.1')}\n* A.\n\n${titled('Version 3.2.0')}`, ['3.2.1', '3.2.0']],
  [`${titled('Release notes', '=')}\n* A.\n\n${titled('Fixes')}\n${titled('Upgrading to 3.2')}`, ['3.2']],
  [`${titled('Added')}\n* A.\n\n${titled('Fixed')}\n* B.\n`, ['3.2']],
])('the page 3.2 with %j holds %j', (text, versions) => {
  const { releases } = readPage({ path: '3.2.rst', version: '3.2' }, new Source('3.2.rst', text));
  expect(releases.map(({ version }) => version)).toEqual(versions);
});

test('any text is a page with a release, and an index whose mentions are whole lines', () => {
  const lines = [
    '1.2',
    '===',
    '# v1.2.1',
    '* A.',
    '',
    '   1.2',
    '.. include:: 1.2.rst',
    '```{include} 1.2.rst',
    '```',
    '.. _a:',
    'Unreleased',
  ];
  const file = { path: '1.2.rst', version: '1.2' };
  const holds = (picked) => {
    const source = new Source(file.path, `${picked.join('\n')}\n`);
    expect(readPage(file, source).releases.length).toBeGreaterThan(0);
    for (const { start, end } of mentionsIn(source, [file]))
      expect(`\n${source.text}`[start] + source.text[end - 1]).toBe('\n\n');
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...lines), { maxLength: 12 }), holds), { seed: 20, numRuns: 200 });
});

describe('the gate', () => {
  test('wants an item on the coming page', async () => {
    const verdict = await verdictFor(repositoryOf([PROJECT], CODE));
    expect(briefsOf(verdict)).toEqual(MISSING);
    expect(verdict.findings[0].message).toContain(`${DIR}/v1.2.0.rst`);
    expect(await briefs(PROJECT, adding(PROJECT, 'v1.2.0.rst'))).toEqual([]);
    expect(await briefs(FIXED, adding(FIXED, 'latest.rst', `\n${titled('A mast', '~')}\nIt folds.\n`))).toEqual([]);
  });

  test('reads a byte-order mark and CRLF', async () => {
    const text = `\uFEFF${COMING}* Takes *args.\n`.replaceAll('\n', '\r\n');
    expect(await briefs(PROJECT, { ...CODE, [`${DIR}/v1.2.0.rst`]: text })).toEqual(['error markup v1.2.0.rst:8']);
  });

  test('takes no contributor’s name for an entry', async () => {
    expect(await briefs(PROJECT, adding(PROJECT, 'v1.2.0.rst', `\n${titled('Contributors', '~')}\n* Ada\n`))).toEqual(
      MISSING,
    );
  });

  test.each(['* A mast.\n', '\nThe mast folds.\n'])('finds %j misfiled on a page that is out', async (text) => {
    const { findings } = await verdictFor(repositoryOf([PROJECT], adding(PROJECT, 'v1.1.0.rst', text)));
    expect(findings).toMatchObject([
      { rule: 'misfiled', file: `${DIR}/v1.1.0.rst`, hint: expect.stringContaining('v1.2.0.rst') },
    ]);
  });

  test('finds an item misfiled where a release has renamed the fixed page', async () => {
    const tip = { ...RELEASED, [`${DIR}/v1.2.0.rst`]: page('v1.2.0 (2026-03-01)', '* A horn.\n* A bell.') };
    expect(await briefs(tip, { ...CODE, [`${DIR}/latest.rst`]: `${FIXED[`${DIR}/latest.rst`]}* A mast.\n` })).toContain(
      'error misfiled latest.rst:9',
    );
  });

  test.each([
    [
      ['v1.0.0', 'v1.1.0'],
      ['1.2', '1.1.1'],
    ],
    [['v1.0.0', 'v1.1.0', 'v1.1.1', 'v1.2.0'], []],
    [[], ['1.2']],
  ])('with the tags %j, the unmarked pages %j are coming', async (tags, coming) => {
    const versions = ['1.2', '1.1.1', '1.1', '1.0'];
    const files = inFolder(Object.fromEntries(versions.map((each) => [`${each}.rst`, page(each)])));
    const results = await Promise.all(versions.map((each) => briefs(files, adding(files, `${each}.rst`), tags)));
    expect(versions.filter((_, index) => !results[index].length)).toEqual(coming);
  });

  test.each([
    ['dates the title', PROJECT, inFolder({ 'v1.2.0.rst': page('v1.2.0 (2026-03-01)', '* A horn.') })],
    ['adds a whole page', RELEASED, inFolder({ 'v1.2.0.rst': page('v1.2.0 (2026-03-01)') })],
    [
      'renames the fixed page',
      FIXED,
      inFolder({
        'latest.rst': null,
        'v1.2.0.rst': page('v1.2.0', '* A horn.\n* A bell.'),
        'index.rst': including('v1.2.0', 'v1.1.0', 'v1.0.0'),
      }),
    ],
    [
      'sets the version',
      { ...PROJECT, 'package.json': '{"version": "1.2.0-dev"}' },
      { 'package.json': '{"version": "1.2.0"}' },
    ],
  ])('passes a release that %s', async (_, files, changes) => {
    expect(await verdictFor(repositoryOf([files], { ...CODE, ...changes }))).toMatchObject({
      findings: [],
      packages: [{ status: 'release' }],
    });
  });

  test('lints an included page with the titles and targets around it', async () => {
    const files = { ...PROJECT, [`${DIR}/v1.1.0.rst`]: `${OUT['v1.1.0.rst']}\n.. _Ada: https://example.org/a\n` };
    expect(await briefs(files, adding(files, 'v1.2.0.rst', '* By Ada_.\n'))).toEqual([]);
    const twice = adding(files, 'v1.2.0.rst', '* A mast.\n\n.. _Ada: https://example.org/b\n');
    expect(await briefs(files, twice)).toEqual(['error markup v1.2.0.rst:10']);
    const restyled = { ...CODE, [`${DIR}/v1.2.0.rst`]: `${COMING.replace('~~~~~', '^^^^^')}* A mast.\n` };
    expect(await briefs(files, restyled)).toEqual([expect.stringContaining('error markup')]);
    expect(await briefs({ ...files, [`${DIR}/index.rst`]: toctree('v1.2.0', 'v1.1.0', 'v1.0.0') }, restyled)).toEqual(
      [],
    );
  });

  test('checks the cross-references of an item', async () => {
    const files = {
      ...PROJECT,
      'docs/conf.py': 'project = "pump"\n',
      'docs/index.rst': `.. _valves:\n\n${titled('Pump')}`,
    };
    expect(await briefs(files, adding(files, 'v1.2.0.rst', '* See :ref:`valves`.\n'))).toEqual([]);
    expect(await briefs(files, adding(files, 'v1.2.0.rst', '* See :ref:`valvs`.\n'))).toEqual([
      expect.stringContaining('cross-reference v1.2.0.rst:8'),
    ]);
  });

  test('warns of a new page that the toctree lacks', async () => {
    expect(await briefs(RELEASED, { ...CODE, [`${DIR}/v1.2.0.rst`]: COMING })).toEqual(['warning setup v1.2.0.rst:1']);
  });

  test('reads few of many pages, and still sees an old one go', async () => {
    const old = Array.from({ length: 300 }, (_, minor) => [`v0.${minor}.0.rst`, page(`v0.${minor}.0 (2020-01-01)`)]);
    const files = { ...PROJECT, ...inFolder(Object.fromEntries(old)) };
    const repository = repositoryOf([files], { ...adding(files, 'v1.2.0.rst'), [`${DIR}/v0.7.0.rst`]: null });
    const paths = [];
    const read = (requests) => (paths.push(...requests.map(({ path }) => path)), repository.read(requests));
    const { findings } = await verdictFor({ ...repository, read });
    expect(findings).toMatchObject([{ rule: 'damage', message: expect.stringContaining('0.7.0') }]);
    expect(paths.length).toBeLessThan(25);
    const changelog = await open(files);
    expect((await changelog.withAllReleases()).history.releases()).toHaveLength(303);
  });
});

describe('create', () => {
  const proposed = async (files, request) =>
    (await open(files)).writer.propose({ slug: 'mast', type: 'fix', content: 'A mast.', ...request });

  test('adds to the coming page', async () => {
    expect(await proposed(PROJECT)).toMatchObject({ path: `${DIR}/v1.2.0.rst`, text: `${COMING}* A mast.\n` });
  });

  test.each([
    [toctree('v1.1.0', 'v1.0.0'), toctree('v1.2.0', 'v1.1.0', 'v1.0.0')],
    [toctree('v1.0.0', 'v1.1.0'), toctree('v1.0.0', 'v1.1.0', 'v1.2.0')],
    [
      '.. _v1_1_0:\n.. include:: v1.1.0.rst\n',
      '.. _v1_2_0:\n.. include:: v1.2.0.rst\n.. _v1_1_0:\n.. include:: v1.1.0.rst\n',
    ],
  ])('with none, writes a page that passes, and lists it in %j', async (index, expected) => {
    const files = { ...RELEASED, [`${DIR}/index.rst`]: index };
    const { path, text, alongside } = await proposed(files);
    expect([path, text]).toEqual([`${DIR}/v1.2.0.rst`, page('v1.2.0 (unreleased)', '* A mast.')]);
    expect(alongside).toMatchObject([{ path: `${DIR}/index.rst`, text: expected }]);
    expect(await briefs(files, { ...CODE, [path]: text, [`${DIR}/index.rst`]: expected })).toEqual([]);
  });
});

describe('build', () => {
  const built = async (files, version) => {
    const { documents, consumed } = (await open(files)).builder.build({ version, date: '2026-03-01' });
    return Object.fromEntries([
      ...consumed.map((path) => [path, null]),
      ...documents.map(({ path, text }) => [path, text.text]),
    ]);
  };

  test('dates the title, after which the page can be published', async () => {
    const written = await built(PROJECT, '1.2.0');
    expect(written).toEqual(inFolder({ 'v1.2.0.rst': page('v1.2.0 (2026-03-01)', '* A horn.') }));
    const newestOf = async (files) => [...(await open(files)).releasedEntries()][0];
    expect(await newestOf(PROJECT)).toMatchObject({ version: '1.2.0', isUnreleased: true });
    expect(await newestOf({ ...PROJECT, ...written })).toMatchObject({
      version: '1.2.0',
      path: `${DIR}/v1.2.0.rst`,
      isUnreleased: false,
    });
  });

  test.each([
    [FIXED, 'latest.rst', '* A horn.\n* A bell.'],
    [PROJECT, 'v1.2.0.rst', '* A horn.'],
  ])('renames the page and edits the index, as a release that passes', async (files, name, items) => {
    const written = await built(files, '2.0.0');
    expect(written).toEqual(
      inFolder({
        [name]: null,
        'v2.0.0.rst': page('v2.0.0 (2026-03-01)', items),
        'index.rst': including('v2.0.0', 'v1.1.0', 'v1.0.0'),
      }),
    );
    expect(await briefs(files, { ...CODE, ...written })).toEqual([]);
  });

  test('writes a line for the date where the other pages have one', async () => {
    const withLine = (version, date) => `${titled(`Version ${version}`)}\n**Released ${date}**\n\n* Of ${version}.\n`;
    const files = inFolder({
      '1.1.0.rst': withLine('1.1.0', 'June 2025'),
      'latest.rst': `${titled('Version 1.2.0dev')}\n* Of 1.2.0.\n`,
    });
    expect((await built(files, '1.2.0'))[`${DIR}/1.2.0.rst`]).toBe(withLine('1.2.0', 'March 2026'));
  });
});

test.each(['rst', 'markdown'])(
  'what init writes beside a changelog in %s takes an item and a release',
  async (markup) => {
    const files = Object.fromEntries(
      pages.scaffold({ name: 'pump', changelog: { markup } }).map(({ path, text }) => [path, text]),
    );
    const { path, text } = (await open(files)).writer.propose({ slug: 'mast', content: 'A mast.' });
    expect(await briefs(files, CODE)).toEqual(MISSING);
    expect(await briefs(files, { ...CODE, [path]: text })).toEqual([]);
    const [released, index] = (await open({ ...files, [path]: text })).builder.build({
      version: '1.0.0',
      date: '2026-03-01',
    }).documents;
    expect(released.path).toBe(path.replace('unreleased', '1.0.0'));
    expect(released.text.text).toContain('1.0.0 (2026-03-01)');
    expect(index.text.text).not.toContain('unreleased');
  },
);
