import { blankLineBefore } from '../edits.js';
import type { Reader } from '../reader.js';

/** Looks at a paragraph, which runs from line `start` to before `end`. */
export function findSwallowedBullet(reader: Reader, start: number, end: number): void {
  const { block, document } = reader;
  for (let index = start + 1; index < end; index++) {
    const line = block.at(index);
    // A credit such as "- by :user:`name`" has a dash of its own.
    if (!/^[-*] +(?!by )\S/.test(line)) continue;
    // A wrapped sentence may start a line with a dash. A list follows the end of a sentence, or has a second item.
    const hasSecondItem = index + 1 < end && block.at(index + 1).startsWith(line.slice(0, 2));
    if (!hasSecondItem && !/[.:!?]$/.test(block.at(index - 1))) continue;
    document.slip('swallowed-bullet', reader.place(index), 'This bullet is read as part of the paragraph above it.', {
      hint: 'A list needs a blank line before it.',
      fix: blankLineBefore(block, index),
      related: block.textStart(index - 1),
    });
    return;
  }
}
