// One page as a plain changelog, with one release or a minor series of them.
import { uniqueBy } from '../../common/collections.js';
import { numbersOf, versionKey } from '../../project/versions.js';
import type { Problem } from '../../text/decode.js';
import type { Source } from '../../text/source.js';
import { type Block, type Title, mayBeTitle, readBlocks } from '../plain/blocks.js';
import { type Category, type Document, type Release, readDocument } from '../plain/document.js';
import { markupOf } from '../plain/files.js';
import { type Heading, readHeading } from '../plain/headings.js';
import type { PageFile } from './files.js';

export interface Page extends Document {
  /** The one in its name. */
  version?: string;
  problem?: Problem;
}

const NOT_OUT = /\b(?:is|has) (?:not (?:yet )?(?:been )?released|unreleased)|^\W{0,2}expected \w+ \d/i;

const isTitle = (block: Block): block is Title => block.kind === 'title' && mayBeTitle(block);

/** Whether 1.2.3 is at home on the page 1.2, or on the page 1.2.0. */
function isOnPage(version: string, page: string | undefined): boolean {
  const [own, named] = [numbersOf(version), numbersOf(page ?? version)];
  return named.slice(0, 2).every((number, index) => number === (own[index] ?? 0));
}

/** The titles that name a release. "What's new in 3.2" repeats one, and "Python 3.9" is no version of this page. */
function versionTitles(titles: readonly Title[], page: string | undefined): [Title, Heading][] {
  const named = titles.flatMap((title): [Title, Heading & { version: string }][] => {
    const heading = readHeading(title.words);
    const version = heading?.version;
    return heading && version !== undefined && isOnPage(version, page) ? [[title, { ...heading, version }]] : [];
  });
  const [first, second] = named;
  // The title of a series has its newest release right below it.
  const isSeries =
    first?.[0] === titles[0] &&
    second?.[0] === titles[1] &&
    second?.[1].lead === '' &&
    !first?.[1].dates.length &&
    numbersOf(second[1].version).length > numbersOf(first?.[1].version ?? '').length;
  const [top, ...others] = isSeries ? named.slice(1) : named;
  const isAlike = ([, { lead }]: [Title, Heading]): boolean => lead === '' || lead === top?.[1].lead;
  return top ? uniqueBy([top, ...others.filter(isAlike)], ([, { version }]) => versionKey(version)) : [];
}

function findTitles(blocks: readonly Block[], page: string | undefined): Map<Block, Heading> {
  const titles = blocks.filter(isTitle);
  const [first] = titles;
  const named = versionTitles(titles, page);
  // Where a version is named only far down, as in "Upgrading to 3.2", the page's own title heads the release.
  if (!first || (page !== undefined && named.length > 1) || named[0]?.[0] === first) {
    return new Map(page === undefined ? named.slice(0, 1) : named);
  }
  const [next] = named;
  if (next && next[0] === titles[1] && next[1].lead === '') return new Map([next]);
  const said = readHeading(first.words);
  const isCategory = !said && titles.some((title) => title !== first && title.style === first.style);
  return new Map(isCategory ? [] : [[first, { lead: '', dates: [], isMarked: false, ...said, version: page }]]);
}

/** Notes that were written for GitHub's release page have categories, and no title. */
function untitledRelease(blocks: readonly Block[], version: string | undefined): Release {
  const categories: Release['categories'] = [{ name: '', blocks: [] }];
  const categoryOf = (title: Title): Category => ({ title, name: title.words, blocks: [] });
  for (const block of blocks) {
    if (isTitle(block)) categories.push(categoryOf(block));
    else categories.at(-1)?.blocks.push(block);
  }
  const [start, end] = [blocks[0]?.start ?? 0, blocks.at(-1)?.end ?? 0];
  return { version, lead: '', dates: [], isMarked: false, categories, start, end };
}

/** As in a note that says "1.2.0 is not yet released". */
function hasNotice({ dates, categories: [{ blocks }] }: Release): boolean {
  return (
    !dates.length && blocks.slice(0, 2).some(({ kind, text }) => kind === 'prose' && NOT_OUT.test(text.slice(0, 200)))
  );
}

/** It has at least one release. What stands on a page with a fixed name is always still to come. */
export function readPage({ version }: PageFile, source: Source, problem?: Problem): Page {
  const markup = markupOf(source);
  const document = readDocument(source, markup, (blocks) => findTitles(blocks, version));
  const titled = document.releases.filter(({ title }) => title);
  const releases = titled.length ? titled : [untitledRelease([...readBlocks(source, markup)], version)];
  for (const release of releases) release.isMarked ||= version === undefined || hasNotice(release);
  return { ...document, releases, version, problem };
}
