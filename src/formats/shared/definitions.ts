// A changelog may define its links and footnotes once, far from the entries that use them.
import type { Source } from '../../text/source.js';
import type { Markup } from '../types.js';
import { CODE_OR_COMMENT } from './released.js';

const LINK_TITLE = String.raw`(?:"[^"\n]*"|'[^'\n]*'|\([^()\n]*\))`;
const MARKDOWN_LINK = String.raw`\[(?<label>[^[\]\n]{1,999})\]:[ \t]*(?:\n[ \t]*)?(?:<[^<>\n]*>|\S+)(?:(?:[ \t]+|[ \t]*\n[ \t]*)${LINK_TITLE})?[ \t]*$`;
/** It goes on over the lines that follow it, and over indented paragraphs. */
const MARKDOWN_FOOTNOTE = String.raw`\[(?<note>\^[^\]\s]{1,200})\]:.*(?:\n(?![ \t]*(?:$|[-*+#>[])).*|\n+(?: {4}|\t).*)*`;
const RST_NAME = String.raw`_\x60?(?<label>[^:\x60\n]{1,200})\x60?:|(?<note>\[[^\]\s]{1,200}\]|\|[^|\n]{1,200}\|)`;

const DEFINITIONS: Record<Markup, RegExp> = {
  markdown: new RegExp(
    String.raw`${CODE_OR_COMMENT}|^(?<margin>[ \t]*)(?:${MARKDOWN_FOOTNOTE}|${MARKDOWN_LINK})`,
    'gm',
  ),
  rst: new RegExp(
    String.raw`^(?<margin> *)\.\. (?:${RST_NAME})(?=[ \t]+\S|\n\k<margin> +\S).*(?:\n+\k<margin> +\S.*)*`,
    'gm',
  ),
};
const USES: Record<Markup, RegExp> = {
  markdown: /\[([^[\]]{1,999})\](?!\()/g,
  rst: /`([^`<]{1,200})`_|<([^`<>]{1,200})_>`_|(?<![\w.+-])([\w.+-]{1,200})_(?!\w)|(\[[^\]\s]{1,200}\])_|(\|[^|\n]{1,200}\|)/g,
};

const keyOf = (label: string): string => label.trim().toLowerCase().replace(/\s+/g, ' ');

/** The first of each label, without its indentation. */
function definitionsIn(texts: readonly string[], markup: Markup): Map<string, string> {
  const found = new Map<string, string>();
  for (const { 0: whole, groups = {} } of texts.flatMap((text) => [...text.matchAll(DEFINITIONS[markup])])) {
    const { note, label = note, margin = '' } = groups;
    if (label !== undefined && !found.has(keyOf(label)))
      found.set(keyOf(label), whole.replaceAll(`\n${margin}`, '\n').trim());
  }
  return found;
}

/** Gives a function that ends a text with those definitions from `documents` that it uses and lacks. */
export function withDefinitions(documents: readonly Source[], markup: Markup): (text: string) => string {
  const known = definitionsIn(
    documents.map(({ text }) => text),
    markup,
  );
  return (text) => {
    const seen = new Set(definitionsIn([text], markup).keys());
    // A footnote may use a link in turn, so the list grows while it is read.
    const parts = [text];
    for (const part of parts) {
      for (const [, ...groups] of part.matchAll(USES[markup])) {
        const key = keyOf(groups.join(''));
        const definition = seen.has(key) ? undefined : known.get(key);
        seen.add(key);
        if (definition !== undefined) parts.push(definition);
      }
    }
    return parts.join('\n\n');
  };
}
