import { isRecord } from './data.js';

/**
 * No verdict can be given, for a reason that the user can mend. The message names the file, the cause and the fix,
 * and is shown as it is: the CLI exits with 2 and the action fails.
 */
export class UserError extends Error {
  override name = 'UserError';
}

/** GitHub, git or the disk did not give what was asked. Incomplete data never gives a verdict, so nothing catches it. */
export class ReadFailure extends UserError {}

/** For `catch`, where a state may hold unusable settings and can be done without. */
export function fallBackTo<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof UserError && !(error instanceof ReadFailure)) return fallback;
    throw error;
  };
}

export function messageOf(error: unknown): string {
  return isRecord(error) && typeof error.message === 'string' ? error.message : String(error);
}

/** The `code` of a failed system call, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return isRecord(error) && typeof error.code === 'string' ? error.code : undefined;
}

/** What to tell the user about any error, with no stack trace. */
export function explain(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return `Unexpected failure: ${messageOf(error)}\nIf the cause is not on your machine, please report it as a bug in changelog-gate.`;
}
