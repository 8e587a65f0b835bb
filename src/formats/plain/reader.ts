// What is loaded once a repository is known to have a file that may be a plain changelog.
export { contendersAmong } from '../discovery/evidence.js';
export { openChangelog } from './changelog.js';
export { usagesOf } from './usage.js';
