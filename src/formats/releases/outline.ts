// The list as releases, each with the changes that stand between its item and the release before.
import type { Source } from '../../text/source.js';
import { parseIsoDate } from '../../text/strftime.js';
import type { Passage, ReleaseOutline } from '../outline.js';
import type { Bucket } from './buckets.js';
import type { ListItem } from './list.js';

/** A feature below a bugfix release is not in it, and so counts among what is coming. */
export function outlineOf(source: Source, items: readonly ListItem[], buckets: readonly Bucket[]): ReleaseOutline[] {
  const shipped = new Set(buckets.flatMap(({ cut, changes }) => (cut ? changes : [])));
  const coming: Passage[] = [];
  const top = source.lineStart(items[0]?.line ?? source.lineCount + 1);
  const categories = [{ name: '', items: coming }];
  const outline: ReleaseOutline[] = [
    { source, start: top, end: top, qualifier: '', dates: [], isUnreleased: true, categories },
  ];
  let below = coming;
  for (const { line, text, cut, change } of items) {
    const start = source.lineStart(line);
    const passage = { text, start, end: start + text.length };
    // An item that cannot be read may still be a release's. `fragment-content` reports it.
    const version = cut?.version ?? /^. :release:`([^\s`<]+)/.exec(text)?.[1];
    if (version === undefined) (change && !shipped.has(change) ? coming : below).push(passage);
    else {
      const date = /^\d{4}-\d\d-\d\d$/.exec(cut?.date ?? '')?.[0];
      const isReal = date !== undefined && parseIsoDate(date) !== undefined;
      below = [];
      outline.push({
        ...passage,
        source,
        version,
        qualifier: '',
        title: { ...passage, style: '' },
        dates: isReal ? [date] : [],
        impossibleDate: isReal ? undefined : date,
        isUnreleased: false,
        categories: [{ name: '', items: below }],
      });
    }
    const current = outline.at(-1);
    if (current) current.end = passage.end;
  }
  return outline;
}
