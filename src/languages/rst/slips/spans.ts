// Backquotes that pair up otherwise than they were meant to, which docutils accepts.
import type { Edit } from '../../../text/fix.js';
import type { Passage } from '../inline/passage.js';
import type { SpanStart } from '../inline/starts.js';
import { explainUnclosed } from '../inline/unclosed.js';
import { FENCE_HINT, findMarkdownLinks } from './markdown.js';
import { findDetachedRole, findRolesInProse } from './roles.js';

const MISPAIRED = 'These backquotes pair up with the wrong ones, so some are shown as they are typed.';
/** Inside a literal: where the next literal opens, or a single backquote that was to close this one. */
const NEXT_LITERAL = /[\s(]``[^\s`]/;
const SHORT_CLOSER = /^[^`]*[^\s`:]`[\s.,;)]/;
const NEXT_SPAN = /[\s(](?::[\w:+-]{1,40}:)?`+[^\s`]/;
const NESTED = /(?<=^|\s)(?:``[^`]+``|:[\w:+-]{1,40}:`[^`]+`|`[^`]+`__?)(?=$|[\s.,;:])/;
/** Backquotes around a word that are no markup, for what stands next to the first. */
const UNOPENED = /(?<![`\0])(`{1,2})( ?)([^\s`][^`]{0,200})\1(?!`)/g;

/** Looks at text that lies outside all inline markup. */
export function findSlipsInProse(passage: Passage, from: number, to: number): void {
  const prose = passage.text.slice(from, to);
  const { diagnostics } = passage.document;
  findMarkdownLinks(passage, from, prose);
  findRolesInProse(passage, from, prose);
  // After another fault in this paragraph, stray backquotes are its consequence.
  if (!prose.includes('`') || (diagnostics.at(-1)?.offset ?? -1) >= passage.offsetAt(0)) return;
  for (const { index, 1: signs = '', 2: space, 3: text = '' } of prose.matchAll(UNOPENED)) {
    const at = from + index;
    const before = passage.text.charAt(at - 1);
    if (!/\w/.test(text) || /\s$/.test(text) || /["']/.test(before) || (space && /\S/.test(before))) continue;
    const isGlued = !space && /\S/.test(before);
    if (!space && !isGlued) continue;
    passage.document.slip('stray-backquotes', passage.place(at), 'These backquotes are shown as they are typed.', {
      hint: space
        ? `The opening ${signs} may not have a space after it.`
        : 'Markup starts only after a space or a bracket. Put a space before it, or a backslash and a space to show none.',
      fix: space ? [passage.edit(at + signs.length, at + signs.length + 1, '')] : undefined,
    });
    return;
  }
}

/** Ends the emphasis before the span that it holds, and starts it again after it. */
function splitEmphasis(passage: Passage, { from, to }: SpanStart, content: string, nested: RegExpExecArray): Edit[] {
  const sign = passage.text.slice(from, to);
  const [before, after] = [content.slice(0, nested.index).trimEnd(), content.slice(nested.index + nested[0].length)];
  const resumes = to + content.length - after.replace(/^[\s.,;:]+/, '').length;
  const end = to + content.length;
  return [
    before ? passage.edit(to + before.length, to + before.length, sign) : passage.edit(from, to, ''),
    resumes < end ? passage.edit(resumes, resumes, sign) : passage.edit(end, end + sign.length, ''),
  ];
}

/** Where the span was meant to have ended at the latest, or -1. */
function intendedEnd({ kind }: SpanStart, content: string): number {
  if (kind === 'literal') {
    const next = content.search(NEXT_LITERAL);
    return next < 0 && SHORT_CLOSER.test(content) ? content.length : next;
  }
  if (kind !== 'interpreted' || !/(?<!\0)`/.test(content)) return -1;
  const next = content.search(NEXT_SPAN);
  return next < 0 ? content.length : next;
}

/** Looks at a span that closed, and at what stands before it. */
export function findSlipsInSpan(passage: Passage, start: SpanStart, content: string): void {
  const { document } = passage;
  const { kind, from, to } = start;
  if (kind === 'interpreted' && !start.role) findDetachedRole(passage, from);
  if (!content.includes('`')) return;
  const place = passage.place(from);
  const nested = kind === 'strong' || kind === 'emphasis' ? NESTED.exec(content) : null;
  const overrun = intendedEnd(start, content);
  if (kind === 'literal' && /^`[\w+-]*\n/.test(content)) {
    const message = 'This Markdown code fence is shown as one run of inline code.';
    document.slip('markdown-fence', place, message, { hint: FENCE_HINT });
  } else if (nested) {
    document.slip('nested-markup', place, 'Markup does not nest, so the backquotes in this emphasis are shown.', {
      hint: 'End the emphasis before the backquotes, and start it again after them.',
      fix: content.includes('*') ? undefined : splitEmphasis(passage, start, content, nested),
    });
  } else if (kind === 'interpreted' && /^[^`]+`$/.test(content)) {
    const last = to + content.length;
    document.slip('mispaired-backquotes', place, MISPAIRED, {
      hint: 'It opens with ` and closes with ``.',
      fix: [start.role ? passage.edit(last - 1, last, '') : passage.edit(from, from, '`')],
    });
  } else if (overrun >= 0) {
    document.slip('mispaired-backquotes', place, MISPAIRED, explainUnclosed(passage, start, to + overrun));
  }
}
