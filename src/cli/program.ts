import { Command, CommanderError } from 'commander';
import { codeOf, explain } from '../common/errors.js';
import { OWN_VERSION } from '../common/own-version.js';
import { tell } from './terminal.js';

const NO_VERDICT = 2;

/** Adds its options to a command, and gives what runs it. */
type Definition = (command: Command) => (flags: never, operands: string[]) => Promise<number>;

const COMMANDS: Record<string, () => Promise<Definition>> = {
  init: async () => (await import('./commands/init.js')).defineInit,
  check: async () => (await import('./commands/check.js')).defineCheck,
  lint: async () => (await import('./commands/lint.js')).defineLint,
  create: async () => (await import('./commands/create.js')).defineCreate,
  build: async () => (await import('./commands/build.js')).defineBuild,
  list: async () => (await import('./commands/history.js')).defineList,
  notes: async () => (await import('./commands/history.js')).defineNotes,
};

/** Only the command that is named is loaded. Help and a mistyped name need them all. */
function commandsFor([name]: readonly string[]): [string, () => Promise<Definition>][] {
  const all = Object.entries(COMMANDS);
  const named = all.filter(([each]) => each === name);
  return named.length ? named : all;
}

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
  for (const [name, load] of commandsFor(args)) {
    const command = program.command(name);
    const act = (await load())(command);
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
