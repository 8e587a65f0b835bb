import type { Finding } from './verdict.js';

/** One part of a correction, in whole lines of the branch's own file. */
export interface Replacement {
  path: string;
  /** From 1, both included. */
  firstLine: number;
  lastLine: number;
  /** What takes their place. */
  lines: readonly string[];
  findings: readonly Finding[];
}
