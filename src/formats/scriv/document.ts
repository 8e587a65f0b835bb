// The changelog file, and the part of it that scriv manages.
import { lazy } from '../../common/lazy.js';
import type { Decoded, Problem } from '../../text/decode.js';
import { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { releasesIn } from '../shared/released.js';
import type { ReleasedEntry } from '../types.js';
import { markupOf } from './layout.js';
import type { Options } from './options.js';
import { isAnchor, problemAt, readParagraphs } from './paragraphs.js';

export interface Document extends Decoded {
  exists: boolean;
  /** Below the start marker's line, or the top. */
  start: number;
  /** Above the end marker's line, or the end. */
  end: number;
  hasVersions(): boolean;
  /** Why scriv would refuse to add a version. */
  faults(): Problem[];
  releasedEntries(): Iterable<ReleasedEntry>;
}

const HAS_VERSION = /\bv?\d+\.\d/i;

export const commented = (text: string, format: string): string =>
  format === 'rst' ? `.. ${text}` : `<!-- ${text} -->`;

export function openDocument(file: Decoded | undefined, options: Options): Document {
  const { changelogPath, startMarker, endMarker, format } = options;
  const markup = markupOf(format);
  const source = file?.source ?? new Source(changelogPath, '');
  const lineWith = (marker: string, from: number): number | undefined => {
    const offset = source.text.indexOf(marker, from);
    return offset < 0 ? undefined : source.locate(offset).line;
  };
  const markerLine = lineWith(startMarker, 0);
  const start = source.lineStart((markerLine ?? 0) + 1);
  const end = source.lineStart(lineWith(endMarker, start) ?? Infinity);
  const reading = lazy(() => {
    const { categories, problems } = readParagraphs(source, Traced.of(source, start, end), markup, startMarker);
    return { titles: categories.map(({ title }) => title).filter(({ length }) => length), problems };
  });

  const faults = (): Problem[] => {
    const { titles, problems } = reading();
    const stray = titles.find(({ text }) => !HAS_VERSION.test(text));
    if (!stray) return markup === 'rst' ? problems.slice(0, 1) : [];
    const hint =
      markerLine === undefined && stray === titles[0]
        ? `Put the line "${commented(startMarker, format)}" below it, where new entries go.`
        : `Give it a version, or put the line "${commented(endMarker, format)}" above it.`;
    return [
      problemAt(source, stray, `scriv refuses to collect, since the heading "${stray.text}" has no version.`, hint),
    ];
  };
  function* releasedEntries(): Generator<ReleasedEntry> {
    for (const entry of releasesIn(source.text.slice(start, end), markup)) {
      const lines = entry.text.trimEnd().split('\n');
      // The anchor above a title is the next entry's.
      yield isAnchor(lines.at(-1) ?? '', markup)
        ? { ...entry, text: `${lines.slice(0, -1).join('\n').trimEnd()}\n` }
        : entry;
    }
  }
  const hasVersions = (): boolean => reading().titles.some(({ text }) => HAS_VERSION.test(text));
  return {
    source,
    problem: file?.problem,
    exists: file !== undefined,
    start,
    end,
    hasVersions,
    faults: lazy(faults),
    releasedEntries,
  };
}
