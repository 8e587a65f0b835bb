// Categories that stand twice under one version, are misspelled, or are no category at all.
import { groupBy } from '../../common/collections.js';
import type { CategoryOutline, OutlineTitle, ReleaseOutline } from '../../formats/outline.js';
import { typoOf } from '../../text/nearest.js';
import type { Finding } from '../verdict.js';
import type { Comparison } from './compare.js';
import { insertion, lineOf, nameOf, warningAt } from './findings.js';

interface Category {
  release: ReleaseOutline;
  name: string;
  title: OutlineTitle;
  /** Its name, after those of the titles that it stands under. */
  path: string;
}

/** Keep a Changelog's. */
const STANDARD = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'];
const MOST_KNOWN = 50;
const DEEPEST = 6;

/** A line in bold, or one that ends in a colon, may as well introduce an example. */
const isRealTitle = ({ style }: OutlineTitle): boolean => style !== 'bold' && style !== 'line';
const stemOf = (name: string): string => name.toLowerCase().replace(/(?:e[sd]?|s|ing)\b|[^\p{L}]/gu, '');

function categoriesOf(release: ReleaseOutline): Category[] {
  const open: CategoryOutline[] = [];
  return release.categories.flatMap((category) => {
    const { name, title } = category;
    if (!title || !name) return [];
    const sibling = open.findIndex((each) => each.title?.style === title.style);
    open.splice(sibling < 0 ? DEEPEST : sibling, Infinity, category);
    return { release, name, title, path: open.map((each) => each.name.toLowerCase()).join('\n') };
  });
}

/** Each repeated category, with its first. A title with no items, or one with a number, starts a part of its own. */
function repeats(release: ReleaseOutline, known: ReadonlySet<string>): [first: Category, second: Category][] {
  const { categories } = release;
  const dividers = new Set(categories.filter(({ title, items }) => title && !items.length).map(({ title }) => title));
  let part = 0;
  const keyed = categoriesOf(release).flatMap((category) => {
    const isKnown = known.has(category.name);
    if (!isKnown && (dividers.has(category.title) || /\d/.test(category.name))) part++;
    return isKnown || isRealTitle(category.title) ? { category, key: `${part} ${category.path}` } : [];
  });
  return [...groupBy(keyed, ({ key }) => key).values()].flatMap(([first, second]) =>
    second ? [[first.category, second.category]] : [],
  );
}

/** `###Fixed` is no title in Markdown. */
function unspaced({ added, removed, review }: Comparison): Finding[] {
  if (review.changelog.markup !== 'markdown') return [];
  const marksIn = (text: string): RegExpExecArray[] =>
    text.includes('```') ? [] : [...text.matchAll(/^(#{2,6})\p{L}.{0,60}$/gmu)];
  const old = new Set(removed.flatMap(({ text }) => marksIn(text).map(([line]) => line)));
  return added.flatMap(({ place, source, start, text }) =>
    (place ? marksIn(text) : [])
      .filter(([line]) => !old.has(line))
      .map(({ 0: line, 1: hashes = '', index }) =>
        warningAt(
          { source, start: start + index },
          `"${line}" is shown as it is typed, and is no heading.`,
          `Put a space after ${hashes}.`,
          [insertion(start + index + hashes.length, ' ')],
        ),
      ),
  );
}

export function damagedCategories(comparison: Comparison): Finding[] {
  const { before, gone, fresh, edited, base, kept } = comparison;
  const changed = [...fresh, ...edited.map(({ after }) => after)];
  if (!changed.length) return [];
  const uses = groupBy(
    before.flatMap(({ categories }) => categories.filter(({ title }) => title)),
    ({ name }) => name,
  );
  const usual = [...uses].filter(([, { length }]) => length > 1).map(([name]) => name);
  const known = new Set([
    ...STANDARD,
    ...base.types.map(({ heading }) => heading).filter((name) => !uses.has(name)),
    ...usual,
  ]);
  const spellings = [...known].slice(0, MOST_KNOWN);
  const earlier = [...gone, ...edited.map((each) => each.before)];
  const oldRepeats = new Set(
    earlier.flatMap((release) => repeats(release, known)).map(([{ name }]) => name.toLowerCase()),
  );
  const oldTitles = new Set(earlier.flatMap(categoriesOf).map(({ title }) => title.text));
  // Where a heading is lost or a pre-release folded in, the two sections' categories meet.
  const isGone = new Set<ReleaseOutline | undefined>(gone.filter(({ isUnreleased }) => !isUnreleased));
  const joined = new Set(
    [...kept].flatMap(([old, now]) => (isGone.has(old.place?.release) ? [now.place?.release] : [])),
  );
  const isBelowRelease = (release: ReleaseOutline): boolean =>
    release.categories.some(({ title }) => title && isRealTitle(title) && title.style !== release.title?.style);
  const isFlat = (release: ReleaseOutline): boolean =>
    release.categories.some(({ title, name }) => title && title.style === release.title?.style && known.has(name));
  const ranksBelow = before.filter(isBelowRelease).length > before.filter(isFlat).length;

  const doubled = changed
    .filter((release) => !joined.has(release))
    .flatMap((release) => repeats(release, known))
    .filter(([{ name }]) => !oldRepeats.has(name.toLowerCase()))
    .map(([first, { release, name, title }]) =>
      warningAt(
        { source: release.source, start: title.start },
        `"${name}" stands twice under ${nameOf(release)}. The other is at line ${lineOf({ source: release.source, start: first.title.start })}.`,
        'Put the items under one of them.',
      ),
    );
  const mistyped = changed.flatMap(categoriesOf).flatMap(({ release, name, title }) => {
    if (oldTitles.has(title.text) || !isRealTitle(title)) return [];
    const position = { source: release.source, start: title.start };
    if (known.has(name) && ranksBelow && title.style === release.title?.style)
      return warningAt(
        position,
        `"${name}" has the rank of a version, so it ends the section of ${nameOf(release)}.`,
        'Write it like the other categories.',
      );
    const meant =
      uses.has(name) || known.has(name) || /\d/.test(name) || name.length < 4 ? undefined : typoOf(name, spellings);
    if (
      meant === undefined ||
      stemOf(meant) === stemOf(name) ||
      !meant.toLowerCase().startsWith(name.charAt(0).toLowerCase())
    )
      return [];
    return warningAt(position, `The changelog has no other category "${name}".`, `Did you mean "${meant}"?`);
  });
  return [...doubled, ...mistyped, ...unspaced(comparison)];
}
