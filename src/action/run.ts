import { setOutput } from '@actions/core';
import { explain } from '../common/errors.js';
import { failureAsMarkdown } from '../report/markdown.js';
import { build } from './build.js';
import { check } from './check.js';
import { readInputs } from './inputs.js';
import { release } from './release.js';
import { announce, writeSummary } from './runner.js';

const COMMANDS = { check, build, release };

/** Gives the exit status. */
export async function run(): Promise<number> {
  try {
    const inputs = readInputs();
    return (await COMMANDS[inputs.command](inputs)) ? 0 : 1;
  } catch (error) {
    announce('error', explain(error));
    writeSummary(failureAsMarkdown(explain(error)));
    setOutput('result', 'fail');
    return 1;
  }
}
