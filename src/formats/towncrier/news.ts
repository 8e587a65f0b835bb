// The news file, and the entry's place in it.
import { isPresent } from '../../common/collections.js';
import { compareVersions } from '../../project/versions.js';
import type { Snapshot } from '../../repository/snapshot.js';
import type { Decoded } from '../../text/decode.js';
import { strip } from '../../text/python.js';
import type { Source } from '../../text/source.js';
import { Traced } from '../../text/traced.js';
import { readProjectFile } from '../../repository/project-file.js';
import { missingChangelog } from '../shared/fragment-files.js';
import { startsItem } from '../shared/items.js';
import { titlesOf } from '../shared/released.js';
import type { SetupProblem } from '../types.js';
import type { Layout } from './layout.js';
import { roleOf } from './path-roles.js';
import type { Settings } from './settings.js';

export const START_MARKERS = {
  rst: '.. towncrier release notes start\n',
  markdown: '<!-- towncrier release notes start -->\n',
};

const startMarker = ({ startString, filename }: Settings): string =>
  startString ?? START_MARKERS[filename.endsWith('.md') ? 'markdown' : 'rst'];

/** The news file. With one file a release: the newest, and those that the proposal changes. */
export async function readNews(snapshot: Snapshot, layout: Layout): Promise<Decoded[]> {
  const versionOf = (path: string): string => layout.versionOfNews(path) ?? '';
  const paths = layout.settings.singleFile
    ? [layout.newsPath]
    : [...snapshot.files.keys()].filter((path) => roleOf(layout, path) === 'changelog');
  const wanted = paths
    .sort((left, right) => compareVersions(versionOf(right), versionOf(left)))
    .filter((path, index) => index === 0 || snapshot.changed.has(path));
  return (await Promise.all(wanted.map((path) => readProjectFile(snapshot, path)))).filter(isPresent);
}

/** Where the released entries start, and what separates the text above from a new one. */
export function entryPlace({ settings }: Layout, { text }: Source): { offset: number; gap: string } {
  const marker = startMarker(settings);
  const bare = marker.replace(/\n$/, '');
  for (let at = text.indexOf(bare); bare && at >= 0; at = text.indexOf(bare, at + bare.length)) {
    const offset = at + bare.length;
    if (marker === bare) return { offset, gap: '\n' };
    if (/^[ \t]*(\n|$)/.test(text.slice(offset, offset + 80))) return { offset, gap: '\n\n' };
  }
  return { offset: 0, gap: '' };
}

export function splice(layout: Layout, news: Source, entry: Traced): Traced {
  const { offset, gap } = entryPlace(layout, news);
  const released = strip(Traced.of(news, offset), 'left');
  // After a template that ends in no blank line, towncrier runs the entry into the title below and breaks both.
  const needsBlankLine = layout.markup === 'rst' && !startsItem(released.text.slice(0, 2));
  const separator = needsBlankLine ? '\n\n'.slice(/\n{0,2}$/.exec(entry.text.slice(-2))?.[0].length) : '';
  return Traced.join([
    Traced.of(news, 0, offset),
    gap,
    ...(released.length ? [entry, separator, released] : [entry.trimEnd(), '\n']),
  ]);
}

/** Enough of the file to hold its own title. */
const HEAD_LENGTH = 4000;

/** Whether the file opens with something that has to stay at its top: front matter, or a title that is no release's. */
function hasHeading({ text }: Source, { markup, settings }: Layout): boolean {
  if (/^(---|\+\+\+)\n/.test(text)) return true;
  const [first] = titlesOf(text.slice(0, HEAD_LENGTH), markup);
  if (!first || [...settings.types.values()].some(({ name }) => name === first.text)) return false;
  return !/\d|unreleased/i.test(first.text);
}

export function newsFileProblems(layout: Layout, news: Source | undefined, hasEntries: boolean): SetupProblem[] {
  if (!news) return hasEntries ? [missingChangelog(layout.newsPath)] : [];
  if (entryPlace(layout, news).offset > 0 || !hasHeading(news, layout)) return [];
  const marker = startMarker(layout.settings).trim();
  const mistyped = news.text.slice(0, HEAD_LENGTH).search(/towncrier/i);
  return [
    {
      file: news.path,
      line: news.locate(Math.max(0, mistyped)).line,
      message: 'The changelog lacks its start marker, so the next release would be written above its title.',
      hint: `Put the line "${marker}" where new releases go, exactly so.`,
    },
  ];
}
