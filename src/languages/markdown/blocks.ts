// commonmark's tree of blocks, with offsets. Its inline parser keeps no places, so that step is left out.
import { type Node, Parser } from 'commonmark';
import { LIMITS } from '../../common/limits.js';
import type { Range } from '../../text/outline.js';
import { Source } from '../../text/source.js';

const MARGIN = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*/;
const WIDEST_MARGIN = 2 * LIMITS.nesting;
/** commonmark takes quadratic time over one in a heading. */
const LONG_GAP = /(?<=\S)[ \t]{200,}/g;
const FRONT_MATTER = /^---\n(?:.*\n)*?(?:---|\.\.\.)(?=\n|$)/;
/** A label or a comment of MyST. */
const MYST_LINE = /^(?:\([^\n]+\)=[ \t]*|%.{2,})$/;

/** Stands in for what commonmark does not know, or is slow on, with text of the same length that it reads alike. */
function disguise(typed: string, myst: boolean): string {
  const line = typed.includes('#') ? typed.replace(LONG_GAP, (gap) => ' '.padEnd(gap.length, 'x')) : typed;
  const margin = MARGIN.exec(line.slice(0, WIDEST_MARGIN + 2))?.[0].length ?? 0;
  if (margin > WIDEST_MARGIN) return line.trim() ? `x${line.slice(1)}` : line;
  if (!myst) return line;
  const text = line.slice(margin);
  if (MYST_LINE.test(text)) return line.slice(0, margin) + '_'.repeat(text.length);
  return line.slice(0, margin) + text.replace(/^:{3,}(?=[^:]|$)/, (colons) => '~'.repeat(colons.length));
}

export interface Fence {
  /** The run of backquotes, tildes or colons that opens it. */
  marker: string;
  info: string;
  /** Without their indentation, each with the offset at which it starts. */
  lines: { text: string; start: number }[];
  isClosed: boolean;
}

export class Blocks {
  readonly root: Node;
  readonly source: Source;

  constructor(
    readonly text: string,
    readonly myst: boolean,
  ) {
    this.source = new Source('', text);
    const body = text.replace(FRONT_MATTER, (matter) => matter.replace(/./g, ' ')).replaceAll('\r', ' ');
    const parser = Object.assign(new Parser(), { processInlines: () => undefined });
    this.root = parser.parse(body.replace(/^[^A-Za-z\n].*/gm, (line) => disguise(line, myst)));
  }

  /** Every block, each before those that it holds. */
  *[Symbol.iterator](): Generator<Node> {
    const walker = this.root.walker();
    for (let step; (step = walker.next());) if (step.entering && step.node !== this.root) yield step.node;
  }

  /** From a block's first visible character to its last. */
  rangeOf({ sourcepos: [[firstLine, column], [lastLine]] }: Node): Range {
    let start = this.source.lineStart(firstLine) + column - 1;
    let end = this.source.lineStart(lastLine + 1);
    while (end > start && /\s/.test(this.text.charAt(end - 1))) end--;
    while (start < end && /\s/.test(this.text.charAt(start))) start++;
    return { start: Math.min(start, end), end };
  }

  textOf(node: Node): string {
    const { start, end } = this.rangeOf(node);
    return this.text.slice(start, end);
  }

  /** Undefined for any block but fenced code. */
  fenceOf(node: Node): Fence | undefined {
    if (node.type !== 'code_block' || node.info === null) return undefined;
    const [[firstLine, column], [lastLine]] = node.sourcepos;
    const [, marker = '', info = ''] = /^(`+|~+|:+)(.*)/s.exec(this.source.lineText(firstLine).slice(column - 1)) ?? [];
    const lines = (node.literal ?? '')
      .split('\n')
      .slice(0, -1)
      .map(({ length }, index) => {
        const whole = this.source.lineText(firstLine + 1 + index);
        const margin = Math.max(0, whole.length - length);
        return { text: whole.slice(margin), start: this.source.lineStart(firstLine + 1 + index) + margin };
      });
    return { marker, info: info.trim(), lines, isClosed: lastLine > firstLine + lines.length };
  }
}
