import { cargo } from './cargo.js';
import type { Ecosystem } from './ecosystem.js';
import { go } from './go.js';
import { npm } from './npm.js';
import { python } from './python.js';

/** Where a folder has several manifests, the first states the package's version. */
export const ECOSYSTEMS: readonly Ecosystem[] = [python, npm, cargo, go];
