// Never run by users. `npm run bundle` takes from it the configuration's JSON Schema, and the licences of all that
// the bundles hold: ncc leaves the parts that load on demand out of a bundle's own licence file.
import { jsonSchema } from './config/schema.js';
import { FORMAT_SETTINGS } from './formats/list.js';

export * as prompts from '@clack/prompts';
export * as diff from 'diff';
export * as yaml from 'yaml';
export { default as ignore } from 'ignore';
export { run as action } from './action/run.js';
export { run as cli } from './cli/program.js';
export { fetchPullRequest } from './cli/pull-request.js';
export { planSetUp } from './init/plan.js';
export { parseConfig } from './config/parse.js';

export const schema = jsonSchema(FORMAT_SETTINGS);
