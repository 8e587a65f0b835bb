import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readHeading } from '../../src/formats/plain/headings.js';
import { plain } from '../../src/formats/plain/index.js';
import { snapshotOf } from '../support/snapshot.js';

async function open(text, path = /^[-=~*]{4}/m.test(text) && !text.startsWith('# ') ? 'CHANGES.rst' : 'CHANGES.md') {
  const snapshot = snapshotOf({ [path]: text });
  const [found] = await plain.declare(snapshot, '', { changelog: path });
  return found.open(snapshot);
}
const created = async (text, request) =>
  (await open(text)).writer.propose({ slug: 'mast', content: 'Mine.', ...request }).text;
const built = async (text, version = '1.1.0') =>
  (await open(text)).compile({ version, date: '2026-03-02' }).documents[0].text.text;
const titled = (words, rule = '-') => `${words}\n${rule.repeat(words.length)}`;
const URL = 'https://example.org/rover';

test.each([
  ['[Unreleased]', undefined, true],
  ['*unreleased*', undefined, true],
  ['Unlreleased', undefined, true],
  ['Pending', undefined, true],
  ['Next release', undefined, true],
  ['Changes since 1.2.0', undefined, true],
  [`[Unreleased](${URL}/compare/1.2.0...HEAD)`, undefined, true],
  ['[13.3.2] - Unreleased', '13.3.2', true],
  ['Release 9.1.1 (in development)', '9.1.1', true],
  ['2.0.0 - 2026-xx-xx', '2.0.0', true],
  ['2.0.0.dev0', '2.0.0.dev0', true],
  ['**4.14.1**', '4.14.1', false],
  ['2026.1.2', '2026.1.2', false],
  ['[1.2.0] - 2026-01-02', '1.2.0', '2026-01-02'],
  ['0.28.1 (6th December, 2024)', '0.28.1', '2024-12-06'],
  ['Release 4.16.0rc1 (June 25, 2026)', '4.16.0rc1', '2026-06-25'],
  ['2024.06.22 — Rover v7.5', '7.5', '2024-06-22'],
  ['1.0.0-beta.2 (22.06.2024)', '1.0.0-beta.2', '2024-06-22'],
  [`\`v2.1 <${URL}/compare/2.0...2.1>\`__ (3 Sept 2025)`, '2.1', '2025-09-03'],
])('the heading %s has the version %s, and is coming or dated: %s', (words, version, state) => {
  const heading = readHeading(words);
  expect([heading.version, heading.dates[0]?.iso ?? heading.isMarked]).toEqual([version, state]);
});

test.each(['Released', 'Pending deprecations', 'Fixed', 'Main changes to the parser'])(
  '%s heads no release',
  (words) => {
    expect(readHeading(words)).toBeUndefined();
  },
);

test('what only looks like a heading stays inside its release', async () => {
  const inner = '### Python 3.9\n\n### Development\n\n1.5 is next\n\n```\n## 3.0.0\n```\n\n<!--\n## 4.0.0\n-->\n';
  const { history } = await open(`## Unreleased\n\n${inner}\n## 1.1.0\n\n- A.\n\n## 1.0.0\n`);
  expect(history.releases().map(({ name }) => name)).toEqual(['Unreleased', '1.1.0', '1.0.0']);
});

describe('create', () => {
  const OLD = '## 1.0.0 (2026-01-01)\n\n### Bug fixes\n\n* A.\n\n### Features\n\n* B.\n';
  test.each([
    ['joins its category', `## Unreleased\n\n### Bug fixes\n\n* C.\n@\n${OLD}`, { type: 'fix' }, '* Mine.\n'],
    [
      'opens its category',
      `## Unreleased\n\n### Bug fixes\n\n* C.\n@\n${OLD}`,
      { type: 'feature' },
      '\n### Features\n\n* Mine.\n',
    ],
    ['opens the release', `# Log\n\n@${OLD}`, { type: 'bug-fixes' }, '## Unreleased\n\n### Bug fixes\n\n* Mine.\n\n'],
    [
      'follows a category’s comment',
      `## Unreleased\n\n### Features\n\n<!-- Here. -->\n@\n${OLD}`,
      { type: 'features' },
      '\n* Mine.\n',
    ],
    [
      'keeps a wide margin',
      `${titled('Version 1.1')}\n\nUnreleased\n\n-   A.\n@`,
      { content: 'Mine,\ntoo.' },
      '-   Mine,\n    too.\n',
    ],
    [
      'keeps blank lines, above the targets',
      `${titled('Pending')}\n\n- A.\n\n- B.\n@\n.. _a: ${URL}\n`,
      {},
      '\n- Mine.\n',
    ],
    [
      'goes above a label',
      `@.. _v1-0:\n\n${titled('1.0 (2026-01-01)', '~')}\n\n- A.\n`,
      {},
      `${titled('Unreleased', '~')}\n\n- Mine.\n\n`,
    ],
    ['joins a list with no heading', '# Log\n\n* A.\n@\n## 1.0\n\n* B.\n', {}, '* Mine.\n'],
    [
      'puts a patch on the older line',
      '## 2.0 - TBD\n\n- A.\n\n## 1.0.1 - TBD\n@\n## 1.0\n',
      { bump: 'patch' },
      '\n- Mine.\n',
    ],
  ])('%s', async (_, text, request, inserted) => {
    expect(await created(text.replace('@', ''), request)).toBe(text.replace('@', inserted));
  });

  test('takes the place of a filler', async () => {
    expect(await created('## Unreleased\n\n- Nothing yet.\n\n## 1.0\n')).toBe('## Unreleased\n\n- Mine.\n\n## 1.0\n');
  });

  test('defines the link of the heading that it opens', async () => {
    const [old, link] = ['## [1.0.0] - 2026-01-01\n\n- A.\n\n', `[1.0.0]: ${URL}/releases/tag/v1.0.0\n`];
    expect(await created(old + link)).toBe(
      `## [Unreleased]\n\n- Mine.\n\n${old}[Unreleased]: ${URL}/compare/v1.0.0...HEAD\n${link}`,
    );
  });

  test('refuses a type that the file does not have, and a skip marker', async () => {
    await expect(created(OLD, { type: 'featurs' })).rejects.toThrow('Did you mean "features"?');
    await expect(created(OLD, { type: 'skip' })).rejects.toThrow('no skip markers');
  });
});

describe('build', () => {
  test.each([
    ['## Unreleased', '## 1.0.0 (6th December, 2025)', '## 1.1.0 (2nd March, 2026)'],
    ['# Unreleased', '# Release 1.0.0 (Jan 05, 2026)', '# Release 1.1.0 (Mar 02, 2026)'],
    ['## Unreleased', '## 1.0.0 (31/01/2026)', '## 1.1.0 (02/03/2026)'],
    ['## Unreleased', '## 1.0.0 (01/02/2026)', '## 1.1.0 (2026-03-02)'],
    ['## Unreleased', '## v1.0.0 - 2026-01-01 "Otter"', '## v1.1.0 - 2026-03-02'],
    ['**UNRELEASED**', '**1.0.0**', '**1.1.0**'],
    [titled('1.1.0 (unreleased)', '*'), titled('1.0.0 (2026-01-01)', '*'), titled('1.1.0 (2026-03-02)', '*')],
    [titled('Pending'), `.. _log-1-0-0:\n\n${titled('Version 1.0.0')}`, `.. _log-1-1-0:\n\n${titled('Version 1.1.0')}`],
    [
      '## Version 1.1.0\n\nUnreleased',
      '## Version 1.0.0\n\nReleased 2026-01-01',
      '## Version 1.1.0\n\nReleased 2026-03-02',
    ],
    [
      `## [Unreleased](${URL}/compare/v1.0.0...HEAD)`,
      `## [1.0.0](${URL}/compare/v0.9.0...v1.0.0)`,
      `## [Unreleased](${URL}/compare/v1.1.0...HEAD)\n\n## [1.1.0](${URL}/compare/v1.0.0...v1.1.0)`,
    ],
  ])('%j above %j', async (coming, old, expected) => {
    const changelog = (top) => `${top}\n\n- Mine.\n\n${old}\n\n- A.\n`;
    expect(await built(changelog(coming))).toBe(changelog(expected));
  });

  test('moves the links of Keep a Changelog on', async () => {
    const changelog = (top, links) =>
      `${top}\n\n- Mine.\n\n## [1.0.0] - 2026-01-01\n\n${links}[1.0.0]: ${URL}/releases/tag/v1.0.0\n`;
    expect(await built(changelog('## [Unreleased]', `[unreleased]: ${URL}/compare/v1.0.0...HEAD\n`))).toBe(
      changelog(
        '## [Unreleased]\n\n## [1.1.0] - 2026-03-02',
        `[unreleased]: ${URL}/compare/v1.1.0...HEAD\n[1.1.0]: ${URL}/compare/v1.0.0...v1.1.0\n`,
      ),
    );
  });

  test('drops the categories that stayed empty', async () => {
    const text = '## Unreleased\n\n### Added\n\n<!-- Here. -->\n\n### Fixed\n\n- Mine.\n\n### Removed\n\n## 1.0.0\n';
    expect(await built(text)).toBe('## 1.1.0\n\n### Fixed\n\n- Mine.\n\n## 1.0.0\n');
  });

  test('keeps a notice that looks like a category', async () => {
    const text = '## Unreleased\n\n**Needs a new battery**\n\n### Fixed\n\n- Mine.\n\n## 1.0.0\n';
    expect(await built(text)).toBe(text.replace('Unreleased', '1.1.0'));
  });

  test('releases the line that the version is on', async () => {
    const text = '## 2.0.0 (unreleased)\n\n- A.\n\n## 1.0.1 (unreleased)\n\n- B.\n\n## 1.0.0 (2026-01-01)\n';
    expect(await built(text, '1.0.1')).toBe(text.replace('1.0.1 (unreleased)', '1.0.1 (2026-03-02)'));
  });

  test('never renumbers a bare version, whose tag may only be missing here', async () => {
    const text = '## 1.0.0\n\n- A.\n\n## 0.9.0\n';
    expect(await built(text)).toBe(`## 1.1.0\n\n${text}`);
  });

  test.each([
    ['### Fixed\n\n- Add a missing check.', 'patch'],
    ['- Added a mast.', 'minor'],
    ['### Fixed\n\n- **BREAKING** A.', 'major'],
    ['### Breaking changes\n\n#### Parser\n\n- A.', 'major'],
    ['### Breaking changes\n\n_None_\n\n### Fixed\n\n- A.', 'patch'],
    ['### Removed\n\n### Fixed\n\n- A.', 'patch'],
  ])('%j is a %s release', async (body, tier) => {
    expect((await open(`## Unreleased\n\n${body}\n\n## 1.0.0\n`)).builder.bumpLevel().level).toBe(tier);
  });
});

test('releases are published with their own text, once they are dated', async () => {
  const changelog = await open(
    `## [1.1.0]\n\n- B.\n\n## [1.0.0] - 2026-01-01\n\n### Fixed\n\n- A (#7).\n\n[1.0.0]: ${URL}\n`,
  );
  expect([...changelog.releasedEntries()]).toMatchObject([
    { version: '1.1.0', isUnreleased: true },
    { version: '1.0.0', isUnreleased: false, text: '### Fixed\n\n- A (#7).\n' },
  ]);
  expect(changelog.history.releases()[1]).toMatchObject({
    date: '2026-01-01',
    entries: [{ kind: 'fixed', issue: '7', text: 'A (#7).' }],
  });
});

test('in any changelog, create adds one entry, and build releases it and loses no item', async () => {
  const body = fc.array(
    fc.constantFrom(
      '### Added',
      '### Fixed',
      '- One.',
      '* Two,\n  lines.',
      'Prose.',
      '<!-- Note. -->',
      '```\n- code\n```',
      '**Other**',
      '---',
      `[a]: ${URL}`,
    ),
    { maxLength: 5 },
  );
  const top = fc.constantFrom('## Unreleased', '## [Unreleased]', '## 1.1.0 (unreleased)', '## 1.0.1 - 2026-01-02');
  const texts = fc
    .tuple(top, body, body, fc.constantFrom('\n', '\n\n'), fc.constantFrom('', '\n'))
    .map(
      ([heading, coming, old, gap, end]) =>
        ['# Log', heading, ...coming, '## 1.0.0 - 2026-01-01', ...old].join(gap) + end,
    );
  const items = (text) => text.match(/One\.|Two,|Prose\.|- code/g) ?? [];
  const holds = async (text, type) => {
    const added = await created(text, { type });
    const changes = await (await open(added)).changesSince(await open(text), '2026-05-06');
    expect(changes.added.map((each) => each.text.slice(2))).toEqual(['Mine.']);
    const released = await built(added);
    const newest = (await open(released)).history.releases().find(({ date }) => date);
    expect([newest.name, newest.entries.some((each) => each.text.split('\n\n')[0] === 'Mine.')]).toEqual([
      '1.1.0',
      true,
    ]);
    expect(items(released)).toEqual(items(text));
  };
  await fc.assert(fc.asyncProperty(texts, fc.constantFrom(undefined, 'fix'), holds), {
    seed: 1,
    numRuns: 100,
  });
});

test('a link’s target stays with the note above it', async () => {
  const { history } = await open(`${titled('1.0.0')}\n\n- See a_.\n- B.\n\n.. _a: ${URL}/issues/7\n`);
  expect(history.releases()[0].entries).toMatchObject([
    { text: 'See a_.' },
    { text: `B.\n\n.. _a: ${URL}/issues/7`, issue: null },
  ]);
});
