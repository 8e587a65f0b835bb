// Typing slips that docutils accepts, and that then render as nonsense.
import { blankLineBefore } from './blocks/indentation.js';
import { FENCE_HINT } from './blocks/titles.js';
import type { Passage } from './inline/passage.js';
import type { Start } from './inline/starts.js';
import type { Reader } from './reader.js';
import { isStandardRole, standardNames } from './vocabulary.js';

const MARKDOWN_LINK = /\[([^[\]]{1,200})\]\((https?:\/\/[^\s()]{1,500})\)/g;
const ROLE = '[a-z]{2,20}(?::[a-z]{2,20})?';
/** `:role` and then the backquote, with no colon between. */
const NO_CLOSING_COLON = new RegExp(`(?<=^|[\\s([]):(${ROLE})\`(?=[^\\s\`][^\`]{0,300}\`)`, 'g');
/** What stands before interpreted text that has no role: `role:`, or `:role:` and a space. */
const DETACHED_ROLE = new RegExp(`(?:^|[\\s([])(?:(${ROLE}):|:(${ROLE}): )$`);
/** Names that projects commonly define, beside the standard ones. */
const COMMON_ROLES = new Set(['issue', 'pr', 'user', 'pull', 'commit', 'pypi']);

const isRole = (name: string): boolean => isStandardRole(name) || COMMON_ROLES.has(name);

/** Looks at text that lies outside all inline markup. */
export function findSlipsInProse(passage: Passage, from: number, to: number): void {
  const prose = passage.text.slice(from, to);
  const { document } = passage;
  for (const { index, 0: whole, 1: text = '', 2: url = '' } of prose.includes('](')
    ? prose.matchAll(MARKDOWN_LINK)
    : []) {
    document.report('slip', passage.place(from + index), 'This Markdown link is shown as it is typed.', {
      hint: 'In reStructuredText a link is written `text <URL>`__.',
      fix: whole.includes('\n')
        ? undefined
        : passage.edit(from + index, from + index + whole.length, `\`${text} <${url}>\`__`),
    });
  }
  for (const { index, 1: name = '' } of prose.includes('`') ? prose.matchAll(NO_CLOSING_COLON) : []) {
    if (!isRole(name)) continue;
    const backquote = from + index + 1 + name.length;
    document.report('slip', passage.place(from + index), `The role "${name}" lacks the colon after its name.`, {
      hint: `Write :${name}:\`text\`.`,
      fix: passage.edit(backquote, backquote, ':'),
    });
  }
}

/** Looks at a span that closed, and at what stands before it. */
export function findSlipsInSpan(passage: Passage, start: Start, content: string): void {
  const { document } = passage;
  const { from } = start;
  if (start.kind === 'literal' && /^`[\w+-]*\n/.test(content)) {
    document.report('slip', passage.place(from), 'This Markdown code fence is shown as one run of inline code.', {
      hint: FENCE_HINT,
    });
  }
  if (start.kind !== 'interpreted' || start.role) return;
  const [, unopened, spaced] = DETACHED_ROLE.exec(passage.text.slice(Math.max(0, from - 45), from)) ?? [];
  if (unopened && isRole(unopened)) {
    const name = from - unopened.length - 1;
    document.report('slip', passage.place(name), `The role "${unopened}" lacks the colon before its name.`, {
      hint: `Write :${unopened}:\`text\`.`,
      fix: passage.edit(name, name, ':'),
    });
  } else if (spaced && isRole(spaced)) {
    document.report('slip', passage.place(from - 1), `A space separates the role "${spaced}" from its text.`, {
      hint: `Write :${spaced}:\`text\`.`,
      fix: passage.edit(from - 1, from, ''),
    });
  }
}

/** Looks at a comment, whose text starts at `width`. */
export function findMistypedDirective(reader: Reader, width: number): void {
  const [typed, name = ''] = /^([a-z][a-z-]+):(?= |$)/.exec(reader.line.slice(width)) ?? [];
  // ".. todo: later" is a comment on purpose.
  if (!typed || name === 'todo' || !standardNames('directive').includes(name)) return;
  const end = reader.block.offsetOf(reader.index, width + typed.length);
  reader.document.report('slip', reader.place(), `With one colon, this "${name}" is a comment and is not shown.`, {
    hint: `A directive has two colons: ".. ${name}::".`,
    fix: { start: end, end, text: ':' },
  });
}

/** Looks at a paragraph, which runs from line `start` to before `end`. */
export function findSwallowedBullet(reader: Reader, start: number, end: number): void {
  const { block } = reader;
  for (let index = start + 1; index < end; index++) {
    const line = block.at(index);
    if (!/^[-*] +\S/.test(line)) continue;
    // A wrapped sentence may start a line with a dash. A list follows the end of a sentence, or has a second item.
    if (!/[.:!?]$/.test(block.at(index - 1)) && !(index + 1 < end && block.at(index + 1).startsWith(line.slice(0, 2))))
      continue;
    reader.document.report('slip', reader.place(index), 'This bullet is read as part of the paragraph above it.', {
      hint: 'A list needs a blank line before it.',
      fix: blankLineBefore(reader, index),
      related: block.textStart(index - 1),
    });
    return;
  }
}
