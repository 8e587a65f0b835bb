// Python's versions. They may have any count of numbers, so this scheme also counts what no other can.
import { clean, compare, satisfies, valid } from '@renovatebot/pep440';
import { UserError } from '../../common/errors.js';
import { countUp, positionOf } from '../bump.js';
import { isPrerelease, parseVersion } from '../versions.js';
import { type ManifestScheme, finalVersion } from './scheme.js';

const LABELS = new Map(
  Object.entries({ a: 'a', alpha: 'a', b: 'b', beta: 'b', rc: 'rc', c: 'rc', pre: 'rc', preview: 'rc', dev: '.dev' }),
);

export const pep440: ManifestScheme = {
  name: 'pep440',
  parse: (text) => (valid(text) === null ? undefined : parseVersion(text)),
  compare: (left, right) => compare(left.text, right.text),
  step: ({ text, epoch, numbers }, level) => {
    const next = countUp(numbers, positionOf(level), !isPrerelease(text));
    return finalVersion(next.length > 1 ? next : [...next, 0], epoch);
  },
  label: (name, count) => {
    const label = LABELS.get(name.toLowerCase());
    if (label !== undefined) return `${label}${count}`;
    throw new UserError(`Python has no pre-release "${name}". Give alpha, beta, rc or dev.`);
  },
  spell: (text) => pep440.parse(text)?.text,
  admits: (range, version) => satisfies(version, range, { prereleases: true }),
};

/** As uv writes a version: 2026.5.0rc1 for 2026.05.0-rc.1. */
export const normalized = (text: string): string => clean(text) ?? text;
