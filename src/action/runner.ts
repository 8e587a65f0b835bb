// What the runner gives the action, and takes from it.
import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import { UserError, explain, messageOf } from '../common/errors.js';
import type { Severity } from '../gate/verdict.js';
import { codeSpan } from '../languages/markdown/inert.js';
import type { Released } from '../repository/writer/transaction.js';
import { annotation } from '../report/annotations.js';
import { inertLine } from '../report/log.js';
import { failureAsMarkdown } from '../report/markdown.js';
import { GitHub, PLUGINS, clientOptions } from '../repository/github/client.js';

/** GitHub drops a larger summary whole. */
export const LONGEST_SUMMARY = 1_000_000;

export function log(text: string): void {
  process.stdout.write(text);
}

export function announce(severity: Severity, message: string): void {
  log(annotation(severity, message));
}

export function variable(name: string): string {
  const value = process.env[name];
  if (value) return value;
  throw new UserError(`${name} is not set. The action runs in a GitHub Actions job; elsewhere, use the command line.`);
}

export function writeSummary(markdown: string): void {
  try {
    if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, markdown);
  } catch (error) {
    announce('warning', `The job summary cannot be written: ${messageOf(error)}`);
  }
}

export function reportFailure(error: unknown, severity: Severity): void {
  announce(severity, explain(error));
  writeSummary(failureAsMarkdown(explain(error)));
  setOutput('result', 'fail');
}

/** Gives the file's path. */
export function writeReport(json: string): string {
  const file = join(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'changelog-gate-')), 'report.json');
  writeFileSync(file, json);
  return file;
}

/** Tells the log, the summary and later steps of new versions. */
export function reportVersions(released: readonly Released[], otherwise: string): void {
  const names = released.map(({ package: name, version }) => `${name} ${version}`);
  setOutput(
    'versions',
    JSON.stringify(Object.fromEntries(released.map(({ package: name, version }) => [name, version]))),
  );
  log(`${names.map(inertLine).join('\n') || otherwise}\n`);
  writeSummary(`### Changelog\n\n${names.map((name) => `- ${codeSpan(name)}`).join('\n') || otherwise}\n`);
}

export async function connect(token: string): Promise<GitHub> {
  if (!token) throw new UserError('The input "github-token" is empty. Leave it out to use the job’s own token.');
  // It reads the environment as it loads. Its client knows of proxies and Enterprise Server.
  const { getOctokit } = await import(/* webpackMode: "eager" */ '@actions/github');
  const [owner = '', repo = ''] = variable('GITHUB_REPOSITORY').split('/');
  const options = clientOptions((message) => {
    log(`${message}\n`);
  });
  const baseUrl = process.env.GITHUB_API_URL;
  return new GitHub(getOctokit(token, { ...options, ...(baseUrl && { baseUrl }) }, ...PLUGINS), { owner, repo });
}
