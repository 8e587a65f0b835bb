// Standard output is for results. Everything else goes to standard error.
import { UserError } from '../common/errors.js';
import { inertLines } from '../report/log.js';

export function print(text: string): void {
  process.stdout.write(text);
}

export function tell(message: string): void {
  process.stderr.write(`${inertLines(message)}\n`);
}

export function isColoured(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return FORCE_COLOR
    ? FORCE_COLOR !== '0'
    : !NO_COLOR && TERM !== 'dumb' && Boolean(stream.isTTY as boolean | undefined);
}

export function isInteractive(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY;
}

/** An empty answer gives `fallback`. */
export async function ask(question: string, fallback = ''): Promise<string> {
  const { createInterface } = await import('node:readline');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve, reject) => {
    terminal.once('close', () => {
      reject(new UserError('No answer was given, so nothing was changed.'));
    });
    terminal.question(inertLines(`${question}${fallback ? ` [${fallback}]` : ''}: `), (answer) => {
      resolve(answer.trim() || fallback);
      terminal.close();
    });
  });
}
