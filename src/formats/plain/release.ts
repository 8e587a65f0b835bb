// Giving the coming release its version and date, as the releases before it have them.
import { compareVersions } from '../../project/versions.js';
import type { Edit } from '../../text/fix.js';
import { openRelease } from './add.js';
import { isDivider } from './blocks.js';
import { type Step, endingAt, startingAt, withVersion } from './comparisons.js';
import {
  type Document,
  type Release,
  isComparisonLine,
  isEntry,
  isInstruction,
  isPlaceholderItem,
} from './document.js';
import { labelIn, linkOf, moveLinks } from './links.js';
import { type Model, newHeading } from './new-heading.js';
import type { Style } from './style.js';

export interface Cut {
  /** To the release's own text. */
  own: Edit[];
  /** Outside it: an empty coming section that stays, and links. */
  around: Edit[];
}

const SAMPLED_VERSIONS = 30;
const FEW_WORDS = /^(?:[^\s.!]+ ){0,3}[^\s.!]+$/;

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

/** Keep a Changelog's brackets, a link or an instruction show that the coming section is there for good. */
function emptySection(document: Document, style: Style, coming: Release, step: Step): Edit[] {
  const { title, version, series, categories } = coming;
  if (!title || (version ?? series) !== undefined) return [];
  const kept = categories[0].blocks.filter((block) => isInstruction(block) || isComparisonLine(block));
  if (!kept.length && !linkOf(document, coming) && !/^\[|https?:/.test(title.words)) return [];
  const text = [title, ...kept].map((block) => startingAt(block.text, step)).join(style.gaps.belowRelease);
  return [openRelease({ ...document, releases: [coming] }, style, text)];
}

/** `released` are those that are out, from the top down. With no `coming` release, an empty one is added. */
export function cutRelease(
  document: Document,
  style: Style,
  coming: Release | undefined,
  released: readonly Release[],
  { version, date }: { version: string; date: string },
): Cut {
  const { gaps } = style;
  const models = released.filter(
    (release): release is Model => release.title !== undefined && release.version !== undefined,
  );
  const versions = models.map((each) => each.version);
  const step = {
    version,
    previous: versions.find((each) => compareVersions(each, version) < 0) ?? versions[0],
    known: versions.slice(0, SAMPLED_VERSIONS),
  };
  const parts = newHeading(document, coming, models, step, date);
  const label = parts.label ?? (coming?.label && withVersion(coming.label.text, coming.version ?? version, version));
  const heading = [label && label + gaps.belowLabel, parts.title, parts.status && gaps.aboveStatus + parts.status].join(
    '',
  );
  const links = moveLinks(document, coming, models, step, labelIn(parts.title));
  if (!coming) return { own: [], around: [openRelease(document, style, heading), ...links] };

  const end = (coming.statusLine ?? coming.title)?.end;
  const comparisons = coming.categories.flatMap(({ blocks }) => blocks.filter(isComparisonLine));
  return {
    own: [
      {
        start: coming.start,
        end: end ?? coming.start,
        text: end === undefined ? heading + gaps.belowRelease : heading,
      },
      ...leftovers(coming, released),
      ...comparisons.map((block) => ({ start: block.start, end: block.end, text: endingAt(block.text, step) })),
    ],
    around: [...emptySection(document, style, coming, step), ...links],
  };
}
