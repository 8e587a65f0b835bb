import type { Block } from '../block.js';
import type { Document } from '../document.js';
import { normalizeName } from '../links/names.js';
import { findSlipsInProse, findSlipsInSpan } from '../slips/spans.js';
import { END_BOUNDARY, SIMPLE_NAME, characterBefore, encloses, patternFor, unescape } from './characters.js';
import { withoutReference } from './code-names.js';
import { Passage } from './passage.js';
import { addPhraseReference, addReference, noteLink } from './references.js';
import { checkRole } from './roles.js';
import { type SpanKind, type SpanStart, type Start, Starts } from './starts.js';
import { explainUnclosed } from './unclosed.js';

const ending = (pattern: string): ReturnType<typeof patternFor> => patternFor(pattern + END_BOUNDARY, 'g');
const END_STRINGS: Record<SpanKind, ReturnType<typeof patternFor>> = {
  emphasis: ending('\\*(?<![\\s\\0].)'),
  strong: ending('\\*\\*(?<![\\s\\0]..)'),
  literal: ending('``(?<!\\s..)'),
  target: ending('`(?<![\\s\\0].)'),
  substitution_reference: ending('\\|(?<![\\s\\0].)(?<underscores>__?)?'),
  interpreted: ending(`\`(?<!(?<!\\0)[\\s\\0].)(?::(?<role>${SIMPLE_NAME}):)?(?<underscores>__?)?`),
};
const FAMILIES = {
  emphasis: 'emphasis',
  strong: 'emphasis',
  literal: 'code',
  target: 'backquote',
  substitution_reference: 'bar',
  interpreted: 'backquote',
} as const satisfies Record<SpanKind, string>;
const MAY_HOLD_TARGET = /(?<![\w`])_`/;
const MAY_HOLD_MARKUP = /[*`|_]|\]\(|:[a-z]+:/;

interface InlineOptions {
  line?: number;
  referenceLine?: number;
  wantsText?: boolean;
}

/** Checks the inline markup of some lines. With `wantsText`, gives the text that is left without the markup. */
export function parseInline(document: Document, block: Block, options: InlineOptions = {}): string {
  const { line = block.firstLine, referenceLine = line, wantsText = false } = options;
  const sign = document.skipsSpans ? MAY_HOLD_TARGET : MAY_HOLD_MARKUP;
  if (!wantsText && !block.lines.some((each) => sign.test(each))) return '';
  const passage = new Passage(document, block, line, referenceLine);
  const { text } = passage;
  const starts = new Starts(text, passage.inAscii);
  /** The kinds whose end-string the rest of the text lacks, so that it is searched for once. */
  const exhausted = new Set<SpanKind>();
  let shown = '';
  let at = 0;
  for (let start; (start = starts.next(at));) {
    findSlipsInProse(passage, at, start.from);
    const parsed = parseConstruct(passage, start, start.from === at, exhausted);
    if (wantsText) shown += text.slice(at, start.from) + (parsed?.shown ?? text.slice(start.from, start.to));
    at = parsed?.end ?? start.to;
  }
  findSlipsInProse(passage, at, text.length);
  return wantsText ? unescape(shown + text.slice(at)) : '';
}

/** Gives undefined where the start-string stays text. */
function parseConstruct(
  passage: Passage,
  start: Start,
  followsMarkup: boolean,
  exhausted: Set<SpanKind>,
): { end: number; shown: string } | undefined {
  const { text, document } = passage;
  const { from, to } = start;
  if (start.kind === 'reference') {
    addReference(passage, from, to, start.anonymous ? undefined : start.name);
    noteLink(passage, from, to, start.name, start.anonymous ? {} : { alias: normalizeName(start.name) });
    return { end: to, shown: start.name };
  }
  if (start.kind === 'note') {
    const asText = withoutReference(passage, from, to, start.label, `[${start.label}]`);
    document.links.addNoteReference(normalizeName(start.label), passage.referencePlace(from), asText);
    return { end: to, shown: /^[#*]/.test(start.label) ? '' : start.label };
  }
  const { kind, role } = start;
  if (!role && !followsMarkup && (to === text.length || encloses(characterBefore(text, from), text.charAt(to)))) {
    return undefined;
  }
  const pattern = END_STRINGS[kind](passage.inAscii);
  pattern.lastIndex = to;
  const close = exhausted.has(kind) ? null : pattern.exec(text);
  if (!close) exhausted.add(kind);
  if (!close || close.index === to) {
    const name = kind === 'interpreted' ? 'interpreted text or phrase reference' : kind;
    const place = passage.place(role ? to - 1 : from);
    document.error(
      `unclosed-${FAMILIES[kind]}`,
      place,
      `Inline ${name} start-string without end-string.`,
      explainUnclosed(passage, start),
    );
    document.links.noteProblem();
    return undefined;
  }
  const end = close.index + close[0].length;
  const content = text.slice(to, close.index);
  findSlipsInSpan(passage, start, content);
  const shown = parseSpan(passage, start, {
    content,
    end,
    role: close.groups?.role,
    underscores: close.groups?.underscores,
  });
  return { end, shown };
}

interface Closed {
  content: string;
  end: number;
  role?: string;
  underscores?: string;
}

/** Gives the text that the span shows. */
function parseSpan(passage: Passage, start: SpanStart, closed: Closed): string {
  const { document } = passage;
  const { from } = start;
  const { content, end, underscores } = closed;
  switch (start.kind) {
    case 'literal': {
      const code = content.replaceAll('\0', '\\');
      if (document.builder) document.noteVerbatim('literal', passage.range(from, end), code);
      return code;
    }
    case 'target': {
      const place = { ...passage.place(from), line: document.readLine };
      const name = normalizeName(unescape(content));
      document.links.addInlineTarget({ name, place, origin: 'explicit', tag: 'target' });
      document.builder?.outline.labels.push({ ...passage.range(from, end), name });
      return content;
    }
    case 'substitution_reference':
      document.links.addSubstitutionUse({
        name: unescape(content).replace(/\s+/g, ' '),
        place: passage.referencePlace(from),
        asText: withoutReference(passage, from, end, content),
      });
      if (underscores) addReference(passage, from, end, underscores === '_' ? unescape(content) : undefined);
      return content;
    case 'interpreted':
      return parseInterpreted(passage, start, closed);
    default:
      return content;
  }
}

function parseInterpreted(passage: Passage, start: SpanStart, closed: Closed): string {
  const { from, to, role: prefix } = start;
  const { content, end, role: suffix, underscores } = closed;
  const role = prefix ?? suffix;
  const fail = (message: string, hint: string): string => {
    passage.document.error('role', passage.place(from), message, { hint });
    passage.document.links.noteProblem();
    return passage.written(from, end);
  };
  if (prefix && suffix) {
    return fail(
      'Multiple roles in interpreted text (both prefix and suffix present; only one allowed).',
      'Keep one role.',
    );
  }
  if (role && underscores) {
    return fail(
      `Mismatch: both interpreted text role ${prefix ? 'prefix' : 'suffix'} and reference suffix.`,
      'Remove the underscore at the end: a role makes its own link.',
    );
  }
  if (underscores) return addPhraseReference(passage, from, end, content, underscores === '__');
  passage.document.builder?.addRole({
    ...passage.range(from, end),
    name: role,
    content: unescape(content),
    contentRange: passage.range(to, to + content.length),
  });
  if (!role && !passage.document.defaultRole) passage.document.italicized.push(passage.range(from, end));
  return checkRole(passage, from, role, unescape(content)) ?? passage.written(from, end);
}
