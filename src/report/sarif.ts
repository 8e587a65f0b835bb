import { type Finding, RULES } from '../gate/verdict.js';
import { inertJson } from './log.js';

function resultOf({ rule, severity, message, hint, file, line, excerpt }: Finding): Record<string, unknown> {
  const uri = file
    .replaceAll('\\', '/')
    .split('/')
    .map((part) => encodeURIComponent(Buffer.from(part).toString()))
    .join('/');
  const region = { startLine: line, ...(excerpt?.line === line && { startColumn: excerpt.column }) };
  return {
    ruleId: rule,
    level: severity === 'notice' ? 'note' : severity,
    message: { text: hint ? `${message}\n${hint}` : message },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
  };
}

export function findingsAsSarif(findings: readonly Finding[], version: string): string {
  const rules = Object.entries(RULES).map(([id, text]) => ({ id, shortDescription: { text } }));
  return inertJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'changelog-gate', version, rules } },
        columnKind: 'utf16CodeUnits',
        results: findings.map(resultOf),
      },
    ],
  });
}
