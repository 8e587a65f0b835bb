// The other files that text may have moved to: an archive, or a page of release notes.
import { fallBackTo } from '../../common/errors.js';
import { isSampleData, nameOf } from '../../common/paths.js';
import type { Snapshot } from '../../repository/snapshot.js';
import { decode } from '../../text/decode.js';
import type { Source } from '../../text/source.js';
import type { Review } from '../review.js';

const PAGE = /\.(?:rst|mdx?|markdown|txt|adoc|inc|html)$|(?:^|\/)[^./]+$/i;
const MOST_CHANGED = 200;
const MOST_UNCHANGED = 8;

export const isNamedLikeNotes = (path: string): boolean =>
  /change|news|histor|rel(?:ease|notes)|whats.?new|archive|\d\.\d/i.test(path);

function isOtherPage({ snapshot, changelog, package: current }: Review, path: string): boolean {
  const isOwn = (): boolean =>
    current.roleOf(path) === 'fragment' || changelog.documents.some((each) => each.path === path);
  return PAGE.test(path) && snapshot.files.get(path)?.kind === 'file' && !isOwn();
}

/** The likeliest first. */
export function changedPages(review: Review): string[] {
  return [...review.snapshot.changed]
    .filter((path) => isOtherPage(review, path))
    .sort((left, right) => Number(isNamedLikeNotes(right)) - Number(isNamedLikeNotes(left)))
    .slice(0, MOST_CHANGED);
}

/** An archive may have had the text before the changelog gives it up. */
export function unchangedArchives(review: Review): string[] {
  return [...review.snapshot.files.keys()]
    .filter((path) => path.startsWith(review.package.root) && isNamedLikeNotes(nameOf(path)))
    .filter((path) => isOtherPage(review, path) && !review.isChanged(path) && !isSampleData(path))
    .sort((left, right) => left.length - right.length)
    .slice(0, MOST_UNCHANGED);
}

export function readPages(snapshot: Snapshot, paths: readonly string[]): Promise<Source[]> {
  const read = async (path: string): Promise<Source> =>
    decode(path, await snapshot.read(path).catch(fallBackTo(Buffer.alloc(0)))).source;
  return Promise.all(paths.map(read));
}
