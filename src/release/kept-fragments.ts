// Fragments that a build used and left in place, as `--keep` does.
import type { Changelog } from '../formats/format.js';
import { EntryText } from '../formats/shared/entry-text.js';
import type { Fragment, ReleasedEntry } from '../formats/types.js';
import { Source } from '../text/source.js';

/** The pending fragments that the entry holds already. */
export function keptFragments(entry: ReleasedEntry, { fragments, history }: Changelog): Fragment[] {
  if (history?.keptBy !== 'git') return [];
  const text = new EntryText(entry.text);
  return fragments.filter(
    ({ kind, path, text: own }) =>
      kind === 'entry' && history.notesOf(new Source(path, own))?.some((note) => text.has(note)),
  );
}
