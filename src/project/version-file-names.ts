export { mayStateVersion } from './manifests.js';
