// What breaks a document that is joined from several authors' Markdown.
import type { Node } from 'commonmark';
import type { Range } from '../../text/outline.js';
import type { Blocks, Fence } from './blocks.js';
import type { AuthorAt, MarkdownDiagnostic } from './diagnostic.js';
import { outsideSpans, pairBackquotes } from './spans.js';

const STARTS_ENTRY = /^(?:[-*+]|#{1,6}) +(?=\S)/gm;
const CLOSER_REACH = 2000;

/** Whether a line that is indented too little ended the fence's list item, a little before the closing fence. */
function isCutShort(text: string, node: Node, end: number, marker: string): boolean {
  const following = text.slice(end, end + CLOSER_REACH);
  const [sameEntry = ''] = following.split(/\n(?:[-*+]|#+) /, 1);
  return node.parent?.type === 'item' && /^\n+ +\S/.test(sameEntry) && `${sameEntry}\n`.includes(` ${marker}\n`);
}

/** A fence must close in the text that opened it: closed by the next author's, it has swallowed what lies between. */
function checkFence(
  text: string,
  node: Node,
  { start, end }: Range,
  fence: Fence,
  authorAt: AuthorAt,
): MarkdownDiagnostic[] {
  const { marker, lines, isClosed } = fence;
  const author = authorAt(start)?.id;
  if (isClosed && authorAt(end - 1)?.id === author) return [];
  const dialect = marker.startsWith(':') ? 'myst' : undefined;
  const closer = lines.find(({ text: line, start: at }) => {
    const margin = line.length - line.trimStart().length;
    return line.startsWith(`${marker} `, margin) && authorAt(at + margin)?.id === author;
  });
  if (!closer && !isClosed && isCutShort(text, node, end, marker)) {
    const message = 'A line of this code is indented less than its fence, so the code ends there.';
    const hint = 'Indent every line as far as the fence. Where the release wraps long lines, keep them short.';
    return [{ code: 'short-fence', kind: 'warning', offset: start, message, hint, dialect }];
  }
  if (!closer) {
    const message = 'This code fence is not closed, so it swallows the entries after it.';
    const hint = `Close it with ${marker} on a line of its own.`;
    return [{ code: 'open-fence', kind: 'error', offset: start, message, hint, dialect }];
  }
  // The end of a list item ends its code too.
  const isContained = node.parent?.type === 'item' && !isClosed;
  return [
    {
      code: 'text-after-fence',
      kind: isContained ? 'warning' : 'error',
      offset: closer.start + closer.text.indexOf(marker),
      message: `The text after this closing fence keeps it from closing, so ${isContained ? 'both are shown as code' : 'it swallows the entries after it'}.`,
      hint: 'The issue’s link is added to the last line of an entry. End the entry with a sentence below the code.',
      dialect,
    },
  ];
}

const openComment = (offset: number): MarkdownDiagnostic => ({
  code: 'open-comment',
  kind: 'error',
  offset,
  message: 'This HTML comment is not closed, so it hides the entries after it.',
  hint: 'Close it with -->, or put it in backquotes to show it.',
});

function checkComment(text: string, { start, end }: Range, authorAt: AuthorAt): MarkdownDiagnostic[] {
  const part = text.slice(start, end);
  for (let opens = part.indexOf('<!--'); opens >= 0;) {
    const closes = part[opens - 1] === '\\' ? opens : part.indexOf('-->', opens + 2);
    if (closes < 0 || authorAt(start + closes)?.id !== authorAt(start + opens)?.id) return [openComment(start + opens)];
    opens = part.indexOf('<!--', closes + 1);
  }
  return [];
}

function checkHtml(text: string, range: Range, authorAt: AuthorAt): MarkdownDiagnostic[] {
  const comments = checkComment(text, range, authorAt);
  const author = authorAt(range.start);
  if (comments.length || !author?.isGuest) return comments;
  for (const { index, 0: marker } of text.slice(range.start, range.end).matchAll(STARTS_ENTRY)) {
    const next = range.start + index + marker.length;
    if (authorAt(next)?.id === author.id) continue;
    const message = 'This HTML block runs on into the entry or title after it, which is then shown as it is typed.';
    const hint =
      'Close its tag, and end the entry with a blank line and a sentence. To show a tag, put it in backquotes.';
    return [{ code: 'open-html', kind: 'error', offset: range.start, message, hint }];
  }
  return [];
}

/** Finds the code and HTML that take in what follows them. */
export function findOpenBlocks(blocks: Blocks, node: Node, authorAt: AuthorAt): MarkdownDiagnostic[] {
  const { text } = blocks;
  const range = blocks.rangeOf(node);
  const fence = blocks.fenceOf(node);
  if (fence) return checkFence(text, node, range, fence, authorAt);
  if (node.type === 'html_block') return checkHtml(text, range, authorAt);
  if (node.type !== 'paragraph' || !blocks.textOf(node).includes('<!--')) return [];
  const prose = outsideSpans(range, pairBackquotes(text, range).spans);
  const last = prose.findLast(({ start, end }) => text.slice(start, end).includes('<!--'));
  return last ? checkComment(text, { start: last.start, end: range.end }, authorAt) : [];
}

const UNDERLINED_TITLE = /\n(\S.*)\n(=|-)\2{2,}[ \t]*(?=\n|$)/;

/** With no blank line above it, an underlined title goes on the paragraph or the list item before it. */
export function findSwallowedTitle(blocks: Blocks, node: Node, authorAt: AuthorAt): MarkdownDiagnostic[] {
  const { text, source } = blocks;
  const { start } = blocks.rangeOf(node);
  // An underline of dashes ends a list item, and becomes a rule below it.
  const match = UNDERLINED_TITLE.exec(text.slice(start, source.lineStart(node.sourcepos[1][0] + 2)));
  if (!match) return [];
  const [offset, title = ''] = [start + match.index + 1, match[1]];
  const isInItem = node.parent?.type === 'item';
  const isJoined = authorAt(offset)?.id !== authorAt(start)?.id;
  const isVersion = /^.{0,40}\d\.\d/.test(title) && !/^(?:[-*+#>]|\d+[.)] )/.test(title);
  if (offset >= blocks.rangeOf(node).end || !(isJoined || (isInItem && isVersion && match[2] === '='))) return [];
  return [
    {
      code: 'swallowed-title',
      kind: 'error',
      offset,
      related: start,
      message: `This title has no blank line above it, so it ${isInItem ? 'becomes part of the bullet' : 'takes in the text'} before it.`,
      hint: 'Leave a blank line above the title. If a template writes the text before it, end the template with one.',
    },
  ];
}

interface Heading {
  level: number;
  offset: number;
  isGuest: boolean;
}

function misranked({ offset }: Heading, related: number, message: string, level: number): MarkdownDiagnostic {
  const hint = level > 6 ? 'Use **bold text** instead.' : `Start it with ${'#'.repeat(level)}, or use **bold text**.`;
  return { code: 'heading-rank', kind: 'warning', offset, related, message, hint };
}

/** `added` is the range of a new section, which should be of a rank with the one after it. */
export function checkHeadings(
  blocks: Blocks,
  nodes: readonly Node[],
  authorAt: AuthorAt,
  added?: Range,
): MarkdownDiagnostic[] {
  const headings = nodes.map((node): Heading => {
    const { start } = blocks.rangeOf(node);
    return { level: node.level, offset: start, isGuest: authorAt(start)?.isGuest ?? false };
  });
  const found: MarkdownDiagnostic[] = [];
  let host: Heading | undefined;
  headings.forEach((heading, index) => {
    const { level, offset, isGuest } = heading;
    const previous = headings[index - 1];
    if (isGuest && host && level <= host.level) {
      const message = 'This heading ranks as high as the one that its entry stands under, so it ends that section.';
      found.push(misranked(heading, host.offset, message, host.level + 1));
    } else if (previous && level > previous.level + 1 && !(previous.isGuest && !isGuest)) {
      const message = `Non-consecutive header level increase; H${previous.level} to H${level}`;
      const hint = `Start it with ${'#'.repeat(previous.level + 1)}.`;
      found.push({ code: 'heading-skip', kind: 'warning', offset, message, hint, dialect: 'myst' });
    }
    if (!isGuest) host = heading;
  });
  const title = added && headings.find(({ offset }) => offset >= added.start && offset < added.end);
  const older = added && headings.find(({ offset }) => offset >= added.end);
  if (title && older && !title.isGuest && title.level < older.level) {
    const message = 'This title ranks higher than those of earlier releases, so they become parts of it.';
    found.push(misranked(title, older.offset, message, older.level));
  }
  return found;
}
