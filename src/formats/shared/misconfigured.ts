import { ReadFailure, UserError } from '../../common/errors.js';
import { nameOf } from '../../common/paths.js';
import type { Package } from '../format.js';

/** A package that gives no verdict: opening it throws `error`. */
export function misconfiguredPackage(format: string, root: string, error: UserError): Package {
  return {
    format,
    name: nameOf(root) || 'root',
    root,
    fragmentFolders: [],
    settingsFiles: [],
    isMisconfigured: true,
    roleOf: () => 'other',
    open: () => Promise.reject(error),
  };
}

/** Turns what is wrong with a configuration into a package that says so when it is opened. */
export async function catchMisconfigured(
  format: string,
  root: string,
  find: () => Promise<Package[]>,
): Promise<Package[]> {
  try {
    return await find();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof ReadFailure) throw error;
    return [misconfiguredPackage(format, root, error)];
  }
}
