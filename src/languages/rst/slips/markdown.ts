// Markdown that was typed into reStructuredText. Each construct is corrected whole, whatever docutils says of its parts.
import { blankLineBefore, marginOf, shifted } from '../edits.js';
import type { Passage } from '../inline/passage.js';
import type { Reader } from '../reader.js';
import { columnWidth } from '../width.js';

export const FENCE_HINT =
  'Markdown code fences do not work in reStructuredText. End the sentence with ::, leave a blank line, and indent the code.';

const LINK = /\[([^[\]<>]{1,200})\]\((https?:\/\/[^\s()<>]{1,500})\)/y;
const OPENING_FENCE = /^```([\w+-]*)$/;
const TABLE_ROW = /^\|.*\|$/;
const DELIMITER_ROW = /^(?:\| *:?-+:? *)+\|$/;
const MOST_LINES = 200;

/** Looks at text that lies outside all inline markup. A link may run on past it. */
export function findMarkdownLinks(passage: Passage, from: number, prose: string): void {
  const { text, document } = passage;
  for (let index = prose.indexOf('['); index >= 0; index = prose.indexOf('[', index + 1)) {
    const start = (LINK.lastIndex = from + index);
    const [whole, label = '', url = ''] = LINK.exec(text) ?? [];
    if (!whole) continue;
    const end = start + whole.length;
    const standsAlone = /^$|[\s(]/.test(text.charAt(start - 1)) && /^$|[\s.,;:!?)]/.test(text.charAt(end));
    // A link's text can hold no markup, and a closing underscore would make its address a name.
    const bare = label.replace(/^`+([^`\n]+)`+$/, '$1');
    const fix = [
      passage.edit(start, start + 1 + label.indexOf(bare), '`'),
      passage.edit(start + 1 + label.indexOf(bare) + bare.length, end, ` <${url.replace(/_$/, '\\_')}>\`__`),
    ];
    const details = {
      hint: 'In reStructuredText a link is written `text <URL>`__.',
      fix: standsAlone && /^[^\s`\0][^`\0]*$/.test(bare) && !url.includes('\0') ? fix : undefined,
    };
    document.slip('markdown-link', passage.place(start), 'This Markdown link is shown as it is typed.', details);
    document.explain(passage.range(start, end), details);
  }
}

/** Looks at the lines of text that start at the reader. */
export function noteMarkdownFence(reader: Reader): void {
  const { block, document, index } = reader;
  let open = index;
  while (open < index + MOST_LINES && /^\S/.test(block.at(open)) && !block.at(open).startsWith('```')) open++;
  const language = OPENING_FENCE.exec(block.at(open))?.[1];
  if (language === undefined || document.isExplained(block.textStart(open))) return;
  const close = open + 1 + block.lines.slice(open + 1, open + MOST_LINES).findIndex((line) => line.startsWith('```'));
  if (close <= open + 1 || !/^```(?: |$)/.test(block.at(close))) return;
  const [lastCode, fenceEnd] = [block.range(open, close).end, block.offsetOf(close, 3)];
  const rest = block.at(close).slice(3);
  const gap = rest ? `\n\n${marginOf(reader, close)}` : '\n'.repeat(Number(block.at(close + 1) !== ''));
  const fix = [
    ...(open > index ? blankLineBefore(block, open) : []),
    { ...block.range(open, open + 1), text: `${`.. code-block:: ${language}`.trimEnd()}\n` },
    ...shifted(reader, open + 1, close, 3),
    { start: lastCode, end: fenceEnd + rest.length - rest.trimStart().length, text: gap },
  ];
  document.explain({ start: block.textStart(open - Number(open > index)), end: fenceEnd }, { hint: FENCE_HINT, fix });
}

function gridTable(rows: readonly string[][]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => columnWidth(row[column] ?? '')))) ?? [];
  const border = (sign: string): string => `+${widths.map((width) => sign.repeat(width + 2)).join('+')}+`;
  const padded = (cell: string, column: number): string => cell + ' '.repeat((widths[column] ?? 0) - columnWidth(cell));
  return [
    border('-'),
    ...rows.flatMap((row, index) => [`| ${row.map(padded).join(' | ')} |`, border(index ? '-' : '=')]),
  ];
}

/** Looks at the line block that starts at the reader. */
export function noteMarkdownTable(reader: Reader): void {
  const { block, document, index } = reader;
  if (!DELIMITER_ROW.test(reader.peek()) || document.isExplained(block.textStart(index))) return;
  const end = block.nextBlank(index);
  const lines = block.lines.slice(index, end).toSpliced(1, 1);
  const rows = lines.map((line) =>
    line
      .slice(1, -1)
      .split('|')
      .map((cell) => cell.trim()),
  );
  const isRegular =
    rows.length > 1 &&
    rows.length < MOST_LINES &&
    lines.every((line, row) => TABLE_ROW.test(line) && !line.includes('\\|') && rows[row]?.length === rows[0]?.length);
  const range = block.range(index, end);
  document.explain(range, {
    hint: 'Markdown tables do not work in reStructuredText. Draw a grid table, or use ".. list-table::".',
    fix: isRegular ? [{ ...range, text: gridTable(rows).join(`\n${marginOf(reader, index)}`) }] : undefined,
  });
}
