import { Option } from 'commander';
import { OWN_VERSION } from '../common/own-version.js';
import type { Correction } from '../gate/correction.js';
import { type Finding, type Verdict, hasErrors } from '../gate/verdict.js';
import { findingsAsAnnotations } from '../report/annotations.js';
import { skippedAsJson, findingsAsJson, verdictAsJson } from '../report/json.js';
import { findingsAsSarif } from '../report/sarif.js';
import { correctionsAsText, findingsAsText, outcomeAsText, tally } from '../report/text.js';
import { isColoured, print } from './terminal.js';

const FORMATS = ['text', 'json', 'github', 'sarif'] as const;
export type ReportFormat = (typeof FORMATS)[number];

export const formatOption = (): Option =>
  new Option('--format <format>', 'how to print the findings').choices(FORMATS).default('text');

export interface Outcome {
  verdict: Verdict;
  /** Those that `--fix` made. */
  corrections?: readonly Correction[];
}

/** Prints, and gives the exit status. */
export function reportFindings(format: ReportFormat, findings: readonly Finding[], outcome?: Outcome): number {
  const { verdict, corrections } = outcome ?? {};
  const ending = verdict ? outcomeAsText(verdict) : `${tally(findings)}.\n`;
  const isForPrograms = format === 'json' || format === 'sarif';
  const stream = isForPrograms ? process.stderr : process.stdout;
  if (corrections) stream.write(correctionsAsText(corrections, isColoured(stream)));
  if (format === 'json') print(verdict ? verdictAsJson(verdict, corrections) : findingsAsJson(findings));
  else if (format === 'sarif') print(findingsAsSarif(findings, OWN_VERSION, verdict?.waiver));
  else if (format === 'github') print(findingsAsAnnotations(findings, 'the log') + ending);
  else print(findingsAsText(findings, isColoured(process.stdout)) + ending);
  return Number(hasErrors(findings));
}

/** For a pull request that is not judged. */
export function reportSkipped(format: ReportFormat, reason: string): number {
  if (format === 'json') print(skippedAsJson(reason));
  else if (format === 'sarif') print(findingsAsSarif([], OWN_VERSION));
  else print(`${reason}\n`);
  return 0;
}
