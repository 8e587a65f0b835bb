// A title or a subject is plain text with Markdown's code spans. In an entry it must not start markup by chance.
import type { Markup } from '../types.js';

const ROLE = String.raw`:[\w-]+(?::[\w-]+)*:|\{[\w:-]+\}`;
const CODE_SPAN = new RegExp(`((?:${ROLE})?\`\`?[^\`\\s](?:[^\`]*[^\`\\s])?\`\`?)`);
/** As code, an address links nowhere and a name such as `@types/node` notifies nobody. */
const LIVE_WORD = /((?:\b(?:[a-z]{2,20}:\/\/|mailto:|www\.)|(?<!\w)@)[^\s`()<>[\]]*[\p{L}\p{N}/])/iu;
const INVISIBLE = /[\p{Cc}\p{Cs}\s\u200B\u202A-\u202E\u2066-\u2069]+/gu;

/** A role is for a project's own authors: in a stranger's title it may be unknown, or lead anywhere. */
export const withoutRoles = (text: string): string => text.replace(new RegExp(`(?:${ROLE})+(?=\`)`, 'g'), '');

/** Prose at the even places, and between them code, with its backquotes and its role. */
function splitAtCode(sentence: string): string[] {
  const markLiveWords = (prose: string): string[] =>
    prose.split(LIVE_WORD).map((part, index) => (index % 2 ? `\`${part}\`` : part));
  return sentence
    .replace(INVISIBLE, ' ')
    .trim()
    .split(CODE_SPAN)
    .flatMap((part, index) => (index % 2 ? part : markLiveWords(part)));
}

const withBackslashes = (signs: string): string => signs.replace(/./g, '\\$&');

export function asRst(sentence: string): string {
  const parts = splitAtCode(sentence);
  const escaped = (prose: string): string =>
    prose.replace(
      /[\\`]|(?<![\p{L}\p{N}])[*|]+(?!\s)|(?<=[\p{L}\p{N}\]])_+(?![\p{L}\p{N}_])|(?<=~)~|(?<=<)!/gu,
      withBackslashes,
    );
  const asCode = (span: string, index: number): string => {
    const gap = (neighbour: string, edge: RegExp): string => (edge.test(neighbour) ? '\\ ' : '');
    const code = span.startsWith(':') ? span : `\`\`${withoutRoles(span).replaceAll('`', '')}\`\``;
    const [before = '', after = ''] = [parts[index - 1], parts[index + 1]];
    const touchesCode = index > 1 && !before ? '\\ ' : '';
    return touchesCode + gap(before, /[^\s\-/'"<([{]$/) + code + gap(after, /^[^\s\-.,:;!?/'")\]}>]/);
  };
  const text = parts.map((part, index) => (index % 2 ? asCode(part, index) : escaped(part))).join('');
  // A bullet, an enumerator, a directive, a field and the like.
  const opensBlock = /^(?:[-+*•‣⁃|=<>/_.~^#]|:(?![\w:-]+:`)|\(?(?:\d+|[a-z]|[ivxlcdm]+|#)[.)](?: |$))/i.test(text);
  return opensBlock ? `\\${text}` : text;
}

function asMarkdown(sentence: string): string {
  const parts = splitAtCode(sentence);
  const escaped = (prose: string): string =>
    prose.replace(
      /[\\`*[\]<~$]|(?<![\p{L}\p{N}])_+|_+(?![\p{L}\p{N}_])|&(?=#?\w+;)|(?<=<)!|\{(?=[{%]|[\w:-]+\}$)|(?<=\{)[{%]/gu,
      withBackslashes,
    );
  const asCode = (span: string, index: number): string => {
    const role = /^\{[\w:-]+\}/.exec(span)?.[0] ?? '';
    // Two runs of backquotes would join.
    const gap = index > 1 && !parts[index - 1] ? ' ' : '';
    return `${gap}${role}\`${withoutRoles(span).replaceAll('`', '')}\``;
  };
  return parts
    .map((part, index) => (index % 2 ? asCode(part, index) : escaped(part)))
    .join('')
    .replace(/^[-+=#>:%(|.]|(?<=^\d+)[.)](?= |$)/, '\\$&');
}

/** One line that reads in this markup as the sentence was typed. */
export const escapeSentence = (sentence: string, markup: Markup): string =>
  markup === 'rst' ? asRst(sentence) : asMarkdown(sentence);
