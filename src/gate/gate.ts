import { hasEntries, isChangelogFile } from '../formats/format.js';
import { UNKNOWN_VERSION } from '../formats/types.js';
import type { Proposal } from '../repository/repository.js';
import { reviewPackage } from './review-package.js';
import type { Review } from './review.js';
import { applyRules } from './rules/index.js';
import type { Scope } from './scope.js';
import { applyRuleLevels, collapseInherited } from './severity.js';
import { type Finding, type PackageVerdict, type RuleName, type Verdict, errorsFirst, hasErrors } from './verdict.js';
import { findWaiver } from './waivers.js';

/** A waiver says that no entry is needed. It never hides a broken one. */
const WAIVABLE: readonly RuleName[] = ['missing-fragment', 'misfiled'];

export interface GateOptions {
  proposal: Proposal;
  skipLabels: readonly string[];
  date: string;
  /** Set where no report shows the change's own entry, which spares compiling it. */
  skipsPreview?: boolean;
}

function summarize(
  { package: { name, root, format }, compiled, entryChanges, changelog, options }: Review,
  findings: readonly Finding[],
  { isWaived, skipsPreview }: { isWaived: boolean; skipsPreview?: boolean },
): PackageVerdict {
  const { entry, markup, version } = compiled;
  const isPending = hasEntries(changelog, compiled);
  const own = entryChanges.added.filter(({ kind }) => kind === 'entry');
  const ownText = (): string => changelog.preview(own, { ...options, version: version ?? UNKNOWN_VERSION });
  return {
    name,
    root,
    format,
    status: hasErrors(findings) ? 'fail' : isWaived ? 'skipped' : entryChanges.isRelease ? 'release' : 'pass',
    nextVersion: isPending ? version : undefined,
    preview: isPending ? { text: entry.text, markup } : undefined,
    ownEntry: isPending && own.length && !skipsPreview ? { text: ownText(), markup } : undefined,
    targetReleases: entryChanges.targetReleases,
  };
}

/** A file is judged as merged with the base's tip, but its author sees the branch's own lines. */
function onOwnLines(finding: Finding, scope: Scope): Finding {
  const { file, excerpt } = finding;
  const line = scope.ownLine(file, finding.line);
  const shift = line - finding.line;
  const moved = excerpt && { ...excerpt, firstLine: excerpt.firstLine + shift, line: excerpt.line + shift };
  return shift ? { ...finding, line, excerpt: moved } : finding;
}

const describeConflict = (path: string): string =>
  `${path} conflicts with the base branch, so this change’s own text of it was judged.`;

/** Applies the rules to each touched package. */
export async function judge(scope: Scope, options: GateOptions): Promise<Verdict> {
  // Together, so that their reads share a request.
  const [{ reason: waiver, skipLabel }, reviews] = await Promise.all([
    findWaiver(options.proposal, options.skipLabels, scope.config, scope.base),
    Promise.all(scope.touched.map((touched) => reviewPackage(scope, touched, options.proposal, options.date))),
  ]);
  const outcomes = await Promise.all(
    reviews.map(async (review) => {
      const all = applyRuleLevels(await applyRules(review), scope.config.rules);
      const findings = waiver === undefined ? all : all.filter(({ rule }) => !WAIVABLE.includes(rule));
      const isWaived = findings.length < all.length;
      return { findings, isWaived, verdict: summarize(review, findings, { ...options, isWaived }) };
    }),
  );
  const findings = errorsFirst(collapseInherited(outcomes.flatMap((outcome) => outcome.findings)));
  const conflicting = [...scope.conflicts].filter((path) => scope.packages.some((each) => isChangelogFile(each, path)));
  const isWaived = outcomes.some((outcome) => outcome.isWaived);
  return {
    result: hasErrors(findings) ? 'fail' : isWaived ? 'skipped' : 'pass',
    findings: findings.map((finding) => onOwnLines(finding, scope)),
    packages: outcomes.map(({ verdict }) => verdict),
    waiver: isWaived ? waiver : undefined,
    skipLabel,
    remarks: [...scope.remarks, ...conflicting.map(describeConflict)],
  };
}
