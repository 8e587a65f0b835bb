// The markup checker alone, on one file.
import { uniqueBy } from '../common/collections.js';
import type { Config } from '../config/config.js';
import { nameKey } from '../sphinx/index.js';
import type { Decoded } from '../text/decode.js';
import { Traced } from '../text/traced.js';
import { findingOf } from './excerpt.js';
import { configuredNames, withoutDefined } from './lint/defined.js';
import { findingFor } from './lint/findings.js';
import { loadLinter } from './lint/linter.js';
import { unknownNameFindings } from './rules/unknown-name.js';
import type { Finding } from './verdict.js';

/** With `sphinx`, Markdown is read as MyST. */
export async function lintFile(
  { source, problem }: Decoded,
  markup: Config['markup'],
  sphinx: boolean,
): Promise<Finding[]> {
  if (problem) return [findingOf('fragment-content', 'error', problem)];
  const { path } = source;
  const isMarkdown = /\.(md|markdown)$/i.test(path);
  const lint = await loadLinter(isMarkdown ? 'markdown' : 'rst', {
    sphinx,
    isFragment: () => false,
    isOwn: () => false,
  });
  const known = configuredNames(markup);
  const markdownDialect = sphinx ? 'myst' : 'plain';
  const { diagnostics, foreignNames } = withoutDefined(lint({ path, text: Traced.of(source) }), {
    names: known,
    open: new Set(),
    dialect: isMarkdown ? markdownDialect : undefined,
    forbidsDefaultRole: false,
  });
  const findings = diagnostics.map((located) => {
    const { kind, line } = located.diagnostic;
    const [place, severity] = [located.origin ?? { source, offset: 0 }, kind === 'error' ? kind : 'warning'] as const;
    const finding = findingFor({ located, place, severity, isInherited: false, isFixable: true });
    // Here the file is the whole document, so docutils' line stands as it is.
    return { ...finding, line: line ?? finding.line };
  });
  const located = foreignNames.flatMap(({ kind, name, origin }) => (origin ? { kind, name, origin } : []));
  const unknownNames = uniqueBy(located, ({ kind, name }) => nameKey(kind, name));
  return [...findings, ...unknownNameFindings({ unknownNames, known }, markup)].sort(
    (left, right) => left.line - right.line,
  );
}
