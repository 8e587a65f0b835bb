import { type Finding, RULES } from '../gate/verdict.js';
import type { Fix } from '../text/fix.js';
import { encodePath } from './links.js';
import { inertJson } from './log.js';

const locationOf = (file: string): { uri: string } => ({ uri: encodePath(file.replaceAll('\\', '/')) });

/** A single brace would open a placeholder. */
const messageOf = (text: string): { text: string } => ({ text: text.replace(/[{}]/g, '$&$&') });

/** SARIF has no word for renaming a file. */
function fixFields(fix: Fix): Record<string, unknown> {
  if (fix.kind === 'rename') return { properties: { renameTo: fix.to } };
  const replacements = fix.edits.map(({ start, end, text }) => {
    const [from, to] = [fix.source.locate(start), fix.source.locate(end)];
    return {
      deletedRegion: { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column },
      insertedContent: { text },
    };
  });
  return { fixes: [{ artifactChanges: [{ artifactLocation: locationOf(fix.source.path), replacements }] }] };
}

function resultOf({ rule, severity, message, hint, file, line, excerpt, fix }: Finding): Record<string, unknown> {
  const startColumn = (excerpt?.line === line ? excerpt.column : undefined) ?? 1;
  const lineLength = excerpt?.lines[line - excerpt.firstLine]?.length ?? 0;
  const region = { startLine: line, startColumn, endLine: line, endColumn: Math.max(lineLength, startColumn) + 1 };
  return {
    ruleId: rule,
    level: severity === 'notice' ? 'note' : severity,
    message: messageOf(hint ? `${message}\n${hint}` : message),
    locations: [{ physicalLocation: { artifactLocation: locationOf(file), region } }],
    ...(fix && fixFields(fix)),
  };
}

export function findingsAsSarif(findings: readonly Finding[], version: string, waiver?: string): string {
  const rules = Object.entries(RULES).map(([id, text]) => ({
    id,
    shortDescription: messageOf(text),
    fullDescription: messageOf(text),
    help: messageOf(`${text} See "${id}" in docs/rules.md of changelog-gate.`),
  }));
  return inertJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'changelog-gate', version, rules } },
        columnKind: 'utf16CodeUnits',
        results: findings.map(resultOf),
        ...(waiver !== undefined && { properties: { waiver } }),
      },
    ],
  });
}
