// The markup checker alone, on one file.
import { uniqueBy } from '../common/collections.js';
import type { Config } from '../config/config.js';
import { nameKey } from '../site/index.js';
import type { Decoded } from '../text/decode.js';
import { Traced } from '../text/traced.js';
import { findingOf } from './excerpt.js';
import { lintDocuments } from './lint/compiled.js';
import { configuredNames, withoutKnown } from './lint/known-names.js';
import { markupFindings } from './rules/markup.js';
import { slipFindings } from './rules/slip.js';
import { unknownNameFindings } from './rules/unknown-name.js';
import type { Finding } from './verdict.js';

export function lintFile({ source, problem }: Decoded, markup: Config['markup'], sphinx: boolean): Finding[] {
  if (problem) return [findingOf('fragment-content', 'error', problem)];
  const { path } = source;
  const linted = lintDocuments(
    [{ path, text: Traced.of(source) }],
    /\.(md|markdown)$/i.test(path) ? 'markdown' : 'rst',
    sphinx,
  );
  const known = configuredNames(markup);
  const { diagnostics, foreignNames } = withoutKnown(linted, known);
  const blamed = diagnostics.map((located) => ({
    located,
    place: located.origin ?? { source, offset: 0 },
    isNew: true,
  }));
  const strangers = foreignNames.flatMap(({ kind, name, origin }) => (origin ? { kind, name, origin } : []));
  const errors = blamed.filter(({ located }) => located.diagnostic.kind !== 'slip');
  return [
    // Here the file is the whole document, so docutils' line stands as it is.
    ...markupFindings(errors).map((finding, index) => ({
      ...finding,
      line: errors[index]?.located.diagnostic.line ?? finding.line,
    })),
    ...slipFindings(blamed),
    ...unknownNameFindings(
      { unknownNames: uniqueBy(strangers, ({ kind, name }) => nameKey(kind, name)), known },
      markup,
    ),
  ].sort((left, right) => left.line - right.line);
}
