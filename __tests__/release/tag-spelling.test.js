import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { nextTag } from '../../src/project/new-tag.js';
import { ownTags } from '../../src/project/tags.js';
import { isSameVersion } from '../../src/project/versions.js';

const ROVER = { name: 'rover', root: '' };
const tagsOf = (names, released) => ownTags(names, ROVER, [ROVER], released);

test.each([
  ['1.2.0 1.1.0', 'v1.1', 'v1.2'],
  ['1.1.1 1.1.0', 'v1.1', 'v1.1.1'],
  ['1.2.0 1.1.1 1.1.0', 'v1.1 v1.1.1', 'v1.2'],
  ['1.2 1.1', '1.1.0', '1.2.0'],
  ['1.3', 'v1.1.0 v1.2.0', 'v1.3.0'],
  ['1.3', 'v1.2 v1.2.1', 'v1.3'],
  ['26.2 25.12 25.9', '25.09 25.12', '26.02'],
  ['2.0.0rc2 2.0.0rc1', 'v2.0.0-rc.1', 'v2.0.0-rc.2'],
  ['2.0.0b1 1.0.0', 'v1.0.0-rc.1 v1.0.0', 'v2.0.0-beta.1'],
  ['2.0.0-alpha.1 1.0.0', '1.0.0rc1 1.0.0', '2.0.0a1'],
  ['2.0.0.pre1 1.0.0', 'v1.0.0.rc1 v1.0.0', 'v2.0.0.pre1'],
  ['2.0.0-next.1 1.0.0', 'v1.0.0', 'v2.0.0-next.1'],
  ['2.0.0-spring 1.0.0-winter', 'v1.0.0-winter', 'v2.0.0-spring'],
  ['1.1.0 1.0.0', 'v1.0.0-rover v1.0.0-docs', 'v1.1.0-rover'],
  ['1.1.0 1.0.0', '1.0.0.Final', '1.1.0.Final'],
  ['1.0.0+2 1.0.0+1', 'v1.0.0+1', 'v1.0.0+2'],
  ['1.1.0+2 1.0.0+1', 'v1.0.0', 'v1.1.0'],
  ['1!2.0 1!1.0', 'v1!1.0', 'v1!2.0'],
  ['2026-02-01 2026-01-01', 'release-2026-01-01', 'release-2026-02-01'],
])('the first of the versions %s, after the tags %s, is tagged %s', (versions, tags, next) => {
  const released = versions.split(' ');
  expect(nextTag(released[0], tagsOf(tags.split(' '), released), released)).toBe(next);
});

test('a new tag is read back as the package’s tag of that version', () => {
  const versions = fc
    .tuple(fc.array(fc.nat(11), { minLength: 2, maxLength: 4 }), fc.constantFrom('', 'rc1', '-beta.2', '.post1', '+3'))
    .map(([numbers, label]) => numbers.join('.') + label);
  const histories = fc.constantFrom(
    'v90.1',
    '90.01.0',
    'rel_90_1_0',
    '@acme/rover@90.1.0',
    'v90.1.0-RC.1',
    'rover/v90.1.0',
  );
  fc.assert(
    fc.property(histories, versions, (earlier, version) => {
      const released = [version, '90.1.0'];
      const next = nextTag(version, tagsOf([earlier], released), released);
      expect(tagsOf([next], released).map((tag) => isSameVersion(tag.version, version))).toEqual([true]);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('a short name goes to the package whose whole name it is', () => {
  const packages = [
    { name: 'tools', root: 'tools' },
    { name: 'arm/tools', root: 'arm/tools' },
  ];
  const tags = ['tools/v1.0.0', 'arm/tools/v2.0.0'];
  expect(packages.map((each) => ownTags(tags, each, packages).map(({ name }) => name))).toEqual(
    tags.map((tag) => [tag]),
  );
});

test('the tags of a package that has left are not those of one with a like name', () => {
  const packages = ['arm', 'leg'].map((name) => ({ name, root: name, manifestName: `@acme/robot-${name}` }));
  expect(ownTags(['@acme/robot-head@0.1.0'], packages[0], packages, ['0.1.0'])).toEqual([]);
});

test('a package keeps the tags with a short name, though the repository’s own have its versions too', () => {
  const packages = ['rover', 'rover_arm'].map((name) => ({ name, root: name }));
  const tags = ownTags(['1.0.0', '1.1.0', 'arm-1.0.0'], packages[1], packages, ['1.1.0', '1.0.0']);
  expect(tags.map(({ name }) => name)).toEqual(['arm-1.0.0']);
});

test('a renamed package that counts anew does not take its former tags for its new versions', () => {
  const packages = ['arm', 'leg'].map((name) => ({ name, root: name, tagPrefix: `@acme/${name}@` }));
  const tags = ownTags(['arm@0.9.0', 'arm@1.1.0', '@acme/arm@1.0.0'], packages[0], packages);
  expect(tags.map(({ name }) => name)).toEqual(['arm@0.9.0', '@acme/arm@1.0.0']);
});
