// Starts the bundles as their users do.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gitEnvironment } from './git.js';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** BUNDLE_ROOT and BUNDLE_NODE run the tests against another copy of dist/ or another Node. */
export const bundlePath = (name) => join(process.env.BUNDLE_ROOT ?? projectRoot, 'dist', name, 'index.js');

/** Nothing of the caller's environment but PATH reaches the program, so it never sees a real token or API address. */
export function runNode(args, { cwd, env, input } = {}) {
  const { PATH, SystemRoot } = process.env;
  const options = { cwd, env: { PATH, SystemRoot, ...gitEnvironment, ...env }, maxBuffer: 2 ** 28 };
  return new Promise((resolve) => {
    const child = execFile(process.env.BUNDLE_NODE ?? process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

export const runCli = (cwd, args, options) => runNode([bundlePath('cli'), ...args], { cwd, ...options });
