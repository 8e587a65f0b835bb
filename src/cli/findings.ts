import { Option } from 'commander';
import { OWN_VERSION } from '../common/version.js';
import { type Finding, type Verdict, hasErrors } from '../gate/verdict.js';
import { findingsAsAnnotations } from '../report/annotations.js';
import { findingsAsJson, verdictAsJson } from '../report/json.js';
import { findingsAsSarif } from '../report/sarif.js';
import { findingsAsText, outcomeAsText, tally } from '../report/text.js';
import { isColoured, print } from './terminal.js';

const FORMATS = ['text', 'json', 'github', 'sarif'] as const;
export type ReportFormat = (typeof FORMATS)[number];

export const formatOption = (): Option =>
  new Option('--format <format>', 'how to print the findings').choices(FORMATS).default('text');

/** Prints, and gives the exit status. */
export function reportFindings(format: ReportFormat, findings: readonly Finding[], verdict?: Verdict): number {
  const outcome = verdict ? outcomeAsText(verdict) : `${tally(findings)}.\n`;
  if (format === 'json') print(verdict ? verdictAsJson(verdict) : findingsAsJson(findings));
  else if (format === 'sarif') print(findingsAsSarif(findings, OWN_VERSION));
  else if (format === 'github') print(findingsAsAnnotations(findings, 'the log') + outcome);
  else print(findingsAsText(findings, isColoured(process.stdout)) + outcome);
  return Number(hasErrors(findings));
}
