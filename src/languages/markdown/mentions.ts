// It loads commonmark, so import it with `await import()` where `check` does not always need it.
import { applyEdits } from '../../text/fix.js';
import { Blocks } from './blocks.js';
import { withoutMentions } from './inert.js';
import { outsideSpans, pairBackquotes } from './spans.js';

/** An address, a link's destination, or else a mention. GitHub sees none where a letter stands before the `@`. */
const ADDRESS_OR_MENTION =
  /(?<![^\s(<*_~])(?:https?:\/\/|www\.)[a-z\d][\w.-]*(?:[/?#][^\s<>[\]]*)?|\]\([^\s()<>]*\)|(?<![a-z\d])(?:@|&#0*64;|&#x0*40;|&commat;)(?=[\w&\\])/gi;
const isMention = (found: string): boolean => /^[@&]/.test(found);

/** Gives `edit` each stretch of text that lies in no code block and no code span. */
export function editOutsideCode(markdown: string, edit: (prose: string) => string): string {
  const blocks = new Blocks(markdown, false);
  const code = [...blocks].flatMap((node) => {
    const range = blocks.rangeOf(node);
    if (node.type === 'code_block') return range;
    return node.type === 'paragraph' || node.type === 'heading' ? pairBackquotes(markdown, range).spans : [];
  });
  const prose = outsideSpans({ start: 0, end: markdown.length }, code);
  return applyEdits(
    markdown,
    prose.map(({ start, end }) => ({ start, end, text: edit(markdown.slice(start, end)) })),
  );
}

/**
 * Markdown as it was written, but that it notifies nobody. Code and addresses stay as they are, to be copied. A link's
 * label changes alike where it is used and where it is defined.
 */
export function withInertMentions(markdown: string): string {
  return editOutsideCode(markdown, (prose) =>
    prose.replace(ADDRESS_OR_MENTION, (found) => (isMention(found) ? withoutMentions('@') : found)),
  );
}
