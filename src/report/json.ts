import type { Correction } from '../gate/correction.js';
import type { Finding, Verdict } from '../gate/verdict.js';
import type { Fix } from '../text/fix.js';
import { inertJson } from './log.js';

function publicFix(fix: Fix): Record<string, unknown> {
  if (fix.kind === 'rename') return { file: fix.from, renameTo: fix.to };
  const { source, edits } = fix;
  return {
    file: source.path,
    edits: edits.map(({ start, end, text }) => ({ start: source.locate(start), end: source.locate(end), text })),
  };
}

/** These names are public: a field may be added, but none changed. */
function publicFinding({
  rule,
  severity,
  message,
  plainMessage,
  hint,
  package: name,
  file,
  line,
  excerpt,
  correction,
  fix,
  isInherited,
  create,
}: Finding): Record<string, unknown> {
  const at = excerpt?.column === undefined ? undefined : { line: excerpt.line, column: excerpt.column };
  return {
    rule,
    severity,
    message,
    plainMessage,
    hint,
    package: name,
    file,
    line,
    at,
    correction,
    fix: fix && publicFix(fix),
    inherited: isInherited,
    create: create && { path: create.path, text: create.inserted?.text ?? create.text },
  };
}

export function findingsAsJson(findings: readonly Finding[]): string {
  return inertJson({ findings: findings.map(publicFinding) });
}

export function skippedAsJson(reason: string): string {
  return inertJson({ result: 'skipped', findings: [], packages: [], reason });
}

/** `corrections` are those that `--fix` made. */
export function verdictAsJson(
  { result, findings, packages, waiver, remarks }: Verdict,
  corrections?: readonly Correction[],
): string {
  return inertJson({
    result,
    findings: findings.map(publicFinding),
    packages: packages.map(({ name, root, format, status, nextVersion, targetReleases, preview }) => ({
      name,
      path: root || '.',
      format,
      status,
      nextVersion,
      landsIn: targetReleases,
      entry: preview?.text,
    })),
    waiver,
    remarks: remarks.length ? remarks : undefined,
    fixed: corrections?.map(({ path, newPath, diff }) => ({
      file: path,
      renamedTo: newPath === path ? undefined : newPath,
      diff,
    })),
  });
}
