// From a diagnostic and the place that is blamed for it, to a finding.
import { QuotingSource } from '../../text/data-tree.js';
import type { Origin } from '../../text/traced.js';
import { excerptOf } from '../excerpt.js';
import type { Finding } from '../verdict.js';
import { correctedLines, editsIn } from './corrections.js';
import type { Located } from './linter.js';
import type { Blamed } from './blame.js';
import { PLAIN_MESSAGES } from './plain-messages.js';

/** docutils names the line at which a paragraph starts, and now and then one a little after the fault. */
const FURTHEST_AFTER = 3;
const INHERITED = 'This change does not cause it, and does not fail for it.';

/** docutils' line, where it lies in the blamed file. The lines of a YAML string are not those that docutils counts. */
function lineOf({ diagnostic: { line }, document, compiled, origin }: Located, place: Origin): number {
  const own = place.source.locate(place.offset).line;
  if (line === undefined || place !== origin || place.source instanceof QuotingSource) return own;
  const runs = document.runsIn(compiled.lineStart(line), compiled.lineStart(line + 1));
  const run = runs.find(({ source }) => source === place.source);
  const reported = run ? run.source.locate(run.offset).line : own;
  return reported > own + FURTHEST_AFTER ? own : reported;
}

export function findingFor({ located, place, severity, isInherited, context, isFixable }: Blamed): Finding {
  const { code, kind, message, hint, fix } = located.diagnostic;
  const { source } = place;
  const line = lineOf(located, place);
  const edits = fix && isFixable ? editsIn(source, located.document, fix) : undefined;
  return {
    rule: kind === 'slip' ? 'slip' : 'markup',
    severity,
    message,
    plainMessage: PLAIN_MESSAGES[code],
    hint: [isInherited && INHERITED, context, hint].filter(Boolean).join(' ') || undefined,
    file: source.path,
    line,
    excerpt: excerptOf(source, line, source.locate(place.offset)),
    correction: edits && correctedLines(source, edits),
    fix: edits && { kind: 'edit', source, edits },
    isInherited: isInherited || undefined,
  };
}
