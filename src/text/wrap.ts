// Line wrapping that breaks where Python's textwrap does.
import { characterCount } from './python.js';
import { Traced } from './traced.js';

export interface WrapOptions {
  width: number;
  /** Goes before each line but the first. */
  indent?: string;
  breakLongWords?: boolean;
  breakOnHyphens?: boolean;
}

const TAB_STOP = 8;
const LETTER = '[\\p{L}_]';
const WORD = '[\\p{L}\\p{N}_]';
const BEFORE_DASH = `(?:${WORD}|[!"'&.,?])`;
/** After the hyphen of a compound word, and on both sides of a dash typed as `--`. */
const HYPHEN_BREAK = new RegExp(
  [
    `(?<=${LETTER}-?${LETTER}-)(?=${LETTER}-?${LETTER})`,
    `(?<=${BEFORE_DASH})(?=-{2,80}${WORD})`,
    `(?=${WORD})(?<=${BEFORE_DASH}-{2,80})`,
  ].join('|'),
  'u',
);

export function expandTabs(line: Traced): Traced {
  if (!line.text.includes('\t')) return line;
  let column = 0;
  const cells = line.split('\t');
  return Traced.join(
    cells.flatMap((cell, index) => {
      column += characterCount(cell.text);
      const gap = index < cells.length - 1 ? TAB_STOP - (column % TAB_STOP) : 0;
      column += gap;
      return [cell, ' '.repeat(gap)];
    }),
  );
}

/** How much of a word that fits on no line goes at the end of this one. */
function headOf(word: string, room: number, breakOnHyphens: boolean): string {
  const head = Array.from(word.slice(0, room * 2))
    .slice(0, room)
    .join('');
  const hyphen = breakOnHyphens ? head.lastIndexOf('-') : -1;
  return hyphen > 0 && /[^-]/.test(head.slice(0, hyphen)) ? head.slice(0, hyphen + 1) : head;
}

/** Wraps one line. A blank one gives no lines. */
export function wrapLine(line: Traced, options: WrapOptions): Traced[] {
  const { width, indent = '', breakLongWords = false, breakOnHyphens = false } = options;
  const words = line.text.match(/[\t-\r ]+|[^\t-\r ]+/g) ?? [];
  const pending = (breakOnHyphens ? words.flatMap((word) => word.split(HYPHEN_BREAK)) : words).reverse();
  const lines: Traced[] = [];
  for (let end = 0; pending.length;) {
    const prefix = lines.length ? indent : '';
    const room = width - prefix.length;
    const fits = (word: string, left: number): boolean => word.length <= left * 2 && characterCount(word) <= left;
    if (lines.length && !pending.at(-1)?.trim()) end += pending.pop()?.length ?? 0;
    const start = end;
    let [used, last] = [0, ''];
    let next: string | undefined;
    while ((next = pending.at(-1)) !== undefined && fits(next, room - used)) {
      used += characterCount((last = next));
      end += pending.pop()?.length ?? 0;
    }
    if (next !== undefined && !fits(next, room) && (breakLongWords || start === end)) {
      last = breakLongWords ? headOf(next, room < 1 ? 1 : room - used, breakOnHyphens) : next;
      end += last.length;
      pending.pop();
      if (last !== next) pending.push(next.slice(last.length));
    }
    const visibleEnd = last.trim() ? end : end - last.length;
    if (visibleEnd > start) lines.push(Traced.join([prefix, line.slice(start, visibleEnd)]));
  }
  return lines;
}
