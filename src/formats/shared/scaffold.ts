import { Source } from '../../text/source.js';
import type { ScaffoldInput } from '../format.js';

export const titleOfNew = (path: string): string => (/\.rst$/i.test(path) ? 'Changelog\n=========\n' : '# Changelog\n');

/** The changelog that the project has, or else an empty one. */
export function changelogFor({
  changelog,
  docsMarkup: markup,
}: ScaffoldInput): NonNullable<ScaffoldInput['changelog']> {
  const path = markup === 'rst' ? 'CHANGELOG.rst' : 'CHANGELOG.md';
  return changelog ?? { source: new Source(path, titleOfNew(path)), markup };
}
