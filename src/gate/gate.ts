import { UNKNOWN_VERSION, hasEntries } from '../formats/format.js';
import type { Proposal } from '../repository/repository.js';
import { examine } from './examine.js';
import type { Review } from './review.js';
import { applyRules } from './rules/index.js';
import type { Scope } from './scope.js';
import { type Finding, type PackageVerdict, type Verdict, errorsFirst, hasErrors } from './verdict.js';
import { findWaiver } from './waivers.js';

export interface GateOptions {
  proposal: Proposal;
  skipLabels: readonly string[];
  date: string;
}

function summarize(
  { package: { name, root, format }, compiled, contribution, changelog, options }: Review,
  findings: readonly Finding[],
  isWaived: boolean,
): PackageVerdict {
  const { entry, markup, version } = compiled;
  const isPending = hasEntries(changelog, compiled);
  const own = contribution.brought.filter(({ kind }) => kind === 'entry');
  const ownText = (): string => changelog.preview(own, { ...options, version: version ?? UNKNOWN_VERSION });
  return {
    name,
    root,
    format,
    status: hasErrors(findings) ? 'fail' : isWaived ? 'skipped' : contribution.isRelease ? 'release' : 'pass',
    nextVersion: isPending ? version : undefined,
    preview: isPending ? { text: entry.text, markup } : undefined,
    ownEntry: isPending && own.length ? { text: ownText(), markup } : undefined,
    landsIn: contribution.landsIn,
  };
}

/** Applies the rules to each touched package. */
export async function judge(scope: Scope, options: GateOptions): Promise<Verdict> {
  const { reason: waiver, skipLabel } = await findWaiver(
    options.proposal,
    options.skipLabels,
    scope.config,
    scope.base,
  );
  const outcomes = await Promise.all(
    scope.touched.map(async (touched) => {
      const review = await examine(scope, touched, options.proposal, options.date);
      const all = await applyRules(review);
      const findings = waiver === undefined ? all : all.filter(({ rule }) => rule !== 'missing-fragment');
      return {
        findings,
        isWaived: findings.length < all.length,
        verdict: summarize(review, findings, findings.length < all.length),
      };
    }),
  );
  const findings = errorsFirst(outcomes.flatMap((outcome) => outcome.findings));
  const isWaived = outcomes.some((outcome) => outcome.isWaived);
  return {
    result: hasErrors(findings) ? 'fail' : isWaived ? 'skipped' : 'pass',
    findings,
    packages: outcomes.map(({ verdict }) => verdict),
    waiver: isWaived ? waiver : undefined,
    skipLabel,
    remarks: scope.remarks,
  };
}
