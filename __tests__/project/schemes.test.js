// Each scheme prints what it parsed, steps upwards, and orders as its library does.
import { describe, expect, test } from '@jest/globals';
import * as pythonLibrary from '@renovatebot/pep440';
import fc from 'fast-check';
import npmLibrary from 'semver';
import { BUMP_LEVELS } from '../../src/project/bump.js';
import { findVersion, findVersionsInPath } from '../../src/project/find-version.js';
import { moveRequirement } from '../../src/project/requirements.js';
import { calendar } from '../../src/project/schemes/calendar.js';
import { pep440 } from '../../src/project/schemes/pep440.js';
import { semver } from '../../src/project/schemes/semver.js';
import { compareVersions, isPrerelease, isSameVersion, printVersion, versionKey } from '../../src/project/versions.js';

const SEEDED = { seed: 22, numRuns: 150 };
const holds = (...args) => fc.assert(fc.property(...args), SEEDED);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const numbers = (minLength, maxLength) => fc.array(fc.nat(2), { minLength, maxLength }).map((each) => each.join('.'));
const maybe = (part) => fc.oneof(fc.constant(''), part);
const counted = (...labels) => joined(fc.constantFrom(...labels), fc.constantFrom(0, 2, 10));
const levels = fc.constantFrom(...BUMP_LEVELS);
const days = fc.date({ min: new Date('2020-01-01'), max: new Date('2030-01-01'), noInvalidDate: true });

const SEMVER = joined(
  numbers(3, 3),
  maybe(fc.oneof(counted('-alpha.', '-beta.', '-next.', '-rc.', '-rc.1.', '-'), fc.constant('-alpha.beta'))),
  maybe(fc.constantFrom('+1', '+2', '+10')),
);
const PEP_440 = joined(
  maybe(fc.constant('1!')),
  numbers(2, 4),
  maybe(counted('a', 'b', 'rc')),
  maybe(counted('.post')),
  maybe(counted('.dev')),
  maybe(fc.constantFrom('+cpu', '+cpu.2', '+3')),
);

describe.each([
  ['SemVer', semver, SEMVER, npmLibrary.compareBuild],
  ['PEP 440', pep440, PEP_440, pythonLibrary.compare],
])('%s', (_, scheme, versions, compare) => {
  test('a version is printed as it was parsed, and found whole in a heading', () =>
    holds(versions, (text) => {
      expect(printVersion(scheme.parse(text))).toBe(text);
      expect(findVersion(`## [v${text}] - 2026-01-02`).version).toBe(text);
    }));

  test('the scheme and the gate order as the library does', () =>
    holds(fc.array(versions, { minLength: 8, maxLength: 8 }), (texts) => {
      for (const [left, right] of texts.flatMap((one) => texts.map((other) => [one, other]))) {
        const sign = Math.sign(compare(left, right));
        const ours = [scheme.compare(scheme.parse(left), scheme.parse(right)), compareVersions(left, right)];
        if (ours.some((each) => Math.sign(each) !== sign) || (versionKey(left) === versionKey(right)) !== (sign === 0))
          throw new Error(`${left} and ${right}`);
      }
    }));

  test('a step gives a later, final version, and its pre-releases come before it', () =>
    holds(versions, levels, days, (text, level, day) => {
      const next = scheme.step(scheme.parse(text), level, day).text;
      const [first, second] = [1, 2].map((count) => next + scheme.label('rc', count));
      expect([compare(text, next), compare(first, second), compare(second, next)].map(Math.sign)).toEqual([-1, -1, -1]);
      expect([next, first].map(isPrerelease)).toEqual([false, true]);
    }));
});

test('a calendar version parses, and follows the last whatever the days', () =>
  holds(
    fc.constantFrom('YYYY.0M.MICRO', 'YY.MM.MICRO', 'YY.MINOR.MICRO', 'YYYY.0M.0D.MICRO', '0Y.0W.MAJOR.MINOR.MICRO'),
    fc.record({ firstCount: fc.nat(1), omitsZero: fc.boolean(), patchesKeepDate: fc.boolean() }),
    fc.array(fc.tuple(levels, days), { maxLength: 6 }),
    (pattern, habits, steps) => {
      const scheme = calendar(pattern, pep440, habits);
      steps.reduce((last, [level, day]) => {
        const next = scheme.step(last, level, day);
        expect(scheme.parse(next.text)).toEqual(next);
        expect([scheme.compare(last, next), pythonLibrary.compare(last.text, next.text)].map(Math.sign)).toEqual([
          -1, -1,
        ]);
        return next;
      }, pep440.parse('1.0.0'));
    },
  ));

test('a version in SemVer’s spelling is the same version', () =>
  holds(joined(numbers(2, 3), maybe(counted('a', 'b', 'rc', '.dev'))), (text) => {
    expect([npmLibrary.valid(semver.spell(text)) !== null, isSameVersion(semver.spell(text), text)]).toEqual([
      true,
      true,
    ]);
  }));

test.each([
  ['1.2.0-2026-01-02', '1.2.0'],
  ['1.2.0-unreleased', '1.2.0'],
  ['1.2.0-1.3.0', '1.2.0'],
  ['1.2.0-v1.3.0', '1.2.0'],
  ['1.2.0.Final', '1.2.0'],
  ['Out is 2.0.0-canary.3.', '2.0.0-canary.3'],
  ['1.0-SNAPSHOT', '1.0-SNAPSHOT'],
  ['Python 3.12-compatible', '3.12'],
  ['Version 7', undefined],
])('the version in %s is %s', (text, version) => {
  expect(findVersion(text)?.version).toBe(version);
});

test('a platform in a file’s name is no label', () => {
  const paths = ['pump-1.0.0-py3-none-any.whl', 'pump-1.0.0-arm64.zip', 'pump-1.0rc1.tar.gz', 'pump-2.0.0-next.1.tgz'];
  expect(paths.map((path) => findVersionsInPath(path)[0].version)).toEqual([
    '1.0.0',
    '1.0.0',
    '1.0rc1',
    '2.0.0-next.1',
  ]);
});

const [NPM, CARGO, PYTHON] = [
  [semver, {}],
  [semver, { bare: '^', isByPath: true }],
  [pep440, {}],
];
test.each([
  ['^1.0.0', '1.4.0', '1.5.0', '^1.0.0', NPM],
  ['^1.0.0', '1.4.0', '2.0.0', '^2.0.0', NPM],
  ['~1.4', '1.4.0', '1.5.0', '~1.5', NPM],
  ['1.x', '1.4.0', '2.0.0', '2.x', NPM],
  ['^1.0.0', '1.4.0', '1.5.0-rc.1', '^1.5.0-rc.1', NPM],
  ['^1.5.0-rc.1', '1.5.0-rc.1', '1.5.0', '^1.5.0', NPM],
  ['^0.9.0', '1.4.0', '2.0.0', '^0.9.0', NPM],
  ['^0.9.0 || ^1.0.0', '1.4.0', '2.0.0', '^0.9.0 || ^1.0.0 || ^2.0.0', NPM],
  ['1.0.0 - 1.4.0', '1.4.0', '2.0.0', undefined, NPM],
  ['1', '1.4.0', '1.5.0', '1', CARGO],
  ['0.4', '0.4.2', '0.5.0', '0.5', CARGO],
  ['=1.4.0', '1.4.0', '1.4.1+lib.8', '=1.4.1', CARGO],
  ['>=0.4, <0.5', '0.4.2', '0.5.0', '>=0.5, <0.6', CARGO],
  ['*', '1.4.0', '2.0.0-rc.1', undefined, CARGO],
  ['>=1.0,<2', '1.4.0', '2.0.0', '>=2.0,<3', PYTHON],
  ['>=1.0,<2', '1.4.0', '2.0.0rc1', '>=2.0.0rc1,<3', PYTHON],
  ['~= 1.4', '1.4.0', '2.0.0', '~= 2.0', PYTHON],
  ['==1.4.*', '1.4.0', '1.5.0', '==1.5.*', PYTHON],
  ['== 1.5.0.dev', '1.5.0.dev', '1.5.0', '== 1.5.0', PYTHON],
  ['>=1.0', '1.4.0', '2.0.0rc1', '>=1.0', PYTHON],
])('the requirement %s, from %s to %s, becomes %s', (range, from, to, expected, [scheme, options]) => {
  expect(moveRequirement(range, { from, to }, scheme, options)).toBe(expected);
});
