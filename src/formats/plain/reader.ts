// What is loaded once a repository is known to have a file that may be a plain changelog.
export { openChangelog } from './changelog.js';
export { chooseChangelog } from './choose.js';
