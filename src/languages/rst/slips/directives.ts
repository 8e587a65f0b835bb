import type { Reader } from '../reader.js';
import { standardNames } from '../vocabulary.js';

/** Looks at a comment, whose text starts at `width`. */
export function findMistypedDirective(reader: Reader, width: number): void {
  const [typed, name = ''] = /^([a-z][a-z-]+):(?= |$)/.exec(reader.line.slice(width)) ?? [];
  // ".. todo: later" is a comment on purpose.
  if (!typed || name === 'todo' || !standardNames('directive').includes(name)) return;
  const end = reader.block.offsetOf(reader.index, width + typed.length);
  const message = `With one colon, this "${name}" is a comment and is not shown.`;
  reader.document.slip('mistyped-directive', reader.place(), message, {
    hint: `A directive has two colons: ".. ${name}::".`,
    fix: [{ start: end, end, text: ':' }],
  });
}
