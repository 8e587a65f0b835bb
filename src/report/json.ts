import type { Finding, Verdict } from '../gate/verdict.js';
import { inertJson } from './log.js';

/** These names are public: a field may be added, but none changed. */
function publicFinding({
  rule,
  severity,
  message,
  hint,
  package: name,
  file,
  line,
  excerpt,
  correction,
  create,
}: Finding): Record<string, unknown> {
  const at = excerpt?.column === undefined ? undefined : { line: excerpt.line, column: excerpt.column };
  return {
    rule,
    severity,
    message,
    hint,
    package: name,
    file,
    line,
    at,
    correction,
    create: create && { path: create.path, text: create.inserted?.text ?? create.text },
  };
}

export function findingsAsJson(findings: readonly Finding[]): string {
  return inertJson({ findings: findings.map(publicFinding) });
}

export function verdictAsJson({ result, findings, packages, waiver }: Verdict): string {
  return inertJson({
    result,
    findings: findings.map(publicFinding),
    packages: packages.map(({ name, root, format, status, nextVersion, landsIn, preview }) => ({
      name,
      path: root || '.',
      format,
      status,
      nextVersion,
      landsIn,
      entry: preview?.text,
    })),
    waiver,
  });
}
