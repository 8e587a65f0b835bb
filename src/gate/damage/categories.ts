// Categories that stand twice under one version, are misspelled, or are no category at all.
import { groupBy } from '../../common/collections.js';
import type { CategoryOutline, OutlineTitle, ReleaseOutline } from '../../formats/outline.js';
import { typoOf } from '../../text/nearest.js';
import type { Finding } from '../verdict.js';
import type { Comparison } from './compare.js';
import { type Position, insertion, lineOf, nameOf, warningAt } from './findings.js';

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

/** The releases that the change writes to, as they were and as they are. */
interface Changed {
  earlier: readonly ReleaseOutline[];
  later: readonly ReleaseOutline[];
}

const positionOf = ({ release, title }: Category): Position => ({ source: release.source, start: title.start });

function doubled({ earlier, later }: Changed, known: ReadonlySet<string>, { gone, kept }: Comparison): Finding[] {
  const old = new Set(earlier.flatMap((release) => repeats(release, known)).map(([{ name }]) => name.toLowerCase()));
  // Where a heading is lost or a pre-release folded in, the two sections' categories meet.
  const isGone = new Set<ReleaseOutline | undefined>(gone.filter(({ isUnreleased }) => !isUnreleased));
  const joined = new Set(
    [...kept].flatMap(([was, now]) => (isGone.has(was.place?.release) ? [now.place?.release] : [])),
  );
  return later
    .flatMap((release) => (joined.has(release) ? [] : repeats(release, known)))
    .filter(([{ name }]) => !old.has(name.toLowerCase()))
    .map(([first, second]) =>
      warningAt(
        positionOf(second),
        `"${second.name}" stands twice under ${nameOf(second.release)}. The other is at line ${lineOf(positionOf(first))}.`,
        'Put the items under one of them.',
      ),
    );
}

/** Some templates give every category the rank of a version. */
function misranked(fresh: readonly Category[], known: ReadonlySet<string>, { before }: Comparison): Finding[] {
  const isFlat = ({ release, title }: Category): boolean => title.style === release.title?.style;
  const suspects = fresh.filter((category) => known.has(category.name) && isFlat(category));
  const usual = suspects.length ? before.flatMap(categoriesOf).filter(({ title }) => isRealTitle(title)) : [];
  if (usual.filter(isFlat).length * 2 >= usual.length) return [];
  return suspects.map((category) =>
    warningAt(
      positionOf(category),
      `"${category.name}" has the rank of a version, so it ends the section of ${nameOf(category.release)}.`,
      'Write it like the other categories.',
    ),
  );
}

/** "Fixes" for "Fixed" is a choice of words. */
function misspelled(category: Category, spellings: readonly string[]): Finding[] {
  const { name } = category;
  const meant = /\d/.test(name) || name.length < 4 ? undefined : typoOf(name, spellings);
  if (meant === undefined || stemOf(meant) === stemOf(name) || stemOf(meant).charAt(0) !== stemOf(name).charAt(0))
    return [];
  return [
    warningAt(positionOf(category), `The changelog has no other category "${name}".`, `Did you mean "${meant}"?`),
  ];
}

export function damagedCategories(comparison: Comparison): Finding[] {
  const { before, gone, fresh, edited, base } = comparison;
  const changed = {
    earlier: [...gone, ...edited.map((each) => each.before)],
    later: [...fresh, ...edited.map(({ after }) => after)],
  };
  if (!changed.later.length) return [];
  const uses = groupBy(
    before.flatMap(({ categories }) => categories.filter(({ title }) => title)),
    ({ name }) => name,
  );
  // A name that stands only once may be a slip itself.
  const usual = [...base.types.map(({ heading }) => heading), ...uses.keys()].filter(
    (name) => uses.get(name)?.length !== 1,
  );
  const known = new Set([...STANDARD, ...usual]);
  const oldTitles = new Set(changed.earlier.flatMap(categoriesOf).map(({ title }) => title.text));
  const written = changed.later
    .flatMap(categoriesOf)
    .filter(({ title }) => isRealTitle(title) && !oldTitles.has(title.text));
  const spellings = [...known].slice(0, MOST_KNOWN);
  return [
    ...doubled(changed, known, comparison),
    ...misranked(written, known, comparison),
    ...written.flatMap((each) => (uses.has(each.name) || known.has(each.name) ? [] : misspelled(each, spellings))),
    ...unspaced(comparison),
  ];
}
