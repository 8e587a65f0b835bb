// Runs the action's sources in this process, still over HTTP on loopback. That saves starting Node for each case.
// Runs may overlap: each sees only its own environment and writes only its own log.
import { AsyncLocalStorage } from 'node:async_hooks';
import { run } from '../../src/action/run.js';
import { runAction } from './action.js';

const runs = new AsyncLocalStorage();

// The client looks for a proxy once, as it loads.
for (const name of Object.keys(process.env)) if (/^https?_proxy$/i.test(name)) delete process.env[name];
process.env = new Proxy(process.env, { get: (outer, name) => (runs.getStore()?.env ?? outer)[name] });

async function start(env) {
  const output = { stdout: '', stderr: '' };
  const status = await runs.run({ env, output }, run);
  return { status, ...output };
}

for (const name of ['stdout', 'stderr']) {
  const real = process[name];
  const capturing = Object.create(real);
  capturing.write = (text, ...rest) => {
    const output = runs.getStore()?.output;
    if (!output) return real.write(text, ...rest);
    output[name] += text;
    return true;
  };
  Object.defineProperty(process, name, { value: capturing });
}

/** Where another bundle or another Node is under test, it is started for every case. */
const isBundleUnderTest = Boolean(process.env.BUNDLE_ROOT ?? process.env.BUNDLE_NODE);

export const runInProcess = (github, options) => runAction(github, isBundleUnderTest ? options : { ...options, start });
