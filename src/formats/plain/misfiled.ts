// New items under a version that is out, and the edits that move them to the coming release.
import type { Problem } from '../../text/decode.js';
import type { Edit } from '../../text/fix.js';
import { addedItems, normalizeItem } from '../shared/single-file.js';
import { asItem, itemText } from '../shared/items.js';
import { matchHeading } from '../shared/sections.js';
import { type Addition, place, usualCategory } from './add.js';
import { BULLET, type Block } from './blocks.js';
import { type Category, type Document, type Release, categoriesOfChanges, nameOfRelease } from './document.js';
import { type Style, styleOf } from './style.js';

/** An item, or one of the items that are nested in it. */
interface Bullet {
  /** Its wording. */
  text: string;
  start: number;
  item: Block;
  category: Category;
  release: Release;
}

/** More than these are a pasted history, and no item that a release overtook. */
const MOST_REPORTED = 20;

function bulletsOf(release: Release): Bullet[] {
  return categoriesOfChanges(release).flatMap((category) =>
    category.blocks
      .filter(({ kind }) => kind === 'item')
      .flatMap((item) => {
        let start = item.start;
        const starts = item.text.split('\n').flatMap((line) => {
          const own = start;
          start += line.length + 1;
          return BULLET.test(line) ? own : [];
        });
        const textAt = (index: number): string =>
          item.text.slice((starts[index] ?? 0) - item.start, (starts[index + 1] ?? item.end) - item.start);
        return starts.map((offset, index) => ({
          text: normalizeItem(textAt(index)),
          start: offset,
          item,
          category,
          release,
        }));
      }),
  );
}

/** Where some were reworded and some added, the added ones are those least like the old. */
function addedAmong(now: readonly Bullet[], gone: readonly Bullet[]): Bullet[] {
  const known = new Set(gone.flatMap(({ text }) => text.split(' ')));
  const novelty = ({ text }: Bullet): number => {
    const words = text.split(' ');
    return words.filter((word) => !known.has(word)).length / words.length;
  };
  const ranked = now
    .map((bullet) => ({ bullet, novelty: novelty(bullet) }))
    .sort((left, right) => right.novelty - left.novelty);
  return ranked.slice(0, Math.max(0, now.length - gone.length)).map(({ bullet }) => bullet);
}

/** `pairs` are the versions that are out and that the change touches, as they are now and as they were. */
function addedBullets(pairs: readonly [now: Release, before: Release][]): Bullet[] {
  const differences = pairs.map((pair) => {
    const [now = [], before = []] = pair.map(bulletsOf);
    return { fresh: addedItems(now, before), gone: addedItems(before, now) };
  });
  const moved = new Set(differences.flatMap(({ gone }) => gone.map(({ text }) => text)));
  return differences
    .flatMap(({ fresh, gone }) =>
      addedAmong(
        fresh.filter(({ text }) => !moved.has(text)),
        gone,
      ),
    )
    .sort((left, right) => left.start - right.start);
}

/** Removes each item with the gap on one side, and a category that holds no other. */
function removals({ source: { text } }: Document, bullets: readonly Bullet[]): Edit[] {
  const leaving = new Set(bullets.map(({ item }) => item));
  const endAbove = (start: number): number => {
    let end = start;
    while (end > 0 && /\s/.test(text.charAt(end - 1))) end--;
    return text.indexOf('\n', end);
  };
  return [...new Set(bullets.map(({ category }) => category))].flatMap(({ title, blocks }): Edit[] => {
    const firstKept = blocks.findIndex((block) => !leaving.has(block));
    const shows = blocks.some((block) => !leaving.has(block) && block.kind !== 'aside');
    const gone = [...(title && !shows ? [title] : []), ...blocks.filter((block) => leaving.has(block))];
    const following = new Map(blocks.slice(0, shows ? firstKept : 0).map((block, index) => [block, blocks[index + 1]]));
    return gone.map((block) => {
      const next = following.get(block);
      return next
        ? { start: block.start, end: next.start, text: '' }
        : { start: endAbove(block.start), end: block.end, text: '' };
    });
  });
}

function additionOf({ item, category: { name } }: Bullet, style: Style): Addition {
  const names = style.categories.map((each) => each.name);
  const isSorted = name !== '' && names.length > 0;
  const text = item.text.startsWith(style.opening)
    ? item.text
    : asItem(style.opening, itemText({ index: 0, lines: item.text.split('\n') }));
  return {
    item: text,
    category: isSorted
      ? (names.find((each) => each === name) ?? matchHeading(name, names) ?? name)
      : name && usualCategory(style),
  };
}

export function findMisfiled(
  document: Document,
  pairs: readonly [Release, Release][],
  coming: Release | undefined,
): Problem[] {
  const added = addedBullets(pairs);
  const whole = new Set(added.filter(({ start, item }) => start === item.start).map(({ item }) => item));
  const outermost = added.filter(({ start, item }) => start === item.start || !whole.has(item));
  const reported = outermost.slice(0, MOST_REPORTED);
  const style = styleOf(document);
  const [first, ...others] = reported.map((bullet) => additionOf(bullet, style));
  if (!first) return [];
  const { source } = document;
  // The rule is satisfied once one has moved, so one fix moves them all. A nested item may make no sense alone.
  const edits = [...place(document, coming, style, [first, ...others]).edits, ...removals(document, reported)];
  const isMovable = outermost.length <= MOST_REPORTED && reported.every(({ item }) => whole.has(item));
  const fix = isMovable ? ({ kind: 'edit', source, edits } as const) : undefined;
  return reported.map((bullet, index) => ({
    file: source.path,
    line: source.locate(bullet.start).line,
    message: `This item stands under ${nameOfRelease(bullet.release)}, which is out already.`,
    hint:
      `Move it ${place(document, coming, style, [others[index - 1] ?? first]).description}. ` +
      'If that release landed after your branch began, merge or rebase first: git puts your item there with no conflict.',
    fix,
  }));
}
