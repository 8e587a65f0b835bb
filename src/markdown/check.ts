// What breaks a changelog that is joined from Markdown fragments: a block that is left open swallows all after it.

export interface OpenBlock {
  message: string;
  hint: string;
  offset: number;
}

const FENCE = /^([ \t]*(?:[-*+] +|\d+[.)] +)?)(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

/**
 * `ownerAt` tells whose text is at an offset. A block must close in the text that opened it: closed by the next
 * author's fence, it has swallowed what lies between.
 */
export function findOpenBlocks(text: string, ownerAt: (offset: number) => string | undefined): OpenBlock[] {
  const found: OpenBlock[] = [];
  let open: { fence?: string; offset: number; owner: string | undefined } | undefined;
  const abandon = (): void => {
    if (!open) return;
    const { fence, offset } = open;
    found.push(
      fence
        ? {
            offset,
            message: 'This code fence is not closed, so it swallows the entries after it.',
            hint: `Close it with ${fence} on a line of its own. If the issue’s link is added to that line, end the fragment with a sentence.`,
          }
        : {
            offset,
            message: 'This HTML comment is not closed, so it hides the entries after it.',
            hint: 'Close it with -->, or put it in backquotes to show it.',
          },
    );
    open = undefined;
  };
  let start = 0;
  for (const line of text.split('\n')) {
    const [, margin = '', fence, rest = ''] = FENCE.exec(line) ?? [];
    const mayClose = open && (open.fence ? fence !== undefined : line.includes('-->'));
    if (mayClose && open?.owner !== ownerAt(start + (open?.fence ? margin.length : line.indexOf('-->')))) abandon();
    if (open?.fence) {
      // towncrier puts the link after a closing fence. The list item ends there, and the block with it.
      if (fence?.startsWith(open.fence) && (!rest.trim() || (margin && /^\s+[([]/.test(rest)))) open = undefined;
    } else if (fence && !open) open = { fence, offset: start + margin.length, owner: ownerAt(start + margin.length) };
    else if (open || line.includes('<!--')) {
      const prose = open ? line : line.replace(/(?<!`)(`{1,10})[^`]+\1/g, (code) => ' '.repeat(code.length));
      const [opens, closes] = [prose.lastIndexOf('<!--'), prose.lastIndexOf('-->')];
      if (closes > opens) open = undefined;
      else if (opens >= 0 && prose[opens - 1] !== '\\')
        open ??= { offset: start + opens, owner: ownerAt(start + opens) };
    }
    start += line.length + 1;
  }
  abandon();
  return found;
}
