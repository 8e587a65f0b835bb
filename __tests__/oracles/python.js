import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** PYTHON names an interpreter that has the tools. ROUNDS multiplies the number of cases, and SEED changes them. */
export const python = process.env.PYTHON ?? 'python3';
export const sampling = (count) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: count * Number(process.env.ROUNDS ?? 1),
});

/** Gives the script's answer to each question. */
export function ask(script, questions) {
  const input = questions.map((question) => `${JSON.stringify(question)}\n`).join('');
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 30, env: { ...process.env, PYTHONUTF8: '1' } };
  const output = execFileSync(python, [fileURLToPath(new URL(script, import.meta.url))], options);
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
