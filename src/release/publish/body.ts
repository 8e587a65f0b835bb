// An entry as the notes of a GitHub release.
import type { ReleasedEntry } from '../../formats/types.js';
import { STYLES, rstToMarkdown } from '../../languages/markdown/from-rst.js';
import { withInertMentions } from '../../languages/markdown/mentions.js';
import { MARKER } from '../../repository/github/comment.js';
import type { Source } from '../../text/source.js';

/** GitHub takes 125,000 characters. */
const LONGEST_BODY = 120_000;
const LINK_DEFINITION = {
  markdown: /^\[([^\]\n]{1,200})\]: +\S.*$/gm,
  rst: /^\.\. _`?([^:`\n]{1,200})`?: +\S.*$/gm,
};

/** A changelog may define its links once, far from the entries that use them. */
function definitionsFor({ text, markup }: ReleasedEntry, documents: readonly Source[]): string[] {
  const words = text.toLowerCase().replace(/\s+/g, ' ');
  const isUsed = (label: string): boolean =>
    (markup === 'markdown' ? [`[${label}]`] : [`\`${label}\`_`, `${label}_`]).some((use) => words.includes(use));
  return documents
    .flatMap((document) => [...document.text.matchAll(LINK_DEFINITION[markup])])
    .filter(([definition, label = '']) => isUsed(label.toLowerCase()) && !text.includes(definition))
    .map(([definition]) => definition);
}

/** Ends before a paragraph or an item, where there is one. */
function cut(text: string, length: number): string {
  const end = Math.max(...['\n\n', '\n- ', '\n* '].map((start) => text.lastIndexOf(start, length)));
  return `${text.slice(0, end > length / 2 ? end : length)}\n\nThe changelog has the rest.`;
}

export function bodyOf(entry: ReleasedEntry, documents: readonly Source[]): string {
  const convert = (text: string): string => {
    const whole = [text.trim(), definitionsFor({ ...entry, text }, documents).join('\n')].join('\n\n');
    return entry.markup === 'rst' ? rstToMarkdown(whole, STYLES.published, 2) : withInertMentions(whole);
  };
  let body = convert(entry.text.length > LONGEST_BODY ? cut(entry.text, LONGEST_BODY) : entry.text);
  for (let length = LONGEST_BODY / 2; body.length > LONGEST_BODY; length /= 2) body = convert(cut(entry.text, length));
  return `${body.trim()}\n\n${MARKER}`;
}
