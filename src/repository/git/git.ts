import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { UserError, codeOf } from '../../common/errors.js';

export class GitFailure extends UserError {
  constructor(
    command: string,
    readonly stderr: string,
  ) {
    super(`git ${command} failed: ${stderr.trim() || 'it gave no reason.'}`);
  }
}

/** The user's own settings may not change what is parsed, nor make a read take a lock. */
const FIXED_SETTINGS = [
  '--no-optional-locks',
  '--literal-pathspecs',
  '-c',
  'log.showSignature=false',
  '-c',
  'log.showRoot=true',
  '-c',
  'log.follow=false',
  '-c',
  'diff.autoRefreshIndex=true',
  '-c',
  'diff.relative=false',
];

export function cannotStart(error: Error): Error {
  return codeOf(error) === 'ENOENT'
    ? new UserError('git was not found. Install it, or add it to PATH.', { cause: error })
    : error;
}

/** Runs git in one folder. No shell takes part. */
export class Git {
  constructor(readonly folder: string) {}

  start(...args: string[]): ChildProcessWithoutNullStreams {
    return spawn('git', [...FIXED_SETTINGS, ...args], {
      cwd: this.folder,
      env: { ...process.env, LC_ALL: 'C' },
      windowsHide: true,
    });
  }

  text(...args: string[]): Promise<string> {
    const child = this.start(...args);
    const [output, errors]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk));
    return new Promise((resolve, reject) => {
      child.on('error', (error) => {
        reject(cannotStart(error));
      });
      child.on('close', (status) => {
        if (status === 0) resolve(Buffer.concat(output).toString());
        else reject(new GitFailure(args[0] ?? '', Buffer.concat(errors).toString()));
      });
    });
  }

  /** The output of a command that was given `-z`. */
  async fields(...args: string[]): Promise<string[]> {
    return (await this.text(...args)).split('\0').filter(Boolean);
  }

  /** The output without its last line end, or undefined where git fails. */
  async attempt(...args: string[]): Promise<string | undefined> {
    try {
      return (await this.text(...args)).replace(/\r?\n$/, '');
    } catch (error) {
      if (error instanceof GitFailure) return undefined;
      throw error;
    }
  }
}

/** A name from the command line may not be taken for an option. */
export function asRevision(name: string): string {
  if (name === '' || name.startsWith('-')) throw new UserError(`"${name}" is not the name of a branch, tag or commit.`);
  return name;
}
