// The comment and the job summary.
import { counted, listed, shortened } from '../common/words.js';
import type { Finding, PackageVerdict, Severity, Verdict } from '../gate/verdict.js';
import { STYLES, rstToMarkdown } from '../languages/markdown/from-rst.js';
import { codeBlock, codeSpan, inertText } from '../languages/markdown/inert.js';
import { displayName } from '../project/package-names.js';
import { inertMarkdown } from './markdown-entry.js';
import { type Context, DETAILS, type Detail, describeFindings, prose } from './markdown-findings.js';

const STATUSES = { pass: 'ready', fail: 'needs a fix', skipped: 'no fragment needed', release: 'a release' };
const SHORTEST_FINDING = 40;
const LONGEST_TEXT = 16_000;
/** Entries that are longer than this in all are folded. */
const OPEN_PREVIEWS = { lines: 30, characters: 1500 };
const PREVIEW_HEADING_LEVEL = 4;

const folded = (title: string, blocks: readonly string[]): string =>
  [`<details><summary>${title}</summary>`, ...blocks, '</details>'].join('\n\n');

/** An error is never out of sight, whoever caused it. */
const isAside = ({ isInherited, severity }: Finding): boolean => isInherited === true && severity !== 'error';

function describeEntry({ ownEntry, status }: PackageVerdict, isShort: boolean): string[] {
  if (!ownEntry) return [];
  // A carriage return from a template would end the quote.
  const whole = ownEntry.text.replace(/\r\n?/g, '\n');
  const isCut = whole.length > LONGEST_TEXT;
  const text = isCut ? shortened(whole, LONGEST_TEXT) : whole;
  const shown =
    ownEntry.markup === 'rst'
      ? rstToMarkdown(text, STYLES.preview, PREVIEW_HEADING_LEVEL)
      : inertMarkdown(text, PREVIEW_HEADING_LEVEL);
  if (!shown.trim()) return [];
  const quoted = `> ${shown.replaceAll('\n', '\n> ')}`;
  if (isShort && status !== 'fail') return [quoted];
  return [folded(`Preview of this change’s entry${isCut ? ' (its start)' : ''}`, [quoted])];
}

function describePackage(
  { status, nextVersion, targetReleases, ...named }: PackageVerdict,
  isAlone: boolean,
): string[] {
  const facts = [
    STATUSES[status],
    ...(nextVersion ? [`next version ${inertText(nextVersion)}`] : []),
    ...(targetReleases.length ? [`lands in ${inertText(listed(targetReleases))}`] : []),
  ];
  const repeatsHeadline = isAlone && facts.length === 1 && status !== 'release';
  return repeatsHeadline ? [] : [`**${codeSpan(displayName(named))}**: ${facts.join(' · ')}`];
}

function describePackages({ packages }: Verdict, detail: Detail): string[] {
  const entries = packages.map(({ ownEntry }) => ownEntry?.text ?? '').join('');
  const isShort = entries.length <= OPEN_PREVIEWS.characters && entries.split('\n').length <= OPEN_PREVIEWS.lines;
  return packages
    .toSorted((left, right) => Number(right.status === 'fail') - Number(left.status === 'fail'))
    .flatMap((each) => [
      ...describePackage(each, packages.length === 1),
      ...(detail === 'previews' ? describeEntry(each, isShort) : []),
    ]);
}

function opening({ result, findings, packages, waiver }: Verdict): string[] {
  const count = (severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity && !isAside(finding)).length;
  const waived = waiver === undefined ? undefined : `no fragment needed, because of ${inertText(waiver)}`;
  const warned = count('warning') ? `, with ${counted(count('warning'), 'warning')}` : '';
  const passed = waived ?? (packages.length ? `ready${warned}` : 'nothing in this change needs an entry');
  if (result !== 'fail') return [`### ✅ Changelog: ${passed}`];
  return [
    `### ❌ Changelog: ${counted(count('error'), 'thing')} to fix`,
    ...(waived ? [`There is ${waived}. That does not cover what follows.`] : []),
  ];
}

function blocksOf(verdict: Verdict, detail: Detail, context: Context): string[] {
  const [own, aside] = [verdict.findings.filter((each) => !isAside(each)), verdict.findings.filter(isAside)];
  const asideTitle = `${counted(aside.length, 'note')} on what this change did not cause`;
  const findings = describeFindings(own, detail, context, verdict.waiverAdvice);
  return [
    ...opening(verdict),
    ...findings,
    ...(findings.length && verdict.packages.length > 1 ? ['---'] : []),
    ...describePackages(verdict, detail),
    ...verdict.remarks.map((remark) => prose(remark)),
    ...(aside.length ? [folded(asideTitle, describeFindings(aside, detail, { ...context, corrections: [] }))] : []),
  ];
}

/** As much as fits in `limit` bytes. `elsewhere` says where the rest is. */
export function verdictAsMarkdown(verdict: Verdict, context: Context, limit: number, elsewhere: string): string {
  const sizeOf = (block: string): number => Buffer.byteLength(block) + 2;
  let blocks: string[] = [];
  // Where even the shortest form cannot fit, the longer ones are not worth making.
  for (const detail of verdict.findings.length * SHORTEST_FINDING > limit ? DETAILS.slice(-1) : DETAILS) {
    blocks = blocksOf(verdict, detail, context);
    if (blocks.reduce((total, block) => total + sizeOf(block), 0) <= limit) return `${blocks.join('\n\n')}\n`;
  }
  const ending = `The rest does not fit here. It is in ${elsewhere}.`;
  let room = limit - sizeOf(ending);
  return `${[...blocks.filter((block) => (room -= sizeOf(block)) >= 0), ending].join('\n\n')}\n`;
}

export function skippedAsMarkdown(reason: string): string {
  return `### Changelog: nothing to check\n\n${inertText(reason)}\n`;
}

export function failureAsMarkdown(message: string): string {
  return `### ❌ Changelog: it could not be checked\n\n${codeBlock(shortened(message, LONGEST_TEXT))}\n`;
}
