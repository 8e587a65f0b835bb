import { Command, CommanderError } from 'commander';
import { codeOf, explain } from '../common/errors.js';
import { OWN_VERSION } from '../common/version.js';
import { defineBuild } from './commands/build.js';
import { defineCheck } from './commands/check.js';
import { defineCreate } from './commands/create.js';
import { defineList, defineNotes } from './commands/history.js';
import { defineInit } from './commands/init.js';
import { defineLint } from './commands/lint.js';
import { tell } from './terminal.js';

const NO_VERDICT = 2;

/** Each adds its options to a command, and gives what runs it. */
const COMMANDS: Record<string, (command: Command) => (flags: never, operands: string[]) => Promise<number>> = {
  init: defineInit,
  check: defineCheck,
  lint: defineLint,
  create: defineCreate,
  build: defineBuild,
  list: defineList,
  notes: defineNotes,
};

const EPILOGUE = `
Examples:
  changelog-gate init             set the gate up in this project
  changelog-gate create           write a fragment for this branch
  changelog-gate check            see what the gate will say
  changelog-gate build --draft    see the next release’s entry

Exit status: 0 fine, 1 findings of severity error, 2 no verdict could be given.`;

/** Gives the exit status. */
export async function run(args: readonly string[]): Promise<number> {
  process.stdout.on('error', (error: Error) => {
    // A reader such as `head` may stop early.
    if (codeOf(error) === 'EPIPE') return;
    tell(`changelog-gate: The output cannot be written: ${error.message}`);
    process.exit(NO_VERDICT);
  });
  let status = 0;
  const program = new Command('changelog-gate')
    .description('Compiles and lints a fragment changelog at pull-request time, and releases it.')
    .version(OWN_VERSION)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText('after', EPILOGUE)
    .exitOverride();
  for (const [name, define] of Object.entries(COMMANDS)) {
    const command = program.command(name);
    const act = define(command);
    command.action(async () => {
      status = await act(command.opts<never>(), command.args);
    });
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && NO_VERDICT;
    tell(`changelog-gate: ${explain(error)}`);
    return NO_VERDICT;
  }
}
