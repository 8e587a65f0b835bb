// What is loaded once a repository is known to have files that may be pages.
export { openChangelog } from './changelog.js';
export { usageOfPages } from './read.js';
