import { counted, listed, shortened } from '../common/words.js';
import type { Correction } from '../gate/correction.js';
import { type Finding, type PackageVerdict, SEVERITIES, type Verdict } from '../gate/verdict.js';
import { displayName } from '../project/package-names.js';
import { drawExcerpt } from './excerpt.js';
import { inertLine } from './log.js';

const CODES = { error: '1;31', warning: '1;33', notice: '1;36', bold: '1', dim: '2', good: '32', bad: '31' };
const LONGEST_LINE = 1000;
type Paint = (style: keyof typeof CODES, text: string) => string;

function painter(coloured: boolean): Paint {
  return (style, text) => (coloured ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

const safe = (text: string): string => inertLine(shortened(text, LONGEST_LINE));

function describeFinding(finding: Finding, paint: Paint): string {
  const { file, line, severity, message, plainMessage, rule, excerpt, hint, correction, create } = finding;
  const sample = correction ?? create?.inserted?.text ?? create?.text;
  const rows = excerpt ? drawExcerpt(excerpt) : [];
  return [
    `${paint('bold', safe(`${file}:${line}:`))} ${paint(severity, `${severity}:`)} ${safe(message)} ${paint('dim', `[${rule}]`)}`,
    ...rows.map(({ gutter, text, isMark }) =>
      `  ${paint('dim', gutter)} ${isMark ? paint(severity, text) : text}`.trimEnd(),
    ),
    ...(plainMessage ? [`  ${safe(plainMessage)}`] : []),
    ...(hint ? [`  ${paint('notice', 'hint:')} ${safe(hint)}`] : []),
    ...(sample
      ? [
          `  ${paint('notice', create ? 'for example:' : 'write:')}`,
          ...sample
            .trimEnd()
            .split('\n')
            .map((each) => `    ${paint('good', safe(each))}`),
        ]
      : []),
  ].join('\n');
}

export function tally(findings: readonly Finding[]): string {
  const counts = SEVERITIES.map(
    (severity) => [findings.filter((finding) => finding.severity === severity).length, severity] as const,
  );
  return (
    listed(counts.filter(([count]) => count).map(([count, severity]) => counted(count, severity))) || 'No findings'
  );
}

export function findingsAsText(findings: readonly Finding[], coloured = false): string {
  return findings.map((finding) => `${describeFinding(finding, painter(coloured))}\n\n`).join('');
}

const DIFF_STYLES: Record<string, keyof typeof CODES | undefined> = { '+': 'good', '-': 'bad' };

export function correctionsAsText(corrections: readonly Correction[], coloured = false): string {
  const paint = painter(coloured);
  const describe = ({ path, newPath, diff }: Correction): string[] => [
    ...(newPath === path ? [] : [paint('bold', safe(`Renamed ${path} to ${newPath}.`))]),
    ...(diff ? [paint('bold', safe(`Corrected ${newPath}:`))] : []),
    ...(diff ? diff.split('\n') : []).map((row) => `  ${paint(DIFF_STYLES[row.charAt(0)] ?? 'dim', safe(row))}`),
  ];
  return corrections.map((correction) => `${describe(correction).join('\n')}\n\n`).join('');
}

function describePackage({ status, nextVersion, targetReleases, ...named }: PackageVerdict): string {
  return safe(
    [
      `${displayName(named)}: ${status}`,
      ...(nextVersion ? [`next version ${nextVersion}`] : []),
      ...(targetReleases.length ? [`lands in ${listed(targetReleases)}`] : []),
    ].join(', '),
  );
}

/** What follows the findings. */
export function outcomeAsText({ packages, findings, waiver, remarks }: Verdict): string {
  const lines = [
    ...(packages.length ? packages.map(describePackage) : ['The change touches no package.']),
    ...(waiver ? [safe(`No fragment is needed, because of ${waiver}.`)] : []),
    ...remarks.map(safe),
    `${tally(findings)}.`,
  ];
  return `${lines.join('\n')}\n`;
}
