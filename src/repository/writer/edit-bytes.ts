import { type Edit, applyEdits } from '../../text/fix.js';
import { Source } from '../../text/source.js';

const BYTE_ORDER_MARK = '\uFEFF';

/**
 * Applies edits that were made for a file's decoded text to its UTF-8 bytes. Every other byte stays, and a new line
 * ends as the line does in which its edit starts.
 */
export function editBytes(bytes: Buffer, edits: readonly Edit[]): Buffer {
  const whole = bytes.toString();
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const stored = whole.slice(mark.length);
  const decoded = new Source('', stored.replace(/\r\n?/g, '\n'));
  const lineEnds = [...stored.matchAll(/\r\n?|\n/g)];
  const storedOffset = (offset: number): number => {
    const { line, column } = decoded.locate(offset);
    const previous = lineEnds[line - 2];
    return (previous ? previous.index + previous[0].length : 0) + column - 1;
  };
  const asStored = ({ start, end, text }: Edit): Edit => {
    const lineEnd = (lineEnds[decoded.locate(start).line - 1] ?? lineEnds.at(-1))?.[0] ?? '\n';
    return { start: storedOffset(start), end: storedOffset(end), text: text.replaceAll('\n', lineEnd) };
  };
  return Buffer.from(mark + applyEdits(stored, edits.map(asStored)));
}
