import { CONFIG_PATH } from '../../config/config.js';
import { Source } from '../../text/source.js';
import type { ScaffoldInput } from '../format.js';

export const NEW_DIRECTORY = 'docs/releasenotes';

const TEXTS = {
  rst: {
    index: 'Release notes\n=============\n\n.. toctree::\n   :maxdepth: 1\n\n   unreleased\n',
    unreleased: 'Unreleased\n==========\n',
  },
  md: { index: '# Release notes\n\n- [unreleased](unreleased.md)\n', unreleased: '# Unreleased\n' },
};

/** The changelog that the project has stays as it is, with its old releases. */
export function scaffold({ changelog }: ScaffoldInput): Source[] {
  const suffix = changelog?.markup === 'markdown' ? 'md' : 'rst';
  return [
    ...Object.entries(TEXTS[suffix]).map(([name, text]) => new Source(`${NEW_DIRECTORY}/${name}.${suffix}`, text)),
    new Source(CONFIG_PATH, `[[package]]\npath = "."\nformat = "pages"\ndirectory = "${NEW_DIRECTORY}"\n`),
  ];
}
