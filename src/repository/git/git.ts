import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { ReadFailure, UserError, codeOf } from '../../common/errors.js';

/** git's answer is that there is no such repository, commit or setting. Any other failure is a ReadFailure. */
export class NotInGit extends UserError {}

const NOT_THERE =
  /^(?:fatal|error): (?:not a git repository|bad (?:default )?revision|ambiguous argument|invalid revision range|not a valid (?:commit|object) name|needed a single revision|malformed object name|your current branch .* does not have any commits)/im;

function failure(args: readonly string[], status: number | null, stderr: string): UserError {
  const command = args.find((word) => /^[a-z][a-z-]*$/.test(word)) ?? '';
  const message = `git ${command} failed: ${stderr.trim() || 'it gave no reason.'}`;
  if (/promisor remote/.test(stderr) || command === 'fetch')
    return new ReadFailure(`${message}\nThis is a partial clone. Make its remote reachable, or clone it in full.`);
  return (status === 1 && !stderr) || NOT_THERE.test(stderr) ? new NotInGit(message) : new ReadFailure(message);
}

/** The user's own settings may not change what is parsed. */
const FIXED_SETTINGS = Object.entries({
  'color.ui': 'false',
  'color.diff': 'false',
  'diff.autoRefreshIndex': 'true',
  'diff.ignoreSubmodules': 'none',
  'diff.orderFile': '/dev/null',
  'diff.relative': 'false',
  'diff.renameLimit': '1000',
  'i18n.logOutputEncoding': 'UTF-8',
  'log.diffMerges': 'separate',
  'log.follow': 'false',
  'log.showRoot': 'true',
  'log.showSignature': 'false',
  'tag.sort': 'refname',
}).flatMap(([key, value]) => ['-c', `${key}=${value}`]);

/** Messages are in English, a path is never a pattern, and a read takes no lock. */
const FIXED_ENVIRONMENT = {
  LC_ALL: 'C',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_GLOB_PATHSPECS: '0',
  GIT_NOGLOB_PATHSPECS: '0',
  GIT_ICASE_PATHSPECS: '0',
  GIT_OPTIONAL_LOCKS: '0',
};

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
      env: { ...process.env, ...FIXED_ENVIRONMENT },
      windowsHide: true,
    });
  }

  text(...args: string[]): Promise<string> {
    return this.run(args);
  }

  run(args: readonly string[], input?: string): Promise<string> {
    const child = this.start(...args);
    // A write to a process that died is reported by its end.
    if (input !== undefined) child.stdin.on('error', () => undefined).end(input);
    const [output, errors]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk));
    return new Promise((resolve, reject) => {
      child.on('error', (error) => {
        reject(cannotStart(error));
      });
      child.on('close', (status) => {
        if (status === 0) resolve(Buffer.concat(output).toString());
        else reject(failure(args, status, Buffer.concat(errors).toString()));
      });
    });
  }

  /** The output of a command that was given `-z`. */
  async fields(...args: string[]): Promise<string[]> {
    return (await this.text(...args)).split('\0').filter(Boolean);
  }

  /** The output without its last line end, or undefined where git has no such thing. */
  async attempt(...args: string[]): Promise<string | undefined> {
    try {
      return (await this.text(...args)).replace(/\r?\n$/, '');
    } catch (error) {
      if (error instanceof NotInGit) return undefined;
      throw error;
    }
  }
}

/** A name from the command line may not be taken for an option. */
export function asRevision(name: string): string {
  if (name === '' || name.startsWith('-')) throw new UserError(`"${name}" is not the name of a branch, tag or commit.`);
  return name;
}
