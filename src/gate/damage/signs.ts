// Quick signs that a change may do damage. Every check loads this file, and only a change with a sign loads the rest.
import type { Changelog } from '../../formats/format.js';
import type { Fragment } from '../../formats/types.js';
import type { Review } from '../review.js';

/** `[#7](URL)`, `` `#7 <URL>`_ ``, and the definitions `[#7]: URL` and `.. _#7: URL`. */
const ISSUE_LINK =
  /(?:[[`]|^\.\. _)(?:(?:pr|issue|gh)[ -]?#?|#)(\d+)(?:\]\(|\]: +|\s{0,20}<|`?: +)https?:\/\/[^\s<>()]{1,200}?\/(?:issues|pull|merge_requests)\/(\d+)\b/gim;
/** One citation in parentheses at the very end, as in "(#44)" or "(:issue:`44`)". */
export const CLOSING_CITATION = /\s?\((?:#|gh-|[:{]\w+[:}]`#?)(\d+)`?\)(\.?)$/i;
const REFERENCE_LINK = /\]\[|\[[#@][\w-]{1,40}\](?!\()/;
const SECOND_BULLET = /^ *[-*+] +[-*+] /m;
/** The first line of a paragraph or an item. */
const OPENING = /(?<=^|\n\n|(?:^|\n)[-*+] )(?![-*+] )\S.{11,119}/g;
const MOST_OPENINGS = 30;

export interface WrongIssueLink {
  start: number;
  shown: string;
  target: string;
}

export function wrongIssueLinks(text: string): WrongIssueLink[] {
  return [...text.matchAll(ISSUE_LINK)].flatMap(({ 1: shown = '', 2: target = '', index }) =>
    Number(shown) === Number(target) ? [] : { start: index, shown, target },
  );
}

export const touchesDocuments = (review: Review, base: Changelog): boolean =>
  [...base.documents, ...review.changelog.documents].some(({ path }) => review.isChanged(path));

/** Whether a line's words stand in the changelog, or twice in the next entry, however they are wrapped. */
function isRepeated(line: string, { changelog, compiled }: Review): boolean {
  const words = line.trim().split(/\s+/);
  const pattern = new RegExp(words.map((word) => word.replace(/[^\w]/g, '\\$&')).join('\\s+'), 'g');
  const isTwice = (compiled.entry.text.match(pattern)?.length ?? 0) > 1;
  return isTwice || changelog.documents.some(({ text }) => text.search(pattern) >= 0);
}

export function mayDoDamage(review: Review, base: Changelog): boolean {
  if (touchesDocuments(review, base) || base.fragments.some(({ path }) => review.isChanged(path))) return true;
  // What is left only adds fragments.
  const { entryChanges, changelog, compiled } = review;
  const mayLinkWrongly = ({ text, issue }: Fragment): boolean =>
    wrongIssueLinks(text).length > 0 ||
    (changelog.markup === 'markdown' && REFERENCE_LINK.test(text)) ||
    (issue !== undefined && CLOSING_CITATION.exec(text.trimEnd().slice(-40))?.[1] === issue.id);
  const mayHaveSecondBullet = ({ text }: Fragment): boolean =>
    /^\s*[-*+] /.test(text) && SECOND_BULLET.test(compiled.entry.text);
  if (entryChanges.added.some((fragment) => mayLinkWrongly(fragment) || mayHaveSecondBullet(fragment))) return true;
  // Titles recur, and are left out by their few words.
  const openings = entryChanges.added
    .flatMap(({ text }) => text.match(OPENING) ?? [])
    .filter((line) => /^[^#]\S* \S+ \S/.test(line));
  return openings.length > MOST_OPENINGS || openings.some((line) => isRepeated(line, review));
}
