import { eastAsianWidth } from 'get-east-asian-width';
import type { Excerpt } from '../gate/verdict.js';
import { inertLine } from './log.js';

const WIDEST = 120;

function widthOf(text: string): number {
  return Array.from(text.replace(/[\p{M}\u200B]/gu, '')).reduce(
    (width, character) => width + eastAsianWidth(character.codePointAt(0) ?? 0),
    0,
  );
}

/** Numbered lines, with a mark under the very character. Each row is its gutter and its text. */
export function drawExcerpt({
  firstLine,
  lines,
  line,
  column,
}: Excerpt): { gutter: string; text: string; isMark?: true }[] {
  const digits = String(firstLine + lines.length - 1).length;
  return lines.flatMap((whole, index) => {
    const at = firstLine + index === line ? column : undefined;
    const from = at !== undefined && at > WIDEST - 20 ? at - WIDEST / 2 : 0;
    const shown = (end: number): string => inertLine(`${from ? '…' : ''}${whole.slice(from, end)}`);
    const row = {
      gutter: `${String(firstLine + index).padStart(digits)} |`,
      text: shown(from + WIDEST) + (whole.length > from + WIDEST ? '…' : ''),
    };
    return at === undefined
      ? [row]
      : [
          row,
          { gutter: `${' '.repeat(digits)} |`, text: `${' '.repeat(widthOf(shown(at - 1)))}^`, isMark: true as const },
        ];
  });
}
