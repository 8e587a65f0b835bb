// Semantic Versioning, as npm, Cargo and Go use it.
import compareBuild from 'semver/functions/compare-build.js';
import increment from 'semver/functions/inc.js';
import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import { UserError } from '../../common/errors.js';
import { type Version, identifiersOf, parseVersion, partsOf, printVersion } from '../versions.js';
import type { ManifestScheme } from './scheme.js';

const parse = (text: string): Version | undefined => (valid(text) === null ? undefined : parseVersion(text));

function spell(text: string): string | undefined {
  const version = parseVersion(text);
  if (!version || parse(text)) return version?.text;
  const [major = 0, minor = 0, patch = 0, ...more] = version.numbers;
  if (version.epoch || more.some(Boolean)) return undefined;
  const label = identifiersOf(version).join('.');
  return parse(printVersion({ ...version, numbers: [major, minor, patch], label: label && `-${label}` }))?.text;
}

export const semver: ManifestScheme = {
  name: 'semver',
  parse,
  compare: (left, right) => compareBuild(left.text, right.text),
  step: (version, level) => {
    const next = increment(spell(version.text) ?? '', level);
    if (next !== null) return partsOf(next);
    throw new UserError(
      `${version.text} is no SemVer version, so it cannot be bumped as one. Give the next version, or correct release.scheme.`,
    );
  },
  label: (name, count) => {
    if (/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/i.test(name)) return `-${name}.${count}`;
    throw new UserError(`"${name}" cannot label a pre-release. Give a word such as rc, beta or next.`);
  },
  spell,
  admits: (range, version) => satisfies(version, range),
};
