// Workflow commands, which a runner turns into annotations.
import { counted, shortened } from '../common/words.js';
import { type Finding, SEVERITIES, type Severity } from '../gate/verdict.js';
import { inertLine, inertLines } from './log.js';
import { findingsAsText } from './text.js';

/** A runner shows no more than this of each level in a step, and no longer ones. */
const MOST_A_LEVEL = 10;
const LONGEST = 4000;

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

export function annotation(
  severity: Severity,
  message: string,
  properties: Record<string, string | number | undefined> = {},
): string {
  const pairs = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${escapeProperty(String(value))}`,
  );
  return `::${severity}${pairs.length ? ` ${pairs.join(',')}` : ''}::${escapeData(inertLines(shortened(message, LONGEST)))}\n`;
}

function annotate(finding: Finding): string {
  const { rule, severity, plainMessage, message, hint, correction, file, line, excerpt } = finding;
  const text = [plainMessage, message, hint, correction && `Write:\n${correction}`].filter(Boolean).join('\n');
  const properties = {
    title: `changelog-gate: ${rule}`,
    file: inertLine(file),
    line,
    col: excerpt?.line === line ? excerpt.column : undefined,
  };
  return annotation(severity, text, properties);
}

/** `elsewhere` says where all the findings are. Those past the runner's cap go to the log as text. */
export function findingsAsAnnotations(findings: readonly Finding[], elsewhere: string): string {
  const ofLevel = (severity: Severity): string => {
    const all = findings.filter((finding) => finding.severity === severity);
    if (all.length <= MOST_A_LEVEL) return all.map(annotate).join('');
    const [shown, rest] = [all.slice(0, MOST_A_LEVEL - 1), all.slice(MOST_A_LEVEL - 1)];
    const note = `${counted(rest.length, `more ${severity}`)} did not fit: GitHub shows ${MOST_A_LEVEL} annotations of a kind. All ${all.length} are in ${elsewhere}.`;
    return shown.map(annotate).join('') + annotation(severity, note) + findingsAsText(rest);
  };
  return SEVERITIES.map(ofLevel).join('');
}
