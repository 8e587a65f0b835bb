import { runInNewContext } from 'node:vm';
import { UserError, codeOf } from './errors.js';
import { LIMITS } from './limits.js';

/**
 * Runs `match`, which applies patterns from configuration, and ends it if it backtracks without end. Only a VM's
 * timeout can interrupt a regular expression. A call costs about a millisecond, so match many names in one.
 */
export function withPatternDeadline<T>(pattern: string, match: () => T): T {
  try {
    return runInNewContext('match()', { match }, { timeout: LIMITS.patternMilliseconds }) as T;
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UserError(
      `${pattern} took longer to match than the limit of ${LIMITS.patternMilliseconds / 1000} seconds. ` +
        'Simplify it: a repetition inside a repetition is the usual cause.',
      { cause: error },
    );
  }
}
