import { build } from './build.js';
import { check } from './check.js';
import { create } from './create.js';
import { readInputs } from './inputs.js';
import { release } from './release.js';
import { reportFailure } from './runner.js';

const COMMANDS = { check, create, build, release };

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
