import type { Problem } from '../text/decode.js';
import type { Source } from '../text/source.js';
import type { Excerpt, Finding, RuleName, Severity } from './verdict.js';

const MOST_LINES = 4;

/** The lines that lead up to a place, from `fromLine` on. */
export function excerptOf(
  source: Source,
  fromLine: number,
  at: { line: number; column?: number },
): Excerpt | undefined {
  let firstLine = Math.max(Math.min(fromLine, at.line), at.line - MOST_LINES + 1);
  if (firstLine === at.line && firstLine > 1 && source.lineText(firstLine - 1).trim()) firstLine--;
  const lines = Array.from({ length: at.line - firstLine + 1 }, (_, index) => source.lineText(firstLine + index));
  return lines.some((line) => line.trim()) ? { firstLine, lines, ...at } : undefined;
}

export function findingOf(rule: RuleName, severity: Severity, problem: Problem, source?: Source): Finding {
  const { message, hint, file, line, column, fix } = problem;
  const excerpt = source && excerptOf(source, line, column === undefined ? { line } : { line, column });
  return { rule, severity, message, hint, file, line, fix, excerpt };
}
