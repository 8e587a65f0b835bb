import type { Source } from './source.js';

/** Replace the text from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A correction with only one reading, which may be applied unasked. Edits do not overlap. */
export type Fix =
  { kind: 'edit'; source: Source; edits: readonly Edit[] } | { kind: 'rename'; from: string; to: string };

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const ordered = edits.toSorted((left, right) => left.start - right.start);
  const parts = ordered.map((edit, index) => text.slice(ordered[index - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join('') + text.slice(ordered.at(-1)?.end ?? 0);
}
