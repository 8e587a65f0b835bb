// What Markdown accepts in a paragraph, and then shows otherwise than it was meant.
import { standardNames } from '../rst/index.js';
import type { Range } from '../../text/outline.js';
import type { MarkdownDiagnostic } from './diagnostic.js';
import { type Backquotes, type CodeSpan, outsideSpans, pairBackquotes } from './spans.js';

const RST_ROLE = /(?<=^|[\s([]):([a-z][\w+-]{0,30}(?::[a-z][\w+-]{0,30}){0,2}):$/;
const RST_LINK = /^([^<>[\]]+?)\s+<(https?:\/\/[^\s<>()]+)>$/;
const RST_DIRECTIVE = /^[ \t]*\.\. ([a-z][\w:-]*)::/gm;
const TAG = /(?<!\\|\]\()<([a-z][a-z\d-]*)>/gi;
const HTML_TAGS = new Set(
  `a abbr b big blockquote br caption center cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
  hr i img ins kbd li mark ol p picture pre q s samp small span strike strong sub summary sup table tbody td tfoot th thead
  tr tt u ul var video wbr`.split(/\s+/),
);
/** A name or a call that ends its sentence, or what the sentence calls an option. */
const LAST_CODE = /^[\w./-]*\w(?:\(\))?(?=[.,;]?$|[.,;]\s| \()|^--?\w[^\s`]*(?= (?:option|flag)s?\b)/;
const LONGEST_LOOK = 100;
/** In one paragraph, whose lines may be of any length. */
const MOST_SLIPS = 20;

function checkSpan(text: string, floor: number, { start, end, inner }: CodeSpan): MarkdownDiagnostic[] {
  const [typed, name] = RST_ROLE.exec(text.slice(Math.max(floor, start - LONGEST_LOOK), start)) ?? [];
  if (typed && name) {
    const offset = start - typed.length;
    const message = `The role "${name}" is written as in reStructuredText, so its name is shown as it is typed.`;
    const slip = { code: 'rst-role', kind: 'slip', offset, message } as const;
    const fix = [{ start: offset, end: start, text: `{${name}}` }];
    return [
      { ...slip, dialect: 'myst', hint: `In Markdown, write {${name}}\`text\`.`, fix },
      { ...slip, dialect: 'plain', hint: 'Markdown has no roles. Keep only the backquotes, or write a link.' },
    ];
  }
  const underscores = /^__?(?!\w)/.exec(text.slice(end, end + 3))?.[0];
  const [, label, url] = (underscores && RST_LINK.exec(text.slice(inner.start, inner.end).slice(0, 1000))) || [];
  if (!underscores || !label || !url) return [];
  return [
    {
      code: 'rst-link',
      kind: 'slip',
      offset: start,
      message: 'This link is written as in reStructuredText, so it is shown as code.',
      hint: 'In Markdown a link is written [text](URL).',
      fix: [
        { start, end: inner.start, text: '[' },
        { start: inner.start + label.length, end: end + underscores.length, text: `](${url})` },
      ],
    },
  ];
}

/** A backquote between spaces, in quotes or in brackets is meant to be shown. */
function touchesCode(text: string, { start, end }: Range): boolean {
  const [before, after] = [text.charAt(start - 1), text.slice(end, end + 4)];
  const opens = /^[\s(]?$/.test(before) && /^[-+./\\@$#%&*~!<:=[{("']{1,3}[\p{L}\p{N}_]/u.test(after);
  const closes = /[)\]}>/=]/.test(before) && /^(?:[.,;:]?(?:\s|$))/.test(after);
  return opens || closes || /[\p{L}\p{N}_]/u.test(before + after.charAt(0));
}

/** `strays` are those that touch code. */
function checkStrays(text: string, range: Range, { strays: [first, second], spans }: Backquotes): MarkdownDiagnostic[] {
  if (!first) return [];
  const signs = text.slice(first.start, first.end);
  // An earlier span may have taken this one's partner, and a later one may lie between the two.
  const isClear = (to: number): boolean =>
    /\s/.test(text[first.start - 1] ?? ' ') && !spans.some(({ start }) => start > first.start && start < to);
  const code = LAST_CODE.exec(text.slice(first.end, Math.min(range.end, first.end + LONGEST_LOOK)))?.[0] ?? '';
  const closer = second ?? (code ? { start: first.end + code.length, end: first.end + code.length } : undefined);
  return [
    {
      code: 'mispaired-backquotes',
      kind: 'slip',
      offset: first.start,
      message: 'This backquote has no partner, so it is shown as it is typed.',
      hint: 'Code needs as many backquotes after it as before it. To show one, write \\`.',
      fix:
        closer && isClear(closer.start) && /\S/.test(text.charAt(closer.start - 1))
          ? [{ ...closer, text: signs }]
          : undefined,
    },
  ];
}

function checkProse(text: string, { start, end }: Range, closedTags: ReadonlySet<string>): MarkdownDiagnostic[] {
  const found: MarkdownDiagnostic[] = [];
  for (const { index, 0: tag, 1: name = '' } of text.slice(start, end).matchAll(TAG)) {
    if (HTML_TAGS.has(name.toLowerCase()) || closedTags.has(name)) continue;
    const offset = start + index;
    const message = `${tag} is read as an HTML tag, and is not shown.`;
    const hint = 'Put it in backquotes, or put a backslash before it.';
    found.push({
      code: 'hidden-tag',
      kind: 'slip',
      offset,
      message,
      hint,
      fix: [{ start: offset, end: offset, text: '\\' }],
    });
  }
  return found;
}

function checkDirectives(typed: string, start: number): MarkdownDiagnostic[] {
  return Array.from(typed.matchAll(RST_DIRECTIVE)).flatMap(
    ({ index, 0: opening, 1: name = '' }): MarkdownDiagnostic[] => {
      if (!standardNames('directive').includes(name)) return [];
      const message = `The directive "${name}" is written as in reStructuredText, so it is shown as it is typed.`;
      const slip = {
        code: 'rst-directive',
        kind: 'slip',
        offset: start + index + opening.indexOf('.'),
        message,
      } as const;
      return [
        { ...slip, dialect: 'myst', hint: `In Markdown, open it with \`\`\`{${name}} and close it with \`\`\`.` },
        { ...slip, dialect: 'plain', hint: 'Markdown has no directives. Use a code fence, a quote or plain text.' },
      ];
    },
  );
}

export function findSlips(text: string, range: Range): MarkdownDiagnostic[] {
  const typed = text.slice(range.start, range.end);
  if (!/[`<]|::/.test(typed)) return [];
  const { spans, strays: unpaired } = pairBackquotes(text, range);
  const strays = unpaired.filter((stray) => touchesCode(text, stray));
  // What follows an open backquote may be meant as code, where a backslash would show.
  const sure = strays[0]?.start ?? range.end;
  const prose = outsideSpans(range, spans).map(({ start, end }) => ({ start, end: Math.min(end, sure) }));
  const closedTags = new Set(Array.from(typed.matchAll(/<\/([\w-]+)>/g), ([, name = '']) => name));
  return [
    ...spans.flatMap((span) => checkSpan(text, range.start, span)),
    ...checkStrays(text, range, { strays, spans }),
    ...prose.flatMap((part) => checkProse(text, part, closedTags)),
    ...checkDirectives(typed, range.start),
  ].slice(0, MOST_SLIPS);
}
