import { check } from './check.js';
import { type Inputs, readInputs } from './inputs.js';
import { reportFailure } from './runner.js';

/** Each gives whether the step succeeds. `check` runs the most, so it loads none of the others. */
const COMMANDS: Record<Inputs['command'], (inputs: Inputs) => Promise<boolean>> = {
  check,
  create: async (inputs) => (await import('./create.js')).create(inputs),
  build: async (inputs) => (await import('./build.js')).build(inputs),
  release: async (inputs) => (await import('./release.js')).release(inputs),
};

/** Gives the exit status. */
export async function run(): Promise<number> {
  try {
    const inputs = readInputs();
    return (await COMMANDS[inputs.command](inputs)) ? 0 : 1;
  } catch (error) {
    reportFailure(error, 'error');
    return 1;
  }
}
