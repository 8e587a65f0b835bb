import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundlePath } from '../__tests__/support/bundle.js';
import { gitEnvironment, scratchFolder } from '../__tests__/support/git.js';

export const python = process.env.PYTHON ?? 'python3';
export const median = (values) => values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];

export const cli = (...args) => [process.execPath, bundlePath('cli'), ...args];
export const CHECK = cli('check', '--base', 'main');
/** The same with the CLI of another checkout. */
export const checkWith = (root) => CHECK.with(1, resolve(root, 'dist/cli/index.js'));

/** Runs a command, which must end with this status, and gives its output. */
export function run(cwd, [command, ...args], { env, status: expected = 0 } = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...gitEnvironment, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== expected)
    throw new Error(`${command} ${args.join(' ')} ended with ${status}: ${stderr}${stdout?.slice(0, 2000)}`);
  return stdout;
}

/** The median milliseconds of each job. They take turns, so that a busy machine slows them alike. */
export function sideBySide(jobs, rounds = 9) {
  const times = Array.from({ length: rounds + 1 }, () =>
    jobs.map((job) => {
      const started = performance.now();
      job();
      return performance.now() - started;
    }),
  );
  return jobs.map((_, index) => median(times.slice(1).map((round) => round[index])));
}

/** Variables that make a Node process record its peak memory, and a function that reads it in MB. */
export function memoryProbe() {
  const [probe, record] = ['probe.mjs', 'peak'].map((name) => join(scratchFolder(), name));
  writeFileSync(
    probe,
    `import fs from 'node:fs'; process.on('exit', () => fs.writeFileSync(${JSON.stringify(record)}, String(process.resourceUsage().maxRSS)));`,
  );
  return {
    env: { NODE_OPTIONS: `--import=${pathToFileURL(probe)}` },
    peak: () => Number(readFileSync(record, 'utf8')) / 1000,
  };
}
