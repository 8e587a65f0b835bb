import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readConf } from '../../src/formats/releases/conf.js';
import { releases } from '../../src/formats/releases/index.js';
import { Source } from '../../src/text/source.js';
import { briefsOn, findingsOn, verdictOn } from '../support/gate.js';
import { snapshotOf } from '../support/snapshot.js';

const LOG = 'docs/changelog.rst';
const cut = (version) => `:release:\`${version} <2026-01-01>\``;
const logOf = (...items) => `Changelog\n=========\n\n${items.map((item) => `* ${item}\n`).join('')}`;
const PAST = [cut('2.0.0'), ':feature:`2` Two.', cut('1.1.0'), cut('1.0.0'), ':feature:`1` One, see name_.'];
const site = (items, settings = '') => ({
  'docs/conf.py': `extensions = ["releases"]\n${settings}`,
  [LOG]: logOf(...items),
});
const adding = (item) => ({ 'main.py': '', [LOG]: logOf(item, ...PAST) });

async function releasesOf(files) {
  const snapshot = snapshotOf(files);
  const [found] = await releases.discover(snapshot);
  return (await found.open(snapshot)).history.releases().filter(({ entries }) => entries.length);
}

test.each([
  [':bug:`3` A.', ['Next 2.x bugfix release']],
  ['With no role, but :class:`a`.', ['Next 2.x bugfix release']],
  [':bug:`- major` A.', ['Next 2.x feature release']],
  [':support:`0 backported` A.', ['Next 2.x feature release', 'Next 2.x bugfix release']],
  [':bug:`3 (1.1+)` A.', ['Next 2.x bugfix release', 'Next 1.x bugfix release']],
  [':feature:`3 (>=1.0,<2.0)` A.', ['Next 1.x feature release']],
])('%s lands in %j', async (item, targetReleases) => {
  expect(await verdictOn(site(PAST), adding(item))).toMatchObject({ findings: [], packages: [{ targetReleases }] });
});

test.each([
  [':bugfix:`3` A.', 'Did you mean :bug:?'],
  [':bug:`3 majr` A.', 'Did you mean "major"?'],
  [':bug:`3 (1.0+) (<2)` A.', 'two specs'],
  [':bug:`3 (>=1.0, <2)` A.', 'no spaces'],
  [':release:`2.0.1`', 'no date'],
  [cut('v2.0.1'), 'cannot read the version'],
  [cut('3.1.0'), 'no 3.0.0'],
  [`${cut('2.0.1')} 99`, '"99"'],
])('%s is refused', async (item, cause) => {
  const findings = await findingsOn(site(PAST), adding(item));
  expect(findings).toMatchObject([{ rule: 'fragment-content', severity: 'error', file: LOG, line: 4 }]);
  expect(`${findings[0].message} ${findings[0].hint}`).toContain(cause);
});

test.each([
  ['another bullet', '- :bug:`3` A.\n\n', ['error setup 6']],
  ['a paragraph after the item', '* :bug:`3` A.\n\nMore.\n\n', ['error setup 6']],
  ['a list above', '* Linux\n\nThe releases:\n\n* :bug:`3` A.\n', ['error setup 4']],
  ['a list in a note above', '.. note::\n\n   * Linux\n\n* :bug:`3` A.\n', ['error setup 4']],
  ['a role in the introduction', 'See :bug:`2`.\n\n* :bug:`3` A.\n', ['error setup 4']],
  ['a role in a nested list', '* :bug:`3` A.\n\n  * See :bug:`2`.\n\n', ['error fragment-content 4']],
  ['a release in a sentence', '* :bug:`3` Since :release:`1.0.0 <2026-01-01>`.\n', ['error fragment-content 4']],
  ['a role in a second paragraph', '* :bug:`3` A.\n\n  See :bug:`2`.\n', []],
  ['an example above', 'Write::\n\n  * :bug:`0` Text.\n\n* :bug:`3` A.\n', []],
])('a role that the extension does not read crashes Sphinx: %s', async (_, text, expected) => {
  const findings = await findingsOn(site(PAST), { [LOG]: logOf(...PAST).replace('* ', `${text}* `) });
  const crashes = findings.filter(({ message }) => message.startsWith('Sphinx crashes'));
  expect(crashes.map(({ severity, rule, line }) => `${severity} ${rule} ${line}`)).toEqual(expected);
});

test('rewording an item covers no code, and an old wrong item fails nothing', async () => {
  const past = [':bug:`9 oops` Old.', ...PAST];
  expect(await briefsOn(site(past), { 'main.py': '', [LOG]: logOf(...past).replace('Two.', 'Second.') })).toEqual([
    'error missing-fragment main.py:1',
  ]);
});

test('spaces at the ends of lines make no item new', async () => {
  const { packages } = await verdictOn(site(PAST), { [LOG]: logOf(':bug:`3` A.', ...PAST).replaceAll('\n', ' \n') });
  expect(packages).toMatchObject([{ status: 'pass', targetReleases: ['Next 2.x bugfix release'] }]);
});

test('a fix goes to every open line, unless a release is limited', async () => {
  const found = await releasesOf(
    site([`${cut('1.0.1')} 4`, cut('1.1.1'), ':bug:`4` B.', ':bug:`3` A.', ...PAST.slice(2)]),
  );
  expect(found.map(({ name, entries }) => [name, entries.map(({ issue }) => issue).join()])).toEqual([
    ['1.0.1', '4'],
    ['1.1.1', '4,3'],
    ['1.0.0', '1'],
  ]);
});

test('settings give links, prehistory, supported versions and documents', async () => {
  const links =
    'releases_issue_uri = "https://t.example/%s"\nreleases_github_path = "a/b"\nreleases_development_branch = "trunk"\nreleases_supported_versions = [2]';
  expect((await releasesOf(site([':bug:`3 (1.0+)` A.', ...PAST], links)))[0]).toMatchObject({
    name: 'Next bugfix release',
    url: 'https://github.com/a/b/tree/trunk',
    entries: [{ issueUrl: 'https://t.example/3' }],
  });
  const early = site(
    [':feature:`2` B.', cut('0.1.1'), ':feature:`1` A.', cut('0.1.0')],
    'releases_unstable_prehistory = True\nreleases_document_name = ["changelog", "old"]',
  );
  expect(
    (await releasesOf({ ...early, 'docs/old.rst': logOf(cut('0.0.1'), 'First.') })).map(({ name }) => name),
  ).toEqual(['Next release', '0.1.1', '0.0.1']);
});

test.each([
  ['extensions = [\n  "a",  # one\n  \'releases\',\n]', true],
  ['from shared import *\nextensions.append("releases")', true],
  ['extensions += ("releases",)', true],
  ['extensions = [\n  # "releases",\n]', false],
  ['"""\nextensions = ["releases"]\n"""\nfolder = "releases"', false],
])('conf.py %j lists the extension: %s', async (text, isListed) => {
  expect((await readConf(new Source('conf.py', text))) !== undefined).toBe(isListed);
});

test('a literal setting is read back whatever surrounds it, and a computed one is left out', async () => {
  const noise = fc.array(
    fc.constantFrom(
      'x = {"a": [1,\n 2]}',
      '# "quote',
      's = """\n)\n"""',
      "t = 'it\\'s'",
      'releases_release_uri = base + "/x"',
      '',
    ),
  );
  const readsBack = async (before, after, uri) => {
    const conf = await readConf(
      new Source(
        'conf.py',
        [...before, 'extensions = ["releases"]', `releases_issue_uri = (\n"${uri}"\n'/%s')`, ...after].join('\n'),
      ),
    );
    return conf.issueUri === `${uri}/%s` && conf.releaseUri === undefined;
  };
  await fc.assert(fc.asyncProperty(noise, noise, fc.stringMatching(/^[\w#:/(=]{0,12}$/), readsBack), { seed: 1 });
});
