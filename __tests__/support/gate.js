// The gate's core on a repository in memory.
import { judge } from '../../src/gate/gate.js';
import { findScope } from '../../src/gate/scope.js';
import { section, tieredPackage } from './samples.js';
import { repositoryOf } from './snapshot.js';

export const CONFIG = '.github/changelog-gate.toml';
export const FOLDER = 'arm/changelog.d';
export const MINE = `${FOLDER}/mine.rst`;
export const OLD = `${FOLDER}/old.rst`;
export const CHANGELOG = 'arm/docs/CHANGELOG.rst';
export const ARM = tieredPackage('arm');
export const CODE = { 'arm/main.py': 'speed = 2\n' };
export const fixed = (body) => section('Fixed', body);
export const GOOD = fixed('* Fixed the ``grip``.');

/** `commits` landed on the base in this order. */
export async function verdictOn(commits, changes, proposal = {}) {
  const scope = await findScope(repositoryOf([commits].flat(), changes));
  return judge(scope, {
    proposal: { branch: 'fix/grip', labels: [], fromFork: false, ...proposal },
    skipLabels: ['auto'],
    date: '2026-05-06',
  });
}

const brief = ({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`;
export const findingsOn = async (...args) => (await verdictOn(...args)).findings;
export const briefsOn = async (...args) => (await findingsOn(...args)).map(brief);
