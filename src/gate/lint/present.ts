// From a diagnostic and the place that is blamed for it, to a finding.
import type { Origin } from '../../text/traced.js';
import { excerptOf } from '../excerpt.js';
import type { Finding, RuleName, Severity } from '../verdict.js';
import type { Located } from './compiled.js';

export interface Blamed {
  located: Located;
  place: Origin;
  /** Whether the change at hand causes it. */
  isNew: boolean;
  /** Set for an old fault that shows only in the released changelog, where no author can be asked to mend it. */
  isAside?: boolean;
  /** Goes before the checker's own hint. */
  context?: string;
}

/** docutils names the line at which a paragraph starts, and now and then one a little after the fault. */
const FURTHEST_AFTER = 3;

export function describePlace({ source, offset }: Origin): string {
  return `${source.path}:${source.locate(offset).line}`;
}

/** docutils' line, where it lies in the blamed file. */
function lineOf({ diagnostic, document, compiled, origin }: Located, place: Origin): number {
  const own = place.source.locate(place.offset).line;
  const runs =
    place === origin
      ? document.runsIn(compiled.lineStart(diagnostic.line), compiled.lineStart(diagnostic.line + 1))
      : [];
  const run = runs.find(({ source }) => source === place.source);
  const reported = run ? run.source.locate(run.offset).line : own;
  return reported > own + FURTHEST_AFTER ? own : reported;
}

function correctionOf({ diagnostic: { fix }, document }: Located, { source }: Origin): string | undefined {
  if (!fix) return undefined;
  const before = document.originAt(fix.start - 1);
  const start = [document.originAt(fix.start), before && { ...before, offset: before.offset + 1 }].find(
    (each) => each?.source === source,
  )?.offset;
  if (start === undefined) return undefined;
  const end = start + fix.end - fix.start;
  if (source.text.slice(start, end) !== document.text.slice(fix.start, fix.end)) return undefined;
  // A blank line is shown with the line that it goes before.
  const lastLine = source.locate(end).line + Number(fix.text === '\n');
  const corrected =
    source.text.slice(source.lineStart(source.locate(start).line), start) +
    fix.text +
    source.text.slice(end, source.lineStart(lastLine + 1));
  return corrected.trimEnd();
}

export function present(rule: RuleName, severity: Severity, { located, place, context }: Blamed): Finding {
  const { message, hint } = located.diagnostic;
  const line = lineOf(located, place);
  return {
    rule,
    severity,
    message,
    hint: [context, hint].filter(Boolean).join(' ') || undefined,
    file: place.source.path,
    line,
    excerpt: excerptOf(place.source, line, place.source.locate(place.offset)),
    correction: correctionOf(located, place),
  };
}
