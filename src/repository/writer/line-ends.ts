const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

/** The stored bytes of `text`, which replaces `stored`: the lines that stay keep their bytes, and new ones take the file's line end. */
export function withStoredLineEnds(stored: Buffer | undefined, text: string): Buffer {
  const whole = stored?.toString() ?? '';
  const mark = whole.startsWith('\uFEFF') ? '\uFEFF' : '';
  const [before, after] = [whole.slice(mark.length).match(LINE) ?? [], text.match(LINE) ?? []];
  const isSame = (old: string | undefined, line: string | undefined): boolean =>
    old !== undefined && old.replace(/\r\n?$/, '\n') === line;
  let [start, end] = [0, 0];
  while (isSame(before[start], after[start])) start++;
  while (start + end < Math.min(before.length, after.length) && isSame(before.at(-1 - end), after.at(-1 - end))) end++;
  const lineEnd = /\r\n?|\n/.exec(before.slice(start, start + 1).join('') + whole.slice(0, 10_000))?.[0] ?? '\n';
  const changed = after
    .slice(start, after.length - end)
    .join('')
    .replaceAll('\n', lineEnd);
  return Buffer.from(mark + before.slice(0, start).join('') + changed + before.slice(before.length - end).join(''));
}
