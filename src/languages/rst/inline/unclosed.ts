// Why a start-string has no end-string, and how to mend it.
import type { Details } from '../reporter.js';
import { FENCE_HINT } from '../slips/markdown.js';
import { isUsedAsCode } from './code-names.js';
import type { Passage } from './passage.js';
import type { SpanKind, SpanStart } from './starts.js';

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
/** A name, a path, an option or a call, which prose or the end follows. */
const FIRST_WORD = /^[~!]?[-./]{0,2}\w(?:[\w./-]*\w)?(?:\(\))?(?=(?:'s)?[.,;:)]*(?:\s+(?:[(\w`:]|--? |\.$)|\s*$))/;
const WITH_TITLE = /^[^<>\n]+ <[^\n<>]+>(?=[.,;:)]*(?:\s|$))/;
/** What no word of a sentence has. */
const CODE_LIKE = /_|\w[./]\w|\(\)|^~|[a-z][A-Z]|[A-Z]{2}|[a-zA-Z]\d/;
/** In the middle of a sentence, such a word is a name. */
const LONE_CAPITAL = /^[A-Z][a-z]+\b(?!\s+[A-Z])/;
/** `*args`, `**extra_options`, `*.pyi` or "the `**options` argument". */
const STARRED_CODE =
  /^(?:(?:kw)?args|_*[a-z][a-z\d]*(?:_[a-z\d]+)+|\.\w+|[a-z]+(?=\s+(?:arg|param)))(?=[.,;:)]*(?:\s|$))/;
/** A call with its arguments. */
const CALL = /^[\w.]+\([^()\n]+\)(?=[.,;:]*(?:\s|$))/;
/** Two words that end their sentence, as in "pip install." */
const LAST_WORDS = /^[\w./-]+ [^\s`]*[\w)](?=\.(?:\s+[A-Z]|\s*$))/;
/** The roles whose text may be several words. */
const PHRASE_ROLE = /(?:^|:)(?:ref|term|abbr|command|dfn|guilabel|kbd|math|menuselection|option|samp|code|file)$/;

/** There is a later sign of its kind, at `next` in `rest`, that does not close it. */
function explainNearMiss(passage: Passage, { kind, to }: SpanStart, rest: string, next: number): Details | undefined {
  const closer = CLOSERS[kind];
  const found = /^(.)\1*/.exec(rest.slice(next))?.[0] ?? '';
  const [start, end] = [to + next, to + next + found.length];
  const spaced = /\s/.test(rest.charAt(next - 1));
  const glued = /[\w(=[<{*+&%#@\xc0-\u1fff\u3040-\ud7ff]/.test(rest.charAt(next + found.length));
  // A sign after a bracket or a role's name opens the next span.
  if (/[(:]/.test(rest.charAt(next - 1)) && (glued || rest.charAt(next + found.length) === '~')) return undefined;
  if (found === closer && glued && !spaced) {
    return {
      hint: `The closing ${closer} must be followed by a space or punctuation. To join what follows, put a backslash and a space between them.`,
      fix: [passage.edit(end, end, '\\ ')],
    };
  }
  if (found === closer && spaced && !glued) {
    const textEnd = to + rest.slice(0, next).trimEnd().length;
    const isCertain = !rest.slice(0, next).includes('\n') && closer !== '*' && closer !== '|';
    return {
      hint: `The closing ${closer} may not have a space before it.`,
      fix: isCertain ? [passage.edit(textEnd, start, '')] : undefined,
    };
  }
  if (found === closer || spaced || glued) return undefined;
  return { hint: `It opens with ${closer} and closes with ${found}.`, fix: [passage.edit(start, end, closer)] };
}

/** How much of `rest` the span was meant to hold, where that can be told. */
function extentOf(passage: Passage, { kind, role, from, to }: SpanStart, rest: string): number | undefined {
  const { text } = passage;
  if (kind === 'target' || kind === 'substitution_reference') return undefined;
  const isEmphasis = kind === 'emphasis' || kind === 'strong';
  const whole = (role ? WITH_TITLE : CALL).exec(rest)?.[0];
  const word = FIRST_WORD.exec(rest)?.[0];
  if (whole !== undefined) return whole.length;
  const mayBePhrase = !isEmphasis && (role === undefined || PHRASE_ROLE.test(role));
  const phrase = mayBePhrase ? LAST_WORDS.exec(rest)?.[0].length : undefined;
  if (word === undefined) return phrase;
  const endsSentence = !isEmphasis && /^[.,;)]*\s*$|^[.)]+\s/.test(rest.slice(word.length));
  const isName =
    CODE_LIKE.test(word) ||
    isUsedAsCode(passage, from, to + word.length, word) ||
    (LONE_CAPITAL.test(rest) && /[a-z,]\s$/.test(text.slice(Math.max(0, from - 2), from)));
  const isWhole = role === undefined ? isName : !PHRASE_ROLE.test(role) || word.includes('_');
  return endsSentence || isWhole ? word.length : phrase;
}

/** `limit` is where the span was meant to have ended at the latest. */
export function explainUnclosed(passage: Passage, start: SpanStart, limit = passage.text.length): Details {
  const { kind, from, to } = start;
  const closer = CLOSERS[kind];
  const sign = closer.charAt(0);
  const rest = passage.text.slice(to, Math.min(limit, to + REACH));
  if (kind === 'literal' && rest.startsWith('`')) return { hint: FENCE_HINT };

  const starred = sign === '*' ? STARRED_CODE.exec(rest)?.[0] : undefined;
  const next = rest.indexOf(sign);
  if (starred && (next < 0 || /\s/.test(rest.charAt(next - 1)))) {
    const code = `\`\`${closer}${starred}\`\``;
    const hint = `As code, write ${code}.`;
    return { hint, fix: [passage.edit(from, to + starred.length, code)] };
  }
  const nearMiss = next > 0 ? explainNearMiss(passage, start, rest, next) : undefined;
  if (nearMiss) return nearMiss;
  const quoted = sign === '`' ? /^[^\s'`]+(?='(?!\w))/.exec(rest)?.[0].length : undefined;
  if (quoted) {
    return {
      hint: `It opens with ${closer} and closes with '.`,
      fix: [passage.edit(to + quoted, to + quoted + 1, closer)],
    };
  }
  const extent = extentOf(passage, start, rest);
  const otherwise =
    sign === '*' ? 'If this is code, put it in double backquotes.' : `To show the character itself, write \\${sign}.`;
  return {
    hint: `Close it with ${closer} in the same paragraph. ${otherwise}`,
    fix: extent ? [passage.edit(to + extent, to + extent, closer)] : undefined,
  };
}
