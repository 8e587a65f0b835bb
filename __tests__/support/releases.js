// The files of `towncrierPackage()` as its releases change them.
import { TOWNCRIER_NEWS, towncrierPackage } from './samples.js';

/** With no version, the project takes it from its tags. */
export const manifestOf = (version) => ({
  'pyproject.toml': towncrierPackage()['pyproject.toml'].replace(
    'version = "0.9.0"',
    version ? `version = "${version}"` : 'dynamic = ["version"]',
  ),
});

function entryOf(version) {
  const title = `Rover ${version}${version.includes('(') ? '' : ' (2026-05-06)'}`;
  return `${title}\n${'='.repeat(title.length)}\n\n- Fixed the wheels of ${version}. (#1)\n\n`;
}

/** From the newest version down. */
export const newsOf = (...versions) => ({
  'NEWS.rst': TOWNCRIER_NEWS.replace('Rover 0.9.0', `${versions.map(entryOf).join('')}Rover 0.9.0`),
});

export const releaseOf = (...versions) => ({ ...newsOf(...versions), ...manifestOf(versions[0]) });
