import { uniqueBy } from '../common/collections.js';
import { hasEntries, isChangelogFile } from '../formats/format.js';
import { withManifestName } from '../project/package-names.js';
import type { Proposal } from '../repository/repository.js';
import { previewOwnEntry } from './preview.js';
import { isRevert, withdrawnEntries } from './revert.js';
import { reviewPackage } from './review-package.js';
import type { Review } from './review.js';
import { applyRules } from './rules/index.js';
import type { Scope } from './scope.js';
import { applyRuleLevels, collapseInherited } from './severity.js';
import { type Finding, type PackageVerdict, type RuleName, type Verdict, errorsFirst, hasErrors } from './verdict.js';
import { adviseWaiver, findWaiver, readSkipLabels } from './waivers.js';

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
  review: Review,
  findings: readonly Finding[],
  { isWaived, skipsPreview }: { isWaived: boolean; skipsPreview?: boolean },
): PackageVerdict {
  const {
    package: { name, root, format },
    compiled,
    entryChanges,
    changelog,
  } = review;
  const { entry, markup, version } = compiled;
  const isPending = hasEntries(changelog, compiled);
  const ownText = isPending && !skipsPreview ? previewOwnEntry(review) : undefined;
  return {
    name,
    root,
    format,
    status: hasErrors(findings) ? 'fail' : isWaived ? 'skipped' : entryChanges.isRelease ? 'release' : 'pass',
    nextVersion: isPending ? version : undefined,
    preview: isPending ? { text: entry.text, markup } : undefined,
    ownEntry: ownText === undefined ? undefined : { text: ownText, markup },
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

/** The findings that stand, and the reason where some were waived. */
async function waive(
  review: Review,
  all: readonly Finding[],
  waiver: string | undefined,
): Promise<{ findings: readonly Finding[]; waiver?: string }> {
  const withdrawn = new Set(all.length ? withdrawnEntries(review).map(({ path }) => path) : []);
  const isReverting = withdrawn.size > 0 && (await isRevert(review.proposal));
  const reason = waiver ?? (isReverting ? 'the revert of an entry that is not released yet' : undefined);
  const isWaived = ({ rule, file }: Finding): boolean =>
    WAIVABLE.includes(rule) ||
    (isReverting && rule === 'fragment-immutable' && withdrawn.has(file) && !review.snapshot.files.has(file));
  const findings = reason === undefined ? all : all.filter((finding) => !isWaived(finding));
  return { findings, waiver: findings.length < all.length ? reason : undefined };
}

/** One fragment may concern several packages, and is then found in each. */
const identityOf = ({ rule, severity, file, line, message, excerpt }: Finding): string =>
  JSON.stringify([rule, severity, file, line, excerpt?.column, message]);

/** Applies the rules to each touched package. */
export async function judge(scope: Scope, options: GateOptions): Promise<Verdict> {
  const { proposal } = options;
  // Together, so that their reads share a request.
  const [skipLabels, named, reviews] = await Promise.all([
    readSkipLabels(options.skipLabels, scope.base),
    Promise.all(scope.touched.map((touched) => withManifestName(scope.head, touched.package))),
    Promise.all(scope.touched.map((touched) => reviewPackage(scope, touched, proposal, options.date))),
  ]);
  const exemption = findWaiver(proposal, skipLabels, scope.config);
  const outcomes = await Promise.all(
    reviews.map(async (review) => {
      const all = applyRuleLevels(await applyRules(review), scope.config.rules);
      const { findings, waiver } = await waive(review, all, exemption);
      return { findings, waiver, verdict: summarize(review, findings, { ...options, isWaived: waiver !== undefined }) };
    }),
  );
  const found = outcomes.flatMap((outcome) => outcome.findings);
  const findings = errorsFirst(collapseInherited(uniqueBy(found, identityOf)));
  const conflicting = [...scope.conflicts].filter((path) => scope.packages.some((each) => isChangelogFile(each, path)));
  const isMissing = findings.some(({ rule }) => rule === 'missing-fragment');
  const waiver = isMissing ? undefined : outcomes.find((outcome) => outcome.waiver)?.waiver;
  return {
    result: hasErrors(findings) ? 'fail' : waiver ? 'skipped' : 'pass',
    findings: findings.map((finding) => onOwnLines(finding, scope)),
    packages: outcomes.map(({ verdict }, index) => ({ ...verdict, manifestName: named[index]?.manifestName })),
    waiver,
    waiverAdvice: isMissing ? await adviseWaiver(proposal, skipLabels, scope.config) : undefined,
    remarks: [...scope.remarks, ...conflicting.map(describeConflict)],
  };
}
