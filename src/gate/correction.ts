import type { Edit } from '../text/fix.js';
import type { Finding } from './verdict.js';

/** All that `check --fix` does to one of the change's files. */
export interface Correction {
  path: string;
  /** The same as `path`, unless the file is renamed. */
  newPath: string;
  /** The file's text before any edit. */
  original: string;
  /** Each round's edits apply to the text that the one before leaves. */
  rounds: readonly (readonly Edit[])[];
  /** The lines that change, in the manner of a unified diff. Empty where only the name changes. */
  diff: string;
  /** The findings that it mends, with those that showed only once others were mended. */
  mended: readonly Finding[];
}
