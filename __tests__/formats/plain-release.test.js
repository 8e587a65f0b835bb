import { describe, expect, test } from '@jest/globals';
import { openChangelog } from '../../src/formats/plain/changelog.js';
import { snapshotOf } from '../support/snapshot.js';

const open = (text, path = 'CHANGES.md') => openChangelog(snapshotOf({ [path]: text }), '', path);
const built = async (text, version = '1.2.0', path = undefined) =>
  (await open(text, path)).builder.build({ version, date: '2027-03-05' }).documents[0].text.text;
const namesIn = async (text, path) => (await open(text, path)).history.releases().map(({ name }) => name);
const sections = (...headings) => headings.map((heading, index) => `## ${heading}\n\n- Item ${index}.\n`).join('\n');

describe('the new heading', () => {
  test.each([
    [['1.1.0-next.1 - 2026-01-02'], '1.2.0 - 2027-03-05'],
    [['1.1.0+gauge.8 - 2026-01-02'], '1.2.0 - 2027-03-05'],
    [['1!1.1.0.4 (2026-01-02)'], '1.2.0 (2027-03-05)'],
    [['1.1.0 (2026-01-02T10:30:00Z)'], '1.2.0 (2027-03-05)'],
    [['1.1.0 (14.02.26)'], '1.2.0 (2027-03-05)'],
    [['1.1.0 - Spring 2026'], '1.2.0 - 2027-03-05'],
    [['1.1.0 (février 2026)'], '1.2.0 (mars 2027)'],
    [['1.1.0 (samedi 14 février 2026)'], '1.2.0 (5 mars 2027)'],
    [['1.1.0 "Otter" (2026-01-02)'], '1.2.0 (2027-03-05)'],
    [['1.1.0 - Otter - 2026-01-02', '1.0.0 - Newt - 2026-01-01'], '1.2.0 - 2027-03-05'],
    [['1.1.0 (stable) - 2026-01-02', '1.0.0 (stable) - 2026-01-01'], '1.2.0 (stable) - 2027-03-05'],
    [['1.1.0 (released 2026-01-02)'], '1.2.0 (released 2027-03-05)'],
    [['1.1.0/0.9.0 - 2026-01-02'], '1.2.0 - 2027-03-05'],
    [['1.1.0 - 2026-01-02 [YANKED]', '1.0.0 - 2026-01-01 [YANKED]'], '1.2.0 - 2027-03-05'],
    [['1.1.0', '1.0.0 - 2026-01-02', '0.9.0 - 2026-01-01'], '1.2.0 - 2027-03-05'],
    [['2026-01-02: Rover 1.1.0'], '2027-03-05: Rover 1.2.0'],
  ])('after %j is %s', async (older, heading) => {
    expect(await built(sections('Unreleased', ...older))).toBe(sections(heading, ...older));
  });

  test('may have a single number', async () => {
    expect(await built(sections('Unreleased', 'Version 12', 'Version 11'), '13')).toBe(
      sections('Version 13', 'Version 12', 'Version 11'),
    );
  });
});

describe('comparison links', () => {
  const SITE = 'https://example.org/rover';
  const footAfter = async (headings, links, version) => {
    const foot = links.map((link) => `${link.replace(': ', `: ${SITE}/`)}\n`).join('');
    const text = await built(`${sections(...headings)}\n${foot}`, version);
    return text.match(/^\[.*/gm).map((link) => link.replace(`${SITE}/`, ''));
  };
  const USUAL = ['[Unreleased]', '[1.1.0] - 2026-02-01', '[1.0.0] - 2026-01-01'];

  test.each([
    ['compare/OLD...NEW', 'v#'],
    ['compare/OLD...NEW', '%40acme%2Frover%40#'],
    ['compare/OLD...NEW', 'v#-rover'],
    ['compare/OLD...NEW', 's3-#'],
    ['-/compare/OLD...NEW?straight=true', '#'],
    ['branches/compare/NEW..OLD', 'v#'],
    ['branches/compare/NEW%0DOLD#diff', 'v#'],
    ['branchCompare?baseVersion=OLD&targetVersion=NEW', 'GTv#'],
  ])('keep the form %s and the tags %s', async (form, tag) => {
    const ref = (name) => (name === 'main' ? name : tag.replace('#', name));
    const link = (name, from, to) => `[${name}]: ${form.replace('OLD', ref(from)).replace('NEW', ref(to))}`;
    const old = link('1.1.0', '1.0.0', '1.1.0');
    expect(await footAfter(USUAL, [link('Unreleased', '1.1.0', 'main'), old])).toEqual([
      link('Unreleased', '1.2.0', 'main'),
      link('1.2.0', '1.1.0', '1.2.0'),
      old,
    ]);
  });

  test.each([
    [
      'a foot that was not kept up',
      USUAL,
      ['[Unreleased]: compare/rel_1_0_0...HEAD', '[1.0.0]: tree/rel_1_0_0'],
      ['[Unreleased]: compare/rel_1_2_0...HEAD', '[1.2.0]: compare/rel_1_1_0...rel_1_2_0', '[1.0.0]: tree/rel_1_0_0'],
    ],
    [
      'a first release',
      ['[Unreleased]'],
      ['[Unreleased]: compare/1a2b3c4...HEAD'],
      ['[Unreleased]: compare/v1.2.0...HEAD', '[1.2.0]: compare/1a2b3c4...v1.2.0'],
    ],
    [
      'a coming heading with a number',
      ['[1.1.1] - Unreleased', USUAL[1]],
      ['[1.1.1]: compare/v1.1.0...HEAD'],
      ['[1.2.0]: compare/v1.1.0...v1.2.0'],
    ],
    [
      'labels of their own',
      ['[Unreleased][head]', '[1.1.0][v110]', '[1.0.0]'],
      ['[head]: compare/1.1.0...HEAD', '[v110]: compare/1.0.0...1.1.0'],
      ['[head]: compare/1.2.0...HEAD', '[v120]: compare/1.1.0...1.2.0', '[v110]: compare/1.0.0...1.1.0'],
    ],
    [
      'a foot with the oldest first',
      USUAL,
      ['[1.0.0]: tags/1.0.0', '[1.1.0]: tags/1.1.0'],
      ['[1.0.0]: tags/1.0.0', '[1.1.0]: tags/1.1.0', '[1.2.0]: tags/1.2.0'],
    ],
  ])('with %s', async (_, headings, before, after) => {
    expect(await footAfter(headings, before)).toEqual(after);
  });

  test('in reStructuredText', async () => {
    const [old, top] = ['`1.1.0`_\n--------\n\n- A.\n\n', '`Unreleased`_\n-------------\n\n'];
    const link = (name, ends) => `.. _${name}: ${SITE}/compare/${ends}\n`;
    const oldLink = link('1.1.0', 'v1.0.0...v1.1.0');
    expect(
      await built(`${top}- B.\n\n${old}${link('Unreleased', 'v1.1.0...main')}${oldLink}`, '1.2.0', 'NEWS.rst'),
    ).toBe(
      `${top}\`1.2.0\`_\n--------\n\n- B.\n\n${old}${link('Unreleased', 'v1.2.0...main')}${link('1.2.0', 'v1.1.0...v1.2.0')}${oldLink}`,
    );
  });

  test('on a line below the heading', async () => {
    const top = (name, ends) => `## ${name}\n\n[Full Changelog](${SITE}/compare/${ends})\n\n`;
    const rest = `- B.\n\n${top('1.1.0', 'v1.0.0...v1.1.0')}- A.\n`;
    expect(await built(top('Development', 'v1.1.0...main') + rest)).toBe(
      top('Development', 'v1.2.0...main') + top('1.2.0', 'v1.1.0...v1.2.0') + rest,
    );
  });
});

describe('of several coming releases', () => {
  const OLD = '4.2.0 - 2026-01-01';
  test.each([
    [['5.0.0 - TBD', 'Unreleased'], '4.2.1', 1],
    [['Unreleased', '5.0.0 - TBD'], '5.0.0rc1', 1],
    [['5.x (unreleased)', '4.x (unreleased)'], '4.2.1', 1],
    [['4.x (unreleased)', '4.2.x (unreleased)'], '4.2.1', 1],
    [['4.x (unreleased)', '4.2.x (unreleased)'], '4.3.0', 0],
    [['5.0.0 - TBD', '4.2.1 - TBD'], '4.3.0', 1],
  ])('%j, %s takes number %i', async (coming, version, index) => {
    expect(await built(sections(...coming, OLD), version)).toBe(
      sections(...coming.with(index, `${version} - 2027-03-05`), OLD),
    );
  });

  test('a version that fits none is refused', async () => {
    await expect(built(sections('5.0.0 - TBD', '4.2.1 - TBD', OLD), '6.0.0')).rejects.toThrow(
      '"5.0.0 - TBD" (line 1) or "4.2.1 - TBD" (line 5)',
    );
  });

  test('an empty one is not released while items wait', async () => {
    await expect(built(`## 4.3.0 - TBD\n\n${sections('Unreleased', OLD)}`, '4.3.0')).rejects.toThrow('"Unreleased"');
  });
});

describe('what is coming', () => {
  const OLD = '## 1.1.0 - 2026-01-01\n\n### Added\n\n- A.\n';
  const NEW = '## 1.2.0 - 2027-03-05\n\n';

  test.each(['Non publié', 'Unveröffentlicht', 'Не выпущено', '未发布', '1.2.0 (sin publicar)', 'HEAD / main'])(
    'stands under %s',
    async (heading) => {
      expect(await built(`# Log\n\n## ${heading}\n\n- B.\n\n${OLD}`)).toBe(`# Log\n\n${NEW}- B.\n\n${OLD}`);
    },
  );

  test.each(['## Cooking\n\n', ''])('is told by its categories below %j', async (heading) => {
    const body = `### Added\n\n- B.\n\n${OLD}`;
    expect(await built(`# Log\n\n${heading}${body}`)).toBe(`# Log\n\n${NEW}${body}`);
  });

  test('under an unknown heading an item is an entry, and build names the heading', async () => {
    const text = (items) => `# Log\n\n## Cooking\n\n${items}\n${OLD}`;
    const [base, head] = await Promise.all([open(text('- B.\n')), open(text('- B.\n- C.\n'))]);
    expect((await head.changesSince(base, '2026-05-06')).added).toMatchObject([{ text: '- C.' }]);
    await expect(built(text('- B.\n'))).rejects.toThrow('"Cooking" (line 3)');
  });

  test('may be the whole of a file that is only a list', async () => {
    expect(await namesIn('*   A.\n\n    *Ada*\n\nSee the last branch for older changes.\n')).toEqual(['Unreleased']);
    expect(await namesIn('* [Arm](arm/CHANGES.md)\n')).toEqual([]);
    expect(await namesIn('* 1.0.0\n  * A.\n')).toEqual([]);
  });

  test('is not the title above the headings, which stays in its place', async () => {
    const text = (top) => `# Latest changes\n\n### ${top}\n\n- B.\n\n# Older releases\n\n### 1.1.0\n\n- A.\n`;
    expect(await namesIn(text('In development'))).toEqual(['In development', '1.1.0']);
    expect(await built(text('In development'))).toBe(text('1.2.0'));
  });

  test('holds no contributor’s name and no invitation, and a new item goes above both', async () => {
    const text = (item) =>
      `## Unreleased\n\n### Added\n\n- B.\n${item}- Your contribution here.\n\n### Contributors\n\n- Ada\n\n${OLD}`;
    const { fragments, writer } = await open(text(''));
    expect(fragments).toMatchObject([{ text: '- B.' }]);
    expect(writer.propose({ slug: 'c', content: 'C.' }).text).toBe(text('- C.\n'));
  });
});
