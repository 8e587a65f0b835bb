import type { Source } from '../../text/source.js';
import type { Note } from '../types.js';

export interface OpeningFields {
  values: Partial<Pick<Note, 'kind' | 'epic' | 'releaseNotes'>>;
  /** Where the text to print starts: after the fields and the blank lines below them. */
  bodyStart: number;
}

/** Reads the `:kind:`, `:epic:` and `:release-notes:` fields that a fragment may open with. They are never printed. */
export function readOpeningFields({ text }: Source): OpeningFields {
  const values: OpeningFields['values'] = {};
  const fieldOrBlank = /(?::(kind|epic|release-notes):([ \t][^\n]*)?|[ \t]*)(?:\n|$)/iy;
  let sawField = false;
  let at = 0;
  for (let match; at < text.length && (match = fieldOrBlank.exec(text)); at = fieldOrBlank.lastIndex) {
    const name = match[1]?.toLowerCase();
    const value = match[2]?.trim() ?? '';
    if (name === 'release-notes') values.releaseNotes = !/^(false|no|off|0)$/i.test(value);
    else if (value && (name === 'kind' || name === 'epic')) values[name] = value;
    sawField ||= name !== undefined;
  }
  return { values, bodyStart: sawField ? at : 0 };
}
