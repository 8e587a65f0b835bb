// Why a start-string has no end-string, and how to mend it.
import { FENCE_HINT } from '../blocks/titles.js';
import type { Details } from '../document.js';
import type { Passage } from './passage.js';
import type { SpanKind } from './starts.js';

/** How far past the start-string the intended end is looked for. */
const REACH = 300;
const CLOSERS: Record<SpanKind, string> = {
  emphasis: '*',
  strong: '**',
  literal: '``',
  target: '`',
  substitution_reference: '|',
  interpreted: '`',
};

export function explainUnclosed(passage: Passage, kind: SpanKind, from: number, to: number): Details {
  const closer = CLOSERS[kind];
  const rest = passage.text.slice(to, to + REACH);
  if (kind === 'literal' && rest.startsWith('`')) return { hint: FENCE_HINT };

  const word = /^[\p{L}\p{N}_]+/u.exec(rest)?.[0] ?? '';
  const sign = closer.charAt(0);
  const next = rest.indexOf(sign);
  if (sign === '*' && word && (next < 0 || /^(kw)?args$/.test(word))) {
    const code = `\`\`${closer}${word}\`\``;
    return {
      hint: `An asterisk before a word starts emphasis. If this is code, write ${code}; otherwise close it with ${closer}.`,
      fix: /^(kw)?args$/.test(word) ? passage.edit(from, to + word.length, code) : undefined,
    };
  }
  if (next > 0) {
    const found = /^(.)\1*/.exec(rest.slice(next))?.[0] ?? '';
    const [start, end] = [to + next, to + next + found.length];
    const spaced = /\s/.test(rest.charAt(next - 1));
    const glued = /[\p{L}\p{N}(=[<{*]/u.test(rest.charAt(next + found.length));
    if (found === closer && glued && !spaced) {
      return {
        hint: `The closing ${closer} must be followed by a space or punctuation. To join what follows, put a backslash and a space between them.`,
        fix: passage.edit(end, end, '\\ '),
      };
    }
    if (found === closer && spaced && !glued) {
      const textEnd = to + rest.slice(0, next).trimEnd().length;
      return {
        hint: `The closing ${closer} may not have a space before it.`,
        fix: rest.slice(0, next).includes('\n') ? undefined : passage.edit(textEnd, start, ''),
      };
    }
    if (found !== closer && !spaced && !glued) {
      return { hint: `It opens with ${closer} and closes with ${found}.`, fix: passage.edit(start, end, closer) };
    }
  }
  return { hint: `Close it with ${closer} in the same paragraph. To show the character itself, write \\${sign}.` };
}
