// Giving the coming release its version and date, as the releases before it have them.
import { compareVersions } from '../../project/versions.js';
import { formatDate } from '../../text/dates.js';
import type { Edit } from '../../text/fix.js';
import { firstHeading, openRelease } from './add.js';
import { type Title, bareWords, isDivider } from './blocks.js';
import { type Document, type Release, isEntry, isInstruction, isPlaceholderItem } from './document.js';
import { withDateForMark } from './headings.js';
import { defineVersion, definitionOf, forVersion, startingAt, withVersion } from './links.js';
import { type Style, retitled } from './style.js';

type Model = Release & { title: Title; version: string };

interface HeadingText {
  title: string;
  label?: string;
  status?: string;
}

export interface Cut {
  /** To the release's own text. */
  own: Edit[];
  /** Outside it: an empty coming section that stays, and links. */
  around: Edit[];
}

const SAMPLED_DATES = 30;
const FEW_WORDS = /^(?:[^\s.!]+ ){0,3}[^\s.!]+$/;
/** Stands for the date while versions are replaced, since the two can look alike. */
const DATE = '\0';

/** A heading's words up to its version, date and link. What follows is one release's own, such as a code name. */
function withoutRemark({
  title: { words },
  version,
  dates: [date],
  statusLine,
}: Model): [words: string, remark: string] {
  const ends = [version, statusLine ? undefined : date?.text].map((part) =>
    part && words.includes(part) ? words.lastIndexOf(part) + part.length : 0,
  );
  const end = Math.max(...ends);
  const closers = /^(?:\]\([^()]*\)| <[^<>]*>|[^\s]*>|[\])}*_`]|[^\s()]*\))*/.exec(words.slice(end))?.[0] ?? '';
  const kept = words.slice(0, end) + closers;
  const isOpen = kept.split('(').length > kept.split(')').length;
  return [isOpen ? `${kept})` : kept, words.slice(kept.length)];
}

function headingLike(
  [model, second]: readonly [Model, ...Model[]],
  version: string,
  date: string,
  previous: string,
): HeadingText {
  const [bare, remark] = withoutRemark(model);
  const words = second && withoutRemark(second)[1] === remark ? model.title.words : bare;
  const filled = (text: string): string => {
    const undated = model.dates[0] ? text.replace(model.dates[0].text, DATE) : text;
    return forVersion(undated, model.version, version, previous).replace(DATE, () => date);
  };
  const label = model.label && withVersion(model.label.text, model.version, version);
  return {
    title: retitled(model.title, filled(words)),
    label: label === model.label?.text ? undefined : label,
    status: model.statusLine && filled(model.statusLine.text.replace(/(\d{4}), .*/, '$1')),
  };
}

/** For a first release. */
function headingAfresh(document: Document, coming: Release | undefined, version: string, date: string): HeadingText {
  const { title, statusLine, version: own } = coming ?? {};
  if (!title) return { title: firstHeading(document, `${version} (${date})`) };
  if (own !== undefined) {
    const words = withDateForMark(withVersion(title.words, own, version), date);
    return { title: retitled(title, words), status: statusLine && `Released ${date}` };
  }
  if (title.style === 'bold') return { title: `**${version}** (${date})` };
  const words = title.words.startsWith('[') ? `[${version}] - ${date}` : `${version} (${date})`;
  return { title: retitled(title, words) };
}

/** The categories that stayed empty, and lines such as "Nothing yet", each with the gap above it. */
function leftovers(coming: Release, released: readonly Release[]): Edit[] {
  const known = new Set(released.flatMap(({ categories }) => categories.map(({ name }) => name)));
  const edits: Edit[] = [];
  let followsEntry = false;
  let end = (coming.statusLine ?? coming.title)?.end ?? coming.start;
  const styles = [...new Set(coming.categories.map(({ title }) => title?.style))];
  for (const [index, { title, name, blocks }] of coming.categories.entries()) {
    const next = coming.categories[index + 1]?.title;
    const holdsCategories =
      next?.kind === title?.kind ? styles.indexOf(next?.style) > styles.indexOf(title?.style) : next?.kind === 'prose';
    // A line in bold, or a title that is a sentence, may be news by itself.
    const isCategory = title !== undefined && (known.has(name) || (title.kind === 'title' && FEW_WORDS.test(name)));
    const isEmpty = isCategory && !holdsCategories && !blocks.some(isEntry);
    // In reStructuredText a divider may not come right below a title.
    const mayShrink = followsEntry || blocks.some(isEntry) || !blocks.some(isDivider);
    for (const block of [...(title ? [title] : []), ...blocks]) {
      const isOwnComment = block === blocks[0] && block.text.startsWith('<!--');
      const isLeftover =
        isPlaceholderItem(block) || isInstruction(block) || (isEmpty && (block === title || isOwnComment));
      if (isLeftover && mayShrink) edits.push({ start: end, end: block.end, text: '' });
      else if (block.kind !== 'aside') followsEntry = block !== title;
      end = block.end;
    }
  }
  return edits;
}

/** `released` are those that are out, from the top down. With no `coming` release, an empty one is added. */
export function cutRelease(
  document: Document,
  style: Style,
  coming: Release | undefined,
  released: readonly Release[],
  wanted: { version: string; date: string },
): Cut {
  const { version } = wanted;
  const models = released.filter(
    (release): release is Model => release.title !== undefined && release.version !== undefined,
  );
  const [model, ...older] = models;
  const date = formatDate(
    wanted.date,
    models
      .slice(0, SAMPLED_DATES)
      .map(({ dates }) => dates)
      .filter(({ length }) => length),
  );
  const previous = (models.find((each) => compareVersions(each.version, version) < 0) ?? model)?.version;
  const parts = model
    ? headingLike([model, ...older], version, date, previous ?? model.version)
    : headingAfresh(document, coming, version, date);
  const gapAfter = (block: { end: number } | undefined): string =>
    /^\s*\n/.exec(block ? document.source.text.slice(block.end, block.end + 4) : '')?.[0] ?? '\n\n';
  const ownLabel = coming?.label && withVersion(coming.label.text, coming.version ?? version, version);
  const label = parts.label ?? ownLabel;
  const heading = [
    label && label + gapAfter(model?.label ?? coming?.label),
    parts.title,
    parts.status && gapAfter(model?.title) + parts.status,
  ].join('');

  const link =
    coming?.title && coming.version === undefined ? definitionOf(document, bareWords(coming.title.words)) : undefined;
  const links = defineVersion(document, version, model, link, previous);
  if (!coming) return { own: [], around: [openRelease(document, style, heading), ...links] };
  const end = (coming.statusLine ?? coming.title)?.end;
  const own = [
    {
      start: coming.start,
      end: end ?? coming.start,
      text: end === undefined ? heading + style.gaps.belowRelease : heading,
    },
    ...leftovers(coming, released),
  ];
  // Keep a Changelog's brackets, a link or an instruction show that the coming section is there for good.
  const instruction = coming.categories[0].blocks.find(isInstruction);
  const isLasting = (link ?? instruction) !== undefined || /^\[|https?:/.test(coming.title?.words ?? '');
  const stays = coming.title !== undefined && coming.version === undefined && isLasting;
  const kept =
    startingAt(coming.title?.text ?? '', version) + (instruction ? style.gaps.belowRelease + instruction.text : '');
  return {
    own,
    around: [
      ...(stays ? [openRelease({ ...document, releases: [coming] }, style, kept)] : []),
      ...(link ? [{ start: link.start, end: link.end, text: startingAt(link.text, version) }] : []),
      ...links,
    ],
  };
}
