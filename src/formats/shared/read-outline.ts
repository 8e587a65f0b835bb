// The outline of any changelog that has a heading for each version, whoever wrote it.
import { nameOf } from '../../common/paths.js';
import { findVersionsInPath } from '../../project/find-version.js';
import { parseDate } from '../../text/dates.js';
import type { Source } from '../../text/source.js';
import type { ChangelogReader } from '../format.js';
import type { ReleaseOutline } from '../outline.js';
import { type Block, bareWords, readBlocks } from '../plain/blocks.js';
import { type Release, isEntry, readDocument } from '../plain/document.js';
import { findHeadings } from '../plain/find-headings.js';
import type { Markup } from '../types.js';

/** What follows the version in "1.0 beta 2", "1.0-hotfix" or "1.0 and 1.1". */
const STAGE =
  /^(?:[-+._]?[a-z{][\w.+-]*|\W{1,3}(?:alpha|beta|rc|pre|release candidate|milestone|build|patch)\w*\W?\d*|(?:,| and| to| &) v?\d+\.[\d.]+)/i;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';
const DAY = '(?!00)\\d\\d?(?:st|nd|rd|th)?';
const DATE_SHAPE = new RegExp(
  `(?<![\\w.-])(?:20\\d\\d([-/])(?!00)\\d\\d?\\1${DAY}|${DAY}([-/.])\\d\\d?\\2(?:20\\d\\d)|${MONTH} ${DAY},? 20\\d\\d|${DAY} ${MONTH},? 20\\d\\d)(?!\\d)`,
  'i',
);

const namesDay = ({ pattern }: Release['dates'][number]): boolean => /%-?d/.test(pattern);

function qualifierOf({ version, lead, title }: Release): string {
  const words = bareWords(title?.words ?? '').toLowerCase();
  if (version === undefined) return words.replace(/[^\p{L}\p{N}]+/gu, '');
  const [, rest = ''] = words.split(version.toLowerCase(), 2);
  return lead + (STAGE.exec(rest)?.[0].replace(/\W/g, '') ?? '');
}

function impossibleDateOf({ version = '', title, statusLine, dates, categories }: Release): string | undefined {
  if (dates.some(namesDay)) return undefined;
  const below = statusLine ?? categories[0].blocks.find(({ kind }) => kind !== 'aside');
  const status = below?.kind === 'prose' && /^\W*(released?|date)\b.{0,40}$/i.test(below.text) ? below.text : '';
  const date = DATE_SHAPE.exec(`${bareWords(title?.words ?? '').replace(version, '')} ${status}`)?.[0];
  return date === undefined || parseDate(date).some(namesDay) ? undefined : date;
}

export function outlineOfRelease(source: Source, release: Release, isUnreleased: boolean): ReleaseOutline {
  const { start, version, title, statusLine } = release;
  const categories = release.categories.map((each) => ({ ...each, items: each.blocks.filter(isEntry) }));
  const last = categories.findLast((each) => each.items.length > 0 || each.title !== undefined);
  return {
    source,
    start,
    end: (last?.items.at(-1) ?? last?.title ?? statusLine ?? title ?? release).end,
    version,
    qualifier: qualifierOf(release),
    title,
    dates: release.dates.map((date) => (namesDay(date) ? date.iso : date.iso.slice(0, 7))),
    impossibleDate: impossibleDateOf(release),
    isUnreleased,
    categories,
  };
}

/** Asking of each category whether it means "coming" is slow, and a file that a tool writes has no such heading. */
const findVersionHeadings = (blocks: readonly Block[]): ReturnType<typeof findHeadings> =>
  findHeadings(blocks.filter(({ text }) => /\d|unreleased/i.test(text)));

/** A file with no heading may be the notes of the version in its name. */
function outlineOfFile(source: Source, markup: Markup): ReleaseOutline[] {
  // What stands above the first heading is the file's introduction, since fragments hold what is coming.
  const releases = readDocument(source, markup, findVersionHeadings).releases.filter(({ title }) => title);
  const version = findVersionsInPath(nameOf(source.path))[0]?.version;
  if (releases.length || version === undefined)
    return releases.map((release) => outlineOfRelease(source, release, release.isMarked));
  const categories = [{ name: '', items: [...readBlocks(source, markup)].filter(isEntry) }];
  const end = source.text.trimEnd().length;
  return [{ source, start: 0, end, version, qualifier: '', dates: [], isUnreleased: false, categories }];
}

export const readOutline = ({ documents, markup }: Pick<ChangelogReader, 'documents' | 'markup'>): ReleaseOutline[] =>
  documents.flatMap((source) => outlineOfFile(source, markup));
