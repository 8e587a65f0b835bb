import { OutlineBuilder } from '../../text/outline-builder.js';
import { type Outline, type Range, moveOutline } from '../../text/outline.js';
import { parseDocument } from './blocks/body.js';
import type { CheckOptions, CheckResult, Diagnostic } from './diagnostic.js';
import { Document } from './document.js';
import { readInput } from './input.js';
import { resolveLinks } from './links/resolve.js';
import type { Verbatim } from './verbatim.js';

export type { CheckResult, Code, Diagnostic, ForeignName, SharedName } from './diagnostic.js';
export * as landmarks from './landmarks.js';
export { normalizeName } from './links/names.js';
export { isStandardRole } from './role-names.js';
export { holdsMarkup, standardNames } from './vocabulary.js';
export { columnWidth } from './width.js';

/** docutils parses no text that has a longer line. */
const LONGEST_LINE = 10_000;

/** What docutils reports about a reStructuredText document, in its words and at its lines, with hints in ours. */
export function checkRst(text: string, { sphinx = false }: CheckOptions = {}): CheckResult {
  const { block, originalOffset } = readInput(text);
  const document = new Document(block, sphinx);
  const tooLong = block.lines.findIndex((line) => line.length > LONGEST_LINE && Array.from(line).length > LONGEST_LINE);
  if (tooLong >= 0) {
    const place = { line: tooLong + 1, offset: block.offsetOf(tooLong) };
    const hint = `docutils reads no line of more than ${LONGEST_LINE.toLocaleString('en')} characters. Wrap it.`;
    document.error('line-length', place, `Line ${tooLong + 1} exceeds the line-length-limit.`, { hint, identity: '' });
  } else {
    parseDocument(document);
    document.readLine = block.length + 1;
    resolveLinks(document);
  }
  const moved = ({ start, end }: Range): Range => ({ start: originalOffset(start), end: originalOffset(end) });
  const restored = ({ offset, related, fix, ...rest }: Diagnostic): Diagnostic => ({
    ...rest,
    offset: originalOffset(offset),
    ...(related !== undefined && { related: originalOffset(related) }),
    ...(fix && { fix: fix.map((edit) => ({ ...moved(edit), text: edit.text })) }),
  });
  return {
    diagnostics: document.finish().map(restored),
    foreignNames: document.foreignNames.map((use) => ({ ...use, offset: originalOffset(use.offset) })),
    defined: {
      target: document.links.names.all(),
      substitution: [...document.links.substitutions.keys()].map((name) => name.toLowerCase()),
      role: [...document.roles.keys()],
    },
    includes: document.includes,
    italicized: document.italicized.map(moved),
    sharedNames: () => document.links.sharedNames(),
  };
}

/** The same as `outlineRst` but for roles and links, in about half the time. */
export function outlineRstBlocks(text: string): Outline {
  const { block, originalOffset } = readInput(text);
  const builder = new OutlineBuilder();
  const document = new Document(block, true, builder);
  document.skipsSpans = true;
  parseDocument(document);
  return text.includes('\t') ? moveOutline(builder.outline, originalOffset) : builder.outline;
}

/** A text's roles, links, labels, titles, bullet items and directives, as Sphinx reads them. Faults are passed over. */
export function outlineRst(text: string): Outline & { verbatim: Verbatim[] } {
  const { block, originalOffset } = readInput(text);
  const builder = new OutlineBuilder();
  const document = new Document(block, true, builder);
  parseDocument(document);
  if (!text.includes('\t')) return { ...builder.outline, verbatim: document.verbatim };
  return {
    ...moveOutline(builder.outline, originalOffset),
    verbatim: document.verbatim.map((each) => ({
      ...each,
      start: originalOffset(each.start),
      end: originalOffset(each.end),
    })),
  };
}
