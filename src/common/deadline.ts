import { runInNewContext } from 'node:vm';
import { UserError, codeOf } from './errors.js';
import { LIMITS } from './limits.js';

/** Throws if `run` takes too long. Only a VM's timeout can interrupt a regular expression or a library's loop. */
export function withDeadline<T>(milliseconds: number, run: () => T): T {
  return runInNewContext('run()', { run }, { timeout: milliseconds }) as T;
}

/** Runs `match`, which applies patterns from configuration. A call costs a millisecond, so match many names in one. */
export function withPatternDeadline<T>(pattern: string, match: () => T): T {
  try {
    return withDeadline(LIMITS.patternMilliseconds, match);
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UserError(
      `${pattern} took longer to match than the limit of ${LIMITS.patternMilliseconds / 1000} seconds. ` +
        'Simplify it: a repetition inside a repetition is the usual cause.',
      { cause: error },
    );
  }
}
