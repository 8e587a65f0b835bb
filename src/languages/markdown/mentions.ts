// It loads commonmark, so import it with `await import()` where `check` does not always need it.
import { applyEdits } from '../../text/fix.js';
import { Blocks } from './blocks.js';
import { withoutMentions } from './inert.js';
import { outsideSpans, pairBackquotes } from './spans.js';

/** An address, a link's destination, or else a mention. GitHub sees none where a letter stands before the `@`. */
const ADDRESS_OR_MENTION =
  /(?<![^\s(<*_~])(?:https?:\/\/|www\.)[a-z\d][\w.-]*(?:[/?#][^\s<>[\]]*)?|\]\([^\s()<>]*\)|(?<![a-z\d])(?:@|&#0*64;|&#x0*40;|&commat;)(?=[\w&\\])/gi;
const isMention = (found: string): boolean => /^[@&]/.test(found);

/** Markdown as it was written, but that it notifies nobody. Code and addresses stay as they are, to be copied. */
export function withInertMentions(markdown: string): string {
  const blocks = new Blocks(markdown, false);
  const prose = [...blocks].flatMap((node) => {
    const range = blocks.rangeOf(node);
    if (node.type === 'html_block') return range;
    const isText = node.type === 'paragraph' || node.type === 'heading';
    return isText ? outsideSpans(range, pairBackquotes(markdown, range).spans) : [];
  });
  const edits = prose.map(({ start, end }) => ({
    start,
    end,
    text: markdown
      .slice(start, end)
      .replace(ADDRESS_OR_MENTION, (found) => (isMention(found) ? withoutMentions('@') : found)),
  }));
  return applyEdits(markdown, edits);
}
