// Versions, as they are compared, tagged and titled.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareVersions, isSameVersion } from '../../src/project/versions.js';
import { releasesIn } from '../../src/formats/shared/released.js';
import { tagLike } from '../../src/project/new-tag.js';
import { parseTag, versionTags } from '../../src/project/tags.js';

const SEEDED = { seed: 12, numRuns: 200 };
const versions = fc
  .tuple(fc.array(fc.nat(30), { minLength: 2, maxLength: 4 }), fc.constantFrom('', 'rc1', 'b2', '.post1', '-alpha.3'))
  .map(([numbers, suffix]) => numbers.join('.') + suffix);

test('versions are ordered as Python and npm order them', () => {
  const ordered =
    '0.9 1.0.dev1 1.0a1.dev0 1.0a1 1.0-beta.2 1.0rc1 1.0rc10 1.0 1.0+dev 1.0.post1 1.0.0.0.1 1.0.1-SNAPSHOT 1.0.1 1.10'.split(
      ' ',
    );
  expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
  expect([isSameVersion('v2.0-rc.1', '2.0.0c1'), isSameVersion('Unreleased', 'next')]).toEqual([true, false]);
});

test('a tag in the style of another has its own version, and the same prefix', () => {
  const models = fc.constantFrom('1.0', 'v1.0', 'rel_1_0', 'h2-1.0', '@acme/arm@1.0', 'arm/v1.0', 'v1-0').map(parseTag);
  fc.assert(
    fc.property(models, versions, (model, version) => {
      expect(parseTag(tagLike(model, version))).toMatchObject({ version, prefix: model.prefix });
    }),
    SEEDED,
  );
  expect(['v1', 'nightly-2026-01-02', 'stable', '1.0.x'].map(parseTag).filter(Boolean)).toEqual([]);
});

test('each package of a monorepo has the tags that are most like its name', () => {
  const packages = ['arm', 'arm-sim', 'robot-leg'].map((name) => ({ name, root: `packages/${name}` }));
  const tags = ['v1.0.0', 'arm-v1.0.0', 'arm_sim/1.0.0', 'acme-leg-1.0.0', 'docs-1.0.0'];
  expect(packages.map((each) => versionTags(tags, each, packages, ['1.0.0']).map(({ name }) => name))).toEqual([
    ['arm-v1.0.0'],
    ['arm_sim/1.0.0'],
    ['acme-leg-1.0.0'],
  ]);
});

test('the entries of a changelog are found as they were written', () => {
  const bodies = fc.constantFrom(
    '- One.',
    '### Python 3.9\n\n- Two.',
    '```sh\n## 9.9.9\n```',
    '- Three.\n\n<!--\n## 8.8\n-->',
  );
  const titles = fc.constantFrom(
    (text) => `## ${text}`,
    (text) => `${text}\n---`,
    (text) => `# Rover ${text}`,
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(versions, titles, bodies), { minLength: 1, maxLength: 5 }), (entries) => {
      const text = entries
        .map(([version, title, body]) => `${title(`${version} (2026-01-02)`)}\n\n${body}\n\n`)
        .join('');
      expect(Array.from(releasesIn(text, 'markdown'), (entry) => [entry.version, entry.text])).toEqual(
        entries.map(([version, , body]) => [version, `${body}\n`]),
      );
    }),
    SEEDED,
  );
});

test('an entry keeps sections that are drawn as its title is, and ends at a later title of that level', () => {
  const texts = (changelog) => Array.from(releasesIn(changelog, 'rst'), ({ text }) => text);
  expect(texts('1.1\n---\n\nFixed\n-----\n\n- A.\n\n1.0\n---\n\n- B.\n\nOlder\n-----\n\n- C.\n')).toEqual([
    'Fixed\n-----\n\n- A.\n',
    '- B.\n',
  ]);
});

test.each([
  ['1.0 (Unreleased)', '- A.', true],
  ['1.0 - TBD', '- A.', true],
  ['1.0 (YYYY-MM-DD)', '- A.', true],
  ['1.0.dev0', '- A.', true],
  ['1.0', '*Not yet released*', true],
  ['1.0', 'Release date: TBA', true],
  ['pending-jobs 1.0 (2026-01-02)', '- Unreleased locks are freed.', false],
])('the title %s above %s is unreleased: %s', (title, text, isUnreleased) => {
  expect([...releasesIn(`## ${title}\n\n${text}\n`, 'markdown')]).toMatchObject([{ isUnreleased }]);
});
